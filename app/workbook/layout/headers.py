"""Finding the table in a grid: its row of titles, and the rows below that are its own."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import islice

from app.workbook.columns import Sheet, bare
from app.workbook.grids import Cell, Grid
from app.workbook.layout.day_headings import heading_of
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.list_columns import key_titled
from app.workbook.problems import ReadError
from app.workbook.schema import TRAINS
from app.workbook.tables import Table, blank_table
from solver.text import tr

MOST_ROWS_ABOVE_HEADER = 200

Row = Mapping[int, Cell]


def find_table(grid: Grid, sheet: Sheet, file: str, among_days: bool = False) -> Table:
    """Raises `ReadError` if the grid has cells but no header."""
    if not grid.rows:
        return blank_table(sheet, file, grid.title)
    top = _header_row(grid, sheet)
    if len(_keys(grid.rows[top], sheet)) < min(2, len(sheet.columns) - 1):
        titles_wanted = ", ".join(f"{sheet.name}.{c.title}" for c in sheet.columns if not c.optional)
        raise ReadError(
            tr("The sheet has no row of column titles."),
            tr("Put these above the table: [{titles}].").format(titles=titles_wanted),
        )
    return table_below(grid, top, sheet, file, among_days)


def table_below(grid: Grid, top: int, sheet: Sheet, file: str, among_days: bool = False) -> Table:
    """`among_days` is as for `heading_of`."""
    rows, header = rows_below(grid, top), grid.rows.get(top, {})
    table = Table(
        sheet, file, grid.title, top, header, rows, grid.merged_into, grid.hidden_rows, grid.day_zero
    )
    table = replace(table, formulas=frozenset(cell for cell in grid.formulas if cell[0] in rows))
    if not is_timetable(sheet):
        return table
    struck = frozenset(cell for cell in grid.struck if cell[0] in rows)
    return replace(table, struck=struck, heading=heading_of(grid, top, among_days))


def is_timetable(sheet: Sheet | None) -> bool:
    return sheet is TRAINS or sheet in DIRECTION_SHEETS


def likeness(grid: Grid, sheet: Sheet) -> tuple[float, int]:
    """The share of the sheet's required columns that the grid has, and how many of all its columns."""
    found, required = _keys(grid.rows.get(_header_row(grid, sheet), {}), sheet), _required(sheet)
    return len(found & required) / len(required), len(found)


def best_row(grid: Grid, score: Callable[[Row], float]) -> int:
    """The first with the highest score, or the last that its titles are merged over. 0 in an empty grid."""
    top = max(islice(grid.rows, MOST_ROWS_ABOVE_HEADER), key=lambda row: score(grid.rows[row]), default=0)
    while top + 1 in grid.rows and score(grid.rows[top + 1]) >= score(grid.rows[top]):
        if not any((top + 1, column) in grid.merged_into for column in grid.rows[top]):
            break
        top += 1
    return top


def rows_below(grid: Grid, top: int) -> dict[int, Row]:
    """Without the headings and titles that a printed list repeats on each page."""
    header = grid.rows.get(top, {})
    above = [cells for number, cells in grid.rows.items() if number < top]
    # Only the few rows just above: more may be a table's worth, and a twin of one is then no heading.
    headings = [cells for cells in above[-5:] if len(cells) < len(header) / 2]
    return {
        number: cells
        for number, cells in sorted(grid.rows.items())
        if number > top and not _repeats(cells, header) and cells not in headings
    }


def _header_row(grid: Grid, sheet: Sheet) -> int:
    """Optional columns break no tie, or a second table further down could hide the rows of the first."""
    required = _required(sheet)

    def score(cells: Row) -> float:
        keys = _keys(cells, sheet)
        return len(keys & required) + (len(keys) > 1) / 2

    return best_row(grid, score)


def _required(sheet: Sheet) -> set[str]:
    return {column.key for column in sheet.columns if not column.optional}


def _keys(cells: Row, sheet: Sheet) -> set[str]:
    keys = {column.key for cell in cells.values() if (column := sheet.column_titled(cell))}
    if sheet is TRAINS:
        further = {key_titled(cell) for cell in cells.values() if isinstance(cell, str)}
        keys |= {"number"} if "number_in" in further else set()
        # In a list of runs these are the times at its two ends, and that needs a mapping.
        keys |= (
            {"time", "direction"}
            if {"arrival_time", "departure_time"} <= further and "station" in keys
            else set()
        )
    return keys


def _repeats(cells: Row, header: Row) -> bool:
    return len(cells) > 1 and all(
        isinstance(cell, str) and bare(cell) == bare(str(header.get(column, ""))) != ""
        for column, cell in cells.items()
    )
