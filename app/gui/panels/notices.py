"""Bars above the tabs that offer something without interrupting the work."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from app.gui.style import StatusIcon, plain_label, status_icon, tint

Answers = Mapping[str, Callable[[], object] | None]
"""What each button says, and what it does besides taking the notice down."""


class Notice(QWidget):
    def __init__(self, icon_kind: StatusIcon, text: str) -> None:
        super().__init__()
        self._colour = QColor("#3584c6" if icon_kind is StatusIcon.NOTE else "#f5c211")
        picture = QLabel()
        picture.setPixmap(status_icon(icon_kind).pixmap(20))
        self.label = plain_label(text, wrap=True)
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(12, 5, 6, 5)
        self.row.addWidget(picture)
        self.row.addSpacing(6)
        self.row.addWidget(self.label, 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(self._colour, 0.2))
            painter.fillRect(0, 0, 4, self.height(), self._colour)


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: dict[str, Notice] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)

    def post(self, key: str, icon_kind: StatusIcon, text: str, answers: Answers) -> None:
        """It takes the place of an earlier notice with the same `key`."""
        self.withdraw(key)
        self.shown[key] = notice = Notice(icon_kind, text)
        for title, action in answers.items():
            button = QPushButton(title)
            button.clicked.connect(partial(self._answer, key, action))
            notice.row.addWidget(button)
        self._column.addWidget(notice)

    def withdraw(self, key: str) -> None:
        if (notice := self.shown.pop(key, None)) is not None:
            notice.hide()
            notice.deleteLater()

    def _answer(self, key: str, action: Callable[[], object] | None, _checked: bool = False) -> None:
        self.withdraw(key)
        if action is not None:
            action()
