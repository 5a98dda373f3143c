"""A sheet with a row for each thing: every sheet but Settings."""

import math
from collections.abc import Iterable, Mapping, Sequence

from app.gui.editing.cells import schema_word
from app.gui.editing.form import Field, Form, Heading, Position
from app.workbook import Book
from app.workbook.columns import Column, Kind, Sheet
from app.workbook.grids import Cell
from app.workbook.problems import Spot
from app.workbook.row_shifts import LAST_ROW
from app.workbook.schema import CAR_COUNT, TRAINS
from app.workbook.tables import title_text
from app.workbook.train_list.steps import further_columns
from solver.text import tr

_OF_A_LIST = Column(
    "", "", Kind.ANY, lambda: tr("Manovra reads this column as part of the timetable."), optional=True
)


class TableForm(Form):
    """The columns are the user's own, in their order, then those that the sheet could have.

    One blank row follows the last. A missing sheet or column is added to the book when first filled in.
    """

    grows = True

    def __init__(self, book: Book, sheet: Sheet, order: Sequence[Heading] = ()) -> None:
        """With the headings in `order`, if they are the same ones: filling one in must not move it."""
        self.book, self.sheet = book, sheet
        self._complete = book.with_sheet(sheet)
        self.table = self._complete.tables_of(sheet)[-1]
        self.row_count = min(self.table.last_row + 1, LAST_ROW) - self.table.header_row
        self._titles: dict[str, str] = {}
        self._numbers: dict[str, int | None] = {}
        found = self._find_headings()
        same = {heading.key for heading in order} == {heading.key for heading in found}
        places = {heading.key: number for number, heading in enumerate(order if same else found)}
        self.headings = sorted(found, key=lambda heading: places[heading.key])

    def field(self, row: int, column: int) -> Field:
        heading = self.headings[column]
        if (number := self._numbers[heading.key]) is None:
            return Field(None, heading.column)
        in_sheet = self._in_sheet(row)
        cell, spot = self.table.cell(in_sheet, number), self.table.spot(in_sheet, number)
        return Field(
            cell,
            heading.column,
            spot,
            day_zero=self.table.day_zero,
            struck=(in_sheet, number) in self.table.struck,
        )

    def row_title(self, row: int) -> str:
        return str(self._in_sheet(row)) if self._in_sheet(row) <= self.table.last_row else "+"

    def position_of(self, spot: Spot) -> Position | None:
        cell = self.table.position(spot)
        if cell is None or not -1 <= (row := cell[0] - self.table.header_row - 1) < self.row_count:
            return None
        columns = (n for n, heading in enumerate(self.headings) if self._numbers[heading.key] == cell[1])
        return row, next(columns, 0)

    def with_values(self, values: Mapping[Position, Cell | None]) -> Book:
        book = self._complete
        cells: dict[Position, Cell | None] = {}
        for (row, column), value in values.items():
            field, key = self.field(row, column), self.headings[column].key
            if field.struck and key == "number":  # The train runs after all.
                cells |= {
                    at: self.table.cell(*at) for at in self.table.struck if at[0] == self._in_sheet(row)
                }
            if (value != field.cell or field.struck) and self._in_sheet(row) <= LAST_ROW:
                if (number := self._numbers[key]) is None:
                    book = book.with_column(self.table, self._titles[key])
                    number = book.current(self.table).column_number(self._titles[key])
                    assert number is not None
                cells[self._in_sheet(row), number] = value
        return book.with_cells(self.table, cells) if cells else self.book

    def with_rows_inserted(self, row: int, count: int) -> Book:
        return self._complete.with_rows_inserted(self.table, self._in_sheet(row), count)

    def with_rows_removed(self, rows: Iterable[int]) -> Book:
        numbers = [number for number in map(self._in_sheet, rows) if number <= self.table.last_row]
        return self._complete.with_rows_removed(self.table, numbers) if numbers else self.book

    def _in_sheet(self, row: int) -> int:
        return self.table.header_row + 1 + row

    def _find_headings(self) -> list[Heading]:
        known = {c.title: Heading(c.key, schema_word(c.title), c) for c in self.sheet.columns}
        for name in self.book.car_types if self.sheet.counts_cars else ():
            known.setdefault(name, Heading(f"cars {name}", name, CAR_COUNT))
        for title, heading in known.items():
            self._titles[heading.key], self._numbers[heading.key] = title, self.table.column_number(title)
        headings = list(known.values())
        taken = set(self._numbers.values())
        read = further_columns(self.table, self.book.car_types) if self.sheet is TRAINS else ()
        for number, cell in self.table.header.items():
            if number not in taken:
                extra = next((c for c in self.sheet.extras if c is self.sheet.column_titled(cell)), None)
                extra = None if self.table.is_outranked(number) else extra
                headings.append(
                    Heading(f"own {number}", title_text(cell), _OF_A_LIST if number in read else extra)
                )
                self._numbers[f"own {number}"] = number
        places: dict[str, float] = {key: number or math.inf for key, number in self._numbers.items()}
        cars = [heading.key for heading in headings if heading.column is CAR_COUNT]
        if self.sheet is TRAINS and not any(self._numbers[key] for key in cars):
            # Every train needs its cars, which a new port would have out of sight.
            places |= dict.fromkeys(cars, places["station"] + 0.5)
        return sorted(headings, key=lambda heading: places[heading.key])
