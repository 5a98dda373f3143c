from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from app.wording.delays import delays, lateness_text
from app.wording.quantities import gap_text
from app.wording.verdict import verdict
from solver.clock import Clock
from solver.network import CarType, Network
from solver.plan import CraneJob, Job, Model, Plan, Status, TrainCall
from solver.scenario import Scenario
from solver.timetable import Direction, Load, Part, Standing, Train


def at(hours):
    return datetime(2026, 3, 2, 22) + timedelta(hours=hours)


def scenario(due=None, standing=()):
    network = Network((), (), (), (CarType("A", "Rail", 20, 30),))
    trains = (
        Train("1", Direction.ARRIVAL, at(0), "Gate", {"A": 8}, due=due),
        Train("2", Direction.DEPARTURE, at(1), "Gate", {"A": 8}),
    )
    return Scenario(network, Clock(at(0), 32), trains, standing)


def unloading(part, end):
    return CraneJob("1", part, Job.UNLOAD, {"A": 4}, "Quay", "1", at(end - 1), at(end))


IN = TrainCall("1", Direction.ARRIVAL, at(0), 0, "Gate", "1")
OUT = TrainCall("2", Direction.DEPARTURE, at(1), 0, "Gate", "2")
PLAN = Plan(Model.DISPATCH, Status.OPTIMAL, 1000, 999, trains=(IN, OUT))


@pytest.mark.parametrize(
    ("bound", "ending"),
    [
        (999, "Within 0.1% of the best possible."),
        (1000, "The best possible plan."),
        (10, "A better plan may save up to 99%."),
        (None, "A better plan may exist."),
    ],
)
def test_the_verdict_promises_only_what_is_proven(bound, ending):
    assert verdict(scenario(), replace(PLAN, bound=bound)) == f"All 2 trains on time. No moves. {ending}"


@pytest.mark.parametrize(
    ("gap", "text"),
    [(0, "0%"), (1e-7, "0.1%"), (0.001, "0.1%"), (0.00101, "0.2%"), (0.07, "7%"), (0.1201, "13%")],
)
def test_a_gap_is_never_rounded_down(gap, text):
    assert gap_text(gap) == text


def test_no_plan_found_is_not_no_plan_possible():
    assert verdict(scenario(), Plan(Model.DISPATCH, Status.INFEASIBLE)) == "No plan can keep to the rules."
    assert verdict(scenario(), Plan(Model.DISPATCH, Status.UNKNOWN)).startswith("No plan was found")
    assert delays(scenario(due=at(2)), Plan(Model.DISPATCH, Status.UNKNOWN)) == []


def test_missed_trains_come_before_late_ones():
    plan = replace(PLAN, trains=(replace(IN, time=at(2.25), late=135), replace(OUT, time=None, late=420)))
    assert verdict(scenario(), plan).startswith("1 train missed. 1 train late. No moves.")
    assert [lateness_text(call) for call in (*plan.trains, IN)] == ["2 h 15 min late", "missed", "on time"]
    assert [delay.text for delay in delays(scenario(), plan)] == [
        "Train 2 does not leave Gate before the plan ends.",
        "Train 1 is held outside Gate for 2 h 15 min, until 00:15 Tue.",
    ]


def test_cargo_is_late_when_its_last_half_is():
    plan = replace(PLAN, crane_jobs=(unloading(Part.FRONT, 1), unloading(Part.REAR, 2)))
    assert delays(scenario(due=at(2)), plan) == []
    assert "Cargo of 1 train unloaded late." in verdict(scenario(due=at(1.5)), plan)
    assert [delay.text for delay in delays(scenario(due=at(1.5)), plan)] == [
        "The cargo of train 1, due at 23:30, is unloaded 30 min late, at 00:00 Tue."
    ]


def test_a_half_left_loaded_misses_a_due_of_the_horizon():
    plan = replace(PLAN, crane_jobs=(unloading(Part.FRONT, 1),))
    assert "Cargo of 1 train due but not unloaded." in verdict(scenario(due=at(8)), plan)
    assert delays(scenario(due=at(8.25)), plan) == []


def test_cargo_unloaded_before_start_is_not_late():
    empty = Standing("Quay", "1", Load.EMPTY, train="1")
    assert delays(scenario(due=at(1), standing=(empty,)), PLAN) == []
