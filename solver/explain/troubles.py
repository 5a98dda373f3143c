"""What is late or missed in a plan."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from solver.check import Journey, journeys
from solver.plan import Plan
from solver.scenario import Scenario


class Event(StrEnum):
    ARRIVAL = "arrival"
    UNLOADING = "unloading"
    DEPARTURE = "departure"
    LOADING = "loading"
    """Against its Slot until."""

    @property
    def of_cargo(self) -> bool:
        return self in (Event.UNLOADING, Event.LOADING)


@dataclass(frozen=True)
class Trouble:
    train: str
    event: Event
    cars: int
    due: datetime
    """On a step, as is `done`."""
    done: datetime
    """The plan's end, if it is missed."""
    missed: bool

    @property
    def minutes(self) -> int:
        return round((self.done - self.due).total_seconds() / 60)

    def is_like(self, other: "Trouble") -> bool:
        return (self.train, self.event) == (other.train, other.event)


def troubles_of(scenario: Scenario, plan: Plan) -> list[Trouble]:
    """The missed ones first, then the latest. Trains come before their cargo."""
    found = [trouble for journey in journeys(scenario, plan) for trouble in _troubles(journey)]
    return sorted(found, key=lambda t: (t.event.of_cargo, not t.missed, -t.minutes, t.due, t.train))


def _troubles(journey: Journey) -> Iterator[Trouble]:
    scenario, rake = journey.scenario, journey.rake
    clock = scenario.clock
    deadlines: list[tuple[str, Event, int, int | None]] = []
    for train, runs, event, call in (
        (rake.arrival, rake.arrives, Event.ARRIVAL, journey.arrival),
        (rake.departure, rake.departs, Event.DEPARTURE, journey.departure),
    ):
        if train and runs:
            deadlines.append(
                (train.number, event, scenario.timetable_step(train), call.step if call else None)
            )
    ends = [half.unloaded_at for half in journey.halves.values() if half.export_from is not None]
    if ends and rake.arrival and rake.arrival.unload_by:
        last = None if None in ends else max(end or 0 for end in ends)
        deadlines.append((rake.arrival.number, Event.UNLOADING, clock.floor(rake.arrival.unload_by), last))
    loaded = [half.loaded_at for half in journey.halves.values() if half.loaded_at is not None]
    if loaded and (train := rake.departure) and train.slot_until:
        deadlines.append((train.number, Event.LOADING, clock.floor(train.slot_until), max(loaded)))
    for number, event, due, done in deadlines:
        if due <= clock.steps if done is None else done > due:
            end = clock.end if done is None else clock.time(done)
            yield Trouble(number, event, rake.count(), clock.time(due), end, done is None)


def is_better(one: Trouble | None, other: Trouble) -> bool:
    return one is None or (not one.missed and (other.missed or one.minutes < other.minutes))
