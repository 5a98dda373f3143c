"""Times of day put on the calendar, in the plan's time zone."""

from collections.abc import Collection
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from app.workbook.cells.days import EVERY_DAY
from app.workbook.cells.moments import DAY, When, midnight
from app.workbook.problems import ProblemLog, Spot
from solver.clock import Clock
from solver.text import tr

INSTANT = timedelta(seconds=1)
_DAYS_AROUND = 9
"""Enough to reach the run before and the run after the horizon of a weekly train."""


def rounds(when: When, clock: Clock, days: Collection[int] = EVERY_DAY) -> list[datetime]:
    """Each time that `when` comes round, in and about the horizon. A date comes round once."""
    if isinstance(when, datetime):
        return [clock.local(when)]
    first = midnight(clock.start) - _DAYS_AROUND * DAY
    count = (clock.end - clock.start).days + 2 * _DAYS_AROUND + 1
    midnights = (first + number * DAY for number in range(count))
    return [clock.local(day + when) for day in midnights if day.weekday() in days]


def next_after(moment: datetime, when: When, clock: Clock) -> datetime:
    if isinstance(when, datetime):
        return clock.local(when)
    return min(other for other in _around(moment, when, clock) if other > moment)


def last_before(moment: datetime, when: When, clock: Clock) -> datetime:
    if isinstance(when, datetime):
        return clock.local(when)
    return max(other for other in _around(moment, when, clock) if other < moment)


def nearest(moment: datetime, when: When, clock: Clock) -> datetime:
    if isinstance(when, datetime):
        return clock.local(when)
    return min(_around(moment, when, clock), key=lambda other: abs(other - moment))


def moment_near(clock: Clock, when: timedelta, earliest: datetime) -> datetime:
    """Its first coming from `earliest` to the clock's end, or else the one nearest to those hours."""
    after, before = next_after(earliest - INSTANT, when, clock), last_before(earliest, when, clock)
    return after if after - clock.end < earliest - before else before


def periods(
    start: When, end: When, clock: Clock, days: Collection[int] = EVERY_DAY
) -> list[tuple[datetime, datetime]]:
    """Each time that a From and an Until come round, in and about the horizon."""
    if isinstance(end, datetime):
        return [(last_before(clock.local(end), start, clock), clock.local(end))]
    return [(begin, next_after(begin, end, clock)) for begin in rounds(start, clock, days)]


def _around(moment: datetime, when: timedelta, clock: Clock) -> list[datetime]:
    return [clock.local(midnight(moment) + days * DAY + when % DAY) for days in (-1, 0, 1)]


def note_clock_change(moment: datetime, clock: Clock, spot: Spot, log: ProblemLog) -> None:
    """Say how a time is taken that the clocks skip or show twice."""
    if clock.zone is None or not clock.covers(moment):
        return
    wall = moment.replace(tzinfo=ZoneInfo(clock.zone))
    if wall.utcoffset() != wall.replace(fold=1).utcoffset():
        message = tr("The clocks change around {time:%H:%M} on {time:%Y-%m-%d}. It is taken as {meant}.")
        meant = clock.local(moment).isoformat(" ", "minutes")
        remedy = tr("To mean another moment, write it in that form, with its offset.")
        log.note(spot, message.format(time=moment, meant=meant), remedy)
