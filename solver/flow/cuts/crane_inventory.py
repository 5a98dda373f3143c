"""Inventory cuts: cars move together but are worked a few at a time, so some must stand meanwhile."""

from collections import defaultdict

from solver.flow.aggregated_model import AggregatedModel, Coefficients
from solver.flow.instance import Commodity
from solver.flow.track_classes import TrackClass
from solver.timetable import Load


def add_crane_inventory_cuts(model: AggregatedModel) -> None:
    """The cars of a move that the cranes cannot yet have unloaded, or must have loaded by now, stand."""
    instance = model.instance
    must_stand: dict[tuple[Commodity, TrackClass], dict[int, Coefficients]] = defaultdict(
        lambda: defaultdict(dict)
    )
    passed_through = set()
    for arc, column in model.timer.checked(model.moves.items()):
        loading = arc.commodity.flow is Load.IMPORT
        worked, other = (arc.origin, arc.destination) if loading else (arc.destination, arc.origin)
        passed_through.add((arc.commodity, other))
        if (rate := instance.crane_rate.get(worked[0].place)) is None:
            continue
        cars = float(instance.size[arc.part])
        for step in (
            range(arc.step - 1, 0, -1) if loading else range(arc.step + arc.lane.steps, instance.steps)
        ):
            cars -= rate[step]
            if cars < 0.01:
                break
            must_stand[arc.commodity, worked][step if loading else step + 1][column] = -cars
        if loading and arc.step:
            must_stand[arc.commodity, worked][arc.step][column] = -instance.size[arc.part]
    for key, by_step in must_stand.items():
        # Cars that come and go by rail need no crane.
        if key not in passed_through:
            for step, coefficients in model.timer.checked(by_step.items()):
                present = (column for stock in model.stocks[key].values() for column in stock.present(step))
                model.matrix.row(coefficients | dict.fromkeys(present, 1.0), lower=0)
