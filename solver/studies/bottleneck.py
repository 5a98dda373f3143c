"""One more of each resource."""

from solver.network import Network
from solver.studies.changes import Change, ChangeKind, Variant, present_values, target_text
from solver.studies.utilisation import Resource, ResourceKind, resources_of
from solver.text import tr

_FASTER_CRANES = 1.5
"""The workbook gives a terminal's rate and not its number of cranes, so this stands for one more."""


def one_more_of_each(network: Network) -> dict[Resource, Variant]:
    """None of these makes anything harder: what the port can do as it is, it can do with each."""
    return {
        resource: Variant(_name(resource), (_one_more(network, resource),))
        for resource in resources_of(network)
    }


def _one_more(network: Network, resource: Resource) -> Change:
    what, times, plus = {
        ResourceKind.CRANES: (ChangeKind.CRANES, _FASTER_CRANES, 0),
        ResourceKind.LOCOMOTIVES: (ChangeKind.LOCOMOTIVES, 1, 1),
        ResourceKind.LINK: (ChangeKind.LINK, 1, 1),
        ResourceKind.TRACKS: (ChangeKind.NEW_TRACK, 1, 0),
    }[resource.kind]
    return Change(what, resource.names, present_values(network, what)[resource.names] * times + plus)


def _name(resource: Resource) -> str:
    return {
        ResourceKind.CRANES: tr("Cranes of {name}"),
        ResourceKind.LOCOMOTIVES: tr("Locomotives of {name}"),
        ResourceKind.LINK: tr("Link {name}"),
        ResourceKind.TRACKS: tr("Tracks of {name}"),
    }[resource.kind].format(name=target_text(resource.names))
