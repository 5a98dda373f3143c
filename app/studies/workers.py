"""Trials in processes of their own, so that all cores work, Stop is prompt and a crash costs one sample."""

import math
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from typing import Any, Protocol

from app.system.language import current_language, use_language
from solver.solve import warm_up
from solver.studies import StudyError
from solver.studies.study import Case
from solver.studies.verdicts import Outcome, Trial, Verdict, run_trial
from solver.text import tr

Judge = Callable[[Trial, Callable[[], bool]], Outcome]

_GRACE_SECONDS = 60
"""On top of twice the time limit, after which a process is taken to hang. HiGHS can overrun its limit."""
_MOST_ON_WINDOWS = 60
"""It cannot wait for more than 63 pipes at once."""


class Workers(Protocol):
    @property
    def size(self) -> int:
        """How many trials can run at once."""

    def submit(self, case: Case, trial: Trial) -> None: ...

    def collect(self, seconds: float) -> list[tuple[Case, Outcome]]:
        """What has ended, waiting at most `seconds` for the first."""

    def close(self) -> None:
        """Ends whatever is running."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def crashed(reason: str, seconds: float = 0.0) -> Outcome:
    return Outcome(Verdict.UNDECIDED, seconds, reason=reason, crashed=True)


def attempt(judging: Judge, trial: Trial, language: str, should_stop: Callable[[], bool]) -> Outcome:
    """Never raises."""
    try:
        use_language(language)
        warm_up()  # Or the first trial would spend its time limit on loading libraries.
        return judging(trial, should_stop)
    except Exception as error:
        return crashed(f"{type(error).__name__}: {error}")


@dataclass
class _Child:
    process: BaseProcess
    pipe: Any  # Its class differs between Windows and the rest.
    case: Case | None = None
    deadline: float = math.inf


class LocalWorkers:
    def __init__(self, jobs: int | None = None, judging: Judge = run_trial) -> None:
        jobs = jobs or usable_cores()
        self.size = min(jobs, _MOST_ON_WINDOWS) if os.name == "nt" else jobs
        self._judging = judging
        self._children: list[_Child] = []

    def submit(self, case: Case, trial: Trial) -> None:
        for child in [child for child in self._children if not (child.case or child.process.is_alive())]:
            self._end(child)
        child = next((child for child in self._children if child.case is None), None) or self._start()
        child.case = case
        child.deadline = time.monotonic() + 2 * trial.options.time_limit + _GRACE_SECONDS
        try:
            child.pipe.send((trial, current_language()))
        except OSError:
            child.process.kill()  # `collect` will find it dead.

    def collect(self, seconds: float) -> list[tuple[Case, Outcome]]:
        busy = [(child.case, child) for child in self._children if child.case]
        ready = wait([child.pipe for _, child in busy], seconds)
        ended = []
        for case, child in busy:
            if child.pipe in ready:
                ended.append((case, self._receive(child)))
            elif time.monotonic() > child.deadline:
                self._end(child)
                ended.append((case, crashed(tr("The solver ran far past its time limit, and was ended."))))
        return ended

    def close(self) -> None:
        for child in list(self._children):
            self._end(child)

    def _start(self) -> _Child:
        context = multiprocessing.get_context("spawn")
        try:
            pipe, far_end = context.Pipe()
            with far_end:
                process = context.Process(target=_serve, args=(far_end, self._judging), daemon=True)
                process.start()
        except OSError as error:
            text = tr(
                "Could not start a process for the solver: {reason}. Close other programs and try again."
            )
            raise StudyError(text.format(reason=error.strerror or error)) from error
        self._children.append(_Child(process, pipe))
        return self._children[-1]

    def _receive(self, child: _Child) -> Outcome:
        child.case = None
        try:
            outcome: Outcome = child.pipe.recv()
        except (EOFError, OSError):
            self._end(child)
            return crashed(tr("The solver ended unexpectedly, perhaps for lack of memory."))
        return outcome

    def _end(self, child: _Child) -> None:
        self._children.remove(child)
        child.process.kill()
        child.process.join()
        child.process.close()
        child.pipe.close()


def _serve(pipe: Any, judging: Judge) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle.
    parent = multiprocessing.parent_process()
    assert parent is not None
    threading.Thread(target=_outlast, args=(parent,), daemon=True).start()
    if "fork" in multiprocessing.get_all_start_methods():
        # Under "spawn", Pyomo's lock would have a name and outlive a child that is killed.
        multiprocessing.set_start_method("fork", force=True)
    while True:
        try:
            trial, language = pipe.recv()
            pipe.send(attempt(judging, trial, language, lambda: False))
        except (EOFError, OSError):
            return


def _outlast(parent: BaseProcess) -> None:
    """By no more than a moment: a study that is killed must not leave its cores busy."""
    parent.join()
    os._exit(1)
