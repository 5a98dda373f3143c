"""Changes to a scenario that may put a train on time."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum

from solver.network import Area, Network
from solver.pairing import unpaired
from solver.plan import Spot
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Closure, Duty, Load, Standing, Train, free_set
from solver.train_numbers import bare


class Measure(StrEnum):
    REOPEN = "reopen"
    """`closure` ends at `time`, or with no time does not happen."""
    LOCOMOTIVE = "locomotive"
    """One more in the area `name`."""
    CLEAR_TRACK = "clear track"
    """The parked cars leave the track `which` of the place `name`."""
    ANY_TRACK = "any track"
    """The train `name` is no longer booked on a track."""
    READY = "ready"
    """The cargo of the train `name` is ready at `time`."""
    ARRIVAL = "arrival"
    """The train `name` comes at `time`."""
    GANG = "gang"
    """One more at the terminal `name`."""
    SLOT = "slot"
    """The slot of the train `name` starts at `time`."""
    STAY_LONGER = "stay longer"
    """`duty` of the locomotive `name` ends at `time`."""
    START_EARLIER = "start earlier"
    """`duty` starts at `time`."""
    CREW = "crew"
    """`duty` is added."""
    MOVE_BREAK = "move break"
    """The break of `duty` may be taken at any time in it."""
    OTHER_SET = "other set"
    """The departure `name` takes the set `which`."""
    FREE_SET = "free set"
    """The departure `name` takes a further set, which stands at `spot`."""
    REMOVE_SET = "remove set"
    """The empty wagons of `name` leave the port."""


@dataclass(frozen=True)
class Remedy:
    measure: Measure
    name: str
    which: str | None = None
    time: datetime | None = None
    rate: float = 0.0
    """No measure has one, but scripts can reach it through an `Explanation`."""
    closure: Closure | None = None
    duty: Duty | None = None
    spot: Spot | None = None

    @property
    def new_duty(self) -> Duty:
        """What takes the place of `duty`. Longer hours leave its break where it was."""
        duty = self.duty
        assert duty is not None
        if self.measure is Measure.MOVE_BREAK:
            return replace(duty, break_from=duty.start, break_until=duty.end)
        if duty.break_minutes:
            duty = replace(duty, break_from=duty.break_window[0], break_until=duty.break_window[1])
        if self.measure is Measure.START_EARLIER:
            return replace(duty, start=self.time or duty.start)
        return replace(duty, end=self.time or duty.end)

    @property
    def new_set(self) -> str:
        return f"S-{bare(self.name)}"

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
            case Measure.STAY_LONGER | Measure.START_EARLIER | Measure.CREW | Measure.MOVE_BREAK:
                return replace(
                    scenario, duties=(*(d for d in scenario.duties if d != self.duty), self.new_duty)
                )
            case Measure.OTHER_SET:
                return _with_set(scenario, self.name, scenario.train[self.which or ""])
            case Measure.FREE_SET if spot := self.spot:
                cars = unpaired(scenario.train[self.name]).cars
                source = free_set(self.new_set, cars, spot.place, scenario.clock.start)
                row = Standing(spot.place, spot.track, Load.EMPTY, train=source.number)
                more = replace(
                    scenario, trains=(*scenario.trains, source), standing=(*scenario.standing, row)
                )
                return _with_set(more, self.name, source)
            case Measure.REMOVE_SET:
                return replace(
                    scenario,
                    trains=tuple(train for train in scenario.trains if train.number != self.name),
                    standing=tuple(row for row in scenario.standing if row.train != self.name),
                )
            case Measure.ANY_TRACK | Measure.READY | Measure.ARRIVAL | Measure.SLOT:
                trains = (self._train(each) if each.number == self.name else each for each in scenario.trains)
                return replace(scenario, trains=tuple(trains))
        return replace(scenario, network=self._network(scenario.network))

    def _train(self, train: Train) -> Train:
        if self.measure is Measure.ANY_TRACK:
            return replace(train, track=None)
        if self.measure is Measure.SLOT:
            return replace(train, slot_from=self.time)
        return (
            replace(train, ready=self.time)
            if self.measure is Measure.READY
            else replace(train, time=self.time or train.time)
        )

    def _network(self, network: Network) -> Network:
        if self.measure is Measure.LOCOMOTIVE:
            areas = (_with_one_more(a) if a.name == self.name else a for a in network.areas)
            return replace(network, areas=tuple(areas))
        places = (replace(p, crane_gangs=p.crane_gangs + (p.name == self.name)) for p in network.places)
        return replace(network, places=tuple(places))

    def condition(self, label: Callable[[datetime], str]) -> str:
        """The start of a sentence."""
        text = {
            Measure.LOCOMOTIVE: tr("With one more locomotive in {name}"),
            Measure.CLEAR_TRACK: tr("With the parked cars gone from {name} track {which}"),
            Measure.ANY_TRACK: tr("If {name} may use any track"),
            Measure.READY: tr("If the cargo of {name} is ready at {time}"),
            Measure.ARRIVAL: tr("If {name} comes in at {time}"),
            Measure.GANG: tr("With one more crane gang at {name}"),
            Measure.SLOT: tr("If the slot of {name} starts at {time}"),
            Measure.STAY_LONGER: tr("If the crew of {name} stays until {time}"),
            Measure.START_EARLIER: tr("If the crew of {name} starts at {time}"),
            Measure.CREW: tr("With another crew for {name} from {start} to {end}"),
            Measure.MOVE_BREAK: tr("If the crew of {name} may take its break at any time"),
            Measure.OTHER_SET: tr("If {name} takes the wagons of {which}"),
            Measure.FREE_SET: tr("With a free set of wagons for {name} on {place} track {track}"),
            Measure.REMOVE_SET: tr("With the empty wagons of {name} gone from the port"),
        }.get(self.measure) or self._reopening()
        words = {"name": self.name, "which": self.which, "time": self.time and label(self.time)}
        if self.duty:
            words |= {"start": label(self.duty.start), "end": label(self.duty.end)}
        if self.spot:
            words |= {"place": self.spot.place, "track": self.spot.track}
        return text.format(**words)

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


def _with_one_more(area: Area) -> Area:
    starts_at = (*area.starts_at, area.starts_at[-1]) if len(area.starts_at) > 1 else area.starts_at
    return replace(area, count=area.count + 1, starts_at=starts_at)


def _with_set(scenario: Scenario, departure: str, source: Train) -> Scenario:
    """A departure that had been given `source` is left to be paired again."""

    def changed(train: Train) -> Train:
        if train.number == departure:
            return replace(train, wagons_from=source.number, cars=source.cars, booked_cars=None)
        return unpaired(train) if train.given_set == source.number else train

    return replace(scenario, trains=tuple(map(changed, scenario.trains)))
