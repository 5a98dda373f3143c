"""The new content of one of the user's files, proven by reading it back."""

from collections.abc import Iterator, Mapping

from app.workbook.book import Book
from app.workbook.cells.cell_text import as_text, storable
from app.workbook.columns import Sheet
from app.workbook.formats.csv_grid import spaced, split_text
from app.workbook.formats.files import Format, format_of
from app.workbook.grids import Cell, is_blank, tidy
from app.workbook.layout.non_data_rows import is_remark
from app.workbook.layout.sheets import grids_in, tables_in
from app.workbook.problems import ProblemLog
from app.workbook.saving.changes import change_of
from app.workbook.saving.errors import UnsafeSaveError
from app.workbook.saving.in_text import patch_text
from app.workbook.saving.in_workbook import patch_workbook
from app.workbook.saving.merging import column_at
from app.workbook.saving.recalculation import Address, State
from app.workbook.schema import TRAINS
from app.workbook.tables import Table
from app.workbook.train_list.steps import further_columns
from solver.text import tr


def patched(book: Book, file: str, content: bytes) -> tuple[bytes, list[Table]]:
    """`content` with the book's edits, and the tables as they read from it. Raises `UnsafeSaveError`."""
    try:
        return _patched(book, file, content)
    except UnsafeSaveError:
        raise
    except Exception as error:  # Other programs write all manner of things. None is a reason to risk a file.
        raise UnsafeSaveError(tr("It holds something that Manovra cannot be sure to keep.")) from error


def _patched(book: Book, file: str, content: bytes) -> tuple[bytes, list[Table]]:
    _refuse_unwritable(book, file, content)
    own = [table for table in book.tables if table.file == file]
    tables = [table for table in own if not table.sources]
    content, again, formulas = with_edits(tables, file, content)
    for table in tables:
        _refuse_outdated(book, table, formulas)
        _compare(table, again.get(table.sheet), formulas)
    joined = {s.sheet.lower() for t in book.tables for s in t.sources.values() if s.file == file}
    if touched := next((title for title, _, _ in formulas if title in joined), None):
        raise UnsafeSaveError(
            tr("Formulas in the sheet {sheet} depend on your changes.").format(sheet=touched)
        )
    return content, [table if table.sources else again[table.sheet] for table in own]


def with_edits(
    tables: list[Table], file: str, content: bytes
) -> tuple[bytes, dict[Sheet, Table], Mapping[Address, State]]:
    """The new content, its tables, and the formulas that the edits bear on."""
    kind = format_of(content)
    grids = grids_in(content)
    stored = {table.sheet: table for table in tables_in(grids, file, ProblemLog())}
    filled = {grid.title for grid in grids if grid.rows}
    changes = [change_of(t, stored.get(t.sheet), t.title in filled) for t in tables if t.edited]
    changes = [change for change in changes if change.cells or change.table.shifts]
    formulas: Mapping[Address, State] = {}
    if changes and kind is Format.XLSX:
        content, formulas = patch_workbook(content, changes, grids[0].day_zero)
    elif any(change.is_new for change in changes):
        raise UnsafeSaveError(tr("A text file holds one sheet only."))
    elif changes:
        content = patch_text(content, changes[0])
    return (
        content,
        {table.sheet: table for table in tables_in(grids_in(content), file, ProblemLog())},
        formulas,
    )


def _refuse_unwritable(book: Book, file: str, content: bytes) -> None:
    kind = format_of(content)
    names = {
        Format.XLSB: "XLSB",
        Format.XML: "XML Spreadsheet 2003",
        Format.HTML: "HTML",
        Format.MAIL: "MIME",
        Format.XLS: "Excel 97–2003",
        Format.ODS: "OpenDocument",
        Format.STRICT_XLSX: "Strict Open XML",
    }
    if kind in names:
        raise UnsafeSaveError(
            tr("Manovra reads the {kind} format, but does not write it.").format(kind=names[kind])
        )
    if kind is Format.TEXT and spaced(split_text(content)):
        raise UnsafeSaveError(tr("Its cells are set apart only by spaces."))
    if any(table.file == file and table.edited and table.sources for table in book.tables):
        raise UnsafeSaveError(
            tr("The timetable was put together from sheets that are laid out in another way.")
        )


def outdated_cells(book: Book, table: Table, formulas: Mapping[Address, State]) -> Iterator[tuple[int, int]]:
    """Those that Manovra reads, and cannot work out."""
    further = further_columns(table, book.car_types) if formulas and table.sheet is TRAINS else ()
    read = [number for number in table.header if column_at(table, number, book) or number in further]
    for (title, row, column), state in formulas.items():
        if state is State.OUTDATED and title == table.title.lower() and column in read:
            filled = [cell for number in read if (cell := table.cell(row, number)) is not None]
            if filled and not is_remark(filled):
                yield row, column


def _refuse_outdated(book: Book, table: Table, formulas: Mapping[Address, State]) -> None:
    for cell in outdated_cells(book, table, formulas):
        message = tr(
            "The formula in {sheet} {cell} depends on your changes, "
            "and only a spreadsheet program can work it out."
        )
        raise UnsafeSaveError(message.format(sheet=table.title, cell=table.spot(*cell).cell))


def _compare(table: Table, again: Table | None, formulas: Mapping[Address, State]) -> None:
    wanted, found = table.cells(), again.cells() if again else {}
    for cell in sorted({*wanted, *found}):
        spot = table.spot(*cell)
        renewed = (table.title.lower(), spot.row, spot.column) in formulas
        if not renewed and _gist(wanted.get(cell)) != _gist(found.get(cell)):
            message = tr("{sheet} {cell} would not read back as you see it here.")
            raise UnsafeSaveError(message.format(sheet=table.title or table.sheet.name, cell=spot.cell))


def _gist(cell: Cell | None) -> str:
    """What must survive in any kind of file."""
    if cell is None or is_blank(cell):
        return ""
    return tidy(as_text(storable(cell))).replace(",", ".").removesuffix(" 00:00")
