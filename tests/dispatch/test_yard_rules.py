"""A case solved on paper for each yard rule. `test_rules.py` gives the prices."""

from dataclasses import replace

from solver.network import Area, PlaceKind
from solver.scenario import EmptyWagons
from tests.support.plans import rest
from tests.support.ports import (
    arrival,
    at,
    closed,
    departure,
    duty,
    link,
    place,
    port,
    spare,
    stands,
    station,
    terminal,
)

LATE, MISSED = 8 * 2000, 8 * 20000
ONE = arrival("1", 0, due=8)
KEPT = {"empty_wagons": EmptyWagons.KEPT}
AT_THE_QUAY = {"standing": [stands("1", "Quay 1", "export"), stands("2", "Quay 2", "export")]}
TWO_IN = arrival("1", -4, due=8), arrival("2", -4, due=8)
TWO_GANGS = [replace(terminal(), crane_gangs=2), station()]


def test_kept_wagons_stand_to_the_end(best):
    assert best(port(ONE, **KEPT)).cost == 940 + 6 * 160


def test_kept_wagons_are_moved_out_of_the_way(best):
    plan = best(port(ONE, arrival("2", 4, due=8), places=[terminal(200), station()], **KEPT))
    assert plan.cost == (940 + 160 + 700 + 4 * 200) + (940 + 2 * 160)
    assert [(move.train, move.flow, move.start) for move in plan.moves][1] == ("1", "empty", at(3))


def test_pairing_gives_a_departure_the_wagons_of_an_arrival(best):
    plan = best(port(ONE, departure("9", 4), **KEPT))
    assert plan.cost == 940 + 860 + 2 * 40
    assert [call.wagons_from for call in plan.trains] == [None, "1"]


def test_pairing_sends_a_longer_set_out_whole(best):
    plan = best(port(ONE, departure("9", 4, cars=6), **KEPT))
    assert (plan.cost, plan.moves[-1].cars) == (940 + 860 + 2 * 40, {"A": 8})


def test_a_departure_that_no_set_suits_is_missed(best):
    plan = best(port(ONE, departure("9", 4, cars=9), **KEPT))
    assert plan.cost == 940 + 6 * 160 + 9 * (4 * 2000 + 20000)


def test_a_free_set_serves_one_departure(best):
    trains = spare("Set"), departure("8", 4), departure("9", 7)
    plan = best(port(*trains, standing=[stands("Set", "Quay 1", "empty")], **KEPT))
    assert [(call.train, call.wagons_from) for call in plan.trains] == [("8", "Set"), ("9", None)]
    assert plan.cost == 860 + 2 * 160 + LATE + MISSED


def test_empty_trains_need_no_cranes(best):
    plan = best(port(arrival("1", 0, empty=True), departure("9", 4, empty=True), **KEPT))
    assert (plan.cost, plan.tasks) == (4 * 200, ())


def test_an_empty_train_cannot_leave_at_the_end_without_its_handling(best):
    trains = arrival("1", 6, empty=True), departure("9", 7, empty=True, wagons_from="1")
    plan = best(port(*trains, handling_minutes=45, **KEPT))
    assert [call.time for call in plan.trains] == [at(6), None]
    assert plan.cost == 2 * 200 + LATE + MISSED


def test_coupling_comes_before_the_move(best):
    plan = best(port(ONE, coupling_minutes=10))
    assert (plan.cost, plan.moves[0].start) == (940 + 240, at(1))


def test_a_through_run_couples_once(best):
    places = [terminal(), place("Middle", PlaceKind.INTERNAL_STATION, ()), station()]
    links = [link("Quay", "Middle"), link("Middle", "Main")]
    plan = best(port(ONE, places=places, links=links, coupling_minutes=15))
    assert (plan.cost, [move.start for move in plan.moves]) == (940 + 240 + 740, [at(1), at(2)])


def test_a_locomotive_comes_from_its_start_place(best):
    area = Area("Port", 1, ("Quay", "Main"), starts_at=("Quay",))
    assert best(port(ONE, areas=[area])).cost == 940 + 100 + 240


def test_no_move_begins_before_the_crew_is_on_duty(best):
    assert best(port(ONE, duties=[duty(1.5, 8)])).cost == 940 + 2 * 240


def test_a_move_and_its_coupling_lie_within_one_duty(best):
    assert best(port(ONE, duties=[duty(0, 1), duty(1, 8)], coupling_minutes=15)).cost == 940 + 2 * 240


def test_a_crew_brings_its_locomotive_back_to_base(best):
    plan = best(port(ONE, duties=[duty(0, 2, base="Main")]))
    assert (plan.cost, plan.light_runs[0].end) == (940 + 100, at(2))


def test_a_break_is_put_where_it_costs_nothing(best):
    plan = best(port(ONE, duties=[duty(0, 8, rest=(0, 2))]))
    assert (plan.cost, plan.breaks) == (940, (rest(1),))


def test_a_break_with_no_choice_holds_the_train_up(best):
    assert best(port(ONE, duties=[duty(0, 8, rest=(0, 1))])).cost == 940 + 240


def test_a_break_is_not_owed_if_its_window_passes_the_end(best):
    assert best(port(ONE, duties=[duty(0, 12, rest=(7, 9))])).breaks == ()


def test_two_gangs_work_two_trains_at_once(best):
    assert best(port(*TWO_IN, **AT_THE_QUAY)).cost == 200 + 2 * 200
    assert best(port(*TWO_IN, places=TWO_GANGS, **AT_THE_QUAY)).cost == 2 * 200


def test_a_closure_can_stop_one_gang_of_two(best):
    closures = [closed("crane", "Quay", "1", 0, 4)]
    assert best(port(*TWO_IN, places=TWO_GANGS, closures=closures, **AT_THE_QUAY)).cost == 200 + 2 * 200


def test_a_train_waits_at_the_quay_for_its_slot(best):
    assert best(port(replace(ONE, slot_from=at(2.5)))).cost == 940 + 2 * 200


def test_the_end_of_an_arrivals_slot_is_its_due_time(best):
    assert best(port(replace(ONE, slot_until=at(1)))).cost == 940 + LATE


def test_a_departure_is_loaded_early_to_keep_its_slot(best):
    assert best(port(departure("9", 4, slot_until=at(1)))).cost == 860 + 2 * 160


def test_loading_that_ends_after_its_slot_is_late(best):
    assert best(port(departure("9", 4, ready=2, slot_until=at(2)))).cost == 860 + LATE


def test_a_train_whose_slot_is_long_past_still_runs(best):
    assert best(port(departure("9", 4, slot_until=at(-20)))).cost == 860 + 2 * 160 + 21 * LATE


def test_loading_that_is_never_done_is_late_until_the_end(best):
    assert best(port(departure("9", 4, ready=8, slot_until=at(6)))).cost == (4 + 2) * LATE + MISSED
