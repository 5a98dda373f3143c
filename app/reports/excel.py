"""The plan as an Excel workbook."""

import re
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from app.reports.options import Paper
from app.reports.plan_version import PageHeader, PlanVersion
from app.reports.sheets import Sheet, Value, sheets_of
from app.system.files import write_atomically

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_WIDEST = 70
_LONG_HEADING = 8
"""Characters. A longer one is wrapped."""


def write_excel(version: PlanVersion, path: Path, paper: Paper = Paper.A4) -> None:
    """Raises `WriteError`, and then leaves an older file as it was."""
    book = workbook_of(sheets_of(version), version.page_header, paper)
    if version.out_of_date:  # Open on the warning.
        book.move_sheet(book.sheetnames[-1], 1 - len(book.sheetnames))
    write_atomically(path, book.save)


def workbook_of(sheets: Iterable[Sheet], page_header: PageHeader, paper: Paper) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Manovra"
    book.properties.title = _clean(f"{page_header.port}. {page_header.stamp}")
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        _fill(page, sheet)
        _set_up_printing(page, page_header, paper)
    return book


def _fill(page: Worksheet, sheet: Sheet) -> None:
    left = Alignment(horizontal="left", vertical="top", wrap_text=True)
    right = Alignment(horizontal="right", vertical="top", indent=1)
    for column, heading in enumerate(sheet.headings, 1):
        values = [row[column - 1] for row in sheet.rows]
        top = put(page, 1, column, heading)
        top.font, top.fill = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor="E4E9EF")
        top.border, top.alignment = Border(bottom=Side("thin")), left
        for row, value in enumerate(values, 2):
            if value is not None:
                put(page, row, column, value).alignment = right if isinstance(value, int | float) else left
        # The heading shares its cell with the filter's button.
        width = max([_heading_width(heading) + 4, *(_width(value) + 2 for value in values)])
        letters = page.column_dimensions[get_column_letter(column)]
        letters.width = min(width, _WIDEST)
        letters.hidden = bool(values) and all(value is None for value in values)
    page.freeze_panes = "B2"
    page.auto_filter.ref = page.dimensions


def put(page: Worksheet, row: int, column: int, value: Value) -> Cell:
    cell = page.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(value, str):
        # Set outright, or `=1+1` would be a formula and `#N/A` an error. The format keeps it so when edited.
        cell.value, cell.data_type, cell.number_format = _clean(value), "s", "@"
    elif isinstance(value, datetime):
        cell.value, cell.number_format = value.replace(tzinfo=None), "yyyy-mm-dd hh:mm"
    elif value is not None:
        cell.value = round(value, 6)
        cell.number_format = "#,##0" if round(value, 6) == round(value) else "#,##0.0#"
    return cell


def _heading_width(heading: str) -> int:
    return max([min(len(heading), _LONG_HEADING), *map(len, heading.split())])


def _width(value: Value) -> int:
    if isinstance(value, int | float):
        return len(f"{value:,.1f}")
    return len("2026-03-02 22:00") + 1 if isinstance(value, datetime) else len(value or "")


def _set_up_printing(page: Worksheet, page_header: PageHeader, paper: Paper) -> None:
    page.page_setup.orientation = "landscape"
    page.page_setup.paperSize = page.PAPERSIZE_A4 if paper is Paper.A4 else page.PAPERSIZE_LETTER
    # Squeezed onto one page, the many columns of a large port could not be read.
    width = sum(letters.width for letters in page.column_dimensions.values() if not letters.hidden)
    page.page_setup.fitToWidth, page.page_setup.fitToHeight = 1 + int(width // 230), 0
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_margins = PageMargins(left=0.5, right=0.5, top=0.8, bottom=0.8, header=0.4, footer=0.4)
    page.print_title_rows, page.print_title_cols = "1:1", "A:A"
    page.print_options.gridLines = True
    header, footer = page.oddHeader, page.oddFooter
    assert header is not None and footer is not None
    # Excel reads & as a code there, and refuses a header of more than 255 characters.
    header.left.text = _clean(page_header.port)[:60].replace("&", "&&")
    header.center.text, header.right.text = page_header.warning or None, "&A"
    footer.left.text, footer.right.text = page_header.stamp, "&P / &N"


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)
