"""What a replan makes of each kind of fact, in a port small enough to plan on paper."""

from dataclasses import replace
from datetime import timedelta

import pytest

from solver.check import check, state_at
from solver.errors import ScenarioError
from solver.log import Event, Fact
from solver.network import Area
from solver.plan import Spot
from solver.plan_file import plan_from_json, plan_to_json
from solver.replan import Request, continue_from, replan, restore, with_basis
from solver.scenario import EmptyWagons
from solver.solve import solve
from solver.timetable import Part
from solver.validation import validate
from tests.support.plans import comes, leaves, light, load, move, plan_of, unload
from tests.support.ports import (
    START,
    arrival,
    closed,
    departure,
    link,
    port,
    stands,
    station,
    storage,
    terminal,
)

DAY = port(arrival("1", 0, due=12), arrival("2", 4, due=12), steps=16)
FIRST = comes("1", 0), move("1", "Main 1", "Quay 1", 0), unload("1", "Quay 1", 1)
SECOND = comes("2", 4), light("Quay", "Main", 3), move("2", "Main 1", "Quay 1", 4), unload("2", "Quay 1", 5)
PLAN = with_basis(DAY, plan_of(*FIRST, *SECOND))
CYCLE = port(
    arrival("1", 0), departure("9", 10, wagons_from="1"), steps=16, places=[terminal(rate=16), station()]
)
ROUND = with_basis(
    CYCLE,
    plan_of(
        *FIRST[:2],
        unload("1", "Quay 1", 1, steps=2),
        load("9", "Quay 1", 4, part="front"),
        load("9", "Quay 1", 7, part="rear"),
        move("9", "Quay 1", "Main 1", 9, "import"),
        leaves("9", 10),
    ),
)


def minute(count):
    return START + timedelta(minutes=count)


def fact(at, event, train=None, spot=" ", began=None, **more):
    place, track = spot.split(" ")
    began = None if began is None else minute(began)
    return Fact(
        minute(at), Event(event), train, place=place or None, track=track or None, began=began, **more
    )


def after(*facts, now=None, scenario=DAY, plan=PLAN):
    book = replace(scenario, log=facts)
    result = replan(book, Request(plan, facts[-1].time if now is None else minute(now)))
    saved = plan_from_json(plan_to_json(result.plan))
    assert check(restore(book, saved)[0], saved).violations == ()
    return replace(result, plan=saved)


def sets(result):
    state = state_at(result.scenario, result.plan, result.plan.replans[-1])
    return sorted((row.train, row.part, f"{row.place} {row.track}", row.load) for row in state.sets)


def test_a_move_that_overran_onto_another_track_is_not_ordered_again():
    result = after(fact(40, "moved", "1", "Quay 2", cause="Points"))
    made = result.plan.moves[0]
    assert (made.start, made.end, made.destination) == (minute(0), minute(40), Spot("Quay", "2"))
    assert (made.actual, made.id, made.cause, made.planned) == (True, 1, "Points", FIRST[1])
    assert [each.train for each in result.plan.moves] == ["1", "2"]
    assert result.undone == FIRST[2:]
    assert (result.plan.crane_jobs[0].start, result.plan.crane_jobs[0].track) == (minute(45), "2")


def test_work_with_time_to_spare_counts_as_done_where_the_cars_really_are():
    result = after(fact(58, "arrived", "2", "Main 2"), now=80)
    assert result.undone == ()
    assert (result.plan.moves[1].origin, result.plan.moves[1].start) == (Spot("Main", "2"), minute(60))
    assert [(call.late, call.actual) for call in result.plan.trains] == [(0, False), (-2, True)]


def test_a_late_train_takes_its_work_with_it():
    result = after(fact(97, "arrived", "2"))
    assert (result.plan.trains[1].time, result.plan.trains[1].late) == (minute(97), 37)
    assert (result.plan.moves[1].start, result.plan.moves[1].id) == (minute(105), 2)
    assert result.scenario.train["2"].booked == minute(60)


