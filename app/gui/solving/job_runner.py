"""Runs a search off the window's thread, and reports on it by signals."""

import threading
from contextlib import suppress
from dataclasses import dataclass

from PySide6.QtCore import QObject, QThread, Signal, Slot

from app.gui.solving.jobs import Job
from app.gui.solving.process import SolverProcess, SolverProcessError
from solver.progress import Progress


@dataclass(frozen=True)
class JobOutcome:
    """How a job ended: with its result, with a fault, or, if stopped, with neither."""

    job: Job
    result: object = None
    fault: SolverProcessError | None = None


class _Worker(QThread):
    # Each signal carries its ticket, as it may still be queued when the search has been abandoned.
    progressed = Signal(object, Progress)
    ended = Signal(object, JobOutcome)

    def __init__(self, process: SolverProcess, job: Job) -> None:
        super().__init__()
        self.ticket = object()
        self.stop = threading.Event()
        self._process, self.job = process, job

    def run(self) -> None:
        outcome = JobOutcome(self.job)
        try:
            outcome = JobOutcome(self.job, self._process.run(self.job, self._report, self.stop.is_set))
        except SolverProcessError as fault:
            outcome = JobOutcome(self.job, fault=fault)
        except Exception as error:
            outcome = JobOutcome(self.job, fault=SolverProcessError.caused_by(error))
        finally:
            self.ended.emit(self.ticket, outcome)

    def _report(self, progress: Progress) -> None:
        self.progressed.emit(self.ticket, progress)


class JobRunner(QObject):
    """One job at a time. Unless it is abandoned, each ends with exactly one `ended`."""

    progressed = Signal(Progress)
    ended = Signal(JobOutcome)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._process = SolverProcess()
        self._worker: _Worker | None = None

    @property
    def busy(self) -> bool:
        return self._worker is not None

    @property
    def job(self) -> Job | None:
        return self._worker.job if self._worker else None

    def stand_by(self) -> None:
        """Start the solver's process ahead of need."""
        if not self.busy:
            with suppress(OSError):  # The next search tries again, and reports the fault.
                self._process.start()

    def start(self, job: Job) -> None:
        assert not self.busy
        self._process.wind_up.clear()
        self._worker = _Worker(self._process, job)
        self._worker.progressed.connect(self._on_progress)
        self._worker.ended.connect(self._on_end)
        self._worker.start()

    def stop(self) -> None:
        if self._worker is not None:
            self._worker.stop.set()

    def wind_up(self) -> None:
        """Ask a replan to end soon. Its process stays ready for the next."""
        self._process.wind_up.set()

    def abandon(self) -> None:
        """Stop, and send nothing more about this search."""
        if self._worker is not None:
            self._worker.stop.set()
            self._worker.wait()
            self._worker = None

    def close(self) -> None:
        self.abandon()
        self._process.close()

    def _is_current(self, ticket: object) -> bool:
        return self._worker is not None and self._worker.ticket is ticket

    @Slot(object, Progress)
    def _on_progress(self, ticket: object, progress: Progress) -> None:
        if self._is_current(ticket):
            self.progressed.emit(progress)

    @Slot(object, JobOutcome)
    def _on_end(self, ticket: object, outcome: JobOutcome) -> None:
        if self._is_current(ticket):
            self.abandon()
            self.stand_by()
            self.ended.emit(outcome)
