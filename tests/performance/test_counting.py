"""The report's figures, for shifts small enough to count on paper. A step is 15 min from 06:00."""

from dataclasses import replace
from datetime import UTC, timedelta
from itertools import permutations

import pytest

from app.api import report
from solver.clock import Clock, in_zone
from solver.network import CarType, PlaceKind
from solver.plan_file import plan_from_json, plan_to_json
from solver.progress import Options
from solver.replan import Request, continue_from, replan, with_basis
from solver.solve import solve
from tests.replan.test_facts import CYCLE, DAY, FIRST, PLAN, ROUND, after, fact, minute
from tests.support.plans import comes, leaves, light, move, plan_of, unload
from tests.support.ports import arrival, at, departure, duty, link, place, port, station, terminal

KINDS = "confirmed", "planned"
LONG = {
    "places": [terminal(), place("Middle", PlaceKind.INTERNAL_STATION, ()), station()],
    "links": [link("Quay", "Middle"), link("Middle", "Main")],
}


def done(entry):
    return replace(entry, actual=True)


def saved(scenario, *entries):
    return plan_from_json(plan_to_json(with_basis(scenario, plan_of(*entries))))


def pick(row, *keys):
    return tuple(row[key] for key in keys)


def next_shift(scenario, plan, step, *facts, steps=8):
    later = replace(scenario, clock=Clock(at(step), steps), log=facts or None)
    later = continue_from(later, plan).scenario
    return later, with_basis(later, solve(later, Options()))


def test_on_time_is_within_five_minutes_either_way():
    lates = [-6, -5, 0, 5, 6, 40]
    trains = [arrival(str(n), 4) for n in range(6)]
    calls = [
        done(replace(comes(str(n), 4), time=minute(60 + late), late=late)) for n, late in enumerate(lates)
    ]
    scenario = port(*trains, arrival("off", 2, cancelled=True), departure("8", 6), departure("9", 6))
    found = report(saved(scenario, *calls, leaves("8", 7, late=1), leaves("9", None, late=2)))
    keys = "trains", "early", "on_time", "late", "missed", "cancelled", "delay_minutes", "on_time_share"
    assert pick(found["confirmed"]["arrivals"], *keys) == (6, 1, 3, 2, 0, 1, 46, 0.5)
    assert pick(found["planned"]["departures"], *keys) == (2, 0, 0, 1, 1, 0, 15, 0)
    assert found["confirmed"]["departures"]["on_time_share"] is None
    assert (found["confirmed"]["wagons_in"], found["planned"]["wagons_out"]) == (48, 8)


def test_delays_go_by_the_cause_in_the_log():
    plan = after(
        fact(0, "arrived", "1"),
        fact(22, "moved", "1", "Quay 1", cause="Points"),
        fact(80, "expected", "2", cause="Main line"),
        fact(85, "arrived", "2"),
    ).plan
    found = report(plan)
    keys = "cause", "late_trains", "arrival_minutes", "work_minutes"
    causes = [pick(row, *keys) for row in found["confirmed"]["causes"]]
    assert causes == [("Main line", 1, 25, 0), ("Points", 0, 0, 7)]
    assert pick(found["trains"][1], "booked", "time", "late") == ("2026-03-02T07:00", "2026-03-02T07:25", 25)
    assert (found["confirmed"]["moves"], found["planned"]["moves"]) == (1, 1)


def test_a_train_that_the_log_cancels_is_counted_with_its_cause():
    found = report(after(fact(20, "cancelled", "2", cause="Strike")).plan)
    assert [pick(row, "train", "state", "cause") for row in found["trains"]] == [
        ("1", "planned", None),
        ("2", "cancelled", "Strike"),
    ]


def test_an_extra_train_is_handled_but_is_not_on_time():
    found = report(after(fact(40, "arrived", "X", "Main 2", cars={"A": 3})).plan)["confirmed"]
    assert (*pick(found["arrivals"], "trains", "on_time", "extra"), found["wagons_in"]) == (0, 0, 1, 3)


