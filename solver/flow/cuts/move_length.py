"""Variable upper bounds: the metres that a move carries are in proportion to how much of it runs."""

from collections import defaultdict

from solver.flow.aggregated_model import AggregatedModel, Bundle, bundle_of
from solver.flow.move_capacity import MoveCapacity
from solver.timetable import Part


def add_move_length_cuts(model: AggregatedModel) -> None:
    """A move has no more metres than a track at either end takes."""
    instance, matrix = model.instance, model.matrix
    capacities = {commodity: MoveCapacity(instance, commodity) for commodity in instance.commodities}
    bundles: dict[Bundle, dict[Part, int]] = defaultdict(dict)
    for arc, column in model.timer.checked(model.moves.items()):
        bundles[bundle_of(arc)][arc.part] = column
    for bundle, moves in model.timer.checked(bundles.items()):
        commodity, lane, step, origin, destination = bundle
        capacity, cars = capacities[commodity], model.cars[bundle]
        ahead = capacity.at_destination(destination, lane, step)
        room = {part: min(ahead, capacity.at_origin(origin, step, part)) for part in moves}
        if any(room[part] < instance.size[part] * capacity.longest for part in moves):
            most = {c: -min(room[part], instance.size[part] * capacity.longest) for part, c in moves.items()}
            matrix.row({column: instance.length[kind] for kind, column in cars.items()} | most, upper=0)
