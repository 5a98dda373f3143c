"""The search for the best flow plan, by iterative aggregation and disaggregation.

A relaxation over track classes gives the bound and aggregated solutions, and track assignment turns such a
solution into a plan. Where the best one has no assignment, classes are split and the search goes on. In the
end that is the published model. Work is limited by counts, never by the clock, so a search that ends in time
always ends the same way.
"""

import math
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from solver.flow.aggregated_model import AggregatedModel
from solver.flow.arcs import Arc, cheapest_end, possible_arcs, towards_demand
from solver.flow.infeasibility import explain_infeasibility
from solver.flow.instance import Instance
from solver.flow.neighbourhood_search import near, neighbourhoods
from solver.flow.notes import notes_on
from solver.flow.relaxation import AggregatedSolution, Relaxation, costs_more
from solver.flow.timer import SearchOverError, Timer
from solver.flow.track_assignment import Assignment, Details, TrackAssigner
from solver.flow.track_classes import Detail, partition_of
from solver.milp.highs import Ending, Floats
from solver.milp.monitor import SearchMonitor
from solver.progress import Phase
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Part

_MOST_ARCS = 150_000
"""Beyond this the model takes gigabytes, and its linear relaxation alone many minutes."""
_FEW_ARCS = 600
"""So few are solved outright sooner than neighbourhood by neighbourhood."""
_NODES = 100
_NODES_FOR_ANY_PLAN = 500
_REPAIRS = 3
_CUT_GAINS = (5e-3, 3e-4)
"""Cutting planes pause for a search for plans when their gain falls to each of these shares."""
_SOLVER_TOLERANCE = 1e-5


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    instance = Instance(scenario)
    monitor.notes = notes_on(instance)
    with suppress(SearchOverError):
        _Search(instance, monitor).run()


