"""The shifts of a plan, and how their times are written."""

import math
from datetime import datetime, time, timedelta
from itertools import pairwise

from app.diagrams.time_axis import TimeAxis
from app.reports.options import Period
from app.wording.quantities import day_text
from solver.scenario import Scenario
from solver.text import tr


def whole_plan(scenario: Scenario, looks_ahead: bool = False) -> Period:
    """A plan of exactly one shift is called a shift, and so are the hours before a look-ahead."""
    clock, changes = scenario.clock, scenario.settings.shifts
    one_shift = (
        len(shifts_of(scenario)) == 1 and clock.start.time() in changes and clock.end.time() in changes
    )
    return Period(clock.start, clock.end, one_shift or looks_ahead)


def shifts_of(scenario: Scenario) -> list[Period]:
    axis = TimeAxis(scenario)
    edges = map(axis.moment, sorted({0, *axis.shift_changes, axis.length}))
    return [Period(start, end, is_shift=True) for start, end in pairwise(edges)]


def shifts_in(scenario: Scenario, period: Period) -> int:
    """How many shifts' work it holds. Eight hours across a change of shift count as one."""
    touched = sum(shift.overlaps(period.start, period.end) for shift in shifts_of(scenario))
    return max(1, min(touched, math.ceil((period.end - period.start) / timedelta(hours=8))))


def shift_at(scenario: Scenario, when: datetime | time) -> Period | None:
    """The shift that `when` falls in. A time of day means its first coming in the plan."""
    clock = scenario.clock
    if isinstance(when, time):
        moments = [datetime.combine(day, when) for day, _, _ in TimeAxis(scenario).days]
    else:
        moments = [when if clock.zone else when.replace(tzinfo=None)]
    return next((s for moment in moments for s in shifts_of(scenario) if s.covers(clock.local(moment))), None)


def moment_text(moment: datetime) -> str:
    return f"{day_text(moment.date())} {moment:%H:%M}"


def span_text(start: datetime, end: datetime) -> str:
    until = f"{end:%H:%M}" if end.date() == start.date() else moment_text(end)
    return f"{moment_text(start)} – {until}"


def period_text(period: Period) -> str:
    text = tr("Shift: {hours}") if period.is_shift else tr("Whole plan: {hours}")
    return text.format(hours=span_text(period.start, period.end))
