"""Follows both halves of a rake at once. That is exact, but squares the graph."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping
from functools import cached_property

import numpy as np

from solver.dispatch.graph.actions import Action, ActionKind, Arc, Path
from solver.dispatch.graph.capacity import Crane
from solver.dispatch.pricing.action_table import PricingInput, rows_of
from solver.dispatch.pricing.half_graphs import HalfGraphs, Through
from solver.dispatch.pricing.time_graph import Floats, Indices, Mask, TimeGraph
from solver.network import Network
from solver.timetable import HALVES, Part


class _Slices:
    """A half's actions cut into single steps, so that the two halves can be stepped side by side."""

    def __init__(self, halves: HalfGraphs, half: Part, kept: Mask | None) -> None:
        self.table = table = halves.tables[half]
        rows: list[tuple[int, int, int, int]] = []
        self.claims: dict[Hashable, list[int]] = defaultdict(list)
        """What the other half cannot have in the same step."""
        shares: dict[int, list[int]] = defaultdict(list)
        for index in range(len(table.actions)) if kept is None else np.flatnonzero(kept.any(axis=0)).tolist():
            action, base = table.actions[index], len(rows)
            midway = [len(table.states) + base + offset for offset in range(1, action.steps)]
            chain = [table.tails[index], *midway, table.heads[index]]
            rows += [(index, offset, chain[offset], chain[offset + 1]) for offset in range(action.steps)]
            for claim, offset in _claims(action, halves.network):
                self.claims[claim].append(base + offset)
            for resource, offset, track_class in action.uses:
                if track_class and track_class.shared:
                    shares[halves.resources[resource]].append(base + offset)
        self.actions, offsets, self.tails, self.heads = np.array(rows, dtype=np.intp).reshape(-1, 4).T
        self.first = offsets == 0
        self.shares = np.full(len(rows), -1)
        """The tracks that a slice holds, and that are paid for once if both halves are there."""
        self.also_shares = self.shares.copy()
        """A move of one step holds tracks at both its ends."""
        for tracks, slices in shares.items():
            self.also_shares[slices] = self.shares[slices]
            self.shares[slices] = tracks
        self.live = np.ones((1, len(rows)), dtype=bool)
        if kept is not None:
            began = np.arange(len(kept))[:, None] - offsets
            self.live = kept[np.maximum(began, 0), self.actions] & (began >= 0)

    def priced(self, terms: PricingInput) -> Floats:
        costs = np.where(self.first, self.table.priced(terms)[:, self.actions], 0)
        return np.where(self.live, costs, math.inf)


def _claims(action: Action, network: Network) -> list[tuple[Hashable, int]]:
    claims: list[tuple[Hashable, int]] = [
        (resource, offset)
        for resource, offset, track_class in action.uses
        if (isinstance(resource, Crane) and network.place[resource.place].crane_gangs == 1)
        or (track_class and not track_class.shared and len(track_class.tracks.names) == 1)
    ]
    origin, destination = action.tail.track_class, action.head.track_class
    if action.kind is ActionKind.MOVE and origin and destination:
        if origin.shared:
            claims.append(((ActionKind.MOVE, origin.tracks), 0))
        link = network.link(origin.place, destination.place)
        if link and link.tracks == 1:
            delay = max(use.offset for use in action.uses if use.track_class == origin)
            claims += [(link.ends, offset) for offset in range(delay, action.steps)]
    return claims


class ProductGraph:
    """The graph whose states are pairs of a front state and a rear state, over the actions `kept`."""

    def __init__(self, halves: HalfGraphs, kept: Mapping[Part, Mask] | None) -> None:
        self.halves = halves
        self.slices = front, rear = [_Slices(halves, half, kept[half] if kept else None) for half in HALVES]
        together = np.zeros((len(front.actions), len(rear.actions)), dtype=bool)
        for ours, theirs in zip(np.packbits(front.live, axis=0), np.packbits(rear.live, axis=0), strict=True):
            together |= (ours[:, None] & theirs) > 0
        for claim, slices in front.claims.items():
            together[np.ix_(slices, rear.claims.get(claim, []))] = False
        self.picks = np.nonzero(together)

    def __len__(self) -> int:
        return len(self.picks[0])

    @cached_property
    def states(self) -> Indices:
        """The source, the sink, then the tails and then the heads of the joint actions and of the pairs."""
        halves = self.halves
        front, rear = (
            np.concatenate(
                [
                    [halves.source[half], halves.sink[half]],
                    halves.joint_tails[half],
                    own.tails[picks],
                    halves.joint_heads[half],
                    own.heads[picks],
                ]
            )
            for half, own, picks in zip(HALVES, self.slices, self.picks, strict=True)
        )
        return np.unique(front * (rear.max() + 1) + rear, return_inverse=True)[1]

    @cached_property
    def _sharing(self) -> list[tuple[Indices, Indices]]:
        """The pairs that hold the same tracks, and those tracks."""
        front, rear = (
            (own.shares[picks], own.also_shares[picks])
            for own, picks in zip(self.slices, self.picks, strict=True)
        )
        both = [(np.flatnonzero((ours == theirs) & (ours >= 0)), ours) for ours in front for theirs in rear]
        return [(pairs, tracks[pairs]) for pairs, tracks in both if len(pairs)]

    def priced(self, terms: PricingInput) -> Floats:
        joint = self.halves.joint.priced(terms)
        costs = np.empty((len(joint), joint.shape[1] + len(self)))
        costs[:, : joint.shape[1]], paired = joint, costs[:, joint.shape[1] :]
        front, rear = (
            own.priced(terms).take(picks, axis=1) for own, picks in zip(self.slices, self.picks, strict=True)
        )
        np.add(front, rear, out=paired)
        prices = np.nan_to_num(terms.prices[rows_of(terms.span)], posinf=0)
        for pairs, tracks in self._sharing:
            paired[:, pairs] -= prices[:, tracks]
        return costs


class PricedProductGraph:
    def __init__(self, pairs: ProductGraph, terms: PricingInput) -> None:
        self._pairs, self._halves, self._span = pairs, pairs.halves, terms.span
        self._source, self._sink = pairs.states[:2].tolist()
        tails, heads = np.split(pairs.states[2:], 2)
        steps = np.concatenate([self._halves.joint.steps, np.ones(len(pairs), dtype=np.intp)])
        self._graph = TimeGraph(tails, heads, steps, pairs.priced(terms), [self._source], [self._sink])
        self.cost = self._graph.cheapest(self._source)

    def path(self) -> Path:
        pairs, joint, arcs = self._pairs, self._halves.joint.actions, []
        for index, tick in self._graph.path(self._source, self._sink):
            if index < len(joint):
                actions = [joint[index]]
            else:
                picked = zip(pairs.slices, (picks[index - len(joint)] for picks in pairs.picks), strict=True)
                actions = [own.table.actions[own.actions[pick]] for own, pick in picked if own.first[pick]]
            arcs += [Arc(action, self._span.start + tick) for action in actions if not action.idle]
        return tuple(arcs)

    def through(self) -> Through:
        joint, paired = np.hsplit(self._graph.through(), [len(self._halves.joint.actions)])
        through = {Part.WHOLE: joint}
        for half, own, picks in zip(HALVES, self._pairs.slices, self._pairs.picks, strict=True):
            through[half] = np.full((len(self._span), len(own.table.actions)), math.inf)
            for pick in np.unique(picks[own.first[picks]]):
                through[half][:, own.actions[pick]] = paired[:, picks == pick].min(axis=1)
        return through
