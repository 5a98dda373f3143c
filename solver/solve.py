"""The one way into the solver."""

import gc
import time
from collections.abc import Callable
from dataclasses import replace

from solver.clearing import obstructions, search_and_clear
from solver.errors import ScenarioError
from solver.milp.monitor import SearchMonitor
from solver.pairing import paired
from solver.plan import Model, Plan
from solver.progress import Options, Phase, Progress
from solver.scenario import Scenario
from solver.validation import validate

_DEFAULTS = Options()


def solve(
    scenario: Scenario,
    options: Options = _DEFAULTS,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Plan:
    """The best plan found before the gap is reached, the time is up or `should_stop` says so.

    Raises `ScenarioError` if the scenario is not valid.
    """
    began = time.monotonic()
    if findings := validate(scenario, options.model):
        raise ScenarioError(findings)

    def search(scenario: Scenario, options: Options, hear: Callable[[Progress], None] | None = None) -> Plan:
        monitor = SearchMonitor(scenario, options, hear, should_stop)
        monitor.enter(Phase.PREPARING)
        search_model, thresholds = _search_for(options.model), gc.get_threshold()
        # Models are millions of small objects, which the collector would walk again and again.
        gc.set_threshold(200_000)
        try:
            search_model(scenario, monitor)
        finally:
            gc.set_threshold(*thresholds)
        return monitor.result()

    if options.model is Model.DISPATCH:
        scenario = paired(scenario)
    options = replace(options, time_limit=options.time_limit - (time.monotonic() - began))
    if found := obstructions(scenario, options.steering.previous if options.steering else None):
        return search_and_clear(scenario, found, options, search)
    return search(scenario, options, on_progress)


def warm_up() -> None:
    """Load the libraries now that the first `solve` would load."""
    for model in Model:
        _search_for(model)


def _search_for(model: Model) -> Callable[[Scenario, SearchMonitor], None]:
    # Pyomo takes a while to load, and the window and the check do without it.
    if model is Model.FLOW:
        from solver.flow.search import search as search_flow

        return search_flow
    from solver.dispatch.search import search

    return search
