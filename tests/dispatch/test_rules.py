"""A case solved on paper for each rule. `ports.py` gives the prices.

With nothing in its way, an arrival costs 940: a move (500 + 200), a step under the cranes (160) and two
steps of waiting cargo (80). A departure costs 860, and 40 for each step before its loading starts.
Arrivals have a Due where it would otherwise be cheaper to leave them standing.
"""

import pytest

from solver.network import Area, PlaceKind
from tests.support.ports import (
    arrival,
    at,
    closed,
    departure,
    link,
    parked,
    place,
    port,
    stands,
    station,
    storage,
    terminal,
)

LATE, MISSED = 8 * 2000, 8 * 20000
ONE, TWO = arrival("1", 0, due=8), arrival("2", 0, due=8)


def test_a_day_without_trains_costs_nothing(best):
    assert best(port()).cost == 0


def test_an_arrival_goes_straight_to_the_cranes(best):
    assert best(port(ONE)).cost == 940


def test_a_departure_is_loaded_as_late_as_it_can_be(best):
    assert best(port(departure("1", 4))).cost == 860 + 2 * 40


def test_halves_go_where_the_whole_train_does_not_fit(best):
    # Two group moves, a light run between them, and the second half stands for two steps.
    plan = best(port(ONE, places=[terminal(100, 100), station()]))
    assert plan.cost == 2 * 1100 + 100 + 2 * 100 + 2 * 80 + (2 + 4) * 20


def test_halves_of_an_odd_train_differ_and_the_larger_goes_first(best):
    plan = best(port(arrival("1", 0, cars=5, due=8), places=[terminal(60), station()]))
    assert plan.cost == 2000 + 5 * 25 + 100 + 2 * 2 * 25 + 5 * 20 + (3 * 2 + 2 * 4) * 5
    first = min(plan.moves, key=lambda move: move.start)
    assert (first.part, first.cars) == ("front", {"A": 3})


def test_halves_are_worked_one_after_the_other_without_a_move(best):
    # With slow cranes it pays to be rid of one half a step sooner.
    plan = best(port(ONE, places=[terminal(rate=16), station()]))
    assert plan.cost == 700 + (1 + 2) * 80 + (2 + 3) * 20


def test_a_single_car_pays_for_a_train_move(best):
    plan = best(port(arrival("1", 0, cars=1, due=8), group_move_cost=0))
    assert plan.cost == 500 + 25 + 20 + 2 * 5


def test_moves_start_from_a_track_one_at_a_time(best):
    plan = best(port(ONE, places=[terminal(100, 100), station()], links=[link(tracks=2)], locomotives=2))
    assert plan.cost == 2 * 1100 + 100 + 2 * 80 + (2 + 3) * 20


def test_moves_out_of_storage_take_the_delay(best):
    scenario = port(
        arrival("1", -4, due=8),
        places=[terminal(), station(), storage()],
        links=[link(), link("Quay", "Park")],
        standing=[stands("1", "Park 1", "export")],
    )
    assert best(scenario).cost == 500 + 3 * 200 + 160 + 4 * 40


def test_track_held_keeps_the_next_arrival_outside(best):
    # The first pulls out in step 0, so the second runs in during step 1 and is in at 2.
    plan = best(port(ONE, arrival("2", 1, due=8), places=[terminal(), station(200)]))
    assert plan.cost == 2 * 940 + 100 + 40 + LATE


def test_track_capacity_is_one_rake_however_long_the_track(best):
    plan = best(port(ONE, TWO, places=[terminal(400), station()], links=[link(tracks=2)], locomotives=2))
    assert plan.cost == 2 * 940 + 2 * 240


def test_track_capacity_leaves_parked_cars_their_track(best):
    plan = best(port(ONE, places=[terminal(200, 100), station()], standing=[parked("Quay 1")]))
    assert plan.cost == 2 * 1100 + 100 + 2 * 100 + 2 * 80 + (2 + 4) * 20


def test_link_capacity_holds_for_the_whole_move(best):
    assert best(port(ONE, TWO, links=[link(steps=2)], locomotives=2)).cost == 2 * (940 + 240) + 2 * 240


def test_locomotives_run_light_between_jobs(best):
    assert best(port(ONE, TWO, links=[link(tracks=2)])).cost == 2 * 940 + 100 + 2 * 240


def test_locomotives_keep_to_their_areas(best):
    scenario = port(
        ONE,
        places=[terminal(), place("Hump", PlaceKind.INTERNAL_STATION, [200]), station()],
        links=[link("Quay", "Hump"), link("Hump", "Main")],
        areas=[Area("Sea", 1, ("Quay", "Hump")), Area("Land", 1, ("Hump", "Main"))],
    )
    plan = best(scenario)
    assert plan.cost == 940 + 700 + 40
    assert {move.origin.place: move.locomotive for move in plan.moves} == {"Main": "Land 1", "Hump": "Sea 1"}


def test_cranes_do_one_job_at_a_time(best):
    assert best(port(ONE, TWO, links=[link(tracks=2)], locomotives=2)).cost == 2 * 940 + 160 + 40


def test_cranes_of_the_named_terminal_do_the_work(best):
    scenario = port(
        arrival("1", 0, due=8, terminal="Pier"),
        places=[terminal(), terminal(name="Pier"), station()],
        links=[link(), link("Pier", steps=2)],
    )
    assert best(scenario).cost == 940 + 240


def test_cranes_wait_for_ready(best):
    assert best(port(departure("1", 4, ready=3))).cost == 860 + LATE


