"""The results of formulas after an edit, worked out by saving the workbook in memory."""

from dataclasses import replace
from pathlib import Path

from app.workbook.book import Book
from app.workbook.formats.files import Format, content_of, fingerprint, format_of
from app.workbook.grids import OUTDATED, Cell
from app.workbook.saving.in_place import outdated_cells, with_edits
from app.workbook.saving.recalculation import State
from app.workbook.tables import Table

_Results = dict[tuple[int, int], Cell | None]


def with_new_results(before: Book, book: Book, file: str) -> Book:
    tables = [table for table in book.tables if table.file == file and not table.sources]
    try:
        results = _worked_out(book, file, tables)
    except Exception:  # Whatever keeps the file from being saved in place, the edit itself must stand.
        results = [_in_edited_rows(before, table) for table in tables]
    new = {id(table): _with(table, cells) for table, cells in zip(tables, results, strict=True) if cells}
    return replace(book, tables=tuple(new.get(id(table), table) for table in book.tables))


def _worked_out(book: Book, file: str, tables: list[Table]) -> list[_Results]:
    content = content_of(Path(file))
    if fingerprint(content) != book.fingerprints.get(file) or format_of(content) is not Format.XLSX:
        raise ValueError(file)
    _, saved, states = with_edits(tables, file, content)
    found: list[_Results] = []
    for table in tables:
        again, title = saved[table.sheet], table.title.lower()
        known = (
            cell
            for cell in table.formulas | again.formulas
            if states.get((title, *cell)) is not State.OUTDATED
        )
        found.append({cell: again.cell(*cell) for cell in known if cell[0] in table.rows})
        found[-1] |= dict.fromkeys(outdated_cells(book, table, states), OUTDATED)
    return found


def _in_edited_rows(before: Book, table: Table) -> _Results:
    """Without the formulas themselves, the best guess is that each depends on its own row."""
    old = next(
        (each for each in before.tables if (each.file, each.sheet) == (table.file, table.sheet)), table
    )
    edited = (
        {row for row, cells in table.rows.items() if cells != old.rows.get(row)}
        if old.shifts == table.shifts
        else set()
    )
    # Typing over one formula must not put the others of its row in doubt.
    edited -= {row for row, _ in old.formulas - table.formulas}
    return {cell: OUTDATED for cell in table.formulas if cell[0] in edited}


def _with(table: Table, results: _Results) -> Table:
    rows = table.with_cells(results).rows
    return replace(table, rows=rows, formulas=table.formulas.union(results))
