"""What is assumed about delays, and random draws of them."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

Minutes = NDArray[np.float64]

ON_TIME_WITHIN = 5
"""Minutes after its booked time."""
FEWEST_LOGGED = 10
"""Arrivals, for a log to be drawn from."""
CRANE_FACTOR = 2
MOST_OVERRUN = 600

_PERCENTILES = 1, 5, 10, 25, 50, 75, 90, 95, 99
_TYPICAL_MINUTES = -186, -112, -83, -43, -13, 15, 86, 157, 369
"""Of 7,040 freight arrivals at Göteborg Skandiahamnen in 2024."""


class Arrivals(StrEnum):
    NONE = "none"
    TYPICAL = "typical"


@dataclass(frozen=True)
class Deviations:
    overrun: float = 4.0
    """The mean, in minutes, for a move or a light run. A crane job has twice that."""
    arrivals: Arrivals | tuple[float, ...] = Arrivals.TYPICAL
    """Or how many minutes late each arrival of a log was."""

    def arrival_minutes(self, random: np.random.Generator, shape: tuple[int, ...]) -> Minutes:
        if self.arrivals is Arrivals.NONE:
            return np.zeros(shape)
        if self.arrivals is Arrivals.TYPICAL:
            return np.asarray(np.interp(random.uniform(0, 100, shape), _PERCENTILES, _TYPICAL_MINUTES))
        return random.choice(np.array(self.arrivals, dtype=float), shape)


def generator(*seeds: int) -> np.random.Generator:
    return np.random.default_rng([seed % 2**64 for seed in seeds])
