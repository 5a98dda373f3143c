"""The search for the best flow plan.

A relaxation over bays gives the bound and sketches; naming a sketch's tracks gives a plan. Where the best
sketch cannot be named, bays are split and the search goes on. In the end that is the published model.
Work is limited by counts, never by the clock, so a search that ends in time always ends the same way.
"""

import math
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from solver.flow.bays import Detail, layout_of
from solver.flow.compact import Compact
from solver.flow.hops import Hop, cheapest_end, possible_hops
from solver.flow.naming import Details, Named, Namer
from solver.flow.neighbourhoods import near, neighbourhoods
from solver.flow.notes import notes_on
from solver.flow.port import Port
from solver.flow.reasons import explain
from solver.flow.relaxation import Relaxation, Sketch, dearer
from solver.flow.timer import SearchOverError, Timer
from solver.milp.highs import Ending, Floats
from solver.milp.monitor import SearchMonitor
from solver.progress import Phase
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Part

_MOST_HOPS = 150_000
"""Beyond this the model takes gigabytes, and its linear relaxation alone many minutes."""
_FEW_HOPS = 600
"""So few are solved outright sooner than neighbourhood by neighbourhood."""
_NODES = 10
_MENDS = 3
_ROUNDS_BETWEEN_TRIES = 8
_POOR_GAP = 0.08
_SOLVER_TOLERANCE = 1e-5


def search(scenario: Scenario, monitor: SearchMonitor) -> None:
    port = Port(scenario)
    monitor.notes = notes_on(port)
    with suppress(SearchOverError):
        _Search(port, monitor).run()


