"""A study's figures, side by side."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from app.gui.views.page import theme_of
from app.studies.figures import paint_figure
from app.studies.findings.shapes import Bars, Curves


class FigureView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figures: Sequence[Curves | Bars] = ()

    def show_figures(self, figures: Sequence[Curves | Bars]) -> None:
        self.figures = figures
        self.setAccessibleName(". ".join(figure.title for figure in figures))
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(20, 11) * self.fontMetrics().height()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = theme_of(self)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.paper)
            width = self.width() / max(1, len(self.figures))
            for number, figure in enumerate(self.figures):
                box = QRectF(number * width, 0, width, self.height())
                margin = 0.5 * theme.line
                paint_figure(
                    painter, figure, theme, box.adjusted(1.5 * margin, margin, -1.5 * margin, -margin)
                )
