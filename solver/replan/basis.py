"""What a plan remembers of its scenario, and the part of it that is the shift's."""

import hashlib
import math
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta

from solver.pairing import as_paired
from solver.plan import Basis, Model, Plan
from solver.scenario import Scenario
from solver.steering import Pin
from solver.timetable import Closed, Direction, Train

_FURTHEST = timedelta(hours=12)


def with_basis(
    scenario: Scenario, plan: Plan, shift_end: datetime | None = None, pins: Iterable[Pin] = ()
) -> Plan:
    """`plan`, ready to be saved and continued. Give `shift_end` if the scenario looks ahead beyond it."""
    if not plan.found or (plan.model is not Model.DISPATCH and shift_end is None):
        return plan
    scenario = as_paired(scenario, plan)
    clock, covered = scenario.clock, {train.number for train in scenario.covered}
    covered |= {train.wagons_from for train in scenario.covered if train.wagons_from}
    covered |= {job.train for job in plan.crane_jobs if job.train}
    basis = Basis(
        replace(scenario.state, sets=tuple(row for row in scenario.standing if row.train)),
        clock.end,
        clock.step_minutes,
        trains=tuple(t for t in scenario.trains if t.number in covered or t.wagons_from in covered),
        closed_tracks=tuple(
            c for c in scenario.closures if c.what is Closed.TRACK and scenario.closed_steps(c)
        ),
        shift_end=shift_end if shift_end and shift_end < clock.end else None,
        digest=digest(scenario, pins),
        duties=scenario.duties,
        keeps_wagons=scenario.settings.keeps_wagons,
    )
    return replace(plan, basis=basis)


def digest(scenario: Scenario, pins: Iterable[Pin]) -> str:
    facts: list[object] = [scenario.network, scenario.clock, scenario.settings, *scenario.closures, *pins]
    facts += [*scenario.duties, *(replace(train, cars={}) for train in scenario.trains)]
    facts += [replace(row, busy_until=None, held_from=None, ready_since=None) for row in scenario.standing]
    cars = [
        f"{train.number} {name} {count:g}" for train in scenario.trains for name, count in train.cars.items()
    ]
    return hashlib.sha256("\n".join(sorted([*map(repr, facts), *cars])).encode()).hexdigest()[:16]


def shift_of(scenario: Scenario, plan: Plan) -> tuple[Scenario, Plan]:
    """Without the look-ahead, for showing only: work may run over the end, and the cost is the whole's."""
    if plan.basis is None or (end := plan.basis.shift_end) is None:
        return scenario, plan
    clock = scenario.clock
    return replace(scenario, clock=replace(clock, steps=clock.ceil(clock.own(end)))), plan.before(end)


def departures_ahead(scenario: Scenario) -> tuple[Train, ...]:
    """The departures after the end that cannot be on time unless this plan starts on them."""
    end = scenario.clock.end
    return tuple(
        train
        for train in scenario.trains
        if train.direction is Direction.DEPARTURE
        and end <= train.time < end + min(_FURTHEST, _lead_time(scenario, train))
        and _can_start(scenario, train)
    )


def look_ahead_hours(scenario: Scenario) -> int:
    """The whole hours that take in every one of `departures_ahead`; 0 if there is nothing to offer."""
    times = [train.time - scenario.clock.end for train in departures_ahead(scenario)]
    return math.floor(max(times) / timedelta(hours=1)) + 1 if times else 0


def _can_start(scenario: Scenario, train: Train) -> bool:
    end, source = scenario.clock.end, scenario.train.get(train.wagons_from or "")
    return source.time < end if source else train.ready is None or train.ready < end


def _lead_time(scenario: Scenario, train: Train) -> timedelta:
    """Crane work, running, checks and margin, with an hour for whatever is in the way."""
    network, settings = scenario.network, scenario.settings
    ways = network.minutes_from(train.station)
    jobs = 2 if train.wagons_from else 1
    work = [
        ways[place.name] + 60 * jobs * sum(train.cars.values()) / place.crane_rate
        for place in network.places
        if place.crane_rate > 0 and place.name in ways and train.terminal in (None, place.name)
    ]
    rest = network.checks_minutes(train.cars) + settings.margin_minutes + 60
    return timedelta(minutes=min(min(work, default=0) + rest, 24 * 60))
