"""A table of cells under their titles, and the edits that can be made to it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from app.workbook.columns import Sheet
from app.workbook.grids import DAY_ZERO, Cell, is_blank, tidy
from app.workbook.problems import Spot
from app.workbook.row_shifts import LAST_COLUMN, LAST_ROW, RowShift, moved
from solver.validation.spelling import fold


class Titles(NamedTuple):
    """How a sheet of a user's file titles itself and our columns."""

    ours: str
    """Our name for the sheet."""
    file: str
    sheet: str
    columns: tuple[tuple[str, int, str], ...]
    """The key, number and title of each. A setting has the number 0."""

    @property
    def words(self) -> list[str]:
        return [self.sheet, *(title for *_, title in self.columns)]


@dataclass(frozen=True)
class Table:
    """Cells as they were typed. Rows and columns keep their numbers in the sheet."""

    sheet: Sheet
    file: str
    title: str
    """The sheet's name in the file."""
    header_row: int = 0
    header: Mapping[int, Cell] = field(default_factory=dict)
    rows: Mapping[int, Mapping[int, Cell]] = field(default_factory=dict)
    merged_into: Mapping[tuple[int, int], int] = field(default_factory=dict)
    hidden_rows: frozenset[int] = frozenset()
    day_zero: datetime = DAY_ZERO
    shifts: tuple[RowShift, ...] = ()
    """The rows inserted and removed since the file was read, which saving repeats in the file."""
    edited: bool = False
    sources: Mapping[tuple[int, int], Spot] = field(default_factory=dict)
    """Of a table that was put together from others: where each cell lies. Column 0 is for the row's rest."""
    source_titles: tuple[Titles, ...] = ()
    """The titles of those others, since its own header has ours."""
    own_columns: frozenset[int] = frozenset()
    """Those that bear one of the sheet's titles, but held something else when the file was read."""
    struck: frozenset[tuple[int, int]] = frozenset()
    """The cells of a timetable that are struck through."""
    formulas: frozenset[tuple[int, int]] = frozenset()
    """The cells that hold a formula's result, and have not been typed over."""
    heading: tuple[str, int, int] | None = None
    """What names a timetable's days, with its row and column above the titles, or 0 for the sheet's name."""

    def spot(self, row: int = 0, column: int = 0) -> Spot:
        if source := self.sources.get((row, column)) or self.sources.get((row, 0)):
            return source
        return Spot(self.file, self.title, self.merged_into.get((row, column), row), column)

    def position(self, spot: Spot) -> tuple[int, int] | None:
        """The row and column that `spot` means, if it lies in this table."""
        if (spot.file, spot.sheet) == (self.file, self.title) and spot not in self._cell_at:
            return spot.row, spot.column
        return self._cell_at.get(spot)

    @cached_property
    def _cell_at(self) -> Mapping[Spot, tuple[int, int]]:
        return {
            source: cell for cell, source in sorted(self.sources.items(), key=lambda s: (-s[0][0], s[0][1]))
        }

    def cell(self, row: int, column: int) -> Cell | None:
        return (self.header if row == self.header_row else self.rows.get(row, {})).get(column)

    def cells(self) -> dict[tuple[int, int], Cell]:
        rows = {self.header_row: self.header, **self.rows}
        return {(row, column): cell for row, cells in rows.items() for column, cell in cells.items()}

    @property
    def last_row(self) -> int:
        return max(self.rows, default=self.header_row)

    @property
    def last_column(self) -> int:
        return max((number for cells in (self.header, *self.rows.values()) for number in cells), default=0)

    def column_number(self, title: str) -> int | None:
        """Where the column of this title is, under whichever of its names. A car type is a title too."""
        wanted = self.sheet.column_titled(title)
        for number, cell in self.header.items():
            same = self.sheet.column_titled(cell) is wanted and (
                wanted or fold(title_text(cell)) == fold(title)
            )
            if same and not self.is_outranked(number):
                return number
        return None

    def is_outranked(self, number: int) -> bool:
        """Whether the column is the user's own, or has a loose name (Arrival) beside the proper one."""
        if number in self.own_columns:
            return True
        sheet, title = self.sheet, self.header[number]
        return sheet.is_loose_title(title) and any(
            sheet.column_titled(other) is sheet.column_titled(title) and not sheet.is_loose_title(other)
            for other in self.header.values()
        )

    def with_cell(self, row: int, column: int, value: Cell | None) -> "Table":
        return self.with_cells({(row, column): value})

    def with_cells(self, values: Mapping[tuple[int, int], Cell | None]) -> "Table":
        """A copy with these cells changed; new rows and columns are added as needed."""
        rows = {self.header_row: self.header, **self.rows}
        for (row, column), value in values.items():
            if not (self.header_row <= row <= LAST_ROW and 1 <= column <= LAST_COLUMN):
                raise IndexError(f"row {row}, column {column} lies outside the table")
            cells = {number: cell for number, cell in rows.get(row, {}).items() if number != column}
            if value is not None and not is_blank(value):
                cells[column] = value
            rows[row] = dict(sorted(cells.items()))
        # An edit changes one row only, so it parts the merged cell that it falls in.
        parted = {(self.merged_into.get(cell, cell[0]), cell[1]) for cell in values}
        merged = {cell: top for cell, top in self.merged_into.items() if (top, cell[1]) not in parted}
        header = rows.pop(self.header_row)
        typed = replace(
            self, struck=self.struck.difference(values), formulas=self.formulas.difference(values)
        )
        return replace(typed, header=header, rows=dict(sorted(rows.items())), merged_into=merged, edited=True)

    def shifted(self, shifts: Sequence[RowShift]) -> "Table":
        """A copy with rows inserted or removed. An inserted row is there, with no cells."""
        table = self
        for shift in shifts:
            if shift.row <= self.header_row:
                raise IndexError(f"row {shift.row} lies outside the table")
            table = table._shifted(shift)
        return table

    def _shifted(self, shift: RowShift) -> "Table":
        rows = {new: cells for row, cells in self.rows.items() if (new := moved(row, [shift]))}
        rows |= {row: {} for row in range(shift.row, shift.row + shift.by)}
        # So does a shift that falls in it.
        end = shift.row - min(shift.by, 0)
        parted = {(top, c) for (row, c), top in self.merged_into.items() if top < end and shift.row <= row}
        merged = {
            (row + shift.by * (row >= end), column): top + shift.by * (top >= end)
            for (row, column), top in self.merged_into.items()
            if (top, column) not in parted
        }
        return replace(
            self,
            rows=dict(sorted(rows.items())),
            merged_into=merged,
            hidden_rows=frozenset(new for row in self.hidden_rows if (new := moved(row, [shift]))),
            sources={(new, c): s for (row, c), s in self.sources.items() if (new := moved(row, [shift]))},
            struck=frozenset((new, c) for row, c in self.struck if (new := moved(row, [shift]))),
            formulas=frozenset((new, c) for row, c in self.formulas if (new := moved(row, [shift]))),
            shifts=(*self.shifts, shift),
            edited=True,
        )


def blank_table(
    sheet: Sheet, file: str, title: str, car_types: Sequence[str] = (), italian: bool = False
) -> Table:
    titles = [column.italian if italian else column.title for column in sheet.columns]
    titles += list(car_types if sheet.counts_cars else ())
    return Table(sheet, file, title, 1, dict(enumerate(titles, 1)))


def title_text(cell: Cell) -> str:
    return tidy(f"{cell:g}" if isinstance(cell, float) else str(cell))
