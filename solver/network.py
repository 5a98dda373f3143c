"""The port's railway: places, tracks, links, locomotives and car types."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import StrEnum
from functools import cached_property

from solver.fingerprint import StableRepr

Cars = Mapping[str, float]
"""Cars by type, with no zeros. Whole numbers everywhere but in a flow plan."""


class PlaceKind(StrEnum):
    TERMINAL = "terminal"
    INTERNAL_STATION = "internal station"
    EXTERNAL_STATION = "external station"
    STORAGE = "storage"


DEFAULT_PLACE_COST = {
    PlaceKind.TERMINAL: 20.0,
    PlaceKind.INTERNAL_STATION: 25.0,
    PlaceKind.EXTERNAL_STATION: 25.0,
    PlaceKind.STORAGE: 15.0,
}


@dataclass(frozen=True)
class Track:
    name: str
    length: float
    long: bool | None = None
    """Flow model: whether train moves may start here. None leaves it to the length."""

    def fits(self, metres: float) -> bool:
        # Sums of decimal car lengths carry rounding noise.
        return metres <= self.length + 1e-6


@dataclass(frozen=True, repr=False)
class Place(StableRepr):
    name: str
    kind: PlaceKind
    tracks: tuple[Track, ...]
    cost: float
    """Per car and step of standing here."""
    crane_rate: float = 0.0
    """Cars per hour for each gang; terminals only."""
    _: KW_ONLY
    crane_gangs: int = 1
    """How many jobs it does at a time."""

    def track(self, name: str) -> Track:
        return {track.name: track for track in self.tracks}[name]


@dataclass(frozen=True)
class Link:
    quay_end: str
    """The sheet's From."""
    land_end: str
    """The sheet's To."""
    tracks: int
    minutes: float

    @property
    def ends(self) -> frozenset[str]:
        return frozenset((self.quay_end, self.land_end))


@dataclass(frozen=True, repr=False)
class Area(StableRepr):
    name: str
    count: int
    places: tuple[str, ...]
    _: KW_ONLY
    starts_at: tuple[str, ...] = ()
    """One place for all, or one for each locomotive. With none, the planner chooses."""

    @property
    def start_places(self) -> dict[str, str]:
        """By locomotive."""
        places = self.starts_at * self.count if len(self.starts_at) == 1 else self.starts_at
        return dict(zip(self.locomotives, places, strict=False)) if places else {}

    @property
    def locomotives(self) -> tuple[str, ...]:
        return tuple(f"{self.name} {number}" for number in range(1, self.count + 1))

    def serves(self, link: Link) -> bool:
        return link.quay_end in self.places and link.land_end in self.places


@dataclass(frozen=True)
class CarType:
    name: str
    company: str
    length: float
    checks_minutes: float


@dataclass(frozen=True)
class Network:
    places: tuple[Place, ...]
    links: tuple[Link, ...]
    areas: tuple[Area, ...]
    car_types: tuple[CarType, ...]

    @cached_property
    def place(self) -> Mapping[str, Place]:
        return {place.name: place for place in self.places}

    @cached_property
    def car_type(self) -> Mapping[str, CarType]:
        return {car_type.name: car_type for car_type in self.car_types}

    @cached_property
    def area_of(self) -> Mapping[str, Area]:
        """By locomotive."""
        return {name: area for area in self.areas for name in area.locomotives}

    @cached_property
    def _link_by_ends(self) -> Mapping[frozenset[str], Link]:
        return {link.ends: link for link in self.links}

    def link(self, one: str, other: str) -> Link | None:
        return self._link_by_ends.get(frozenset((one, other)))

    def places_of(self, kind: PlaceKind) -> tuple[Place, ...]:
        return tuple(place for place in self.places if place.kind is kind)

    def minutes_from(self, origin: str, usable: Callable[[Link], bool] | None = None) -> dict[str, float]:
        """The shortest running time to each place that links lead to."""
        minutes, queue, links = {origin: 0.0}, [origin], list(filter(usable, self.links))
        for here in queue:
            for link in links:
                for there in link.ends - {here} if here in link.ends else ():
                    if minutes[here] + link.minutes < minutes.get(there, float("inf")):
                        minutes[there] = minutes[here] + link.minutes
                        queue.append(there)
        return minutes

    def metres(self, cars: Cars) -> float:
        return sum(self.car_type[name].length * count for name, count in cars.items())

    def checks_minutes(self, cars: Cars) -> float:
        return max((self.car_type[name].checks_minutes for name in cars), default=0.0)
