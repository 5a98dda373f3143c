"""Where things stand at a moment of a shift: the plan until then, corrected by the log."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import NamedTuple

from solver.log import Event
from solver.logged import facts_for
from solver.pairing import paired, pairs_of
from solver.plan import Plan, PlanEntry
from solver.replan.corrected_scenario import corrected_scenario
from solver.replan.entries import adopted, adopted_entry, entries_of, plan_of, train_of, with_every_train
from solver.replan.errors import ReplanError
from solver.replan.next_shift import restore
from solver.replan.past import Cut, cut, first_open_step, undo_contradicted
from solver.scenario import Scenario
from solver.state import PortState
from solver.steering import Pin
from solver.text import tr


@dataclass(frozen=True)
class Request:
    plan: Plan
    """The one that the crews hold."""
    now: datetime
    not_done: tuple[PlanEntry, ...] = ()
    """Entries of `plan` before now that did not happen after all."""
    trust_workbook: bool = False
    """Whatever the scenario contradicts counts as not done."""
    pins: tuple[Pin, ...] = ()
    draft: Plan | None = None
    """`plan` with the dispatcher's drags. The rest is kept close to this, if it is given."""


class Situation(NamedTuple):
    scenario: Scenario
    """As the log corrects it."""
    plan: Plan
    """That of the request, under the scenario's names, with ids and with the facts that now count."""
    now: datetime
    parts: Cut

    @property
    def state(self) -> PortState:
        return self.parts.state(self.scenario, self.now)


def situation(scenario: Scenario, request: Request) -> Situation:
    """It takes no solve. Raises `ScenarioError`."""
    clock, held = scenario.clock, adopted(request.plan, scenario.clock, {}).numbered()
    now = max(clock.own(request.now), clock.start)
    log = held.log if scenario.log is None else scenario.log
    timetable = [fact for fact in log if fact.event.is_notice or fact.event is Event.ARRIVED]
    scenario, old = restore(scenario, replace(held, log=tuple(timetable)))
    if old.basis and clock.own(old.basis.start) != clock.start:
        message = tr("The plan starts at {start}, and a replan keeps that Start.")
        raise ReplanError(message.format(start=f"{old.basis.start:%Y-%m-%d %H:%M}"))
    old = replace(old, log=facts_for(scenario, log, now))
    if any(fact.time <= now and not fact.event.is_notice for fact in old.log):
        # Only a plan that was made after its Start has a past.
        now = min(max(now, clock.start + timedelta(minutes=1)), clock.end)
    elif first_open_step(scenario, now) >= clock.steps:
        message = tr(
            "Nothing is left to replan at {time}: the plan ends at {end}. Plan the next shift from it."
        )
        raise ReplanError(message.format(time=f"{now:%Y-%m-%d %H:%M}", end=f"{clock.end:%Y-%m-%d %H:%M}"))
    scenario = corrected_scenario(scenario, old, now)
    # The entries may have been renamed since they were marked, but they have kept their order.
    pairs = zip(entries_of(request.plan), entries_of(old), strict=True)
    marked = [own for given, own in pairs if given in request.not_done]
    marked += [adopted_entry(entry, clock, {}) for entry in request.not_done]
    parts = cut(scenario, old, now, marked)
    parts = undo_contradicted(scenario, parts, now) if request.trust_workbook else parts
    begun, sets = set(map(train_of, parts.done)), pairs_of(scenario)
    scenario = paired(scenario, {number: sets[number] for number in sets if number in begun}, sets)
    past = plan_of(with_every_train(scenario, parts.done), parts.past)
    return Situation(scenario, old, now, replace(parts, past=past))
