"""From the Closures sheet to closures."""

from datetime import datetime, timedelta

from app.workbook.building.calendar import last_before, note_clock_change, periods
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.cells.moments import DAY
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from solver.clock import Clock
from solver.text import tr
from solver.timetable import Closed, Closure
from solver.validation.spelling import fold


def closures_of(
    row: Record, clock: Clock, shift: Clock, spelling: NetworkNames, origins: Origins, log: ProblemLog
) -> list[Closure]:
    """`shift` is `clock` without its look-ahead."""
    what = row.get("what", Closed.TRACK)
    place = (spelling.area if what is Closed.LOCOMOTIVE else spelling.place)(row.get("place", ""))
    which = row.get("which")
    if what is Closed.TRACK:
        which = spelling.track(place, which)
    elif what is Closed.LINK:
        which = spelling.place.optional(which)
    elif what is Closed.LOCOMOTIVE and which is not None:
        number = fold(which).removeprefix(fold(place)).strip()
        which = f"{place} {number}" if number.isdigit() else which
    lasts, undated = row.get("end") is None, isinstance(row.get("start"), timedelta)
    times = [_open_period(row, clock, shift)] if lasts else _periods(row, clock)
    if lasts and undated:
        message = tr(
            "With no date and no [Closures.Until], it is closed from {start:%Y-%m-%d %H:%M}, "
            "or from when an earlier plan has it closed."
        )
        log.note(row.spot("start"), message.format(start=times[0][0]), tr("Give [Closures.From] its date."))
    if len(times) > 1:
        message = tr("This closure has no date, so it holds every day: {count} times in the plan.")
        log.note(row.spot("start"), message.format(count=len(times)), tr("Give a date if it holds once."))
    for start, end in times:
        note_clock_change(start, clock, row.spot("start"), log)
        note_clock_change(end, clock, row.spot("end"), log)
    daily = isinstance(row.get("end"), timedelta) and undated
    closures = (
        Closure(what, place, which, *t, open_ended=lasts, undated=undated, daily=daily) for t in times
    )
    return [origins.add(closure, row) for closure in closures]


def _open_period(row: Record, clock: Clock, shift: Clock) -> tuple[datetime, datetime]:
    """A time of day is its first coming in the shift, or else its last before that."""
    start = last_before(min(shift.end, shift.start + DAY), row.get("start", clock.start), clock)
    return start, max(clock.end, start + clock.step)


def _periods(row: Record, clock: Clock) -> list[tuple[datetime, datetime]]:
    start, end = row.get("start", clock.start), row.get("end")
    every = periods(start, end, clock)
    to_come = [period for period in every if period[1] > clock.start] or every
    # One is kept even if it misses the plan, so that its names are checked.
    return [period for period in to_come if period[0] < clock.end] or to_come[:1]
