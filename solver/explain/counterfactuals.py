"""Solves of a changed scenario, to test a cause or a remedy. They are counted, so the answers repeat."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from solver.check import state_at
from solver.explain.troubles import Trouble, troubles_of
from solver.pins import unkept_pins
from solver.plan import LightRun, Model, Plan, Status
from solver.progress import Options, Phase, Progress
from solver.rakes import Rake, rakes_of
from solver.replan.past import first_open_step
from solver.scenario import Scenario, Settings
from solver.solve import solve
from solver.steering import Pin, Steering
from solver.validation import validate

_MOST_ALONE = 80
_MOST_TOGETHER = 8
_BEFORE, _AFTER = timedelta(hours=24), timedelta(hours=6)
"""Of a longer plan, only this much around a late train is solved again."""


class BudgetExhausted(Exception):
    """The count or the time is used up."""


class Counterfactuals:
    def __init__(self, seconds: float, should_stop: Callable[[], bool] | None, pins: Sequence[Pin]) -> None:
        self._pins = pins
        self._deadline = time.monotonic() + seconds
        # On an overloaded day one solve could take all the time there is.
        self._seconds_each = seconds / 3
        self.cut_short = 0
        self._should_stop = should_stop
        self._alone, self._together = _MOST_ALONE, _MOST_TOGETHER
        self._solved: list[tuple[Scenario, Plan]] = []

    def alone(self, scenario: Scenario, rake: Rake, trouble: Trouble) -> tuple[Plan, Trouble | None]:
        """What the rake does with the port to itself, and what is then left of `trouble`."""
        self._alone -= 1
        if self._alone < 0:
            raise BudgetExhausted
        lone, before = _with_rake_alone(scenario, rake), self.cut_short
        plan = self._solve(lone, lambda _: False)
        if self.cut_short > before:
            raise BudgetExhausted
        return plan, _remaining(trouble, troubles_of(lone, plan))

    def together(self, scenario: Scenario, trouble: Trouble, troubles: list[Trouble]) -> Trouble | None:
        """What is left of `trouble` in `scenario`. All of it, if others or a pin had to pay for that."""
        numbers = {number for rake in rakes_of(scenario) for number in rake.numbers}
        pins = tuple(pin for pin in self._pins if pin.train in numbers and scenario.clock.covers(pin.time))

        def left(plan: Plan) -> Trouble | None:
            after = troubles_of(scenario, plan)
            fair = _total_lateness(scenario, after, trouble) <= _total_lateness(scenario, troubles, trouble)
            return _remaining(trouble, after) if fair and not unkept_pins(scenario, plan, pins) else trouble

        for solved, plan in self._solved:
            if solved == scenario and left(plan) is None:
                return None
        self._together -= 1
        if self._together < 0:
            raise BudgetExhausted
        plan = self._solve(scenario, lambda plan: left(plan) is None, pins)
        self._solved.append((scenario, plan))
        return left(plan)

    def _solve(
        self, scenario: Scenario, is_enough: Callable[[Plan], bool], pins: tuple[Pin, ...] = ()
    ) -> Plan:
        """It ends with the first good plans: a proof would take long, and add little."""
        ended = False

        def on_progress(progress: Progress) -> None:
            nonlocal ended
            ended = (
                ended or progress.phase is Phase.PROVING or bool(progress.plan and is_enough(progress.plan))
            )

        if self._is_over() or validate(scenario):
            raise BudgetExhausted
        seconds = min(self._seconds_each, self._deadline - time.monotonic())
        steering = Steering(Plan(Model.DISPATCH, Status.UNKNOWN), 0, pins) if pins else None
        options = Options(time_limit=seconds, gap=0.02, steering=steering)
        deadline = time.monotonic() + 0.9 * seconds
        plan = solve(scenario, options, on_progress, lambda: ended or self._is_over())
        if (
            not ended
            and plan.status is not Status.OPTIMAL
            and (time.monotonic() > deadline or self._is_over())
        ):
            self.cut_short += 1
        if not plan.found:
            raise BudgetExhausted
        return plan

    def _is_over(self) -> bool:
        return time.monotonic() >= self._deadline or bool(self._should_stop and self._should_stop())


def open_part(scenario: Scenario, plan: Plan, trouble: Trouble, now: datetime) -> Scenario | None:
    """The hours that could go otherwise for `trouble` from `now` on; None if it had happened by then."""
    clock = scenario.clock
    last = clock.steps
    if clock.end - clock.start > _BEFORE + _AFTER:
        now = max(now, trouble.due - _BEFORE)
        last = min(last, clock.ceil(max(now, min(trouble.done, trouble.due + _BEFORE)) + _AFTER))
    first = first_open_step(scenario, now)
    if first >= last or clock.floor(trouble.done) < first:
        return None
    rest = scenario.starting_from(state_at(scenario, plan, now)) if first else scenario
    return replace(rest, clock=replace(rest.clock, steps=last - first))


def _with_rake_alone(scenario: Scenario, rake: Rake) -> Scenario:
    own = rake.numbers
    work = tuple(t for t in scenario.state.under_way if not isinstance(t, LightRun) and t.train in own)
    coupled = tuple(each for each in scenario.state.coupled if each.train in own)
    # Locomotives are wherever it needs them, but for one that is on its cars already.
    at_hand = {each.locomotive for each in coupled}
    positions = {name: at for name, at in scenario.state.locomotives.items() if name in at_hand}
    state = replace(
        scenario.state, locomotives=positions, just_held=frozenset(), under_way=work, coupled=coupled
    )
    areas = tuple(replace(area, starts_at=()) for area in scenario.network.areas)
    # The question is what it can do, whatever the weights make of being late.
    settings, usual = scenario.settings, Settings()
    return replace(
        scenario,
        network=replace(scenario.network, areas=areas),
        trains=tuple(train for train in scenario.trains if train.number in own),
        standing=tuple(row for row in scenario.standing if row.train in own),
        carried=state,
        settings=replace(
            settings,
            late_cost=max(settings.late_cost, usual.late_cost),
            missed_cost=max(settings.missed_cost, usual.missed_cost),
        ),
    )


def _remaining(trouble: Trouble, troubles: list[Trouble]) -> Trouble | None:
    return next((each for each in troubles if each.is_like(trouble)), None)


def _total_lateness(scenario: Scenario, troubles: list[Trouble], but: Trouble) -> float:
    """Car minutes of lateness within the scenario's hours. A missed train counts a step more."""
    clock = scenario.clock
    return sum(
        each.cars
        * (
            (min(each.done, clock.end) - each.due) / timedelta(minutes=1)
            + clock.step_minutes * (each.missed or each.done > clock.end)
        )
        for each in troubles
        if not each.is_like(but) and each.done >= clock.start and each.due <= clock.end
    )
