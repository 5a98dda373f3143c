"""What a variant brings over the port as it is, and the ranking of the resources by that."""

import statistics
from dataclasses import dataclass
from typing import NamedTuple

from solver.studies.bottleneck import one_more_of_each
from solver.studies.sampling import Mix
from solver.studies.study import BASELINE, Case, Results
from solver.studies.utilisation import Resource
from solver.studies.verdicts import Outcome, Verdict


class PlanGain(NamedTuple):
    late: float
    """Minutes fewer."""
    cost: float


@dataclass(frozen=True)
class Rank:
    variant: int
    resource: Resource
    use: float | None
    """In the port as it is."""
    trains: int = 0
    rescued: int = 0
    """Timetables that can be worked with one more of it, and could not without."""
    late: float = 0.0
    cost: float = 0.0

    @property
    def gain(self) -> tuple[float, ...]:
        """The weightiest first."""
        return self.trains, self.rescued, self.late, self.cost

    @property
    def helps(self) -> bool:
        return self.gain > (0, 0, 0, 0)


def plan_gain(results: Results, variant: int) -> PlanGain | None:
    """None unless both have a plan. A difference in cost that is within the gap asked for is none."""
    before, after = (results.outcomes.get(Case(number)) for number in (BASELINE, variant))
    if not (before and before.plan and after and after.plan):
        return None
    costs = before.plan.cost or 0.0, after.plan.cost or 0.0
    saving = costs[0] - costs[1]
    sure = abs(saving) > (results.study.options.gap + 1e-9) * max(costs)
    return PlanGain(before.late - after.late, saving if sure else 0.0)


def capacity_gain(results: Results, variant: int, mix: Mix) -> int | None:
    """None until both capacities are known."""
    if not (results.settled(BASELINE, mix) and results.settled(variant, mix)):
        return None
    before, after = results.capacity(BASELINE, mix), results.capacity(variant, mix)
    return (after.trains or 0) - (before.trains or 0) if before.sure and after.sure else None


def ranking(results: Results) -> list[Rank]:
    """Of the resources whose trials have an answer. Among equal gains, the busier comes first."""
    resources = one_more_of_each(results.study.scenario, results.study.options.model)
    rank = _by_capacity if results.study.sampling else _by_plan
    ranks = filter(None, (rank(results, number, resource) for number, resource in enumerate(resources, 1)))
    return sorted(ranks, key=lambda rank: (rank.gain, rank.use or 0), reverse=True)


def _by_plan(results: Results, variant: int, resource: Resource) -> Rank | None:
    before, after = (results.outcomes.get(Case(number)) for number in (BASELINE, variant))
    if before is None or after is None or _unanswered(before) or _unanswered(after):
        return None
    late, cost = plan_gain(results, variant) or (0.0, 0.0)
    if cost <= 0:
        # The present plan is no worse with more to work with, so a search that ended dearer was cut short.
        late = cost = 0.0
    rescued = before.plan is None and after.plan is not None
    return Rank(
        variant, resource, before.use.get(resource.measured_as), rescued=int(rescued), late=late, cost=cost
    )


def _unanswered(outcome: Outcome) -> bool:
    return outcome.plan is None and outcome.verdict is Verdict.UNDECIDED


def _by_capacity(results: Results, variant: int, resource: Resource) -> Rank | None:
    assert results.study.sampling is not None
    (mix,) = results.study.sampling.mixes
    if not results.settled(variant, mix):
        return None
    rescued = sum(
        results.stats(variant, mix, trains).feasible - results.stats(BASELINE, mix, trains).feasible
        for trains in results.beyond(mix)
    )
    present = results.capacity(BASELINE, mix).trains or 0
    at_capacity = results.cases(BASELINE, mix, present or 1)
    outcomes = filter(None, map(results.outcomes.get, at_capacity))
    uses = [outcome.use[resource.measured_as] for outcome in outcomes if outcome.verdict is Verdict.FEASIBLE]
    trains = (results.capacity(variant, mix).trains or 0) - present
    return Rank(variant, resource, statistics.fmean(uses) if uses else None, trains, rescued)
