"""Either model, whole and unpruned, as a file for another solver."""

import math
from pathlib import Path
from typing import Any

from solver.dispatch.graph.track_classes import Detail
from solver.dispatch.instance import Instance
from solver.dispatch.model import build_model
from solver.flow.published_model import build_model as build_flow_model
from solver.milp.highs import Program
from solver.pairing import paired
from solver.plan import Model
from solver.scenario import Scenario

SUFFIXES = (".mps", ".lp")


def write_model(scenario: Scenario, model: Model, path: Path, *, pooled: bool = False) -> None:
    """The suffix of `path` gives the form. `pooled` counts a place's tracks in place of naming them."""
    built = build_flow_model(scenario) if model is Model.FLOW else _dispatch_model(scenario, pooled)
    Program(built).write(path)


def _dispatch_model(scenario: Scenario, pooled: bool) -> Any:
    detail = {place.name: Detail.POOLED if pooled else Detail.BY_NAME for place in scenario.network.places}
    instance = Instance(paired(scenario), detail)
    prices = instance.prices(instance.zero_duals())
    arcs = (
        (rake, arc)
        for rake, subproblem in enumerate(instance.subproblems)
        for each in subproblem.reduced_costs(prices, 0, math.inf, splitting=True)
        for arc in each.arcs_within(math.inf)
    )
    return build_model(instance, list(dict.fromkeys(arcs)), instance.capacity.runs)
