"""Writing an imported timetable into the workbook's own, and what that changes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from enum import Enum, auto
from itertools import chain, count, product

from app.importing.mapping import EVERY_TRAIN
from app.workbook.book import Book
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.days import EVERY_DAY, days_text
from app.workbook.cells.moments import AmbiguousDate
from app.workbook.grids import Cell
from app.workbook.layout.records import Record, read_records
from app.workbook.problems import ProblemLog, Spot
from app.workbook.schema import CANCELLED, RUNNING_DATES, TRAINS
from app.workbook.tables import Table, title_text
from app.workbook.train_list import Known, own_list, with_a_row_for_each_train
from solver.validation.spelling import fold

_OF_THE_LIST = {"date", "days", "status", *(column.key for column in RUNNING_DATES)}
"""These say when a train runs, so they are the list's even if it has no such column."""


class Kind(Enum):
    ADDED = auto()
    RETIMED = auto()
    CANCELLED = auto()
    CHANGED = auto()


@dataclass(frozen=True)
class Change:
    kind: Kind
    train: str
    before: str
    after: str


@dataclass(frozen=True)
class Merge:
    book: Book
    """As an edit that can be undone or saved."""
    traced: Table
    """Its timetable, in which the imported cells still know their place in the company's file."""
    changes: tuple[Change, ...]


@dataclass(frozen=True, eq=False)
class _Entry:
    row: int
    record: Record
    companies: frozenset[str]

    @property
    def time(self) -> object:
        time = self.record.get("time")
        return time.read(True) if isinstance(time, AmbiguousDate) else time

    @property
    def day(self) -> date | None:
        return self.time.date() if isinstance(self.time, datetime) else None

    @property
    def identity(self) -> tuple[object, ...]:
        return fold(self.record.get("number", "")), self.record.get("direction"), self.day

    @property
    def runs(self) -> bool:
        return bool(self.record.get("status") != CANCELLED)

    @property
    def when(self) -> str:
        days = self.record.get("days", EVERY_DAY)
        dates = (
            f"{column.title} {each.text}" for column in RUNNING_DATES if (each := self.record.get(column.key))
        )
        return " ".join([as_text(self.time), *[days_text(days)] * (days != EVERY_DAY), *dates])  # type: ignore[arg-type]

    @property
    def what(self) -> str:
        cars = (f"{number} × {name}" for name, number in self.record.cars.items())
        return ", ".join([self.record.get("station", ""), *cars])


def merged(book: Book, timetable: Table, replaces: str) -> Merge:
    """A train that both have keeps its row, and there the cells of the columns that the list lacks."""
    known = Known.of(book)
    book = with_a_row_for_each_train(book)
    (own,) = book.tables_of(TRAINS)
    old = _entries(own_list(own, book.car_types, known, ProblemLog())[1], own, known)
    new = _entries(timetable, timetable, known)
    pairs = _paired(old, new)
    first_day = min((entry.day or date.min for entry in new), default=date.min)
    gone = [
        entry
        for entry in old
        if entry not in pairs.values()
        # Next week's list says nothing of the days before it.
        and (
            replaces == EVERY_TRAIN or (replaces in entry.companies and (entry.day or date.max) >= first_day)
        )
    ]
    for title in timetable.header.values():
        book = book.with_column(own, title_text(title))
    own = book.current(own)
    places = {number: own.column_number(title_text(title)) or 0 for number, title in timetable.header.items()}
    theirs = {
        n for n, title in own.header.items() if n in places.values() or _is_of_the_list(own, n, title, known)
    }
    staying = {entry.row for entry in old if entry not in gone}
    # Cleared, not removed, so that the sheet keeps its formats and whatever refers to it.
    free = (
        [row for row in own.rows if row not in staying] if replaces == EVERY_TRAIN else [e.row for e in gone]
    )
    cells: dict[tuple[int, int], Cell | None] = {(row, n): None for row in free for n in own.rows[row]}
    spare = chain(free, count(own.last_row + 1))
    sources: dict[tuple[int, int], Spot] = {}
    for entry in new:
        row = pairs[entry].row if entry in pairs else next(spare)
        cells |= {(row, number): None for number in theirs if number in own.rows.get(row, ())}
        cells |= {(row, places[number]): cell for number, cell in timetable.rows[entry.row].items()}
        sources |= {(row, place): timetable.spot(entry.row, n) for n, place in {0: 0, **places}.items()}
    changed = {cell: value for cell, value in cells.items() if own.cell(*cell) != value or cell in own.struck}
    book = _with_days(
        _without_empty_rows(book.with_cells(own, changed), own), own, {row for row, _ in sources}, known
    )
    own = book.current(own)
    return Merge(book, replace(own, sources={**own.sources, **sources}), tuple(_changes(new, pairs, gone)))


