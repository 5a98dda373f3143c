"""A plan worked many times with a simulated dispatcher, as cases for a study's workers."""

from dataclasses import replace

import numpy as np

from solver.plan import Plan
from solver.progress import Options
from solver.scenario import Scenario
from solver.stress.deviations import Deviations
from solver.stress.risk import Risk, departure_risk
from solver.stress.simulation import departures_to_come
from solver.studies.study import BASELINE, Case
from solver.studies.verdicts import Day, Outcome, Trial

DAYS = 20
"""Each takes many replans."""
_SECONDS_A_TRAIN = 30


class ReplannedDays:
    open_ended = False

    def __init__(self, scenario: Scenario, plan: Plan, deviations: Deviations, runs: int, seed: int) -> None:
        # How long the search took must not make it another plan to the journal.
        self._scenario, self._plan = scenario, replace(plan, seconds=0, notes=())
        self._deviations, self._seed = deviations, seed
        self._cases = [Case(BASELINE, sample=run) for run in range(1, runs + 1)]
        self.outcomes: dict[Case, Outcome] = {}

    def waiting(self) -> list[Case]:
        return [case for case in self._cases if case not in self.outcomes]

    def trial(self, case: Case) -> Trial:
        options = Options(time_limit=_SECONDS_A_TRAIN * (1 + len(self._plan.trains)))
        return Trial(
            self._scenario, options, delays=self._deviations, day=Day(self._plan, self._seed, case.sample)
        )

    @property
    def faults(self) -> list[str]:
        return [outcome.reason for outcome in self.outcomes.values() if outcome.crashed]

    @property
    def risk(self) -> Risk | None:
        """Of the days that have been played."""
        days = [outcome.lateness for outcome in self.outcomes.values() if outcome.lateness is not None]
        if not days:
            return None
        calls = departures_to_come(self._scenario, self._plan)
        departures = tuple(departure_risk(c, np.array([day[c.train] for day in days])) for c in calls)
        return Risk(self._deviations, len(days), self._seed, departures, replanned=True)
