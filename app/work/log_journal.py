"""The changes to a Log sheet that are not yet saved, in a small file of their own.

The recovery copy of all the work is written a little later, is dropped on Discard, and knows nothing of what
another program does to the workbook. These changes are written at once, and apply to any later state of it.
"""

import hashlib
import json
import logging
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from app.system.files import WriteError, write_atomically
from app.work.log_rows import LogChanges, Row
from app.workbook.examples import is_example
from solver.text import tr

FORMAT = 1
_SUFFIX = ".manovra-log"
_RESERVE_BYTES = 512_000
"""Room for the old file and the new one, with a thousand facts in each."""


@dataclass(frozen=True)
class JournalFile:
    path: Path
    written: int
    """When, in nanoseconds."""
    files: tuple[Path, ...]
    """Those that were open."""
    changes: LogChanges

    @property
    def window(self) -> str:
        return self.path.stem.rpartition("-")[2]


class LogJournal:
    """Each window writes a file of its own, and takes over those that it finds for its workbook."""

    def __init__(self, folder: Path, window: str) -> None:
        self._folder, self._window = folder, window
        self._reserve = folder / "reserve"
        self._workbook: Path | None = None
        self.found: list[JournalFile] = []
        """The oldest first."""
        self.unreadable: list[Path] = []

    def open(self, workbook: Path | None) -> None:
        """`workbook` is the file that has the Log sheet, or will have it."""
        self._workbook, self.unreadable = workbook, []
        paths = [path for folder in self._folders() for path in _listed(folder, self._key)]
        self.found = self._read(paths, self.unreadable)
        self._keep_reserve()

    def latest(self) -> JournalFile | None:
        """Of any workbook that is still there."""
        found = reversed(self._read(_listed(self._folder, ""), []))
        return next((each for each in found if all(map(os.path.isfile, each.files))), None)

    def write(self, changes: LogChanges, files: Sequence[Path]) -> None:
        """`changes` include those that were found. Raises `WriteError` if no folder takes them."""
        paths = [folder / f"{self._key}-{self._window}{_SUFFIX}" for folder in self._folders()]
        if changes:
            content: dict[str, object] = {"format": FORMAT, "files": list(map(str, files))}
            content |= {"removed": [dict(row) for row in changes.removed]}
            content |= {"added": [{"row": dict(row), "above": dict(below)} for row, below in changes.added]}
            paths.remove(self._write_somewhere(paths, json.dumps(content)))
        # Another window may have added to its file since.
        others = [each for each in self.found if each.window != self._window]
        for path in (*paths, *(each.path for each in others if _written(each.path) == each.written)):
            with suppress(OSError):
                path.unlink()
        self.found = []

    def clear(self) -> None:
        self.write(LogChanges(), ())

    def _write_somewhere(self, paths: Sequence[Path], text: str) -> Path:
        errors = []
        for path in (paths[0], *paths):
            try:
                with suppress(OSError):
                    path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))
            except WriteError as error:
                errors.append(error)
                with suppress(OSError):
                    self._reserve.unlink()
            else:
                return path
        logging.getLogger(__name__).warning("The log is not on disk: %s", errors[0])
        cause = errors[0].__cause__
        message = tr(
            "The latest changes to the log could not be written to {folder}: {reason}. "
            "Free some space, or use “Save with the plan” on another disk. Manovra keeps trying."
        )
        raise WriteError(
            message.format(folder=self._folder, reason=getattr(cause, "strerror", None) or cause)
        )

    def _keep_reserve(self) -> None:
        with suppress(OSError, WriteError):
            if not self._reserve.exists():
                self._folder.mkdir(parents=True, exist_ok=True)
                # Random, so that a disk that compresses its files really gives it the room.
                write_atomically(self._reserve, lambda draft: draft.write_bytes(os.urandom(_RESERVE_BYTES)))

    @property
    def _key(self) -> str:
        name = os.path.normcase(os.path.realpath(self._workbook or ""))
        return hashlib.sha256(os.fsencode(name)).hexdigest()[:16]

    def _folders(self) -> Iterator[Path]:
        if self._workbook is not None:
            yield self._folder
            if not is_example(self._workbook):
                yield self._workbook.parent

    @staticmethod
    def _read(paths: Sequence[Path], unreadable: list[Path]) -> list[JournalFile]:
        found = []
        for path in paths:
            try:
                found.append(_journal_file(path))
            except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
                unreadable.append(path)
        return sorted(found, key=lambda each: each.written)


def _listed(folder: Path, key: str) -> list[Path]:
    with suppress(OSError):
        return list(folder.glob(f"{key or '[!.]'}*{_SUFFIX}"))
    return []


def _written(path: Path) -> int:
    with suppress(OSError):
        return path.stat().st_mtime_ns
    return 0


def _journal_file(path: Path) -> JournalFile:
    written, content = _written(path), json.loads(path.read_bytes())
    if content["format"] != FORMAT:
        raise ValueError(content["format"])
    added = tuple((_row(each["row"]), _row(each["above"])) for each in content["added"])
    changes = LogChanges(tuple(map(_row, content["removed"])), added)
    return JournalFile(path, written, tuple(map(Path, content["files"])), changes)


def _row(cells: Any) -> Row:
    return tuple(sorted((title, str(text)) for title, text in cells.items()))
