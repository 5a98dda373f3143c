"""The fast model against the plain one. `MANOVRA_SEEDS=100-500` tries other scenarios."""

import os

import pytest

from solver.check import check
from solver.plan import Status
from solver.progress import Options
from solver.solve import solve
from tests.support.plain_model import solve_plainly
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard

FIRST, _, LAST = (os.environ.get("MANOVRA_SEEDS") or "0-39").partition("-")
SEEDS = range(int(FIRST), int(LAST or FIRST) + 1)
# The plain model takes several times as long with the yard rules.
CASES = [*((random_scenario, seed) for seed in SEEDS), *((random_yard, seed) for seed in SEEDS[1::2])]


@pytest.mark.parametrize(("draw", "seed"), CASES)
def test_the_fast_model_finds_the_plain_optimum(draw, seed):
    scenario = draw(seed)
    heard = []
    fast, plain = solve(scenario, Options(gap=0), heard.append), solve_plainly(scenario)

    if plain.status is Status.INFEASIBLE:
        assert fast.status is Status.INFEASIBLE
        return
    assert (fast.status, plain.status) == (Status.OPTIMAL, Status.OPTIMAL)
    for plan in (plain, fast, *(progress.plan for progress in heard if progress.plan)):
        assert check(scenario, plan).violations == ()
    assert fast.cost == pytest.approx(plain.cost, rel=1e-6)
