"""Workbooks: files -> grids of cells -> tables -> typed records -> scenario, and tables back to files.

`load_book` does the slow half of reading, as far as tables. `read_book` does the rest from memory, so an
editor can change a `Book`, read it again at each keystroke, and in the end hand it to `save_book`.
"""

from app.workbook.blank import blank_book
from app.workbook.book import Book
from app.workbook.book_json import BookFileError, book_from_json, book_to_json
from app.workbook.cells.moments import parse_moment
from app.workbook.grids import Cell, ErrorCell
from app.workbook.loading import load_book
from app.workbook.problems import InputError, Problem
from app.workbook.reading import Reading, read_book, read_workbooks
from app.workbook.saving import SaveError, changed_on_disk, save_book, save_book_as, with_results
from app.workbook.tables import Table

__all__ = [
    "Book",
    "BookFileError",
    "Cell",
    "ErrorCell",
    "InputError",
    "Problem",
    "Reading",
    "SaveError",
    "Table",
    "blank_book",
    "book_from_json",
    "book_to_json",
    "changed_on_disk",
    "load_book",
    "parse_moment",
    "read_book",
    "read_workbooks",
    "save_book",
    "save_book_as",
    "with_results",
]
