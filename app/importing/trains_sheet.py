"""Calls written out as a Trains table, whose cells still know where they lie in the company's file."""

from collections.abc import Mapping

from app.importing.calls import Call
from app.importing.mapping import Role, TimetableMapping
from app.importing.source_table import SourceTable
from app.workbook.cells.values import is_nothing, plain_cell
from app.workbook.grids import Cell, is_blank
from app.workbook.problems import Spot
from app.workbook.schema import CAR_COUNT, TRAINS
from app.workbook.tables import Table

COLUMNS = {Role("train" if column.key == "number" else column.key): column for column in TRAINS.all_columns}
_ORDER = (Role.TRAIN, Role.DIRECTION, Role.DATE, *COLUMNS)
_ALWAYS = [column.title for column in TRAINS.columns if not column.optional]


class TrainsSheet:
    def __init__(
        self,
        source: SourceTable,
        mapping: TimetableMapping,
        numbers: Mapping[Role, int],
        counts: Mapping[str, int],
    ) -> None:
        """`numbers` are the source table's mapped columns, and `counts` those titled with a car type."""
        self._source, self._defaults, self._numbers, self._counts = (
            source,
            mapping.defaults,
            numbers,
            counts,
        )
        self.rows: dict[int, dict[str, tuple[Cell | None, int | None]]] = {}
        """By the source table's row and our title: the cell, and the source table's column."""

    def add(self, row: int, call: Call) -> None:
        self.rows[row] = entries = {
            column.title: (call.cells.get(role), self._numbers.get(call.taken_from.get(role, role)))
            for role, column in COLUMNS.items()
        }
        for name, number in self._counts.items():
            if (cell := self._source.rows[row].get(number)) is not None and not is_nothing(cell):
                entries[name] = plain_cell(cell, CAR_COUNT, self._source.grid.day_zero), number
        # Counts by type say more than a total does, and wagons that are handed on need none.
        if entries.keys().isdisjoint(self._counts):
            default = None if Role.WAGONS_FROM in call.cells else self._defaults.cars or None
            entries[self._defaults.car_type] = (
                call.cells.get(Role.CARS, default),
                self._numbers.get(Role.CARS),
            )

    def table(self) -> Table:
        source = self._source
        used = {
            title
            for entries in self.rows.values()
            for title, (cell, _) in entries.items()
            if not is_blank(cell)
        }
        order = dict.fromkeys(
            [*(COLUMNS[role].title for role in _ORDER), *self._counts, self._defaults.car_type]
        )
        places = {title: n for n, title in enumerate((t for t in order if t in used or t in _ALWAYS), 1)}
        rows: dict[int, dict[int, Cell]] = {}
        sources: dict[tuple[int, int], Spot] = {(1, 0): source.spot(source.header_row, 1)}
        hidden = set()
        for new, (old, entries) in enumerate(self.rows.items(), 2):
            rows[new] = {}
            sources[new, 0] = Spot(source.file, source.grid.title, old, self._numbers[Role.TRAIN])
            hidden |= {new} if old in source.grid.hidden_rows else set()
            for title, place in places.items():
                cell, number = entries.get(title, (None, None))
                if cell is not None and not is_blank(cell):
                    rows[new][place] = cell
                if number:
                    sources[new, place] = source.spot(old, number)
        header = {place: title for title, place in places.items()}
        return Table(
            TRAINS,
            source.file,
            source.grid.title,
            1,
            header,
            rows,
            hidden_rows=frozenset(hidden),
            sources=sources,
        )
