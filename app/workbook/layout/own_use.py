"""A user's own sheet or column that happens to bear a title of the yard rules.

A slip in a few cells is an error to be mended. Only what mostly holds something else is passed over.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from app.workbook.cells.values import is_nothing, reading
from app.workbook.columns import Column, Kind
from app.workbook.grids import Cell, ErrorCell, Grid
from app.workbook.layout.headers import find_table
from app.workbook.problems import ReadError
from app.workbook.schema import CREWS
from app.workbook.tables import Table
from solver.validation.spelling import closest


def with_own_columns(table: Table) -> Table:
    columns = {number: table.sheet.column_titled(title) for number, title in table.header.items()}
    own = (n for n, column in columns.items() if column and column.may_be_own and _is_other(table, n, column))
    return replace(table, own_columns=frozenset(own))


def holds_duties(grid: Grid) -> bool:
    """Whether it gives locomotives and times, unlike a list of names and telephone numbers."""
    try:
        table = find_table(grid, CREWS, "")
    except ReadError:
        return False
    locomotive, *ends = CREWS.columns[:3]
    times = [(number, end) for end in ends if (number := table.column_number(end.title))]
    return bool(table.column_number(locomotive.title)) and not all(_is_other(table, *end) for end in times)


def _is_other(table: Table, number: int, column: Column) -> bool:
    return holds_other((row[number] for row in table.rows.values() if number in row), column)


def holds_other(cells: Iterable[Cell], column: Column) -> bool:
    fits = [_fits(cell, column) for cell in cells if not is_nothing(cell)]
    return 2 * sum(fits) < len(fits)


def _fits(cell: Cell, column: Column) -> bool:
    """Whether it is, or seems meant to be, what the column takes."""
    if isinstance(cell, ErrorCell):
        return True
    match column.kind:
        case Kind.NAMES:
            return isinstance(cell, str) and any(map(str.isalpha, cell))
        case Kind.CHOICE:
            words = [word for value, others in column.choices.items() for word in (value, *others)]
            meant = closest(str(cell), words) is not None
        case Kind.MOMENT:
            meant = bool(re.search(r"\d[:.]\d|\d[-/]\d+[-/]\d", str(cell)))
        case _:
            meant = isinstance(cell, int | float)
    return meant or reading(cell, column) is not None
