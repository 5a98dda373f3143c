"""The search on ports of real size."""

import math
import time
from dataclasses import replace

import pytest

from app.api import read
from app.workbook.examples import example_path
from solver.check import check
from solver.native import library
from solver.pairing import paired
from solver.plan import Status
from solver.progress import Options
from solver.scenario import EmptyWagons
from solver.solve import solve
from solver.steering import Steering
from tests.benchmarks.dispatch.hard_days import tight_port
from tests.support.ports import arrival, closed, departure, port, spare, stands
from tests.support.random_yards import random_yard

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


@pytest.mark.parametrize(
    ("name", "known"),
    [("tight-a", 1_355_050), ("tight-b", 334_070), ("tight-c", 83_980), ("rush-day", 9_208_280)],
)
def test_a_hard_day_gets_a_plan_as_good_as_the_best_known_and_a_bound(cases, name, known):
    heard = []
    plan = solve(
        read(cases / f"{name}.xlsx"),
        Options(time_limit=600),
        heard.append,
        lambda: (heard[-1].cost or math.inf) <= known and bool(heard[-1].bound),
    )
    assert 0 < plan.bound <= plan.cost <= known


@pytest.mark.parametrize("scenario", [tight_port(0, yard_rules=True), random_yard(209)])
def test_a_search_that_ends_by_itself_repeats_however_the_cores_are_shared(scenario, monkeypatch):
    first, anneal = solve(scenario, Options(gap=0.05, time_limit=600)), library.anneal
    monkeypatch.setattr(library, "anneal", lambda *arguments: time.sleep(0.02) or anneal(*arguments))
    second = solve(scenario, Options(gap=0.05, time_limit=600))
    assert first.status is Status.OPTIMAL
    assert replace(second, seconds=first.seconds) == first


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


def test_a_previous_plan_with_other_pairs_is_not_held_against_the_bound():
    sets = spare("Near"), spare("Far")
    standing = [stands("Near", "Quay 1", "empty"), stands("Far", "Main 2", "empty")]
    scenario = port(*sets, departure("9", 6), standing=standing, empty_wagons=EmptyWagons.KEPT)
    previous = solve(paired(scenario, {"9": "Near"}))
    other = paired(scenario, {"9": "Far"})
    plan = solve(other, Options(steering=Steering(previous, 0)))
    assert previous.cost < plan.bound <= plan.cost
    assert plan.trains[0].wagons_from == "Far"
