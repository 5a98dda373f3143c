"""A solve's progress on standard error, and Ctrl+C as its Stop."""

import shutil
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from app.cli.terminal import tell
from app.wording.quantities import gap_text
from app.wording.terms import phase_text
from solver.progress import Progress
from solver.text import tr

_QUIET_SECONDS = 2.0
_TICK_SECONDS = 0.2


class ProgressLine:
    """On a terminal, one line that keeps changing; elsewhere, a line for each piece of news."""

    def __init__(self) -> None:
        self._live = sys.stderr is not None and sys.stderr.isatty()
        self._began = self._shown = time.monotonic()
        self._latest: Progress | None = None
        self._ended = threading.Event()
        self._lock = threading.Lock()
        # HiGHS can be silent for many seconds.
        self._ticker = threading.Thread(target=self._tick, daemon=True)

    def __enter__(self) -> Callable[[Progress], None]:
        self._ticker.start()
        return self._hear

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self._ticker.join()
        self._show()
        if self._live:
            tell("")

    def _hear(self, progress: Progress) -> None:
        before, self._latest = self._latest, progress
        if progress.plan or before is None or before.phase is not progress.phase:
            self._show()

    def _tick(self) -> None:
        while not self._ended.wait(_TICK_SECONDS):
            if self._live or time.monotonic() - self._shown >= _QUIET_SECONDS:
                self._show()

    def _show(self) -> None:
        with self._lock:
            if self._latest is None:
                return
            self._shown = time.monotonic()
            line = _describe(self._latest, self._shown - self._began)
            if self._live:
                width = shutil.get_terminal_size().columns - 1
                print(f"\r{line:{width}.{width}}", end="", file=sys.stderr, flush=True)
            else:
                tell(line)


def _describe(progress: Progress, seconds: float) -> str:
    parts = [f"{seconds:5.1f} s"]
    if progress.cost is not None:
        parts.append(tr("cost {cost}").format(cost=f"{progress.cost:,.0f}"))
    if progress.bound is not None:
        parts.append(tr("bound {bound}").format(bound=f"{int(progress.bound + 1e-6):,}"))
    if progress.gap is not None:
        parts.append(tr("gap {gap}").format(gap=gap_text(progress.gap)))
    return "  ".join([*parts, phase_text(progress.phase)])


@contextmanager
def stop_on_interrupt() -> Iterator[Callable[[], bool]]:
    """The first Ctrl+C ends the search and keeps its results. The second ends the program."""
    stop = threading.Event()

    def interrupted(*_: object) -> None:
        stop.set()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    before = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop.is_set
    finally:
        signal.signal(signal.SIGINT, before)
