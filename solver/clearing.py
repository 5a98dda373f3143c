"""A port that breaks the rules of its tracks, as a log can leave it, is cleared as early as it can be.

The cars that must go are put on a copy of their track, on which every step is very dear. The track itself is
closed to others until they have gone. A first search finds out when that is.
"""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from solver.check import check, journeys
from solver.network import Track
from solver.plan import Model, Move, Plan, Spot, Status
from solver.progress import Options
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.steering import Steering
from solver.text import tr
from solver.timetable import Closed, Closure, Standing

_TRIES = 4


class Obstruction(NamedTuple):
    """A rake that must leave a track."""

    spot: Spot
    rows: tuple[Standing, ...]
    fault: str


def obstructions(scenario: Scenario, previous: Plan | None = None) -> list[Obstruction]:
    """Of several rakes on one track, those go that can go first."""
    if not scenario.state.logged:
        return []
    holders: dict[Spot, list[tuple[Rake, tuple[Standing, ...]]]] = defaultdict(list)
    for rake in rakes_of(scenario):
        for spot in dict.fromkeys(Spot(row.place, row.track) for row in rake.standing):
            holders[spot].append((rake, tuple(r for r in rake.standing if Spot(r.place, r.track) == spot)))
    parked = {Spot(row.place, row.track) for row in scenario.standing if row.train is None}
    network, found = scenario.network, []
    for spot, here in holders.items():
        here.sort(key=lambda each: _can_leave(scenario, previous, *each), reverse=True)
        track, staying = network.place[spot.place].track(spot.track), None
        for rake, rows in here:
            if not track.fits(sum(network.metres(rake.cars[row.part]) for row in rows)):
                fault = tr("{train} is too long for track {track} of {place}.")
            elif spot in parked:
                fault = tr("{train} stands on track {track} of {place}, where cars are parked.")
            elif staying:
                fault = tr("{train} shares track {track} of {place} with {other}.")
            else:
                staying = rows[0].train
                continue
            found.append(
                Obstruction(spot, rows, fault.format(train=rows[0].train, other=staying, **vars(spot)))
            )
    return found


def _can_leave(
    scenario: Scenario, previous: Plan | None, rake: Rake, rows: tuple[Standing, ...]
) -> tuple[bool, datetime, datetime]:
    """For sorting: whether it has to depart from here, when it is free, and when it was going to go."""
    clock, departure = scenario.clock, rake.departure
    booked = departure is not None and (departure.station, departure.track) == (rows[0].place, rows[0].track)
    going = [move.start for move in (previous.moves if previous else ()) if move.train in rake.numbers]
    going += [departure.time] if departure else []
    return booked, max(row.busy_until or clock.start for row in rows), min(going, default=clock.end)


def search_and_clear(
    scenario: Scenario,
    found: list[Obstruction],
    options: Options,
    search: Callable[[Scenario, Options], Plan],
) -> Plan:
    clock = scenario.clock
    copies = {Spot(each.spot.place, f"{each.spot.track}\n{n}"): each for n, each in enumerate(found)}
    steering = options.steering or Steering(Plan(Model.DISPATCH, Status.FEASIBLE), 0)
    options = replace(options, steering=replace(steering, vacate=tuple(copies)))

    began = time.monotonic()

    def attempt(until: Mapping[Spot, datetime], share: float) -> tuple[Plan, dict[Spot, datetime]] | None:
        copied = _with_copies(scenario, copies, until)
        for _ in range(_TRIES):
            seconds = share * (options.time_limit - (time.monotonic() - began))
            if not (plan := search(copied, replace(options, time_limit=seconds))).found:
                return None
            real = _on_real_tracks(plan, copies)
            if (move := _second_from_a_track(plan, real)) is None:
                return (real, _cleared(copied, plan, copies)) if check(scenario, real).passed else None
            copied = _held_back(copied, move)
        return None

    if (best := attempt(dict.fromkeys(copies, clock.end), 0.5)) is None:
        return Plan(Model.DISPATCH, Status.UNKNOWN, seconds=time.monotonic() - began)
    second = attempt(best[1], 1) if min(best[1].values()) < clock.end else None
    if second and all(second[1][copy] <= best[1][copy] for copy in copies):
        best = second
    plan, cleared = best
    return replace(
        plan, seconds=time.monotonic() - began, notes=(*_notes(scenario, copies, cleared), *plan.notes)
    )


