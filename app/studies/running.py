"""Works through a study's cases until none is left, or the user says stop."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from app.studies.journal import Journal
from app.studies.workers import Workers
from solver.studies.study import Case
from solver.studies.verdicts import Outcome, Trial

_POLL_SECONDS = 0.05


@dataclass(frozen=True)
class StudyProgress:
    done: int
    total: int
    """Of the cases that are known to be needed."""
    recalled: int = 0
    """Those of the done that an earlier run had finished."""
    seconds_left: float | None = None
    open_ended: bool = False
    """More cases may turn out to be needed."""


class Cases(Protocol):
    outcomes: dict[Case, Outcome]

    @property
    def open_ended(self) -> bool:
        """Whether the cases that are waiting may lead to more."""

    def waiting(self) -> list[Case]: ...

    def trial(self, case: Case) -> Trial: ...


def run_study(
    results: Cases,
    workers: Workers,
    journal: Journal | None = None,
    on_progress: Callable[[StudyProgress], None] = lambda _: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> None:
    """Fills in `results`, and closes `workers`."""
    try:
        _Run(results, workers, journal, on_progress).work(should_stop)
    finally:
        workers.close()


class _Run:
    def __init__(
        self,
        results: Cases,
        workers: Workers,
        journal: Journal | None,
        tell: Callable[[StudyProgress], None],
    ) -> None:
        self._results, self._workers, self._journal, self._tell = results, workers, journal, tell
        self._queue: deque[Case] = deque()
        self._seen = set(results.outcomes)
        self._running: dict[Case, tuple[Trial, float]] = {}
        self._recalled = self._solved = 0
        self._seconds = 0.0

    def work(self, should_stop: Callable[[], bool]) -> None:
        self._look_ahead(should_stop)
        while (self._queue or self._running) and not should_stop():
            size = self._workers.size
            while self._queue and len(self._running) < size:
                case = self._queue.popleft()
                trial = self._results.trial(case)
                self._running[case] = trial, time.monotonic()
                self._workers.submit(case, trial)
            if ended := self._workers.collect(_POLL_SECONDS):
                for case, outcome in ended:
                    self._record(case, outcome)
                self._look_ahead(should_stop)

    def _record(self, case: Case, outcome: Outcome) -> None:
        trial, began = self._running.pop(case)
        self._solved += 1
        self._seconds += time.monotonic() - began
        self._results.outcomes[case] = outcome
        if self._journal:
            self._journal.keep(trial, outcome)

    def _look_ahead(self, should_stop: Callable[[], bool]) -> None:
        """Queue the cases that the verdicts so far call for, unless the journal has them."""
        results, journal = self._results, self._journal
        while new := [case for case in results.waiting() if case not in self._seen]:
            # Sample by sample, so that the whole picture is there early and the time left is soon known.
            for case in sorted(new, key=lambda case: 0 if results.open_ended else case.sample):
                if should_stop():
                    return
                self._seen.add(case)
                if journal and (outcome := journal.recall(results.trial(case))):
                    results.outcomes[case] = outcome
                    self._recalled += 1
                else:
                    self._queue.append(case)
        self._tell(self._progress())

    def _progress(self) -> StudyProgress:
        done, left = len(self._results.outcomes), len(self._queue) + len(self._running)
        at_once = max(1, min(left, self._workers.size))
        seconds = left / at_once * self._seconds / self._solved if self._solved else None
        return StudyProgress(
            done, done + left, self._recalled, seconds, self._results.open_ended and left > 0
        )
