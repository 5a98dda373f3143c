"""A book as one new workbook, with notes on its titles and drop-down lists in its cells."""

import io
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.packaging.custom import IntProperty
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from app.workbook.book import Book
from app.workbook.cells.cell_text import as_text, number_format, storable
from app.workbook.columns import Column, Kind
from app.workbook.formats.xlsx_text import escaped
from app.workbook.grids import FORMAT, FORMAT_PROPERTY, Cell, ErrorCell
from app.workbook.saving.merging import column_at, merged_tables, setting_in
from app.workbook.schema import ABOUT, CAR_COUNT, CAR_TYPES, TRAINS
from app.workbook.tables import Table
from solver.text import tr

_DARK, _PALE, _GREY = "1F3A5F", "DCE6F1", "A6A6A6"
_RULE = Border(bottom=Side("thin", color="D9D9D9"))
_SPARE_ROWS = 500
_SPARE_COLUMNS = 6
_TEXT = (Kind.NAME, Kind.NAMES, Kind.DAYS, Kind.TIMES_OF_DAY, Kind.ZONE)
_NUMBERS = (Kind.NUMBER, Kind.WHOLE_NUMBER)
_WIDEST = 60
_PAGE_WIDTH = 95


def workbook_of(book: Book) -> bytes:
    workbook: Any = Workbook()
    workbook.properties.creator = "Manovra"
    workbook.custom_doc_props.append(IntProperty(FORMAT_PROPERTY, FORMAT))
    tables = merged_tables(book)
    if book.about or not tables:
        _about(workbook.active, book.about)
    else:
        workbook.remove(workbook.active)
    for table in tables:
        sheet = workbook.create_sheet(table.title)
        _titles(sheet, table, book, tables)
        _rows(sheet, table, book)
        _page(sheet, table)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _about(sheet: Any, lines: Sequence[str]) -> None:
    sheet.title = ABOUT
    sheet.sheet_view.showGridLines = False
    sheet.column_dimensions["A"].width = _PAGE_WIDTH
    for row, line in enumerate(lines, 1):
        cell = _put(sheet, row, 1, line)
        cell.alignment = Alignment(wrap_text=True, vertical="center", indent=1)
        sheet.row_dimensions[row].height = 7 + 15 * (len(line) // (_PAGE_WIDTH - 5) + 1)
    sheet["A1"].font = Font(name="Calibri", size=16, bold=True, color=_DARK)
    sheet.row_dimensions[1].height = 36
    sheet.page_setup.orientation = "landscape"
    _fit_to_width(sheet)


def _put(sheet: Any, row: int, column: int, value: Cell) -> Any:
    value = storable(value)
    cell = sheet.cell(row, column, value.code if isinstance(value, ErrorCell) else value)
    if isinstance(value, str):
        cell.value = escaped(value)
        cell.data_type = "s"  # Or openpyxl would make a formula of =1+1.
    return cell


def _alignment(column: Column | None) -> Alignment:
    side = "right" if column and column.kind in _NUMBERS else "left"
    return Alignment(side, "center", wrap_text=column is not None and column.kind is Kind.NAMES, indent=1)


def _titles(sheet: Any, table: Table, book: Book, tables: Sequence[Table]) -> None:
    for number, title in table.header.items():
        column, letter = column_at(table, number, book), get_column_letter(number)
        cell = _put(sheet, 1, number, title)
        needed = column is not None and not column.optional
        cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF" if needed else _DARK)
        cell.fill = PatternFill("solid", fgColor=_DARK if needed else _PALE)
        whole = sheet.column_dimensions[letter]
        cell.alignment = whole.alignment = _alignment(column)
        whole.width = _width(table, number, column)
        if column is None:
            continue
        cell.comment = _note(column)
        if column.kind in _TEXT:
            whole.number_format = "@"  # So that 04410 keeps its zero, and 1-5 is no date.
        cells = f"{letter}2:{letter}{table.last_row + _SPARE_ROWS}"
        if column.choices:
            _offer(sheet, cells, _listed(column))
        elif names := _names_in(tables, column.names_from):
            _offer(sheet, cells, names)
    if table.sheet.counts_cars and (types := _names_in(tables, CAR_TYPES.name)):
        first, last = (get_column_letter(table.last_column + more) for more in (1, _SPARE_COLUMNS))
        _offer(sheet, f"{first}1:{last}1", types)
        if not book.car_types:
            note = tr("From here on, give each car type a column, with the type as its title.")
            sheet[f"{first}1"].comment = Comment(note, "Manovra", height=70, width=280)


def _width(table: Table, number: int, column: Column | None) -> float:
    cells = (table.header, *table.rows.values())
    longest = max(len(as_text(row.get(number))) for row in cells)
    least = 0
    if column and column is not CAR_COUNT:
        wide = column.names_from or column.kind in (Kind.MOMENT, Kind.ANY)
        least = 40 if column.kind is Kind.NAMES else 16 if wide else max(map(len, column.choices), default=7)
    return min(max(longest, least) + 4, _WIDEST)


def _note(column: Column) -> Comment:
    note = column.note()
    return Comment(note, "Manovra", height=max(70, 20 * (len(note) // 35 + 1)), width=280)


def _names_in(tables: Sequence[Table], sheet_name: str) -> str | None:
    for table in tables:
        if table.sheet.name == sheet_name and (number := table.column_number(table.sheet.columns[0].title)):
            letter = get_column_letter(number)
            return f"{quote_sheetname(table.title)}!${letter}$2:${letter}${table.last_row + _SPARE_ROWS}"
    return None


def _listed(column: Column) -> str:
    return '"{}"'.format(",".join(column.choices))


def _offer(sheet: Any, cells: str, choices: str) -> None:
    # The list refuses nothing: Yard, an area or an Italian word may be right too.
    offer = DataValidation(type="list", formula1=choices, allow_blank=True, showErrorMessage=False)
    offer.add(cells)
    sheet.add_data_validation(offer)


def _rows(sheet: Any, table: Table, book: Book) -> None:
    for number in range(1, table.last_column + 1):
        column = column_at(table, number, book)
        alignment = _alignment(column)
        for row, cells in table.rows.items():
            value = cells.get(number)
            cell = sheet.cell(row, number) if value is None else _put(sheet, row, number, value)
            cell.alignment, cell.border = alignment, _RULE
            if (row, number) in table.struck:
                cell.font = Font(name="Calibri", size=11, strike=True)
            if pattern := number_format(value):
                cell.number_format = pattern
            elif column and column.kind in _TEXT:
                cell.number_format = "@"
            if alignment.wrap_text and len(as_text(value)) > _WIDEST - 4:
                sheet.row_dimensions[row].height = 15 * (len(as_text(value)) // (_WIDEST - 10) + 1)
            if column and column.key == "name" and (setting := setting_in(table, row)):
                cell.comment = _note(setting)
                if setting.choices and (values := table.column_number("Value")):
                    _offer(sheet, f"{get_column_letter(values)}{row}", _listed(setting))


def _page(sheet: Any, table: Table) -> None:
    sheet.row_dimensions[1].height = 22
    sheet.freeze_panes = "B2" if table.sheet is TRAINS else "A2"
    sheet.sheet_properties.tabColor = _GREY if table.sheet.optional else _DARK
    sheet.print_title_rows = "1:1"
    sheet.oddHeader.left.text = "&A"
    sheet.oddFooter.right.text = "&P / &N"
    _fit_to_width(sheet)
    if table.last_column > 4:
        sheet.page_setup.orientation = "landscape"


def _fit_to_width(sheet: Any) -> None:
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToHeight = 0