def _second_from_a_track(plan: Plan, real: Plan) -> Move | None:
    """A track and its copy may each start a move in one step, which the real track cannot."""
    starts = Counter((move.origin, move.start) for move in real.moves)
    both = [
        (own, move)
        for own, move in zip(plan.moves, real.moves, strict=True)
        if starts[move.origin, move.start] > 1
    ]
    return max(both, key=lambda pair: pair[0] == pair[1])[0] if both else None


def _held_back(scenario: Scenario, move: Move) -> Scenario:
    clock = scenario.clock
    until = clock.time(max(1, clock.floor(move.start) + 1 - scenario.coupling_steps))
    rows = (
        replace(row, busy_until=max(until, row.busy_until or until))
        if row.train and Spot(row.place, row.track) == move.origin
        else row
        for row in scenario.standing
    )
    state = replace(
        scenario.state, coupled=tuple(each for each in scenario.state.coupled if each.train != move.train)
    )
    return replace(scenario, standing=tuple(rows), carried=state)


def _with_copies(
    scenario: Scenario, copies: Mapping[Spot, Obstruction], until: Mapping[Spot, datetime]
) -> Scenario:
    network, clock = scenario.network, scenario.clock
    room = math.fsum(network.metres(train.cars) for train in scenario.covered)
    places = tuple(
        replace(p, tracks=(*p.tracks, *(Track(copy.track, room) for copy in copies if copy.place == p.name)))
        for p in network.places
    )
    moved = {id(row): copy.track for copy, each in copies.items() for row in each.rows}
    closures = [
        Closure(Closed.TRACK, spot.place, spot.track, clock.start, end)
        for copy, each in copies.items()
        for spot, end in ((copy, clock.end), (each.spot, until[copy]))
    ]
    return replace(
        scenario,
        network=replace(network, places=places),
        standing=tuple(replace(row, track=moved.get(id(row), row.track)) for row in scenario.standing),
        closures=(*scenario.closures, *closures),
    )


def _cleared(scenario: Scenario, plan: Plan, copies: Mapping[Spot, Obstruction]) -> dict[Spot, datetime]:
    """When each is no longer held."""
    steps = dict.fromkeys(copies, 1)
    for journey in journeys(scenario, plan):
        for visit in (visit for half in journey.halves.values() for visit in half.visits):
            if visit.spot in steps:
                steps[visit.spot] = max(steps[visit.spot], visit.held_until)
    return {copy: scenario.clock.time(min(step, scenario.clock.steps)) for copy, step in steps.items()}


def _on_real_tracks(plan: Plan, copies: Mapping[Spot, Obstruction]) -> Plan:
    real = {copy.track: each.spot.track for copy, each in copies.items()}
    return replace(
        plan,
        trains=tuple(replace(c, track=real[c.track]) if c.track in real else c for c in plan.trains),
        moves=tuple(
            replace(m, origin=copies[m.origin].spot) if m.origin in copies else m for m in plan.moves
        ),
        crane_jobs=tuple(replace(job, track=real.get(job.track, job.track)) for job in plan.crane_jobs),
    )


def _notes(
    scenario: Scenario, copies: Mapping[Spot, Obstruction], cleared: Mapping[Spot, datetime]
) -> Iterator[str]:
    for copy, each in copies.items():
        if cleared[copy] < scenario.clock.end:
            outcome = tr("The plan takes it off that track by {time}.")
        else:
            outcome = tr("The plan cannot take it off that track before its end.")
        yield f"{each.fault} {outcome.format(time=f'{cleared[copy]:%H:%M}')}"
