"""A rake's actions as arrays, so that they can be priced all at once."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, Action, State
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.pricing.branch_conditions import Condition
from solver.dispatch.pricing.time_graph import Floats, Indices

Prices = Floats
"""What a unit of each resource (column) costs in each step (row, from `FIRST_STEP`). Infinite if closed."""


class PricingInput(NamedTuple):
    """What a rake's paths are priced at, the steps that they keep within, and the conditions they meet."""

    prices: Prices
    span: range
    conditions: tuple[Condition, ...]


def rows_of(span: range) -> slice:
    return slice(span.start - FIRST_STEP, span.stop - FIRST_STEP)


class ActionTable:
    """Its arrays have a column for each action, and a row (a tick) for each step of some span."""

    def __init__(self, actions: Sequence[Action], resources: Mapping[Resource, int]) -> None:
        self.actions = actions
        self.states: dict[State, int] = {}
        self.tails = self.number([action.tail for action in actions])
        self.heads = self.number([action.head for action in actions])
        self.steps = np.array([action.steps for action in actions], dtype=np.intp)
        self.idle = np.array([action.idle for action in actions], dtype=bool)
        self._fixed = np.array([(a.cost, a.starts.start, a.starts.stop) for a in actions]).reshape(-1, 3).T
        self._timed = [
            (n, each) for n, a in enumerate(actions) for each in (a.timed, a.penalty) if each is not None
        ]
        self._costs = np.zeros((0, len(actions)))
        self._costs_for: tuple[range, tuple[Condition, ...]] = range(0), ()
        self._starts: dict[Condition, Indices] = {}
        # Many actions use the same things, so each such bundle is priced once.
        bundles: dict[object, int] = {}
        self._bundle = np.array([bundles.setdefault(a.uses, len(bundles)) for a in actions], dtype=np.intp)
        slots: dict[tuple[int, int, bool, bool], int] = {_NOTHING: 0}
        entries: list[int] = []
        self._firsts = []
        for uses in {action.uses: None for action in actions}:
            self._firsts.append(len(entries))
            keys = [
                (
                    resources[resource],
                    offset,
                    *((track_class.shared, track_class.since_start) if track_class else (False, False)),
                )
                for resource, offset, track_class in uses
            ]
            entries += [slots.setdefault(key, len(slots)) for key in keys or [_NOTHING]]
        self._entries = np.array(entries, dtype=np.intp)
        self._resources, self._offsets, shared, spared = np.array(list(slots), dtype=np.intp).T
        self._shared, self._spared = np.flatnonzero(shared), np.flatnonzero(spared)

    def number(self, states: Sequence[State]) -> Indices:
        return np.array([self.states.setdefault(state, len(self.states)) for state in states], dtype=np.intp)

    def priced(self, terms: PricingInput, share: float = 1.0) -> Floats:
        """Each action's cost by tick, paying only `share` for a track that the other half may be on too."""
        prices, span, conditions = terms
        rows = np.arange(span.start, span.stop) - FIRST_STEP
        slots = prices[np.minimum(self._offsets[:, None] + rows, len(prices) - 1), self._resources[:, None]]
        slots[0] = 0
        if len(self._spared):
            slots[self._spared] = np.nan_to_num(slots[self._spared], posinf=0)
        if share != 1:
            slots[self._shared] *= share
        duals: Floats = np.add.reduceat(slots[self._entries], self._firsts)[self._bundle]
        return self._own_costs(span, conditions) + duals.T

    def _own_costs(self, span: range, conditions: tuple[Condition, ...]) -> Floats:
        if (span, conditions) != self._costs_for:
            self._costs_for = span, conditions
            cost, first, stop = self._fixed
            for condition in conditions:
                if condition not in self._starts:
                    starts = [condition.starts(action) for action in self.actions]
                    self._starts[condition] = np.array([(each.start, each.stop) for each in starts]).T
                first, stop = (
                    np.maximum(first, self._starts[condition][0]),
                    np.minimum(stop, self._starts[condition][1]),
                )
            steps = np.arange(span.start, span.stop)[:, None]
            self._costs = np.where((first <= steps) & (steps < stop), cost, math.inf)
            for index, timed in self._timed:
                self._costs[:, index] += timed[rows_of(span)]
        return self._costs


_NOTHING = (0, -1, False, False)
"""The slot of an action that uses no resource."""
