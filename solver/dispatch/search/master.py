"""The relaxed dispatch model over whole courses. Its duals are tolls on what the rakes compete for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from solver.dispatch.choices.actions import FIRST_STEP, Course
from solver.dispatch.choices.capacity import Haul, Resource, Run
from solver.dispatch.model import Legs, build_model
from solver.dispatch.port import Port
from solver.dispatch.routing.milestones import Condition, Milestones, milestones_of
from solver.dispatch.routing.tables import Prices
from solver.dispatch.schedule import Schedule
from solver.milp.highs import Ending, Floats, Program

_Limit = tuple[Resource, int]
_SIMPLEX = {"simplex_strategy": 0, "simplex_dual_edge_weight_strategy": 1}
"""Primal after new columns, dual after new bounds; and no steepest edges to work out for a few steps."""


@dataclass(frozen=True)
class Tolls:
    prices: Prices
    paid: Floats
    """By rake, what its courses in the master cost at these prices."""
    cost: float
    """Of the master."""


class Master:
    def __init__(self, port: Port) -> None:
        self._port = port
        runs = port.capacity.runs
        model = build_model(port, [], runs)
        self._program = Program(model, relaxed=True, presolve="off", **_SIMPLEX)
        program = self._program
        program.start_basis(
            {program.row(row): program.column(model.idle[n]) for n, row in model.locomotives.items()}
        )
        self._hauling: dict[_Limit, list[int]] = defaultdict(list)
        self._runs = [self._program.column(count) for count in model.run.values()]
        for run, column in zip(runs, self._runs, strict=True):
            if run.can_haul:
                self._hauling[run.haul, run.start].append(column)
        pairs = [(limit, column) for limit, columns in self._hauling.items() for column in columns]
        self._haul_cells = self._cells(limit for limit, _ in pairs)
        self._haul_columns = [column for _, column in pairs]
        ones = [1.0] * len(port.rakes)
        self._one_course = self._program.add_rows(ones, ones, [{} for _ in ones])
        # Conditions can leave a rake without a course until one is found; it may then have none, at a price.
        self._dear = dear = 2 * Schedule.idle(port).cost(port) + 1
        self._stand_ins = self._program.add_columns(
            [dear] * len(ones), [{row: 1} for row in self._one_course]
        )
        self._fines: dict[int, float] = {}
        """By column, what it costs to overdraw a limit. That caps its toll, which steadies the search."""
        self._first_fine = 1 + max(rake.count() for rake in port.rakes) * port.scenario.settings.moving_cost
        self._rows: dict[_Limit, int] = {}
        self._waiting: dict[_Limit, dict[int, float]] = defaultdict(dict)
        """The entries of limits that have no row yet, because too few rakes want them."""
        self._wanted: dict[_Limit, dict[int, int]] = defaultdict(dict)
        self._columns: dict[tuple[int, Course], int] = {}
        self._courses: dict[int, tuple[int, Course]] = {}
        self._milestones: dict[int, dict[int, Milestones]] = defaultdict(dict)
        self._untimely: dict[int, set[int]] = defaultdict(set)
        self._values = np.zeros(0)
        self.tolls = Tolls(port.no_tolls(), np.zeros(len(ones)), 0)
        """Of the last solution."""
        self.held: dict[int, int] = {}
        """The rakes that are held to one course, each with its column."""

    def add(self, courses: Iterable[tuple[int, Course]]) -> int:
        """Returns how many of `courses` were new."""
        port = self._port
        new = [key for key in dict.fromkeys(courses) if key not in self._columns]
        draws = [port.draws(course) for _, course in new]
        columns = self._program.add_columns(
            [sum(map(port.net_cost, course)) for _, course in new],
            [
                {self._one_course[rake]: 1}
                | {self._rows[at]: n for at, n in drawn.items() if at in self._rows}
                for (rake, _), drawn in zip(new, draws, strict=True)
            ],
        )
        self._columns.update(zip(new, columns, strict=True))
        self._courses.update(zip(columns, new, strict=True))
        crowded: dict[_Limit, int] = {}
        for (rake, course), drawn, column in zip(new, draws, columns, strict=True):
            self._milestones[rake][column] = milestones_of(course)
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
        fines = self._program.add_columns([self._first_fine] * len(rows), [{row: -1} for row in rows])
        self._fines.update(dict.fromkeys(fines, self._first_fine))
        return len(new)

    def raise_fines(self) -> bool:
        """Wherever the last solution overdraws a limit. Returns whether it does."""
        overdrawn = [
            column for column in np.flatnonzero(self._values > 1e-7).tolist() if column in self._fines
        ]
        for column in overdrawn:
            self._fines[column] *= 4
            self._program.set_cost(column, self._fines[column])
            if self._fines[column] > self._dear:
                self._program.set_bounds(column, 0, 0)
        return bool(overdrawn)

    def impose(self, rake: int, conditions: Sequence[Condition]) -> None:
        """Set aside the rake's courses that miss `conditions`, and bring back the rest."""
        known = self._milestones[rake].items()
        untimely = {column for column, times in known if not all(each.allows(times) for each in conditions)}
        for column in sorted(untimely ^ self._untimely[rake]):
            self._program.set_bounds(column, 0, 0 if column in untimely else np.inf)
        self._untimely[rake] = untimely

    @property
    def stranded(self) -> bool:
        """In the last solution some rake has no course."""
        return bool(self._values[self._stand_ins].sum() > 1e-7)

    def hold(self, rake: int, course: Course) -> None:
        self.held[rake] = self._columns[rake, course]
        self._program.set_bounds(self.held[rake], 1, np.inf)

    def hold_only(self, courses: Mapping[int, Course]) -> None:
        for rake, column in list(self.held.items()):
            if rake not in courses or self._columns[rake, courses[rake]] != column:
                self.release(rake)
        for rake in sorted(courses.keys() - self.held.keys()):
            self.hold(rake, courses[rake])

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
        return 0 if isinstance(resource, Haul) else int(self._port.capacity.open(resource)[step])

    def solve(self, seconds: float) -> Tolls | None:
        """None if the time ran out, or the courses that are held do not go together."""
        outcome = self._program.solve(seconds)
        if outcome.ending is not Ending.SOLVED or outcome.values is None:
            return None
        self._values = outcome.values
        rows, columns = self._program.duals()
        tolls = self._port.no_tolls()
        tolls[self._cells(self._rows)] = np.maximum(0, -rows[list(self._rows.values())])
        # A haul that no course wants yet has no toll, but it would still have to pay for a locomotive.
        spare = np.full_like(tolls, np.inf)
        np.minimum.at(spare, self._haul_cells, np.maximum(0, columns[self._haul_columns]))
        tolls += np.where(np.isfinite(spare), spare, 0)
        self.tolls = Tolls(self._port.prices(tolls), rows[self._one_course], outcome.cost)
        return self.tolls

    def in_use(self) -> Iterator[tuple[int, Course, float]]:
        """The courses of the last solution, with their rakes and weights."""
        for column in np.flatnonzero(self._values > 1e-6).tolist():
            if column in self._courses:
                yield *self._courses[column], float(self._values[column])

    def legs_in_use(self) -> Legs:
        return [(rake, leg) for rake, course, _ in self.in_use() for leg in course]

    def whole_runs(self) -> dict[Run, int] | None:
        """The runs of the last solution, unless some are fractions."""
        values, runs = self._values[self._runs], self._port.capacity.runs
        counts = values.round()
        if np.abs(values - counts).max(initial=0) > 1e-6:
            return None
        return {runs[index]: int(counts[index]) for index in counts.nonzero()[0].tolist()}

    def _cells(self, limits: Iterable[_Limit]) -> tuple[list[int], list[int]]:
        cells = [(step - FIRST_STEP, self._port.resources[resource]) for resource, step in limits]
        return [tick for tick, _ in cells], [resource for _, resource in cells]
