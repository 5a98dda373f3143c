"""A sheet laid out for editing: which cell of the book each position shows. No Qt here."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from app.gui.editing.cells import cell_text
from app.workbook import Book
from app.workbook.columns import Column, Sheet
from app.workbook.grids import DAY_ZERO, Cell
from app.workbook.problems import Spot

Position = tuple[int, int]
"""A row and a column on screen, from 0."""
_NOWHERE = Spot()


@dataclass(frozen=True)
class Heading:
    key: str
    title: str
    column: Column | None = None
    """None for what Manovra does not read."""


@dataclass(frozen=True)
class Field:
    cell: Cell | None
    column: Column | None
    spot: Spot = _NOWHERE
    """Where it is in the workbook, if anywhere yet."""
    editable: bool = True
    default: str = ""
    """What holds while it is blank."""
    day_zero: datetime = DAY_ZERO
    struck: bool = False

    @property
    def text(self) -> str:
        return cell_text(self.cell, self.column, self.day_zero)


class Form(ABC):
    book: Book
    sheet: Sheet
    headings: Sequence[Heading]
    row_count: int
    grows: bool
    """Whether rows can be added."""

    @abstractmethod
    def field(self, row: int, column: int) -> Field: ...

    @abstractmethod
    def row_title(self, row: int) -> str: ...

    @abstractmethod
    def position_of(self, spot: Spot) -> Position | None:
        """Row -1 is the column titles."""

    @abstractmethod
    def with_values(self, values: Mapping[Position, Cell | None]) -> Book: ...

    @abstractmethod
    def with_rows_removed(self, rows: Iterable[int]) -> Book: ...

    def column_keyed(self, key: str) -> int | None:
        return next((number for number, heading in enumerate(self.headings) if heading.key == key), None)

    def text_under(self, key: str, row: int) -> str:
        column = self.column_keyed(key)
        return "" if column is None else self.field(row, column).text
