"""The sheets of a binary workbook (.xlsb). Calamine gives their values, but none of their formats."""

import io
import struct
import zipfile
from datetime import date, datetime
from typing import IO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from app.workbook.cells.moments import midnight
from app.workbook.grids import Grid, RowLimits
from app.workbook.limits import MOST_CELLS, check_size
from solver.text import tr

_DIMENSION = b"\x94\x01\x10"
"""The record with a sheet's first and last row and column, by its number and its length."""
_BLANKS_PER_CELL = 20


def read_xlsb(content: bytes, most_rows: RowLimits) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".bin"):
                with archive.open(name) as part:
                    # Calamine holds a sheet as a full rectangle, and ends the process if that is too large.
                    check_size("", 0, _area(part) // _BLANKS_PER_CELL, MOST_CELLS)
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        grids = [Grid(sheet.name, hidden=sheet.visible != SheetVisibleEnum.Visible) for sheet in sheets]
        for grid in grids:
            if most := most_rows(grid.title):
                _fill(grid, book, most)
    return grids


def _area(part: IO[bytes]) -> int:
    _, found, rest = part.read(1000).partition(_DIMENSION)
    top, bottom, left, right = struct.unpack_from("<4I", rest) if found else (0, 0, 0, 0)
    return int((bottom - top + 1) * (right - left + 1))


def _fill(grid: Grid, book: CalamineWorkbook, most_rows: int) -> None:
    for number, cells in enumerate(book.get_sheet_by_name(grid.title).to_python(skip_empty_area=False), 1):
        for column, value in enumerate(cells, 1):
            if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
                value = int(value)
            elif isinstance(value, date) and not isinstance(value, datetime):
                value = midnight(value)
            grid.put(number, column, value)
        check_size(grid.title, len(grid.rows), 0, most_rows)
    message = tr("In an .xlsb file, Manovra cannot see what is struck through, merged or in error.")
    grid.notes.append((message, tr("If the list has such cells, save it as .xlsx.")))
