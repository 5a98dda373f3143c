"""A list of sentences, each shown in full."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem

from app.gui.lists.rows import Index


class WrappedList(QListWidget):
    def __init__(self, name: str, spacing: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setWordWrap(True)
        self.setItemDelegate(_UnclippedDelegate(self))
        self.setSpacing(spacing)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)


class _UnclippedDelegate(QStyledItemDelegate):
    """Qt measures a row's text without the list's spacing, and then cuts off the line that this adds."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        own = QStyleOptionViewItem(option)
        own.rect = QRect(0, 0, self._view.viewport().width() - 2 * self._view.spacing(), 1)
        return QSize(own.rect.width(), super().sizeHint(own, index).height())
