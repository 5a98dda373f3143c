"""Notices when another program changes an open workbook."""

from contextlib import suppress
from pathlib import Path

import shiboken6
from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from app.gui.state.document import Document
from app.system.files import exists
from app.workbook import changed_on_disk

# Excel saves in several steps, between which the file is missing or half written.
_SETTLE_MILLISECONDS = 500


class FileWatcher(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.stale: list[Path] = []
        """The workbooks that now hold something else than what was read."""
        self._watcher = QFileSystemWatcher(self)
        self._pause = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._pause.timeout.connect(self.look)
        self._watcher.fileChanged.connect(self.look_soon)
        self._watcher.directoryChanged.connect(self.look_soon)
        document.opened.connect(self.look)
        document.saved.connect(self.look)

    def look_soon(self) -> None:
        self._pause.start()

    def look(self) -> None:
        document = self._document
        # Saved work stands on its own.
        files = [] if document.work_file else document.files
        stale = []
        with suppress(OSError):  # A network drive may be away for a while.
            # A program that saves by renaming ends the watch on a file, so its folder is watched too.
            self._watch({str(path) for file in files for path in (file, file.parent) if exists(path)})
            stale = [
                file for file in map(Path, changed_on_disk(document.book) if files else ()) if exists(file)
            ]
        if stale != self.stale:
            self.stale = stale
            self.changed.emit()

    def close(self) -> None:
        self._pause.stop()
        # Left to the garbage collector, it could die on a worker's thread, and its socket would crash Qt.
        if shiboken6.isValid(self._watcher):
            shiboken6.delete(self._watcher)

    def _watch(self, wanted: set[str]) -> None:
        if not shiboken6.isValid(self._watcher):
            return
        watched = {*self._watcher.files(), *self._watcher.directories()}
        if gone := watched - wanted:
            self._watcher.removePaths(list(gone))
        if new := wanted - watched:
            self._watcher.addPaths(list(new))