def test_an_expected_time_is_planned_for_and_told_against_the_booked_one():
    call = after(fact(130, "expected", "2"), now=70).plan.trains[1]
    assert (call.time, call.late, call.actual) == (minute(130), 70, False)


def test_a_train_from_beyond_the_end_can_come_early():
    result = after(
        fact(100, "arrived", "3", "Main 2"), scenario=replace(DAY, trains=(*DAY.trains, arrival("3", 17)))
    )
    assert [call.late for call in result.plan.trains if call.train == "3"] == [-155]


def test_a_later_fact_shows_that_the_work_before_it_was_done():
    result = after(fact(50, "unloaded", "2"), fact(20, "arrived", "2", "Main 2"), now=50)
    brought = result.plan.moves[1]
    assert (brought.inferred, brought.actual, brought.start, brought.end) == (
        True,
        False,
        minute(20),
        minute(35),
    )
    assert sets(result) == []


def test_the_next_move_of_a_delayed_locomotive_was_not_made():
    result = after(fact(70, "moved", "1"))
    assert SECOND[2] in result.undone
    assert sets(result) == [("1", "whole", "Quay 1", "export"), ("2", "whole", "Main 1", "export")]


def test_a_move_can_be_made_by_another_locomotive():
    result = after(
        fact(15, "moved", "1", locomotive="Port 2"), scenario=port(*DAY.trains, steps=16, locomotives=2)
    )
    assert state_at(result.scenario, result.plan, minute(15)).locomotives["Port 2"].place == "Quay"


def test_a_locomotive_is_fetched_from_where_it_really_is():
    places, links = [terminal(), station(), storage()], [link(), link("Main", "Park")]
    scenario = port(*DAY.trains, steps=16, places=places, links=links)
    runs = after(fact(44, "locomotive", spot="Park ", locomotive="Port 1"), scenario=scenario).plan.light_runs
    assert [(run.places, run.actual) for run in runs] == [(("Quay", "Park"), True), (("Park", "Main"), False)]


def test_a_locomotive_outside_its_area_is_sent_back():
    places, links = [terminal(), station(), storage()], [link(), link("Main", "Park", steps=3)]
    scenario = port(
        *DAY.trains, steps=16, places=places, links=links, areas=[Area("Port", 1, ("Quay", "Main"))]
    )
    plan = after(fact(44, "locomotive", spot="Park ", locomotive="Port 1"), scenario=scenario).plan
    assert "outside its area" in plan.notes[0]
    assert plan.moves[1].start == minute(90)


def test_work_that_is_still_running_is_waited_for():
    plan = after(fact(55, "moved", "1"), now=20).plan
    assert (plan.moves[0].end, plan.moves[0].actual, plan.crane_jobs[0].start) == (
        minute(55),
        False,
        minute(60),
    )


def test_two_trains_on_one_track_are_parted_at_once():
    slow = with_basis(DAY, plan_of(FIRST[0], SECOND[0], move("1", "Main 1", "Quay 1", 2)))
    plan = after(fact(10, "arrived", "2", "Main 1"), plan=slow).plan
    assert plan.moves[0].start == minute(15)
    assert "shares track 1 of Main" in plan.notes[0] and "by 06:30" in plan.notes[0]


def test_a_train_that_is_too_long_for_its_track_is_taken_off_it():
    scenario = port(
        *DAY.trains, steps=16, places=[terminal(200, 100), station()], empty_wagons=EmptyWagons.KEPT
    )
    plan = after(fact(15, "moved", "1", "Quay 2"), scenario=scenario, plan=plan_of(*FIRST)).plan
    assert "too long for track 2 of Quay" in plan.notes[0]
    assert (plan.moves[1].origin, plan.moves[1].start) == (Spot("Quay", "2"), minute(15))


def test_a_half_loaded_departure_can_be_cancelled():
    result = after(fact(80, "cancelled", "9"), scenario=CYCLE, plan=ROUND)
    assert [call.train for call in result.plan.trains] == ["1"]
    assert sets(result) == [("1", "front", "Quay 1", "import"), ("1", "rear", "Quay 1", "empty")]
    later = replace(CYCLE, clock=replace(CYCLE.clock, start=minute(240)))
    assert sorted(row.load for row in continue_from(later, result.plan).scenario.standing) == [
        "empty",
        "import",
    ]


