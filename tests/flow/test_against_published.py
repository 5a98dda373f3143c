"""The fast search and the published model agree. MANOVRA_FLOW_SEEDS=500 tries more scenarios."""

import math
import os
from dataclasses import replace

import pytest

from solver.flow.published_model import build_model
from solver.milp.highs import Ending, Program
from solver.plan import Model, Status
from solver.progress import Options
from solver.solve import solve
from tests.flow.random_ports import random_port

EXACT = Options(model=Model.FLOW, gap=0, time_limit=600)


@pytest.mark.parametrize("seed", range(int(os.environ.get("MANOVRA_FLOW_SEEDS", 40))))
def test_same_cost_or_both_infeasible(seed):
    scenario = random_port(seed)
    published = Program(build_model(scenario), mip_rel_gap=0.0).solve(600)
    bounds = []
    plan = solve(scenario, EXACT, lambda progress: bounds.append(progress.bound or 0))
    if published.ending is Ending.INFEASIBLE:
        assert plan.status is Status.INFEASIBLE
        assert any(character.isdigit() for character in plan.reasons[0])
    else:
        assert (published.ending, plan.status) == (Ending.SOLVED, Status.OPTIMAL)
        assert math.isclose(plan.cost, published.cost, rel_tol=1e-5, abs_tol=1e-4)
        assert max(bounds) <= plan.cost + 1e-2


@pytest.mark.parametrize("seed", range(4))
def test_same_input_gives_same_plan(seed):
    one, other = (replace(solve(random_port(seed), EXACT), seconds=0) for _ in range(2))
    assert one == other
