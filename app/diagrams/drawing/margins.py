"""Paints what stays put around a chart: the clock times above it, and the rows' names beside it."""

from collections.abc import Iterator
from itertools import groupby

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from app.diagrams.amounts import Plot
from app.diagrams.drawing.symbols import draw_bar
from app.diagrams.drawing.theme import CENTRE, RIGHT, DiagramTheme
from app.diagrams.drawing.viewport import Viewport
from app.diagrams.shapes import Chart, Lane, Symbol
from app.diagrams.time_axis import TimeAxis
from app.wording.quantities import count_text, day_text, short_day_text
from solver.clock import weekday_text
from solver.text import tr


def axis_height(theme: DiagramTheme) -> float:
    return 2.5 * theme.line


def ticks_of(viewport: Viewport, axis: TimeAxis) -> Iterator[tuple[float, str]]:
    return axis.ticks(viewport.start, viewport.end, 1.4 * viewport.theme.bold.width("00:00") / viewport.scale)


def paint_axis(painter: QPainter, viewport: Viewport, axis: TimeAxis, cursor: float | None = None) -> None:
    """Just above the viewport."""
    theme, left, right, foot = viewport.theme, viewport.box.left(), viewport.box.right(), viewport.box.top()
    top = foot - axis_height(theme) + 2 * theme.hair
    roomy = 24 * 60 * viewport.scale > 1.3 * theme.bold.width("Mon 0000-00-00")
    for day, start, end in axis.days:
        box = QRectF(max(left, viewport.x(start)), top, 0, theme.line)
        box.setRight(min(right, viewport.x(end)))
        if viewport.start < start < viewport.end:
            painter.setPen(theme.pen(theme.rule))
            painter.drawLine(QLineF(box.topLeft(), box.bottomLeft()))
        box.adjust(4 * theme.hair, 0, -2 * theme.hair, 0)
        names = [day_text(day)] if roomy else []
        names += [short_day_text(day), weekday_text(day)]
        if name := next((name for name in names if theme.bold.width(name) <= box.width()), None):
            theme.bold.write(painter, box, name, theme.text)

    def time_box(minute: float) -> QRectF:
        width = theme.bold.width("00:00")
        return QRectF(
            min(max(viewport.x(minute) - width / 2, left), right - width), top + theme.line, width, theme.line
        )

    taken = [] if cursor is None else [time_box(cursor)]
    if cursor is not None:
        theme.bold.write(painter, taken[0], f"{axis.moment(cursor):%H:%M}", theme.accent, CENTRE)
    # Those at the edges are pushed inwards, so they give way to the rest.
    for minute, text in sorted(
        ticks_of(viewport, axis), key=lambda t: abs(2 * t[0] - viewport.start - viewport.end)
    ):
        painter.setPen(theme.pen(theme.rule))
        painter.drawLine(QLineF(viewport.x(minute), foot - 4 * theme.hair, viewport.x(minute), foot))
        box = time_box(minute)
        if not any(map(box.adjusted(-3 * theme.hair, 0, 3 * theme.hair, 0).intersects, taken)):
            taken.append(box)
            theme.plain.write(painter, box, text, theme.text, CENTRE)


def paint_bands(painter: QPainter, viewport: Viewport, left: float, right: float) -> None:
    """Every other group is shaded, and ruled off from the next."""
    theme = viewport.theme
    for count, (_, box) in enumerate(_groups(viewport)):
        if count % 2:
            painter.fillRect(QRectF(left, box.top(), right - left, box.height()), theme.shade)
    painter.setPen(theme.pen(theme.rule))
    for y in (viewport.box.top(), *(box.bottom() for _, box in _groups(viewport))):
        painter.drawLine(QLineF(left, y, right, y))


def _groups(viewport: Viewport) -> Iterator[tuple[str, QRectF]]:
    for name, rows in groupby(enumerate(viewport.chart.rows), key=lambda pair: pair[1].group):
        numbers = [number for number, _ in rows]
        yield name, viewport.row_box(numbers[0]).united(viewport.row_box(numbers[-1]))