def test_a_cancelled_train_runs_again_when_it_is_expected():
    cancelled = fact(80, "cancelled", "9")
    plan = after(cancelled, scenario=CYCLE, plan=ROUND).plan
    call = after(cancelled, fact(195, "expected", "9"), now=120, scenario=CYCLE, plan=plan).plan.trains[1]
    assert (call.time, call.late) == (minute(195), 45)


def test_the_set_of_a_cancelled_departure_is_free_for_another():
    trains = arrival("1", 0), departure("8", 8), departure("9", 12)
    scenario = port(*trains, steps=16, empty_wagons=EmptyWagons.KEPT)
    plan = after(
        fact(5, "cancelled", "8"), scenario=scenario, plan=with_basis(scenario, solve(scenario))
    ).plan
    assert [(call.train, call.wagons_from, call.late) for call in plan.trains[1:]] == [("9", "1", 0)]


def test_a_cancelled_arrival_never_came():
    result = after(fact(80, "cancelled", "2"))
    assert ([call.train for call in result.plan.trains], len(result.plan.moves)) == (["1"], 1)


def test_an_extra_train_needs_only_its_cars():
    plan = after(fact(20, "arrived", "X", "Main 2", cars={"A": 5})).plan
    assert [(call.train, call.actual) for call in plan.trains] == [("1", False), ("X", True), ("2", False)]


def test_one_fact_ends_both_halves_of_a_job():
    jobs = after(fact(125, "loaded", "9"), scenario=CYCLE, plan=ROUND).plan.crane_jobs
    assert [(job.part, job.actual) for job in jobs[1:]] == [(Part.FRONT, True), (Part.REAR, True)]
    assert jobs[-1].end == minute(125)


def test_wagons_that_are_taken_out_stay_as_a_set_and_can_be_put_back():
    out = fact(50, "detached", "1", "Quay 2", cars={"A": 2}, set_name="Defect")
    result = after(out, scenario=CYCLE, plan=ROUND)
    assert sets(result) == [("1", "whole", "Quay 1", "empty"), ("Defect", "whole", "Quay 2", "empty")]
    assert [each.cars for each in result.plan.moves] == [{"A": 8}, {"A": 6}]
    later = continue_from(replace(CYCLE, clock=replace(CYCLE.clock, start=minute(60))), result.plan).scenario
    assert {train.number: train.cars["A"] for train in later.covered} == {"1": 6, "9": 6, "Defect": 2}

    back = fact(55, "attached", "1", cars={"A": 2}, set_name="Defect")
    result = after(out, back, scenario=CYCLE, plan=result.plan)
    assert (sets(result), result.plan.moves[1].cars) == ([("1", "whole", "Quay 1", "empty")], {"A": 8})


def test_a_fact_can_be_corrected_and_taken_back():
    wrong = after(fact(40, "moved", "1", "Quay 2")).plan
    corrected = after(fact(35, "moved", "1"), now=41, plan=wrong).plan.moves[0]
    assert (corrected.end, corrected.destination.track, corrected.id) == (minute(35), "1", 1)
    assert after(now=41, plan=wrong).plan.moves[0] == FIRST[1]


def test_a_workbook_with_no_log_keeps_that_of_the_plan():
    plan = after(fact(40, "moved", "1", "Quay 2")).plan
    assert replan(DAY, Request(plan, minute(50))).plan.moves[0] == plan.moves[0]


def test_a_fact_that_confirms_the_plan_changes_no_order():
    plan = with_basis(DAY, solve(DAY))
    result = after(fact(15, "moved", "1"), plan=plan)
    assert (result.changes, result.plan.moves[0].actual, result.plan.cost) == ((), True, plan.cost)


def test_the_number_of_a_dropped_move_is_never_used_again():
    dropped = after(fact(20, "cancelled", "2")).plan
    trains = DAY.trains[0], arrival("3", 6, due=12)
    assert [
        each.id for each in after(now=30, scenario=replace(DAY, trains=trains), plan=dropped).plan.moves
    ] == [1, 3]


