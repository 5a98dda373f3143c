"""Track classes: the sets of tracks that the model treats as one until the tracks are named."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from solver.network import Place, Track
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import Closed, Part


class TrackSet(NamedTuple):
    place: str
    names: tuple[str, ...]


class TrackClass(NamedTuple):
    """Any one of `tracks`."""

    tracks: TrackSet
    shared: bool
    """The whole rake fits, and halves that are both here are on the same track."""
    since_start: bool = False
    """Not left since Start, so a closure does not drive the cars off and checks count as done."""
    busy: range | None = None
    """At Start only: the steps in which the cars hold the track before their work under way is over."""

    @property
    def place(self) -> str:
        return self.tracks.place


class Detail(IntEnum):
    """How finely the model tells a place's tracks apart. Coarse is small; fine is exact."""

    POOLED = 0
    BY_KIND = 1
    BY_NAME = 2


class TrackPools:
    """Each place's usable tracks, in groups within which only the length matters."""

    def __init__(self, scenario: Scenario, rakes: Sequence[Rake], detail: Mapping[str, Detail]) -> None:
        self._scenario = scenario
        network = scenario.network
        self.closed: dict[tuple[str, str], set[int]] = defaultdict(set)
        for closure in scenario.unavailable:
            if closure.what is Closed.TRACK and closure.which:
                self.closed[closure.place, closure.which].update(scenario.closed_steps(closure))
        self._parked = {(row.place, row.track) for row in scenario.standing if not row.train}
        self._named = {(row.place, row.track) for row in scenario.standing}
        self._named |= {(train.station, train.track) for train in scenario.to_run if train.track}
        self._lengths = sorted({network.metres(cars) for rake in rakes for cars in rake.cars.values()})
        self._fitting = cache(self._find_fitting)
        self._pools = {
            place.name: self._group(place, detail.get(place.name, Detail.POOLED)) for place in network.places
        }

    def _group(self, place: Place, detail: Detail) -> list[list[Track]]:
        groups: dict[object, list[Track]] = defaultdict(list)
        for track in place.tracks:
            spot = (place.name, track.name)
            if spot in self._parked or len(self.closed[spot]) == self._scenario.clock.steps:
                continue
            if detail is Detail.POOLED:
                groups[None].append(track)
            elif detail is Detail.BY_NAME or spot in self._named:
                groups[spot].append(track)
            else:
                groups[sum(map(track.fits, self._lengths)), frozenset(self.closed[spot])].append(track)
        return list(groups.values())

    def track_classes(self, rake: Rake, part: Part, place: str) -> list[TrackClass]:
        """Where `part` of `rake` can be at `place`, leaving aside the tracks that the timetable names."""
        metres = self._scenario.network.metres
        return self._fitting(
            place, metres(rake.cars[Part.WHOLE]), None if part is Part.WHOLE else metres(rake.cars[part])
        )

    def _find_fitting(self, place: str, whole: float, half: float | None) -> list[TrackClass]:
        found = []
        for pool in self._pools[place]:
            long = tuple(track.name for track in pool if track.fits(whole))
            fitting = tuple(track.name for track in pool if half is not None and track.fits(half))
            if long:
                found.append(TrackClass(TrackSet(place, long), shared=True))
            if fitting and not (long and len(fitting) == 1):
                found.append(TrackClass(TrackSet(place, fitting), shared=False))
        return found

    def pinned(self, rake: Rake, part: Part, place: str, track: str) -> list[TrackClass]:
        """The track class of one track, if there is such a track and `part` can be on it."""
        network = self._scenario.network
        metres = network.metres(rake.cars[part])
        fits = any(each.name == track and each.fits(metres) for each in network.place[place].tracks)
        return [track_class] if fits and (track_class := self.named(rake, place, track)) else []

    def named(self, rake: Rake, place: str, track: str) -> TrackClass | None:
        """The track class of one track, unless cars are parked on it."""
        if (place, track) in self._parked:
            return None
        network = self._scenario.network
        fits = network.place[place].track(track).fits(network.metres(rake.cars[Part.WHOLE]))
        return TrackClass(TrackSet(place, (track,)), shared=fits)