class _Search:
    _relaxation: Relaxation

    def __init__(self, instance: Instance, monitor: SearchMonitor) -> None:
        self._instance = instance
        self._monitor = monitor
        self._timer = Timer(monitor)
        self._assigner = TrackAssigner(instance, self._timer)
        self._detail: Details = dict.fromkeys(instance.spots, Detail.DISTINCT)
        self._partition = partition_of(instance, self._detail)
        self._incumbent: Assignment | None = None
        self._unassigned: AggregatedSolution | None = None
        """The last solution of the present relaxation that gave no plan."""
        self._exhausted: set[frozenset[tuple[Arc, int]]] = set()
        """The moves of solutions that have given the best plan they can."""

    def run(self) -> None:
        self._monitor.enter(Phase.SEARCHING)
        self._trains_only()
        while self._search_partition():
            pass

    def _search_partition(self) -> bool:
        """Whether the search goes on with finer track classes."""
        self._monitor.enter(Phase.BOUNDING)
        self._relax(*self._instance.size)
        for least_gain in _CUT_GAINS:
            self._monitor.enter(Phase.BOUNDING)
            self._cutting_planes(least_gain)
            self._monitor.enter(Phase.SEARCHING)
            self._search_support()
            if self._incumbent is None and self._unassigned and self._refine(self._unassigned):
                return True
            self._neighbourhood_search(steps=1)
        self._neighbourhood_search(steps=None)
        self._monitor.enter(Phase.PROVING)
        return self._refine(self._prove())

    def _refine(self, solution: AggregatedSolution) -> bool:
        self._detail = self._assigner.refine(solution, self._detail)
        coarser, self._partition = self._partition, partition_of(self._instance, self._detail)
        return self._partition != coarser

    def _relax(self, *parts: Part) -> None:
        arcs = list(
            islice(self._timer.checked(possible_arcs(self._instance, self._partition, parts)), _MOST_ARCS + 1)
        )
        if len(arcs) > _MOST_ARCS:
            note = tr("The flow model is too large to search further. Plan fewer hours, or use longer steps.")
            self._monitor.notes += (note,)
            raise SearchOverError
        self._relaxation = Relaxation(AggregatedModel(self._instance, self._partition, arcs, self._timer))
        self._unassigned = None

    def _trains_only(self) -> None:
        """Without group moves the model is small and needs few cuts, so a first plan comes quickly."""
        self._relax(Part.WHOLE)
        relaxation = self._relaxation
        for steps in (0, 1):
            if relaxation.feasible and self._without_solution:
                support = relaxation.support
                self._solve_sub_mip(near(relaxation.model.moves, support, steps) if steps else support)
            if self._without_solution:
                relaxation.add_cuts()

    @property
    def _without_solution(self) -> bool:
        return self._incumbent is None and self._unassigned is None

    def _cutting_planes(self, least_gain: float) -> None:
        self._raise_bound(self._relaxation.bound)
        while self._relaxation.add_cuts(least_gain):
            self._raise_bound(self._relaxation.bound)

    def _search_support(self) -> None:
        """Look among the fractional plan's arcs, and ever farther from them while there is no plan."""
        relaxation = self._relaxation
        arcs, support = relaxation.model.moves, relaxation.support
        self._solve_sub_mip([*support, *self._moves()])
        if not self._without_solution or len(arcs) <= _FEW_ARCS:
            return
        close = near(arcs, support, 1)
        self._solve_sub_mip(close)
        useful = towards_demand(self._instance, arcs)
        for steps in (2, 6):
            if self._without_solution:
                free = [*close, *near(useful, support, steps, any_size=True)]
                self._consider(relaxation.any_solution(free, _NODES_FOR_ANY_PLAN), _REPAIRS)

    def _neighbourhood_search(self, steps: int | None) -> None:
        """Go round the neighbourhoods until each has been tried on the best plan.

        With `steps`, they are cut down to the arcs that near to the plan or to the fractional one.
        """
        candidates = neighbourhoods(self._instance)
        turn, untried = 0, len(candidates)
        while self._incumbent and untried and len(arcs := self._reduced_cost_fixing()) > _FEW_ARCS:
            if steps is not None:
                arcs = near(arcs, [*self._relaxation.support, *self._moves()], steps, any_size=True)
            cost = self._incumbent.cost
            self._solve_sub_mip(filter(candidates[turn % len(candidates)].holds, arcs))
            turn, untried = (
                turn + 1,
                (len(candidates) if costs_more(cost, self._incumbent.cost) else untried) - 1,
            )

    def _prove(self) -> AggregatedSolution:
        """Solve the relaxation. Unless that ends the search, its optimum has no track assignment."""
        monitor, relaxation = self._monitor, self._relaxation
        arcs = set(self._reduced_cost_fixing())
        beyond = min(
            (bound for arc, bound in relaxation.reduced_cost_bounds() if arc not in arcs), default=math.inf
        )

        def found(values: Floats) -> None:
            self._consider(relaxation.solution_of(values), repairs=0)

        def bounded(bound: float) -> None:
            if bound < math.inf:
                monitor.raise_bound(min(bound, beyond))

        outcome = relaxation.solve(
            arcs, self._warm_start(), gap=monitor.gap, on_solution=found, plain=True, on_bound=bounded
        )
        self._raise_bound(min(outcome.bound, beyond))
        if outcome.ending is not Ending.SOLVED or outcome.values is None:
            raise SearchOverError
        solution = relaxation.solution_of(outcome.values)
        self._consider(solution, _REPAIRS)
        # HiGHS takes a move of 0.999999 for whole, so its cost and bound may be slightly below the plan's.
        if 0 <= (excess := monitor.cost - outcome.cost) <= _SOLVER_TOLERANCE * outcome.cost:
            self._raise_bound(min(outcome.bound + excess, beyond))
        return solution

    def _raise_bound(self, bound: float) -> None:
        if bound == math.inf and self._monitor.explain:
            self._monitor.reasons = explain_infeasibility(self._instance, self._partition, self._timer)
        self._monitor.raise_bound(bound)
        self._timer.check()

    def _reduced_cost_fixing(self) -> list[Arc]:
        """The best plan's arcs, and those that a plan can have if it is to beat it by more than the gap."""
        moves, reduced_cost_bounds = self._moves(), self._relaxation.reduced_cost_bounds()
        return [
            arc for arc, bound in reduced_cost_bounds if not self._monitor.rules_out(bound) or arc in moves
        ]

    def _moves(self) -> Counter[Arc]:
        """Those of the best plan, over track classes."""
        moves: Counter[Arc] = Counter()
        for move in self._incumbent.moves if self._incumbent else ():
            origin, end = (
                next(
                    track_class
                    for track_class in self._partition[move.commodity, spot.place]
                    if spot in track_class
                )
                for (spot,) in (move.origin, move.destination)
            )
            moves[
                cheapest_end(self._instance, self._partition, move._replace(origin=origin, destination=end))
            ] += 1
        return moves

    def _warm_start(self) -> AggregatedSolution | None:
        return AggregatedSolution(self._moves(), self._incumbent.cost) if self._incumbent else None

    def _solve_sub_mip(self, free: Iterable[Arc]) -> None:
        relaxation = self._relaxation
        outcome = relaxation.solve(
            free, self._warm_start(), gap=self._monitor.gap / 2, nodes=_NODES, plain=True
        )
        if outcome.values is not None:
            self._consider(relaxation.solution_of(outcome.values), _REPAIRS)

    def _consider(self, solution: AggregatedSolution | None, repairs: int) -> None:
        """Make a plan of `solution`, if it promises a better one."""
        detail = self._detail
        while solution and costs_more(self._monitor.cost, solution.cost):
            if (moves := frozenset(solution.moves.items())) in self._exhausted:
                return
            if (assignment := self._assigner.assign(solution)) and self._monitor.offer(assignment.plan):
                self._incumbent = assignment
            elif repairs == _REPAIRS:
                self._unassigned = solution
            close_enough = self._monitor.rules_out(solution.cost)
            if repairs or close_enough:
                self._exhausted.add(moves)
            if not repairs or close_enough:
                return
            detail = self._assigner.refine(solution, detail)
            solution, repairs = self._assigner.repair(solution, detail), repairs - 1
