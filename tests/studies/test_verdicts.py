"""Feasible is a checked plan with nothing late, and infeasible a proof that there is none."""

from dataclasses import replace

import pytest

from solver.check import check
from solver.progress import Options
from solver.solve import solve
from solver.studies.sample_statistics import Capacity, SampleStatistics, capacity_of, next_count
from solver.studies.sampling import Mix
from solver.studies.utilisation import Resource, ResourceKind
from solver.studies.verdicts import Trial, Verdict, minutes_late, punctual_cost_bound, run_trial
from tests.studies.paper_port import A_FEW, BOTH_WAYS, study_of
from tests.support.ports import arrival, departure, port

OPTIONS = Options(time_limit=600, gap=0)


def test_a_timetable_is_feasible_even_if_its_cheapest_plan_is_late():
    scenario = port(arrival("1", 0, due=3), departure("2", 5), late_cost=0.01, missed_cost=0.01)
    assert minutes_late(scenario, solve(scenario, OPTIONS)) > 0
    outcome = run_trial(Trial(scenario, OPTIONS))
    assert outcome.verdict is Verdict.FEASIBLE
    assert check(scenario, outcome.plan).passed
    assert outcome.plan.cost < punctual_cost_bound(scenario)


@pytest.mark.parametrize(
    "trains",
    [
        [arrival("1", 0, due=1)],
        [arrival("1", 7, due=8)],
        [departure("1", 1)],
        [arrival(number, 0) for number in "123"],
    ],
    ids=["Due late", "Due missed at the very end", "departure late", "held outside"],
)
def test_any_lateness_that_cannot_be_avoided_is_infeasible(trains):
    assert run_trial(Trial(port(*trains), OPTIONS)).verdict is Verdict.INFEASIBLE


def test_verdicts_and_costs_agree_with_a_full_search():
    timetables, seen = study_of(BOTH_WAYS, A_FEW).timetables, set()
    for sample in range(8):
        scenario = timetables.draw(Mix.BALANCED, 4, sample)
        dear = replace(scenario, settings=replace(scenario.settings, late_cost=1e5, missed_cost=1e5))
        best, outcome = solve(dear, OPTIONS), run_trial(Trial(scenario, OPTIONS))
        seen.add(outcome.verdict)
        assert outcome.verdict is (Verdict.INFEASIBLE if minutes_late(dear, best) else Verdict.FEASIBLE)
        assert outcome.late or outcome.plan.cost == pytest.approx(best.cost)
    assert seen == {Verdict.FEASIBLE, Verdict.INFEASIBLE}


def test_neither_plan_nor_proof_is_undecided():
    assert run_trial(Trial(port(arrival("1", 0, due=3)), OPTIONS), lambda: True).verdict is Verdict.UNDECIDED


def test_use_is_the_share_of_the_horizon():
    use = run_trial(Trial(port(arrival("1", 0, due=3), locomotives=2), OPTIONS)).use
    assert (
        use[Resource(ResourceKind.CRANES, ("Quay",))]
        == use[Resource(ResourceKind.LINK, ("Quay", "Main"))]
        == 1 / 8
    )
    assert (
        use[Resource(ResourceKind.LOCOMOTIVES, ("Port",))]
        == use[Resource(ResourceKind.TRACKS, ("Quay",))]
        == 1 / 16
    )


def stats(feasible, undecided=0):
    return SampleStatistics(10, feasible, 10 - feasible - undecided, undecided, ())


def test_the_interval_is_wilsons_and_leaves_the_undecided_out():
    assert stats(9).interval == pytest.approx((0.5958, 0.9821), abs=1e-4)
    assert stats(10).interval == pytest.approx((0.7225, 1), abs=1e-4)
    assert stats(4, undecided=5).share == 0.8
    assert stats(0, undecided=10).share is None


def test_the_capacity_ends_at_the_first_failure():
    assert capacity_of({10: stats(9), 11: stats(8), 12: stats(9)}, 9) == Capacity(10, 11, False)
    assert capacity_of({10: stats(9), 11: stats(8, undecided=1)}, 9) == Capacity(10, 11, True)


@pytest.mark.parametrize("limit", [0, 1, 9, 10, 11, 37, 500])
def test_the_search_finds_any_limit_in_few_trials(limit):
    stats_by_count = {}
    while trains := next_count(capacity := capacity_of(stats_by_count, 9), first=10):
        stats_by_count[trains] = stats(10 if trains <= limit else 0)
    assert (capacity.trains or 0) == limit
    assert len(stats_by_count) <= 12
