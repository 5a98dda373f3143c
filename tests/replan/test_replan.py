"""Replans in a port small enough to plan on paper."""

import pickle
from dataclasses import replace

import pytest

from app import api
from app.workbook.examples import example_path
from solver.check import check
from solver.log import Event, Fact
from solver.plan import Model, Spot
from solver.progress import Phase
from solver.replan import (
    Difference,
    ReplanError,
    Request,
    changes_between,
    contradictions,
    drag_stay,
    drag_task,
    pin_of,
    replan,
    with_basis,
)
from solver.solve import solve
from solver.steering import MovePin, TrackPin
from solver.timetable import Part
from tests.replan.disruptions import retimed
from tests.support.plans import comes, leaves, light, load, move, plan_of, unload
from tests.support.ports import arrival, at, closed, departure, port

DAY = port(arrival("1", 0), arrival("2", 4), steps=12)
FIRST = (comes("1", 0), move("1", "Main 1", "Quay 1", 0), unload("1", "Quay 1", 1))
SECOND = (comes("2", 4), light("Quay", "Main", 3), move("2", "Main 1", "Quay 1", 4), unload("2", "Quay 1", 5))
PLAN = plan_of(*FIRST, *SECOND)


def again(scenario, now, plan=PLAN, **more):
    result = replan(scenario, Request(plan, at(now), **more))
    assert check(result.scenario, result.plan).violations == ()
    return result


def texts(result):
    return [change.text(DAY.clock.label) for change in result.changes]


def test_a_delay_retimes_its_own_train_only():
    assert texts(again(retimed(DAY, "2", 30), 3.5)) == [
        "Arrival of 2 at Main: at 07:30 instead of 07:00.",
        "Move of 2 from Main to Quay: at 07:30 instead of 07:00.",
        "Unloading of 2 at Quay: at 07:45 instead of 07:15.",
    ]


def test_a_cancelled_train_loses_its_work():
    result = again(replace(DAY, trains=DAY.trains[:1]), 2)
    assert {change.differences for change in result.changes} == {(Difference.DROPPED,)}
    assert result.plan.tasks == plan_of(*FIRST).tasks


def test_a_small_saving_is_not_worth_a_change_but_a_cheap_change_takes_it():
    slow = plan_of(*FIRST, *SECOND[:3], unload("2", "Quay 1", 6))
    assert again(DAY, 2, slow).changes == ()
    eager = replace(DAY, settings=replace(DAY.settings, change_cost=10))
    result = again(eager, 2, slow)
    assert texts(result) == ["Unloading of 2 at Quay: at 07:15 instead of 07:30."]
    assert result.plan.cost == check(DAY, PLAN).cost


def test_with_no_change_the_plan_comes_back_as_it_is():
    plan = with_basis(DAY, solve(DAY))
    assert replace(again(DAY, 3, plan).plan, seconds=plan.seconds) == plan


def test_another_locomotive_takes_over_from_one_that_fails():
    failed = port(
        *DAY.trains, steps=12, locomotives=2, closures=[closed("locomotive", "Port", "Port 1", 2, 12)]
    )
    assert "Move of 2 from Main to Quay: still at 07:00, with Port 2 instead of Port 1." in texts(
        again(failed, 2)
    )


def test_a_change_that_contradicts_the_past_is_named():
    with pytest.raises(
        ReplanError, match="Arrival of train 1 at Main, 06:00: That is before its time of 06:45"
    ) as caught:
        again(retimed(DAY, "1", 45), 2)
    assert [each.entry for each in pickle.loads(pickle.dumps(caught.value)).contradictions] == [FIRST[0]]


def test_what_depended_on_something_not_done_goes_with_it():
    result = again(retimed(DAY, "1", 45), 2, not_done=FIRST[:1])
    assert result.undone == FIRST
    assert all(task.start >= at(2) for task in result.plan.tasks)


def test_a_locomotive_that_went_on_to_other_work_is_taken_to_have_run_light():
    plan = plan_of(*FIRST, comes("2", 4, "Main 2"), SECOND[1], move("2", "Main 2", "Quay 1", 4), SECOND[3])
    result = again(DAY, 6, plan, not_done=FIRST[1:2])
    assert result.undone == FIRST[1:]
    assert light("Main", "Quay", 0) in result.plan.light_runs
    assert plan.moves[1] in result.plan.moves


def test_a_train_cannot_have_come_onto_a_track_that_was_never_cleared():
    assert SECOND[0] in again(DAY, 6, not_done=FIRST[1:2]).undone


def test_a_loaded_departure_cannot_vanish_but_can_be_put_off():
    scenario = port(departure("9", 4))
    plan = plan_of(load("9", "Quay 1", 1), move("9", "Quay 1", "Main 1", 3, "import"), leaves("9", 4))
    assert [each.entry for each in contradictions(port(), Request(plan, at(2)))] == [plan.crane_jobs[0]]
    assert again(retimed(scenario, "9", 300), 2, plan).plan.tasks == plan.crane_jobs


@pytest.mark.parametrize(("plan", "now"), [(PLAN, 11.5), (replace(PLAN, model=Model.FLOW), 2)])
def test_what_cannot_be_replanned_is_refused(plan, now):
    with pytest.raises(ReplanError):
        again(DAY, now, plan)


def test_a_dragged_stay_takes_its_moves_and_jobs_along():
    stay = check(DAY, PLAN).stays[-1]
    draft = drag_stay(DAY, PLAN, stay, Spot("Quay", "2"), at(2))
    assert draft.violations == ()
    assert [change.differences for change in changes_between(PLAN, draft.plan, DAY.clock)] == [
        (Difference.TRACK,)
    ] * 2
    for more in ({"draft": draft.plan}, {}):
        result = again(DAY, 2, pins=draft.pins, **more)
        assert (result.plan.tasks, result.broken_pins) == (draft.plan.tasks, ())


def test_the_past_cannot_be_dragged():
    assert drag_task(DAY, PLAN, PLAN.moves[0], at(3), at(2)).is_refused


def test_pins_that_cannot_all_hold_are_named():
    pins = tuple(TrackPin(train, Part.WHOLE, Spot("Quay", "1"), at(6)) for train in "12")
    [broken] = again(DAY, 0, pins=pins).broken_pins
    assert {broken.pin, *broken.rivals} == set(pins)
    assert "1 on Quay track 1 at 07:30" in broken.text and "2 on Quay track 1 at 07:30" in broken.text


def test_a_pin_on_a_train_that_is_gone_is_named():
    [broken] = again(DAY, 2, pins=(MovePin("7", Part.WHOLE, "Main", "Quay", at(5)),)).broken_pins
    assert "not in the plan" in broken.text


def test_with_everything_pinned_nothing_is_searched():
    heard = []
    result = replan(
        DAY,
        Request(PLAN, at(2), pins=tuple(pin_of(DAY, task) for task in PLAN.work)),
        on_progress=heard.append,
    )
    assert [progress.phase for progress in heard] == [Phase.BOUNDING]
    assert (result.changes, result.plan.cost) == ((), check(DAY, PLAN).cost)


def test_a_small_delay_leaves_the_halves_of_other_trains_as_they_were():
    scenario = api.read(example_path("day"))
    plan = api.solve(scenario, gap=0.01)
    halves = [move for move in plan.moves if move.part is not Part.WHOLE]
    first = next(move for move in plan.moves if move.destination.place == "Ravano")
    now = first.end + scenario.clock.step
    book = replace(scenario, log=(Fact(now, Event.MOVED, first.train, place="Ravano"),))
    moves = replan(book, Request(plan, now)).plan.moves
    assert halves and all(move in moves for move in halves)
