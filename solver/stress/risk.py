"""What a simulation says of a plan: each departure's chances, what delays it, and where it has no slack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.plan import Model, Plan, PlanEntry, TrainCall
from solver.scenario import Scenario
from solver.stress.deviations import ON_TIME_WITHIN, Deviations, Minutes, generator
from solver.stress.event_graph import Reason, Times, criticality
from solver.stress.simulation import Simulation, is_on_time

RUNS = 500
LONGEST_TOLERANCE = 511
"""Minutes. An arrival that may be later than this bears on no departure."""
_FRAGILE, _MOST_FRAGILE = 0.1, 12
_CELLS_AT_ONCE = 4_000_000


class Link(NamedTuple):
    """`entry` waits for `after`."""

    after: PlanEntry
    entry: PlanEntry
    reason: Reason
    share: float = 0.0
    """Of the runs, those in which that makes a departure late."""


@dataclass(frozen=True)
class DepartureRisk:
    call: TrainCall
    """As planned."""
    on_time: float
    """The share of runs."""
    late_median: float
    late_p90: float
    chain: tuple[Link, ...] = ()
    """The work that most often delays it, from the first to the departure itself."""

    @property
    def train(self) -> str:
        return self.call.train

    @property
    def late_anyway(self) -> bool:
        """The plan itself misses it or has it late."""
        return self.call.time is None or self.call.late > ON_TIME_WITHIN


@dataclass(frozen=True)
class ArrivalRisk:
    train: str
    minutes: int | None
    """How late it can be, with all else as planned, before `departure` suffers. None if none does."""
    departure: str | None


@dataclass(frozen=True)
class Risk:
    deviations: Deviations
    runs: int
    seed: int
    departures: tuple[DepartureRisk, ...]
    """Those still to come."""
    arrivals: tuple[ArrivalRisk, ...] = ()
    fragile: tuple[Link, ...] = ()
    replanned: bool = False
    """The day was replanned as delays became known, and not worked in the planned order."""

    @property
    def on_time(self) -> float:
        return float(np.mean([each.on_time for each in self.departures])) if self.departures else 1.0


def assess(scenario: Scenario, plan: Plan, deviations: Deviations, runs: int = RUNS, seed: int = 1) -> Risk:
    """Of a dispatch plan that has passed the check."""
    simulation, random = Simulation(scenario, plan), generator(seed)
    at_once = max(1, _CELLS_AT_ONCE // max(1, len(simulation.events)))
    batches = (min(at_once, runs - done) for done in range(0, runs, at_once))
    all_times = (simulation.work(simulation.draw(deviations, size, random)) for size in batches)
    times = next(all_times)
    lateness = np.hstack([simulation.lateness(times), *map(simulation.lateness, all_times)])
    late = simulation.made_late(times)
    departures = (
        departure_risk(call, row, _chain(simulation, times, late, call))
        for call, row in zip(simulation.departures, lateness, strict=True)
    )
    fragile = sorted(_fragile_links(simulation, times, late), key=lambda link: -link.share)[:_MOST_FRAGILE]
    return Risk(deviations, runs, seed, tuple(departures), tuple(_tolerances(simulation)), tuple(fragile))


def usual_risk(scenario: Scenario, plan: Plan, deviations: Deviations | None = None) -> Risk | None:
    """What is shown beside a plan. None for a flow plan, or if there is no plan."""
    return (
        assess(scenario, plan, deviations or Deviations())
        if plan.found and plan.model is Model.DISPATCH
        else None
    )


def departure_risk(call: TrainCall, lateness: Minutes, chain: Sequence[Link] = ()) -> DepartureRisk:
    median, high = np.percentile(lateness, (50, 90)).round(1).tolist()
    return DepartureRisk(call, float(is_on_time(lateness).mean()), median, high, tuple(chain))


def _chain(simulation: Simulation, times: Times, late: NDArray[np.bool_], call: TrainCall) -> list[Link]:
    """Back from the departure, along the wait that binds in most of the runs that are still followed."""
    events, links = simulation.events, []
    number = simulation.event_of.get(call.train)
    runs = np.flatnonzero(late[number]) if number is not None else np.zeros(0, dtype=int)
    while number is not None and len(runs):
        binding = times.binding[number, runs]
        if (index := int(np.bincount(binding + 1).argmax()) - 1) < 0:
            break
        wait, runs = events[number].waits[index], runs[binding == index]
        if wait.reason is not Reason.OWN_WORK:
            links.append(Link(events[wait.after].entry, events[number].entry, wait.reason))
        number = wait.after
    return links[::-1]


def _fragile_links(simulation: Simulation, times: Times, late: NDArray[np.bool_]) -> Iterator[Link]:
    """Where one train's delay passes to another, through a resource that they share."""
    events = simulation.events
    for (number, index), share in criticality(events, times, late).items():
        wait = events[number].waits[index]
        if share >= _FRAGILE and wait.reason not in (Reason.OWN_WORK, Reason.CARS):
            yield Link(events[wait.after].entry, events[number].entry, wait.reason, share)


def _tolerances(simulation: Simulation) -> Iterator[ArrivalRisk]:
    """By bisection, with a run for each arrival."""
    arrivals, count = simulation.arrivals, len(simulation.arrivals)
    if not arrivals:
        return
    draws = simulation.no_delays(count)
    allowed = np.maximum(ON_TIME_WITHIN, simulation.lateness(simulation.work(draws))) + 1e-6

    def suffering(minutes: NDArray[np.int64]) -> NDArray[np.bool_]:
        draws.arrivals[arrivals, range(count)] = minutes
        return simulation.lateness(simulation.work(draws)) > allowed

    most = np.zeros(count, dtype=np.int64)
    for bit in reversed(range(LONGEST_TOLERANCE.bit_length())):
        most += 2**bit * ~suffering(most + 2**bit).any(axis=0)
    for number, minutes, suffers in zip(arrivals, most.tolist(), suffering(most + 1).T, strict=True):
        call = simulation.events[number].entry
        assert isinstance(call, TrainCall)
        first = simulation.departures[suffers.argmax()].train if suffers.any() else None
        yield ArrivalRisk(call.train, minutes if first else None, first)
