"""A mapping's own step in reading a list: from the company's names and runs to our stations and calls."""

import re
from datetime import datetime, timedelta

from app.importing.mapping import ELSEWHERE, Role, Rows, TimetableMapping
from app.workbook.account import Fate
from app.workbook.cells.date_text import split_date
from app.workbook.cells.moments import DAY, AmbiguousDate, midnight
from app.workbook.columns import bare
from app.workbook.grids import Cell, ErrorCell
from app.workbook.tables import title_text
from app.workbook.train_list import ListRow, TrainList
from solver.network import PlaceKind
from solver.text import tr
from solver.timetable import Direction
from solver.validation.spelling import closest, fold


class Calls:
    def __init__(self, mapping: TimetableMapping, trains: TrainList) -> None:
        self._mapping, self._trains = mapping, trains
        self._stations = trains.known.places_of(PlaceKind.EXTERNAL_STATION)
        self._places = {name_key(name): name for name in self._stations}
        self._places |= {name_key(theirs): ours for theirs, ours in mapping.places.items()}
        self._directions = {name_key(word): way.value for word, way in mapping.directions.items()}
        self._doubted: set[str] = set()

    def make(self) -> None:
        trains, kept = self._trains, []
        for row in trains.rows:
            if self._of_run(row) if self._mapping.rows is Rows.RUNS else self._of_call(row):
                kept.append(row)
                self._name_terminal(row)
            else:
                trains.leave_out(row, Fate.ELSEWHERE)
        trains.rows = kept

    def _assume(self, row: ListRow, role: Role, value: str) -> None:
        if value and role.key not in row.cells:
            row.cells[role.key] = value
            ways = {"arrival": tr("arrival"), "departure": tr("departure")}
            self._trains.defaults[f"{role.label} {ways.get(value, value)}"].append(row.name)

    def _name_terminal(self, row: ListRow) -> None:
        theirs = row.cells.pop("terminal", "")
        if ours := self._places.get(name_key(theirs), theirs):
            row.cells["terminal"] = ours
        self._assume(row, Role.TERMINAL, self._mapping.defaults.terminal)

    def _of_call(self, row: ListRow) -> bool:
        defaults = self._mapping.defaults
        # A name that nobody has explained stays, to be reported.
        for key, ours in (("station", self._places), ("direction", self._directions)):
            if key in row.cells:
                row.cells[key] = ours.get(name_key(row.cells[key]), row.cells[key])
        if row.cells.get("station") == ELSEWHERE:
            return False
        self._assume(row, Role.STATION, defaults.station)
        if self._mapping.rows is Rows.CALLS:
            self._assume(row, Role.DIRECTION, str(defaults.direction or ""))
        return True

    def _of_run(self, row: ListRow) -> bool:
        trains = self._trains
        origin, destination = (self._station(row, role) for role in (Role.ORIGIN, Role.DESTINATION))
        if bool(origin) == bool(destination):
            self._note_doubt(row, bool(origin))
            return False
        if "departure_date" in row.cells:
            trains.move(row, "departure_date", "date")
        trains.move(row, "origin" if origin else "destination", "station")
        row.cells |= {"station": origin or destination}
        row.cells["direction"] = (Direction.DEPARTURE if origin else Direction.ARRIVAL).value
        trains.move(row, "departure_time" if origin else "arrival_time", "time")
        if destination and "arrival_date" in row.cells:
            trains.move(row, "arrival_date", "date")
        elif destination:
            self._date_by_departure(row)
        row.struck -= {"origin", "destination", "arrival_time", "departure_time", "arrival_date"}
        return True

    def _station(self, row: ListRow, role: Role) -> str:
        """Ours, or `ELSEWHERE`."""
        cell = row.cells.get(role.key, "")
        if (key := name_key(cell)) not in self._places and key not in self._doubted:
            self._doubted.add(key)
            if meant := nearly(title_text(cell), self._stations):
                message = tr("“{name}” is taken to be outside the port. Did you mean “{meant}”?")
                remedy = tr("Say in the mapping whether it is that station or not in the port.")
                message = message.format(name=title_text(cell), meant=meant)
                self._trains.log.warn(self._trains.spot(row, role.key), message, remedy)
        return self._places.get(key, ELSEWHERE)

    def _note_doubt(self, row: ListRow, is_inside: bool) -> None:
        trains = self._trains
        if is_inside:
            message = tr("This run both starts and ends in the port, and is left out.")
            trains.log.note(trains.spot(row, "origin"), message)
        for role in (Role.ORIGIN, Role.DESTINATION):
            if isinstance(row.cells.get(role.key, ErrorCell()), ErrorCell):
                message = tr("This run is left out, since its {column} is not known.").format(
                    column=self._mapping.columns.get(role) or role.label
                )
                trains.log.note(
                    trains.spot(row, role.key), message, tr("Fill it in if the train calls at the port.")
                )

    def _date_by_departure(self, row: ListRow) -> None:
        """A run's date and Days are those of its departure. It arrives next day if the clock shows less."""
        trains = self._trains
        arrives, leaves = trains.value(row, "time"), trains.value(row, "departure_time")
        if not isinstance(arrives, timedelta):
            row.cells.pop("date", None)
            return
        if isinstance(leaves, datetime | AmbiguousDate):
            row.spots["date"] = trains.spot(row, "departure_time")
            row.cells["date"], leaves = _parted(leaves)
        if isinstance(leaves, timedelta):
            row.cells |= {"time": arrives + DAY} if arrives < leaves else {}
        elif "date" in row.cells or "days" in row.cells:
            # Which day it arrives on is unknown. That cell is at fault, for the reader to report.
            trains.move(row, "departure_time", "time")


def name_key(cell: Cell) -> str:
    """Signs count for nothing, unless they are all there is."""
    return bare(text := title_text(cell)) or text


def nearly(name: str, stations: list[str]) -> str | None:
    """The station that is spelt much like `name`, or that has only some words more or fewer."""
    words = set(re.findall(r"\w+", fold(name)))
    own = {station: set(re.findall(r"\w+", fold(station))) for station in stations}
    contained = (s for s, its in own.items() if words and (its <= words or (words <= its and len(name) > 3)))
    return closest(name, stations, 0.75) or next(contained, None)


def _parted(moment: datetime | AmbiguousDate) -> tuple[Cell, timedelta]:
    """The date, still as written if it is, and the time of day."""
    if isinstance(moment, datetime):
        return moment.date(), moment.replace(tzinfo=None) - midnight(moment)
    dated = split_date(moment.text)
    assert dated is not None
    day = dated.day_first or dated.month_first
    assert day is not None
    return moment.text.removesuffix(dated.rest).rstrip(" ,-T"), moment.read(day_first=True) - day
