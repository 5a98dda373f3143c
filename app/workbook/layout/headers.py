"""Finding the table in a grid: its row of titles, and the rows below that are its own."""

from collections.abc import Callable, Mapping
from itertools import islice

from app.workbook.columns import Sheet, bare
from app.workbook.grids import Cell, Grid
from app.workbook.problems import ReadError
from app.workbook.tables import Table, blank_table
from solver.text import tr

MOST_ROWS_ABOVE_HEADER = 200

Row = Mapping[int, Cell]


def find_table(grid: Grid, sheet: Sheet, file: str) -> Table:
    """Raises `ReadError` if the grid has cells but no header."""
    if not grid.rows:
        return blank_table(sheet, file, grid.title)
    top = _header_row(grid, sheet)
    if len(_keys(grid.rows[top], sheet)) < min(2, len(sheet.columns) - 1):
        titles_wanted = ", ".join(column.title for column in sheet.columns if not column.optional)
        raise ReadError(
            tr("The sheet has no row of column titles."),
            tr("Put these above the table: {titles}.").format(titles=titles_wanted),
        )
    rows = rows_below(grid, top)
    return Table(
        sheet, file, grid.title, top, grid.rows[top], rows, grid.merged_into, grid.hidden_rows, grid.day_zero
    )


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
    return {column.key for cell in cells.values() if (column := sheet.column_titled(cell))}


def _repeats(cells: Row, header: Row) -> bool:
    return len(cells) > 1 and all(
        isinstance(cell, str) and bare(cell) == bare(str(header.get(column, ""))) != ""
        for column, cell in cells.items()
    )