class RowHeaders:
    """Three columns left of the viewport: each row's group, its name, and its note or scale."""

    def __init__(self, chart: Chart, theme: DiagramTheme) -> None:
        self._theme = theme
        self._gap = gap = 0.45 * theme.line
        plots = [row for row in chart.rows if isinstance(row, Plot)]
        # Beside plots, which are tall, a group's name has room to wrap.
        groups = [part for row in chart.rows for part in (row.group.split() if plots else [row.group])]
        names = [row.name for row in chart.rows] + [_summary(plot) for plot in plots]
        notes = [row.note if isinstance(row, Lane) else count_text(row.ceiling) for row in chart.rows]
        widths = [
            max([theme.plain.width(heading), *map(font.width, texts)])
            for heading, font, texts in zip(
                chart.headings, (theme.bold, theme.plain, theme.plain), (groups, names, notes), strict=True
            )
        ]
        widths[1] = max([widths[1], *(len(plot.layers) * self._value_width(plot) for plot in plots)])
        self._widths = [min(width, 11 * theme.line) for width in widths]
        self.width = sum(self._widths) + 4 * gap

    def paint(self, painter: QPainter, viewport: Viewport, cursor: float | None = None) -> None:
        theme, box = self._theme, viewport.box
        left = box.left() - self.width
        heading = QRectF(0, box.top() - 1.37 * theme.line, 0, theme.line)
        for column, text in enumerate(viewport.chart.headings):
            cell = self._cell(viewport, column, heading)
            theme.plain.write(
                painter, cell, text, theme.quiet, RIGHT if column == 2 else Qt.AlignmentFlag.AlignLeft
            )
        painter.save()
        painter.setClipRect(QRectF(left, box.top(), self.width, box.height()), Qt.ClipOperation.IntersectClip)
        paint_bands(painter, viewport, left, box.left())
        painter.setPen(theme.pen(theme.rule, 2))
        painter.drawLine(
            QLineF(box.left(), box.top(), box.left(), box.top() + viewport.edges[-1] - viewport.scroll)
        )
        for name, group in _groups(viewport):
            self._paint_group(painter, name, self._cell(viewport, 0, group.intersected(box)))
        for row, row_box in viewport.rows():
            name_cell, note_cell = self._cell(viewport, 1, row_box), self._cell(viewport, 2, row_box)
            if isinstance(row, Plot) and (row.layers or row.note):
                self._paint_plot(painter, row, name_cell, cursor)
                self._paint_scale(painter, row, self._cell(viewport, 2, viewport.plot_box(row_box)))
            else:
                theme.plain.write(painter, name_cell, row.name, theme.text)
                theme.plain.write(
                    painter, note_cell, row.note if isinstance(row, Lane) else "0", theme.quiet, RIGHT
                )
        painter.restore()

    def _cell(self, viewport: Viewport, column: int, row: QRectF) -> QRectF:
        left = viewport.box.left() - self.width + sum(self._widths[:column]) + (column + 1) * self._gap
        return QRectF(left, row.top(), self._widths[column], row.height())

    def _paint_group(self, painter: QPainter, name: str, cell: QRectF) -> None:
        """In the middle of what is in sight of it, so that it never scrolls away from its rows."""
        theme = self._theme
        lines, room = theme.bold.wrap(name, cell.width()), int(cell.height() / theme.line)
        if len(lines) > room:
            lines = [*lines[: room - 1], " ".join(lines[room - 1 :])] if room else []
        top = cell.center().y() - len(lines) * theme.line / 2
        for number, line in enumerate(lines):
            theme.bold.write(
                painter,
                QRectF(cell.left(), top + number * theme.line, cell.width(), theme.line),
                line,
                theme.text,
            )

    def _paint_plot(self, painter: QPainter, plot: Plot, cell: QRectF, cursor: float | None) -> None:
        theme = self._theme
        line = QRectF(cell.left(), cell.center().y() - theme.line, cell.width(), theme.line)
        theme.plain.write(painter, line, plot.name, theme.text)
        line.translate(0, theme.line)
        if cursor is None:
            theme.plain.write(painter, line, _summary(plot), theme.quiet)
            return
        side = 0.6 * theme.line
        for load, value in plot.values_at(cursor).items():
            draw_bar(
                painter, theme, Symbol.of(load), QRectF(line.left(), line.center().y() - side / 2, side, side)
            )
            theme.bold.write(painter, line.adjusted(1.4 * side, 0, 0, 0), _value(plot, value), theme.text)
            line.setLeft(line.left() + self._value_width(plot))

    def _paint_scale(self, painter: QPainter, plot: Plot, cell: QRectF) -> None:
        theme = self._theme
        for top, value in ((cell.top() - 0.2 * theme.line, plot.ceiling), (cell.bottom() - theme.line, 0)):
            box = QRectF(cell.left(), top, cell.width(), theme.line)
            theme.plain.write(painter, box, count_text(value), theme.quiet, RIGHT)

    def _value_width(self, plot: Plot) -> float:
        return 1.1 * self._theme.line + self._theme.bold.width("0000" if plot.peak >= 100 else "00.0")


def _value(plot: Plot, value: float) -> str:
    return count_text(round(value) if plot.peak >= 100 else value)


def _summary(plot: Plot) -> str:
    return plot.note or tr("peak {amount}").format(amount=_value(plot, plot.peak))
