"""Small parts that the tab's form and dialogs share."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QSpinBox, QWidget

from app.gui.style import plain_tip

_W = TypeVar("_W", bound=QWidget)


def named(widget: _W, name: str) -> _W:
    """For screen readers, where it has no label of its own."""
    widget.setAccessibleName(name)
    return widget


def whole_field(bounds: tuple[float, float], value: int, name: str = "", unit: str = "") -> QSpinBox:
    field = QSpinBox(minimum=int(bounds[0]), maximum=int(bounds[1]), suffix=unit and f" {unit}")
    field.setValue(value)
    return named(field, name)


def button(title: str, act: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(title, autoDefault=False)
    made.setToolTip(plain_tip(tip))
    made.clicked.connect(lambda: act())
    return made


def ok_and_cancel(dialog: QDialog) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
