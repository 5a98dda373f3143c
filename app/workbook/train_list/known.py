"""What reading a list needs to know of the port. It is taken from the cells, so it works despite errors."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from app.workbook.book import Book
from app.workbook.cells.moments import AmbiguousDate
from app.workbook.cells.values import reading
from app.workbook.columns import Sheet
from app.workbook.layout.records import read_settings
from app.workbook.problems import ProblemLog
from app.workbook.schema import CAR_TYPES, PLACES, SETTINGS
from app.workbook.tables import Table
from solver.network import PlaceKind


@dataclass(frozen=True)
class Known:
    car_lengths: Mapping[str, float | None]
    companies: Mapping[str, str]
    """By car type."""
    places: Mapping[str, PlaceKind | None]
    day: date | None
    """On which the plan starts."""
    tables: tuple[Table, ...] = field(default=(), compare=False, repr=False)
    """For their titles."""

    @classmethod
    def of(cls, book: Book, start: object = None) -> "Known":
        if not isinstance(start, datetime):
            start = read_settings(book.tables_of(SETTINGS), ProblemLog()).get("start")
        if isinstance(start, AmbiguousDate) and not start.ambiguous:
            start = start.read(True)
        types = list(_values(book, CAR_TYPES, 3))
        return cls(
            {name: length for name, _, length in types},
            {name: company or "" for name, company, _ in types},
            {values[0]: values[1] for values in _values(book, PLACES, 2)},
            start.date() if isinstance(start, datetime) else None,
            book.tables,
        )

    def places_of(self, kind: PlaceKind) -> list[str]:
        return [name for name, its_kind in self.places.items() if its_kind == kind]


def _values(book: Book, sheet: Sheet, count: int) -> Iterator[list[Any]]:
    """Of the first columns, in each row that has a name."""
    for table in book.tables_of(sheet):
        numbers = {table.column_number(c.title) or -n: c for n, c in enumerate(sheet.columns[:count])}
        rows = (
            [reading(cells.get(n), column) for n, column in numbers.items()] for cells in table.rows.values()
        )
        yield from (values for values in rows if values[0])
