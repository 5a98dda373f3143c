"""The state of the port at any time of a plan."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from solver.check.dispatch.half import Half
from solver.check.dispatch.journey import Journey
from solver.check.dispatch.replay import Replay
from solver.clock import Clock
from solver.plan import Plan, Spot, TrainCall
from solver.state import PortState, Position
from solver.timetable import Closed, Direction, Load, Part, Standing


def has_run(clock: Clock, call: TrainCall, now: datetime) -> bool:
    """A train that leaves in the step that has begun can no longer be planned, so it counts as gone."""
    if call.time is None:
        return False
    time = clock.own(call.time)
    return time < now or (call.direction is Direction.DEPARTURE and clock.floor(time) < clock.ceil(now))


def split_at(clock: Clock, plan: Plan, now: datetime) -> tuple[Plan, Plan]:
    """What has begun by `now`, and the rest."""

    def part(begun: bool) -> Plan:
        return Plan(
            plan.model,
            plan.status,
            trains=tuple(call for call in plan.trains if has_run(clock, call, now) == begun),
            moves=tuple(move for move in plan.moves if (clock.own(move.start) < now) == begun),
            light_runs=tuple(run for run in plan.light_runs if (clock.own(run.start) < now) == begun),
            crane_jobs=tuple(job for job in plan.crane_jobs if (clock.own(job.start) < now) == begun),
        )

    return part(True), part(False)


def state_after(past: Replay, now: datetime) -> PortState:
    """At the first step from `now` on. `past` holds only what has begun by then."""
    scenario, clock, before = past.scenario, past.scenario.clock, past.scenario.state
    step = max(0, clock.ceil(now))
    time = clock.time(step)
    sets, finished = [row for row in before.sets if row.train is None], list(before.finished)
    for journey in past.journeys:
        sets += (rows := _sets_of(journey, step))
        if not rows and any(half.visits for half in journey.halves.values()):
            finished += journey.rake.trains
    last_runs = {run.locomotive: run for run in sorted(past.runs, key=lambda run: run.steps.start)}
    positions = {
        n: Position(run.destination, clock.time(run.steps.stop)) for n, run in last_runs.items() if n
    }
    tasks = (replace(t, start=clock.own(t.start), end=clock.own(t.end)) for t in past.plan.tasks)
    ran = {call.train for call in past.plan.trains}
    return PortState(
        time,
        tuple(sets),
        {**before.locomotives, **positions},
        under_way=tuple(task for task in (*before.under_way, *tasks) if task.end > time),
        just_held=frozenset(_held_in(past, step - 1)) if step else before.just_held,
        overdue=frozenset(t.number for t in scenario.to_run if t.time < time and t.number not in ran),
        finished=tuple(finished),
        cargo_since=before.cargo_since or clock.start,
        continued=True,
    )


def _sets_of(journey: Journey, step: int) -> list[Standing]:
    rake, time = journey.rake, journey.scenario.clock.time
    since = journey.stood_since() if rake.departure and _is_made_up(journey) else None
    rows = []
    for half in journey.halves.values():
        if not half.visits or (half.here is None and half.visits[-1].held_until <= step):
            continue
        # Cars that are gone, yet still hold their track, are being unloaded.
        visit, load = half.visits[-1], half.load or Load.EMPTY
        # Naming a departure that was not to run would bring it into the plan.
        number = rake.arrival.number if rake.arrival and not rake.departs else rake.number(load)
        row = Standing(visit.spot.place, visit.spot.track, load, train=number, part=half.part)
        if (until := _free_from(journey, half)) > step:
            row = replace(row, busy_until=time(until), held_from=time(max(step, visit.held_from)))
        rows.append(row if since is None else replace(row, ready_since=time(since)))
    joined = [replace(row, part=Part.WHOLE) for row in rows]
    return joined[:1] if len(rows) == len(journey.halves) and joined[0] == joined[-1] else rows


def _free_from(journey: Journey, half: Half) -> int:
    if journey.arrival is None or len(half.visits) > 1:
        return half.busy_until
    scenario = journey.scenario
    return journey.arrival.step + scenario.clock.steps_for(scenario.settings.handling_minutes)


def _is_made_up(journey: Journey) -> bool:
    halves = journey.halves.values()
    return all(half.load is Load.IMPORT for half in halves) and len({h.visits[-1].spot for h in halves}) == 1


def _held_in(past: Replay, step: int) -> Iterator[Spot]:
    for journey in past.journeys:
        for half in journey.halves.values():
            yield from (visit.spot for visit in half.visits if visit.held_from <= step < visit.held_until)
    for closure in past.scenario.unavailable:
        if closure.what is Closed.TRACK and closure.which and step in past.scenario.closed_steps(closure):
            yield Spot(closure.place, closure.which)
