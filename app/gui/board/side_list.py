"""A titled list of short entries, for the side of the board."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QListWidgetItem, QToolButton, QVBoxLayout, QWidget

from app.gui.lists.wrapped_list import WrappedList
from app.gui.style import StatusIcon, plain_label, quiet_colour, status_icon


class Entry(NamedTuple):
    text: str
    icon_kind: StatusIcon | None = None
    subject: object = None


class SideList(QWidget):
    def __init__(self, title: str, when_empty: str = "") -> None:
        super().__init__()
        self.entries: Sequence[Entry] | None = None
        self._when_empty = when_empty
        heading = plain_label(title)
        font = heading.font()
        font.setBold(True)
        heading.setFont(font)
        self.list = WrappedList(title, spacing=2)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.list.setMinimumHeight(self.fontMetrics().height() * 3)
        self._bar = QHBoxLayout()
        self._bar.addWidget(heading, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(self._bar)
        layout.addWidget(self.list, 1)

    @property
    def subject(self) -> object:
        row = self.list.currentRow()
        return self.entries[row].subject if self.entries and row >= 0 else None

    def add_command(self, action: QAction) -> None:
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(action)
        self._bar.addWidget(button)
        self.list.addAction(action)

    def show_entries(self, entries: Sequence[Entry]) -> None:
        if entries == self.entries:
            return
        self.list.clear()
        self.entries = entries
        for entry in entries:
            item = QListWidgetItem(entry.text, self.list)
            if entry.icon_kind:
                item.setIcon(status_icon(entry.icon_kind))
        if not entries:
            item = QListWidgetItem(self._when_empty, self.list)
            item.setFlags(Qt.ItemFlag.NoItemFlags)
            item.setForeground(quiet_colour())
