"""The compiled search by itself: its schedules pass the check, and its bounds hold."""

from contextlib import closing

import pytest

from solver.dispatch.graph.track_classes import Detail
from solver.dispatch.instance import Instance
from solver.dispatch.packed_instance import PackedInstance
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.dispatch.search.lagrangian import LagrangianRelaxation
from solver.dispatch.search.lagrangian_tree import LagrangianTree
from solver.dispatch.search.local_search import LocalSearch
from solver.milp.monitor import SearchMonitor
from solver.pairing import paired
from solver.progress import Options
from solver.solve import solve
from tests.support.ports import arrival, port
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard

SMALL_PORTS = [(draw, seed) for draw in (random_scenario, random_yard) for seed in range(200, 212)]


def with_halves(scenario):
    scenario = paired(scenario)
    instance = Instance(scenario, {place.name: Detail.BY_NAME for place in scenario.network.places})
    packed = PackedInstance(instance)
    for rake in range(len(instance.rakes)):
        packed.prepare_halves(rake)
    packed.allow_halves()
    return Incumbent(instance, SearchMonitor(scenario, Options(gap=0, time_limit=600))), packed


@pytest.mark.parametrize(("draw", "seed"), SMALL_PORTS)
def test_annealing_reaches_the_optimum_that_the_relaxation_stays_under(draw, seed):
    optimum = solve(draw(seed), Options(gap=0)).cost
    incumbent, packed = with_halves(draw(seed))
    monitor = incumbent.monitor
    # With a poor plan in hand, the tree must not close the node that holds the best one.
    monitor.cost = min(monitor.cost, 2 * optimum + 1000)
    with closing(LagrangianRelaxation(incumbent, packed)) as relaxation:
        LagrangianTree(relaxation, incumbent).explore(SECOND / 100)
    assert monitor.bound <= optimum + 1e-3

    incumbent, packed = with_halves(draw(seed))
    with closing(LocalSearch(incumbent, packed)) as local:
        local.construct()
        local.improve(SECOND / 50)
        local.offer(insisting=True)
    assert incumbent.monitor.cost == pytest.approx(optimum, rel=0.01)


def test_the_first_bound_is_that_of_each_train_alone():
    trains = arrival("1", 0, due=8), arrival("2", 0, due=8)
    alone = sum(solve(port(train), Options(gap=0)).cost for train in trains)
    incumbent, packed = with_halves(port(*trains))
    with closing(LagrangianRelaxation(incumbent, packed)) as relaxation:
        relaxation.raise_bound()
        first = incumbent.monitor.bound
        relaxation.ascend(100)
        relaxation.raise_bound()
    # Until hauls have a price, each move saves the light run that its locomotive would make.
    assert first == alone - 2 * port().settings.light_run_cost
    assert alone < incumbent.monitor.bound <= solve(port(*trains), Options(gap=0)).cost
