"""Each rule in a case solved on paper, which both the published model and the search must get right."""

from dataclasses import replace

import pytest

from solver.flow.published_model import build_model
from solver.milp.highs import Ending, Program
from solver.plan import Model, Status
from solver.progress import Options
from solver.scenario import YARD, Charge, Weight
from solver.solve import solve
from solver.timetable import Load, Standing, YardCargo
from tests.flow.paper import SECOND, TRAIN, WITH_JUNCTION, WITH_PARK, busy_port, port, short_station
from tests.support.ports import arrival, at, closed, departure, link, stands, station, terminal

SLOW_QUAY = [terminal(200, rate=16), station()]
STAYS = 8 * 200

SOLVED = {
    "conservation": (port(TRAIN), 200 + 500 + 6 * 40),
    # Leaves in step 0, runs for 1 + 2 steps, and is in the yard at 4..8.
    "storage delay": (
        port(standing=[Standing("Park", "1", Load.EXPORT, {"A": 8})], **WITH_PARK),
        500 + 5 * 40,
    ),
    "under way at the end": (port(arrival("1", 5), links=[link(steps=3)], train_move_cost=100), 200 + 100),
    # In the yard at 1..4, loaded in step 4, at the Quay at 5, and taken as it comes in during step 6.
    "departure": (port(departure("1", 6)), 4 * 40 + 160 + 500),
    "checks": (port(departure("1", 6, {"C": 8})), 2 * 40 + 160 + 500),
    "checks by type": (port(departure("1", 6, {"A": 4, "C": 4})), 2 * 40 + 160 + 500 + 2 * 100),
    "checks begun before Start": (
        port(departure("1", 1, {"C": 8}), standing=[stands("1", "Quay 1", "import")]),
        0,
    ),
    "loaded at Start": (port(departure("1", 1), standing=[stands("1", "Quay 1", "import")]), 500),
    "departure after End": (port(departure("1", 8)), 0),
    "ready": (port(departure("1", 4, ready=2)), 160 + 500),
    "ready too late": (port(departure("1", 4, ready=3)), None),
    "due": (port(arrival("1", 0, due=2)), 200 + 500),
    "due too soon": (port(arrival("1", 0, due=1)), None),
    "yard sheet": (
        port(arrival("1", 0, due=1), yard_flows=(YardCargo(Load.EXPORT, {"A": 8}, at(4)),)),
        700 + 2 * 40,
    ),
    "yard stock": (port(arrival("1", 7, due=0), yard_stock=(YardCargo(Load.EXPORT, {"A": 8}),)), 200),
    # Two groups, in steps 1 and 2. The Quay has 2, 4 and 2 cars; the yard 2, 4, 6, 8 and 8.
    "track length": (
        port(arrival("1", 0, due=7), places=[terminal(100, rate=8), station()]),
        300 + 2000 + 8 * 20 + 28 * 5,
    ),
    "arrival too long": (port(TRAIN, places=[terminal(), station(150)]), None),
    "empty cars": (
        port(TRAIN, places=SLOW_QUAY, standing=[Standing("Quay", "1", Load.EMPTY, {"A": 8})]),
        STAYS,
    ),
    "crane rate": (port(TRAIN, places=SLOW_QUAY), 700 + 80 + 20 + 5 * 40),
    "two at once": (busy_port(TRAIN, SECOND), 2 * 940),
    # In the next three, one train waits a step at Main and not in the yard.
    "link capacity": (busy_port(TRAIN, SECOND, link_tracks=1), 2 * 940 + 160),
    "locomotives": (busy_port(TRAIN, SECOND, locomotives=1), 2 * 940 + 160),
    "one move a track": (busy_port(TRAIN, replace(SECOND, track="1")), 2 * 940 + 160),
    # A group goes, and two cars stay at 2..8.
    "move size": (port(arrival("1", 0, 6), group_move_cost=100), 150 + 100 + 7 * 50 + 6 * 20),
    "one company a move": (port(arrival("1", 0, {"A": 4, "X": 4})), STAYS),
    "long tracks": (port(TRAIN, places=[terminal(), short_station()]), STAYS),
    # It stands at Mid for a step before it may go on.
    "cars present": (port(TRAIN, train_move_cost=100, **WITH_JUNCTION), 2 * (200 + 100) + 4 * 40),
    "link closed": (port(TRAIN, closures=[closed("link", "Main", "Quay", 1, 2)]), 940 + 160),
    "locomotive away": (port(TRAIN, closures=[closed("locomotive", "Port", "Port 1", 1, 2)]), 940 + 160),
    "cranes stopped": (port(TRAIN, closures=[closed("crane", "Quay", None, 2, 3)]), 940 + 120),
    "track closed": (
        port(TRAIN, places=SLOW_QUAY, closures=[closed("track", "Quay", "1", 3, 4)]),
        1000 + 160,
    ),
    "weight of the yard": (port(TRAIN, weights=(Weight(Charge.STANDING, 0, Load.EXPORT, YARD),)), 700),
    # Loaded in step 0 though no train wants it and none could take it, since the Quay is free of charge.
    "weight of the quay": (
        port(
            yard_stock=(YardCargo(Load.IMPORT, {"A": 3}),),
            weights=(Weight(Charge.STANDING, 0, place="Quay"),),
        ),
        0,
    ),
    "later weights win": (
        port(TRAIN, weights=(Weight(Charge.TRAIN_MOVE, 50), Weight(Charge.TRAIN_MOVE, 100, company="Rail"))),
        940 - 400,
    ),
    "weight of one track": (port(TRAIN, weights=(Weight(Charge.TRAIN_MOVE, 100, to_track="2"),)), 940 - 400),
    "weight of another company's type": (
        port(TRAIN, weights=(Weight(Charge.TRAIN_MOVE, 0, car_type="X"),)),
        940,
    ),
}


@pytest.mark.parametrize("case", SOLVED)
def test_published_model(case):
    scenario, cost = SOLVED[case]
    outcome = Program(build_model(scenario), mip_rel_gap=0.0).solve(60)
    assert outcome.ending is (Ending.INFEASIBLE if cost is None else Ending.SOLVED)
    assert cost is None or outcome.cost == pytest.approx(cost)


@pytest.mark.parametrize("case", SOLVED)
def test_search(case):
    scenario, cost = SOLVED[case]
    plan = solve(scenario, Options(model=Model.FLOW, gap=0))
    assert (plan.status, plan.cost) == (Status.INFEASIBLE if cost is None else Status.OPTIMAL, cost)


def test_each_rule_is_one_component():
    names = {component.name for component in build_model(port(TRAIN)).component_objects()}
    rules = "conservation yard track_length crane_rate link_capacity one_move_a_track move_size cars_present"
    assert names >= {*rules.split(), "locomotives", "cost"}
