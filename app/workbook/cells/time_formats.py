"""Bare numbers in a column of times, which only the column as a whole can explain.

Alone, 0.25 may be a quarter of a day or 00:25, and 7.3 may be 07:18 or what Excel makes of a typed 7.30.
"""

import re
from collections.abc import Mapping
from datetime import timedelta
from typing import NamedTuple

from app.workbook.cells.cell_text import as_text
from app.workbook.grids import Cell, tidy
from solver.text import tr

_DECIMAL = re.compile(r"[0-9]{1,4}([.,][0-9]+)?")
_ALSO_QUARTER_HOURS = (0, 25, 50)


class TimeFormat(NamedTuple):
    times: Mapping[int, str]
    """Plain text for each doubtful cell that the column explains, by row."""
    note: str = ""


def time_format_of(cells: Mapping[int, Cell]) -> TimeFormat:
    """`cells` are one column's, by row."""
    numbers = {row: n for row, cell in cells.items() if (n := _number(cell)) is not None}
    values = numbers.values()
    doubtful = {row: n for row, n in numbers.items() if _is_dotted(n) and not _is_plain(cells[row])}
    if all(n < 2 for n in values) and any(round(n, 2) != n for n in values):
        # As text too, 0.25 beside 0.9375 is a share of the day.
        times = {row: as_text(timedelta(days=n)) for row, n in numbers.items() if _is_dotted(n)}
        note = tr("The numbers in this column are read as shares of a day: {number} is {time}.")
    elif all(map(_is_dotted, values)) and any(
        n >= 2 and _cents(n) not in _ALSO_QUARTER_HOURS for n in values
    ):
        times = {row: f"{int(n):02d}:{_cents(n):02d}" for row, n in doubtful.items()}
        note = tr("The numbers in this column are read as hours and minutes: {number} is {time}.")
    elif all(n.is_integer() for n in values) and any(n >= 100 for n in values):
        # Not up to 24, which may as well be a whole hour.
        times = {row: f"00:{int(n)}" for row, n in numbers.items() if 24 < n < 60}
        note = tr("The numbers in this column are read as hours and minutes: {number} is {time}.")
    else:
        times = {}
    if not times:
        return TimeFormat({})
    first = min(times)
    return TimeFormat(times, note.format(number=as_text(cells[first]), time=times[first]))


def time_format_remedy() -> str:
    return tr("If that is wrong, write the times like 22:30.")


def _number(cell: Cell) -> float | None:
    """None for a date's serial too, which says nothing of the others."""
    if isinstance(cell, str):
        return float(text.replace(",", ".")) if _DECIMAL.fullmatch(text := tidy(cell)) else None
    if isinstance(cell, int | float) and not isinstance(cell, bool) and 0 <= cell < 10_000:
        return float(cell)
    return None


def _cents(number: float) -> int:
    return round(number * 100) % 100


def _is_dotted(number: float) -> bool:
    return number < 48 and round(number, 2) == number and _cents(number) < 60


def _is_plain(cell: Cell) -> bool:
    """Text such as 7.30 or 0015 needs no help."""
    return isinstance(cell, str) and bool(re.fullmatch(r"\d+[.,]\d\d|\d{3,4}", tidy(cell)))
