"""How one company's list is read: which column is which, whose names are ours, and what fills the gaps."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from solver.text import tr
from solver.timetable import Direction


class Role(StrEnum):
    """What a column holds. The values are keys of the mapping file."""

    TRAIN = "train"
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
    TRACK = "track"
    TERMINAL = "terminal"
    READY = "ready"
    DUE = "due"
    WAGONS_FROM = "wagons_from"
    SLOT_FROM = "slot_from"
    SLOT_UNTIL = "slot_until"
    LOAD = "load"
    EXPECTED = "expected"
    STATUS = "status"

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
        }[self]


OF_CALLS = frozenset((Role.DIRECTION, Role.STATION, Role.DATE, Role.TIME))
"""For a list in which a row is one arrival or one departure at the port."""
OF_RUNS = frozenset(
    (
        Role.ORIGIN,
        Role.DESTINATION,
        Role.DEPARTURE_DATE,
        Role.DEPARTURE_TIME,
        Role.ARRIVAL_DATE,
        Role.ARRIVAL_TIME,
    )
)
"""For a list in which a row is a run from an origin to a destination, anywhere."""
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
    """By their titles, so that the next file may have them in another order."""
    runs: bool = False
    places: Mapping[str, str] = field(default_factory=dict)
    """Our station or terminal for each of the company's names. Our own names need no entry."""
    directions: Mapping[str, Direction] = field(default_factory=dict)
    defaults: Defaults = Defaults()
    sheet: str = ""
    """Preferred, if several have the columns."""

    def lacking(self) -> list[Role]:
        """What has neither a column nor a default, though every train needs it."""
        if self.runs:
            needed = [Role.ORIGIN, Role.DESTINATION, Role.DEPARTURE_TIME, Role.ARRIVAL_TIME]
        else:
            defaults = {Role.DIRECTION: self.defaults.direction, Role.STATION: self.defaults.station}
            needed = [role for role in (Role.DIRECTION, Role.STATION, Role.TIME) if not defaults.get(role)]
        return [role for role in (Role.TRAIN, *needed) if role not in self.columns]


def roles_of(runs: bool) -> list[Role]:
    return [role for role in Role if role not in (OF_CALLS if runs else OF_RUNS)]
