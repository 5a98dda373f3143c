"""Writing an edited table into the text file that it came from. Other lines stay as they are."""

import csv
import io
import re

from app.workbook.cells.cell_text import as_text
from app.workbook.formats.csv_grid import Line, split_text
from app.workbook.grids import Cell
from app.workbook.row_shifts import moved
from app.workbook.saving.changes import Change
from app.workbook.saving.errors import UnsafeSaveError
from solver.text import tr


def patch_text(content: bytes, change: Change) -> bytes:
    file, table = split_text(content), change.table
    stored = list(file.lines())
    ending = next((end[0] for line in stored if (end := re.search(r"[\r\n]+$", line.text))), "\r\n")
    lines = {new: line for old, line in enumerate(stored, 1) if (new := moved(old, table.shifts))}
    width = len(lines[table.header_row].cells)
    blank = Line(file.separator * (width - 1) + ending, ("",) * width)
    for (row, column), value in change.cells.items():
        cells = list(lines.get(row, blank).cells)
        cells += [""] * (max(column, width) - len(cells))
        cells[column - 1] = _text(value, file.separator)
        text = io.StringIO()
        csv.writer(text, delimiter=file.separator).writerow(cells)
        lines[row] = Line(text.getvalue().removesuffix("\r\n") + ending, tuple(cells))
    texts = [lines.get(row, blank).text for row in range(1, max(lines) + 1)]
    ended = [text if text.endswith(("\r", "\n")) else text + ending for text in texts[:-1]]
    try:
        return "".join([file.preamble, *ended, texts[-1]]).encode(file.encoding)
    except UnicodeEncodeError as error:
        message = tr("Its encoding has no “{letter}”.")
        raise UnsafeSaveError(message.format(letter=error.object[error.start])) from None


def _text(value: Cell | None, separator: str) -> str:
    if isinstance(value, str) and re.match(r"\s*([=@]|[-+].*[^\d.,\s])", value):
        message = tr("A spreadsheet program would take “{text}” in a text file for a formula.")
        raise UnsafeSaveError(message.format(text=value))
    # Semicolons separate the cells where the comma is the decimal mark.
    return (
        as_text(value).replace(".", ",") if isinstance(value, float) and separator == ";" else as_text(value)
    )
