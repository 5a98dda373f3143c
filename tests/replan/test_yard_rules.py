"""What a replan and the next shift take over of the yard rules."""

from dataclasses import replace

from solver.check import check
from solver.pairing import pairs_of
from solver.plan_file import plan_from_json, plan_to_json
from solver.replan import Request, continue_from, replan, with_basis
from solver.scenario import EmptyWagons
from solver.solve import solve
from tests.replan.disruptions import retimed
from tests.support.plans import rest
from tests.support.ports import arrival, at, departure, duty, port, station, terminal

KEPT = {"empty_wagons": EmptyWagons.KEPT}


def planned(scenario):
    return plan_from_json(plan_to_json(with_basis(scenario, solve(scenario))))


def from_step(scenario, step):
    return replace(scenario, clock=replace(scenario.clock, start=at(step)))


def again(scenario, plan, now):
    result = replan(scenario, Request(plan, at(now)))
    assert check(scenario, result.plan).violations == ()
    return result


def test_the_next_shift_finds_the_empty_wagons_and_loads_them():
    scenario = port(arrival("1", 0, due=8), departure("9", 12), **KEPT)
    shift = continue_from(from_step(scenario, 8), planned(scenario)).scenario
    assert [(row.train, row.place, row.load) for row in shift.standing] == [("1", "Quay", "empty")]
    (call,) = planned(shift).trains
    assert (call.wagons_from, call.late) == ("1", 0)


def test_a_departure_changes_sets_when_its_own_comes_too_late():
    trains = arrival("1", 0, cars=9, due=16), arrival("2", 6, due=16), departure("9", 12)
    scenario = port(*trains, steps=16, places=[terminal(200, 200, 200), station()], **KEPT)
    plan = planned(scenario)
    assert plan.trains[-1].wagons_from == "2"
    result = again(retimed(scenario, "2", 75), plan, 4)
    assert (pairs_of(result.scenario), result.plan.trains[-1].late) == ({"9": "1"}, 0)


def test_a_break_that_was_had_is_not_taken_again():
    scenario = port(arrival("1", 1, due=8), arrival("2", 3, due=8), duties=[duty(0, 8, rest=(0, 7))])
    plan = replace(planned(scenario), breaks=(rest(0),))
    assert again(retimed(scenario, "2", 15), plan, 2).plan.breaks == (rest(0),)


def test_the_next_shift_takes_the_break_that_is_still_owed():
    scenario = port(arrival("1", 0, due=8), duties=[duty(0, 16, rest=(7, 9))])
    shift = continue_from(from_step(scenario, 8), planned(scenario)).scenario
    assert planned(shift).breaks == (rest(8),)


def test_coupling_that_has_begun_is_not_begun_again():
    scenario = port(arrival("1", 0, due=8), arrival("2", 6), coupling_minutes=30)
    plan = planned(scenario)
    assert plan.moves[0].start == at(2)
    assert again(retimed(scenario, "2", 15), plan, 1).plan.moves[0] == plan.moves[0]
