"""The linear assignment problem. SciPy has it, but would double the size of the installed program."""

import numpy as np
from numpy.typing import NDArray


def cheapest_assignment(costs: NDArray[np.float64]) -> list[int]:
    """A different column for each row, by shortest augmenting paths (the Hungarian method)."""
    rows, columns = costs.shape
    column_of, row_of = [-1] * rows, np.full(columns, -1)
    duals = np.zeros(columns)
    for first in range(rows):
        distance, reached_from = costs[first] - duals, np.full(columns, first)
        settled = np.zeros(columns, dtype=bool)
        while row_of[column := int(np.where(settled, np.inf, distance).argmin())] >= 0:
            settled[column], row = True, row_of[column]
            onward = distance[column] + (costs[row] - duals) - (costs[row, column] - duals[column])
            shorter = ~settled & (onward < distance)
            distance[shorter], reached_from[shorter] = onward[shorter], row
        duals[settled] += distance[settled] - distance[column]
        while column >= 0:
            row_of[column] = row = reached_from[column]
            column_of[row], column = column, column_of[row]
    return column_of
