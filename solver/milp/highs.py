"""The one place that talks to HiGHS."""

import errno
import math
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import chdir, nullcontext
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from typing import Any

import highspy
import numpy as np
import pyomo.core as pyo
from numpy.typing import NDArray
from pyomo.repn.linear import LinearRepnVisitor

from solver.errors import SolverError
from solver.milp.matrix import Matrix

Floats = NDArray[np.float64]
Entries = Mapping[int, float]
"""Coefficients by the index of their row or column."""

_Status = highspy.HighsModelStatus
_IN_TROUBLE = (_Status.kUnknown, _Status.kSolveError, _Status.kNotset, _Status.kUnbounded)


class Ending(Enum):
    SOLVED = auto()
    INFEASIBLE = auto()
    CUT_SHORT = auto()
    """By time, by a limit on the search, or on request."""


@dataclass(frozen=True)
class Outcome:
    ending: Ending
    values: Floats | None
    cost: float
    bound: float


class Program:
    """A linear Pyomo model, or a `Matrix`, in HiGHS. Columns and rows can be added to it between solves."""

    def __init__(self, model: Any, *, relaxed: bool = False, **options: bool | int | float | str) -> None:
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        for name, value in {"output_flag": False, "threads": 1, **options}.items():
            if self._highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
                raise SolverError(f"HiGHS has no option {name}={value}")
        if isinstance(model, Matrix):
            self._variables: list[Any] = []
            self._integer = not relaxed and any(model.whole)
            self._hand_over_matrix(model)
            return
        self._variables = list(model.component_data_objects(pyo.Var))
        self._column = {id(variable): index for index, variable in enumerate(self._variables)}
        self._row: dict[int, int] = {}
        self._integer = not relaxed and any(variable.is_integer() for variable in self._variables)
        self._hand_over(model)

    def _hand_over_matrix(self, matrix: Matrix) -> None:
        columns = np.arange(len(matrix.costs), dtype=np.int32)
        self._highs.addVars(len(columns), np.array(matrix.least), np.array(matrix.most, dtype=float))
        self._highs.changeColsCost(len(columns), columns, np.array(matrix.costs, dtype=float))
        self._highs.changeObjectiveOffset(matrix.offset)
        if self._integer:
            self._highs.changeColsIntegrality(len(columns), columns, np.array(matrix.whole, dtype=np.uint8))
        self.add_rows(matrix.lower, matrix.upper, matrix.rows)

    def _hand_over(self, model: Any) -> None:
        """Pyomo's own routes to HiGHS are slower, or need scipy."""
        column, count = self._column, len(self._variables)
        linear = LinearRepnVisitor({}).walk_expression
        objective = linear(next(model.component_data_objects(pyo.Objective, active=True)).expr)
        costs = np.zeros(count)
        costs[[column[key] for key in objective.linear]] = list(objective.linear.values())
        starts, indices, values = [0], [], []
        lower: list[float] = []
        upper: list[float] = []
        self._constraints = list(model.component_data_objects(pyo.Constraint, active=True))
        for constraint in self._constraints:
            low, body, high = constraint.to_bounded_expression(evaluate_bounds=True)
            row = linear(body)
            self._row[id(constraint)] = len(lower)
            indices += [column[key] for key in row.linear]
            values += row.linear.values()
            starts.append(len(indices))
            lower.append(-math.inf if low is None else low - row.constant)
            upper.append(math.inf if high is None else high - row.constant)
        bounds = np.array([variable.bounds for variable in self._variables], dtype=float).reshape(-1, 2)
        status = self._highs.passModel(
            count,
            len(lower),
            len(indices),
            int(highspy.MatrixFormat.kRowwise),
            int(highspy.ObjSense.kMinimize),
            float(objective.constant),
            costs,
            np.nan_to_num(bounds[:, 0], nan=-math.inf, neginf=-math.inf),
            np.nan_to_num(bounds[:, 1], nan=math.inf, posinf=math.inf),
            np.array(lower, dtype=float),
            np.array(upper, dtype=float),
            np.array(starts, dtype=np.int32),
            np.array(indices, dtype=np.int32),
            np.array(values, dtype=float),
            np.array([self._integer and v.is_integer() for v in self._variables], dtype=np.int32),
        )
        if status == highspy.HighsStatus.kError:
            raise SolverError("HiGHS refused the model")

    def column(self, variable: Any) -> int:
        return self._column[id(variable)]

    def row(self, constraint: Any) -> int:
        return self._row[id(constraint)]

    def add_columns(self, costs: Sequence[float], columns: Sequence[Entries]) -> range:
        """Add continuous, non-negative columns."""
        first, count = self._highs.getNumCol(), len(columns)
        self._highs.addCols(
            count, np.array(costs, dtype=float), np.zeros(count), np.full(count, math.inf), *_packed(columns)
        )
        return range(first, first + count)

    def add_rows(self, lower: Sequence[float], upper: Sequence[float], rows: Sequence[Entries]) -> range:
        first, count = self._highs.getNumRow(), len(rows)
        self._highs.addRows(count, np.array(lower, dtype=float), np.array(upper, dtype=float), *_packed(rows))
        return range(first, first + count)

    def interrupt_when(self, should_stop: Callable[[], bool]) -> None:
        """Lets the next solve of an LP end early."""
        self._highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(should_stop()))

    def set_bounds(self, column: int, lower: float, upper: float) -> None:
        self._highs.changeColBounds(column, lower, upper)

    def set_cost(self, column: int, cost: float) -> None:
        self._highs.changeColCost(column, cost)

    def start_basis(self, columns: Mapping[int, int]) -> None:
        """Begin the simplex method with each of these rows solved for its column."""
        status, basis = highspy.HighsBasisStatus, highspy.HighsBasis()
        basic = set(columns.values())
        basis.col_status = [
            status.kBasic if n in basic else status.kLower for n in range(self._highs.getNumCol())
        ]
        basis.row_status = [
            status.kLower if n in columns else status.kBasic for n in range(self._highs.getNumRow())
        ]
        self._highs.setBasis(basis)

    def start_from(self, values: Iterable[tuple[Any, float]]) -> None:
        """Offer a known solution; the variables that are not given are zero."""
        start = np.zeros(len(self._variables))
        for variable, value in values:
            start[self.column(variable)] = value
        solution = highspy.HighsSolution()
        solution.col_value = start.tolist()
        self._highs.setSolution(solution)

    def start_from_some(self, values: Entries) -> None:
        """Offer the integer columns of a known solution; HiGHS works out the rest."""
        count, _, columns, amounts = _packed([values])
        self._highs.setSolution(count, columns, amounts)

    def write(self, path: Path) -> None:
        """As an MPS or LP file, by the suffix. Columns and rows go by their names in the model."""
        highs = self._highs
        for index, variable in enumerate(self._variables):
            highs.passColName(index, _plain_name(variable, index))
        for index, constraint in enumerate(self._constraints):
            highs.passRowName(index, _plain_name(constraint, index))
        path.write_bytes(b"")  # Lets the system say why, if the file cannot be written.
        # On Windows, HiGHS cannot find a folder with an accent in its name.
        from_inside = os.name == "nt" and not str(path).isascii()
        with chdir(path.parent) if from_inside else nullcontext():
            failed = highs.writeModel(path.name if from_inside else str(path)) == highspy.HighsStatus.kError
        with path.open("rb") as file:
            file.seek(max(0, path.stat().st_size - 16))
            # HiGHS does not notice a full disk.
            if failed or not file.read().strip().lower().endswith((b"endata", b"end")):
                raise OSError(errno.EIO, os.strerror(errno.EIO))

    def limit_iterations(self, most: int) -> None:
        self._highs.setOptionValue("simplex_iteration_limit", most)

    @property
    def iterations(self) -> int:
        """Of the simplex method, in the last solve."""
        return int(self._highs.getInfo().simplex_iteration_count)

    def duals(self) -> tuple[Floats, Floats]:
        """Of the rows and of the columns, after an LP was solved."""
        solution = self._highs.getSolution()
        return np.array(solution.row_dual), np.array(solution.col_dual)

    def solve(
        self,
        seconds: float,
        on_solution: Callable[[Floats], None] | None = None,
        keep_going: Callable[[float], bool] | None = None,
    ) -> Outcome:
        """`on_solution` hears each better solution; `keep_going` hears the bound, and may end the search."""
        highs = self._highs
        if not highs.getNumCol():
            offset = highs.getObjectiveOffset()[1]
            return Outcome(Ending.SOLVED, np.zeros(0), offset, offset)
        failures: list[BaseException] = []

        def improved(event: Any) -> None:
            try:
                if on_solution:
                    on_solution(np.array(event.data_out.mip_solution))
            except BaseException as error:  # It must not unwind through HiGHS.
                failures.append(error)

        def polled(event: Any) -> None:
            try:
                if failures or (keep_going and not keep_going(event.data_out.mip_dual_bound)):
                    event.interrupt()
            except BaseException as error:
                failures.append(error)

        # An LP's time limit counts all the runs of one object together.
        spent = 0.0 if self._integer else highs.getRunTime()
        highs.setOptionValue("time_limit", spent + max(seconds, 0.0))
        if self._integer:
            highs.cbMipImprovingSolution.subscribe(improved)
            highs.cbMipInterrupt.subscribe(polled)
        highs.run()
        if highs.getModelStatus() == _Status.kNotset:
            # A script has started HiGHS's threads already, and their number cannot be changed.
            highs.setOptionValue("threads", 0)
            highs.run()
        if not self._integer and highs.getModelStatus() in _IN_TROUBLE:
            # A long run of warm starts can end on a basis that is numerically poor.
            highs.clearSolver()
            highs.run()
        highs.clearCallbacks()
        if failures:
            raise failures[0]
        return self._outcome()

    def _outcome(self) -> Outcome:
        status, info = self._highs.getModelStatus(), self._highs.getInfo()
        if status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
            return Outcome(Ending.INFEASIBLE, None, math.inf, math.inf)
        limits = (_Status.kTimeLimit, _Status.kInterrupt, _Status.kSolutionLimit, _Status.kIterationLimit)
        if status != _Status.kOptimal and status not in (*limits, _Status.kObjectiveBound):
            raise SolverError(f"HiGHS ended with: {self._highs.modelStatusToString(status)}")
        solved = status == _Status.kOptimal
        found = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
        cost = info.objective_function_value if found or solved else math.inf
        return Outcome(
            Ending.SOLVED if solved else Ending.CUT_SHORT,
            np.array(self._highs.getSolution().col_value) if found or solved else None,
            cost,
            info.mip_dual_bound if self._integer else cost if solved else -math.inf,
        )


def _plain_name(part: Any, index: int) -> str:
    """Every solver reads letters, digits and underscores. The index keeps names apart."""
    words = re.findall("[A-Za-z0-9]+", f"{part.parent_component().name} {_words(part.index())}")
    return f"{'_'.join(words)[:200]}_{index}"


def _words(key: object) -> str:
    return " ".join(map(_words, key)) if isinstance(key, tuple) else "" if key is None else str(key)


def _packed(vectors: Sequence[Entries]) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    starts = np.cumsum([0, *map(len, vectors)], dtype=np.int32)
    indices = np.array([index for vector in vectors for index in vector], dtype=np.int32)
    values = np.array([value for vector in vectors for value in vector.values()], dtype=float)
    return len(indices), starts[:-1], indices, values
