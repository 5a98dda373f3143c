"""The search on ports of real size."""

from dataclasses import replace

import pytest

from app.api import read
from app.workbook.examples import example_path
from solver.check import check
from solver.plan import Status
from solver.progress import Options
from solver.solve import solve
from tests.support.ports import arrival, closed, port

REACHED = {
    "night": (61_580, 0),
    "day": (180_270, 0),
    "real-day": (168_345, 0),
    "short-tracks": (44_060, 0),
    "disrupted": (368_950, 1),
}


@pytest.mark.parametrize("name", REACHED)
def test_a_reference_case_costs_no_more_than_was_reached(cases, name):
    scenario = read(cases / f"{name}.xlsx")
    plan = solve(scenario, Options(time_limit=600))
    cost, late = REACHED[name]
    assert plan.status is Status.OPTIMAL
    assert check(scenario, plan).passed
    assert plan.cost <= cost
    assert sum(call.late > 0 for call in plan.trains) == late


def test_an_overloaded_shift_still_gets_a_plan_and_a_stop_keeps_it():
    night = read(example_path("night"))
    copies = [
        replace(train, number=f"{train.number}-{copy}", track=None, wagons_from=None)
        for train in night.to_run
        for copy in range(3)
    ]
    scenario, plans = replace(night, trains=tuple(copies), standing=()), []
    plan = solve(
        scenario,
        Options(gap=0, time_limit=600),
        lambda progress: plans.extend([progress.plan] if progress.plan and progress.plan.moves else []),
        lambda: bool(plans),
    )
    assert check(scenario, plan).passed
    assert plan.cost == plans[-1].cost
    assert any(call.late for call in plan.trains)


def test_with_no_time_at_all_there_is_a_plan_but_no_promise():
    scenario = read(example_path("night"))
    plan = solve(scenario, Options(time_limit=1e-9))
    assert plan.status is Status.FEASIBLE
    assert check(scenario, plan).passed


def test_a_train_cannot_hop_between_tracks_that_close_in_turn():
    # One track is open in every step, but neither for the two steps that the train must hold it.
    closures = [closed("track", "Main", "12"[step % 2], step, step + 1) for step in range(4)]
    plan = solve(port(arrival("1", 1, due=8), closures=closures), Options(gap=0))
    assert plan.trains[0].late == 3 * 15