@pytest.mark.parametrize(
    ("onward", "moves"),
    [
        (move("1", "Middle 1", "Quay 1", 1), 1),
        (move("1", "Middle 1", "Quay 1", 2), 2),
        (move("1", "Middle 1", "Quay 1", 1, by="Port 2"), 2),
        (move("1", "Middle 1", "Quay 1", 1, part="front"), 2),
    ],
)
def test_a_through_run_is_one_move(onward, moves):
    plan = saved(port(arrival("1", 0), **LONG), comes("1", 0), move("1", "Main 1", "Middle 1", 0), onward)
    assert report(plan)["planned"]["moves"] == moves


def test_a_through_run_is_confirmed_by_its_end():
    scenario = port(arrival("1", 0), **LONG)
    links = move("1", "Main 1", "Middle 1", 0), move("1", "Middle 1", "Quay 1", 1)
    plan = saved(scenario, comes("1", 0), *links, unload("1", "Quay 1", 2))
    found = report(after(fact(33, "moved", "1", "Quay 1"), scenario=scenario, plan=plan).plan)
    assert pick(found["confirmed"], "moves", "wagons_moved") == (1, 8)
    assert found["planned"]["moves"] == 0
    assert found["trains"][0]["state"] == "inferred"


def test_a_mixed_train_counts_for_each_company_and_once_in_all():
    cars = {"A": 5, "B": 3}
    scenario = port(arrival("1", 0, cars))
    types = CarType("A", "North", 20, 0), CarType("B", "South", 20, 0)
    scenario = replace(scenario, network=replace(scenario.network, car_types=types))
    plan = saved(scenario, done(comes("1", 0)), done(move("1", "Main 1", "Quay 1", 0, cars=cars)))
    found = report(plan)["confirmed"]
    keys = "moves", "wagons_moved", "wagons_in"
    assert [pick(row, "company", *keys) for row in found["companies"]] == [
        ("North", 1, 5, 5),
        ("South", 1, 3, 3),
    ]
    assert pick(found, *keys) == (1, 8, 8)


def test_dwell_is_confirmed_only_if_both_its_ends_are():
    facts = fact(0, "arrived", "1"), fact(160, "departed", "9")
    found = report(after(*facts, scenario=CYCLE, plan=ROUND).plan)
    dwell = {kind: [pick(d, "stage", "mean") for d in found[kind]["dwell_minutes"]] for kind in KINDS}
    assert dwell == {
        "confirmed": [("arrival to departure", 160)],
        "planned": [("arrival to unloaded", 45), ("loading to departure", 100)],
    }


def test_locomotive_hours():
    scenario = port(arrival("1", 0), arrival("2", 4), duties=[duty(-4, 6)], coupling_minutes=12)
    work = (
        done(move("1", "Main 1", "Quay 1", 1)),
        light("Quay", "Main", 2),
        move("2", "Main 1", "Quay 1", 5, steps=2),
    )
    found = report(saved(scenario, comes("1", 0), comes("2", 4), *work))
    hours = [pick(found[kind]["locomotive_hours"][0], "hauling", "coupling", "light") for kind in KINDS]
    assert hours == [(0.25, 0.2, 0), (0.5, 0.2, 0.25)]
    assert found["duty_hours"] == {"Port 1": 1.5}


def test_the_latest_replan_counts_in_any_order():
    first = after(fact(0, "arrived", "1")).plan
    last = after(fact(0, "arrived", "1"), fact(20, "moved", "1", "Quay 1"), plan=first).plan
    for plans in permutations([PLAN, first, last, last]):
        found = report(*plans)
        assert (found["confirmed"], found["planned"]) == pick(report(last), *KINDS)
        assert found["cautions"] == []


def test_two_first_plans_for_one_shift_are_not_added_and_the_choice_is_said():
    other = saved(DAY, *FIRST, comes("2", None, late=12))
    one, two = report(PLAN, other), report(other, PLAN)
    assert one["planned"] == two["planned"]
    assert one["planned"]["arrivals"]["trains"] == 2
    assert "neither is the later" in one["cautions"][1]


def test_look_ahead_hours_are_the_next_shifts():
    ahead = with_basis(DAY, PLAN, at(3))
    assert pick(report(ahead), "end") == ("2026-03-02T06:45",)
    assert (report(ahead)["planned"]["moves"], len(report(ahead)["trains"])) == (1, 1)
    for first in (ahead, PLAN):
        found = report(next_shift(DAY, first, 3)[1], first)
        assert (found["planned"]["moves"], len(found["trains"]), found["gaps"]) == (2, 2, [])


