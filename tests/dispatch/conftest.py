import pytest

from solver.check import check
from solver.plan import Status
from solver.progress import Options
from solver.solve import solve
from tests.support.plain_model import solve_plainly


@pytest.fixture(params=["fast", "plain"])
def best(request):
    def best(scenario):
        plan = solve(scenario, Options(gap=0)) if request.param == "fast" else solve_plainly(scenario)
        assert plan.status is Status.OPTIMAL
        assert check(scenario, plan).violations == ()
        return plan

    return best
