"""A rake's actions as arrays, so that they can be priced all at once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, Action, ActionKind, State, Use
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.track_classes import TrackClass
from solver.dispatch.pricing.branch_conditions import ENDS_STAGE, Condition
from solver.dispatch.pricing.time_graph import Floats, Indices
from solver.native import layout, library
from solver.native.layout import address
from solver.timetable import Part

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
        # Many actions use the same things, so each such bundle is stored once.
        firsts: dict[tuple[Use, ...], int] = {}
        uses: list[tuple[int, int, int]] = []
        offsets = []
        for action in actions:
            offsets.append(first := firsts.setdefault(action.uses, len(uses)))
            if first == len(uses):
                uses += [(resources[resource], offset, _kind(held)) for resource, offset, held in action.uses]
        self.uses = np.array(uses, dtype=layout.USE)
        self.records = np.array([_record(action, resources) for action in actions], dtype=layout.ACTION)
        """The actions as the compiled code reads them."""
        self.records["uses"] = address(self.uses) + layout.USE.itemsize * np.array(offsets, dtype=np.uintp)
        self._starts: dict[Condition, Indices] = {}
        self._conditions: tuple[Condition, ...] = ()

    def number(self, states: Sequence[State]) -> Indices:
        return np.array([self.states.setdefault(state, len(self.states)) for state in states], dtype=np.intp)

    def priced(self, terms: PricingInput, share: float = 1.0) -> Floats:
        """Each action's cost by tick, paying only `share` for a track that the other half may be on too."""
        prices, span, conditions = terms
        self.impose(conditions)
        rows, costs = rows_of(span), np.empty((len(span), len(self.actions)))
        library.price_actions(
            address(self.records),
            len(self.actions),
            address(prices),
            *prices.shape,
            rows.start,
            rows.stop,
            share,
            address(costs),
        )
        return costs

    def impose(self, conditions: tuple[Condition, ...]) -> None:
        """Narrows the rows in which each action may start."""
        if conditions == self._conditions:
            return
        first, stop = self.records["first"], self.records["stop"]
        for condition in conditions:
            if condition not in self._starts:
                starts = [rows_of(condition.starts(action)) for action in self.actions]
                self._starts[condition] = np.array([(each.start, each.stop) for each in starts]).T
            own = self._starts[condition]
            first, stop = np.maximum(first, own[0]), np.minimum(stop, own[1])
        self._conditions, self.records["first_allowed"], self.records["stop_allowed"] = (
            conditions,
            first,
            stop,
        )


def _kind(held: TrackClass | None) -> int:
    return held.shared * layout.SHARED + held.since_start * layout.SINCE_START if held else 0


def _record(action: Action, resources: Mapping[Resource, int]) -> tuple[float, ...]:
    starts, held, moves = action.starts, action.tail.track_class, action.kind is ActionKind.MOVE
    flags = layout.IDLE if action.idle else moves * layout.MOVE + action.is_joint * layout.JOINT
    origin = (
        resources[held.tracks] if moves and held and held.shared and action.part is not Part.WHOLE else -1
    )
    return (
        id(action),
        action.cost,
        address(action.timed),
        address(action.penalty),
        0,
        len(action.uses),
        action.steps,
        flags + layout.MILESTONE * (action.kind in ENDS_STAGE or action.kind is ActionKind.END),
        *[starts.start - FIRST_STEP] * 2,
        *[starts.stop - FIRST_STEP] * 2,
        origin,
    )
