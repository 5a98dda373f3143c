"""A small plot of the best plan's cost and the lowest possible cost closing in on each other."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.gui.solving.search import Sample
from app.gui.style import bound_colour, plain_tip, quiet_colour
from solver.text import tr


def cost_text(cost: float | None) -> str:
    # Thin spaces, since a comma or a point would be read as decimals in half of Europe.
    return "–" if cost is None else f"{cost:,.0f}".replace(",", "\u202f")


def cost_range(samples: Sequence[Sample]) -> tuple[float, float] | None:
    """The costs worth showing: near the latest, as an early plan at 100 times that would flatten the rest."""
    values = [value for s in samples for value in (s.cost, s.bound) if value is not None]
    if not values:
        return None
    latest = [value for value in (samples[-1].cost, samples[-1].bound) if value is not None]
    low, high = min(latest), max(latest)
    margin = max(high - low, 0.1 * high)
    low, high = max(min(values), low - margin), min(max(values), high + margin)
    if high - low <= 0.01 * high:
        low, high = max(0.0, high * 0.99 - 1), high * 1.01 + 1
    unit = 10.0 ** math.floor(math.log10(high - low) - 0.5)
    return math.floor(low / unit) * unit, math.ceil(high / unit) * unit


def _steps(points: Sequence[tuple[float, float | None]], now: float) -> tuple[list[float], list[float]]:
    """Each value holds until the next, and the last one until now."""
    known = [(seconds, value) for seconds, value in points if value is not None]
    ends = [seconds for seconds, _ in known[1:]] + [now]
    times = [time for (start, _), end in zip(known, ends, strict=False) for time in (start, end)]
    return times, [value for _, value in known for _ in range(2)]


class ConvergencePlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Progress of the search"))
        self.setToolTip(
            plain_tip(
                tr("Solid: the best plan's points. Dashed: no plan gets below this. They meet at the end.")
            )
        )
        # Not a PlotItem, which makes menus and widgets that no one owns.
        self._plot = pg.GraphicsLayoutWidget()
        self._plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.ci.setContentsMargins(1, 1, 1, 1)
        self._plot.ci.setSpacing(0)
        self._box = self._plot.addViewBox(0, 1, enableMouse=False, enableMenu=False)
        self._left, self._bottom = (pg.AxisItem(side, linkView=self._box) for side in ("left", "bottom"))
        self._plot.addItem(self._left, 0, 0)
        self._plot.addItem(self._bottom, 1, 1)
        self.cost, self.bound = pg.PlotCurveItem(antialias=True), pg.PlotCurveItem(antialias=True)
        for curve in (self.cost, self.bound):
            self._box.addItem(curve)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._plot)
        self._paint_for_theme()

    def show_samples(self, samples: Sequence[Sample], now: float) -> None:
        self.cost.setData(*_steps([(s.seconds, s.cost) for s in samples], now))
        self.bound.setData(*_steps([(s.seconds, s.bound) for s in samples], now))
        span = max(1, math.ceil(now))
        self._box.setXRange(0, span * 1.06, padding=0)
        ticks = [(second, tr("{seconds} s").format(seconds=second)) for second in (0, span)]
        self._bottom.setTicks([ticks])
        shown = cost_range(samples)
        self._left.setTicks([[(cost, cost_text(cost)) for cost in shown or ()]])
        if shown:
            self._box.setYRange(*shown, padding=0.18)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._paint_for_theme()
        super().changeEvent(event)

    def _paint_for_theme(self) -> None:
        self._plot.setBackground(self.palette().color(QPalette.ColorRole.Window))
        self.cost.setPen(pg.mkPen(self.palette().color(QPalette.ColorRole.WindowText), width=2))
        self.bound.setPen(pg.mkPen(bound_colour(), width=2, style=Qt.PenStyle.DashLine))
        for axis in (self._left, self._bottom):
            axis.setPen(quiet_colour())
            axis.setTextPen(quiet_colour())
