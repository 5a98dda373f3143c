"""The pages, one under another. Qt's own preview would wait for a printer, and paint every page first."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from app.reports.paper.paginator import Paginator
from solver.text import tr

_GAP = 14


class PagePreview(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.pages: Paginator | None = None
        self.setAccessibleName(tr("Print preview"))
        # The pages are as wide as the view, so a bar that came and went would change their length.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)

    def show_pages(self, pages: Paginator | None) -> None:
        self.pages = pages
        self._measure()
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._measure()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor("#6b6f76"))
            if self.pages is None:
                return
            for index in range(len(self.pages)):
                sheet = self._sheet(self.pages, index).translated(0, -self.verticalScrollBar().value())
                if sheet.intersects(QRectF(event.rect())):
                    painter.fillRect(sheet, QColor("white"))
                    self.pages.paint(painter, index, sheet)

    def _sheet(self, pages: Paginator, index: int) -> QRectF:
        width = max(1, self.viewport().width() - 2 * _GAP)
        height = width * pages.style.size.height() / pages.style.size.width()
        return QRectF(_GAP, _GAP + index * (height + _GAP), width, height)

    def _measure(self) -> None:
        length = self._sheet(self.pages, len(self.pages)).top() if self.pages else 0
        self.verticalScrollBar().setRange(0, max(0, round(length) - self.viewport().height()))
        self.verticalScrollBar().setPageStep(self.viewport().height())
