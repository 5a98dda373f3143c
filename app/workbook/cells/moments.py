"""Dates and times as cells and people write them."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from app.workbook.cells.cell_text import as_text
from app.workbook.cells.clock_text import read_clock, to_minute
from app.workbook.cells.date_text import split_date
from app.workbook.grids import DAY_ZERO, Cell, tidy
from app.workbook.problems import ReadError
from solver.text import tr

DAY = timedelta(days=1)
_YEARS = range(1990, 2200)


@dataclass(frozen=True)
class AmbiguousDate:
    """A date typed like 02/03/2026. A reading that gives no date is None."""

    text: str
    day_first: datetime | None
    month_first: datetime | None

    def read(self, day_first: bool) -> datetime:
        one, other = (self.day_first, self.month_first) if day_first else (self.month_first, self.day_first)
        moment = one or other
        assert moment is not None
        return moment

    def later(self, span: timedelta) -> "AmbiguousDate":
        return replace(
            self,
            day_first=self.day_first and self.day_first + span,
            month_first=self.month_first and self.month_first + span,
        )

    @property
    def ambiguous(self) -> bool:
        return self.read(True) != self.read(False)


When = datetime | timedelta
"""A date and time, or a time of day as the time since midnight: 25:30 is half past one the next day."""

_WITH_OFFSET = re.compile(r"\d{4}-\d\d-\d\d[T ][\d:.]+ ?(Z|[-+]\d\d:?\d\d)", re.A)
_SERIAL = re.compile(r"\d{5}([.,]\d+)?|[01][.,]\d{3,}", re.A)


def parse_moment(text: str) -> datetime | time:
    """A date and time, or a time of day, as typed on the command line. Raises `ValueError`."""
    moment = read_moment(tidy(text), DAY_ZERO)
    if isinstance(moment, AmbiguousDate):
        if moment.ambiguous:
            raise two_readings(moment)
        return moment.read(day_first=True)
    return time_of_day(moment) if isinstance(moment, timedelta) else moment


def read_moment(cell: Cell, day_zero: datetime) -> When | AmbiguousDate:
    moment: When | AmbiguousDate | None = None
    try:
        if isinstance(cell, str):
            moment = _from_text(cell.lstrip("'"), day_zero)
        elif isinstance(cell, datetime):
            moment = _from_date_cell(cell, day_zero)
        elif isinstance(cell, date):
            moment = midnight(cell)
        elif isinstance(cell, time):
            moment = to_minute(datetime.combine(DAY_ZERO, cell, None) - DAY_ZERO)
        elif isinstance(cell, timedelta):
            moment = to_minute(cell) if cell < 2 * DAY else day_zero + to_minute(cell)
        elif isinstance(cell, int | float) and not isinstance(cell, bool):
            moment = _from_number(cell, day_zero)
    except (OverflowError, ValueError):
        moment = None  # No such day in the calendar.
    if moment is None or not _plausible(moment):
        _explain(cell)
        raise ReadError(
            tr("“{text}” cannot be read as a time.").format(text=cell),
            tr("Write it like 22:30, or with its date like 2026-03-02 22:30."),
        )
    return moment


def read_date(cell: Cell, day_zero: datetime) -> datetime | AmbiguousDate:
    """A date alone is at midnight."""
    text = as_text(cell) if isinstance(cell, int | float) and cell > 1e7 else cell  # 20260302
    dated = split_date(text) if isinstance(text, str) else None
    with suppress(ReadError):
        moment = read_moment(f"{text} 00:00" if dated and not dated.rest else cell, day_zero)
        if isinstance(moment, AmbiguousDate):
            return replace(moment, text=str(cell))
        if isinstance(moment, datetime) and moment.tzinfo is None:
            return moment
    raise ReadError(
        tr("“{text}” cannot be read as a date.").format(text=cell), tr("Write it like 2026-03-02.")
    )


def on_date(day: datetime | AmbiguousDate, when: When | AmbiguousDate) -> datetime | AmbiguousDate:
    """A time together with the date in another column. Raises `ReadError` if the two disagree."""
    days = _readings(day)
    if not isinstance(when, timedelta):
        if {one.date() for one in days} & {one.date() for one in _readings(when)}:
            return when
    elif (clock := days[0] - midnight(days[0])) and clock == when % DAY:
        return day
    elif not clock:
        return day.later(when) if isinstance(day, AmbiguousDate) else day + when
    raise ReadError(
        tr("[.Date] and [.Time] do not agree."),
        tr("Give only the day in [.Date], and only the time in [.Time]."),
    )


def read_times_of_day(cell: Cell) -> tuple[time, ...]:
    pieces = re.findall(r"[^,;/ ]+(?: [ap]\.?m\.?)?", cell, re.I) if isinstance(cell, str) else [cell]
    moments = [read_moment(piece, DAY_ZERO) for piece in pieces]
    times = {time_of_day(moment) for moment in moments if isinstance(moment, timedelta)}
    if not times or not all(isinstance(moment, timedelta) for moment in moments):
        message = tr("“{text}” is not a list of times of day.").format(text=cell)
        raise ReadError(message, tr("Write it like 06:00, 14:00, 22:00."))
    return tuple(sorted(times))


def two_readings(written: AmbiguousDate) -> ReadError:
    one, other = (f"{written.read(day_first):%Y-%m-%d %H:%M}" for day_first in (True, False))
    return ReadError(
        tr("“{text}” can be read with the day first or the month first.").format(text=written.text),
        tr("Write the year first: {one} or {other}.").format(one=one, other=other),
    )


def time_of_day(since_midnight: timedelta) -> time:
    return (DAY_ZERO + since_midnight).time()


def midnight(day: date) -> datetime:
    return datetime(day.year, day.month, day.day)


def _readings(moment: datetime | AmbiguousDate) -> tuple[datetime, ...]:
    return (moment.read(True), moment.read(False)) if isinstance(moment, AmbiguousDate) else (moment,)


def _explain(cell: Cell) -> None:
    """Raises `ReadError` for the doubts that have a cause to name."""
    if isinstance(cell, str) and (dated := split_date(cell)) and not dated.rest:
        message = tr("“{text}” is a date with no time.").format(text=cell)
    elif isinstance(cell, float) and 0 < cell < 48 and round(cell, 2) == cell and cell % 1 < 0.595:
        message = tr("The number {text} may mean {one} or {other}.").format(
            text=cell,
            one=f"{cell:05.2f}".replace(".", ":"),
            other=as_text(cell * DAY if cell < 1 else timedelta(hours=cell)),
        )
    else:
        return
    raise ReadError(message, tr("Write it like 22:30, or with its date like 2026-03-02 22:30."))


def _plausible(moment: When | AmbiguousDate) -> bool:
    if isinstance(moment, timedelta):
        return timedelta() <= moment < 2 * DAY
    return (moment.read(True) if isinstance(moment, AmbiguousDate) else moment).year in _YEARS


def _from_date_cell(cell: datetime, day_zero: datetime) -> When:
    if cell.year < 1905:  # A time past 24:00. Excel's first days lie one off, for a leap day it invented.
        return to_minute(
            cell - day_zero - (DAY if day_zero == DAY_ZERO and cell > DAY_ZERO + DAY else 0 * DAY)
        )
    day = cell.replace(hour=0, minute=0, second=0, microsecond=0)
    return day + to_minute(cell - day)


def _from_number(number: float, day_zero: datetime) -> When | None:
    if number > 10_000:
        return day_zero + to_minute(number * DAY)
    if number >= 100 and number == int(number):
        return read_clock(f"{int(number):04d}")
    # 0.25 may be 06:00 or 00:25, and 7.3 may be 07:18 or 07:30.
    could_be_typed = number != 0 and round(number, 2) == number and round(number % 1, 2) < 0.6
    return to_minute(number * DAY) if number < 2 and not could_be_typed else None


def _from_text(text: str, day_zero: datetime) -> When | AmbiguousDate | None:
    if _WITH_OFFSET.fullmatch(text):
        return _from_date_cell(datetime.fromisoformat(text), DAY_ZERO)
    if _SERIAL.fullmatch(text):
        return _from_number(float(text.replace(",", ".")), day_zero)
    if (dated := split_date(text)) is None:
        return read_clock(text)
    if (clock := read_clock(dated.rest)) is None or clock >= 2 * DAY:
        return None
    written = AmbiguousDate(text, dated.day_first, dated.month_first).later(clock)
    return written if dated.has_order else written.read(day_first=True)
