"""Follows each half of a rake alone, paying its share of whatever the whole rake does.

That underestimates every path, and so rules out most of the ways in which the halves could part.
"""

import math
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from solver.dispatch.graph.actions import Action, ActionKind, State
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.costs import Stage
from solver.dispatch.graph.state_graph import StateGraph
from solver.dispatch.pricing.action_table import ActionTable, PricingInput
from solver.dispatch.pricing.branch_conditions import ENDS_STAGE
from solver.dispatch.pricing.time_graph import Floats, TimeGraph
from solver.network import Network
from solver.timetable import HALVES, Part

Through = dict[Part, Floats]
"""By table, tick and action: no path that takes the action then is cheaper than this."""

_EACH_WAY = (HALVES, HALVES[::-1])


class HalfGraphs:
    def __init__(self, state_graph: StateGraph, resources: Mapping[Resource, int], network: Network) -> None:
        self.resources = resources
        self.network = network
        actions = state_graph.all_actions()
        self.tables = {half: ActionTable(actions[half], resources) for half in HALVES}
        self.joint = joint = ActionTable([a for a in actions[Part.WHOLE] if a.in_step], resources)
        """The whole rake's actions that the halves take together."""
        self._off_corridor = np.array(
            [state_graph.leaves_corridor(action) for action in joint.actions], dtype=bool
        )
        self.apart_at_start = len(state_graph.sources) > 1
        self.shares = {half: state_graph.rake.count(half) / state_graph.rake.count() for half in HALVES}
        self.joint_tails, self.joint_heads, self.source, self.sink, self.parting = {}, {}, {}, {}, {}
        self.jobs: dict[tuple[Part, ActionKind], dict[str, list[int]]] = defaultdict(
            lambda: defaultdict(list)
        )
        """Each half's own crane jobs, by terminal."""
        self.endings: dict[tuple[Part, ActionKind], list[int]] = {}
        """The actions, own and then joint, with which the horizon ends before such a job."""
        for index, (half, table) in enumerate(self.tables.items()):
            self.joint_tails[half] = table.number([action.tail.half(half) for action in joint.actions])
            self.joint_heads[half] = table.number([action.head.half(half) for action in joint.actions])
            source = state_graph.sources[index if self.apart_at_start else 0].half(half)
            self.source[half], self.sink[half] = table.number([source, State.of(half, Stage.GONE)]).tolist()
            self.parting[half] = np.array([self._parts(action) for action in table.actions])
            self._index_jobs(half, [*table.actions, *joint.actions])
        furthest = max(stage for source in state_graph.sources for stage in source.stages.values())
        self.both_need = [k for k in ENDS_STAGE if (Part.FRONT, k) in self.jobs and furthest <= ENDS_STAGE[k]]
        """The kinds of crane job that lie ahead of both halves."""
        self.departs = state_graph.rake.departs
        self.departures = [n for n, action in enumerate(joint.actions) if action.kind is ActionKind.DEPART]

    def _parts(self, action: Action) -> bool:
        """Whether a half that does this may be doing what the rake's graph for staying together lacks."""
        worked = action.kind in (ActionKind.UNLOAD, ActionKind.LOAD)
        return action.kind is ActionKind.MOVE or (worked and self.network.place[action.place].crane_gangs > 1)

    def _index_jobs(self, half: Part, actions: list[Action]) -> None:
        for index, action in enumerate(actions):
            if action.kind in (ActionKind.UNLOAD, ActionKind.LOAD) and action.part is half:
                self.jobs[half, action.kind][action.place].append(index)
        ends = [(index, a.tail.stages[half]) for index, a in enumerate(actions) if a.kind is ActionKind.END]
        for kind in ENDS_STAGE:
            self.endings[half, kind] = [index for index, stage in ends if stage <= ENDS_STAGE[kind]]

    def least_split(self, through: Through) -> float:
        """Of the paths that the rake's graph for staying together lacks."""
        if self.apart_at_start:
            return max(float(through[half].min(initial=math.inf)) for half in HALVES if through[half].size)
        lacking = {**self.parting, Part.WHOLE: self._off_corridor}
        return min(float(through[part][:, arcs].min(initial=math.inf)) for part, arcs in lacking.items())


