"""A quick proof that something must be late: more crane work falls in some period than the gangs can do.

Each job's window is as wide as it could be if locomotives, links and tracks were never short.
"""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from solver.network import Place, PlaceKind
from solver.scenario import Scenario
from solver.studies.consists import count_of
from solver.timetable import Direction, Load, Train


class _Job(NamedTuple):
    deadline: int
    release: int
    steps: int
    """For one gang. Two halves take no less between them."""


def cranes_overloaded(scenario: Scenario) -> bool:
    """For the dispatch model. False proves nothing."""
    for terminal in () if scenario.carried else scenario.network.places_of(PlaceKind.TERMINAL):
        jobs = sorted(_jobs(scenario, terminal))
        available = list(accumulate(scenario.gangs_at_work(terminal), initial=0))
        for start in {job.release for job in jobs}:
            work = 0
            for job in jobs:
                if job.release >= start:
                    work += job.steps
                    if job.deadline <= start or work > available[job.deadline] - available[start]:
                        return True
    return False


def _jobs(scenario: Scenario, terminal: Place) -> Iterator[_Job]:
    """Those that must be done at this terminal, and within the horizon."""
    clock, network = scenario.clock, scenario.network
    minutes = network.minutes_from(terminal.name)
    begun = {row.train for row in scenario.standing if row.load is Load.IMPORT or row.busy_until}
    for train in scenario.to_run:
        if train.empty or train.terminal != terminal.name or train.station not in minutes:
            continue
        if not clock.covers(train.time) or begun & {train.number, train.wagons_from or train.number}:
            continue
        haul = scenario.coupling_steps + clock.steps_for(minutes[train.station])
        release, deadline = _window(scenario, train, haul)
        if deadline < clock.steps:
            cars = min(
                count_of(scenario.train[name].cars) for name in (train.number, train.wagons_from) if name
            )
            yield _Job(deadline, release, clock.steps_for(60 * cars / terminal.crane_rate))


def _window(scenario: Scenario, train: Train, haul: int) -> tuple[int, int]:
    clock, step = scenario.clock, scenario.timetable_step(train)
    opens = max(0, clock.ceil(train.slot_from or clock.start))
    if train.direction is Direction.ARRIVAL:
        handling = clock.steps_for(scenario.settings.handling_minutes)
        return max(opens, step + handling + haul), clock.floor(train.unload_by or clock.end)
    if train.wagons_from and (source := scenario.train[train.wagons_from]) in scenario.to_run:
        opens = max(opens, scenario.timetable_step(source))
    checks = clock.steps_for(scenario.network.checks_minutes(train.cars))
    return opens, min(step - checks - haul, clock.floor(train.slot_until or clock.end))
