"""Which set each departure is given."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from solver.pairing import paired, pairs_of
from solver.pairing.assignment import cheapest_assignment
from solver.scenario import EmptyWagons
from tests.support.ports import arrival, departure, link, port, station, terminal


def yard(*trains, **more):
    return port(*trains, steps=24, empty_wagons=EmptyWagons.KEPT, **more)


def pairs(*trains, **more):
    return pairs_of(paired(yard(*trains, **more)))


def test_the_same_cars_come_before_a_longer_set():
    assert pairs(arrival("1", 0, cars=9), arrival("2", 1), departure("9", 20)) == {"9": "2"}


def test_being_on_time_comes_before_the_same_cars():
    assert pairs(arrival("1", 0, cars=9), arrival("2", 19), departure("9", 20)) == {"9": "1"}


def test_as_many_departures_as_can_be_get_a_set():
    trains = (
        arrival("1", 0, cars={"B": 9}),
        arrival("2", 1, cars=7),
        departure("8", 10, cars=6),
        departure("9", 20),
    )
    assert pairs(*trains) == {"8": "2", "9": "1"}


def test_a_set_stays_at_its_terminal_if_it_can():
    two = {"places": [terminal(), terminal(name="Pier"), station()], "links": [link(), link("Pier")]}
    trains = [arrival("1", 0, terminal="Quay"), arrival("2", 1, terminal="Pier")]
    trains += [departure("8", 16, terminal="Pier"), departure("9", 20, terminal="Quay")]
    assert pairs(*trains, **two) == {"8": "2", "9": "1"}


def test_a_set_that_the_workbook_names_is_not_given_to_another():
    assert pairs(arrival("1", 0), departure("8", 10), departure("9", 20, wagons_from="1")) == {}


def test_the_wagons_of_another_company_do_not_suit():
    scenario = yard(arrival("1", 0, cars={"B": 8}), departure("9", 20))
    kinds = [replace(kind, company=kind.name) for kind in scenario.network.car_types]
    assert pairs_of(paired(scenario)) == {"9": "1"}
    assert (
        pairs_of(paired(replace(scenario, network=replace(scenario.network, car_types=tuple(kinds))))) == {}
    )


def test_nothing_is_paired_unless_wagons_are_kept():
    assert pairs_of(paired(port(arrival("1", 0), departure("9", 6)))) == {}


@pytest.mark.parametrize("seed", range(20))
def test_the_assignment_is_the_cheapest_of_all(seed):
    dice = np.random.default_rng(seed)
    rows = int(dice.integers(1, 6))
    costs = dice.integers(0, 9, (rows, rows + dice.integers(0, 3))).astype(float)
    chosen = cheapest_assignment(costs)
    assert len(set(chosen)) == rows
    every = permutations(range(costs.shape[1]), rows)
    assert costs[range(rows), chosen].sum() == min(costs[range(rows), each].sum() for each in every)
