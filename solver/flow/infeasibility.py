"""Why a timetable has no plan: the least that must go short, from a solve with slacks."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

from solver.flow.aggregated_model import AggregatedModel
from solver.flow.arcs import possible_arcs
from solver.flow.instance import Instance
from solver.flow.neighbourhood_search import near
from solver.flow.relaxation import Relaxation
from solver.flow.timer import SearchOverError, Timer
from solver.flow.track_classes import Partition, TrackClass
from solver.milp.highs import Ending, Floats
from solver.text import tr

_LARGEST_COST = 1e-3
"""In cars short. The usual costs stay as a tie-break, which leads the solver to plans with few moves."""
_ROUNDS = 12
_NODES = 10
_FEW_ARCS = 600
_NOISE = 0.005


def explain_infeasibility(instance: Instance, partition: Partition, timer: Timer) -> tuple[str, ...]:
    """`partition` is one over which the model has no solution."""
    shortage = _Shortage(instance, partition, timer)
    with suppress(SearchOverError):
        shortage.minimise()
    return shortage.sentences or (
        tr("The timetable cannot be met, but the search ended before it found which trains go short."),
    )


class _Shortage:
    def __init__(self, instance: Instance, partition: Partition, timer: Timer) -> None:
        self._instance = instance
        self._partition = partition
        self._timer = timer
        self.sentences: tuple[str, ...] = ()

    def minimise(self) -> None:
        instance = self._instance
        model = AggregatedModel(
            instance,
            self._partition,
            possible_arcs(instance, self._partition, instance.size),
            self._timer,
            slacks=True,
        )
        _price_slacks(model)
        relaxation = Relaxation(model)
        for _ in range(_ROUNDS):
            # Until there is a solution in whole moves, the fractional one is the best account.
            self._describe(model, relaxation.values, settled=False)
            if not relaxation.add_cuts():
                break
        best, support, least = None, relaxation.support, relaxation.bound
        for steps in (0, 2, None):
            arcs = list(model.moves) if steps is None else near(model.moves, support, steps, any_size=True)
            if best and len(arcs) > _FEW_ARCS:
                break
            nodes = None if len(model.moves) <= _FEW_ARCS and steps is None else _NODES
            outcome = relaxation.solve([*arcs, *(best.moves if best else ())], best, gap=0.01, nodes=nodes)
            if outcome.values is not None:
                best = relaxation.solution_of(outcome.values)
                settled = best.cost - least <= 0.01 * best.cost or (
                    steps is None and outcome.ending is Ending.SOLVED
                )
                self._describe(model, outcome.values, settled=settled)
                if settled:
                    break

    def _describe(self, model: AggregatedModel, values: Sequence[float] | Floats, *, settled: bool) -> None:
        if found := (*_overflows(model, values), *_shortages(model, values)):
            caveat = tr("These shortfalls are an estimate: the least possible ones may differ.")
            self.sentences = found if settled else (*found, caveat)


def _price_slacks(model: AggregatedModel) -> None:
    """A car short costs 1, and so does a car too many on a track for a step."""
    matrix = model.matrix
    scale = _LARGEST_COST / max(1.0, *matrix.costs)
    matrix.costs = [cost * scale for cost in matrix.costs]
    for _, column in model.shortage:
        matrix.costs[column] = 1.0
    for column in model.overflow.values():
        matrix.costs[column] = 1 / min(model.instance.length.values())


def _shortages(model: AggregatedModel, values: Sequence[float] | Floats) -> Iterator[str]:
    clock = model.instance.scenario.clock
    short: dict[tuple[int, str, str], dict[str, float]] = defaultdict(dict)
    for fixed_flow, column in model.shortage:
        if values[column] > _NOISE:
            cars = short[
                fixed_flow.step, fixed_flow.train or "", fixed_flow.spot.place if fixed_flow.spot else ""
            ]
            cars[fixed_flow.car_type] = cars.get(fixed_flow.car_type, 0.0) + values[column]
    for (step, train, place), cars in sorted(short.items()):
        if place:
            message = tr(
                "Departure {train} lacks {cars} cars ({types}) at {place} at {time}, when their checks start."
            )
        elif train:
            message = tr(
                "The cargo of {cars} cars ({types}) of train {train} is not in the yard "
                "when it is due at {time}."
            )
        else:
            message = tr(
                "The export cargo of {cars} cars ({types}) is not in the yard when it is due at {time}."
            )
        yield message.format(
            train=train,
            place=place,
            cars=_amount(sum(cars.values())),
            types=", ".join(f"{_amount(count)} × {kind}" for kind, count in cars.items()),
            time=clock.label(clock.time(step)),
        )


def _overflows(model: AggregatedModel, values: Sequence[float] | Floats) -> Iterator[str]:
    """Each track class's first."""
    clock = model.instance.scenario.clock
    first: dict[TrackClass, tuple[int, float]] = {}
    for (track_class, step), column in model.overflow.items():
        if values[column] > _NOISE:
            first.setdefault(track_class, (step, values[column]))
    for track_class, (step, metres) in first.items():
        if len(track_class) > 1:
            message = tr(
                "At {time} the tracks of {place} are {metres} m too short for the cars that must stand there."
            )
        elif model.instance.room[track_class[0]][step]:
            message = tr(
                "At {time} {place} track {track} is {metres} m too short for the cars that must stand there."
            )
        else:
            message = tr(
                "At {time} {place} track {track} is closed or full, but {metres} m of cars must stand there."
            )
        time = clock.label(clock.time(step))
        yield message.format(
            time=time, place=track_class[0].place, track=track_class[0].track, metres=_amount(metres)
        )


def _amount(value: float) -> str:
    return f"{round(value, 2):g}"
