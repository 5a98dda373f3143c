"""The Log sheet as plain rows, which can be compared, kept apart from their workbook, and put back."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import takewhile
from operator import eq

from app.workbook import Book, Cell, Table
from app.workbook.cells.cell_text import as_text, storable
from app.workbook.cells.values import is_nothing, plain_cell, reading
from app.workbook.columns import Column
from app.workbook.grids import DAY_ZERO, tidy
from app.workbook.layout.times import with_plain_times
from app.workbook.limits import MOST_TRAINS
from app.workbook.problems import ProblemLog
from app.workbook.schema import CAR_COUNT, LOG
from solver.clock import Clock
from solver.log import Event, Fact

_FIRST_DATE = datetime(1990, 1, 1)
"""An earlier one in a cell is a time of day past 24:00."""

Row = tuple[tuple[str, str], ...]
"""The filled cells as text, each with its column's English title or its car type, in the titles' order."""


@dataclass(frozen=True)
class LogChanges:
    removed: tuple[Row, ...] = ()
    added: tuple[tuple[Row, Row], ...] = ()
    """Each with the older row that it stands above, or with an empty one if it goes at the end."""

    def __bool__(self) -> bool:
        return bool(self.removed or self.added)

    def applied(self, rows: Sequence[Row]) -> list[Row]:
        """`rows` may have been changed by someone else since, or have these changes already."""
        gone = {*self.removed, *(row for row, _ in self.added)}
        result = [row for row in rows if row not in gone]
        for row, below in self.added:
            result.insert(result.index(below) if below and below in result else len(result), row)
        return result


def changes_from(old: Sequence[Row], new: Sequence[Row]) -> LogChanges:
    removed: list[Row] = []
    added: list[tuple[Row, Row]] = []
    for first, last, rows in _differences(old, new):
        removed += [row for row in old[first:last] if row not in new]
        added += [(row, old[last] if last < len(old) else ()) for row in rows]
    return LogChanges(tuple(removed), tuple(added))


def log_rows(book: Book) -> dict[int, Row]:
    """By their numbers in the sheet."""
    rows = {}
    for table in book.tables_of(LOG):
        table, titles = with_plain_times(table, ProblemLog()), tuple(_titles(book, table).items())
        rows = {n: _row(tuple(cells.items()), titles, table.day_zero) for n, cells in table.rows.items()}
    return {number: row for number, row in rows.items() if row}


@lru_cache(maxsize=MOST_TRAINS)
def _row(cells: tuple[tuple[int, Cell], ...], titles: tuple[tuple[int, str], ...], day_zero: datetime) -> Row:
    title = dict(titles)
    filled = ((title[n], cell) for n, cell in cells if n in title and not is_nothing(cell))
    return tuple(sorted((name, as_text(plain_cell(cell, _column(name), day_zero))) for name, cell in filled))


def without_facts_before(book: Book, since: datetime) -> Book:
    """For reading only. A cancellation stays, since it may be told long ahead."""
    for table in book.tables_of(LOG):
        time, event = (table.column_number(title) or 0 for title in ("Time", "Event"))
        words = {cells.get(event) for cells in table.rows.values()}
        cancels = {word for word in words if reading(word, _column("Event")) is Event.CANCELLED}
        rows = {
            number: cells
            for number, cells in table.rows.items()
            if not (
                isinstance(at := cells.get(time), datetime) and _FIRST_DATE < at.replace(tzinfo=None) < since
            )
            or cells.get(event) in cancels
        }
        tables = (replace(table, rows=rows) if other is table else other for other in book.tables)
        book = replace(book, tables=tuple(tables))
    return book


def row_of(fact: Fact, clock: Clock | None) -> Row:
    cells: dict[str, Cell | None] = {c.title: getattr(fact, c.key) for c in LOG.columns}
    cells |= {name: count for name, count in fact.cars.items() if count}
    texts = (
        (title, tidy(as_text(storable(_written(cell, clock) if isinstance(cell, datetime) else cell))))
        for title, cell in cells.items()
        if cell is not None
    )
    return tuple(sorted((title, text) for title, text in texts if text and not is_nothing(text)))


def with_log_rows(book: Book, rows: Sequence[Row]) -> Book:
    """The rows that stay the same are not touched, nor the user's own columns of a corrected one."""
    old = log_rows(book)
    numbers = list(old)
    for first, last, new in reversed(list(_differences(list(old.values()), rows))):
        book = book.with_sheet(LOG)
        (table,) = book.tables_of(LOG)
        places = numbers[first:last]
        if (more := len(new) - len(places)) < 0:
            book = book.with_rows_removed(table, places[more:])
        elif last < len(numbers):
            book = book.with_rows_inserted(table, numbers[last], more)
            places += range(numbers[last], numbers[last] + more)
        else:
            end = max((number for number, cells in table.rows.items() if cells), default=table.header_row)
            places += range(end + 1, end + 1 + more)
        for title in dict.fromkeys(title for row in new for title, _ in row):
            book = book.with_column(table, title)
        table = book.current(table)
        cells: dict[tuple[int, int], Cell | None] = {}
        for number, row in zip(places, new, strict=False):
            cells |= {(number, column): None for column in _titles(book, table)}
            cells |= {(number, table.column_number(title) or 0): _cell(title, text) for title, text in row}
        book = book.with_cells(table, cells)
    return book


def _differences(old: Sequence[Row], new: Sequence[Row]) -> Iterator[tuple[int, int, Sequence[Row]]]:
    """Each stretch of `old`, with what takes its place."""
    same = sum(1 for _ in takewhile(bool, map(eq, old, new)))  # Nearly all of a long log.
    matcher = SequenceMatcher(None, old[same:], new[same:], autojunk=False)
    for kind, first, last, start, end in matcher.get_opcodes():
        if kind != "equal":
            yield same + first, same + last, new[same + start : same + end]


def _titles(book: Book, table: Table) -> dict[int, str]:
    titles = (*book.car_types, *(column.title for column in LOG.all_columns))
    return {number: title for title in titles if (number := table.column_number(title))}


def _column(title: str) -> Column:
    return LOG.column_titled(title) or CAR_COUNT


def _cell(title: str, text: str) -> Cell:
    return plain_cell(text, _column(title), DAY_ZERO)


def _written(moment: datetime, clock: Clock | None) -> datetime:
    """Local time, with its offset only in the hour that the clocks show twice."""
    moment = moment.replace(second=0, microsecond=0)
    if clock is None:
        return moment.replace(tzinfo=None)
    local = clock.own(moment)
    return local.replace(tzinfo=None) if clock.own(local.replace(tzinfo=None)) == local else local
