"""When the next shift or day begins, and what it takes over."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import NamedTuple

from app.work.decisions import read_input
from app.work.look_ahead import hours_ahead
from app.work.saved_work import Planned, Work
from app.workbook import InputError
from solver.clock import Clock
from solver.logged import facts_for
from solver.plan import Model, Plan
from solver.scenario import Scenario

_MINUTE = timedelta(minutes=1)


class Period(NamedTuple):
    """By the clock on the wall."""

    start: datetime
    end: datetime

    def hours(self, clock: Clock | None) -> float:
        """On the nights when the clocks change, it is an hour longer or shorter than it looks."""
        start, end = map(clock.local, self) if clock else self
        return (end - start) / timedelta(hours=1)


def wall(moment: datetime) -> datetime:
    return moment.replace(tzinfo=None)


def period_of(scenario: Scenario) -> Period:
    """Without the look-ahead."""
    return Period(wall(scenario.clock.start), wall(scenario.shift_end or scenario.clock.end))


def shift_at(moment: datetime, shifts: Sequence[time]) -> Period:
    """The shift that `moment` lies in."""
    days = (moment.date() + timedelta(days=offset) for offset in (-1, 0, 1))
    changes = [datetime.combine(day, start) for day in days for start in shifts]
    return Period(max(t for t in changes if t <= moment), min(t for t in changes if t > moment))


def on_a_step(clock: Clock, moment: datetime) -> datetime:
    """The first one from then on."""
    return wall(clock.time(clock.ceil(clock.local(moment))))


def worked_until(planned: Planned, now: datetime | None) -> datetime:
    """The first step that a later plan may change. `now` counts if it is within the plan."""
    clock = planned.scenario.clock
    times = [
        planned.plan.replanned_at(clock),
        *([clock.own(now)] if now and clock.covers(clock.own(now)) else []),
    ]
    return wall(clock.time(clock.ceil(max(times))))


def next_shift(scenario: Scenario, worked: datetime) -> Period:
    """From the next change of shift, but leaving no hours unplanned, and never from before `worked`."""
    shifts, own = scenario.settings.shifts, period_of(scenario)
    change = shift_at(max(own.start, worked - _MINUTE), shifts).end
    start = on_a_step(scenario.clock, max(worked, min(change, own.end)))
    return Period(start, shift_at(start, shifts).end)


def next_day(scenario: Scenario, worked: datetime) -> Period:
    """The 24 hours after the plan's; or, of a plan for several days, its next day."""
    own = period_of(scenario)
    start = min(shift_at(max(own.start, worked - _MINUTE), [own.start.time()]).end, own.end)
    start = on_a_step(scenario.clock, start)
    return Period(max(worked, start), start + timedelta(days=1))


def leads_to(plan: Plan, clock: Clock, start: datetime) -> bool:
    """Whether a shift that starts then can take over from `plan`."""
    if (basis := plan.basis) is None:
        return False
    begun, start = clock.own(basis.start), clock.local(start)
    return begun < start <= clock.own(basis.end) and not (start - begun) % (basis.step_minutes * _MINUTE)


def as_it_ended(work: Work) -> Scenario:
    """The scenario of its plan's hours, with the edits and the facts that came after that plan."""
    planned = work.planned
    assert planned is not None
    decisions = replace(work.decisions, look_ahead=hours_ahead(planned.plan))
    with suppress(InputError):
        return read_input(work.book, Model.DISPATCH, decisions, planned.scenario.clock.start).scenario
    return planned.scenario


def handed_on(plan: Plan, scenario: Scenario) -> Plan:
    """With the log and the open closures of `scenario`, since the next day's workbook may have neither."""
    assert plan.basis is not None
    log = plan.log if scenario.log is None else facts_for(scenario, scenario.log, scenario.clock.end)
    lasting = tuple(closure for closure in scenario.closures if closure.open_ended)
    return replace(plan, log=log, basis=replace(plan.basis, lasting=lasting))
