"""Random timetables in the likeness of the user's own.

A sample's trains are the first ones of two endless sequences, its arrivals and its departures. So one train
more is the same timetable with an addition (common random numbers), which keeps the curve of a study smooth.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from solver.network import PlaceKind
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.consists import in_whole_groups
from solver.studies.parking import Parking
from solver.studies.sampling import Mix, Sampling
from solver.studies.seeded_random import SeededRandom
from solver.studies.unimpeded_time import UnimpededTime
from solver.text import tr
from solver.timetable import Direction, Train


@dataclass(frozen=True)
class _Template:
    train: Train
    steps: range
    """When it could come or go, with the port to itself."""


class RandomTimetables:
    """Raises `StudyError` if there is nothing to draw from."""

    def __init__(self, scenario: Scenario, model: Model, sampling: Sampling) -> None:
        if not scenario.trains:
            raise StudyError(tr("A study copies the trains of the timetable, which has none. Add some."))
        clock = scenario.clock
        self._own, self._model, self._seed = scenario, model, sampling.seed
        lasting = tuple(c for c in scenario.closures if len(scenario.closed_steps(c)) == clock.steps)
        self._port = Scenario(
            scenario.network,
            clock,
            (),
            closures=lasting,
            settings=scenario.settings,
            weights=scenario.weights,
        )
        # A Due binds only inside the horizon, and in the flow model only before its end.
        self._due = int(min(sampling.due_hours * 60 / clock.step_minutes + 1e-9, clock.steps - 1))
        self.due_minutes = self._due * clock.step_minutes
        self._unimpeded = unimpeded = UnimpededTime(self._port, model)
        self.unfit: list[str] = []
        """The user's trains that are not copied, since they could not be on time even alone."""
        self._templates = {direction: list(self._templates_of(direction)) for direction in Direction}
        for direction, templates in self._templates.items():
            if not templates and any(self._needs(mix, direction) for mix in sampling.mixes):
                raise StudyError(_too_short(direction))
        spare = {
            place.name: unimpeded.open_tracks(place)[
                place.kind is not PlaceKind.STORAGE or place.name in unimpeded.passed :
            ]
            for place in scenario.network.places
        }
        self._parking = Parking(scenario, sampling.parked, spare)

    def draw(self, mix: Mix, trains: int, sample: int) -> Scenario:
        arrivals = SeededRandom(self._seed, sample, "mix").choice(mix.arrivals(trains, self._own))
        drawn = [
            *self._sequence(Direction.ARRIVAL, arrivals, sample),
            *self._sequence(Direction.DEPARTURE, trains - arrivals, sample),
        ]
        consists = [template.train.cars for templates in self._templates.values() for template in templates]
        return replace(
            self._port,
            trains=tuple(sorted(drawn, key=lambda train: train.time)),
            standing=tuple(self._parking.draw(consists, self._seed, sample, "standing")),
        )

    def _needs(self, mix: Mix, direction: Direction) -> bool:
        return mix is not Mix.OWN or any(train.direction is direction for train in self._own.trains)

    def _templates_of(self, direction: Direction) -> Iterator[_Template]:
        own, horizon = self._own, self._own.clock.steps
        alike = [train for train in own.trains if train.direction is direction]
        for train in alike or own.trains:
            cars = train.cars
            if self._model is Model.FLOW:
                cars = in_whole_groups(own.network, cars, own.settings.group_size)
            copy = Train(train.number, direction, train.time, train.station, cars, terminal=train.terminal)
            needed = self._unimpeded.steps(copy)
            if needed is None:
                steps = range(0)
            elif direction is Direction.ARRIVAL:
                steps = range(horizon - self._due if needed <= self._due else 0)
            else:
                steps = range(needed, horizon)
            if steps:
                yield _Template(copy, steps)
            elif alike:
                self.unfit.append(train.number)

    def _sequence(self, direction: Direction, count: int, sample: int) -> Iterator[Train]:
        clock, rng = self._port.clock, SeededRandom(self._seed, sample, direction)
        arrives = direction is Direction.ARRIVAL
        for number in range(1, count + 1):
            template = rng.choice(self._templates[direction])
            step = rng.choice(template.steps)
            yield replace(
                template.train,
                number=f"{'A' if arrives else 'D'}{number}",
                time=clock.time(step),
                due=clock.time(step + self._due) if arrives else None,
            )


def _too_short(direction: Direction) -> str:
    if direction is Direction.ARRIVAL:
        return tr(
            "No arrival of the timetable could be unloaded by its Due, even with the port to itself. "
            "Allow more hours for unloading, or study more hours."
        )
    return tr(
        "No departure of the timetable could be loaded, moved and checked in the hours studied, "
        "even with the port to itself. Study more hours."
    )
