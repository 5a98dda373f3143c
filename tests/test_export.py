"""An exported model, read back by HiGHS alone, has the optimum that Manovra finds."""

import highspy
import pytest

from solver.milp.export import write_model
from solver.plan import Model
from solver.progress import Options
from solver.solve import solve
from tests.support.ports import arrival, departure, port
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard


def optimum_of(path):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0)
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getInfo().objective_function_value


@pytest.mark.parametrize("suffix", [".mps", ".lp"])
@pytest.mark.parametrize("model", list(Model))
def test_either_model_in_either_form(tmp_path, model, suffix):
    scenario = port(arrival("1 é/+", 0, due=6), departure("2", 6), train_size=8, group_size=4)
    write_model(scenario, model, path := tmp_path / f"modèle{suffix}")
    assert optimum_of(path) == pytest.approx(solve(scenario, Options(model=model, gap=0)).cost)
    assert "conservation" in path.read_text()


@pytest.mark.parametrize("seed", range(8))
def test_the_dispatch_model_is_exported_unpruned(tmp_path, seed):
    scenario = random_scenario(seed)
    write_model(scenario, Model.DISPATCH, path := tmp_path / "model.mps")
    assert optimum_of(path) == pytest.approx(solve(scenario, Options(gap=0)).cost)


@pytest.mark.parametrize("seed", range(6))
def test_the_exported_model_has_the_yard_rules(tmp_path, seed):
    scenario = random_yard(seed)
    write_model(scenario, Model.DISPATCH, path := tmp_path / "model.mps")
    assert optimum_of(path) == pytest.approx(solve(scenario, Options(gap=0)).cost)
