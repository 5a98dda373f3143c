"""Draws a study's figures, on the screen and on paper alike."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from app.diagrams.drawing.theme import CENTRE, RIGHT, DiagramTheme
from app.studies.findings.shapes import Bars, Curves
from solver.studies.sample_statistics import SampleStatistics
from solver.text import tr

# On light paper, then on dark. Each curve has a marker of its own too, for greyscale.
_COLOURS = (
    ("#0b62a4", "#6cb4ee"),
    ("#c26a00", "#f5b04a"),
    ("#00785a", "#5fd3b3"),
    ("#9a3a8c", "#e39ad6"),
    ("#555555", "#c4c4c4"),
)
_MARKERS = (
    (),
    ((-1, -1), (1, -1), (1, 1), (-1, 1)),
    ((0, -1.3), (1.25, 1), (-1.25, 1)),
    ((0, -1.35), (1.35, 0), (0, 1.35), (-1.35, 0)),
)
_BAR_PITCH = 1.7


def natural_height(figure: Curves | Bars, theme: DiagramTheme) -> float:
    return theme.line * (22 if isinstance(figure, Curves) else 2 + _BAR_PITCH * len(figure.bars))


def paint_figure(painter: QPainter, figure: Curves | Bars, theme: DiagramTheme, box: QRectF) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    theme.bold.write(
        painter, QRectF(box.left(), box.top(), box.width(), theme.line), figure.title, theme.text
    )
    body = box.adjusted(0, 1.5 * theme.line, 0, 0)
    if isinstance(figure, Curves):
        _Plot(painter, figure, theme, body).paint()
    else:
        _paint_bars(painter, figure, theme, body)
        _paint_legend(painter, figure, theme, box)
    painter.restore()


def _colour(theme: DiagramTheme, number: int) -> QColor:
    return QColor(_COLOURS[number % len(_COLOURS)][theme.paper.lightness() < 128])


def _paint_bars(painter: QPainter, figure: Bars, theme: DiagramTheme, box: QRectF) -> None:
    if not (bars := figure.bars):
        return
    gap = 0.6 * theme.line
    names = min(max(theme.plain.width(bar.label) for bar in bars), 0.55 * box.width())
    room = box.width() - names - max(theme.plain.width(bar.text) for bar in bars) - 2 * gap
    longest = max(figure.full, *(bar.length + bar.rest for bar in bars)) or 1
    pitch = max(theme.line, min(_BAR_PITCH * theme.line, box.height() / len(bars)))
    left = box.left() + names + gap
    for number, bar in enumerate(bars[: int(box.height() / pitch + 0.01)]):
        top = box.top() + number * pitch
        theme.plain.write(painter, QRectF(box.left(), top, names, pitch), bar.label, theme.text)
        length = room * max(0.0, bar.length) / longest
        if figure.full:
            painter.fillRect(QRectF(left, top + 0.2 * pitch, room, 0.6 * pitch), theme.grid)
        colour = theme.quiet if figure.full else _colour(theme, 0)
        painter.fillRect(QRectF(left, top + 0.2 * pitch, max(length, theme.hair), 0.6 * pitch), colour)
        if bar.rest:
            rest = room * bar.rest / longest
            _paint_hatched(painter, theme, QRectF(left + length, top + 0.2 * pitch, rest, 0.6 * pitch))
            length += rest
        after = left + (room if figure.full else length) + gap
        theme.plain.write(painter, QRectF(after, top, box.right() - after + 1, pitch), bar.text, theme.text)


def _paint_hatched(painter: QPainter, theme: DiagramTheme, box: QRectF) -> None:
    """Line by line, since a brush's pattern is as fine as the printer's dots."""
    painter.save()
    painter.setPen(theme.pen(_colour(theme, 0)))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(box)
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    pitch, slant = 0.45 * theme.line, box.height()
    lefts = (box.left() - slant + n * pitch for n in range(int((box.width() + slant) / pitch) + 1))
    painter.drawLines([QLineF(x, box.bottom(), x + slant, box.top()) for x in lefts])
    painter.restore()


def _paint_legend(painter: QPainter, figure: Bars, theme: DiagramTheme, box: QRectF) -> None:
    """At the right of the title."""
    right, line = box.right(), theme.line
    for number, name in reversed(list(enumerate(figure.legend))):
        right -= theme.plain.width(name)
        theme.plain.write(
            painter, QRectF(right, box.top(), theme.plain.width(name) + 1, line), name, theme.text
        )
        key = QRectF(right - 1.6 * line, box.top() + 0.15 * line, 1.2 * line, 0.7 * line)
        if number:
            _paint_hatched(painter, theme, key)
        else:
            painter.fillRect(key, _colour(theme, 0))
        right = key.left() - line


class _Plot:
    def __init__(self, painter: QPainter, figure: Curves, theme: DiagramTheme, box: QRectF) -> None:
        self._painter, self._figure, self._theme, self._box = painter, figure, theme, box
        counts = [trains for curve in figure.curves.values() for trains in curve] or [1]
        self._counts = range(min(counts), max(counts) + 1)
        self._keys = list(self._lay_out_keys())
        above = self._keys[-1].bottom() - box.top() + 0.8 * theme.line
        self._area = box.adjusted(theme.plain.width("100%") + 0.5 * theme.line, above, 0, -2.6 * theme.line)
        self._pitch = self._area.width() / len(self._counts)

    def paint(self) -> None:
        painter, theme = self._painter, self._theme
        self._paint_axes()
        for number, (key, name) in enumerate(zip(self._keys, self._names(), strict=True)):
            sample = QLineF(key.left(), key.center().y(), key.left() + 1.6 * theme.line, key.center().y())
            if number < len(self._figure.curves):
                painter.setPen(theme.pen(_colour(theme, number), 2))
                painter.drawLine(sample)
                self._paint_marker(sample.center(), number, whole=True)
            elif number == len(self._figure.curves):
                self._paint_whisker(sample.center().x(), key.top() + 3, key.bottom() - 3, theme.quiet)
            else:
                painter.setPen(theme.pen(theme.text, 1, (5, 4)))
                painter.drawLine(sample)
            theme.plain.write(painter, key.adjusted(2 * theme.line, 0, 1, 0), name, theme.text)
        for number, curve in enumerate(self._figure.curves.values()):
            self._paint_curve(number, curve)

    def _names(self) -> list[str]:
        aim = tr("{cases} cases of 10").format(cases=self._figure.cases_in_ten)
        return [*self._figure.curves, tr("95% interval"), aim]

    def _lay_out_keys(self) -> Iterator[QRectF]:
        box, line = self._box, self._theme.line
        x, y = box.left(), box.top()
        for name in self._names():
            width = min(2 * line + self._theme.plain.width(name), box.width())
            if x + width > box.right() + 1:
                x, y = box.left(), y + 1.2 * line
            yield QRectF(x, y, width, 1.2 * line)
            x += width + line

    def _x(self, trains: int) -> float:
        return self._area.left() + (trains - self._counts.start + 0.5) * self._pitch

    def _y(self, share: float) -> float:
        return self._area.bottom() - share * self._area.height()

    def _paint_axes(self) -> None:
        painter, theme, area = self._painter, self._theme, self._area
        for percent in range(0, 101, 25 if area.height() > 6 * theme.line else 50):
            y = self._y(percent / 100)
            painter.setPen(theme.pen(theme.grid if percent else theme.rule))
            painter.drawLine(QLineF(area.left(), y, area.right(), y))
            label = QRectF(
                self._box.left() - 1, y - theme.line / 2, theme.plain.width("100%") + 1, theme.line
            )
            theme.plain.write(painter, label, f"{percent}%", theme.quiet, RIGHT)
        aim = self._y(self._figure.cases_in_ten / 10)
        painter.setPen(theme.pen(theme.text, 1, (5, 4)))
        painter.drawLine(QLineF(area.left(), aim, area.right(), aim))
        width = theme.plain.width(f"{self._counts[-1]}0")
        stride = next((n for n in (1, 2, 5, 10, 20, 50) if n * self._pitch >= width), 100)
        below = area.bottom() + 0.4 * theme.line
        for trains in self._counts:
            if trains % stride == 0:
                label = QRectF(self._x(trains) - width / 2, below, width, theme.line)
                theme.plain.write(painter, label, str(trains), theme.text, CENTRE)
        title = QRectF(area.left(), below + 1.1 * theme.line, area.width(), theme.line)
        theme.plain.write(painter, title, tr("Trains"), theme.quiet, CENTRE)

    def _paint_curve(self, number: int, curve: Mapping[int, SampleStatistics]) -> None:
        """A little beside the others, so that equal shares do not hide one another."""
        painter, theme, count = self._painter, self._theme, len(self._figure.curves)
        offset = (number - (count - 1) / 2) * min(0.7 * theme.line, 0.6 * self._pitch / count)
        points = [
            (QPointF(self._x(trains) + offset, self._y(stats.share)), stats)
            for trains, stats in curve.items()
            if stats.share is not None
        ]
        faint = _colour(theme, number)
        faint.setAlphaF(0.55)
        for point, stats in points:
            low, high = stats.interval
            self._paint_whisker(point.x(), self._y(high), self._y(low), faint)
        painter.setPen(theme.pen(_colour(theme, number), 2))
        painter.drawPolyline(QPolygonF([point for point, _ in points]))
        for point, stats in points:
            self._paint_marker(point, number, whole=stats.complete)

    def _paint_whisker(self, x: float, top: float, bottom: float, colour: QColor) -> None:
        cap = 0.2 * self._theme.line
        self._painter.setPen(self._theme.pen(colour, 1.2))
        self._painter.drawLines(
            [QLineF(x, top, x, bottom), *(QLineF(x - cap, y, x + cap, y) for y in (top, bottom))]
        )

    def _paint_marker(self, centre: QPointF, number: int, *, whole: bool) -> None:
        """Hollow while samples are still to come."""
        painter, theme, size = self._painter, self._theme, 0.24 * self._theme.line
        painter.setPen(theme.pen(_colour(theme, number), 1.4))
        painter.setBrush(_colour(theme, number) if whole else theme.paper)
        if corners := _MARKERS[number % len(_MARKERS)]:
            painter.drawPolygon(QPolygonF([centre + QPointF(x, y) * size for x, y in corners]))
        else:
            painter.drawEllipse(centre, 1.1 * size, 1.1 * size)
        painter.setBrush(Qt.BrushStyle.NoBrush)
