"""Notes on how a table's rows look: struck through in part or as a whole, or in a colour of their own."""

from collections import Counter

from app.workbook.grids import Grid
from app.workbook.layout.headers import is_timetable
from app.workbook.problems import ProblemLog
from app.workbook.tables import Table
from solver.text import tr

_FEW = 0.2
"""The largest share of the rows that still stand out. Stripes colour half of them."""


def note_looks(grid: Grid, table: Table, log: ProblemLog) -> None:
    for (row, column), text in grid.struck_text.items():
        if row in table.rows:
            log.note(
                table.spot(row, column), tr("“{text}” is struck through, and is not read.").format(text=text)
            )
    if is_timetable(table.sheet):
        _note_colours(grid, table, log)
        return
    for row, cells in table.rows.items():
        if (row, min(cells)) in grid.struck:
            message = tr("This row is struck through, but it is read like the others.")
            log.note(table.spot(row, min(cells)), message, tr("Delete it if it should not count."))


def _note_colours(grid: Grid, table: Table, log: ProblemLog) -> None:
    # Headings and totals have few cells, and a struck row has a note already.
    rows = [n for n, cells in table.rows.items() if len(cells) > 2 and (n, min(cells)) not in grid.struck]
    counts = Counter(colour for row in rows for colour in grid.colours.get(row, ()))
    for row in rows if len(rows) > 1 else ():
        if any(counts[colour] <= max(1, _FEW * len(rows)) for colour in grid.colours.get(row, ())):
            message = tr("This row has a colour of its own, but it is read like the others.")
            remedy = tr(
                "If the colour means that the train does not run, set its [Trains.Status] to cancelled."
            )
            log.note(table.spot(row, min(table.rows[row])), message, remedy)
