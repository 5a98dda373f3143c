"""The sheets of an .xls file, as Excel wrote them until 2003."""

import io
from datetime import datetime
from itertools import pairwise
from typing import Any

import xlrd

from app.workbook.formats.errors import locked
from app.workbook.formats.serials import shown
from app.workbook.grids import DAY_ZERO, Cell, ErrorCell, Grid, RowLimits, TextRun, colour_of, is_blank
from app.workbook.limits import MOST_XLS_BYTES, check_size, too_large

_DAY_ZERO_1904 = datetime(1904, 1, 1)


def read_xls(content: bytes, most_rows: RowLimits) -> list[Grid]:
    if len(content) > MOST_XLS_BYTES:
        raise too_large(MOST_XLS_BYTES)
    try:
        # xlrd would print its warnings among the plan.
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise locked() from None
        raise
    with book:
        day_zero = _DAY_ZERO_1904 if book.datemode else DAY_ZERO
        grids = [Grid(title, day_zero=day_zero) for title in book.sheet_names()]
        for grid in grids:
            if most := most_rows(grid.title):
                _fill(grid, book, book.sheet_by_name(grid.title), most)
    return grids


def _fill(grid: Grid, book: Any, sheet: Any, most_rows: int) -> None:
    used = [index for index in range(sheet.nrows) if any(value != "" for value in sheet.row_values(index))]
    check_size(grid.title, len(used), 0, most_rows)
    grid.hidden = bool(sheet.visibility)
    for index in used:
        for number, cell in enumerate(sheet.row(index), 1):
            if is_blank(cell.value):
                continue
            style = book.xf_list[cell.xf_index]
            colour = _colour(book, style)
            if changes := sheet.rich_text_runlist_map.get((index, number - 1)):
                starts, fonts = zip((0, style.font_index), *changes, strict=True)
                texts = (cell.value[start:end] for start, end in pairwise((*starts, None)))
                runs = [TextRun(text, _strikes(book, font)) for text, font in zip(texts, fonts, strict=True)]
                grid.put_text(index + 1, number, runs, colour)
            else:
                value = _value(book, cell, grid.day_zero)
                grid.put(index + 1, number, value, _strikes(book, style.font_index), colour)
    grid.hidden_rows = frozenset(index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden)
    for top, end, left, _ in sheet.merged_cells:
        grid.fill_down(left + 1, top + 1, end)


def _strikes(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _colour(book: Any, style: Any) -> str:
    text = book.font_list[style.font_index].colour_index if style.font_index < len(book.font_list) else None
    background = style.background.pattern_colour_index if style.background.fill_pattern else None
    return colour_of(*(bytes(book.colour_map.get(index) or ()).hex() for index in (text, background)))


def _value(book: Any, cell: Any, day_zero: datetime) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ErrorCell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return str(cell.value)
    form = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    return shown(cell.value, (form and form.format_str) or "", day_zero)
