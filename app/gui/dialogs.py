"""The few questions and messages that must interrupt."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from app.system.files import exists
from solver.text import tr


@contextmanager
def busy_cursor() -> Iterator[None]:
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


def warn(parent: QWidget | None, text: str, details: str = "") -> None:
    box = _box(parent, text)
    box.setDetailedText(details)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, text: str, safe: str, drastic: str | None = None) -> str | None:
    """The title of the button pressed, or None for Cancel. Enter presses the `safe` one."""
    box = _box(parent, text)
    buttons = {safe: box.addButton(safe, QMessageBox.ButtonRole.AcceptRole)}
    if drastic is not None:
        buttons[drastic] = box.addButton(drastic, QMessageBox.ButtonRole.DestructiveRole)
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[safe])
    box.exec()
    box.deleteLater()
    return next((title for title, button in buttons.items() if button is box.clickedButton()), None)


def choose_target(parent: QWidget, title: str, kind: str, suggestion: Path) -> Path | None:
    """A file to write, which ends as `suggestion` does."""
    suffix = suggestion.suffix
    dialog = QFileDialog(parent, title, str(suggestion.parent), f"{kind} (*{suffix})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(suggestion.name)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    if path.suffix.lower() == suffix:
        return path
    # A name such as "night 2.3" looks as if it had its ending, so the dialog checked another file.
    path = path.with_name(path.name + suffix)
    question = tr("{file} exists already.").format(file=path.name)
    return path if not exists(path) or ask(parent, question, tr("&Replace")) else None


def _box(parent: QWidget | None, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, "Manovra", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
