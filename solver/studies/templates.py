"""The user's trains, as patterns for those of a random timetable."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from solver.clock import Clock
from solver.pairing import unpaired
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies.consists import in_whole_groups
from solver.studies.unimpeded_time import UnimpededTime
from solver.timetable import Direction, Train


@dataclass(frozen=True)
class Template:
    train: Train
    clock: Clock
    due: int
    """The steps in which an arrival must be unloaded."""
    steps: tuple[int, ...] = ()
    """When it could come or go, with the port to itself."""

    def at(self, step: int) -> Train:
        """The slot moves with the train. A departure has none if it would open before Start."""
        train, clock, time = self.train, self.clock, self.clock.time(step)
        arrives = train.direction is Direction.ARRIVAL
        slot = [end and clock.local(end + (time - train.time)) for end in (train.slot_from, train.slot_until)]
        if not arrives and any(end and end < clock.start for end in slot):
            slot = [None, None]
        due = clock.time(step + self.due) if arrives else None
        return replace(train, time=time, due=due, slot_from=slot[0], slot_until=slot[1])

    def timed(self, unimpeded: UnimpededTime) -> "Template":
        return replace(self, steps=tuple(self._punctual_steps(unimpeded)))

    def _punctual_steps(self, unimpeded: UnimpededTime) -> Iterator[int]:
        arrives = self.train.direction is Direction.ARRIVAL
        for step in range(self.clock.steps - self.due * arrives):
            done = unimpeded.done(self.at(step), step * arrives)
            if done and done.step <= step + self.due * arrives:
                yield step


class Drawn(NamedTuple):
    number: str
    template: Template
    step: int
    empty: bool = False

    @property
    def train(self) -> Train:
        train = replace(self.template.at(self.step), number=self.number)
        if self.empty:
            return replace(train, empty=True, terminal=None, due=None, slot_from=None, slot_until=None)
        return train


def copy_of(scenario: Scenario, model: Model, train: Train, direction: Direction) -> Train:
    cars = unpaired(train).cars
    if model is Model.FLOW:
        cars = in_whole_groups(scenario.network, cars, scenario.settings.group_size)
    copy = Train(train.number, direction, train.time, train.station, cars, terminal=train.terminal)
    if model is Model.FLOW or direction is not train.direction:
        return copy
    return replace(copy, slot_from=train.slot_from, slot_until=train.slot_until)
