"""Counting verdicts, and reading a capacity from the counts."""

import math
import statistics
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from solver.studies.sampling import MOST_TRAINS
from solver.studies.verdicts import Outcome, Verdict

_Z = statistics.NormalDist().inv_cdf(0.975)


@dataclass(frozen=True)
class SampleStatistics:
    """Of the samples of one mix and number of trains."""

    samples: int
    feasible: int
    infeasible: int
    undecided: int
    costs: tuple[float, ...]
    """Of the feasible samples."""

    @classmethod
    def of(cls, outcomes: Iterable[Outcome], samples: int) -> "SampleStatistics":
        known = list(outcomes)
        feasible, infeasible, undecided = (sum(o.verdict is verdict for o in known) for verdict in Verdict)
        plans = (outcome.plan for outcome in known if outcome.verdict is Verdict.FEASIBLE)
        costs = tuple(plan.cost for plan in plans if plan and plan.cost is not None)
        return cls(samples, feasible, infeasible, undecided, costs)

    @property
    def done(self) -> int:
        return self.feasible + self.infeasible + self.undecided

    @property
    def complete(self) -> bool:
        return self.done == self.samples

    @property
    def share(self) -> float | None:
        """Of the decided samples."""
        decided = self.feasible + self.infeasible
        return self.feasible / decided if decided else None

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval of the share, which holds up with few samples and at 0 and 1."""
        if (share := self.share) is None:
            return 0.0, 1.0
        decided = self.feasible + self.infeasible
        correction = _Z**2 / decided
        spread = math.sqrt(correction * share * (1 - share) + correction**2 / 4)
        low, high = ((share + correction / 2 + side * spread) / (1 + correction) for side in (-1, 1))
        return max(0.0, min(low, share)), min(1.0, max(high, share))

    @property
    def cost_mean(self) -> float | None:
        return statistics.fmean(self.costs) if self.costs else None

    @property
    def cost_std(self) -> float | None:
        return statistics.stdev(self.costs) if len(self.costs) > 1 else None

    def passes(self, cases_in_ten: int) -> bool:
        return 10 * self.feasible >= cases_in_ten * self.samples

    def might_pass(self, cases_in_ten: int) -> bool:
        return 10 * (self.samples - self.infeasible) >= cases_in_ten * self.samples


class Capacity(NamedTuple):
    trains: int | None
    """The most that pass, below the fewest that fail. None if the fewest studied fail."""
    failing: int | None
    """The fewest that fail. None if all pass."""
    doubtful: bool
    """They fail only if their undecided samples are infeasible."""

    @property
    def exact(self) -> bool:
        return self.failing == (self.trains or 0) + 1

    @property
    def sure(self) -> bool:
        return self.exact and not self.doubtful


def capacity_of(stats_by_count: Mapping[int, SampleStatistics], cases_in_ten: int) -> Capacity:
    """From the complete ones among `stats_by_count`, which go by number of trains."""
    complete = {trains: stats for trains, stats in stats_by_count.items() if stats.complete}
    failing = min((n for n, stats in complete.items() if not stats.passes(cases_in_ten)), default=None)
    trains = max((n for n in complete if failing is None or n < failing), default=None)
    return Capacity(trains, failing, failing is not None and complete[failing].might_pass(cases_in_ten))


def next_count(capacity: Capacity, first: int) -> int | None:
    """The number of trains to try next: in ever longer strides from `first`, and then by halving."""
    trains, failing = capacity.trains, capacity.failing
    if capacity.exact or trains == MOST_TRAINS:
        return None
    if failing is None:
        return first if trains is None else min(MOST_TRAINS, trains + max(1, trains - first))
    if trains is None:
        return max(1, failing - max(1, first - failing))
    return (trains + failing) // 2
