"""The panel under the toolbar that says how things stand, and how the search is going."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from app.gui.panels.convergence import ConvergencePlot, cost_text
from app.gui.panels.status_text import advice, headline
from app.gui.solving.search import Search
from app.gui.state.app_state import AppState
from app.gui.style import plain_label, plain_tip, status_icon
from app.wording.quantities import gap_text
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
        self.cost = self._add(
            grid, tr("Cost ━"), tr("The best plan's points for waiting, moves and lateness. Lower is better.")
        )
        self.bound = self._add(grid, tr("Lowest possible ╍"), tr("The bound: no plan can cost less."))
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
    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._app_state, self._solve_controller = app_state, app_state.solve_controller
        self._icon = QLabel()
        self.headline = plain_label(wrap=True)
        font = self.headline.font()
        font.setPointSizeF(font.pointSizeF() * 1.25)
        font.setBold(True)
        self.headline.setFont(font)
        self.advice = plain_label(wrap=True)
        self.figures = SearchStatistics()
        self.plot = ConvergencePlot()
        line = self.fontMetrics().height()
        self.plot.setFixedSize(line * 17, round(line * 4.8))
        # As high with the plot as without, so that the table does not jump when Plan is pressed.
        self.setMinimumHeight(self.plot.height() + 8)

        words = QVBoxLayout()
        words.setSpacing(2)
        words.addStretch()
        words.addWidget(self.headline)
        words.addWidget(self.advice)
        words.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 4, 12, 4)
        layout.setSpacing(14)
        layout.addWidget(self._icon)
        layout.addLayout(words, 1)
        layout.addWidget(self.figures)
        layout.addWidget(self.plot)

        # The solver can be silent for many seconds; the clock must not be.
        self._ticker = QTimer(self, interval=250)
        self._ticker.timeout.connect(self._show_search)
        for signal in (app_state.steering.changed, app_state.solve_controller.changed):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        icon_kind, text = headline(self._app_state)
        self._icon.setPixmap(status_icon(icon_kind).pixmap(32))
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
        self.figures.setVisible(search is not None)
        self.plot.setVisible(search is not None)
        if search is not None:
            self.figures.show_search(search)
            self.plot.show_samples(search.samples, search.seconds)
