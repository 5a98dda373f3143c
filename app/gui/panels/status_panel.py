"""The panel under the toolbar that says how things stand, and how the search is going."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QGridLayout, QHBoxLayout, QLabel, QToolButton, QWidget

from app.gui.panels.convergence import ConvergencePlot, cost_text
from app.gui.panels.status_text import advice, headline
from app.gui.solving.search import Search
from app.gui.state.app_state import AppState
from app.gui.style import plain_label, plain_tip, status_icon
from app.wording.quantities import gap_text
from app.wording.verdict import quality_text
from solver.plan import gap_between
from solver.text import tr


class SearchStatistics(QWidget):
    """Time, cost, bound and gap."""

    def __init__(self) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        self.seconds = self._add(grid, tr("Elapsed"), tr("How long the search has run, and its limit."))
        tip = tr(
            "Points, not money: for waiting, moves and lateness in the best plan so far. Fewer is better."
        )
        self.cost = self._add(grid, tr("Penalty points ━"), tip)
        self.bound = self._add(grid, tr("No plan gets below ╍"), tr("Manovra has proven this."))
        self.gap = self._add(grid, tr("Gap"), tr("The most that a better plan could save."))
        grid.setColumnMinimumWidth(1, self.fontMetrics().horizontalAdvance("000 s of 000 s"))

    def show_search(self, search: Search) -> None:
        latest = search.latest
        gap = gap_between(latest.cost, latest.bound)
        text = tr("{seconds:.1f} s") if search.end_reason else tr("{seconds:.0f} s of {limit:g} s")
        self.seconds.setText(text.format(seconds=search.seconds, limit=search.options.time_limit))
        self.cost.setText(cost_text(latest.cost))
        self.bound.setText(cost_text(latest.bound))
        self.gap.setText("–" if gap is None else gap_text(gap))

    @staticmethod
    def _add(grid: QGridLayout, title: str, tip: str) -> QLabel:
        name, value = plain_label(title), plain_label()
        value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        row = grid.count() // 2
        for column, label in enumerate((name, value)):
            label.setToolTip(plain_tip(tip))
            grid.addWidget(label, row, column)
        return value


class StatusPanel(QWidget):
    """The figures and the plot show while a search runs. Then they fold into a button."""

    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._app_state, self._solve_controller = app_state, app_state.solve_controller
        self._icon = QLabel()
        self.headline = plain_label(wrap=True)
        font = self.headline.font()
        font.setPointSizeF(font.pointSizeF() * 1.15)
        font.setBold(True)
        self.headline.setFont(font)
        self.headline.setMinimumWidth(1)  # Or on one line it would widen the window.
        self.advice = plain_label(wrap=True)
        self.figures = SearchStatistics()
        self.plot = ConvergencePlot()
        line = self.fontMetrics().height()
        self.plot.setFixedSize(line * 17, round(line * 4.8))
        self.unfold = QToolButton(autoRaise=True)
        self.unfold.setCheckable(True)
        self.unfold.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.unfold.setToolTip(plain_tip(tr("Progress of the search")))
        self.unfold.toggled.connect(self._show_search)

        self._words = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._words.addWidget(self.headline)
        self._words.addWidget(self.advice)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 4, 0, 5)
        layout.setSpacing(10)
        layout.addWidget(self._icon)
        layout.addLayout(self._words, 1)
        layout.setAlignment(self._words, Qt.AlignmentFlag.AlignVCenter)
        for widget in (self.figures, self.plot, self.unfold):
            layout.addWidget(widget)

        # The solver can be silent for many seconds; the clock must not be.
        self._ticker = QTimer(self, interval=250)
        self._ticker.timeout.connect(self._show_search)
        for signal in (app_state.steering.changed, app_state.solve_controller.changed):
            signal.connect(self._refresh)
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange_words()

    def _refresh(self) -> None:
        icon_kind, text = headline(self._app_state)
        self._icon.setPixmap(status_icon(icon_kind).pixmap(24))
        self.headline.setText(text)
        self.advice.setText(advice(self._app_state))
        if not self._solve_controller.running:
            self._ticker.stop()
        elif not self._ticker.isActive():
            self._ticker.start()
        self._show_search()

    def _show_search(self) -> None:
        search = self._solve_controller.search
        if search is not None and search.request is not None:
            search = None  # A replan has no bound, and its cost is not all that it weighs.
        running, current = self._solve_controller.running, self._app_state.document.current
        unfolded = search is not None and (running or self.unfold.isChecked())
        self.figures.setVisible(unfolded)
        self.plot.setVisible(unfolded)
        if search is not None and unfolded:
            self.figures.show_search(search)
            self.plot.show_samples(search.samples, search.seconds)
        has_gap = (
            current is not None and not running and (current.plan.gap, current.plan.rest_gap) != (None, None)
        )
        self.unfold.setVisible(has_gap)
        self.unfold.setCheckable(search is not None)
        self.unfold.setText(quality_text(current.plan).removesuffix(".") if current else "")
        arrows = Qt.ArrowType
        self.unfold.setArrowType(
            arrows.UpArrow if unfolded else arrows.DownArrow if search else arrows.NoArrow
        )
        self._arrange_words()

    def _arrange_words(self) -> None:
        """On one line, if they fit."""
        labels = self.headline, self.advice
        wanted = sum(label.fontMetrics().horizontalAdvance(label.text()) + 30 for label in labels)
        beside = self._icon.sizeHint().width() + self.unfold.sizeHint().width() * self.unfold.isVisibleTo(
            self
        )
        fits = self.plot.isHidden() and wanted + beside <= self.width()
        self.headline.setWordWrap(not fits)
        self._words.setDirection(
            QBoxLayout.Direction.LeftToRight if fits else QBoxLayout.Direction.TopToBottom
        )
        self._words.setSpacing(12 if fits else 2)
        self._words.setStretch(1, fits)
        self.advice.setVisible(fits or bool(self.advice.text()))
