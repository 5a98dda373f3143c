"""The model over bays, tightened by cuts. It gives the bound, and sketches of plans."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from solver.flow.compact import Compact, Entries
from solver.flow.cuts.loads import add_loads
from solver.flow.cuts.lots import add_crane_lots
from solver.flow.cuts.odd_lots import OddLots
from solver.flow.cuts.top_ups import TopUps
from solver.flow.hops import Hop
from solver.flow.timer import SearchOverError
from solver.milp.highs import Ending, Floats, Outcome, Program
from solver.timetable import Part

PLAIN_SEARCH: Mapping[str, Any] = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_pscost_minreliable": 0,
}
"""Where the moves are all but given, HiGHS's heuristics and trial branches only take time."""

_STALLED_ROUNDS = 6
_STALLED_GAIN = 1e-4


@dataclass(frozen=True)
class Sketch:
    """A solution over bays."""

    moves: Mapping[Hop, int]
    cost: float


def dearer(cost: float, other: float) -> bool:
    """By more than the solver's noise."""
    return cost > other * (1 + 1e-7) + 1e-6


class Relaxation:
    def __init__(self, model: Compact) -> None:
        port = model.port
        self.model = model
        self.bound = -math.inf
        """The linear relaxation's cost; infinite if it has no solution."""
        self.values: list[float] = []
        """Its solution."""
        add_crane_lots(model)
        add_loads(model)
        moduli = dict.fromkeys([port.size[Part.WHOLE], math.gcd(*port.size.values())])
        self._families: list[OddLots | TopUps] = [
            *(
                OddLots(model, traffic, modulus)
                for traffic in port.traffics
                for modulus in moduli
                if modulus > 1
            ),
            *(
                TopUps(model, traffic, kind)
                for traffic in port.traffics
                for kind in port.types[traffic.company]
            ),
        ]
        self._linear = Program(model.matrix, relaxed=True)
        self._cuts: list[Entries] = []
        self._history: list[float] = []
        self._solve_linear()

    @property
    def feasible(self) -> bool:
        return self.bound < math.inf

    def _solve_linear(self) -> None:
        timer = self.model.timer
        timer.check()
        outcome = self._linear.solve(timer.seconds_left)
        if outcome.ending is Ending.INFEASIBLE:
            self.bound = math.inf
        elif outcome.ending is Ending.CUT_SHORT or outcome.values is None:
            raise SearchOverError
        else:
            self.bound, self.values = outcome.cost, outcome.values.tolist()
            self._history.append(self.bound)

    @property
    def shares(self) -> list[Hop]:
        """The hops that the linear relaxation uses."""
        return [hop for hop, column in self.model.moves.items() if self.values[column] > 1e-6]

    def floors(self) -> Iterator[tuple[Hop, float]]:
        """For each hop, a cost that no solution with it can beat."""
        reduced = self._linear.duals()[1].tolist()
        return ((hop, self.bound + max(0.0, reduced[column])) for hop, column in self.model.moves.items())

    def tighten(self) -> bool:
        """One round of cuts; False once there are none, or they no longer pay."""
        past = self._history[-_STALLED_ROUNDS - 1 :]
        if not self.feasible or (len(past) > _STALLED_ROUNDS and past[-1] <= past[0] * (1 + _STALLED_GAIN)):
            return False
        found = (row for family in self._families for row in family.broken_by(self.values))
        rows = list({tuple(row.items()): row for row in found if self._activity(row) < 0.99}.values())
        if rows:
            self._cuts += rows
            self._linear.add_rows([1.0] * len(rows), [math.inf] * len(rows), rows)
            self._solve_linear()
        return bool(rows)

    def _activity(self, row: Entries) -> float:
        return sum(weight * self.values[column] for column, weight in row.items())

    def solve(
        self,
        free: Iterable[Hop],
        start: Sketch | None = None,
        *,
        gap: float,
        nodes: int | None = None,
        plain: bool = False,
        on_solution: Callable[[Floats], None] | None = None,
        on_bound: Callable[[float], None] | None = None,
    ) -> Outcome:
        """In whole moves. Hops that are not `free` stay as in `start`, or unused."""
        model, timer = self.model, self.model.timer
        timer.check()
        matrix = model.matrix.copy()
        begun = dict.fromkeys(model.moves.values(), 0.0)
        begun |= {model.moves[hop]: count for hop, count in (start.moves if start else {}).items()}
        for column in begun.keys() - {model.moves[hop] for hop in free}:
            matrix.least[column] = matrix.most[column] = begun[column]
        for row in self._cuts:
            if self._activity(row) < 1.001:
                matrix.row(row, lower=1)
        options: dict[str, Any] = dict(PLAIN_SEARCH if plain else {}) | (
            {} if nodes is None else {"mip_max_nodes": nodes}
        )
        program = Program(matrix, mip_rel_gap=gap, mip_abs_gap=0.0, **options)
        if start:
            program.start_from_some(begun)

        def keep_going(bound: float) -> bool:
            if on_bound:
                on_bound(bound)
            return not timer.over

        return program.solve(timer.seconds_left, on_solution, keep_going)

    def sketch(self, values: Floats) -> Sketch:
        moves = {
            hop: round(values[column]) for hop, column in self.model.moves.items() if values[column] > 0.5
        }
        return Sketch(moves, self.model.matrix.cost_of(values))
