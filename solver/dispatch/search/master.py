"""The restricted master LP, with a column for each known path. Its duals price the shared resources."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, Path
from solver.dispatch.graph.capacity import Resource
from solver.dispatch.graph.fleets import Haul, Run
from solver.dispatch.instance import Instance
from solver.dispatch.model import Arcs, build_model
from solver.dispatch.pricing.action_table import Prices
from solver.dispatch.pricing.branch_conditions import Condition, Milestones, milestones_of
from solver.dispatch.schedule import Schedule
from solver.dispatch.search.incumbent import SECOND, Incumbent
from solver.milp.highs import Ending, Floats, Program

_Limit = tuple[Resource, int]
_EFFORT_A_COLUMN = 12
_SIMPLEX = {"simplex_strategy": 0, "simplex_dual_edge_weight_strategy": 1}
"""Primal after new columns, dual after new bounds; and no steepest edges to work out for a few steps."""


@dataclass(frozen=True)
class Duals:
    prices: Prices
    convexity: Floats
    """By rake, what its paths in the master cost at these prices."""
    cost: float
    """Of the master."""


class Master:
    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        runs = instance.capacity.runs
        model = build_model(instance, [], runs)
        self._program = Program(model, relaxed=True, presolve="off", **_SIMPLEX)
        program = self._program
        program.start_basis(
            {program.row(row): program.column(model.idle[n]) for n, row in model.locomotives.items()}
        )
        self._hauling: dict[_Limit, list[int]] = defaultdict(list)
        self._runs = [self._program.column(run) for run in model.run.values()]
        for run, column in zip(runs, self._runs, strict=True):
            if run.haul:
                self._hauling[run.haul, run.start].append(column)
        pairs = [(limit, column) for limit, columns in self._hauling.items() for column in columns]
        self._haul_cells = self._cells(limit for limit, _ in pairs)
        self._haul_columns = [column for _, column in pairs]
        ones = [1.0] * len(instance.rakes)
        self._convexity = self._program.add_rows(ones, ones, [{} for _ in ones])
        # Conditions can leave a rake without a path until one is found; it may then have none, at a price.
        self._big_m = big_m = 2 * Schedule.idle(instance).cost(instance) + 1
        self._artificials = self._program.add_columns(
            [big_m] * len(ones), [{row: 1} for row in self._convexity]
        )
        self._slack_penalties: dict[int, float] = {}
        """By column, what it costs to exceed a limit. That caps its dual, which stabilises it."""
        self._first_penalty = (
            1 + max(rake.count() for rake in instance.rakes) * instance.scenario.settings.moving_cost
        )
        self._rows: dict[_Limit, int] = {}
        self._waiting: dict[_Limit, dict[int, float]] = defaultdict(dict)
        """The entries of limits that have no row yet, because too few rakes want them."""
        self._wanted: dict[_Limit, dict[int, int]] = defaultdict(dict)
        self._columns: dict[tuple[int, Path], int] = {}
        self._paths: dict[int, tuple[int, Path]] = {}
        self._milestones: dict[int, dict[int, Milestones]] = defaultdict(dict)
        self._excluded: dict[int, set[int]] = defaultdict(set)
        self._values = np.zeros(0)
        self.duals = Duals(instance.zero_duals(), np.zeros(len(ones)), 0)
        """Of the last solution."""
        self.held: dict[int, int] = {}
        """The rakes that are held to one path, each with its column."""

    def add(self, paths: Iterable[tuple[int, Path]]) -> int:
        """Returns how many of `paths` were new."""
        instance = self._instance
        new = [key for key in dict.fromkeys(paths) if key not in self._columns]
        draws = [instance.draws(path) for _, path in new]
        columns = self._program.add_columns(
            [sum(map(instance.net_cost, path)) for _, path in new],
            [
                {self._convexity[rake]: 1}
                | {self._rows[at]: n for at, n in drawn.items() if at in self._rows}
                for (rake, _), drawn in zip(new, draws, strict=True)
            ],
        )
        self._columns.update(zip(new, columns, strict=True))
        self._paths.update(zip(columns, new, strict=True))
        crowded: dict[_Limit, int] = {}
        for (rake, path), drawn, column in zip(new, draws, columns, strict=True):
            self._milestones[rake][column] = milestones_of(path)
            for limit, amount in drawn.items():
                if limit not in self._rows:
                    self._waiting[limit][column] = amount
                    wanted = self._wanted[limit]
                    wanted[rake] = max(amount, wanted.get(rake, 0))
                    if sum(wanted.values()) > (room := self._room(limit)):
                        crowded[limit] = room
        entries = [self._waiting.pop(at) | dict.fromkeys(self._hauling.get(at, ()), -1.0) for at in crowded]
        rows = self._program.add_rows([-np.inf] * len(crowded), list(crowded.values()), entries)
        self._rows.update(zip(crowded, rows, strict=True))
        slacks = self._program.add_columns([self._first_penalty] * len(rows), [{row: -1} for row in rows])
        self._slack_penalties.update(dict.fromkeys(slacks, self._first_penalty))
        return len(new)

    def raise_slack_penalties(self) -> bool:
        """Wherever the last solution exceeds a limit. Returns whether it does."""
        exceeded = [
            column
            for column in np.flatnonzero(self._values > 1e-7).tolist()
            if column in self._slack_penalties
        ]
        for column in exceeded:
            self._slack_penalties[column] *= 4
            self._program.set_cost(column, self._slack_penalties[column])
            if self._slack_penalties[column] > self._big_m:
                self._program.set_bounds(column, 0, 0)
        return bool(exceeded)

    def impose(self, rake: int, conditions: Sequence[Condition]) -> None:
        """Set aside the rake's paths that miss `conditions`, and bring back the rest."""
        known = self._milestones[rake].items()
        excluded = {column for column, times in known if not all(each.allows(times) for each in conditions)}
        for column in sorted(excluded ^ self._excluded[rake]):
            self._program.set_bounds(column, 0, 0 if column in excluded else np.inf)
        self._excluded[rake] = excluded

    @property
    def uses_artificials(self) -> bool:
        """In the last solution some rake has no path."""
        return bool(self._values[self._artificials].sum() > 1e-7)

    def hold(self, rake: int, path: Path) -> None:
        self.held[rake] = self._columns[rake, path]
        self._program.set_bounds(self.held[rake], 1, np.inf)

    def release(self, rake: int) -> None:
        self._program.set_bounds(self.held.pop(rake), 0, np.inf)

    @contextmanager
    def trial(self) -> Iterator[None]:
        """What is held within it is free again afterwards."""
        held = set(self.held)
        yield
        for rake in self.held.keys() - held:
            self.release(rake)

    def _room(self, limit: _Limit) -> int:
        resource, step = limit
        return 0 if isinstance(resource, Haul) else int(self._instance.capacity.open(resource)[step])

    def solve(self, incumbent: Incumbent) -> Duals | None:
        """None if the search is over, or the paths that are held do not go together."""
        each = _EFFORT_A_COLUMN * (len(self._runs) + len(self._rows) + len(self._paths))
        # In pieces, so that Stop is heard and the local search goes on.
        for piece in count():
            self._program.limit_iterations(SECOND // 6 // each + 50 * (1 + piece // 10))
            outcome = self._program.solve(incumbent.monitor.seconds_left)
            incumbent.keep_pace((10 + self._program.iterations) * each)
            if outcome.ending is not Ending.CUT_SHORT or incumbent.monitor.done:
                break
        if outcome.ending is not Ending.SOLVED or outcome.values is None:
            return None
        self._values = outcome.values
        rows, columns = self._program.duals()
        duals = self._instance.zero_duals()
        duals[self._cells(self._rows)] = np.maximum(0, -rows[list(self._rows.values())])
        # A haul that no path wants yet has no dual, but it would still have to pay for a locomotive.
        spare = np.full_like(duals, np.inf)
        np.minimum.at(spare, self._haul_cells, np.maximum(0, columns[self._haul_columns]))
        duals += np.where(np.isfinite(spare), spare, 0)
        self.duals = Duals(self._instance.prices(duals), rows[self._convexity], outcome.cost)
        return self.duals

    def in_use(self) -> Iterator[tuple[int, Path, float]]:
        """The paths of the last solution, with their rakes and weights."""
        for column in np.flatnonzero(self._values > 1e-6).tolist():
            if column in self._paths:
                yield *self._paths[column], float(self._values[column])

    def arcs_in_use(self) -> Arcs:
        return [(rake, arc) for rake, path, _ in self.in_use() for arc in path]

    def whole_runs(self) -> dict[Run, int] | None:
        """The runs of the last solution, unless some are fractions."""
        values, runs = self._values[self._runs], self._instance.capacity.runs
        counts = values.round()
        if np.abs(values - counts).max(initial=0) > 1e-6:
            return None
        return {runs[index]: int(counts[index]) for index in counts.nonzero()[0].tolist()}

    def _cells(self, limits: Iterable[_Limit]) -> tuple[list[int], list[int]]:
        cells = [(step - FIRST_STEP, self._instance.resources[resource]) for resource, step in limits]
        return [tick for tick, _ in cells], [resource for _, resource in cells]
