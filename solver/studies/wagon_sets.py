"""Gives each departure of a random timetable a set of wagons that can be ready for it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from solver.network import Cars, PlaceKind, Track
from solver.scenario import Scenario
from solver.studies.templates import Drawn
from solver.studies.unimpeded_time import UnimpededTime, Whereabouts
from solver.timetable import Load, Standing, Train, free_set

_ALLOWANCE = 2
"""An arrival's set is not counted on until this many times what it needs alone, or until its Due."""


class _Set(NamedTuple):
    name: str
    cars: Cars
    ready: Whereabouts
    """When and where it is empty."""
    track: str | None = None
    """If it stands in the port at Start."""


class WagonSets:
    """For one timetable. `port` has its parked cars, and `spare` the tracks that cars may be left on.

    With as many arrivals as departures, a set stands at Start for each arrival's set that is left at the end.
    """

    def __init__(
        self, port: Scenario, unimpeded: UnimpededTime, spare: Mapping[str, Sequence[Track]]
    ) -> None:
        self._port, self._unimpeded, self._spare = port, unimpeded, spare
        self._standing, self._trains = list(port.standing), list[Train]()
        self._arrived: list[tuple[_Set, Drawn]] = []

    def timetable(self, pairs: Sequence[tuple[Drawn, Drawn]]) -> Scenario:
        """A set goes from one terminal to another only if those of an arrival and its departure differ."""
        for arrival, _ in pairs:
            self._trains.append(arrival.train)
            self._arrived.append((self._set_of(arrival), arrival))
        self._arrived.sort(key=lambda each: each[0].ready)
        for _, departure in sorted(pairs, key=lambda pair: pair[1].step):
            feeders = {_terminal(a) for a, d in pairs if _terminal(d) == _terminal(departure)}
            self._trains.append(self._supplied(departure, feeders))
        trains = sorted(self._trains, key=lambda train: train.time)
        return replace(self._port, trains=tuple(trains), standing=tuple(self._standing))

    def _set_of(self, arrival: Drawn) -> _Set:
        train, step = arrival.template.at(arrival.step), arrival.step
        done = self._unimpeded.done(train, step)
        assert done is not None
        allowed = min(_ALLOWANCE * (done.step - step), arrival.template.due)
        return _Set(arrival.number, train.cars, done._replace(step=step + allowed))

    def _supplied(self, departure: Drawn, feeders: Collection[str | None]) -> Train:
        """It is put off if no set can be ready, and has none only if the port has no room for one."""
        arrived = [each for each, arrival in self._arrived if _terminal(arrival) in feeders]
        sets = [*arrived, *self._stabled(departure)]
        for step in (step for step in departure.template.steps if step >= departure.step):
            booked = departure._replace(step=step).train
            for each in sets:
                train = replace(booked, cars=each.cars, wagons_from=each.name)
                done = self._unimpeded.done(train, *each.ready)
                if done and done.step <= step:
                    self._take(each)
                    return train
        return departure.train

    def _stabled(self, departure: Drawn) -> Iterator[_Set]:
        """Where its set could stand at Start: the nearer to its terminal the better, and stations last."""
        network, train = self._port.network, departure.template.train
        terminals = [p.name for p in network.places_of(PlaceKind.TERMINAL)]
        own = [name for name in terminals if train.terminal in (None, name)]
        minutes = network.minutes_from(train.terminal or train.station)
        others = sorted(
            (name for name in minutes if name not in terminals),
            key=lambda name: (network.place[name].kind is PlaceKind.EXTERNAL_STATION, minutes[name]),
        )
        choices = [(name, self._spare[name]) for name in (*own, *others)]
        choices += [(name, self._unimpeded.open_tracks(network.place[name])) for name in own]
        taken = {(row.place, row.track) for row in self._standing}
        name, metres = f"S{1 + len(self._standing) - len(self._port.standing)}", network.metres(train.cars)
        for place, tracks in choices:
            if free := [t for t in tracks if (place, t.name) not in taken and t.fits(metres)]:
                yield _Set(name, train.cars, Whereabouts(0, place), free[-1].name)

    def _take(self, taken: _Set) -> None:
        if taken.track is None:
            self._arrived = [each for each in self._arrived if each[0] is not taken]
        else:
            place = taken.ready.place
            self._trains.append(free_set(taken.name, taken.cars, place, self._port.clock.start))
            self._standing.append(Standing(place, taken.track, Load.EMPTY, train=taken.name))


def without_sets(sample: Scenario) -> Scenario:
    """The same loaded trains at the same times, as they would be drawn with Empty wagons `ignored`."""
    return replace(
        sample,
        trains=tuple(replace(train, wagons_from=None) for train in sample.trains if not train.empty),
        standing=tuple(row for row in sample.standing if row.train is None),
    )


def _terminal(drawn: Drawn) -> str | None:
    return drawn.template.train.terminal
