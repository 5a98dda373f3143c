"""Plans with slack, the simulated dispatcher, and the capacity under delays."""

from dataclasses import replace

import pytest

from app.api import read
from app.studies.findings import findings_of
from app.studies.study_file import study_entry
from solver.check import check
from solver.plan import Status
from solver.progress import Options
from solver.solve import solve
from solver.stress.deviations import Arrivals, Deviations
from solver.stress.dispatcher import play_day
from solver.stress.retiming import retimed
from solver.stress.risk import assess
from solver.stress.robust import MOST_EXTRA, OVERRUNS, solve_robustly
from solver.studies.sampling import Mix, Sampling
from tests.studies.paper_port import BOTH_WAYS, results_of, study_of
from tests.support.examples import PLAIN_DAY
from tests.support.plans import leaves, light, move, plan_of
from tests.support.ports import arrival, departure, link, port, stands
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard


def test_a_day_holds_for_a_little_more_cost():
    day = read(PLAIN_DAY)
    day = replace(day, settings=replace(day.settings, margin_minutes=0))
    cheapest, robust = solve(day), solve_robustly(day, Options())
    before, after = (assess(day, plan, OVERRUNS, seed=77).on_time for plan in (cheapest, robust))
    assert before < 0.9 < 0.96 <= after
    assert check(day, robust).violations == ()
    assert cheapest.cost < robust.cost <= (1 + MOST_EXTRA) * cheapest.cost
    assert (robust.status, robust.bound) == (Status.FEASIBLE, cheapest.bound)


@pytest.mark.parametrize("draw", [random_scenario, random_yard])
@pytest.mark.parametrize("seed", range(12))
def test_a_robust_plan_keeps_the_rules_and_its_bound_is_true(draw, seed):
    scenario = draw(seed)
    robust = solve_robustly(scenario, Options(gap=0.01))
    if robust.found:
        assert check(scenario, robust).violations == ()
        assert robust.bound <= solve(scenario, Options(gap=0.01)).cost + 1e-6
        assert (robust.status is Status.OPTIMAL) == (robust.gap <= 0.01 + 1e-6)


def test_slack_opens_between_a_locomotives_jobs_only_if_it_is_worth_its_cost():
    loaded = [stands("8", "Quay 1", "import"), stands("9", "Quay 2", "import")]
    scenario = port(departure("8", 4), departure("9", 6), standing=loaded, links=[link(tracks=2)])
    first, second = move("8", "Quay 1", "Main 1", 3, "import"), move("9", "Quay 2", "Main 2", 5, "import")
    plan = plan_of(first, light("Main", "Quay", 4), second, leaves("8", 4), leaves("9", 6, "Main 2"))
    plan = replace(plan, cost=check(scenario, plan).cost)
    assert retimed(scenario, plan, OVERRUNS, 1, 1e9, bool) == plan
    better = retimed(scenario, plan, OVERRUNS, 10_000, 1e9, bool)
    assert check(scenario, better).violations == ()
    assert assess(scenario, plan, OVERRUNS).on_time < 0.5 < 0.97 < assess(scenario, better, OVERRUNS).on_time


def test_a_dispatcher_sends_a_departure_ahead_of_a_late_arrival():
    scenario = port(arrival("1", 2, due=30), departure("8", 8, ready=5), steps=32)
    plan, late = solve(scenario), Deviations(0, (180.0,))
    assert assess(scenario, plan, late).on_time == 0
    assert play_day(scenario, plan, late, 1, 1, bool) == {"8": 0}
    assert play_day(scenario, plan, Deviations(0, Arrivals.NONE), 1, 1, bool) == {"8": 0}


@pytest.mark.parametrize("run", range(3))
def test_a_day_with_replanning_repeats(run):
    trains = (
        arrival("1", 2, due=20),
        arrival("2", 6, due=24),
        departure("8", 9),
        departure("9", 16, wagons_from="1"),
    )
    scenario = port(*trains, steps=32)
    first, again = (play_day(scenario, solve(scenario), Deviations(15), 1, run, bool) for _ in range(2))
    assert first == again
    assert first.keys() == {"8", "9"}


def test_the_capacity_under_delays_stands_beside_that_of_a_perfect_day():
    sampling = Sampling(mixes=(Mix.BALANCED,), trains=(2,), samples=2)
    # Long enough for no departure to be too early to count.
    scenario = replace(BOTH_WAYS, clock=replace(BOTH_WAYS.clock, steps=64))
    for overrun, workable in ((0, 2), (600, 0)):
        results = results_of(study_of(scenario, replace(sampling, delays=Deviations(overrun, Arrivals.NONE))))
        entry = study_entry(results)
        assert (entry["rows"][0]["feasible"], entry["under_delays"]["rows"][0]["feasible"]) == (2, workable)
    assert "Under delays: Fewer than 2 trains" in findings_of(results).answers[0]
