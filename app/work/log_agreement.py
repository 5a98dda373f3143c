"""Whether the log still agrees with a plan, so that the crews' orders hold."""

from collections.abc import Iterator

from solver.log import Event, Fact
from solver.logged import in_hours, run_of
from solver.plan import Job, Plan
from solver.scenario import Scenario
from solver.timetable import Direction, Part


def only_confirms(scenario: Scenario, plan: Plan, known: tuple[Fact, ...]) -> bool:
    """`known` is the log from when the plan was made. Notices are passed over: they show in the trains."""
    facts = [fact for fact in scenario.log or () if not fact.event.is_notice]
    if any(fact in known and fact not in facts for fact in plan.log if not fact.event.is_notice):
        return False
    new = (fact for fact in facts if in_hours(scenario, fact) and fact not in known)
    return all(any(_says_no_more(fact, each) for each in _as_planned(scenario, plan, fact)) for fact in new)


def _as_planned(scenario: Scenario, plan: Plan, fact: Fact) -> Iterator[Fact]:
    """The planned work of the fact's train, as the facts that would record it."""
    if (train := run_of(scenario, fact)) is None:
        return
    for call in plan.trains:
        if call.train == train.number and call.time:
            event = Event.ARRIVED if call.direction is Direction.ARRIVAL else Event.DEPARTED
            yield Fact(call.time, event, None, Part.WHOLE, call.place, call.track)
    for move in plan.moves:
        if move.train == train.number:
            place, track = move.destination.place, move.destination.track
            yield Fact(move.end, Event.MOVED, None, move.part, place, track, move.locomotive, move.start)
    for job in plan.crane_jobs:
        if job.train == train.number:
            event = Event.LOADED if job.job is Job.LOAD else Event.UNLOADED
            yield Fact(job.end, event, None, job.part, job.place, job.track, None, job.start)


def _says_no_more(fact: Fact, planned: Fact) -> bool:
    fields = ("time", "event", "part", "place", "track", "locomotive", "began")
    return all(getattr(fact, field) in (None, getattr(planned, field)) for field in fields)
