"""Rakes: the sets of cars that the dispatch model follows from arrival to departure."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime

from solver.network import Cars, Network
from solver.scenario import Scenario
from solver.timetable import Direction, Load, Part, Standing, Train


@dataclass(frozen=True)
class Rake:
    arrival: Train | None
    """None if the cars enter the plan when their loading starts, or stand loaded or empty at Start."""
    departure: Train | None
    cars: Mapping[Part, Cars]
    """For `whole`, `front` and `rear`. A single car has no rear, and only acts as `whole`."""
    standing: tuple[Standing, ...]
    """Where it is at Start. A half with no row is unloaded and gone, or not yet loaded."""
    arrives: bool
    """The plan must bring it in."""
    departs: bool
    """The plan must send it out. If it has a departure and does not, it stays until the end."""
    kept: bool = True
    """Its cars stay in the port when they are unloaded. If not, they leave the plan then."""

    @property
    def trains(self) -> tuple[Train, ...]:
        return tuple(train for train in (self.arrival, self.departure) if train)

    @property
    def numbers(self) -> set[str]:
        return {train.number for train in self.trains}

    @property
    def arrives_with(self) -> Load:
        return Load.EMPTY if self.arrival and self.arrival.empty else Load.EXPORT

    @property
    def leaves_with(self) -> Load:
        return Load.EMPTY if self.departure and self.departure.empty else Load.IMPORT

    @property
    def ready_since(self) -> datetime | None:
        return self.standing[0].ready_since if self.standing else None

    def count(self, part: Part = Part.WHOLE) -> int:
        return round(sum(self.cars[part].values()))

    def number(self, load: Load) -> str:
        """The arrival's number until loading starts, then the departure's."""
        first, second = self.arrival, self.departure
        train = (second or first) if load is Load.IMPORT else (first or second)
        assert train is not None
        return train.number


def deal_halves(network: Network, cars: Cars) -> dict[Part, Cars]:
    """List the cars in the order of the car types, and deal them alternately, the first to the front."""
    row = [kind.name for kind in network.car_types for _ in range(round(cars.get(kind.name, 0)))]
    dealt = {Part.WHOLE: row, Part.FRONT: row[::2], Part.REAR: row[1::2]}
    return {part: dict(Counter(names)) for part, names in dealt.items()}


def rakes_of(scenario: Scenario) -> tuple[Rake, ...]:
    """The rakes of a valid scenario, in the order of the timetable."""
    onward = {t.wagons_from: t for t in scenario.trains if t.wagons_from}
    to_run = {train.number for train in scenario.to_run}
    rakes: dict[str, Rake] = {}
    for train in scenario.covered:
        arrival: Train | None
        departure: Train | None
        if train.direction is Direction.ARRIVAL:
            arrival, departure = train, onward.get(train.number)
        else:
            arrival, departure = scenario.train.get(train.wagons_from or ""), train
        numbers = {t.number for t in (arrival, departure) if t}
        rakes[(arrival or train).number] = Rake(
            arrival=arrival,
            departure=departure,
            cars=deal_halves(scenario.network, train.cars),
            standing=tuple(row for row in scenario.standing if row.train in numbers),
            arrives=arrival is not None and arrival.number in to_run,
            departs=departure is not None and departure.number in to_run,
            kept=scenario.settings.keeps_wagons or departure is not None or train.empty,
        )
    return tuple(rakes.values())


def put_off(scenario: Scenario, loaded: Collection[str | None]) -> tuple[Rake, ...]:
    """Departures with wagons of their own, put off beyond the plan's end once their loading had begun."""
    return tuple(
        Rake(None, train, deal_halves(scenario.network, train.cars), (), arrives=False, departs=False)
        for train in scenario.left_out
        if train.number in loaded and train.direction is Direction.DEPARTURE and not train.wagons_from
    )
