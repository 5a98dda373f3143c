"""Any view as a picture, in a file or on the clipboard."""

from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from app.system.files import write_atomically


def copy_picture(view: QWidget) -> None:
    QGuiApplication.clipboard().setImage(view.grab().toImage())


def save_picture(view: QWidget, path: Path) -> None:
    """Raises `WriteError`."""
    # Through memory, because QPixmap.save does not say why a file could not be written.
    png = QBuffer()
    view.grab().save(png, "PNG")
    write_atomically(path, lambda draft: draft.write_bytes(png.data().data()))
