"""The cuts remove fractional solutions, and no solution in whole moves."""

import math

import pytest

from solver.flow.aggregated_model import AggregatedModel
from solver.flow.arcs import possible_arcs, towards_demand
from solver.flow.cuts.crane_output import add_crane_output_cuts
from solver.flow.instance import Instance
from solver.flow.relaxation import Relaxation
from solver.flow.timer import Timer
from solver.flow.track_classes import every_track
from solver.milp.highs import Ending, Program
from solver.milp.monitor import SearchMonitor
from solver.plan import Model
from solver.progress import Options
from tests.flow.paper import port
from tests.flow.random_ports import random_port
from tests.support.ports import departure, station, terminal


def model_of(scenario):
    instance = Instance(scenario)
    tracks = every_track(instance)
    timer = Timer(SearchMonitor(scenario, Options(model=Model.FLOW, time_limit=600)))
    return AggregatedModel(instance, tracks, possible_arcs(instance, tracks, instance.size), timer)


@pytest.mark.parametrize("seed", range(100, 115))
def test_cuts_keep_the_optimum(seed):
    model = model_of(random_port(seed))
    optimum = Program(model.matrix, mip_rel_gap=0.0).solve(600).cost
    relaxation = Relaxation(model)
    while relaxation.add_cuts():
        pass
    assert relaxation.bound <= optimum + 1e-3
    if relaxation.feasible:
        assert math.isclose(relaxation.solve(model.moves, gap=0).cost, optimum, rel_tol=1e-5, abs_tol=1e-4)


def test_cars_that_fill_no_move_cannot_have_left():
    """At 3 cars a step, 6 are loaded by step 2: a group of 4, and not a group and a half."""
    model = model_of(port(departure("1", 7), places=[terminal(rate=12), station()]))
    add_crane_output_cuts(model)
    model.matrix.costs = [0.0] * len(model.matrix.costs)
    for arc, column in model.moves.items():
        model.matrix.costs[column] = -model.instance.size[arc.part] * (arc.step <= 2)
    outcome = Program(model.matrix, relaxed=True).solve(600)
    assert (outcome.ending, outcome.cost) == (Ending.SOLVED, pytest.approx(-4))


def test_arcs_towards_demand_arrive_in_time():
    model = model_of(port(departure("1", 5)))
    (checks,) = {fixed_flow.step for fixed_flow in model.instance.fixed_flows if fixed_flow.cars < 0}
    in_time = {arc for arc in model.moves if arc.step + arc.lane.steps <= checks}
    assert set() < towards_demand(model.instance, model.moves) == in_time < set(model.moves)
