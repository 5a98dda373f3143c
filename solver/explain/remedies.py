"""Changes to a scenario that may put a train on time."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from itertools import count

from solver.explain.causes import CandidateCause, Cause
from solver.network import Network, Place, Track
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Closure, Train


class Measure(StrEnum):
    REOPEN = "reopen"
    """`closure` ends at `time`, or with no time does not happen."""
    LOCOMOTIVE = "locomotive"
    """One more in the area `name`."""
    CRANE_RATE = "crane rate"
    """The terminal `name` works at `rate`."""
    LINK_TRACK = "link track"
    """One more between `name` and `which`."""
    TRACK = "track"
    """One more at the place `name`, as long as its longest."""
    CLEAR_TRACK = "clear track"
    """The parked cars leave the track `which` of the place `name`."""
    ANY_TRACK = "any track"
    """The train `name` is no longer booked on a track."""
    READY = "ready"
    """The cargo of the train `name` is ready at `time`."""
    ARRIVAL = "arrival"
    """The train `name` comes at `time`."""


@dataclass(frozen=True)
class Remedy:
    measure: Measure
    name: str
    which: str | None = None
    time: datetime | None = None
    rate: float = 0.0
    closure: Closure | None = None

    def applied_to(self, scenario: Scenario) -> Scenario:
        match self.measure:
            case Measure.REOPEN:
                closures = [each for each in scenario.closures if each != self.closure]
                if self.closure and self.time:
                    closures.append(replace(self.closure, end=self.time))
                return replace(scenario, closures=tuple(closures))
            case Measure.CLEAR_TRACK:
                here = (self.name, self.which)
                rows = (row for row in scenario.standing if row.train or (row.place, row.track) != here)
                return replace(scenario, standing=tuple(rows))
            case Measure.ANY_TRACK | Measure.READY | Measure.ARRIVAL:
                trains = (self._train(each) if each.number == self.name else each for each in scenario.trains)
                return replace(scenario, trains=tuple(trains))
        return replace(scenario, network=self._network(scenario.network))

    def _train(self, train: Train) -> Train:
        if self.measure is Measure.ANY_TRACK:
            return replace(train, track=None)
        return (
            replace(train, ready=self.time)
            if self.measure is Measure.READY
            else replace(train, time=self.time or train.time)
        )

    def _network(self, network: Network) -> Network:
        if self.measure is Measure.LOCOMOTIVE:
            areas = (replace(a, count=a.count + 1) if a.name == self.name else a for a in network.areas)
            return replace(network, areas=tuple(areas))
        if self.measure is Measure.LINK_TRACK:
            ends = {self.name, self.which}
            links = (replace(k, tracks=k.tracks + 1) if k.ends == ends else k for k in network.links)
            return replace(network, links=tuple(links))
        return replace(
            network, places=tuple(self._place(p) if p.name == self.name else p for p in network.places)
        )

    def _place(self, place: Place) -> Place:
        if self.measure is Measure.CRANE_RATE:
            return replace(place, crane_rate=self.rate)
        name = next(str(number) for number in count(1) if all(t.name != str(number) for t in place.tracks))
        return replace(
            place, tracks=(*place.tracks, Track(name, max(track.length for track in place.tracks)))
        )

    def condition(self, label: Callable[[datetime], str]) -> str:
        """The start of a sentence."""
        text = {
            Measure.LOCOMOTIVE: tr("With one more locomotive in {name}"),
            Measure.CRANE_RATE: tr("With the cranes of {name} at {rate:g} cars an hour"),
            Measure.LINK_TRACK: tr("With one more track between {name} and {which}"),
            Measure.TRACK: tr("With one more track at {name}"),
            Measure.CLEAR_TRACK: tr("With the parked cars gone from {name} track {which}"),
            Measure.ANY_TRACK: tr("If {name} may use any track"),
            Measure.READY: tr("If the cargo of {name} is ready at {time}"),
            Measure.ARRIVAL: tr("If {name} comes in at {time}"),
        }.get(self.measure) or self._reopening()
        return text.format(
            name=self.name, which=self.which, rate=self.rate, time=self.time and label(self.time)
        )

    def _reopening(self) -> str:
        assert self.closure is not None
        sooner, never = {
            Closed.TRACK: (
                tr("If {name} track {which} reopens at {time}"),
                tr("With {name} track {which} open"),
            ),
            Closed.LINK: (
                tr("If the link between {name} and {which} reopens at {time}"),
                tr("With the link between {name} and {which} open"),
            ),
            Closed.CRANE: (
                tr("If the cranes of {name} are back at {time}"),
                tr("With the cranes of {name} in service"),
            ),
            Closed.LOCOMOTIVE: (tr("If {which} is back at {time}"), tr("With {which} in service")),
        }[self.closure.what]
        return sooner if self.time else never


def remedies_for(
    scenario: Scenario, rake: Rake, candidate: CandidateCause, late: timedelta
) -> Iterator[Remedy]:
    """Worth testing against `candidate`, the mildest first. Once one works, the others are not needed."""
    place, which, start = candidate.place, candidate.which, scenario.clock.start
    match candidate.cause:
        case Cause.CLOSURE if closure := candidate.closure:
            sooner = scenario.clock.local(min(closure.end, scenario.clock.end) - late)
            if sooner > max(closure.start, start):
                yield Remedy(Measure.REOPEN, place, which, sooner, closure=closure)
            yield Remedy(Measure.REOPEN, place, which, closure=closure)
        case Cause.LOCOMOTIVE:
            yield Remedy(Measure.LOCOMOTIVE, place)
        case Cause.LINK:
            yield Remedy(Measure.LINK_TRACK, place, which)
        case Cause.CRANES:
            yield from _faster_cranes(scenario, place)
        case Cause.TRACK:
            if which and rake.arrival:
                yield Remedy(Measure.ANY_TRACK, rake.arrival.number)
            parked = [row.track for row in scenario.standing if row.train is None and row.place == place]
            yield from (Remedy(Measure.CLEAR_TRACK, place, track) for track in parked[:1])
            yield Remedy(Measure.TRACK, place)
        case Cause.TIME:
            yield from _more_time(scenario, rake, late)


def _more_time(scenario: Scenario, rake: Rake, late: timedelta) -> Iterator[Remedy]:
    clock, arrival, departure = scenario.clock, rake.arrival, rake.departure
    if departure and departure.ready and departure.ready > clock.start:
        yield Remedy(
            Measure.READY, departure.number, time=clock.local(max(clock.start, departure.ready - late))
        )
    if arrival and rake.arrives and arrival.time > clock.start:
        yield Remedy(Measure.ARRIVAL, arrival.number, time=clock.local(max(clock.start, arrival.time - late)))
    named = [train.terminal for train in (departure, arrival) if train and train.terminal]
    for terminal in (named or [place.name for place in scenario.network.places if place.crane_rate])[:1]:
        yield from _faster_cranes(scenario, terminal)


def _faster_cranes(scenario: Scenario, terminal: str) -> Iterator[Remedy]:
    rate = scenario.network.place[terminal].crane_rate
    return (Remedy(Measure.CRANE_RATE, terminal, rate=round(rate * factor, 1)) for factor in (1.5, 2))