def test_the_gap_is_that_of_the_part_still_to_come():
    plan = after(fact(40, "moved", "1")).plan
    state = state_at(DAY, plan, minute(40))
    assert plan.bound is None
    assert 0 < plan.rest_bound <= solve(DAY.starting_from(state)).cost <= plan.rest_cost < plan.cost


def test_the_next_shift_goes_by_facts_that_came_after_the_last_replan():
    later = replace(
        CYCLE, clock=replace(CYCLE.clock, start=minute(30)), log=(fact(25, "moved", "1", "Quay 2"),)
    )
    assert continue_from(later, ROUND).scenario.standing == (stands("1", "Quay 2", "export"),)


def test_work_from_the_shift_before_can_end_late():
    later = replace(CYCLE, clock=replace(CYCLE.clock, start=minute(30)))
    shift = continue_from(later, ROUND).scenario
    result = after(fact(130, "unloaded", "1"), scenario=later, plan=with_basis(shift, solve(shift)))
    assert [(job.end, job.actual) for job in result.plan.basis.state.under_way] == [(minute(130), True)]
    assert min(job.start for job in result.plan.crane_jobs) >= minute(135)


def test_an_open_closure_outlasts_its_workbook_until_one_ends_it():
    failed = replace(closed("locomotive", "Port", "Port 1", 8, 16), open_ended=True)
    plan = with_basis(replace(DAY, closures=(failed,)), PLAN)
    later = replace(DAY, clock=replace(DAY.clock, start=minute(240)))
    scenario, notes = continue_from(later, plan)
    assert [closure.end for closure in scenario.closures] == [later.clock.end]
    assert "Port 1" in notes[-1]
    mended = replace(later, closures=(closed("locomotive", "Port", "Port 1", 8, 20),))
    assert continue_from(mended, plan).scenario.closures == mended.closures


@pytest.mark.parametrize(
    ("facts", "field", "words"),
    [
        ([fact(9, "moved", "1", "Quay 7")], "track", "no track"),
        ([fact(9, "moved", "1", "Dock 1")], "place", "no place"),
        ([fact(9, "moved", "7")], "train", "not in the timetable"),
        ([fact(9, "moved", "1", locomotive="Port 9")], "locomotive", "no locomotive"),
        ([fact(9, "moved", "1", began=10)], "began", "after it has ended"),
        ([fact(9, "unloaded", "1", "Main 1")], "place", "no cranes"),
        ([fact(9, "departed", "1")], "event", "is an arrival"),
        ([fact(9, "arrived", "1"), fact(12, "arrived", "1")], "time", "already has"),
        ([fact(9, "moved", "1"), fact(12, "arrived", "1")], "time", "cannot arrive"),
        ([fact(150, "departed", "9"), fact(160, "moved", "1")], "time", "have left"),
        ([fact(150, "departed", "9"), fact(160, "cancelled", "9")], "time", "run and be cancelled"),
        ([fact(9, "detached", "1", "Quay 2", cars={"A": 9})], "cars", "has only 8 A"),
    ],
)
def test_only_contradictions_are_refused(facts, field, words):
    scenario = replace(CYCLE, log=tuple(facts))
    (finding,) = validate(scenario)
    assert (finding.item, finding.field) == (facts[-1], field)
    with pytest.raises(ScenarioError, match=words):
        replan(scenario, Request(ROUND, minute(170)))


def test_a_train_can_leave_early_and_on_the_very_step_of_the_replan():
    result = after(fact(135, "departed", "9"), scenario=CYCLE, plan=ROUND)
    assert (result.plan.trains[1].late, sets(result)) == (-15, [])


def test_a_fact_outweighs_the_mark_that_its_move_was_not_done():
    book = replace(DAY, log=(fact(20, "moved", "1", "Quay 1"),))
    plan = PLAN.numbered()
    result = replan(book, Request(plan, minute(20), plan.moves[:1]))
    assert (result.plan.moves[0].planned, result.plan.moves[0].id) == (plan.moves[0], plan.moves[0].id)
