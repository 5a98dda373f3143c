"""The dates on which a row's train runs, by its validity and its exceptions."""

from collections.abc import Sequence
from datetime import date, timedelta

from app.workbook.cells.days import EVERY_DAY
from app.workbook.cells.periods import Dates, Period
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from app.workbook.schema import RUNNING_DATES
from solver.clock import Clock
from solver.text import tr

_KEYS = [column.key for column in RUNNING_DATES]


class RunningDates:
    """Like other dates, one such as 02/03 is read in the order that the rest of the list shows."""

    def __init__(self, rows: Sequence[Record], clock: Clock, log: ProblemLog) -> None:
        self._rows = {row: dates for row in rows if (dates := _dates_of(row, log))}
        self._day_first = True
        periods = [
            period for dates in self._rows.values() for each in dates.values() for period in each.periods
        ]
        days = [day for period in periods for day in period if day]
        shown = {day.month_first is None for day in days if None in day}
        shown = shown or {
            order for period in periods for order in (True, False) if _is_reversed(period, not order)
        }
        if len(shown) == 1:
            self._day_first = shown.pop()
        else:
            self._settle(clock, log)

    def limits(self, row: Record) -> bool:
        return row in self._rows

    def allow(self, row: Record, day: date, weekdays: frozenset[int] = EVERY_DAY) -> bool:
        dates = self._rows.get(row, {})
        holds = {key: each.hold(day, self._day_first) for key, each in dates.items()}
        is_valid = holds.get("valid", True) and holds.get("valid_from", True)
        return not holds.get("except") and (
            holds.get("also", False) or (is_valid and day.weekday() in weekdays)
        )

    def _settle(self, clock: Clock, log: ProblemLog) -> None:
        """The order only matters if it decides about a day of the plan."""
        days = [
            clock.start.date() + timedelta(n) for n in range((clock.end.date() - clock.start.date()).days + 1)
        ]
        doubts = [
            (row, key, each)
            for row, dates in self._rows.items()
            for key, each in dates.items()
            if any(each.hold(day, True) != each.hold(day, False) for day in days)
        ]
        if not doubts:
            return
        row, key, written = doubts[0]
        orders = {any(each.hold(day, True) for day in days) for *_, each in doubts}
        # A single date is taken as the one in the plan. For a period that would plan June's trains in March.
        if len(orders) == 1 and all(p.first == p.last for *_, each in doubts for p in each.periods):
            self._day_first = orders.pop()
            message = (
                tr("“{text}” is read with the day first.")
                if self._day_first
                else tr("“{text}” is read with the month first.")
            )
            log.note(row.spot(key), message.format(text=written.text))
        else:
            message = tr("“{text}” can be read with the day first or the month first.").format(
                text=written.text
            )
            log.error(row.spot(key), message, tr("Write the year first, or the month's name: 1 June 2026."))


def _dates_of(row: Record, log: ProblemLog) -> dict[str, Dates]:
    """Valid from and Valid until become one period, under `valid_from`."""
    dates: dict[str, Dates] = {key: row.values[key] for key in _KEYS if key in row.values}
    ends = [dates.pop(key, None) for key in ("valid_from", "valid_until")]
    first, last = (end.periods[0] if end and end.periods else Period(None, None) for end in ends)
    period = Period(first.first, last.last or (first.last if first.first != first.last else None))
    if any(period):
        dates["valid_from"] = Dates(" – ".join(end.text for end in ends if end), (period,))
        row.spots.setdefault("valid_from", row.spot("valid_until"))
        if _is_reversed(period, True) and _is_reversed(period, False):
            log.error(
                row.spot("valid_until"), tr("The validity ends before it begins."), tr("Correct one of them.")
            )
    return {key: each for key, each in dates.items() if each.periods or each.weekdays}


def _is_reversed(period: Period, day_first: bool) -> bool:
    first, last = (end and end.read(day_first) for end in period)
    return bool(first and last and first.year and last.year and first > last)
