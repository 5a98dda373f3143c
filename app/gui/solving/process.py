"""The solver in a process of its own, which can be ended at once where HiGHS would take many seconds.

No Qt here: the child imports this module, and should be ready soon.
"""

import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from app.gui.solving.jobs import Job, ReplanJob
from app.system.language import current_language, use_language
from solver.progress import Progress
from solver.text import tr

_POLL_SECONDS = 0.05
_READY, _WIND_UP = "ready", "wind up"


class SolverProcessError(Exception):
    """The search ended in a fault. `details` is for whoever mends it."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message, details)
        self.message = message
        self.details = details

    @classmethod
    def caused_by(cls, error: BaseException) -> "SolverProcessError":
        return cls(str(error) or type(error).__name__, "".join(traceback.format_exception(error)))


class SolverProcess:
    """Serves one job after another. For one thread at a time."""

    def __init__(self) -> None:
        self._child: multiprocessing.process.BaseProcess | None = None
        self._pipe: Any = None  # Its class differs between Windows and the rest.
        self._ready = False
        self.wind_up = threading.Event()
        """Any thread may set it to ask a replan to end soon. Unlike a stop, that keeps the child."""

    def start(self) -> None:
        """Have a child load the solver's libraries, so that the next solve need not wait for them."""
        if self._child is not None and self._child.is_alive():
            return
        self.close()
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        with far_end:
            child = context.Process(target=_serve, args=(far_end,), name="manovra-solver", daemon=True)
            child.start()
        self._child = child

    def close(self) -> None:
        if self._child is not None:
            self._child.kill()
            self._child.join()
            self._child.close()
        if self._pipe is not None:
            self._pipe.close()
        self._child, self._pipe, self._ready = None, None, False

    def run(
        self, job: Job, on_progress: Callable[[Progress], None], should_stop: Callable[[], bool]
    ) -> object:
        """The job's result, or None if stopped. Raises Fault."""
        self.start()
        try:
            # Sending to a child that does not listen yet could block, deaf to Stop.
            if not self._ready and self._receive(should_stop) is None:
                return None
            self._ready = True
            self._pipe.send((job, current_language()))
            while isinstance(message := self._receive(should_stop), Progress):
                on_progress(message)
        except (EOFError, OSError) as error:
            self.close()
            raise SolverProcessError(
                tr("The solver ended unexpectedly, perhaps for lack of memory.")
            ) from error
        except BaseException:
            self.close()
            raise
        return self._cut_short(on_progress) if message is None else message

    def _receive(self, should_stop: Callable[[], bool]) -> object:
        while not should_stop():
            if self._ready and self.wind_up.is_set():
                self.wind_up.clear()
                self._pipe.send(_WIND_UP)
            if self._pipe.poll(_POLL_SECONDS):
                message = self._pipe.recv()
                if isinstance(message, SolverProcessError):
                    raise message
                return message
        return None

    def _cut_short(self, on_progress: Callable[[Progress], None]) -> object:
        """End the child, but hear what it had already sent: that may be its best plan."""
        assert self._child is not None
        self._child.kill()
        self._child.join()
        message = None
        with suppress(EOFError, OSError):
            while self._pipe.poll() and isinstance(message := self._pipe.recv(), Progress):
                on_progress(message)
        self.close()
        return None if isinstance(message, Progress | SolverProcessError | str) else message


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in a terminal is the window's to handle.
    threading.Thread(target=_die_with_parent, daemon=True).start()
    if "fork" in multiprocessing.get_all_start_methods():
        # Pyomo makes a lock. Under "spawn" it would have a name, outlive a killed child and be warned about.
        multiprocessing.set_start_method("fork", force=True)
    try:
        from solver.solve import warm_up

        warm_up()
        pipe.send(_READY)
        while True:
            if (message := pipe.recv()) != _WIND_UP:
                job, language = message
                use_language(language)
                pipe.send(job.run(pipe.send, pipe.poll) if isinstance(job, ReplanJob) else job.run(pipe.send))
    except Exception as error:
        with suppress(OSError):
            pipe.send(SolverProcessError.caused_by(error))


def _die_with_parent() -> None:
    """A window that is killed cannot end its child, which would go on using a core."""
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
