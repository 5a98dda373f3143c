"""From the Crews sheet to duties."""

from datetime import datetime

from app.workbook.building.calendar import INSTANT, next_after, note_clock_change, periods
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.cells.days import EVERY_DAY
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from solver.clock import Clock
from solver.text import tr
from solver.timetable import Duty


def duties_of(
    row: Record, clock: Clock, spelling: NetworkNames, origins: Origins, log: ProblemLog
) -> list[Duty]:
    days = row.get("days", EVERY_DAY)
    if not days:
        message = tr("This duty is on no day of the week.")
        row.refuse("days", message, tr("Give its days, or delete the row."), log)
    every = periods(row.get("start", clock.start), row.get("end", clock.end), clock, days or EVERY_DAY)
    if len(every) == 1 and every[0][0].weekday() not in days and not row.refused:
        message = tr("This duty has a date, so it counts then, although that is not one of its [Crews.Days].")
        log.note(row.spot("days"), message, tr("Give only a time of day for [.Days] to count."))
    if row.values.keys() & {"break_from", "break_until"} and "break_minutes" not in {
        *row.values,
        *row.refused,
    }:
        message = tr("This duty has a window for a break but no length, so it gets no break.")
        log.note(row.spot("break_minutes"), message, tr("Give the minutes under [Crews.Break (min)]."))
    to_come = [period for period in every if period[1] >= clock.start] or every
    duties = []
    # One is kept even if it misses the plan: a locomotive with no duty at all would always have a crew.
    for start, end in [period for period in to_come if period[0] <= clock.end] or to_come[:1]:
        note_clock_change(start, clock, row.spot("start"), log)
        note_clock_change(end, clock, row.spot("end"), log)
        duty = Duty(
            spelling.locomotive(row.get("locomotive", "")),
            start,
            end,
            crew=row.get("crew"),
            base=spelling.place.optional(row.get("base")),
            break_minutes=row.get("break_minutes", 0),
            break_from=_after(start - INSTANT, row, "break_from", clock),
            break_until=_after(start, row, "break_until", clock),
        )
        duties.append(origins.add(duty, row))
    return duties


def _after(moment: datetime, row: Record, key: str, clock: Clock) -> datetime | None:
    return next_after(moment, row.get(key), clock) if key in row.values else None
