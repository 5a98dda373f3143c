"""Rows inserted into a sheet or removed from it, and where that puts the others."""

from collections.abc import Iterable
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384


class RowShift(NamedTuple):
    row: int
    by: int
    """So many rows are inserted above `row`; or, if negative, removed from it downwards."""


def moved_span(first: int, last: int, shifts: Iterable[RowShift]) -> tuple[int, int] | None:
    """Where the rows `first` to `last` end up, as a spreadsheet has it. None if all are removed."""
    for row, by in shifts:
        if first >= row:
            first = max(first + by, row)
        if row <= last < LAST_ROW:
            last = min(max(last + by, row - 1), LAST_ROW)
        if first > last:
            return None
    return first, last


def moved(row: int, shifts: Iterable[RowShift]) -> int | None:
    span = moved_span(row, row, shifts)
    return span[0] if span else None


def removals(rows: Iterable[int]) -> list[RowShift]:
    """One shift for each run of rows, from the bottom up so that none moves the next."""
    shifts: list[RowShift] = []
    for row in sorted(set(rows), reverse=True):
        joined = shifts.pop().by if shifts and shifts[-1].row == row + 1 else 0
        shifts.append(RowShift(row, joined - 1))
    return shifts