class HalfBound:
    def __init__(self, halves: HalfGraphs, terms: PricingInput) -> None:
        self._halves = halves
        joint_costs = halves.joint.priced(terms)
        self._costs, self._alone, self._least = {}, {}, {}
        for half, table in halves.tables.items():
            share = halves.shares[half]
            self._costs[half] = np.hstack([table.priced(terms, share), share * joint_costs])
            graph = self._graph(half, self._costs[half])
            self._alone[half], self._least[half] = graph.through(), graph.cheapest(halves.source[half])
        self.through: Through = {
            half: self._own(half, self._alone[half]) + self._least[other] for half, other in _EACH_WAY
        }
        self.through[Part.WHOLE] = np.add(*(self._joint(half, self._alone[half]) for half in HALVES))
        self.least = halves.least_split(self.through)
        self._untried = halves.both_need + [ActionKind.DEPART] * halves.departs

    def tighten(self, ceiling: float) -> None:
        """Alone, each half takes the cranes' best hour and leaves when it likes. Charge it for the other."""
        while self._untried and self.least <= ceiling and self.least < math.inf:
            kind = self._untried.pop()
            for half, other in _EACH_WAY:
                costs = self._costs[half].copy()
                if kind is ActionKind.DEPART:
                    self._charge_for_leaving(half, other, costs)
                for terminal, jobs in self._halves.jobs.get((half, kind), {}).items():
                    if self._halves.network.place[terminal].crane_gangs == 1:
                        steps = int(self._halves.tables[half].steps[jobs[0]])
                        costs[:, jobs] += self._giving_way(other, kind, terminal, steps)[:, None]
                through = self._graph(half, costs).through() + self._least[other]
                self.through[half] = np.maximum(self.through[half], self._own(half, through))
                self.through[Part.WHOLE] = np.maximum(self.through[Part.WHOLE], self._joint(half, through))
            self.least = self._halves.least_split(self.through)

    def _charge_for_leaving(self, half: Part, other: Part, costs: Floats) -> None:
        """The halves leave together, or both miss the departure."""
        halves, extra = self._halves, self._alone[other] - self._least[other]
        self._joint(half, costs)[:, halves.departures] += self._joint(other, extra)[:, halves.departures]
        missing = extra[:, halves.endings[other, ActionKind.DEPART]].min(initial=math.inf)
        costs[:, halves.endings[half, ActionKind.DEPART]] += missing

    def _giving_way(self, half: Part, kind: ActionKind, terminal: str, steps: int) -> Floats:
        """By tick, what it costs `half` at least if the other starts a job of `steps` at `terminal`."""
        halves, alone = self._halves, self._alone[half]
        jobs, ticks = halves.jobs[half, kind], len(alone)
        others = [job for place, there in jobs.items() if place != terminal for job in there]
        least = np.full(ticks, alone[:, others + halves.endings[half, kind]].min(initial=math.inf))
        if there := jobs.get(terminal):
            at, own = alone[:, there].min(axis=1), int(halves.tables[half].steps[there[0]])
            before, after = np.minimum.accumulate(at), np.minimum.accumulate(at[::-1])[::-1]
            least[own:] = np.minimum(least[own:], before[:-own])
            least[:-steps] = np.minimum(least[:-steps], after[steps:])
        least -= self._least[half]
        return least

    def _graph(self, half: Part, costs: Floats) -> TimeGraph:
        halves, table = self._halves, self._halves.tables[half]
        return TimeGraph(
            np.concatenate([table.tails, halves.joint_tails[half]]),
            np.concatenate([table.heads, halves.joint_heads[half]]),
            np.concatenate([table.steps, halves.joint.steps]),
            costs,
            [halves.source[half]],
            [halves.sink[half]],
        )

    def _own(self, half: Part, arcs: Floats) -> Floats:
        return arcs[:, : len(self._halves.tables[half].actions)]

    def _joint(self, half: Part, arcs: Floats) -> Floats:
        return arcs[:, len(self._halves.tables[half].actions) :]
