"""Which files to read when some are opened: a timetable alone joins the network that is open."""

from collections.abc import Sequence
from pathlib import Path

from app.work.saved_work import SUFFIX
from app.workbook import Book, load_book
from app.workbook.columns import Sheet
from app.workbook.examples import is_example
from app.workbook.schema import SHEETS
from solver.text import tr

BOOK_SUFFIXES = (
    ".xlsx",
    ".xlsm",
    ".xlsb",
    ".xls",
    ".ods",
    ".csv",
    ".txt",
    ".tsv",
    ".xml",
    ".htm",
    ".html",
    ".eml",
)
SUFFIXES = (*BOOK_SUFFIXES, SUFFIX)
_NEEDED = frozenset(sheet for sheet in SHEETS if not sheet.optional)


def load_beside(open_book: Book, paths: Sequence[Path]) -> tuple[Book, tuple[str, ...]]:
    """The book of `paths` and of those open files that have a sheet they lack; and a remark on the latter."""
    book = load_book(paths)
    lacking = _NEEDED - _sheets(book) if book.tables else frozenset()
    kept = [
        file
        for file in open_book.files
        if file not in book.files and not is_example(file) and lacking & _sheets(open_book, file)
    ]
    if not kept:
        return book, ()
    book = load_book([*kept, *paths])
    # Yesterday's standing cars and closures may come along with the network, so each sheet is named.
    text = tr("{file} stays open for these sheets: {sheets}.")
    titles = {
        file: [table.title or table.sheet.name for table in book.tables if table.file == file]
        for file in kept
    }
    return book, tuple(text.format(file=Path(file).name, sheets=", ".join(titles[file])) for file in kept)


def _sheets(book: Book, file: str | None = None) -> set[Sheet]:
    return {table.sheet for table in book.tables if file in (None, table.file)}
