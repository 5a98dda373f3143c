"""A list's rows by the meaning of their cells, while each cell still knows where it lies in the file."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import timedelta

from app.workbook.account import Fate
from app.workbook.cells.moments import DAY
from app.workbook.cells.time_formats import time_format_of, time_format_remedy
from app.workbook.cells.values import is_nothing, reading
from app.workbook.columns import Kind
from app.workbook.grids import Cell
from app.workbook.layout.list_columns import day_columns, filled
from app.workbook.layout.user_titles import titles_of
from app.workbook.problems import ProblemLog, Spot
from app.workbook.schema import CANCELLED, TRAINS
from app.workbook.tables import Table, title_text
from app.workbook.train_list.known import Known

COLUMNS = {column.key: column for column in TRAINS.all_columns}
TIMES = ("time", "arrival_time", "departure_time")
NUMBERS = ("number", "number_in", "number_out")
_MOMENTS = {*TIMES, *(key for key, column in COLUMNS.items() if column.kind is Kind.MOMENT)}


@dataclass(eq=False)
class ListRow:
    number: int
    """In the table."""
    cells: dict[str, Cell]
    """By the column's key. Only `cars` and `length` may hold a dash."""
    counts: dict[str, Cell]
    """By car type, dashes included."""
    others: dict[int, Cell]
    """In the columns of days, and in those that are not read."""
    struck: set[str] = field(default_factory=set)
    """The keys of the cells that are struck through."""
    spots: dict[str, Spot] = field(default_factory=dict)
    """Of the cells that were taken from another column or row."""
    brought_by: "ListRow | None" = None
    """For a departure, the arrival that shares its row."""

    @property
    def name(self) -> str:
        return next((title_text(self.cells[key]) for key in NUMBERS if key in self.cells), "")

    def copy(self) -> "ListRow":
        return ListRow(
            self.number,
            {**self.cells},
            {**self.counts},
            {**self.others},
            {*self.struck},
            {**self.spots},
            self.brought_by,
        )