def test_departures_stand_for_their_longest_checks(best):
    assert best(port(departure("1", 6, cars={"A": 7, "C": 1}))).cost == 860 + 2 * 40 + 2 * 200


def test_departures_standing_since_start_have_had_their_checks(best):
    scenario = port(departure("1", 1, cars={"C": 8}), standing=[stands("1", "Main 1", "import")])
    assert best(scenario).cost == 200


def test_departures_that_change_track_are_checked_again(best):
    scenario = port(departure("1", 3, cars={"C": 8}, track="2"), standing=[stands("1", "Main 1", "import")])
    assert best(scenario).cost == 2 * 700 + 2 * 200 + LATE


def test_closures_of_its_track_hold_an_arrival_outside(best):
    plan = best(port(arrival("1", 1, due=8, track="1"), closures=[closed("track", "Main", "1", 0, 2)]))
    assert plan.cost == 940 + 2 * (LATE + 40)
    assert plan.trains[0].time == at(3)


@pytest.mark.parametrize(
    ("closure", "wait"),
    [
        (closed("link", "Main", "Quay", 0, 2), 2 * 240),
        (closed("locomotive", "Port", "Port 1", 0, 2), 2 * 240),
        (closed("crane", "Quay", None, 0, 3), 2 * 200),
    ],
    ids=["link", "locomotive", "crane"],
)
def test_closures_are_waited_out(best, closure, wait):
    assert best(port(ONE, closures=[closure])).cost == 940 + wait


@pytest.mark.parametrize(("rows", "wait"), [(1, 0), (2, 2 * 240)])
def test_closures_of_a_link_take_one_track_each(best, rows, wait):
    scenario = port(ONE, links=[link(tracks=2)], closures=[closed("link", "Quay", "Main", 0, 2)] * rows)
    assert best(scenario).cost == 940 + wait


def test_closures_spare_cars_that_stand_there_at_start(best):
    scenario = port(
        arrival("1", -4),
        standing=[stands("1", "Quay 1", "export")],
        closures=[closed("track", "Quay", "1", 0, 8)],
    )
    assert best(scenario).cost == 160 + 40


def test_closures_do_not_spare_cars_that_come_back(best):
    # The empties stand on the departure track, which closes: once they leave to be loaded, it is lost.
    scenario = port(
        arrival("1", -4),
        departure("2", 6, track="1", wagons_from="1"),
        standing=[stands("1", "Main 1", "empty")],
        closures=[closed("track", "Main", "1", 0, 8)],
    )
    assert best(scenario).cost == 8 * 200 + 2 * LATE + MISSED


def test_handling_delays_the_first_move(best):
    assert best(port(ONE, handling_minutes=20)).cost == 940 + 2 * 240


def test_handling_spares_a_train_standing_at_start(best):
    scenario = port(arrival("1", -1, due=8), standing=[stands("1", "Main 1", "export")], handling_minutes=60)
    assert best(scenario).cost == 940


@pytest.mark.parametrize(
    ("margin_cost", "cost"),
    [(100, 860 + 2 * 40 + 2 * 200), (10, 860 + 4 * 40 + 2 * 80)],
    ids=["kept", "lost"],
)
def test_margin_is_kept_if_it_is_worth_the_standing(best, margin_cost, cost):
    assert best(port(departure("1", 6), margin_minutes=30, margin_cost=margin_cost)).cost == cost


def test_margin_lost_by_a_late_train_is_no_more_than_the_margin(best):
    assert best(port(departure("1", 4, ready=3), margin_minutes=30)).cost == 860 + LATE + 2 * 800


def test_margin_spares_a_train_standing_since_start(best):
    scenario = port(departure("1", 1), standing=[stands("1", "Main 1", "import")], margin_minutes=60)
    assert best(scenario).cost == 200


def test_horizon_ends_before_a_job_could(best):
    assert best(port(arrival("1", 7, due=8))).cost == 240 + MISSED


def test_horizon_lets_a_train_leave_at_its_very_end(best):
    assert best(port(departure("1", 1), steps=2)).cost == 860 + LATE


def test_wagons_stay_for_their_departure_and_are_loaded_at_once(best):
    plan = best(port(ONE, departure("2", 8, wagons_from="1"), steps=10))
    assert plan.cost == 2 * 700 + 6 * 160 + 2 * 40 + 2 * 40


def test_wagons_for_a_departure_after_the_end_stay_empty(best):
    assert best(port(ONE, departure("2", 8, wagons_from="1"))).cost == 700 + 7 * 160 + 2 * 40


def test_late_unloading_is_paid_from_due(best):
    assert best(port(arrival("1", 0, due=1))).cost == 940 + LATE


def test_late_counts_from_before_start(best):
    assert best(port(departure("1", -2), standing=[stands("1", "Main 1", "import")])).cost == 2 * LATE


def test_missed_departure_is_not_loaded_and_pays_no_margin(best):
    plan = best(port(departure("1", 3, ready=3), steps=4, margin_minutes=30))
    assert plan.cost == LATE + MISSED
    assert plan.trains[0].time is None


def test_missed_arrival_takes_its_due_and_its_departure_with_it(best):
    scenario = port(
        arrival("1", 1, due=4),
        departure("2", 6, wagons_from="1"),
        places=[terminal(), station(200)],
        closures=[closed("track", "Main", "1", 0, 8)],
    )
    assert best(scenario).cost == (7 + 4 + 2) * LATE + 3 * MISSED + 7 * 40
