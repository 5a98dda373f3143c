"""Files dropped anywhere on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

from app.gui.files.books import SUFFIXES


class DropTarget(QObject):
    dropped = Signal(list)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        # Qt offers a drop to the innermost widget that takes any, as plots and text boxes do.
        for child in window.findChildren(QWidget):
            child.setAcceptDrops(False)
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if not (paths := [path for path in paths if path.suffix.lower() in SUFFIXES]):
            return False
        # Accepting a proposed move would let the file manager delete the workbook.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            # Explorer stays frozen until this returns.
            QTimer.singleShot(0, self, lambda: self.dropped.emit(paths))
        return True
