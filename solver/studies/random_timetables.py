"""Random timetables in the likeness of the user's own.

A sample's trains are the first ones of two endless sequences, its arrivals and its departures. So one train
more is the same timetable with an addition (common random numbers), which keeps the curve of a study smooth.
"""

from collections.abc import Iterator
from dataclasses import replace

from solver.network import PlaceKind
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.parking import Parking
from solver.studies.sampling import SPARE_MINUTES, Mix, Sampling, loaded_trains
from solver.studies.seeded_random import SeededRandom
from solver.studies.templates import Drawn, Template, copy_of
from solver.studies.unimpeded_time import UnimpededTime
from solver.studies.wagon_sets import WagonSets
from solver.studies.yard_rules import YardRule, without
from solver.text import tr
from solver.timetable import Direction, Train


class RandomTimetables:
    """Raises `StudyError` if there is nothing to draw from."""

    def __init__(self, scenario: Scenario, model: Model, sampling: Sampling) -> None:
        if not loaded_trains(scenario):
            raise StudyError(tr("A study copies the trains of the timetable, which has none. Add some."))
        clock = scenario.clock
        self._own, self._model, self._seed = scenario, model, sampling.seed
        lasting = tuple(c for c in scenario.closures if len(scenario.closed_steps(c)) == clock.steps)
        self._port = Scenario(
            # After an earlier plan, the locomotives are no longer at their start places.
            (without(scenario, YardRule.STARTS) if scenario.carried else scenario).network,
            clock,
            (),
            closures=lasting,
            settings=scenario.settings,
            weights=scenario.weights,
            duties=scenario.duties,
        )
        self.keeps_wagons = scenario.settings.keeps_wagons and model is Model.DISPATCH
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
        self._pairings = [
            (template, self._partners(template))
            for templates in self._templates.values()
            for template in templates
            if self.keeps_wagons
        ]
        self._spare = {
            place.name: unimpeded.open_tracks(place)[
                place.kind is not PlaceKind.STORAGE or place.name in unimpeded.passed :
            ]
            for place in scenario.network.places
        }
        self._parking = Parking(scenario, sampling.parked, self._spare)

    def draw(self, mix: Mix, trains: int, sample: int) -> Scenario:
        arrivals = SeededRandom(self._seed, sample, "mix").choice(mix.arrivals(trains, self._own))
        consists = [template.train.cars for templates in self._templates.values() for template in templates]
        port = replace(
            self._port, standing=tuple(self._parking.draw(consists, self._seed, sample, "standing"))
        )
        if self.keeps_wagons:
            pairs = list(self._pairs(arrivals, trains - arrivals, sample))
            return WagonSets(port, self._unimpeded, self._spare).timetable(pairs)
        drawn = [
            *self._sequence(Direction.ARRIVAL, arrivals, sample),
            *self._sequence(Direction.DEPARTURE, trains - arrivals, sample),
        ]
        return replace(port, trains=tuple(sorted(drawn, key=lambda train: train.time)))

    def too_early(self, drawn: Scenario) -> tuple[str, ...]:
        """The departures that have little time to spare only because no work is done before Start."""
        departures = (train for train in loaded_trains(drawn) if train.direction is Direction.DEPARTURE)
        spare = drawn.clock.steps_for(SPARE_MINUTES)
        return tuple(
            train.number
            for train in departures
            if drawn.timetable_step(train)
            < min(self._template(train, train.direction).steps, default=0) + spare
        )

    def _needs(self, mix: Mix, direction: Direction) -> bool:
        own = any(train.direction is direction for train in loaded_trains(self._own))
        return mix is not Mix.OWN or own or self.keeps_wagons

    def _templates_of(self, direction: Direction) -> Iterator[Template]:
        own = loaded_trains(self._own)
        alike = [train for train in own if train.direction is direction]
        for train in alike or own:
            if (template := self._template(train, direction)).steps:
                yield template
            elif alike:
                self.unfit.append(train.number)

    def _template(self, train: Train, direction: Direction) -> Template:
        copy = copy_of(self._own, self._model, train, direction)
        return Template(copy, self._port.clock, self._due).timed(self._unimpeded)

    def _sequence(self, direction: Direction, count: int, sample: int) -> Iterator[Train]:
        rng = SeededRandom(self._seed, sample, direction)
        for number in range(1, count + 1):
            yield _drawn(rng.choice(self._templates[direction]), number, count, rng).train

    def _partners(self, template: Template) -> list[Template]:
        """The trains the other way that could share its wagons, at the same terminal if there are any."""
        train = template.train
        (direction,) = set(Direction) - {train.direction}
        others, reached = self._templates[direction], self._port.network.minutes_from(train.station)
        connected = [other for other in others if other.train.station in reached]
        if not connected:
            turned = self._template(train, direction)
            return [turned] if turned.steps else others
        return [other for other in connected if other.train.terminal == train.terminal] or connected

    def _pairs(self, arrivals: int, departures: int, sample: int) -> Iterator[tuple[Drawn, Drawn]]:
        """A set in for each set out. The trains beyond the number asked for run empty."""
        rng = SeededRandom(self._seed, sample, "pairs")
        for number in range(1, max(arrivals, departures) + 1):
            template, partners = rng.choice(self._pairings)
            pair = {each.train.direction: each for each in (template, rng.choice(partners))}
            yield (
                _drawn(pair[Direction.ARRIVAL], number, arrivals, rng),
                _drawn(pair[Direction.DEPARTURE], number, departures, rng),
            )


def _drawn(template: Template, number: int, loaded: int, rng: SeededRandom) -> Drawn:
    letter = "E" if number > loaded else "A" if template.train.direction is Direction.ARRIVAL else "D"
    return Drawn(f"{letter}{number}", template, rng.choice(template.steps), empty=number > loaded)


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
