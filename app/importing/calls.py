"""From one row of a source table to the arrival or departure that it means for the port."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from app.importing.mapping import ELSEWHERE, Role, TimetableMapping
from app.workbook.cells.date_text import split_date
from app.workbook.cells.moments import DAY, AmbiguousDate, When, midnight, read_moment
from app.workbook.columns import bare
from app.workbook.grids import DAY_ZERO, Cell
from app.workbook.problems import ReadError
from app.workbook.tables import title_text
from solver.timetable import Direction

_SHARED = (
    Role.TRAIN,
    Role.DAYS,
    Role.CARS,
    Role.TRACK,
    Role.TERMINAL,
    Role.READY,
    Role.DUE,
    Role.WAGONS_FROM,
    Role.SLOT_FROM,
    Role.SLOT_UNTIL,
    Role.LOAD,
    Role.EXPECTED,
    Role.STATUS,
)


@dataclass
class Call:
    """The cells of a row of Trains."""

    cells: dict[Role, Cell] = field(default_factory=dict)
    taken_from: dict[Role, Role] = field(default_factory=dict)
    """Where that is another column: a run's Time is its Arrival time or its Departure time."""


class Calls:
    def __init__(self, mapping: TimetableMapping, stations: Iterable[str]) -> None:
        """`stations` are the port's own."""
        self._mapping = mapping
        self._places = {name_key(name): name for name in stations}
        self._places |= {name_key(theirs): ours for theirs, ours in mapping.places.items()}
        self._directions = {name_key(word): way for word, way in mapping.directions.items()}

    def station(self, cell: Cell | None) -> str:
        """Ours, or `ELSEWHERE`."""
        return ELSEWHERE if cell is None else self._places.get(name_key(cell), ELSEWHERE)

    def of(self, row: Mapping[Role, Cell]) -> Call | None:
        """None if the row's train neither comes into the port nor leaves it."""
        call = self._of_run(row) if self._mapping.runs else self._of_call(row)
        if call is not None:
            call.cells |= {role: row[role] for role in _SHARED if role in row}
            terminal = row.get(Role.TERMINAL, "")
            call.cells[Role.TERMINAL] = (
                self._places.get(name_key(terminal), terminal) or self._mapping.defaults.terminal
            )
        return call

    def _of_call(self, row: Mapping[Role, Cell]) -> Call | None:
        defaults = self._mapping.defaults
        station = row.get(Role.STATION, defaults.station)
        # A name that nobody has explained stays, to be reported.
        ours = self._places.get(name_key(station), station)
        if station and ours == ELSEWHERE:
            return None
        word = row.get(Role.DIRECTION, defaults.direction or "")
        way = self._directions.get(name_key(word), word)
        times = {role: row[role] for role in (Role.DATE, Role.TIME) if role in row}
        return Call({Role.STATION: ours, Role.DIRECTION: str(way) if isinstance(way, str) else way, **times})

    def _of_run(self, row: Mapping[Role, Cell]) -> Call | None:
        origin, destination = self.station(row.get(Role.ORIGIN)), self.station(row.get(Role.DESTINATION))
        if bool(origin) == bool(destination):
            return None
        if origin:
            way, roles = Direction.DEPARTURE, (Role.ORIGIN, Role.DEPARTURE_DATE, Role.DEPARTURE_TIME)
        else:
            way, roles = Direction.ARRIVAL, (Role.DESTINATION, Role.ARRIVAL_DATE, Role.ARRIVAL_TIME)
        call = Call(taken_from=dict(zip((Role.STATION, Role.DATE, Role.TIME), roles, strict=True)))
        call.cells = {role: row[theirs] for role, theirs in call.taken_from.items() if theirs in row}
        call.cells |= {Role.STATION: origin or destination, Role.DIRECTION: way.value}
        if destination and Role.DATE not in call.cells:
            _date_by_departure(call, row)
        return call


def name_key(cell: Cell) -> str:
    """Signs count for nothing, unless they are all there is."""
    return bare(text := title_text(cell)) or text


def _date_by_departure(call: Call, row: Mapping[Role, Cell]) -> None:
    """A run's date and Days are those of its departure. It arrives the next day if the clock shows less."""
    arrives, leaves = (_moment(row.get(role)) for role in (Role.ARRIVAL_TIME, Role.DEPARTURE_TIME))
    if not isinstance(arrives, timedelta):
        return
    if Role.DEPARTURE_DATE in row:
        call.cells[Role.DATE], call.taken_from[Role.DATE] = row[Role.DEPARTURE_DATE], Role.DEPARTURE_DATE
    if isinstance(leaves, datetime | AmbiguousDate):
        call.taken_from[Role.DATE] = Role.DEPARTURE_TIME
        call.cells[Role.DATE], leaves = _parted(leaves)
    if leaves is None:
        # Which day it arrives on is unknown. Its Time is the cell at fault, for the reader to report.
        if Role.DATE in call.cells or Role.DAYS in row:
            call.taken_from[Role.TIME] = Role.DEPARTURE_TIME
            call.cells[Role.TIME] = row.get(Role.DEPARTURE_TIME, "")
    elif arrives < leaves:
        call.cells[Role.TIME] = arrives + DAY


def _parted(moment: datetime | AmbiguousDate) -> tuple[Cell, timedelta]:
    """The date, still as written if it is, and the time of day."""
    if isinstance(moment, datetime):
        return moment.date(), moment.replace(tzinfo=None) - midnight(moment)
    dated = split_date(moment.text)
    assert dated is not None
    day = dated.day_first or dated.month_first
    assert day is not None
    return moment.text.removesuffix(dated.rest).rstrip(" ,-T"), moment.read(day_first=True) - day


def _moment(cell: Cell | None) -> When | AmbiguousDate | None:
    with suppress(ReadError):
        return None if cell is None else read_moment(cell, DAY_ZERO)
    return None