def _entries(plain: Table, table: Table, known: Known) -> list[_Entry]:
    """`plain` has a row for each train of `table`."""
    records = read_records(replace(plain, sources={}), list(known.car_lengths), ProblemLog())
    cars = {fold(record.get("number", "")): record.cars for record in records if record.cars}
    entries = []
    for record in records:
        position = (record.home.row, 0) if plain is table else table.position(plain.spot(record.home.row))
        types = record.cars or cars.get(fold(record.get("wagons_from", "")), {})
        entries.append(
            _Entry(position[0] if position else 0, record, frozenset(map(known.companies.__getitem__, types)))
        )
    return entries


def _paired(old: Sequence[_Entry], new: Sequence[_Entry]) -> dict[_Entry, _Entry]:
    """The old entry for each new one that has one. Of several rows of one train, those alike go first."""
    candidates = defaultdict(list)
    for entry in old:
        candidates[entry.identity].append(entry)
    pairs: dict[_Entry, _Entry] = {}
    for is_exact, entry in product((True, False), new):
        found = (each for each in candidates[entry.identity] if not is_exact or each.when == entry.when)
        if entry not in pairs and (match := next(found, None)):
            pairs[entry] = match
            candidates[entry.identity].remove(match)
    return pairs


def _is_of_the_list(table: Table, number: int, title: Cell, known: Known) -> bool:
    column = None if table.is_outranked(number) else TRAINS.column_titled(title)
    return column.key in _OF_THE_LIST if column else fold(title_text(title)) in map(fold, known.car_lengths)


def _without_empty_rows(book: Book, table: Table) -> Book:
    """They stay in the file, but the editor need not show them."""
    table = book.current(table)
    kept = replace(table, rows={row: cells for row, cells in table.rows.items() if cells})
    return replace(book, tables=tuple(kept if other is table else other for other in book.tables))


def _with_days(book: Book, table: Table, imported: set[int], known: Known) -> Book:
    """Beside dated trains, or under a heading with a date, a regular one must have its Days."""
    table = book.current(table)
    dates = table.column_number("Date") or 0
    if not (table.heading or any(dates in cells for cells in table.rows.values())):
        return book
    entries = _entries(table, table, known)
    rows = [
        entry.row
        for entry in entries
        if entry.row in imported or "date" in entry.record.refused
        if entry.day is None and "days" not in entry.record.values and dates not in table.rows[entry.row]
    ]
    book = book.with_column(table, "Days") if rows else book
    every_day = "giornaliero" if book.is_italian else "daily"
    return book.with_cells(
        table, {(row, book.current(table).column_number("Days") or 0): every_day for row in rows}
    )


def _changes(new: Sequence[_Entry], pairs: dict[_Entry, _Entry], gone: Sequence[_Entry]) -> Iterator[Change]:
    for entry in new:
        old, name = pairs.get(entry), entry.record.get("number", "")
        if entry.runs and not (old and old.runs):
            yield Change(Kind.ADDED, name, "", entry.when)
        elif old and old.runs and not entry.runs:
            yield Change(Kind.CANCELLED, name, old.when, "")
        elif old and entry.runs and old.when != entry.when:
            yield Change(Kind.RETIMED, name, old.when, entry.when)
        elif old and entry.runs and old.what != entry.what:
            yield Change(Kind.CHANGED, name, old.what, entry.what)
    for entry in gone:
        if entry.runs:
            yield Change(Kind.CANCELLED, entry.record.get("number", ""), entry.when, "")
