"""Chvátal-Gomory cuts on a terminal's output: cars that do not yet fill a move cannot have left."""

import math
from collections import defaultdict

from solver.flow.aggregated_model import AggregatedModel, Coefficients
from solver.timetable import Load

_NOISE = 1e-6


def add_crane_output_cuts(model: AggregatedModel) -> None:
    """The import cars, of all companies, that can have left a terminal by each step fill whole moves."""
    sizes = model.instance.size.values()
    for terminal in model.instance.crane_rate:
        for batch in dict.fromkeys([*sizes, math.gcd(*sizes)]):
            _round_down(model, terminal, batch)


def _round_down(model: AggregatedModel, terminal: str, batch: int) -> None:
    instance = model.instance
    batches: dict[int, Coefficients] = defaultdict(dict)
    for arc, column in model.timer.checked(model.moves.items()):
        if arc.commodity.flow is Load.IMPORT:
            if arc.lane.origin == terminal:
                batches[arc.step][column] = instance.size[arc.part] // batch
            elif arc.lane.destination == terminal:
                batches[arc.step + arc.lane.steps + 1][column] = -instance.size[arc.part] // batch
    gains = [fixed for fixed in instance.fixed_flows if fixed.flow is Load.IMPORT and fixed.cars > 0]
    cars = sum(gain.cars for gain in gains if gain.spot and gain.spot.place == terminal)
    all_cars = sum(gain.cars for gain in gains)
    left: Coefficients = {}
    for step, rate in enumerate(instance.crane_rate[terminal]):
        left |= {column: count for column, count in batches[step].items() if count}
        most = (cars + _NOISE) // batch
        # The row of the last step before the next batch is full implies those of the steps before.
        if left and (cars + rate + _NOISE) // batch > most and cars - most * batch > _NOISE:
            model.matrix.row(dict(left), upper=most)
        if (cars := cars + rate) > all_cars:
            return
