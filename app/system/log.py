"""The log file: warnings and errors, for whoever is asked to mend them."""

import logging
import os
import platform
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from app import __version__
from app.system.home import home_folder
from solver.text import tr

MOST_BYTES = 1_000_000
OLDER_FILES = 3


def log_path() -> Path:
    return home_folder() / "logs" / "manovra.log"


def record_fault(details: str) -> str:
    """Log an error that nothing foresaw. Returns a sentence that says where the details are."""
    logging.getLogger(__name__).error("%s", details)
    if any(isinstance(handler, _LogFile) and handler.written for handler in logging.root.handlers):
        return tr("The details are in {file}. Send it to whoever maintains the program.").format(
            file=log_path()
        )
    return tr("The log, {file}, could not be written. The error: {error}").format(
        file=log_path(), error=details.strip().splitlines()[-1]
    )


@contextmanager
def keeping_log() -> Iterator[None]:
    handler, before = _LogFile(log_path()), threading.excepthook
    logging.root.addHandler(handler)
    threading.excepthook = _log_thread_fault
    try:
        yield
    finally:
        threading.excepthook = before
        logging.root.removeHandler(handler)


def _log_thread_fault(fault: threading.ExceptHookArgs) -> None:
    logging.getLogger(__name__).error("A thread failed", exc_info=fault.exc_value)


class _LogFile(logging.Handler):
    """Holds the file only while it writes, as Windows cannot rename one that another Manovra has open."""

    def __init__(self, path: Path) -> None:
        super().__init__(logging.WARNING)
        self.setFormatter(logging.Formatter("%(asctime)s [%(process)d] %(levelname)s %(name)s: %(message)s"))
        self.written = False
        """Whether the latest record reached the file."""
        self._path = path

    def emit(self, record: logging.LogRecord) -> None:
        # A full disk or a read-only profile must not get in the way of the work itself.
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with suppress(OSError):
                self._rotate()
            with self._path.open("a", encoding="utf-8", errors="backslashreplace") as file:
                if not self.written or not file.tell():
                    print(_circumstances(), file=file)
                print(self.format(record).rstrip(), file=file)
            self.written = True
        except OSError:
            self.written = False

    def _rotate(self) -> None:
        if self._path.stat().st_size < MOST_BYTES:
            return
        # This one first: while somebody holds it, the older ones must not be pushed out.
        full = self._path.replace(self._numbered(0))
        for number in range(OLDER_FILES - 1, 0, -1):
            with suppress(FileNotFoundError):
                self._numbered(number).replace(self._numbered(number + 1))
        full.replace(self._numbered(1))

    def _numbered(self, number: int) -> Path:
        return self._path.with_suffix(f".{number}.log")


def _circumstances() -> str:
    system = f"Python {platform.python_version()}, {platform.platform()}"
    return f"--- Manovra {__version__}, {system}, process {os.getpid()}, arguments {sys.argv[1:]}"
