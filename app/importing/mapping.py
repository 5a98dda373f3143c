"""How one company's list is read: which column is which, whose names are ours, and what fills the gaps."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from solver.text import tr
from solver.timetable import Direction


class Role(StrEnum):
    """What a column holds. The values are keys of the mapping file."""

    TRAIN = "train"
    TRAIN_OUT = "train_out"
    DIRECTION = "direction"
    STATION = "station"
    ORIGIN = "origin"
    DESTINATION = "destination"
    DATE = "date"
    TIME = "time"
    DEPARTURE_DATE = "departure_date"
    DEPARTURE_TIME = "departure_time"
    ARRIVAL_DATE = "arrival_date"
    ARRIVAL_TIME = "arrival_time"
    DAYS = "days"
    CARS = "cars"
    CAR_TYPE = "car_type"
    LENGTH = "length"
    WAGON = "wagon"
    STATUS = "status"
    VALID_FROM = "valid_from"
    VALID_UNTIL = "valid_until"
    VALID = "valid"
    EXCEPT = "except"
    ALSO = "also"
    TRACK = "track"
    TERMINAL = "terminal"
    READY = "ready"
    DUE = "due"
    WAGONS_FROM = "wagons_from"
    SLOT_FROM = "slot_from"
    SLOT_UNTIL = "slot_until"
    LOAD = "load"
    EXPECTED = "expected"

    @property
    def key(self) -> str:
        """As in a `TrainList`."""
        return {Role.TRAIN: "number", Role.TRAIN_OUT: "number_out"}.get(self, self.value)

    @property
    def label(self) -> str:
        return {
            Role.TRAIN: tr("Train"),
            Role.DIRECTION: tr("Direction"),
            Role.STATION: tr("Station"),
            Role.ORIGIN: tr("Origin"),
            Role.DESTINATION: tr("Destination"),
            Role.DATE: tr("Date"),
            Role.TIME: tr("Time"),
            Role.DEPARTURE_DATE: tr("Departure date"),
            Role.DEPARTURE_TIME: tr("Departure time"),
            Role.ARRIVAL_DATE: tr("Arrival date"),
            Role.ARRIVAL_TIME: tr("Arrival time"),
            Role.DAYS: tr("Days"),
            Role.CARS: tr("Cars"),
            Role.TRACK: tr("Track"),
            Role.TERMINAL: tr("Terminal"),
            Role.READY: tr("Ready"),
            Role.DUE: tr("Due"),
            Role.WAGONS_FROM: tr("Wagons from"),
            Role.SLOT_FROM: tr("Slot from"),
            Role.SLOT_UNTIL: tr("Slot until"),
            Role.LOAD: tr("Load"),
            Role.EXPECTED: tr("Expected"),
            Role.STATUS: tr("Status"),
            Role.TRAIN_OUT: tr("Departing train"),
            Role.CAR_TYPE: tr("Car type"),
            Role.LENGTH: tr("Length (m)"),
            Role.WAGON: tr("Wagon number"),
            Role.VALID_FROM: tr("Valid from"),
            Role.VALID_UNTIL: tr("Valid until"),
            Role.VALID: tr("Valid"),
            Role.EXCEPT: tr("Except"),
            Role.ALSO: tr("Also on"),
        }[self]


class Rows(StrEnum):
    """What a row of the list is."""

    CALLS = "calls"
    """An arrival or a departure at the port."""
    RUNS = "runs"
    """A run from an origin to a destination, anywhere."""
    PAIRS = "pairs"
    """An arrival, and the departure that takes its wagons."""


_ENDS = {Role.DEPARTURE_DATE, Role.DEPARTURE_TIME, Role.ARRIVAL_DATE, Role.ARRIVAL_TIME}
_OWN_ROLES = {
    Rows.CALLS: {Role.DIRECTION, Role.STATION, Role.DATE, Role.TIME},
    Rows.RUNS: {Role.ORIGIN, Role.DESTINATION, *_ENDS},
    Rows.PAIRS: {Role.TRAIN_OUT, Role.STATION, *_ENDS},
}
SHARED_ROLES = frozenset(Role).difference(*_OWN_ROLES.values())

EVERY_TRAIN, NO_TRAIN = "*", ""
"""For `replaces`, besides the name of a company."""
ELSEWHERE = ""
"""In `places`: the name is not in the port, and its trains are left out."""


@dataclass(frozen=True)
class Defaults:
    """For what the list has no column for, or leaves blank."""

    direction: Direction | None = None
    station: str = ""
    terminal: str = ""
    cars: int = 0
    car_type: str = ""
    """Also that of the cars in the Cars column."""


@dataclass(frozen=True)
class TimetableMapping:
    columns: Mapping[Role, str]
    """By their titles, as the next file may have them in another order. A blank one forbids a guess."""
    rows: Rows = Rows.CALLS
    places: Mapping[str, str] = field(default_factory=dict)
    """Our station or terminal for each of the company's names. Our own names need no entry."""
    directions: Mapping[str, Direction] = field(default_factory=dict)
    defaults: Defaults = Defaults()
    sheet: str = ""
    """Preferred, if several have the columns."""
    car_types: Mapping[str, str] = field(default_factory=dict)
    """Our car type for each of the company's."""
    replaces: str = EVERY_TRAIN
    """Which trains of the timetable make way for the list's."""

    @property
    def titles(self) -> list[str]:
        return [title for title in self.columns.values() if title]

    def lacking(self) -> list[Role]:
        """What has neither a column nor a default, though every train needs it."""
        needed = {
            Rows.CALLS: (Role.DIRECTION, Role.STATION, Role.TIME),
            Rows.RUNS: (Role.ORIGIN, Role.DESTINATION, Role.DEPARTURE_TIME, Role.ARRIVAL_TIME),
            Rows.PAIRS: (Role.STATION, Role.ARRIVAL_TIME, Role.DEPARTURE_TIME),
        }[self.rows]
        defaults = {Role.DIRECTION: self.defaults.direction, Role.STATION: self.defaults.station}
        return [role for role in (Role.TRAIN, *needed) if not (self.columns.get(role) or defaults.get(role))]


def roles_of(rows: Rows) -> list[Role]:
    return [role for role in Role if role in SHARED_ROLES or role in _OWN_ROLES[rows]]
