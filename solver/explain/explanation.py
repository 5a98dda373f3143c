"""For each late train a cause, and remedies that were tested by solving again."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import islice

from solver.explain.causes import CandidateCause, Cause, ResourceUse
from solver.explain.counterfactuals import BudgetExhausted, Counterfactuals, open_part
from solver.explain.remedies import Measure, Remedy, remedies_for
from solver.explain.sentences import Label, cause_text, outcome_text, too_little_time
from solver.explain.troubles import Event, Trouble, troubles_of
from solver.plan import Model, Plan
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.timetable import Closed

_MOST_ALONE = 10
"""The troubles after these get their cause from the plan alone."""
_MOST_CANDIDATES = 3
_MOST_REMEDIES = 3
_SHARED_RESOURCES = (Cause.CRANES, Cause.LOCOMOTIVE, Cause.LINK, Cause.TRACK)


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
) -> list[Explanation]:
    """One for each of `troubles_of` a plan that passes the check. `label` writes the times.

    The same plan gets the same answers, unless the `seconds` run out. With none, nothing is solved.
    """
    if not plan.found or plan.model is not Model.DISPATCH or not (troubles := troubles_of(scenario, plan)):
        return []
    counterfactuals, resources, label = (
        Counterfactuals(seconds, should_stop),
        ResourceUse(scenario, plan),
        label or scenario.clock.label,
    )
    diagnoses = [_Diagnosis(trouble, troubles, counterfactuals, label) for trouble in troubles]
    # Every cause before any remedy, since those take longer.
    for number, diagnosis in enumerate(diagnoses):
        part = open_part(scenario, plan, diagnosis.trouble) if number < _MOST_ALONE and seconds > 0 else None
        diagnosis.find_cause(part, resources)
    for diagnosis in diagnoses:
        with suppress(BudgetExhausted):
            diagnosis.test_remedies()
    return [diagnosis.explanation for diagnosis in diagnoses]


class _Diagnosis:
    def __init__(
        self, trouble: Trouble, troubles: list[Trouble], counterfactuals: Counterfactuals, label: Label
    ) -> None:
        self.trouble = trouble
        self.explanation = Explanation(trouble, Cause.UNCLEAR, "")
        self._troubles, self._counterfactuals, self._label = troubles, counterfactuals, label
        self._candidates: list[CandidateCause] = []
        self._open: tuple[Scenario, Rake] | None = None
        self._late = trouble.done - trouble.due

    def find_cause(self, part: Scenario | None, resources: ResourceUse) -> None:
        self._candidates = resources.candidates(self.trouble, None)
        # Untested, a short wait does not explain a long delay.
        likely = [each for each in self._candidates if 3 * each.minutes >= self.trouble.minutes]
        self._set_cause(likely[0] if likely else CandidateCause(Cause.UNCLEAR))
        rake = part and next((each for each in rakes_of(part) if _is_of(each, self.trouble)), None)
        if part and rake:
            with suppress(BudgetExhausted):
                self._try_alone(part, rake, resources)
                self._open = part, rake

    def _try_alone(self, part: Scenario, rake: Rake, resources: ResourceUse) -> None:
        alone, left = self._counterfactuals.alone(replace(part, closures=()), rake, self.trouble)
        self._candidates = resources.candidates(self.trouble, alone)
        if left:
            text = too_little_time(part, rake, self.trouble, alone, self._label)
            self.explanation = Explanation(self.trouble, Cause.TIME, text)
            self._candidates.insert(0, CandidateCause(Cause.TIME))
            return
        if part.closures and (left := self._counterfactuals.alone(part, rake, self.trouble)[1]):
            self._candidates = [*self._responsible_closures(part, rake, left), *self._candidates]
        if not self._candidates:
            # A locomotive that is free but elsewhere shows nowhere in the plan.
            areas = [
                area
                for area in part.network.areas
                for move in alone.moves
                if move.locomotive in area.locomotives
            ]
            failed = [
                CandidateCause(Cause.CLOSURE, c.place, c.which, c)
                for c in part.closures
                if any(c.which in area.locomotives for area in areas) and part.closed_steps(c)
            ]
            self._candidates = [*failed, *(CandidateCause(Cause.LOCOMOTIVE, area.name) for area in areas[:1])]
            if failed:
                self._set_cause(failed[0])
        else:
            self._set_cause(self._candidates[0])

    def _responsible_closures(self, part: Scenario, rake: Rake, left: Trouble) -> list[CandidateCause]:
        """The first without which the rake alone does better."""
        met = [candidate.closure for candidate in self._candidates if candidate.closure]
        others = [c for c in part.closures if part.closed_steps(c) and c.start < left.done and c not in met]
        others.sort(key=lambda closure: closure.what is Closed.TRACK)
        for closure in [*met, *others][:_MOST_CANDIDATES]:
            opened = Remedy(Measure.REOPEN, closure.place, closure=closure).applied_to(part)
            if _is_better(self._counterfactuals.alone(opened, rake, self.trouble)[1], left):
                return [CandidateCause(Cause.CLOSURE, closure.place, closure.which, closure)]
        return [candidate for candidate in self._candidates if candidate.closure]

    def _set_cause(self, candidate: CandidateCause) -> None:
        self.explanation = replace(
            self.explanation, cause=candidate.cause, text=cause_text(candidate, self._label)
        )

    def test_remedies(self) -> None:
        if self._open is None:
            return
        part, rake = self._open
        best, cut_short = self.trouble, self._counterfactuals.cut_short
        for candidate, remedy in islice(self._remedies_to_test(part, rake), _MOST_REMEDIES):
            left = self._counterfactuals.together(remedy.applied_to(part), self.trouble, self._troubles)
            if not _is_better(left, best):
                continue
            text = outcome_text(remedy.condition(self._label), self.trouble, left)
            self.explanation = replace(
                self.explanation, advice=(Advice(remedy, left.minutes if left else 0, text),)
            )
            if self.explanation.cause is not Cause.TIME and left is None:
                self._set_cause(candidate)
            if left is None:
                break
            best = left
        self.explanation = replace(self.explanation, tested=self._counterfactuals.cut_short == cut_short)

    def _remedies_to_test(self, part: Scenario, rake: Rake) -> Iterator[tuple[CandidateCause, Remedy]]:
        late = max(self._late, part.clock.step)
        # A missed train does not tell how much time it lacks.
        late += timedelta(hours=2) * self.trouble.missed
        for candidate in list(dict.fromkeys(self._candidates))[:_MOST_CANDIDATES]:
            remedies = remedies_for(part, rake, candidate, late)
            promising = (
                remedies
                if candidate.cause in _SHARED_RESOURCES
                else self._helping_alone(part, rake, remedies)
            )
            yield from ((candidate, remedy) for remedy in promising)

    def _helping_alone(self, part: Scenario, rake: Rake, remedies: Iterable[Remedy]) -> Iterator[Remedy]:
        """Those that put the rake on time by itself, then the best of the rest. No other helps in traffic."""
        nearest, least = None, self.trouble
        for remedy in remedies:
            left = self._counterfactuals.alone(remedy.applied_to(part), rake, self.trouble)[1]
            if left is None:
                yield remedy
            elif _is_better(left, least):
                nearest, least = remedy, left
        if nearest:
            yield nearest


def _is_of(rake: Rake, trouble: Trouble) -> bool:
    """And the trouble is still to come."""
    train = rake.departure if trouble.event is Event.DEPARTURE else rake.arrival
    return (
        train is not None
        and train.number == trouble.train
        and (rake.arrives or trouble.event is not Event.ARRIVAL)
    )


def _is_better(one: Trouble | None, other: Trouble) -> bool:
    return one is None or (not one.missed and (other.missed or one.minutes < other.minutes))
