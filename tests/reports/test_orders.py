from dataclasses import replace

from app.wording.wagons import untracked_wagons, wagons_warning
from app.work.orders import crane_orders, light_orders, move_orders
from solver.scenario import EmptyWagons
from solver.timetable import Duty
from tests.diagrams.samples import counted_cars, split_train
from tests.support.plans import light, load, move, plan_of, unload
from tests.support.ports import arrival, at, departure, port, stands

THROUGH = move("1", "Main 1", "Park 2", 1), move("1", "Park 2", "Quay 1", 2)


def test_a_through_run_is_one_order_and_couples_once():
    (order,) = move_orders(port(coupling_minutes=15), plan_of(*THROUGH))
    assert (order.label, order.coupling_from, order.start, order.end) == ("1–2", at(0), at(1), at(3))
    assert [spot.place for spot in order.route] == ["Main", "Park", "Quay"]


def test_an_order_names_only_its_own_moves():
    other = move("2", "Main 2", "Park 1", 1, by="Port 2")
    orders = move_orders(port(), plan_of(THROUGH[0], other, THROUGH[1]))
    assert [(order.label, order.coupling_from) for order in orders] == [("1, 3", None), ("2", None)]


def test_a_stop_or_another_locomotive_train_or_crew_ends_an_order():
    for change in ({"start": at(3)}, {"locomotive": "Port 2"}, {"train": "2"}):
        assert len(move_orders(port(), plan_of(THROUGH[0], replace(THROUGH[1], **change)))) == 2
    crews = Duty("Port 1", at(0), at(2)), Duty("Port 1", at(2), at(8))
    assert len(move_orders(replace(port(), duties=crews), plan_of(*THROUGH))) == 2


def test_light_runs_without_a_stop_are_one_order():
    plan = plan_of(light("Quay", "Park", 0), light("Park", "Main", 1), light("Main", "Park", 3))
    assert [order.route for order in light_orders(port(), plan)] == [
        ("Quay", "Park", "Main"),
        ("Main", "Park"),
    ]


def craned(second, track="Quay 1", *more):
    plan = plan_of(unload("1", "Quay 1", 0, "front"), unload("1", track, second, "rear"), *more)
    orders = crane_orders(port(arrival("1", 0)), plan)
    return [(order.part, order.cars["A"], order.gangs, order.is_partial) for order in orders]


def test_halves_craned_in_a_row_or_side_by_side_are_one_job():
    assert craned(1) == [("whole", 8, 1, False)]
    assert craned(0) == [("whole", 8, 2, False)]


def test_only_a_train_that_is_split_has_halves():
    assert craned(3) == [("whole", 4, 1, True)] * 2
    parted = craned(1, "Quay 2", move("1", "Main 1", "Quay 2", 0, part="rear"))
    assert parted == [("front", 4, 1, False), ("rear", 4, 1, False)]


def test_wagons_that_vanish_or_appear_are_counted():
    trains = arrival("1", 0), departure("2", 7), departure("3", 7)
    scenario = port(*trains, standing=[stands("3", "Quay 2", "empty")])
    plan = plan_of(unload("1", "Quay 1", 1, "front"), load("2", "Quay 1", 3), load("3", "Quay 2", 4))
    assert untracked_wagons(scenario, plan) == (4, 8)
    assert all(
        words in wagons_warning(scenario, plan) for words in ("4 wagons vanish", "8 wagons appear", "kept")
    )
    assert not wagons_warning(port(*trains, empty_wagons=EmptyWagons.KEPT), plan)
    for replay in (split_train(), counted_cars()):
        assert not wagons_warning(replay.scenario, replay.plan)
