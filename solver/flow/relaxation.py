"""The aggregated model, tightened by cuts. It gives the lower bound, and aggregated solutions."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from solver.flow.aggregated_model import AggregatedModel, Coefficients
from solver.flow.arcs import Arc
from solver.flow.cuts.crane_inventory import add_crane_inventory_cuts
from solver.flow.cuts.crane_output import add_crane_output_cuts
from solver.flow.cuts.dicut import DicutSeparator
from solver.flow.cuts.gomory import GomorySeparator
from solver.flow.cuts.move_length import add_move_length_cuts
from solver.flow.instance import Commodity
from solver.flow.timer import SearchOverError
from solver.milp.highs import Ending, Floats, Outcome, Program
from solver.milp.matrix import Matrix
from solver.timetable import Part

PLAIN_SEARCH: Mapping[str, Any] = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_pscost_minreliable": 0,
    "mip_allow_restart": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_detect_symmetry": False,
    "mip_heuristic_effort": 0.0,
    "mip_pool_soft_limit": 10,
}
"""On a model with its own cuts, HiGHS's heuristics, trial branches and restarts mostly take time."""

_STALLED_ROUNDS = 4


@dataclass(frozen=True)
class AggregatedSolution:
    """A solution over track classes."""

    moves: Mapping[Arc, int]
    cost: float


def costs_more(cost: float, other: float) -> bool:
    """By more than the solver's noise."""
    return cost > other * (1 + 1e-7) + 1e-6


def _separators(model: AggregatedModel, commodity: Commodity) -> list[GomorySeparator | DicutSeparator]:
    instance = model.instance
    moduli = dict.fromkeys([instance.size[Part.WHOLE], math.gcd(*instance.size.values())])
    return [
        *(GomorySeparator(model, commodity, modulus) for modulus in moduli if modulus > 1),
        *(DicutSeparator(model, commodity, kind) for kind in instance.types[commodity.company]),
    ]


class Relaxation:
    def __init__(self, model: AggregatedModel) -> None:
        self.model = model
        self.bound = -math.inf
        """The linear relaxation's cost; infinite if it has no solution."""
        self.values: list[float] = []
        """Its solution."""
        add_crane_inventory_cuts(model)
        add_crane_output_cuts(model)
        add_move_length_cuts(model)
        self._separators = cache(partial(_separators, model))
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
        self._linear.interrupt_when(lambda: timer.over)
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

    @property
    def fractional(self) -> list[Commodity]:
        """Those that the linear relaxation moves in fractions."""
        values, moves = self.values, self.model.moves
        return list(
            dict.fromkeys(
                arc.commodity for arc, column in moves.items() if 1e-6 < values[column] % 1 < 1 - 1e-6
            )
        )

    def add_cuts(self, least_gain: float = 1e-4) -> bool:
        """One round of cuts; False if there are none, or the last few raised the bound by a smaller share."""
        past = self._history[-_STALLED_ROUNDS - 1 :]
        if not self.feasible or (len(past) > _STALLED_ROUNDS and past[-1] <= past[0] * (1 + least_gain)):
            return False
        separators = (separator for commodity in self.fractional for separator in self._separators(commodity))
        found = (row for separator in separators for row in separator.separate(self.values))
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
        timer = self.model.timer
        timer.check()
        begun = dict.fromkeys(self.model.moves.values(), 0.0)
        begun |= {self.model.moves[arc]: count for arc, count in (start.moves if start else {}).items()}
        options: dict[str, Any] = dict(PLAIN_SEARCH if plain else {}) | (
            {} if nodes is None else {"mip_max_nodes": nodes}
        )
        program = Program(self._restricted(free, begun), mip_rel_gap=gap, mip_abs_gap=0.0, **options)
        if start:
            program.start_from_some(begun)

        def keep_going(bound: float) -> bool:
            if on_bound:
                on_bound(bound)
            return not timer.over

        return program.solve(timer.seconds_left, on_solution, keep_going)

    def any_solution(self, free: Iterable[Arc], nodes: int) -> AggregatedSolution | None:
        """The first on `free` arcs. It counts moves, as the true cost spends the nodes on their timing."""
        timer = self.model.timer
        timer.check()
        matrix = self._restricted(free, dict.fromkeys(self.model.moves.values(), 0.0))
        matrix.costs = [float(whole) for whole in matrix.whole]
        program = Program(matrix, mip_max_nodes=nodes, mip_max_improving_sols=1, **PLAIN_SEARCH)
        values = program.solve(timer.seconds_left, keep_going=lambda _: not timer.over).values
        return None if values is None else self.solution_of(values)

    def _restricted(self, free: Iterable[Arc], others: Coefficients) -> Matrix:
        """With the cuts that bind, and the arcs that are not `free` fixed as in `others`."""
        matrix = self.model.matrix.copy()
        for column in others.keys() - {self.model.moves[arc] for arc in free}:
            matrix.least[column] = matrix.most[column] = others[column]
        for row in self._cuts:
            if self._activity(row) < 1.001:
                matrix.row(row, lower=1)
        return matrix

    def solution_of(self, values: Floats) -> AggregatedSolution:
        moves = {
            arc: round(values[column]) for arc, column in self.model.moves.items() if values[column] > 0.5
        }
        return AggregatedSolution(moves, self.model.matrix.cost_of(values))
