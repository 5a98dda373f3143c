"""The instance in the records that the compiled search reads, and its schedules read back."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.dispatch.graph.actions import FIRST_STEP, Action, Arc
from solver.dispatch.graph.fleets import Fleet, Haul
from solver.dispatch.instance import Instance
from solver.dispatch.pricing.action_table import ActionTable
from solver.dispatch.pricing.time_graph import Indices
from solver.dispatch.schedule import Schedule
from solver.native import layout
from solver.native.layout import address
from solver.timetable import HALVES

_EFFORT_AN_ACTION = 9_000
_Edges = tuple[ActionTable, Indices, Indices, Indices]
"""Some actions of a table, with their tails and heads."""


class PackedInstance:
    """Its resources are the instance's, and then the links."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self._rows = instance, instance.steps + 3
        self._arrays: list[NDArray[Any]] = []
        self._actions: dict[int, Action] = {}
        self._halves: dict[tuple[int, int], tuple[float, ...]] = {}
        self._links = {
            link: len(instance.resources) + n for n, link in enumerate(instance.capacity.link_tracks)
        }
        self.shape = len(instance.resources) + len(self._links), self._rows
        """Of an array with an entry for each cell."""
        self._rakes = np.zeros(len(instance.rakes), dtype=layout.RAKE)
        for rake, state_graph in enumerate(instance.state_graphs):
            self._rakes["earliest"][rake] = state_graph.earliest - FIRST_STEP
            self._rakes["least_if_unfinished"][rake] = address(state_graph.least_if_unfinished)
            if len(state_graph.sources) > 1:
                self.prepare_halves(rake)
            else:
                table, ends = instance.subproblems[rake].table, instance.subproblems[rake].ends
                self._rakes["graphs"][rake, layout.WHOLE] = self._graph([_all_of(table)], 1, *ends)
        self.allow_halves()
        locomotives, settings = list(self._locomotives()), instance.scenario.settings
        cars = sum(rake.count() for rake in instance.rakes) / max(1, len(instance.rakes))
        move_cost = 1 + max(
            settings.train_move_cost, 5 * settings.light_run_cost, cars * settings.moving_cost
        )
        late_cost = max(move_cost, cars * max(settings.late_cost, settings.missed_cost / 10))
        record = (
            address(self._rakes),
            self._keep(locomotives, layout.LOCOMOTIVE),
            *self._resources(),
            settings.light_run_cost,
            move_cost,
            late_cost,
            1000 * late_cost + 2 * Schedule.idle(instance).cost(instance),
            len(instance.rakes),
            len(locomotives),
            *self.shape,
        )
        self.address = self._keep([record], layout.INSTANCE)

    def prepare_halves(self, rake: int) -> int:
        """Returns about the effort that it took."""
        subproblem = self._instance.subproblems[rake]
        if not subproblem.divisible or (rake, layout.FRONT) in self._halves:
            return 0
        halves = subproblem.halves
        joint = np.flatnonzero(halves.joint.records["flags"] & (layout.JOINT | layout.IDLE))
        for index, half in enumerate(HALVES):
            shared = halves.joint, joint, halves.joint_tails[half][joint], halves.joint_heads[half][joint]
            self._halves[rake, index] = self._graph(
                [_all_of(halves.tables[half]), shared],
                halves.shares[half],
                halves.source[half],
                halves.sink[half],
            )
        return _EFFORT_AN_ACTION * sum(len(table.actions) for table in halves.tables.values())

    def allow_halves(self) -> None:
        """Lets those that have been prepared part. No search may be running."""
        for at, graph in self._halves.items():
            self._rakes["graphs"][at] = graph

    def arc(self, identity: int, row: int) -> Arc:
        return Arc(self._actions[identity], row + FIRST_STEP)

    def schedule(self, rows: NDArray[np.int64]) -> Schedule:
        """From what `read_best` has written."""
        paths: list[list[Arc]] = [[] for _ in self._instance.rakes]
        for rake, identity, row in rows[rows[:, 0] >= 0].tolist():
            paths[rake].append(self.arc(identity, row))
        runs = Counter(self._instance.capacity.runs[number] for number in rows[rows[:, 0] < 0, 1].tolist())
        return Schedule([tuple(sorted(path, key=lambda arc: arc.start)) for path in paths], runs)

    def _keep(self, values: Any, kind: Any) -> int:
        self._arrays.append(np.ascontiguousarray(values, dtype=kind))
        return address(self._arrays[-1])

    def _graph(self, parts: Sequence[_Edges], share: float, source: int, sink: int) -> tuple[float, ...]:
        for table, *_ in parts:
            self._actions.update(zip(table.records["identity"].tolist(), table.actions, strict=True))
        edges = np.empty(sum(len(part[1]) for part in parts), dtype=layout.EDGE)
        edges["action"] = np.concatenate(
            [address(t.records) + n * layout.ACTION.itemsize for t, n, *_ in parts]
        )
        edges["tail"], edges["head"] = (np.concatenate([part[side] for part in parts]) for side in (2, 3))
        edges = edges[np.argsort(edges["tail"], kind="stable")]
        states = 1 + max(edges["tail"].max(initial=0), edges["head"].max(initial=0), source, sink)
        needs = {(resource, 0, kind) for table, *_ in parts for resource, _, kind in table.uses.tolist()}
        return (
            self._keep(edges, layout.EDGE),
            self._keep(np.searchsorted(edges["tail"], np.arange(states + 1)), np.intc),
            self._keep(sorted(needs), layout.USE),
            share,
            len(needs),
            states,
            source,
            sink,
        )

    def _resources(self) -> tuple[int, ...]:
        instance, capacity = self._instance, self._instance.capacity
        counts = np.zeros(self.shape, dtype=np.intc)
        for index, each in enumerate(
            [*map(capacity.open, instance.resources), *capacity.link_tracks.values()]
        ):
            counts[index, 1:-2] = np.asarray(each)
        kinds = [
            (layout.COUPLING if r.couples else layout.HAUL)
            if isinstance(r, Haul)
            else layout.TRACKS_OR_CRANES
            for r in instance.resources
        ]
        limits = [Counter(instance.resources[limit] for limit in own) for own in instance.limits.values()]
        return (
            self._keep(counts, np.intc),
            self._keep(kinds + [layout.LINK] * len(self._links), np.intc),
            self._keep([limit for own in limits for limit in own.items()], layout.LIMIT),
            self._keep(np.cumsum([0, *map(len, limits)]), np.intc),
        )

    def _locomotives(self) -> Iterator[tuple[int, ...]]:
        instance, numbers = self._instance, defaultdict(list)
        for number, run in enumerate(instance.capacity.runs):
            numbers[run.fleet].append(number)
        groups: dict[tuple[str, ...], dict[int, Fleet]] = defaultdict(dict)
        for index, fleet in enumerate(instance.capacity.fleets):
            groups[fleet.locomotives][index] = fleet
        for fleets in groups.values():
            nodes = [(index, place) for index, fleet in fleets.items() for place in fleet.area.places]
            runs, first_run, serves = self._runs([n for index in fleets for n in numbers[index]], nodes)
            may_stay = self._may_stay(fleets, nodes)
            for index, fleet in fleets.items():
                starts = [*fleet.positions.values(), *[(None, 0)] * len(fleet.unplaced)]
                for place, step in starts:
                    may_start = self._keep([at == index and place in (None, p) for at, p in nodes], np.uint8)
                    if step <= instance.steps:
                        yield runs, first_run, may_stay, may_start, serves, len(nodes), step - FIRST_STEP

    def _runs(self, numbers: Sequence[int], nodes: Sequence[tuple[int, str]]) -> tuple[int, int, int]:
        instance, node = self._instance, {at: n for n, at in enumerate(nodes)}
        own = sorted(((instance.capacity.runs[n], n) for n in numbers), key=lambda each: each[0].start)
        records = [
            (
                instance.run_cost(run),
                number,
                node[run.fleet, run.origin],
                node[run.next_fleet, run.destination],
                run.start - FIRST_STEP,
                run.on_link - FIRST_STEP,
                run.end - FIRST_STEP,
                instance.resources[run.haul] if run.haul else -1,
                self._links.get(run.link, -1),
            )
            for run, number in own
        ]
        runs = np.array(records, dtype=layout.RUN)
        return (
            self._keep(runs, layout.RUN),
            self._keep(np.searchsorted(runs["start"], np.arange(self._rows + 1)), np.intc),
            self._keep(np.isin(np.arange(self.shape[0]), runs["haul"]), np.uint8),
        )

    def _may_stay(self, fleets: dict[int, Fleet], nodes: Sequence[tuple[int, str]]) -> int:
        may_stay = np.ones((self._rows, len(nodes)), dtype=np.uint8)
        for node, (index, place) in enumerate(nodes):
            away = [step - FIRST_STEP for step, base in fleets[index].bases if base != place]
            may_stay[away + [self._instance.steps - FIRST_STEP] * bool(fleets[index].owes), node] = 0
        return self._keep(may_stay, np.uint8)


def _all_of(table: ActionTable) -> _Edges:
    return table, np.arange(len(table.actions)), table.tails, table.heads
