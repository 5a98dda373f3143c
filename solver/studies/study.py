"""A study: the question, the cases that it takes to answer it, and the answers so far."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from solver.plan import Model
from solver.progress import Options
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.bottleneck import one_more_of_each
from solver.studies.changes import Variant
from solver.studies.parking import usual_parking
from solver.studies.random_timetables import RandomTimetables
from solver.studies.sample_statistics import Capacity, SampleStatistics, capacity_of, next_count
from solver.studies.sampling import MOST_TRAINS, PUNCTUAL_SHARE, SAMPLE_GAP, SAMPLE_SECONDS, Mix, Sampling
from solver.studies.variants import check_variant, varied
from solver.studies.verdicts import Outcome, Trial, Verdict
from solver.studies.wagon_sets import without_sets
from solver.studies.yard_rules import keeping_wagons
from solver.text import tr

BASELINE = 0
"""The number of the port without changes, among the variants."""


class Question(StrEnum):
    CAPACITY = "capacity"
    WHAT_IF = "whatif"
    BOTTLENECK = "bottleneck"


class Case(NamedTuple):
    """One timetable on one variant of the port. With no mix, the user's own timetable."""

    variant: int
    mix: Mix | None = None
    trains: int = 0
    sample: int = 0


def usual_options(model: Model, sampling: Sampling | None) -> Options:
    return (
        Options(model=model, time_limit=SAMPLE_SECONDS, gap=SAMPLE_GAP) if sampling else Options(model=model)
    )


@dataclass(frozen=True)
class Study:
    question: Question
    scenario: Scenario
    options: Options
    """For each solve."""
    sampling: Sampling | None
    """None to study the plan of the user's own timetable."""
    what_ifs: tuple[Variant, ...] = ()

    @cached_property
    def variants(self) -> tuple[Variant, ...]:
        tried = self.what_ifs
        if self.question is Question.BOTTLENECK:
            tried = tuple(one_more_of_each(self.scenario, self.options.model).values())
        return Variant(tr("As it is"), ()), *tried

    @cached_property
    def timetables(self) -> RandomTimetables:
        assert self.sampling is not None
        return RandomTimetables(self.scenario, self.options.model, self.sampling)

    @cached_property
    def _balanced_timetables(self) -> RandomTimetables:
        """For variants that switch Empty wagons to `kept`: wagons balance only if they are drawn so."""
        assert self.sampling is not None
        parked = (*usual_parking(self.scenario).values(), *self.sampling.parked)
        sampling = replace(self.sampling, parked=parked)
        return RandomTimetables(keeping_wagons(self.scenario), self.options.model, sampling)

    def switches_wagons(self, variant: Variant) -> bool:
        switch = Variant("", tuple(c for c in variant.changes if not c.what.has_amount))
        return varied(self.scenario, switch).settings.keeps_wagons != self.scenario.settings.keeps_wagons

    def check(self) -> None:
        """Raises `StudyError` if the study cannot be made."""
        if self.question is Question.WHAT_IF and not self.what_ifs:
            raise StudyError(tr("There is nothing to compare: add a variant."))
        names = [variant.name for variant in self.variants]
        for variant in self.what_ifs:
            if names.count(variant.name) > 1:
                raise StudyError(
                    tr("Two variants are called “{name}”. Rename one.").format(name=variant.name)
                )
            check_variant(self.scenario, variant, self.options.model)
        if self.sampling:
            if self.sampling.delays and self.options.model is Model.FLOW:
                raise StudyError(tr("Delays can be simulated only for a shift plan, not for the flow model."))
            if not self.sampling.mixes:
                raise StudyError(tr("Choose at least one mix of arrivals and departures."))
            if self.question is Question.BOTTLENECK and len(self.sampling.mixes) > 1:
                raise StudyError(tr("The bottleneck differs from mix to mix. Choose one at a time."))
            for number in range(1 + len(self.what_ifs)):
                self.trial(Case(number, self.sampling.mixes[0], 1, 1))

    def trial(self, case: Case) -> Trial:
        scenario, variant = self.scenario, self.variants[case.variant]
        if case.mix:
            switched, kept = self.switches_wagons(variant), scenario.settings.keeps_wagons
            timetables = self._balanced_timetables if switched and not kept else self.timetables
            scenario = timetables.draw(case.mix, case.trains, case.sample)
            if switched and kept:
                scenario = without_sets(scenario)
        delays = self.sampling.delays if self.sampling else None
        uncounted = self.timetables.too_early(scenario) if delays else ()
        return Trial(
            varied(scenario, variant),
            self.options,
            cheapest=case.mix is None,
            delays=delays,
            uncounted=uncounted,
        )