class _Search:
    _relaxation: Relaxation

    def __init__(self, port: Port, monitor: SearchMonitor) -> None:
        self._port = port
        self._monitor = monitor
        self._timer = Timer(monitor)
        self._namer = Namer(port, self._timer)
        self._detail: Details = dict.fromkeys(port.spots, Detail.ODD)
        self._layout = layout_of(port, self._detail)
        self._best: Named | None = None
        self._mended: set[frozenset[tuple[Hop, int]]] = set()

    def run(self) -> None:
        self._monitor.enter(Phase.SEARCHING)
        self._trains_only()
        while True:
            self._monitor.enter(Phase.BOUNDING)
            self._relax(*self._port.size)
            self._tighten()
            self._monitor.enter(Phase.SEARCHING)
            self._follow_shares()
            self._improve(steps=1)
            self._improve(steps=None)
            self._monitor.enter(Phase.PROVING)
            self._detail = self._namer.finer(self._prove(), self._detail)
            coarser, self._layout = self._layout, layout_of(self._port, self._detail)
            if self._layout == coarser:
                return

    def _relax(self, *parts: Part) -> None:
        hops = list(islice(self._timer.paced(possible_hops(self._port, self._layout, parts)), _MOST_HOPS + 1))
        if len(hops) > _MOST_HOPS:
            note = tr("The flow model is too large to search further. Plan fewer hours, or use longer steps.")
            self._monitor.notes += (note,)
            raise SearchOverError
        self._relaxation = Relaxation(Compact(self._port, self._layout, hops, self._timer))

    def _trains_only(self) -> None:
        """Without group moves the model is small and needs few cuts, so a first plan comes quickly."""
        self._relax(Part.WHOLE)
        relaxation = self._relaxation
        for steps in (0, 1, 2):
            if relaxation.feasible and self._best is None:
                shares = relaxation.shares
                self._try(near(relaxation.model.moves, shares, steps) if steps else shares)
            if self._best is None:
                relaxation.tighten()

    def _tighten(self) -> None:
        relaxation, rounds = self._relaxation, 0
        self._raise_bound(relaxation.bound)
        while relaxation.tighten():
            self._raise_bound(relaxation.bound)
            rounds += 1
            # A large model needs many rounds, and a decent plan should not wait for them.
            if (
                rounds % _ROUNDS_BETWEEN_TRIES == 0
                and relaxation.bound < (1 - _POOR_GAP) * self._monitor.cost
            ):
                self._try([*relaxation.shares, *self._moves()])

    def _follow_shares(self) -> None:
        """Look among the fractional plan's hops, and ever farther from them while there is no plan."""
        shares = self._relaxation.shares
        self._try([*shares, *self._moves()])
        for steps, any_size in ((0, False), (1, False), (2, True), (6, True)):
            if self._best is None and len(self._relaxation.model.moves) > _FEW_HOPS:
                self._try(near(self._relaxation.model.moves, shares, steps, any_size=any_size))

    def _improve(self, steps: int | None) -> None:
        """Go round the neighbourhoods until each has been tried on the best plan.

        With `steps`, they are cut down to the hops that near to the plan or to the fractional one.
        """
        scopes = neighbourhoods(self._port)
        turn, untried = 0, len(scopes)
        while self._best and untried and len(hops := self._worthwhile()) > _FEW_HOPS:
            if steps is not None:
                hops = near(hops, [*self._relaxation.shares, *self._moves()], steps, any_size=True)
            cost = self._best.cost
            self._try(filter(scopes[turn % len(scopes)].holds, hops))
            turn, untried = turn + 1, (len(scopes) if dearer(cost, self._best.cost) else untried) - 1

    def _prove(self) -> Sketch:
        """Solve the relaxation. Unless that ends the search, its best sketch could not be named."""
        monitor, relaxation = self._monitor, self._relaxation
        hops = set(self._worthwhile())
        beyond = min((floor for hop, floor in relaxation.floors() if hop not in hops), default=math.inf)

        def found(values: Floats) -> None:
            self._consider(relaxation.sketch(values), mends=0)

        def bounded(bound: float) -> None:
            if bound < math.inf:
                monitor.raise_bound(min(bound, beyond))

        outcome = relaxation.solve(hops, self._start(), gap=monitor.gap, on_solution=found, on_bound=bounded)
        self._raise_bound(min(outcome.bound, beyond))
        if outcome.ending is not Ending.SOLVED or outcome.values is None:
            raise SearchOverError
        sketch = relaxation.sketch(outcome.values)
        self._consider(sketch, _MENDS)
        # HiGHS takes a move of 0.999999 for whole, so its cost and bound may be a hair below the plan's.
        if 0 <= (hair := monitor.cost - outcome.cost) <= _SOLVER_TOLERANCE * outcome.cost:
            self._raise_bound(min(outcome.bound + hair, beyond))
        return sketch

    def _raise_bound(self, bound: float) -> None:
        if bound == math.inf and self._monitor.explain:
            self._monitor.reasons = explain(self._port, self._layout, self._timer)
        self._monitor.raise_bound(bound)
        self._timer.check()

    def _worthwhile(self) -> list[Hop]:
        """The best plan's hops, and those that a plan can have if it is to beat it by more than the gap."""
        moves, floors = self._moves(), self._relaxation.floors()
        return [hop for hop, floor in floors if not self._monitor.rules_out(floor) or hop in moves]

    def _moves(self) -> Counter[Hop]:
        """Those of the best plan, over bays."""
        moves: Counter[Hop] = Counter()
        for move in self._best.moves if self._best else ():
            origin, end = (
                next(bay for bay in self._layout[move.traffic, spot.place] if spot in bay)
                for (spot,) in (move.origin, move.destination)
            )
            moves[cheapest_end(self._port, self._layout, move._replace(origin=origin, destination=end))] += 1
        return moves

    def _start(self) -> Sketch | None:
        return Sketch(self._moves(), self._best.cost) if self._best else None

    def _try(self, free: Iterable[Hop]) -> None:
        relaxation = self._relaxation
        outcome = relaxation.solve(free, self._start(), gap=self._monitor.gap / 2, nodes=_NODES)
        if outcome.values is not None:
            self._consider(relaxation.sketch(outcome.values), _MENDS)

    def _consider(self, sketch: Sketch | None, mends: int) -> None:
        """Make a plan of `sketch`, if it promises a better one."""
        detail = self._detail
        while sketch and dearer(self._monitor.cost, sketch.cost):
            if (moves := frozenset(sketch.moves.items())) in self._mended:
                return
            if (named := self._namer.name(sketch)) and self._monitor.offer(named.plan):
                self._best = named
            if not mends or self._monitor.rules_out(sketch.cost):
                return
            self._mended.add(moves)
            detail = self._namer.finer(sketch, detail)
            sketch, mends = self._namer.mend(sketch, detail), mends - 1
