"""For each late train a cause, and remedies that were tested by solving again."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import islice

from solver.explain.causes import CandidateCause, Cause
from solver.explain.counterfactuals import BudgetExhausted, Counterfactuals, open_part
from solver.explain.diagnosis import Diagnoser, rake_in
from solver.explain.proposals import remedies_for
from solver.explain.remedies import Remedy
from solver.explain.sentences import Label, outcome_text
from solver.explain.setbacks import setbacks
from solver.explain.slack import ready_in_time
from solver.explain.troubles import Event, Trouble, is_better, troubles_of
from solver.logged import as_planned
from solver.pins import unkept_pins
from solver.plan import Model, Plan
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.steering import Pin
from solver.validation import validate

_MOST_ALONE = 10
"""The troubles after these get their cause from the plan alone."""
_MOST_CANDIDATES = 3
_MOST_REMEDIES = 4
_OF_OTHER_TRAINS = (Cause.CRANES, Cause.LOCOMOTIVE, Cause.LINK, Cause.TRACK, Cause.WAGONS, Cause.EMPTIES)
"""Their remedies cannot be tried on the rake alone."""


@dataclass(frozen=True)
class Advice:
    remedy: Remedy
    minutes_late: int
    """What is left with it. The other trains are no later than before, taken together."""
    text: str


@dataclass(frozen=True)
class Explanation:
    trouble: Trouble
    cause: Cause
    text: str
    advice: tuple[Advice, ...] = ()
    tested: bool = False
    """Its likeliest remedies have been tried, so having no advice means that none of them helped."""


def why_late(
    scenario: Scenario,
    plan: Plan,
    seconds: float = 20.0,
    label: Label | None = None,
    should_stop: Callable[[], bool] | None = None,
    pins: Sequence[Pin] = (),
) -> list[Explanation]:
    """One for each of `troubles_of` a checked plan, unless it was `ready_in_time`. `label` writes the times.

    The same plan gets the same answers, unless the `seconds` run out. With none, nothing is solved.
    A remedy counts only if it works with those of `pins` that the plan keeps.
    """
    if not plan.found or plan.model is not Model.DISPATCH or not (troubles := troubles_of(scenario, plan)):
        return []
    scenario, label = as_planned(scenario, plan), label or scenario.clock.label
    ready = ready_in_time(scenario, plan)
    troubles = [each for each in troubles if not (each.event is Event.DEPARTURE and each.train in ready)]
    broken = unkept_pins(scenario, plan, pins)
    counterfactuals = Counterfactuals(seconds, should_stop, [pin for pin in pins if pin not in broken])
    diagnoser = Diagnoser(scenario, plan, counterfactuals, label)
    inquiries = [_Inquiry(trouble, troubles, diagnoser, counterfactuals, label) for trouble in troubles]
    # Every cause before any remedy, since those take longer.
    for inquiry in inquiries[: _MOST_ALONE if seconds > 0 else 0]:
        with suppress(BudgetExhausted):
            inquiry.test_cause(scenario, plan)
    for inquiry in inquiries:
        with suppress(BudgetExhausted):
            inquiry.test_remedies()
    return [
        _with_setbacks(
            each, list(setbacks(scenario, plan, diagnoser.rake(each.trouble), each.trouble, label))
        )
        for each in (inquiry.explanation for inquiry in inquiries)
    ]


def _with_setbacks(found: Explanation, sentences: list[str]) -> Explanation:
    if sentences and found.cause is Cause.UNCLEAR:
        return replace(found, cause=Cause.RECORDED, text=" ".join(sentences))
    return replace(found, text=" ".join([*sentences, found.text]))


class _Inquiry:
    def __init__(
        self,
        trouble: Trouble,
        troubles: list[Trouble],
        diagnoser: Diagnoser,
        counterfactuals: Counterfactuals,
        label: Label,
    ) -> None:
        self._trouble, self._troubles, self._label = trouble, troubles, label
        self._diagnoser, self._counterfactuals = diagnoser, counterfactuals
        self._found = diagnoser.from_plan(trouble)
        self._open: tuple[Scenario, Rake] | None = None
        self._advice: tuple[Advice, ...] = ()
        self._tested = False

    @property
    def explanation(self) -> Explanation:
        return Explanation(self._trouble, self._found.cause, self._found.text, self._advice, self._tested)

    def test_cause(self, scenario: Scenario, plan: Plan) -> None:
        def hours_from(time: datetime) -> tuple[Scenario, Rake] | None:
            part = open_part(scenario, plan, self._trouble, time)
            return (part, rake) if part and (rake := rake_in(part, self._trouble)) else None

        now, known = plan.replanned_at(scenario.clock), self._found.certain
        hours = hours_from(now)
        if hours and not known:
            self._found = self._diagnoser.tested(self._trouble, *hours)
        self._open = hours
        # What can no longer be helped has its cause before the replan.
        settled = not known and (hours is None or self._found.inherent or self._found.partly_inherent)
        if settled and now > scenario.clock.start and (whole := hours_from(scenario.clock.start)):
            earlier = self._diagnoser.tested(self._trouble, *whole)
            if hours:
                self._found = self._diagnoser.before_replan(self._found, earlier, now)
            elif earlier.certain:
                self._found = earlier

    def test_remedies(self) -> None:
        if self._open is None:
            return
        part, rake = self._open
        best, cut_short = self._trouble, self._counterfactuals.cut_short
        for candidate, remedy in islice(self._remedies_to_test(part, rake), _MOST_REMEDIES):
            left = self._counterfactuals.together(remedy.applied_to(part), self._trouble, self._troubles)
            if not is_better(left, best):
                continue
            text = outcome_text(remedy.condition(self._label), self._trouble, left)
            self._advice = (Advice(remedy, left.minutes if left else 0, text),)
            if left is None:
                if not self._found.certain and candidate.cause is not Cause.WAGONS:
                    self._found = self._diagnoser.blaming(self._trouble, [candidate])
                break
            best = left
        self._tested = self._counterfactuals.cut_short == cut_short

    def _remedies_to_test(self, part: Scenario, rake: Rake) -> Iterator[tuple[CandidateCause, Remedy]]:
        for candidate in list(dict.fromkeys(self._found.candidates))[:_MOST_CANDIDATES]:
            proposed = dict.fromkeys(remedies_for(part, rake, candidate, self._trouble))
            remedies: Iterable[Remedy] = (each for each in proposed if not validate(each.applied_to(part)))
            if candidate.cause not in _OF_OTHER_TRAINS:
                remedies = self._helping_alone(part, rake, remedies)
            yield from ((candidate, remedy) for remedy in remedies)

    def _helping_alone(self, part: Scenario, rake: Rake, remedies: Iterable[Remedy]) -> Iterator[Remedy]:
        """Those that put the rake on time by itself, then the best of the rest. No other helps in traffic."""
        nearest, least = None, self._trouble
        for remedy in remedies:
            left = self._counterfactuals.alone(remedy.applied_to(part), rake, self._trouble)[1]
            if left is None:
                yield remedy
            elif is_better(left, least):
                nearest, least = remedy, left
        if nearest:
            yield nearest
