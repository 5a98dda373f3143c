"""The state of the port at any time of a plan."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from solver.check.dispatch.journey import Journey
from solver.check.dispatch.replay import Replay
from solver.check.dispatch.work import Run
from solver.clock import Clock
from solver.crews import WorkingHours
from solver.plan import Break, Move, Plan, Spot, Task, TrainCall
from solver.scenario import Scenario
from solver.state import Coupled, PortState, Position
from solver.timetable import Closed, Direction, Load, Part, Standing


def has_begun(clock: Clock, entry: Task | Break, now: datetime) -> bool:
    return clock.own(entry.start) < now or (entry.recorded and clock.own(entry.end) <= now)


def has_run(clock: Clock, call: TrainCall, now: datetime) -> bool:
    """A train that leaves in the step that has begun can no longer be planned, so it counts as gone."""
    if call.time is None:
        return False
    time = clock.own(call.time)
    if call.recorded:
        return time <= now
    return time < now or (call.direction is Direction.DEPARTURE and clock.floor(time) < clock.ceil(now))


def split_at(clock: Clock, plan: Plan, now: datetime) -> tuple[Plan, Plan]:
    """What has begun by `now`, and the rest."""

    def part(begun: bool) -> Plan:
        return Plan(
            plan.model,
            plan.status,
            trains=tuple(call for call in plan.trains if has_run(clock, call, now) == begun),
            moves=tuple(move for move in plan.moves if has_begun(clock, move, now) == begun),
            light_runs=tuple(run for run in plan.light_runs if has_begun(clock, run, now) == begun),
            crane_jobs=tuple(job for job in plan.crane_jobs if has_begun(clock, job, now) == begun),
            breaks=tuple(rest for rest in plan.breaks if has_begun(clock, rest, now) == begun),
            log=plan.log if begun else (),
        )

    return part(True), part(False)


def state_after(past: Replay, now: datetime, to_come: Sequence[Move]) -> PortState:
    """At the first step from `now` on. `past` holds only what has begun by then.

    Of the moves `to_come`, only the coupling that has begun counts.
    """
    scenario, clock, before = past.scenario, past.scenario.clock, past.scenario.state
    step = max(0, clock.ceil(now))
    time = clock.time(step)
    begun = (replace(rest, start=clock.own(rest.start), end=clock.own(rest.end)) for rest in past.plan.breaks)
    breaks = {rest.locomotive: rest for rest in (*before.breaks, *sorted(begun, key=lambda rest: rest.start))}
    positions = _positions(past, step)
    coupled = {each.locomotive: each for each in (*before.coupled, *_just_brought(past)) if each.time >= time}
    for move in _being_coupled(past, step, to_come, positions, breaks):
        name, start = move.locomotive or "", clock.own(move.start)
        coupled[name] = Coupled(name, move.train or "", move.part, start)
        positions[name] = Position(move.origin.place, start)
    sets, finished = [row for row in before.sets if row.train is None], list(before.finished)
    for journey in past.journeys:
        sets += (rows := _sets_of(journey, step, coupled.values()))
        if not rows and any(half.visits for half in journey.halves.values()):
            finished += journey.rake.trains
    tasks = (replace(t, start=clock.own(t.start), end=clock.own(t.end)) for t in past.plan.tasks)
    ran = {call.train for call in past.plan.trains if call.time}
    return PortState(
        time,
        tuple(sets),
        positions,
        under_way=tuple(task for task in (*before.under_way, *tasks) if task.end > time),
        just_held=frozenset(_held_in(past, step - 1)) if step else before.just_held,
        overdue=frozenset(t.number for t in scenario.to_run if t.time < time and t.number not in ran),
        finished=tuple(finished),
        cargo_since=before.cargo_since or clock.start,
        continued=True,
        coupled=tuple(coupled.values()),
        breaks=tuple(breaks.values()),
        logged=before.logged or bool(past.plan.log),
    )


def _positions(past: Replay, step: int) -> dict[str, Position]:
    scenario, time = past.scenario, past.scenario.clock.time
    positions = dict(scenario.state.locomotives)
    for name in {duty.locomotive for duty in scenario.duties if duty.base} - positions.keys():
        for call in WorkingHours(scenario, name).bases[:1]:
            if call.step <= step:
                positions[name] = Position(call.place, time(0))
    for run in sorted(past.runs, key=lambda run: run.entry.time):
        if run.locomotive:
            positions[run.locomotive] = _in_its_area(
                scenario, run.locomotive, run.destination, run.steps.stop
            )
    return positions


def _in_its_area(scenario: Scenario, locomotive: str, place: str, step: int) -> Position:
    """One that the log has outside its area runs back to the nearest place in it."""
    clock, area = scenario.clock, scenario.network.area_of.get(locomotive)
    if area and place not in area.places:
        minutes = scenario.network.minutes_from(place)
        place = min(area.places, key=lambda name: minutes.get(name, math.inf))
        step += clock.steps_for(minutes.get(place, 0))
    return Position(place, clock.time(step))


def _just_brought(past: Replay) -> Iterator[Coupled]:
    for run in past.moves if past.scenario.coupling_steps else ():
        if run.move and run.move.train and run.locomotive and _is_last(past, run):
            yield Coupled(
                run.locomotive, run.move.train, run.move.part, past.scenario.clock.time(run.steps.stop)
            )


def _is_last(past: Replay, run: Run) -> bool:
    """In a record, the locomotive or the cars may have gone on within the same step."""
    later = (other for other in past.runs if other.entry.time > run.entry.time)
    return not run.entry.recorded or all(other.locomotive != run.locomotive for other in later)


def _being_coupled(
    past: Replay,
    step: int,
    to_come: Sequence[Move],
    positions: Mapping[str, Position],
    breaks: Mapping[str, Break],
) -> list[Move]:
    """The moves whose coupling spans the start of `step`, with the locomotive and the cars there for it."""
    scenario, clock, found = past.scenario, past.scenario.clock, []
    following = {
        move.locomotive or "": move
        for move in sorted(to_come, key=lambda m: clock.own(m.start), reverse=True)
    }
    for name, move in following.items():
        start = clock.floor(clock.own(move.start))
        began = start - scenario.coupling_steps
        if name not in scenario.network.area_of or not 0 <= began < step <= start:
            continue
        place, free = positions.get(name, (move.origin.place, clock.start))
        free = max(free, breaks[name].end) if name in breaks else free
        halves = [
            half.here is not None and half.here.spot == move.origin and journey.free_from(half) <= began
            for journey in past.journeys
            for half in journey.halves.values()
            if move.train in journey.rake.numbers and half.part in move.part.halves
        ]
        at_hand = place == move.origin.place and clock.ceil(free) <= began and bool(halves) and all(halves)
        if at_hand and WorkingHours(scenario, name).is_one_duty(range(began, start + 1)):
            found.append(move)
    return found


def _sets_of(journey: Journey, step: int, coupled: Iterable[Coupled]) -> list[Standing]:
    if journey.departure and journey.departure.entry.recorded:
        return []
    rake, clock = journey.rake, journey.scenario.clock
    since = journey.stood_since() if _is_made_up(journey) else None
    coupling = {
        half: each.time for each in coupled if each.train in rake.numbers for half in each.part.halves
    }
    rows = []
    for half in journey.halves.values():
        if not half.visits or (half.here is None and half.visits[-1].held_until <= step):
            continue
        # Cars that are gone, yet still hold their track, are being unloaded.
        visit, load = half.visits[-1], half.load or Load.EMPTY
        # Naming a departure that was not to run would bring it into the plan.
        number = rake.arrival.number if rake.arrival and not rake.departs else rake.number(load)
        row = Standing(visit.spot.place, visit.spot.track, load, train=number, part=half.part)
        until = max(clock.time(journey.free_from(half)), coupling.get(half.part, clock.start))
        if until > clock.time(step):
            row = replace(row, busy_until=until, held_from=clock.time(max(step, visit.held_from)))
        rows.append(row if since is None else replace(row, ready_since=clock.time(since)))
    joined = [replace(row, part=Part.WHOLE) for row in rows]
    return joined[:1] if len(rows) == len(journey.halves) and joined[0] == joined[-1] else rows


def _is_made_up(journey: Journey) -> bool:
    """As a departure would leave. A kept set may yet be given to one that leaves empty."""
    rake, halves = journey.rake, journey.halves.values()
    loads = {rake.leaves_with} if rake.departure else set()
    loads |= {Load.EMPTY} if journey.scenario.settings.keeps_wagons else set()
    stands = {(half.load, half.here and half.here.spot) for half in halves}
    return len(stands) == 1 and stands.pop()[0] in loads


def _held_in(past: Replay, step: int) -> Iterator[Spot]:
    for journey in past.journeys:
        for half in journey.halves.values():
            yield from (visit.spot for visit in half.visits if visit.held_from <= step < visit.held_until)
    for closure in past.scenario.unavailable:
        if closure.what is Closed.TRACK and closure.which and step in past.scenario.closed_steps(closure):
            yield Spot(closure.place, closure.which)
