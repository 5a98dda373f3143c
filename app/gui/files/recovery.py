"""A copy of the edits and the plan, kept current on disk in case the program or the computer fails."""

import logging
import uuid
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from app.gui.state.document import Document
from app.system.files import WriteError
from app.work.saved_work import SUFFIX, WorkFileError, load_work, read_about, save_work

_PAUSE_MILLISECONDS = 1000


@dataclass(frozen=True)
class OrphanedCopy:
    """The copy that a window left behind."""

    path: Path
    title: str
    time: datetime
    work_file: Path | None
    modified: bool


def _lock_of(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Stale only once its process is gone, however long the shift.
    return lock


class Recovery(QObject):
    """Each window has a copy of its own, and holds a lock on it for as long as it lives."""

    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__(document)
        self._document, self._folder = document, folder
        self.path = folder / f"{uuid.uuid4().hex}{SUFFIX}"
        self._lock = _lock_of(self.path)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.write)
        for signal in (document.input_changed, document.plan_changed, document.decided, document.saved):
            signal.connect(self._write_soon)

    def write(self) -> bool:
        document = self._document
        try:
            if document.modified or (document.planned and not document.work_file):
                self._folder.mkdir(parents=True, exist_ok=True)
                if not self._lock.isLocked():
                    self._lock.tryLock(0)
                work_file = str(document.work_file or "")
                about = {"title": document.title, "work_file": work_file, "modified": document.modified}
                save_work(document.work, self.path, about)
            else:
                self.path.unlink(missing_ok=True)
        except (OSError, WriteError) as error:
            # A full disk must not get in the way of the work itself.
            logging.getLogger(__name__).warning("No recovery copy: %s", error)
            return False
        return True

    def orphans(self) -> list[OrphanedCopy]:
        """The latest first."""
        found = []
        for path in self._folder.glob(f"[!.]*{SUFFIX}"):
            if (lock := _lock_of(path)).tryLock(0):
                lock.unlock()
                with suppress(WorkFileError, OSError):
                    about, time = read_about(path), datetime.fromtimestamp(path.stat().st_mtime)
                    work_file = Path(str(about["work_file"])) if about.get("work_file") else None
                    found.append(
                        OrphanedCopy(
                            path, str(about.get("title")), time, work_file, bool(about.get("modified"))
                        )
                    )
        return sorted(found, key=lambda orphan: orphan.time, reverse=True)

    def recover(self, orphan: OrphanedCopy) -> None:
        """Raises `WorkFileError`."""
        self._document.open(load_work(orphan.path), orphan.work_file, unsaved=orphan.modified)
        if self.write():
            self.discard(orphan)

    def discard(self, orphan: OrphanedCopy) -> None:
        with suppress(OSError):
            orphan.path.unlink()

    def close(self) -> None:
        self._pause.stop()
        with suppress(OSError):
            self.path.unlink()
        self._lock.unlock()

    def _write_soon(self) -> None:
        if not self._pause.isActive():
            self._pause.start()
