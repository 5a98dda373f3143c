"""What a plan remembers of its scenario, and the part of it that is the shift's."""

import hashlib
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from solver.logged import as_planned, run_of
from solver.plan import Basis, Model, Plan
from solver.scenario import Scenario
from solver.steering import Pin
from solver.timetable import Closed


def with_basis(
    scenario: Scenario, plan: Plan, shift_end: datetime | None = None, pins: Iterable[Pin] = ()
) -> Plan:
    """`plan`, ready to be saved and continued. `shift_end` is by default the scenario's."""
    shift_end = shift_end or scenario.shift_end
    if not plan.found or (plan.model is not Model.DISPATCH and shift_end is None):
        return plan
    scenario = as_planned(scenario, plan)
    clock, covered = scenario.clock, {train.number for train in scenario.covered}
    covered |= {train.wagons_from for train in scenario.covered if train.wagons_from}
    covered |= {t.number for t in scenario.trains if t.booked_time and clock.covers(t.booked)}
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
        lasting=tuple(closure for closure in scenario.closures if closure.open_ended),
        companies={car_type.name: car_type.company for car_type in scenario.network.car_types},
        cancelled=tuple(
            t
            for t in scenario.trains
            if t.cancelled
            and (clock.covers(t.booked) or clock.covers(t.time) or t.number in scenario.state.overdue)
        ),
        coupling_minutes=scenario.settings.coupling_minutes,
    )
    notices = (fact for fact in scenario.log or () if fact.event.is_notice and run_of(scenario, fact))
    return replace(plan, basis=basis, log=plan.log or tuple(notices))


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
