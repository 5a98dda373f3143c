"""A plan with slack for delays, for a little more cost."""

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from solver.check import Term, check
from solver.plan import Model, Plan, Status, gap_between
from solver.progress import Options, Phase, Progress
from solver.scenario import Scenario
from solver.solve import solve
from solver.steering import Steering
from solver.stress.deviations import ON_TIME_WITHIN, Arrivals, Deviations, generator
from solver.stress.retiming import retimed
from solver.stress.simulation import Simulation, is_on_time
from solver.text import tr

OVERRUNS = Deviations(arrivals=Arrivals.NONE)
"""What slack is planned for. No slack that a port can afford covers a train that is hours late."""
MOST_EXTRA = 0.05
"""Of the cost, lateness aside."""
_WORTH = 12
"""A departure that is sure to be late is worth so many times its share of the extra cost."""
_ENOUGH = 0.985
"""Of departures on time. Such a plan needs no more slack."""
_MOST_SLACK = 120
_RUNS = 1000
_SHARE_IF_PUNCTUAL, _SHARE_IF_LATE = 0.5, 0.9
"""Of the time limit, for the cheapest plan. Trains that are late for sure matter more than slack."""
_GAP = 0.005


def solve_robustly(
    scenario: Scenario,
    options: Options,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Plan:
    """Its bound is that of the cheapest plan, so its gap includes what the slack costs."""
    began = time.monotonic()
    if options.model is not Model.DISPATCH:
        return solve(scenario, options, on_progress, should_stop)
    punctual = False

    def hear(progress: Progress) -> None:
        nonlocal punctual
        if progress.plan:
            punctual = all(call.time and call.late <= 0 for call in progress.plan.trains)
        if on_progress:
            on_progress(progress)

    def has_had_its_time() -> bool:
        share = _SHARE_IF_PUNCTUAL if punctual else _SHARE_IF_LATE
        return time.monotonic() - began >= share * options.time_limit or bool(should_stop and should_stop())

    plan = solve(scenario, options, hear, has_had_its_time)
    if plan.found and plan.moves and not (should_stop and should_stop()):
        if on_progress:
            on_progress(
                Progress(phase=Phase.ADDING_SLACK, seconds=plan.seconds, cost=plan.cost, bound=plan.bound)
            )
        left = replace(options, time_limit=options.time_limit - (time.monotonic() - began))
        plan = with_slack(scenario, plan, left, should_stop)
    return replace(plan, seconds=time.monotonic() - began)


def with_slack(
    scenario: Scenario,
    cheapest: Plan,
    options: Options,
    should_stop: Callable[[], bool] | None = None,
    deviations: Deviations = OVERRUNS,
    most_extra: float = MOST_EXTRA,
) -> Plan:
    """It is planned again with a price on each departure's want of slack, and then retimed."""
    deadline, simulation = time.monotonic() + options.time_limit, Simulation(scenario, cheapest)
    if not simulation.event_of:
        return cheapest

    def is_over() -> bool:
        return time.monotonic() >= deadline or bool(should_stop and should_stop())

    def on_time(plan: Plan) -> float:
        own = Simulation(scenario, plan)
        return float(is_on_time(own.lateness(own.work(own.draw(deviations, _RUNS, generator(1))))).mean())

    def lateness(plan: Plan) -> float:
        terms = check(scenario, plan).cost_by_term
        return terms[Term.LATE] + terms[Term.MISSED]

    cost, late, before = cheapest.cost or 0, lateness(cheapest), on_time(cheapest)
    if before >= _ENOUGH:
        return cheapest
    extra = most_extra * (cost - late)
    # Slack for one train must not be worth making half of another late.
    fewest = min(sum(train.cars.values()) for train in simulation.scenario.to_run)
    worth = min(_WORTH * extra / len(simulation.event_of), scenario.settings.late_cost * fewest / 2)
    plan = cheapest
    chances = _chances(simulation, deviations)
    affordable = _affordable_price(simulation.scenario, chances, worth, extra)
    for price in (affordable, affordable / 2):
        if is_over() or deadline - time.monotonic() < cheapest.seconds / 3:
            break
        steering = Steering(
            cheapest, 0, slack_costs={t: tuple(round(price * c) for c in own) for t, own in chances.items()}
        )
        seconds = min(0.8 * (deadline - time.monotonic()), 2 + 3 * cheapest.seconds)
        # The gap is of all the cost, and lateness must not hide the price of slack.
        gap = _GAP * (cost - late) / max(1, cost)
        found = solve(
            scenario, replace(options, time_limit=seconds, gap=gap, steering=steering), None, should_stop
        )
        if found.found and (found.cost or 0) <= cost + extra and lateness(found) <= late:
            plan = found if on_time(found) > before else plan
            break
    plan = retimed(scenario, plan, deviations, worth, cost + extra, is_over)
    if plan is cheapest:
        return cheapest
    gap_now = gap_between(plan.cost, cheapest.bound)
    return replace(
        plan,
        status=Status.OPTIMAL if gap_now is not None and gap_now <= options.gap else Status.FEASIBLE,
        bound=cheapest.bound,
        notes=(
            *cheapest.notes,
            _note(deviations, before, on_time(plan), (plan.cost or 0) / max(1, cost) - 1),
        ),
    )


def _chances(simulation: Simulation, deviations: Deviations) -> dict[str, list[float]]:
    """By departure and step of slack, its chance of being late with the delays that it has now."""
    step, events = simulation.scenario.clock.step_minutes, simulation.events
    minutes = simulation.work(simulation.draw(deviations, _RUNS, generator(2))).minutes
    chances = {}
    for train, number in simulation.event_of.items():
        if waits := events[number].waits:
            ready = np.max([minutes[after] + lag for after, lag, _ in waits], axis=0)
            delay = ready - max(events[after].planned + lag for after, lag, _ in waits)
            # A train leaves at its own minute, which may be well into its step.
            free = ON_TIME_WITHIN + events[number].planned % step
            shares = (float((delay > slack + free).mean()) for slack in range(0, _MOST_SLACK, step))
            chances[train] = [share for share in shares if share > 0.002]
    return chances


def _affordable_price(
    scenario: Scenario, chances: dict[str, list[float]], price: float, extra: float
) -> float:
    """At most `price` for a late departure, and so little that its slack should cost under `extra`."""

    def spent(number: str) -> float:
        train, settings = scenario.train[number], scenario.settings
        # Wagons that are in the port anyway would only stand somewhere else.
        saved = settings.yard_cost + bool(train.wagons_from) * min(
            place.cost for place in scenario.network.places
        )
        a_step = sum(train.cars.values()) * max(0, scenario.network.place[train.station].cost - saved)
        costs = [a_step * slack + price * chance for slack, chance in enumerate([*chances[number], 0])]
        return a_step * costs.index(min(costs))

    while price > 1 and sum(map(spent, chances)) > 0.95 * extra:
        price *= 0.9
    return price


def _note(deviations: Deviations, before: float, after: float, extra: float) -> str:
    text = tr(
        "This plan leaves slack for delays, for {extra} more penalty points than the cheapest plan found. "
        "If trains arrive on time and moves overrun by {minutes} min on average, about {after} of its "
        "departures leave on time, against {before} in the cheapest."
    )
    shares = {"before": f"{before:.0%}", "after": f"{after:.0%}", "extra": f"{max(0, extra):.1%}"}
    return text.format(minutes=f"{deviations.overrun:g}", **shares)
