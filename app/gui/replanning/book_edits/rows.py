"""Finding and writing the workbook's rows by what they mean, whatever their titles and their order."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from app.workbook import Book, Cell, Table
from app.workbook.columns import Sheet
from app.workbook.layout.records import Record, read_records
from app.workbook.problems import ProblemLog
from solver.validation.spelling import fold

Values = Mapping[str, Cell | None]
"""By a column's title, or by car type."""


@dataclass(frozen=True)
class SheetRow:
    table: Table
    number: int
    record: Record

    def says(self, key: str, name: str | None) -> bool:
        return fold(self.record.get(key, "")) == fold(name or "")

    def written(self, book: Book, values: Values) -> Book:
        return _written(book, self.table, self.number, values)

    def removed(self, book: Book) -> Book:
        return book.with_rows_removed(self.table, [self.number])


def rows_of(book: Book, sheet: Sheet) -> list[SheetRow]:
    return [
        SheetRow(table, position[0], record)
        for table in book.tables_of(sheet)
        for record in read_records(table, book.car_types, ProblemLog())
        if (position := table.position(record.home))
    ]


def with_new_row(book: Book, sheet: Sheet, values: Values, like: SheetRow | None = None) -> Book:
    """After the others, or after `like`, whose own columns it then repeats."""
    book = book.with_sheet(sheet)
    table = book.tables_of(sheet)[-1]
    if like is None:
        return _written(book, table, table.last_row + 1, values)
    number, cells = like.number + 1, like.table.rows[like.number]
    book = book.with_rows_inserted(like.table, number)
    book = book.with_cells(like.table, {(number, column): cell for column, cell in cells.items()})
    return _written(book, like.table, number, values)


def _written(book: Book, table: Table, row: int, values: Values) -> Book:
    time = values.get("Time")
    if isinstance(time, datetime) and book.current(table).column_number("Date"):
        values = {**values, "Date": datetime.combine(time.date(), datetime.min.time()), "Time": time.time()}
    for title, value in values.items():
        if value is not None:
            book = book.with_column(table, title)
        if column := book.current(table).column_number(title):
            # Excel's times have no offset: the Time zone setting gives it.
            cell = value.replace(tzinfo=None) if isinstance(value, datetime) else value
            book = book.with_cell(table, row, column, cell)
    return book
