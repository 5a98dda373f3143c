"""Writing edited tables into the workbook that they came from, and touching nothing else."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from xml.etree.ElementTree import Element

from openpyxl.utils.datetime import to_excel

from app.workbook.cells.cell_text import as_text, storable
from app.workbook.grids import Cell
from app.workbook.saving.changes import Change
from app.workbook.saving.errors import UnsafeSaveError
from app.workbook.saving.moving_rows import RowMove, part_of_array, stretch_table
from app.workbook.saving.package import add, child, every
from app.workbook.saving.recalculation import Address, Recalculation, State
from app.workbook.saving.references import LOST, Area, cell_name, copied, tokens
from app.workbook.saving.spreadsheet import Spreadsheet
from app.workbook.saving.worksheet import Stored, Worksheet
from solver.text import tr

_NEW_COLUMN_WIDTH = 12


def patch_workbook(
    content: bytes, changes: Sequence[Change], day_zero: datetime
) -> tuple[bytes, dict[Address, State]]:
    """The new content, and the cells whose formulas the changes bear on. Raises `UnsafeSaveError`."""
    book = Spreadsheet(content)
    sheets = [
        book.add_sheet(change.table.title) if change.is_new else book.sheet(change.table.title)
        for change in changes
    ]
    before = {cell: formula for _, cell, formula in _formulas(book)}
    edited: set[Address] = set()
    resized: set[Address] = set()
    for sheet, change in zip(sheets, changes, strict=True):
        assert sheet is not None
        for shift in change.table.shifts:
            RowMove(book, sheet, shift).make(change.table.header_row)
        change = _unmerge(sheet, change)
        _respect_protection(book, sheet, change)
        new_rows = _new_rows(sheet, change)
        _make_room(book, sheet, change, new_rows)
        _write_cells(book, sheet, change, day_zero)
        resized |= {(sheet.title.lower(), *cell) for cell in _calculate(book, sheet, change, new_rows)}
        sheet.settle()
        edited |= {(sheet.title.lower(), *cell) for cell in change.cells}
    for (title, row, column), cell, formula in _formulas(book):
        if formula.count(LOST) > before.setdefault(cell, formula).count(LOST):
            message = tr("The formula in {sheet} {cell} refers to a row that you removed.")
            raise UnsafeSaveError(message.format(sheet=title, cell=cell_name(row, column)))
        if formula != before[cell] and _has_range(formula):
            resized.add((title.lower(), row, column))
    # A whole column keeps its address when it loses a row.
    moved = [change.table for change in changes if change.table.shifts]
    resized |= {
        (title.lower(), row, column)
        for (title, row, column), _, formula in _formulas(book)
        if moved and any(not any(map(str.isdigit, token["area"] or "0")) for token in tokens(formula))
    }
    states = Recalculation(book, edited, resized, bool(moved)).update()
    return book.content(), {address: state for address, state in states.items() if state}


def _formulas(book: Spreadsheet) -> Iterator[tuple[Address, Element, str]]:
    for sheet in book.referring_sheets():
        for (row, column), formula in sheet.formulas().items():
            yield (sheet.title, row, column), sheet.cells[row][column], formula


def _has_range(formula: str) -> bool:
    return any(":" in (token["area"] or "") for token in tokens(formula))


def _respect_protection(book: Spreadsheet, sheet: Worksheet, change: Change) -> None:
    protection = child(sheet.root, "sheetProtection")
    if protection is not None and protection.get("sheet") in ("1", "true"):
        styles = (sheet.style_for(*cell, change.table.header_row) for cell in change.cells)
        if change.table.shifts or any(map(book.styles.is_locked, styles)):
            raise UnsafeSaveError(
                tr("The sheet {sheet} is protected against this change.").format(sheet=sheet.title)
            )


def _new_rows(sheet: Worksheet, change: Change) -> set[int]:
    """Those that are typed in, and held nothing before."""
    typed = {row for (row, _), value in change.cells.items() if value is not None}
    return {row for row in typed if not any(len(cell) for cell in sheet.cells.get(row, {}).values())}


def _calculate(
    book: Spreadsheet, sheet: Worksheet, change: Change, rows: set[int]
) -> Iterator[tuple[int, int]]:
    """Give the new rows of an Excel table its calculated columns, and tell which cells those are."""
    for table in book.excel_tables(sheet.title):
        area = Area.parse(table.attrib["ref"])
        for number, column in enumerate(every(table, "tableColumn"), area.left):
            formula = child(column, "calculatedColumnFormula")
            if formula is None or not formula.text or formula.get("array") in ("1", "true"):
                continue
            for row in sorted(rows):
                if row > area.top and area.holds(row, number) and change.cells.get((row, number)) is None:
                    sheet.put(
                        row, number, None, book.styles.suited(sheet.style_for(row, number, area.top), None)
                    )
                    add(sheet.cells[row][number], "f").text = copied(formula.text, row - area.top - 1)
                    yield row, number


def _make_room(book: Spreadsheet, sheet: Worksheet, change: Change, new_rows: set[int]) -> None:
    """Deal with what spans several cells: array formulas and Excel tables."""
    for formula in every(sheet.root, "f"):
        if formula.get("t") in ("array", "dataTable"):
            area = Area.parse(formula.attrib["ref"])
            if area[:2] != area[2:] and any(area.holds(*cell) for cell in change.cells):
                raise part_of_array(sheet, area)
    excel_tables = book.excel_tables(sheet.title)
    for table in excel_tables:
        area = Area.parse(table.attrib["ref"])
        if any(area.holds(*cell) and cell[0] == area.top for cell in change.cells):
            message = tr("A title of the Excel table {name} was changed, and formulas may use it.")
            raise UnsafeSaveError(message.format(name=table.get("displayName")))
        if len(excel_tables) == 1 and not int(table.get("totalsRowCount", 0)):
            # As in Excel, a row typed just below joins the table.
            # Excel calls a merged cell in a table damage.
            merged = [Area.parse(element.attrib["ref"]) for element in every(sheet.root, "mergeCell")]
            bottom = area.bottom
            while bottom + 1 in new_rows and not any(one.top <= bottom + 1 <= one.bottom for one in merged):
                bottom += 1
            stretch_table(table, bottom, area)


def _unmerge(sheet: Worksheet, change: Change) -> Change:
    """Part the merged cells that no longer hold one value. Each of their rows then needs its own."""
    merged, table, cells = child(sheet.root, "mergeCells"), change.table, dict(change.cells)
    if merged is None:
        return change
    for element in list(merged):
        if not _stays_merged(block := Area.parse(element.attrib["ref"]), change):
            merged.remove(element)
            cells |= {cell: table.cell(*cell) for cell in table.merged_into if block.holds(*cell)}
    merged.set("count", str(len(merged)))
    if not len(merged):
        sheet.root.remove(merged)
    return replace(change, cells=dict(sorted(cells.items())))


def _stays_merged(block: Area, change: Change) -> bool:
    table = change.table
    if block[:2] == block[2:] or any(block.holds(*cell) and cell != block[:2] for cell in change.cells):
        return False
    if block.top < table.header_row or table.cell(block.top, block.left) is None:
        return True
    below = (row for row, cells in table.rows.items() if cells and block.top < row <= block.bottom)
    return all((row, block.left) in table.merged_into and len(table.rows[row]) > 1 for row in below)


def _write_cells(book: Spreadsheet, sheet: Worksheet, change: Change, day_zero: datetime) -> None:
    table = change.table
    for (row, column), typed in change.cells.items():
        value = None if typed is None else storable(typed)
        is_title = row == table.header_row
        old = (
            book.styles.bold()
            if is_title and change.is_new
            else sheet.style_for(row, column, table.header_row)
        )
        style = book.styles.suited(old, value)
        sheet.put(row, column, _stored(value, day_zero), style)
        if value is not None and (is_title or (style != old and isinstance(value, date))):
            sheet.widen(column, max(len(as_text(value)) + 2, _NEW_COLUMN_WIDTH))


def _stored(value: Cell | None, day_zero: datetime) -> Stored | None:
    if isinstance(value, date | time | timedelta):
        return float(to_excel(value, day_zero))  # type: ignore[no-untyped-call]
    return value
