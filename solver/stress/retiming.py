"""Opens slack where a simulation shows that it pays, by starting work earlier in the same order."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from typing import TypeVar

import numpy as np

from solver.check import check
from solver.plan import Break, CraneJob, LightRun, Move, Plan, TrainCall
from solver.scenario import Scenario
from solver.stress.deviations import Deviations, Minutes, generator
from solver.stress.event_graph import Draws, Reason, criticality
from solver.stress.simulation import Simulation, is_on_time

_Timed = TypeVar("_Timed", Move, LightRun, CraneJob, Break)
_Shift = frozenset[int]
"""The numbers of the events that come a step earlier."""

_RUNS, _CANDIDATES = 300, 8
_LEAST_SHARE = 0.01


def retimed(
    scenario: Scenario,
    plan: Plan,
    deviations: Deviations,
    worth: float,
    most_cost: float,
    is_over: Callable[[], bool],
) -> Plan:
    """`worth` is what one more departure on time may cost. The result has passed the check."""
    random, refused = generator(0), set[frozenset[object]]()
    step = scenario.clock.step_minutes
    for _ in range(2 * len(plan.trains)):
        simulation = Simulation(scenario, plan)
        draws = simulation.draw(deviations, _RUNS, random)
        shifts = [s for s in _candidates(simulation, draws, step) if _key(simulation, s) not in refused]
        if is_over() or not (shifts := shifts[:_CANDIDATES]):
            break
        gains, before = _gains(simulation, draws, shifts, step), plan
        # The gains of shifts that have nothing in common nearly add up, so each is judged by itself.
        done: set[int] = set()
        for gain, shift in sorted(zip(gains.tolist(), shifts, strict=True), key=lambda each: -each[0]):
            if done & shift:
                continue
            tried = _earlier(simulation, before, done | shift)
            report = check(scenario, tried) if gain > 0 else None
            if report and report.passed and report.cost <= min(most_cost, (plan.cost or 0) + worth * gain):
                plan, done = replace(tried, cost=report.cost), done | shift
            else:
                refused.add(_key(simulation, shift))
    return plan


def _key(simulation: Simulation, shift: _Shift) -> frozenset[object]:
    return frozenset((n, simulation.events[n].planned) for n in shift)


def _candidates(simulation: Simulation, draws: Draws, step: float) -> Iterator[_Shift]:
    """For the waits that pass on most delay: the work waited for, with all that must go earlier with it."""
    events, times = simulation.events, simulation.work(draws)
    late = simulation.made_late(times)
    of_entry: dict[int, list[int]] = {}
    for number, event in enumerate(events):
        of_entry.setdefault(id(event.entry), []).append(number)
    seen = set()
    for (number, index), share in sorted(criticality(events, times, late).items(), key=lambda item: -item[1]):
        if share < _LEAST_SHARE:
            return
        if (wait := events[number].waits[index]).reason is Reason.OWN_WORK:
            continue
        queue = list(of_entry[id(events[wait.after].entry)])
        for own in queue:
            for after, lag, _ in events[own].waits:
                if after not in queue and events[after].planned + lag > events[own].planned - step:
                    queue += of_entry[id(events[after].entry)]
        fixed = any(isinstance(events[n].entry, TrainCall) or events[n].planned < step for n in queue)
        if not fixed and (shift := frozenset(queue)) not in seen:
            seen.add(shift)
            yield shift


def _gains(simulation: Simulation, draws: Draws, shifts: list[_Shift], step: float) -> Minutes:
    """The departures that each shift puts on time, on average, with the same delays for all."""
    planned = np.repeat([[event.planned] for event in simulation.events], len(shifts) + 1, axis=1).astype(
        float
    )
    for column, shift in enumerate(shifts, 1):
        planned[list(shift), column] -= step
    tiled = Draws(*(np.tile(each, len(shifts) + 1) for each in draws))
    times = simulation.work(tiled, np.repeat(planned, _RUNS, axis=1))
    on_time: Minutes = is_on_time(simulation.lateness(times)).sum(axis=0).reshape(-1, _RUNS).mean(axis=1)
    return np.asarray(on_time[1:] - on_time[0])


def _earlier(simulation: Simulation, plan: Plan, shift: Collection[int]) -> Plan:
    clock, moved = simulation.scenario.clock, {id(simulation.events[number].entry) for number in shift}

    def retime(entries: tuple[_Timed, ...]) -> tuple[_Timed, ...]:
        earlier = (
            replace(e, start=clock.local(e.start - clock.step), end=clock.local(e.end - clock.step))
            if id(e) in moved
            else e
            for e in entries
        )
        return tuple(sorted(earlier, key=lambda entry: entry.start))

    return replace(
        plan,
        cost=None,
        bound=None,
        moves=retime(plan.moves),
        light_runs=retime(plan.light_runs),
        crane_jobs=retime(plan.crane_jobs),
        breaks=retime(plan.breaks),
    )
