"""From the Closures sheet to closures."""

from datetime import datetime

from app.workbook.building.calendar import note_clock_change, periods
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from solver.clock import Clock
from solver.text import tr
from solver.timetable import Closed, Closure
from solver.validation.spelling import fold


def closures_of(
    row: Record, clock: Clock, spelling: NetworkNames, origins: Origins, log: ProblemLog
) -> list[Closure]:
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
    times = _periods(row, clock)
    if len(times) > 1:
        message = tr("This closure has no date, so it holds every day: {count} times in the plan.")
        log.note(row.spot("start"), message.format(count=len(times)), tr("Give a date if it holds once."))
    for start, end in times:
        note_clock_change(start, clock, row.spot("start"), log)
        note_clock_change(end, clock, row.spot("end"), log)
    lasts = row.get("end") is None
    return [origins.add(Closure(what, place, which, *period, open_ended=lasts), row) for period in times]


def _periods(row: Record, clock: Clock) -> list[tuple[datetime, datetime]]:
    start, end = row.get("start", clock.start), row.get("end", clock.end)
    every = periods(start, end, clock)
    to_come = [period for period in every if period[1] > clock.start] or every
    # One is kept even if it misses the plan, so that its names are checked.
    return [period for period in to_come if period[0] < clock.end] or to_come[:1]
