"""Large neighbourhood search: improves the incumbent a few rakes at a time."""

import random

from solver.dispatch.graph.actions import ActionKind, Path
from solver.dispatch.search.branch_and_price import BranchAndPrice
from solver.dispatch.search.column_generation import ColumnGeneration
from solver.dispatch.search.incumbent import Incumbent

_SIZES = (5, 7, 9)
_NODES = 8


class LargeNeighbourhoodSearch:
    def __init__(self, generation: ColumnGeneration, incumbent: Incumbent) -> None:
        self._generation, self._incumbent = generation, incumbent
        self._random = random.Random(0)
        self._sweeps = 0

    def sweep(self) -> bool:
        """Free each rake once, with those in its way. Returns whether that paid."""
        incumbent, master = self._incumbent, self._generation.master
        rakes, before = range(len(incumbent.instance.rakes)), incumbent.cost
        size = _SIZES[self._sweeps % len(_SIZES)]
        self._sweeps += 1
        waiting = sorted(rakes, key=lambda rake: sum(arc.cost for arc in incumbent.best.paths[rake]))
        with master.trial(), incumbent.narrowed(min(1, size / len(rakes))):
            while waiting and size < len(rakes) and not incumbent.monitor.done:
                free = self._around(waiting[-1], size)
                waiting = [rake for rake in waiting if rake not in free[: size // 2 + 1]]
                master.add(enumerate(incumbent.best.paths))
                master.hold_only({n: path for n, path in enumerate(incumbent.best.paths) if n not in free})
                BranchAndPrice(self._generation, incumbent, proving=False).explore(_NODES, plunging=True)
        return incumbent.cost < before

    def _around(self, centre: int, size: int) -> list[int]:
        """`centre` first, then the rakes that are busy nearest to it in time, above all at its cranes."""
        own = self._busy(centre)

        def distance(rake: int) -> float:
            steps, terminals = self._busy(rake)
            apart = 4 + sum(min(abs(step - other) for other in steps) for step in own[0]) / len(own[0])
            elsewhere = bool(terminals and own[1] and terminals.isdisjoint(own[1]))
            return -1 if rake == centre else apart * (1 + elsewhere) * self._random.uniform(1, 2)

        return sorted(range(len(self._incumbent.instance.rakes)), key=distance)[:size]

    def _busy(self, rake: int) -> tuple[list[int], set[str]]:
        instance = self._incumbent.instance
        path: Path = self._incumbent.best.paths[rake]
        work = [arc for arc in path if arc.action.kind not in (ActionKind.WAIT, ActionKind.END)]
        terminals = {
            arc.action.place for arc in work if arc.action.kind in (ActionKind.UNLOAD, ActionKind.LOAD)
        }
        trains = instance.rakes[rake].trains
        return [arc.start for arc in work] or [instance.scenario.timetable_step(t) for t in trains], terminals
