"""Why a timetable has no plan: the least that must go short, from a solve with slacks."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

from solver.flow.bays import Bay, Layout
from solver.flow.compact import Compact
from solver.flow.hops import possible_hops
from solver.flow.neighbourhoods import near
from solver.flow.port import Port
from solver.flow.relaxation import Relaxation
from solver.flow.timer import SearchOverError, Timer
from solver.milp.highs import Ending, Floats
from solver.text import tr

_DEAREST_COLUMN = 1e-3
"""In cars short. The usual costs stay as a tie-break, which leads the solver to plans with few moves."""
_ROUNDS = 12
_NODES = 10
_FEW_HOPS = 600
_NOISE = 0.005


def explain(port: Port, layout: Layout, timer: Timer) -> tuple[str, ...]:
    """`layout` is one over which the model has no solution."""
    shortage = _Shortage(port, layout, timer)
    with suppress(SearchOverError):
        shortage.minimise()
    return shortage.sentences or (
        tr("The timetable cannot be met, but the search ended before it found which trains go short."),
    )


class _Shortage:
    def __init__(self, port: Port, layout: Layout, timer: Timer) -> None:
        self._port = port
        self._layout = layout
        self._timer = timer
        self.sentences: tuple[str, ...] = ()

    def minimise(self) -> None:
        port = self._port
        model = Compact(
            port, self._layout, possible_hops(port, self._layout, port.size), self._timer, slacks=True
        )
        _price_slacks(model)
        relaxation = Relaxation(model)
        for _ in range(_ROUNDS):
            # Until there is a solution in whole moves, the fractional one is the best account.
            self._describe(model, relaxation.values, settled=False)
            if not relaxation.tighten():
                break
        best, shares, least = None, relaxation.shares, relaxation.bound
        for steps in (0, 2, None):
            hops = list(model.moves) if steps is None else near(model.moves, shares, steps, any_size=True)
            if best and len(hops) > _FEW_HOPS:
                break
            nodes = None if len(model.moves) <= _FEW_HOPS and steps is None else _NODES
            outcome = relaxation.solve([*hops, *(best.moves if best else ())], best, gap=0.01, nodes=nodes)
            if outcome.values is not None:
                best = relaxation.sketch(outcome.values)
                settled = best.cost - least <= 0.01 * best.cost or (
                    steps is None and outcome.ending is Ending.SOLVED
                )
                self._describe(model, outcome.values, settled=settled)
                if settled:
                    break

    def _describe(self, model: Compact, values: Sequence[float] | Floats, *, settled: bool) -> None:
        if found := (*_overflows(model, values), *_shortages(model, values)):
            caveat = tr("These shortfalls are an estimate: the least possible ones may differ.")
            self.sentences = found if settled else (*found, caveat)


def _price_slacks(model: Compact) -> None:
    """A car short costs 1, and so does a car too many on a track for a step."""
    matrix = model.matrix
    scale = _DEAREST_COLUMN / max(1.0, *matrix.costs)
    matrix.costs = [cost * scale for cost in matrix.costs]
    for _, column in model.lacking:
        matrix.costs[column] = 1.0
    for column in model.overflow.values():
        matrix.costs[column] = 1 / min(model.port.length.values())


def _shortages(model: Compact, values: Sequence[float] | Floats) -> Iterator[str]:
    clock = model.port.scenario.clock
    short: dict[tuple[int, str, str], dict[str, float]] = defaultdict(dict)
    for booking, column in model.lacking:
        if values[column] > _NOISE:
            cars = short[booking.step, booking.train or "", booking.spot.place if booking.spot else ""]
            cars[booking.car_type] = cars.get(booking.car_type, 0.0) + values[column]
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


def _overflows(model: Compact, values: Sequence[float] | Floats) -> Iterator[str]:
    """Each bay's first."""
    clock = model.port.scenario.clock
    first: dict[Bay, tuple[int, float]] = {}
    for (bay, step), column in model.overflow.items():
        if values[column] > _NOISE:
            first.setdefault(bay, (step, values[column]))
    for bay, (step, metres) in first.items():
        if len(bay) > 1:
            message = tr(
                "At {time} the tracks of {place} are {metres} m too short for the cars that must stand there."
            )
        elif model.port.room[bay[0]][step]:
            message = tr(
                "At {time} {place} track {track} is {metres} m too short for the cars that must stand there."
            )
        else:
            message = tr(
                "At {time} {place} track {track} is closed or full, but {metres} m of cars must stand there."
            )
        time = clock.label(clock.time(step))
        yield message.format(time=time, place=bay[0].place, track=bay[0].track, metres=_amount(metres))


def _amount(value: float) -> str:
    return f"{round(value, 2):g}"