class Results:
    """Which cases are needed follows from the verdicts alone, and never from the order they came in."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.outcomes: dict[Case, Outcome] = {}

    def needed(self) -> list[Case]:
        """Those that are known by now to be needed, solved or not."""
        study = self.study
        if study.sampling is None:
            return [Case(variant) for variant in range(len(study.variants))]
        cases = (
            case
            for variant in range(len(study.variants))
            for mix in study.sampling.mixes
            for trains in self.counts(variant, mix)
            for case in self._to_solve(variant, mix, trains)
        )
        return list(dict.fromkeys([*cases, *(self.delayed.needed() if self.delayed else ())]))

    @property
    def delayed(self) -> "Results | None":
        """The same samples as they fare under delays, if the study asks that."""
        sampling = self.study.sampling
        return _DelayedResults(self) if sampling and sampling.delays else None

    def trial(self, case: Case) -> Trial:
        return self.study.trial(case)

    def waiting(self) -> list[Case]:
        return [case for case in self.needed() if case not in self.outcomes]

    @property
    def complete(self) -> bool:
        return not self.waiting()

    @property
    def open_ended(self) -> bool:
        """Whether the cases that are waiting may lead to more."""
        sampling = self.study.sampling
        return sampling is not None and (sampling.trains is None or self._inherits)

    def counts(self, variant: int, mix: Mix) -> list[int]:
        """The numbers of trains that are tried, in order of trial."""
        trains = self._sampling.trains
        if trains is not None and not self._inherits:
            return list(trains)
        if variant == BASELINE:
            return self._search(variant, mix, min(max(len(self.study.scenario.to_run), 1), MOST_TRAINS))
        if not self.settled(BASELINE, mix):
            return []
        present = self.capacity(BASELINE, mix).trains or 0
        if not self._inherits:
            return self._search(variant, mix, max(present, 1))
        counts = [count for count in (present, *self.beyond(mix)) if count]
        while counts[-1] < MOST_TRAINS and all(self._passes(variant, mix, count) for count in counts):
            counts.append(counts[-1] + 1)
        return counts

    def all_counts(self, variant: int, mix: Mix) -> list[int]:
        """With those that are tried only under delays, in order of size."""
        return sorted(
            {*self.counts(variant, mix), *(self.delayed.counts(variant, mix) if self.delayed else ())}
        )

    def settled(self, variant: int, mix: Mix) -> bool:
        """Whether all its samples are in."""
        stats_by_count = self.stats_by_count(variant, mix).values()
        return bool(stats_by_count) and all(stats.complete for stats in stats_by_count)

    def beyond(self, mix: Mix) -> range:
        """The numbers of trains at which the bottleneck is looked for: the first two that are too many."""
        present = self.capacity(BASELINE, mix).trains or 0
        return range(present + 1, min(present + 2, MOST_TRAINS) + 1)

    def stats(self, variant: int, mix: Mix, trains: int) -> SampleStatistics:
        known = (self.outcome(case) for case in self.cases(variant, mix, trains))
        return SampleStatistics.of(filter(None, known), self._sampling.samples)

    def stats_by_count(self, variant: int, mix: Mix) -> dict[int, SampleStatistics]:
        return {trains: self.stats(variant, mix, trains) for trains in sorted(self.counts(variant, mix))}

    def capacity(self, variant: int, mix: Mix) -> Capacity:
        return capacity_of(self.stats_by_count(variant, mix), self._sampling.cases_in_ten)

    def cases(self, variant: int, mix: Mix, trains: int) -> list[Case]:
        return [Case(variant, mix, trains, sample) for sample in range(1, self._sampling.samples + 1)]

    def outcome(self, case: Case) -> Outcome | None:
        """For the bottleneck, only what was infeasible is solved again.

        One more of a resource cannot spoil a timetable, and an undecided one may be feasible as it is.
        """
        if self._inherits and case.variant != BASELINE:
            before = self.outcomes.get(case._replace(variant=BASELINE))
            if before and before.verdict is not Verdict.INFEASIBLE:
                return Outcome(before.verdict)
        return self.outcomes.get(case)

    @property
    def _sampling(self) -> Sampling:
        assert self.study.sampling is not None
        return self.study.sampling

    @property
    def _inherits(self) -> bool:
        return self.study.question is Question.BOTTLENECK and self.study.sampling is not None

    def _passes(self, variant: int, mix: Mix, trains: int) -> bool:
        stats = self.stats(variant, mix, trains)
        return stats.complete and stats.passes(self._sampling.cases_in_ten)

    def _search(self, variant: int, mix: Mix, first: int) -> list[int]:
        stats_by_count: dict[int, SampleStatistics] = {}
        while trains := next_count(capacity_of(stats_by_count, self._sampling.cases_in_ten), first):
            stats_by_count[trains] = self.stats(variant, mix, trains)
            if not stats_by_count[trains].complete:
                break
        return list(stats_by_count)

    def _to_solve(self, variant: int, mix: Mix, trains: int) -> Iterator[Case]:
        for case in self.cases(variant, mix, trains):
            if not self._inherits or variant == BASELINE:
                yield case
                continue
            yield (before := case._replace(variant=BASELINE))
            if before in self.outcomes and self.outcomes[before].verdict is Verdict.INFEASIBLE:
                yield case


class _DelayedResults(Results):
    """A timetable is feasible only if enough of its departures leave on time."""

    def __init__(self, results: Results) -> None:
        self.study, self.outcomes = results.study, results.outcomes

    @property
    def delayed(self) -> None:
        return None

    def outcome(self, case: Case) -> Outcome | None:
        outcome = super().outcome(case)
        too_late = outcome and outcome.on_time is not None and outcome.on_time < PUNCTUAL_SHARE
        return Outcome(Verdict.INFEASIBLE) if too_late else outcome
