"""Trials on a Dask cluster. Dask is an optional extra, and is loaded only here."""

import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Any

from app import __version__
from app.studies.workers import Judge, LocalWorkers, Workers, attempt, crashed
from app.system.language import current_language
from solver.studies import StudyError
from solver.studies.study import Case
from solver.studies.verdicts import Outcome, Trial, run_trial
from solver.text import tr

_ASK_EVERY = 1.0
"""Seconds between questions to the scheduler: how many workers there are, and whether to stop."""


class ClusterWorkers:
    """Raises `StudyError` if the scheduler cannot be reached, at first or later."""

    def __init__(self, address: str, judging: Judge = run_trial, patience: float = 10) -> None:
        self._address, self._judging = address, judging
        self._dask = _dask()
        try:
            self._client = self._dask.Client(address, timeout=patience, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise self._unreachable() from error
        self._run = f"manovra-{uuid.uuid4().hex}"
        self._futures: dict[Case, Any] = {}
        self._threads, self._asked = 0, -_ASK_EVERY

    @property
    def size(self) -> int:
        """At least one, since a cluster may start its workers only when it has work."""
        if time.monotonic() - self._asked >= _ASK_EVERY:
            self._threads, self._asked = (
                self._ask(lambda: sum(self._client.nthreads().values())),
                time.monotonic(),
            )
        return max(1, self._threads)

    def submit(self, case: Case, trial: Trial) -> None:
        arguments = self._judging, trial, current_language(), __version__, self._run
        self._futures[case] = self._ask(lambda: self._client.submit(_attempt, _Sealed(arguments), pure=False))

    def collect(self, seconds: float) -> list[tuple[Case, Outcome]]:
        if not any(future.done() for future in self._futures.values()):
            time.sleep(seconds)
        ended = [case for case, future in self._futures.items() if future.done()]
        return [(case, self._result(self._futures.pop(case))) for case in ended]

    def close(self) -> None:
        with suppress(StudyError):
            if self._futures:
                # Cancelling does not reach a task that has begun.
                self._ask(lambda: self._dask.Event(self._run, self._client).set())
                self._ask(lambda: self._client.cancel(list(self._futures.values())))
        self._client.close()

    def _result(self, future: Any) -> Outcome:
        if future.cancelled():
            raise self._unreachable()
        try:
            outcome: Outcome = future.result()
        except Exception as error:
            return crashed(f"{type(error).__name__}: {error}")
        return outcome

    def _ask(self, question: Callable[[], Any]) -> Any:
        if self._client.status != "running":
            raise self._unreachable()
        try:
            return question()
        except (OSError, RuntimeError) as error:
            raise self._unreachable() from error

    def _unreachable(self) -> StudyError:
        text = tr("No Dask scheduler answers at {address}. Check the address, and that it is running.")
        return StudyError(text.format(address=self._address))


class _Sealed:
    """Dask looks inside dataclasses and tuples for tasks, and would rebuild each of a scenario's."""

    def __init__(self, arguments: tuple[Judge, Trial, str, str, str]) -> None:
        self.arguments = arguments


def _dask() -> Any:
    try:
        return import_module("distributed")
    except ImportError:
        text = tr("A cluster needs Dask. In Manovra's folder, install it with: {command}")
        raise StudyError(text.format(command='pip install ".[cluster]"')) from None


def _attempt(sealed: _Sealed) -> Outcome:
    judging, trial, language, version, run = sealed.arguments
    if version != __version__:
        return crashed(f"The worker has Manovra {__version__}, and the study {version}")
    stopped, asked = _dask().Event(run), time.monotonic()
    stop = False

    def should_stop() -> bool:
        nonlocal asked, stop
        if not stop and time.monotonic() - asked >= _ASK_EVERY:
            stop, asked = stopped.is_set(), time.monotonic()
        return stop

    return attempt(judging, trial, language, should_stop)


def workers_for(scheduler: str | None, jobs: int | None = None) -> Workers:
    """On the cluster of `scheduler`, or without one on this computer. Raises `StudyError`."""
    return ClusterWorkers(scheduler) if scheduler else LocalWorkers(jobs)
