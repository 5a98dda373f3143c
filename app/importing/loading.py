"""An imported timetable in a book: in place of its own, or written over it."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from app.importing.applying import Imported, apply_mapping
from app.importing.mapping_file import load_mapping
from app.importing.source_table import read_source_tables, source_table_for
from app.workbook import Book, Cell, InputError, load_book
from app.workbook.schema import TRAINS
from app.workbook.tables import Table, title_text
from solver.text import tr


def load_mapped(paths: Sequence[str | PathLike[str]], mapping_file: str | PathLike[str] | None) -> Book:
    """As `load_book`, but with a mapping the last file is read through it, and is the timetable."""
    if mapping_file is None or not paths:
        return load_book(paths)
    book = load_book(paths[:-1])
    try:
        mapping, sources = load_mapping(Path(mapping_file)), read_source_tables(Path(paths[-1]))
        source = source_table_for(mapping, sources)
        imported = apply_mapping(mapping, source, book)
    except InputError as error:
        return replace(book, problems=book.problems + error.problems)
    count = len(imported.table.rows)
    message = tr("Rows imported: {count}. Left out, as they are not at the port: {left_out}.")
    message = message.format(count=count, left_out=imported.left_out)
    if book.tables and not count:
        problem = source.spot().problem(message, tr("Check the station names in the mapping."))
        return replace(book, problems=(*book.problems, problem))
    book = with_timetable(book, imported)
    return replace(book, notes=(*book.notes, source.spot().problem(message, "")))


def with_timetable(book: Book, imported: Imported) -> Book:
    """For reading only. Its errors name the cells of the company's file."""
    tables = (*(table for table in book.tables if table.sheet is not TRAINS), imported.table)
    files = tuple(dict.fromkeys((*book.files, imported.table.file)))
    return replace(book, files=files, tables=tables, notes=book.notes + imported.notes)


def written_into(book: Book, timetable: Table) -> Book:
    """With the rows of `timetable` in place of the book's own, as an edit that can be undone or saved."""
    book = book.with_sheet(TRAINS)
    (own,) = book.tables_of(TRAINS)
    if own.sources:  # Its rows are no longer those of the sheets that it was joined from.
        book = book.with_rows_removed(own, own.rows)
    for title in timetable.header.values():
        book = book.with_column(own, title_text(title))
    own = book.current(own)
    places = {number: own.column_number(title_text(title)) or 0 for number, title in timetable.header.items()}
    # Cleared, not removed, so that the sheet keeps its formats and whatever refers to it.
    cells: dict[tuple[int, int], Cell | None] = {(row, n): None for row in own.rows for n in own.rows[row]}
    for row, filled in enumerate(timetable.rows.values(), own.header_row + 1):
        cells |= {(row, places[number]): cell for number, cell in filled.items()}
    book = book.with_cells(own, cells)
    spare = [row for row, filled in book.current(own).rows.items() if not filled]
    return book if not spare else _without(book, own, spare)


def _without(book: Book, table: Table, empty_rows: Sequence[int]) -> Book:
    """They stay in the file, but the editor need not show them."""
    table, gone = book.current(table), set(empty_rows)
    kept = replace(table, rows={row: cells for row, cells in table.rows.items() if row not in gone})
    return replace(book, tables=tuple(kept if other is table else other for other in book.tables))