def test_work_under_way_at_a_handover_counts_once_with_its_confirmed_end():
    scenario = port(arrival("1", 0, due=12), steps=16, links=[link(steps=3)])
    first = saved(
        scenario, comes("1", 0), move("1", "Main 1", "Quay 1", 0, steps=3), unload("1", "Quay 1", 3)
    )
    later, second = next_shift(scenario, first, 2)
    ended = fact(55, "moved", "1", "Quay 1", cause="Points")
    second = replan(replace(later, log=(ended,)), Request(second, minute(55))).plan
    second = plan_from_json(plan_to_json(second))
    found = report(first, second)
    assert [pick(row, "state", "end") for row in found["moves"]] == [("confirmed", "2026-03-02T06:55")]
    assert found["confirmed"]["causes"][0]["work_minutes"] == 10
    assert report(first, second, end=at(2))["confirmed"]["moves"] == 1
    assert report(first, second, start=at(2))["moves"] == report(second)["moves"] == []


def test_a_train_that_is_delayed_into_the_next_shift_counts_once():
    later, second = next_shift(DAY, PLAN, 8, fact(130, "expected", "2"))
    log = fact(130, "expected", "2"), fact(135, "arrived", "2")
    second = replan(replace(later, log=log), Request(second, minute(135))).plan
    found = report(PLAN, second)
    assert [pick(row, "train", "state", "late") for row in found["trains"]] == [
        ("1", "planned", 0),
        ("2", "confirmed", 75),
    ]
    assert [row["train"] for row in found["moves"]] == ["1", "2"]
    assert len(report(PLAN, second, end=at(8))["trains"]) == 2
    assert report(PLAN, second, start=at(8))["trains"] == []


def test_a_move_that_the_next_shift_has_to_make_again_counts_once():
    later = replace(DAY, clock=Clock(at(5), 8))
    later = continue_from(later, PLAN, not_done=[PLAN.moves[1]]).scenario
    found = report(PLAN, with_basis(later, solve(later, Options())))
    assert [pick(row, "train", "start") for row in found["moves"]] == [
        ("1", "2026-03-02T06:00"),
        ("2", "2026-03-02T07:15"),
    ]


def test_a_next_shift_that_was_never_taken_up_does_not_hide_confirmed_work():
    trial = next_shift(DAY, PLAN, 3)[1]
    worked = after(fact(80, "moved", "2", "Quay 1")).plan
    assert report(worked, trial)["confirmed"]["moves"] == 1


def test_a_number_that_runs_each_day_is_a_train_each_day_and_gaps_are_said():
    tomorrow = replace(port(arrival("1", 96)), clock=Clock(at(96), 8))
    found = report(saved(tomorrow, comes("1", 96)), saved(port(arrival("1", 0)), comes("1", 0)))
    assert [row["trains"] for row in found["planned"]["days"]] == [1, 1]
    assert found["gaps"] == [{"start": "2026-03-02T08:00", "end": "2026-03-03T06:00"}]
    assert "Mon 2026-03-02 08:00 – Tue 2026-03-03 06:00" in found["cautions"][1]


def test_plans_with_and_without_a_time_zone_go_together():
    start = in_zone(at(16), "Europe/Rome")
    zoned = replace(port(replace(arrival("3", 0), time=start)), clock=Clock(start, 8, zone="Europe/Rome"))
    plan = saved(zoned, replace(comes("3", 0), time=start))
    assert pick(report(PLAN, plan), "gaps", "end") == ([], "2026-03-02T12:00")
    for since, trains in ((at(16), 1), (at(17), 0), (start.astimezone(UTC), 1)):
        assert len(report(plan, start=since, end=since + timedelta(hours=1))["trains"]) == trains


def test_a_plan_with_no_basis_is_reported_from_its_entries():
    bare = plan_of(comes("1", 1, late=1), move("1", "Main 1", "Quay 1", 1), leaves("9", None, late=3))
    found = report(bare)
    assert [pick(row, "train", "booked") for row in found["trains"]] == [
        ("1", "2026-03-02T06:00"),
        ("9", None),
    ]
    assert pick(found["planned"]["companies"][0], "company", "moves", "wagons_in") == (None, 1, 8)
    assert any("do not record companies" in caution for caution in found["cautions"])
