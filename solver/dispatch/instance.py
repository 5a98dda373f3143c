"""The scenario in the dispatch model's terms: rakes, their actions and the resources that they share."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from solver.check import check
from solver.dispatch.graph.actions import FIRST_STEP, ActionKind, Arc, demand
from solver.dispatch.graph.capacity import Capacity, Resource, limits_on
from solver.dispatch.graph.change_penalties import ChangePenalties, dearer_than_any_delay
from solver.dispatch.graph.fleets import Haul, Run, RunKind
from solver.dispatch.graph.state_graph import StateGraph
from solver.dispatch.graph.track_classes import Detail, TrackPools
from solver.dispatch.previous_plan import PreviousPlan
from solver.dispatch.pricing.action_table import Prices, rows_of
from solver.dispatch.pricing.subproblem import Subproblem
from solver.plan import Model, Plan, Status, TrainCall
from solver.rakes import rakes_of
from solver.scenario import Scenario
from solver.steering import Steering


class Instance:
    def __init__(
        self, scenario: Scenario, detail: Mapping[str, Detail], steering: Steering | None = None
    ) -> None:
        self.scenario = scenario
        self.steering = steering
        self.steps = scenario.clock.steps
        self.rakes = rakes_of(scenario)
        self.previous = PreviousPlan(steering.previous if steering else None, scenario.clock, self.rakes)
        self.pools = TrackPools(scenario, self.rakes, detail)
        self._pinned: dict[tuple[str, str, int], set[str | None]] = defaultdict(set)
        """The locomotives that moves are pinned to, by their places and first step."""
        for pin in steering.pinned_to_locomotives if steering else ():
            self._pinned[pin.origin, pin.destination, scenario.clock.floor(pin.time)].add(pin.locomotive)
        self.capacity = Capacity(scenario, self.pools, set().union(*self._pinned.values()))
        self.state_graphs = [
            StateGraph(
                scenario,
                rake,
                self.pools,
                self.capacity,
                ChangePenalties(scenario, rake, steering) if steering else None,
            )
            for rake in self.rakes
        ]
        tracks = (resource for each in self.state_graphs for resource in each.resources())
        self.limits = limits_on([*self.capacity.resources(), *tracks])
        self.resources = {resource: index for index, resource in enumerate(self.limits)}
        self.hauls = [resource for resource in self.limits if isinstance(resource, Haul)]

    @cached_property
    def subproblems(self) -> list[Subproblem]:
        return [Subproblem(each, self.resources, self.scenario.network) for each in self.state_graphs]

    def net_cost(self, arc: Arc) -> float:
        """Every crossing is charged as a light one, so a move takes that charge back."""
        return (
            arc.cost
            + arc.penalty
            - self.scenario.settings.light_run_cost * (arc.action.kind is ActionKind.MOVE)
        )

    def run_cost(self, run: Run) -> float:
        return self.scenario.settings.light_run_cost * (run.kind is RunKind.CROSSING) + self.run_penalty(run)

    def run_penalty(self, run: Run) -> float:
        """Enough to keep the locomotives to their old rounds where nothing speaks against it."""
        if not self.steering or run.kind is RunKind.COUPLING:
            return 0
        pinned = self._pinned.get((run.origin, run.destination, run.start))
        if pinned and run.haul and pinned.isdisjoint(self.capacity.fleets[run.fleet].locomotives):
            # Less than a broken pin, so that the move keeps its time if the locomotive cannot be had.
            return dearer_than_any_delay(self.scenario) / 2
        before = self.previous.crews.get(run.way, ())
        own = self.capacity.fleets[run.fleet].locomotives if self.scenario.duties else before
        return 0 if any(name in own for name in before) else self.steering.change_cost / 10

    @cached_property
    def fixed_cost(self) -> float:
        """What the work under way at Start costs, whatever the plan. The check knows that best."""
        scenario = self.scenario
        if not scenario.state.continued:
            return 0.0
        late = [(train, scenario.minutes_late(train, self.steps)) for train in scenario.to_run]
        missed = tuple(
            TrainCall(t.number, t.direction, None, minutes, t.station, None, wagons_from=t.given_set)
            for t, minutes in late
        )
        idle = sum(arc.cost for each in self.state_graphs for arc in each.idle_path())
        return check(scenario, Plan(Model.DISPATCH, Status.FEASIBLE, trains=missed)).cost - idle

    def zero_duals(self) -> Prices:
        return np.zeros((self.steps + 1 - FIRST_STEP, len(self.resources)))

    def draws(self, path: Sequence[Arc]) -> Counter[tuple[Resource, int]]:
        """How much `path` counts against each limit in each step."""
        drawn: Counter[tuple[Resource, int]] = Counter()
        for (resource, step), amount in demand(path, self.steps).items():
            # Cars that stay on a closed track take nothing from the open ones.
            if self.capacity.open(resource)[step]:
                for limit in self.limits[resource]:
                    drawn[limit, step] += amount
        return drawn

    def prices(self, duals: Prices) -> Prices:
        """What each resource costs, given a dual on each limit."""
        prices = self._base_prices.copy()
        priced = set(np.flatnonzero(duals.any(axis=0)).tolist())
        for index, limits in enumerate(self._counts_against):
            for limit in limits:
                if limit in priced:
                    prices[:, index] += duals[:, limit]
        return prices

    @cached_property
    def _counts_against(self) -> list[list[int]]:
        return [[self.resources[limit] for limit in limits] for limits in self.limits.values()]

    @cached_property
    def _base_prices(self) -> Prices:
        prices = self.zero_duals()
        for resource, index in self.resources.items():
            prices[rows_of(range(self.steps)), index][self.capacity.open(resource) == 0] = math.inf
            if isinstance(resource, Haul) and not resource.couples:
                # As in `net_cost`.
                prices[:, index] -= self.scenario.settings.light_run_cost
        return prices
