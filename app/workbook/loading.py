"""From files to a book: which file's sheet counts."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from app.workbook.book import Book
from app.workbook.formats.files import content_of, fingerprint, is_open_elsewhere
from app.workbook.grids import Grid
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.joining import joined
from app.workbook.layout.sheets import grids_in, tables_in
from app.workbook.layout.user_titles import language_of, retitled
from app.workbook.problems import ProblemLog, ReadError, Spot
from app.workbook.schema import SETTINGS, TRAINS, is_about
from app.workbook.tables import Table
from solver.text import tr


def load_book(paths: Iterable[str | PathLike[str]]) -> Book:
    """Never raises for a bad file: that is among the book's `problems`."""
    log = ProblemLog()
    # A file named twice counts where it is named last.
    files = tuple(dict.fromkeys(str(Path(path).absolute()) for path in reversed(list(paths))))[::-1]
    tables: list[Table] = []
    every: list[Table] = []
    fingerprints = {}
    about: list[str] = []
    for file in files:
        try:
            content = content_of(Path(file))
            grids = grids_in(content)
        except ReadError as error:
            log.error(Spot(file, error.sheet), error.message, error.remedy)
            continue
        if is_open_elsewhere(Path(file)):
            message = tr("The file is open in a spreadsheet program. It is read as it was last saved.")
            log.note(Spot(file), message, tr("Save it there for its latest changes to count."))
        fingerprints[file] = fingerprint(content)
        about += [line for grid in grids if is_about(grid.title) for line in _lines(grid)]
        found = tables_in(grids, file, log)
        every += found
        if len(days := [table for table in found if table.sheet is TRAINS]) > 1:
            found = [*(table for table in found if table.sheet is not TRAINS), joined(days, log)]
        for table in found:
            _add(table, tables, log)
    if parts := [table for table in tables if table.sheet in DIRECTION_SHEETS]:
        tables = [table for table in tables if table.sheet not in DIRECTION_SHEETS] + [joined(parts, log)]
    errors, notes = retitled(log.errors, every), retitled(log.notes, every)
    return Book(files, tuple(tables), errors, notes, tuple(dict.fromkeys(about)), fingerprints)


def _add(table: Table, tables: list[Table], log: ProblemLog) -> None:
    replaced = {table.sheet} - {SETTINGS}
    replaced |= (
        {TRAINS}
        if table.sheet in DIRECTION_SHEETS
        else set(DIRECTION_SHEETS)
        if table.sheet is TRAINS
        else set()
    )
    for earlier in [old for old in tables if old.sheet in replaced]:
        tables.remove(earlier)
        if earlier.rows:
            message = tr("This sheet takes the place of {sheet} in {file}.")
            is_italian = language_of(earlier.header.values()) == "it"
            title = earlier.title or (earlier.sheet.italian if is_italian else earlier.sheet.name)
            log.note(table.spot(), message.format(sheet=title, file=Path(earlier.file).name))
    tables.append(table)


def _lines(grid: Grid) -> list[str]:
    return [" ".join(map(str, cells.values())) for cells in grid.rows.values()]