@dataclass(eq=False)
class TrainList:
    table: Table
    columns: dict[str, int]
    """By key. Besides those of Trains there are the keys of `list_columns`, and a mapping's."""
    counts: Mapping[str, int]
    known: Known
    log: ProblemLog
    car_type: str = ""
    default_cars: int = 0

    def __post_init__(self) -> None:
        taken = {*self.columns.values(), *self.counts.values()}
        self.days = day_columns(self.table, taken)
        self.read = taken | set(self.days)
        self.left_out: dict[int, tuple[Fate, str]] = {}
        self.defaults: defaultdict[str, list[str]] = defaultdict(list)
        self.headings: list[tuple[Spot, str]] = []
        """Each with what there is to say if it is not of the plan's day."""
        self.uncounted: set[Spot] = set()
        """The rows whose cars are unknown, for which an error is already logged."""
        self.rows = [self._row(number, cells, taken) for number, cells in self.table.rows.items() if cells]
        for key in filter(_MOMENTS.__contains__, self.columns):
            self._explain_times(key)

    @property
    def unread(self) -> dict[int, str]:
        """The titles of the columns that hold something and are not read."""
        titles = self.table.header.items()
        return {n: title_text(title) for n, title in titles if n not in self.read and filled(self.table, n)}

    def spot(self, row: ListRow, key: str = "") -> Spot:
        """With no key, or one that the list has no column for, the row's own."""
        if spot := row.spots.get(key):
            return spot
        if column := self.columns.get(key) or self.counts.get(key.removeprefix("#")):
            return self.table.spot(row.number, column)
        return self.home(row.number)

    def home(self, number: int) -> Spot:
        table, first = self.table, min(self.columns.values(), default=1)
        return table.sources.get((number, 0)) or Spot(table.file, table.title, number, first)

    def value(self, row: ListRow, key: str) -> object:
        """None if the cell is blank or refused."""
        return reading(row.cells.get(key), COLUMNS["time" if key in TIMES else key], self.table.day_zero)

    def time_of_day(self, row: ListRow, key: str = "time") -> timedelta | None:
        return when if isinstance(when := self.value(row, key), timedelta) and when < DAY else None

    def move(self, row: ListRow, key: str, to: str) -> None:
        row.spots[to] = self.spot(row, key)
        if key in row.cells:
            row.cells[to] = row.cells.pop(key)
        else:
            row.cells.pop(to, None)
        row.struck = row.struck - {to, key} | ({to} if key in row.struck else set())

    def leave_out(self, row: ListRow, fate: Fate) -> None:
        """The caller drops it from `rows`."""
        self.left_out[row.number] = fate, "" if fate in (Fate.HEADING, Fate.REMARK) else row.name

    def fates(self) -> dict[int, tuple[Fate, str]]:
        """For each row of the table. One that makes a train is used, whatever became of its other train."""
        running = (row for row in reversed(self.rows) if row.cells.get("status") != CANCELLED)
        fates = self.left_out | {row.number: (Fate.USED, row.name) for row in running}
        return dict(sorted(fates.items()))

    def as_table(self, keys: Iterable[str], others: Iterable[int] = ()) -> Table:
        """A row for each train, under our own titles. The `others` and our columns stay where they were."""
        old, kept = self.table, set(others)
        header = {number: title for number, title in old.header.items() if number in kept}
        used = {key for row in self.rows for key in row.cells} | set(keys)
        types = {name for row in self.rows for name in row.counts} | set(self.counts)
        titles = {key: column.title for key, column in COLUMNS.items() if key in used}
        titles |= {f"#{name}": name for name in self.known.car_lengths if name in types}
        places, last = {}, old.last_column
        for key, title in titles.items():
            own = self.columns.get(key) or self.counts.get(key.removeprefix("#"))
            places[key] = own if own and own not in header else (last := last + 1)
            header[places[key]] = title
        rows, hidden = {}, set()
        sources = {cell: spot for cell, spot in old.sources.items() if cell[0] == old.header_row}
        for new, row in enumerate(self.rows, old.header_row + 1):
            cells = {**row.cells, **{f"#{name}": count for name, count in row.counts.items()}}
            rows[new] = {places[key]: cell for key, cell in cells.items() if key in places}
            rows[new] |= {number: cell for number, cell in row.others.items() if number in kept}
            sources[new, 0] = self.home(row.number)
            sources |= {(new, place): self.spot(row, key) for key, place in places.items()}
            sources |= {(new, number): old.spot(row.number, number) for number in row.others}
            hidden |= {new} if row.number in old.hidden_rows else set()
        return replace(
            Table(TRAINS, old.file, old.title, old.header_row, dict(sorted(header.items())), rows),
            hidden_rows=frozenset(hidden),
            day_zero=old.day_zero,
            sources=sources,
            source_titles=titles_of(old, self.columns),
            own_columns=old.own_columns & kept,
        )

    def _row(self, number: int, cells: Mapping[int, Cell], taken: set[int]) -> ListRow:
        own = {
            key: cells[column]
            for key, column in self.columns.items()
            if column in cells and (key in ("cars", "length") or not is_nothing(cells[column]))
        }
        return ListRow(
            number,
            own,
            {name: cells[column] for name, column in self.counts.items() if column in cells},
            {column: cell for column, cell in cells.items() if column not in taken and not is_nothing(cell)},
            {key for key in own if (number, self.columns[key]) in self.table.struck},
        )

    def _explain_times(self, key: str) -> None:
        rows = {row.number: row for row in self.rows if key in row.cells}
        if (found := time_format_of({number: row.cells[key] for number, row in rows.items()})).times:
            self.log.note(self.spot(rows[min(found.times)], key), found.note, time_format_remedy())
            for number, text in found.times.items():
                rows[number].cells[key] = text
