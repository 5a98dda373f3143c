"""The cheapest path of one rake at given prices, among all that the rules allow."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.dispatch.graph.actions import Arc, Path, State
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.costs import Stage
from solver.dispatch.graph.state_graph import StateGraph
from solver.dispatch.pricing.action_table import ActionTable, Prices, PricingInput, rows_of
from solver.dispatch.pricing.branch_conditions import Condition
from solver.dispatch.pricing.half_graphs import HalfGraphs
from solver.dispatch.pricing.split_pricing import SplitPricing
from solver.dispatch.pricing.time_graph import NOISE, Floats, Mask, TimeGraph
from solver.network import Network
from solver.timetable import Part

_FIRST_SPAN = 48
"""Steps. Any number gives the same paths; a span that proves too short is lengthened."""


class PricedPath(NamedTuple):
    cost: float
    """No path costs less."""
    path: Path | None
    """One at that cost, if it is under the ceiling."""


class ReducedCosts(NamedTuple):
    """By tick and action, how much dearer than the cheapest a path with that arc must be."""

    table: ActionTable
    span: range
    amounts: Floats

    def within(self, reach: float) -> Floats:
        return self.amounts[self._chosen(reach)]

    def arcs_within(self, reach: float) -> Iterator[Arc]:
        ticks, actions = np.nonzero(self._chosen(reach))
        for tick, action in zip(ticks.tolist(), actions.tolist(), strict=True):
            yield Arc(self.table.actions[action], self.span.start + tick)

    def _chosen(self, reach: float) -> Mask:
        chosen: Mask = (self.amounts <= reach + NOISE) & (self.amounts < math.inf) & ~self.table.idle
        return chosen


class Subproblem:
    def __init__(self, state_graph: StateGraph, resources: Mapping[Resource, int], network: Network) -> None:
        self._state_graph, self._resources, self._network = state_graph, resources, network
        self._length = max(_FIRST_SPAN, len(self._span(NOISE)))
        self._known: dict[bool, tuple[PricingInput, float]] = {}
        self.conditions: tuple[Condition, ...] = ()
        self.divisible = len(state_graph.parts) > 1

    @cached_property
    def table(self) -> ActionTable:
        return ActionTable(self._state_graph.together, self._resources)

    @cached_property
    def ends(self) -> list[int]:
        """The numbers of the source and the sink."""
        return [
            int(n)
            for n in self.table.number([self._state_graph.sources[0], State.of(Part.WHOLE, Stage.GONE)])
        ]

    @cached_property
    def halves(self) -> HalfGraphs:
        return HalfGraphs(self._state_graph, self._resources, self._network)

    @cached_property
    def _splitting(self) -> SplitPricing:
        return SplitPricing(self.halves)

    def impose(self, conditions: tuple[Condition, ...]) -> None:
        """On all its tables now, for the compiled search. Pricing needs only `conditions` to be set."""
        self.conditions = conditions
        for table in (self.halves.joint, *self.halves.tables.values()) if self.divisible else ():
            table.impose(conditions)
        self.table.impose(conditions)

    def cheapest(self, prices: Prices, ceiling: float, *, splitting: bool) -> PricedPath:
        """Unless `splitting`, only among the paths that keep the halves on one track."""
        if splitting in self._known:
            (then, span, conditions), cost = self._known[splitting]
            no_cheaper = (
                set(conditions) <= set(self.conditions) and (prices[rows_of(span)] >= then - 1e-9).all()
            )
            if no_cheaper and cost >= ceiling - NOISE:
                return PricedPath(ceiling, None)
        span = self._span(ceiling)[: self._length]
        while True:
            priced = self._cheapest_in(span, prices, ceiling, splitting)
            needed = self._span(priced.cost)
            if len(needed) <= len(span):
                break
            span = needed[: 2 * len(span)]
        self._length = max(_FIRST_SPAN, len(needed))
        self._known[splitting] = (
            PricingInput(prices[rows_of(span)].copy(), span, self.conditions),
            priced.cost,
        )
        return priced

    def reduced_costs(
        self, prices: Prices, least: float, reach: float, *, splitting: bool
    ) -> Iterator[ReducedCosts]:
        """Over `least`, which no path is under. Those past `reach` are only known to be past it."""
        span = self._span(least + reach + 2 * NOISE)
        yield ReducedCosts(self.table, span, self._graph(prices, span).through() - least)
        if splitting and self.divisible:
            for table, through in self._splitting.through(
                PricingInput(prices, span, self.conditions), least + reach
            ):
                yield ReducedCosts(table, span, through - least)

    def _span(self, cost: float) -> range:
        """The steps that a path under `cost` can touch."""
        first = self._state_graph.earliest
        return range(first, max(first + 1, self._state_graph.over_by(cost)))

    def _cheapest_in(self, span: range, prices: Prices, ceiling: float, splitting: bool) -> PricedPath:
        graph = self._graph(prices, span)
        together = graph.cheapest(self.ends[0])
        cost = min(together, ceiling)
        if splitting and self.divisible:
            cost, split = self._splitting.cheapest(PricingInput(prices, span, self.conditions), cost)
            if split:
                return PricedPath(cost, split)
        if together >= ceiling - NOISE:
            return PricedPath(cost, None)
        taken = [(self.table.actions[index], tick) for index, tick in graph.path(*self.ends)]
        return PricedPath(
            cost, tuple(Arc(action, span.start + tick) for action, tick in taken if not action.idle)
        )

    def _graph(self, prices: Prices, span: range) -> TimeGraph:
        table = self.table
        costs = table.priced(PricingInput(prices, span, self.conditions))
        return TimeGraph(table.tails, table.heads, table.steps, costs, self.ends[:1], self.ends[1:])
