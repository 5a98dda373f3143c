"""What the user chooses about the random timetables of a study."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.text import tr
from solver.timetable import Direction, Train

MOST_TRAINS = 500
MOST_SAMPLES = 1000
MOST_PARKED = 9999
SAMPLE_SECONDS = 30
SAMPLE_GAP = 0.01
"""The costs of random timetables differ by far more than this."""
PUNCTUAL_SHARE = 0.9
"""Of its departures, for a timetable to count as workable under delays."""
SPARE_MINUTES = 60
"""A departure is not counted in that if it is due within so long of the earliest that it could leave."""


def loaded_trains(scenario: Scenario) -> list[Train]:
    """Those that a study copies and counts."""
    return [train for train in scenario.trains if not train.empty]


class Mix(StrEnum):
    BALANCED = "balanced"
    ARRIVALS = "arrivals"
    DEPARTURES = "departures"
    OWN = "own"
    """The share of arrivals in the user's timetable."""

    @property
    def label(self) -> str:
        return {
            Mix.BALANCED: tr("Balanced"),
            Mix.ARRIVALS: tr("Mostly arrivals"),
            Mix.DEPARTURES: tr("Mostly departures"),
            Mix.OWN: tr("As in the timetable"),
        }[self]

    def arrivals(self, trains: int, scenario: Scenario) -> range:
        """How many of `trains` may be arrivals."""
        if self is Mix.OWN:
            own = loaded_trains(scenario)
            shares = [Fraction(sum(train.direction is Direction.ARRIVAL for train in own), len(own))]
        else:
            shares = [Fraction(count, 10) for count in _ARRIVALS_IN_TEN[self]]
        counts = [int(share * trains + Fraction(1, 2)) for share in shares]
        return range(counts[0], counts[-1] + 1)


_ARRIVALS_IN_TEN = {Mix.BALANCED: (4, 6), Mix.ARRIVALS: (7, 9), Mix.DEPARTURES: (1, 3)}


class Parked(NamedTuple):
    """Bounds on the cars that stand at a place at Start."""

    place: str
    least: int
    most: int


@dataclass(frozen=True, kw_only=True)
class Sampling:
    mixes: tuple[Mix, ...] = (Mix.BALANCED, Mix.ARRIVALS, Mix.DEPARTURES)
    trains: tuple[int, ...] | None = (10, 11, 12, 13, 14)
    """None to search for the capacity."""
    samples: int = 10
    seed: int = 1
    due_hours: float = 4.0
    parked: tuple[Parked, ...] = ()
    """A place that is not named has from none to as many cars as stand there in the workbook."""
    cases_in_ten: int = 9
    """How often a number of trains must be feasible to count as within the capacity."""
    delays: Deviations | None = None
    """Set to find the capacity under these too."""
