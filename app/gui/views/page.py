"""What the pages share: they work only while in sight, follow the theme, and say what to do when empty."""

from PySide6.QtCore import QEvent, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QStackedLayout, QVBoxLayout, QWidget

from app.diagrams.drawing.legend import Legend, legend_height, paint_legend
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.replay import Replay
from app.diagrams.shapes import Highlight
from app.gui.style import plain_label


def theme_of(widget: QWidget) -> DiagramTheme:
    colours, active = widget.palette(), QPalette.ColorGroup.Active
    return DiagramTheme(
        widget.font(), *(colours.color(active, r) for r in (QPalette.ColorRole.Base, QPalette.ColorRole.Text))
    )


class Page(QWidget):
    picked = Signal(object)
    """The `Subject` that the user clicked on."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.replay: Replay | None = None
        self.highlight = Highlight()
        self._stale = self._seeking = False
        self.setAccessibleName(title)
        self.advice = plain_label(wrap=True)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.legend = LegendBar()
        self.controls = QHBoxLayout()
        self.controls.setContentsMargins(6, 3, 6, 3)
        content = QWidget()
        self.column = QVBoxLayout(content)
        """Between the controls and the legend, a page puts its diagram."""
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        self.column.addLayout(self.controls)
        self.column.addWidget(self.legend)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.advice)
        self._stack.addWidget(content)

    def show_replay(self, replay: Replay | None, advice: str) -> None:
        self.replay, self.highlight = replay, Highlight()
        self.advice.setText(advice)
        self._stack.setCurrentIndex(0 if replay is None else 1)
        self.redraw()

    def show_highlight(self, highlight: Highlight, seek: bool) -> None:
        self.highlight, self._seeking = highlight, seek
        self._catch_up()

    def redraw(self) -> None:
        self._stale = True
        self._catch_up()

    def draw(self, replay: Replay, theme: DiagramTheme) -> Legend:
        raise NotImplementedError

    def mark(self, highlight: Highlight, seek: bool) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self.redraw()

    def _catch_up(self) -> None:
        if self.replay is None or not self.isVisible():
            return
        if self._stale:
            self._stale = False
            theme = theme_of(self)
            self.legend.explain(self.draw(self.replay, theme), theme)
        self.mark(self.highlight, self._seeking)
        self._seeking = False


class LegendBar(QWidget):
    _MARGIN = 6

    def __init__(self) -> None:
        super().__init__()
        self.entries: Legend = {}
        self._theme = theme_of(self)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def explain(self, entries: Legend, theme: DiagramTheme) -> None:
        self.entries, self._theme = entries, theme
        self.setAccessibleDescription(", ".join(entries.values()))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        height = legend_height(self.entries, self._theme, self.width() - 2 * self._MARGIN)
        return QSize(0, round(height) + self._MARGIN if height else 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.updateGeometry()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._theme.paper)
            corner = QPointF(self._MARGIN, self._MARGIN / 2)
            paint_legend(painter, self.entries, self._theme, corner, self.width() - 2 * self._MARGIN)
