"""A MILP as bare numbers, for models that are built many times a second and that nobody reads."""

import math
from collections.abc import Iterable, Mapping
from copy import copy


class Matrix:
    """Minimise `offset + costs . x` over non-negative columns."""

    def __init__(self) -> None:
        self.offset = 0.0
        self.costs: list[float] = []
        self.least: list[float] = []
        self.most: list[float] = []
        self.whole: list[bool] = []
        self.rows: list[Mapping[int, float]] = []
        self.lower: list[float] = []
        self.upper: list[float] = []

    def column(self, cost: float = 0.0, most: float = math.inf, *, whole: bool = False) -> int:
        self.costs.append(cost)
        self.least.append(0.0)
        self.most.append(most)
        self.whole.append(whole)
        return len(self.costs) - 1

    def row(self, entries: Mapping[int, float], lower: float = -math.inf, upper: float = math.inf) -> int:
        self.rows.append(entries)
        self.lower.append(lower)
        self.upper.append(upper)
        return len(self.rows) - 1

    def copy(self) -> "Matrix":
        """The rows' entries are shared."""
        twin = Matrix()
        vars(twin).update({name: copy(part) for name, part in vars(self).items()})
        return twin

    def cost_of(self, values: Iterable[float]) -> float:
        return self.offset + math.fsum(cost * value for cost, value in zip(self.costs, values, strict=True))
