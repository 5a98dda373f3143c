"""How much input Manovra takes. Each limit is far above real use, and is checked before the work is done."""

from app.workbook.problems import ReadError
from solver.text import tr

MOST_BYTES = 50_000_000
MOST_XLS_BYTES = 10_000_000
"""A sheet of an .xls file cannot be counted without loading it."""
MOST_UNPACKED_BYTES = 400_000_000
MOST_TEXT_BYTES = 50_000_000
"""Of the texts and the styles of a workbook, which are loaded whole."""
MOST_CELLS = 1_000_000
"""Filled ones, in a sheet."""
MOST_TRAINS = 20_000
"""The rows of a timetable, and also the runs that they make in one plan."""
MOST_NETWORK_ROWS = 2_000
"""The tracks, and likewise the places, the links, the areas and the car types."""
MOST_IMPORTED_ROWS = 50_000
"""Of a company's list, most of whose trains may run elsewhere."""
_HEADINGS = 20
"""Room for the rows above a table that is at its limit."""


def too_large(most_bytes: int) -> ReadError:
    message = tr("The file is too large to be a timetable: it holds over {size} MB.")
    return ReadError(message.format(size=most_bytes // 1_000_000), _copy_less())


def check_size(title: str, rows: int, cells: int, most_rows: int) -> None:
    """Raises `ReadError` if a sheet has too many filled rows or cells."""
    if rows > most_rows + _HEADINGS:
        message = tr("There are more than {most} rows.").format(most=most_rows)
    elif cells > MOST_CELLS:
        message = tr("There are more than {most} cells.").format(most=MOST_CELLS)
    else:
        return
    raise ReadError(message, _copy_less(), sheet=title)


def _copy_less() -> str:
    return tr("Copy the sheets and rows that the plan needs into a new workbook.")
