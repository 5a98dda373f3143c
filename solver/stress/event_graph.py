"""A plan as events that wait for each other, and the times at which they happen under delays."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.plan import PlanEntry
from solver.stress.deviations import Minutes

Span = tuple[float, float]


class Reason(Enum):
    """What an event waits for."""

    OWN_WORK = auto()
    CARS = auto()
    LOCOMOTIVE = auto()
    TRACK = auto()
    LINK = auto()
    GANG = auto()


class Wait(NamedTuple):
    """The event comes at least `lag` minutes after the event numbered `after`."""

    after: int
    lag: float
    reason: Reason


@dataclass
class Event:
    entry: PlanEntry
    planned: float
    """Minutes after Start, as all times here."""
    waits: list[Wait] = field(default_factory=list)
    overrun: float = 0.0
    """How many times the mean overrun its first wait may last longer."""
    timetabled: float | None = None
    """For an arrival that is still to come."""
    barred: Sequence[Span] = ()
    """In order of their starts. If it falls inside one, it is put off to the end of that."""


class Draws(NamedTuple):
    """By event and run."""

    overruns: Minutes
    arrivals: Minutes


class Times(NamedTuple):
    """By event and run."""

    minutes: Minutes
    binding: NDArray[np.int8]
    """The number of the wait that made it later than planned, or -1."""


def work(events: Sequence[Event], draws: Draws, planned: Minutes | None = None) -> Times:
    """Each event waits only for earlier ones. `planned` may give other planned times, by event and run."""
    minutes, binding = np.empty(draws.overruns.shape), np.full(draws.overruns.shape, -1, dtype=np.int8)
    for number, event in enumerate(events):
        own = minutes[number]
        own[:] = event.planned if planned is None else planned[number]
        if event.timetabled is not None:
            np.maximum(own, event.timetabled + draws.arrivals[number], out=own)
        for index, wait in enumerate(event.waits):
            ready = minutes[wait.after] + wait.lag
            if event.overrun and not index:
                ready += draws.overruns[number]
            binding[number, ready > own] = index
            np.maximum(own, ready, out=own)
        latest = own.max() if event.barred else 0
        for start, end in event.barred:
            if start < latest and end > event.planned:
                own[(start < own) & (own < end)] = end
                latest = max(latest, end)
    return Times(minutes, binding)


def criticality(
    events: Sequence[Event], times: Times, late: NDArray[np.bool_]
) -> dict[tuple[int, int], float]:
    """By event and wait, the share of runs in which it passes a delay on to an event that is `late`."""
    critical, shares = late.copy(), {}
    for number in reversed(range(len(events))):
        for index, wait in enumerate(events[number].waits if critical[number].any() else ()):
            passed = critical[number] & (times.binding[number] == index)
            critical[wait.after] |= passed
            shares[number, index] = float(passed.mean())
    return shares
