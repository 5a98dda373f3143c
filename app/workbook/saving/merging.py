"""A book's tables as they go into one new workbook: from the top left, and with Settings merged."""

from dataclasses import replace

from app.workbook.book import Book
from app.workbook.cells.values import is_nothing, plain_cell
from app.workbook.columns import Column, Kind
from app.workbook.layout.joining import heading_row
from app.workbook.layout.times import with_plain_times
from app.workbook.layout.user_titles import language_of
from app.workbook.problems import ProblemLog
from app.workbook.schema import CAR_COUNT, SETTING_ROWS, SETTINGS, SHEETS
from app.workbook.tables import Table, title_text
from solver.validation.spelling import fold


def merged_tables(book: Book) -> list[Table]:
    merged = []
    for sheet in SHEETS:
        tables = [_typed(table, book) for table in book.tables_of(sheet)]
        for later in tables[1:]:
            tables[0] = _merged(tables[0], later)
        merged += [_packed(table) for table in tables[:1]]
    return merged


def column_at(table: Table, number: int, book: Book) -> Column | None:
    """What a column holds. None if it is the user's own."""
    title = title_text(table.header.get(number, ""))
    counts = table.sheet.counts_cars and fold(title) in map(fold, book.car_types)
    if number in table.header and table.is_outranked(number):
        return None
    return table.sheet.column_titled(title) or (CAR_COUNT if counts else None)


def setting_in(table: Table, row: int) -> Column | None:
    name = table.cell(row, table.column_number("Setting") or 0) if table.sheet is SETTINGS else None
    return SETTING_ROWS.column_titled(name)


def _typed(table: Table, book: Book) -> Table:
    """With numbers for the text of a text file, and dates for serials, which depend on their workbook."""
    table = with_plain_times(table, ProblemLog())
    columns = {number: column_at(table, number, book) for number in table.header}
    values = {}
    for row, cells in table.rows.items():
        for number, cell in cells.items():
            column = columns.get(number)
            if column and column.kind is Kind.ANY:
                column = setting_in(table, row)
            if column:
                values[row, number] = plain_cell(cell, column, table.day_zero)
    return replace(table.with_cells(values), struck=table.struck)


def _merged(earlier: Table, later: Table) -> Table:
    """Settings, with a later file's rows put over an earlier one's."""
    rows = {setting: row for row in earlier.rows if (setting := _key(earlier, row))}
    for row, cells in later.rows.items():
        target = rows.pop(_key(later, row), None)
        if target and is_nothing(cells.get(later.column_number("Value") or 0)):
            continue
        target = target or earlier.last_row + 1
        for number, cell in cells.items():
            title = title_text(later.header.get(number, ""))
            column = earlier.column_number(title) or earlier.last_column + 1
            earlier = earlier.with_cells({(earlier.header_row, column): title, (target, column): cell})
    return earlier


def _key(table: Table, row: int) -> str:
    setting = setting_in(table, row)
    return setting.key if setting else ""


def _packed(table: Table) -> Table:
    rows_at = {row: cells for row, cells in table.rows.items() if cells}
    if heading := heading_row(table):
        rows_at = {0: {min(table.header): heading}, **rows_at}
    filled, moved = list(rows_at.values()), {row: new for new, row in enumerate(rows_at, 2)}
    used = sorted({number for cells in (table.header, *filled) for number in cells})
    place = {number: new for new, number in enumerate(used, 1)}
    header, *rows = ({place[n]: cell for n, cell in cells.items()} for cells in (table.header, *filled))
    title = table.sheet.italian if language_of(header.values()) == "it" else table.sheet.name
    packed = Table(table.sheet, "", title, 1, header, dict(enumerate(rows, 2)))
    own = frozenset(place[number] for number in table.own_columns if number in place)
    struck = frozenset((moved[row], place[number]) for row, number in table.struck if row in moved)
    return replace(packed, day_zero=table.day_zero, own_columns=own, struck=struck)
