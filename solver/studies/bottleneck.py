"""One more of each resource."""

from collections.abc import Iterator

from solver.plan import Model
from solver.scenario import Scenario
from solver.studies.changes import Change, ChangeKind, Variant, kinds_for, present_values, target_text
from solver.studies.utilisation import Resource, ResourceKind, resources_of
from solver.studies.yard_rules import rules_of
from solver.text import tr

_FASTER_CRANES = 1.5
"""The workbook gives a terminal's rate and not its number of cranes, so this stands for one more."""
_MORE_HOURS = 2
_ONE_MORE = {
    ResourceKind.CRANES: (ChangeKind.CRANES, _FASTER_CRANES, 0),
    ResourceKind.LOCOMOTIVES: (ChangeKind.LOCOMOTIVES, 1, 1),
    ResourceKind.LINK: (ChangeKind.LINK, 1, 1),
    ResourceKind.TRACKS: (ChangeKind.NEW_TRACK, 1, 0),
    ResourceKind.GANGS: (ChangeKind.GANGS, 1, 1),
    ResourceKind.CREWS: (ChangeKind.CREWS, 1, 1),
    ResourceKind.CREW_HOURS: (ChangeKind.CREW_HOURS, 1, _MORE_HOURS),
}
"""The change, and what the present value is multiplied by and then increased by."""


def one_more_of_each(scenario: Scenario, model: Model) -> dict[Resource, Variant]:
    """None of these makes anything harder: what the port can do as it is, it can do with each."""
    return {
        resource: Variant(_name(resource), (_one_more(scenario, resource),))
        for resource in (*resources_of(scenario.network), *_staff(scenario, model))
    }


def _staff(scenario: Scenario, model: Model) -> Iterator[Resource]:
    """In a workbook with no yard rule, the crane rate already stands for all of a terminal's gangs."""
    for kind in (ResourceKind.GANGS, ResourceKind.CREWS, ResourceKind.CREW_HOURS):
        if (what := _ONE_MORE[kind][0]) in kinds_for(model) and rules_of(scenario):
            yield from (Resource(kind, names) for names in present_values(scenario, what))


def _one_more(scenario: Scenario, resource: Resource) -> Change:
    what, times, plus = _ONE_MORE[resource.kind]
    return Change(what, resource.names, present_values(scenario, what)[resource.names] * times + plus)


def _name(resource: Resource) -> str:
    return {
        ResourceKind.CRANES: tr("Cranes of {name}"),
        ResourceKind.LOCOMOTIVES: tr("Locomotives of {name}"),
        ResourceKind.LINK: tr("Link {name}"),
        ResourceKind.TRACKS: tr("Tracks of {name}"),
        ResourceKind.GANGS: tr("Gangs of {name}"),
        ResourceKind.CREWS: tr("Crews of {name}"),
        ResourceKind.CREW_HOURS: tr("Crew hours of {name}"),
    }[resource.kind].format(name=target_text(resource.names))
