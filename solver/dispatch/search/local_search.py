"""Simulated annealing on the second core, beside whatever the first does for the bound.

The two keep in step by counted effort, never by the clock, so the same input gives the same plans.
"""

import math
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress

import numpy as np

from solver.dispatch.assignment.tracks import TrackAssignmentError
from solver.dispatch.packed_instance import PackedInstance
from solver.dispatch.pricing.time_graph import Floats
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.native import library
from solver.native.layout import address

_FIRST_TURN, _LONGEST_TURN = SECOND // 200, SECOND // 10
_CONSTRUCTIONS = 5
_OFFER_EFFORT = 40_000
"""For each arc of a schedule, to name its tracks and locomotives and check the plan."""
_PATIENCE = 0.6
_UNNAMED = 4
"""After so many better schedules in a row whose tracks cannot be named, it is worth starting again."""


class LocalSearch:
    def __init__(self, incumbent: Incumbent, packed: PackedInstance) -> None:
        self._incumbent, self._monitor, self._packed = incumbent, incumbent.monitor, packed
        self._searches = [library.open_search(packed.address, seed) for seed in (1, 2)]
        """For the second core, and for the first when it has nothing better to do."""
        self._thread = ThreadPoolExecutor(1, "annealing")
        self._running: Future[float] | None = None
        self._turn, self._spent, self._effort = _FIRST_TURN, 0.0, 0.0
        self._duals: Floats | None = None
        self._guidance: tuple[Floats, float] | None = None
        self._offered, self._next_offer = math.inf, 0.0
        self._unnamed: list[TrackAssignmentError] = []
        self.cost = math.inf
        """Of its best schedule, which may not have been offered yet."""
        incumbent.on_effort = self._keep_pace

    def close(self) -> None:
        self._thread.shutdown()
        for search in self._searches:
            library.close_search(search)

    def construct(self) -> None:
        for _ in range(_CONSTRUCTIONS):
            if self.cost == math.inf and not self._monitor.done:
                self._note(library.anneal(self._searches[0], 0))
        self.offer()

    def guide(self, duals: Floats, bound: float) -> None:
        """From its next turn on, the duals steer it, and the gap to `bound` sets its temperature."""
        self._guidance = duals, bound - self._incumbent.instance.fixed_cost

    def _keep_pace(self, effort: float) -> float:
        """The first core has spent `effort`. Once that makes a turn, the second core's turn ends too."""
        self._spent += effort
        if self._spent >= self._turn or not self._running:
            self.pause()
            self._turn = int(min(_LONGEST_TURN, max(self._effort / 8, effort, _FIRST_TURN)))
            self._resume()
            if self._effort >= self._next_offer or self._monitor.would_prove(self.cost):
                self._offer_copy()
        return self.cost

    def run(self, effort: float) -> None:
        """On both cores."""
        while effort > 0 and not self._monitor.done:
            self._keep_pace(self._turn)
            self._note(library.anneal(self._searches[1], self._turn))
            effort -= self._turn

    def improve(self, patience: float) -> None:
        """On both cores, until the gap has not closed by a tenth for `patience`, or a third of all effort."""
        since, cost = self._effort, self.cost
        while not self._monitor.done and self._effort - since < max(patience, since / 2):
            self.run(self._turn)
            if self.cost < cost - 0.1 * (cost - self._monitor.bound):
                since, cost = self._effort, self.cost

    def pause(self) -> None:
        """Waits for the turn to end. The instance may then be changed."""
        if self._running:
            self._note(self._running.result())
            self._running, self._spent, self._effort = None, 0, self._effort + self._turn
        library.share_best(*self._searches)

    def offer(self, *, insisting: bool = False) -> None:
        """If `insisting`, raises `TrackAssignmentError` unless its best schedule can be made into a plan."""
        self.pause()
        self._offer_copy()
        if insisting and self._unnamed and not self._monitor.done:
            raise self._unnamed[-1]

    def finish(self) -> None:
        """Offers the best schedule, unless that would keep a user who has pressed Stop waiting."""
        if self._monitor.seconds_left <= 0 or self._monitor.reserved < _PATIENCE:
            with suppress(TrackAssignmentError):
                self.offer()

    def _note(self, cost: float) -> None:
        self.cost = min(self.cost, cost + self._incumbent.instance.fixed_cost)

    def _resume(self) -> None:
        guidance, self._guidance = self._guidance, None
        if guidance:
            self._duals = guidance[0]
            library.guide(self._searches[1], address(self._duals), guidance[1], True)

        def turn(effort: int) -> float:
            if guidance:
                library.guide(self._searches[0], address(guidance[0]), guidance[1], False)
            return float(library.anneal(self._searches[0], effort))

        self._running = self._thread.submit(turn, self._turn)

    def _offer_copy(self) -> None:
        """From the first core's search, so that the second can go on meanwhile."""
        if (cost := self.cost) >= min(self._offered, self._incumbent.cost):
            return
        rows = np.empty((library.read_best(self._searches[1], None), 3), dtype=np.int64)
        library.read_best(self._searches[1], address(rows))
        self._offered, self._next_offer = cost, self._effort + 4 * _OFFER_EFFORT * len(rows)
        self._spent += _OFFER_EFFORT * len(rows)
        began = self._monitor.seconds
        try:
            self._incumbent.offer(self._packed.schedule(rows))
            self._monitor.reserved = 1.5 * (self._monitor.seconds - began) + 2 * self._turn / SECOND
            self._unnamed.clear()
        except TrackAssignmentError as error:
            self._unnamed.append(error)
            if len(self._unnamed) >= _UNNAMED:
                raise
