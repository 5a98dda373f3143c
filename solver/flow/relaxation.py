"""The aggregated model, tightened by cuts. It gives the lower bound, and aggregated solutions."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from solver.flow.aggregated_model import AggregatedModel, Coefficients
from solver.flow.arcs import Arc
from solver.flow.cuts.crane_inventory import add_crane_inventory_cuts
from solver.flow.cuts.dicut import DicutSeparator
from solver.flow.cuts.gomory import GomorySeparator
from solver.flow.cuts.move_length import add_move_length_cuts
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
class AggregatedSolution:
    """A solution over track classes."""

    moves: Mapping[Arc, int]
    cost: float


def costs_more(cost: float, other: float) -> bool:
    """By more than the solver's noise."""
    return cost > other * (1 + 1e-7) + 1e-6


class Relaxation:
    def __init__(self, model: AggregatedModel) -> None:
        instance = model.instance
        self.model = model
        self.bound = -math.inf
        """The linear relaxation's cost; infinite if it has no solution."""
        self.values: list[float] = []
        """Its solution."""
        add_crane_inventory_cuts(model)
        add_move_length_cuts(model)
        moduli = dict.fromkeys([instance.size[Part.WHOLE], math.gcd(*instance.size.values())])
        self._separators: list[GomorySeparator | DicutSeparator] = [
            *(
                GomorySeparator(model, commodity, modulus)
                for commodity in instance.commodities
                for modulus in moduli
                if modulus > 1
            ),
            *(
                DicutSeparator(model, commodity, kind)
                for commodity in instance.commodities
                for kind in instance.types[commodity.company]
            ),
        ]
        self._linear = Program(model.matrix, relaxed=True)
        self._cuts: list[Coefficients] = []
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
    def support(self) -> list[Arc]:
        """The arcs that the linear relaxation uses."""
        return [arc for arc, column in self.model.moves.items() if self.values[column] > 1e-6]

    def reduced_cost_bounds(self) -> Iterator[tuple[Arc, float]]:
        """For each arc, a cost that no solution with it can beat."""
        reduced = self._linear.duals()[1].tolist()
        return ((arc, self.bound + max(0.0, reduced[column])) for arc, column in self.model.moves.items())

    def add_cuts(self) -> bool:
        """One round of cuts; False once there are none, or they no longer pay."""
        past = self._history[-_STALLED_ROUNDS - 1 :]
        if not self.feasible or (len(past) > _STALLED_ROUNDS and past[-1] <= past[0] * (1 + _STALLED_GAIN)):
            return False
        found = (row for separator in self._separators for row in separator.separate(self.values))
        rows = list({tuple(row.items()): row for row in found if self._activity(row) < 0.99}.values())
        if rows:
            self._cuts += rows
            self._linear.add_rows([1.0] * len(rows), [math.inf] * len(rows), rows)
            self._solve_linear()
        return bool(rows)

    def _activity(self, row: Coefficients) -> float:
        return sum(weight * self.values[column] for column, weight in row.items())

    def solve(
        self,
        free: Iterable[Arc],
        start: AggregatedSolution | None = None,
        *,
        gap: float,
        nodes: int | None = None,
        plain: bool = False,
        on_solution: Callable[[Floats], None] | None = None,
        on_bound: Callable[[float], None] | None = None,
    ) -> Outcome:
        """In whole moves. Arcs that are not `free` stay as in `start`, or unused."""
        model, timer = self.model, self.model.timer
        timer.check()
        matrix = model.matrix.copy()
        begun = dict.fromkeys(model.moves.values(), 0.0)
        begun |= {model.moves[arc]: count for arc, count in (start.moves if start else {}).items()}
        for column in begun.keys() - {model.moves[arc] for arc in free}:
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

    def solution_of(self, values: Floats) -> AggregatedSolution:
        moves = {
            arc: round(values[column]) for arc, column in self.model.moves.items() if values[column] > 0.5
        }
        return AggregatedSolution(moves, self.model.matrix.cost_of(values))
