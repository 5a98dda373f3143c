"""Paints what stays put around a chart: the clock times above it, and the rows' names beside it."""

from collections.abc import Iterator
from itertools import groupby

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from app.diagrams.amounts import Plot
from app.diagrams.drawing.style import CENTRE, RIGHT, Ink
from app.diagrams.drawing.symbols import draw_bar
from app.diagrams.drawing.viewport import Frame
from app.diagrams.shapes import Chart, Lane, Symbol
from app.diagrams.time_axis import TimeAxis
from app.wording.quantities import count_text, day_text, short_day_text, weekday_text
from solver.text import tr


def axis_height(ink: Ink) -> float:
    return 2.5 * ink.line


def ticks_of(frame: Frame, axis: TimeAxis) -> Iterator[tuple[float, str]]:
    return axis.ticks(frame.start, frame.end, 1.4 * frame.ink.bold.width("00:00") / frame.scale)


def paint_axis(painter: QPainter, frame: Frame, axis: TimeAxis, cursor: float | None = None) -> None:
    """Just above the frame."""
    ink, left, right, foot = frame.ink, frame.box.left(), frame.box.right(), frame.box.top()
    top = foot - axis_height(ink) + 2 * ink.hair
    roomy = 24 * 60 * frame.scale > 1.3 * ink.bold.width("Mon 0000-00-00")
    for day, start, end in axis.days:
        box = QRectF(max(left, frame.x(start)), top, 0, ink.line)
        box.setRight(min(right, frame.x(end)))
        if frame.start < start < frame.end:
            painter.setPen(ink.pen(ink.rule))
            painter.drawLine(QLineF(box.topLeft(), box.bottomLeft()))
        box.adjust(4 * ink.hair, 0, -2 * ink.hair, 0)
        names = [day_text(day)] if roomy else []
        names += [short_day_text(day), weekday_text(day)]
        if name := next((name for name in names if ink.bold.width(name) <= box.width()), None):
            ink.bold.write(painter, box, name, ink.text)

    def time_box(minute: float) -> QRectF:
        width = ink.bold.width("00:00")
        return QRectF(
            min(max(frame.x(minute) - width / 2, left), right - width), top + ink.line, width, ink.line
        )

    taken = [] if cursor is None else [time_box(cursor)]
    if cursor is not None:
        ink.bold.write(painter, taken[0], f"{axis.moment(cursor):%H:%M}", ink.accent, CENTRE)
    # Those at the edges are pushed inwards, so they give way to the rest.
    for minute, text in sorted(ticks_of(frame, axis), key=lambda t: abs(2 * t[0] - frame.start - frame.end)):
        painter.setPen(ink.pen(ink.rule))
        painter.drawLine(QLineF(frame.x(minute), foot - 4 * ink.hair, frame.x(minute), foot))
        box = time_box(minute)
        if not any(map(box.adjusted(-3 * ink.hair, 0, 3 * ink.hair, 0).intersects, taken)):
            taken.append(box)
            ink.plain.write(painter, box, text, ink.text, CENTRE)


def paint_bands(painter: QPainter, frame: Frame, left: float, right: float) -> None:
    """Every other group is shaded, and ruled off from the next."""
    ink = frame.ink
    for count, (_, box) in enumerate(_groups(frame)):
        if count % 2:
            painter.fillRect(QRectF(left, box.top(), right - left, box.height()), ink.shade)
    painter.setPen(ink.pen(ink.rule))
    for y in (frame.box.top(), *(box.bottom() for _, box in _groups(frame))):
        painter.drawLine(QLineF(left, y, right, y))


def _groups(frame: Frame) -> Iterator[tuple[str, QRectF]]:
    for name, rows in groupby(enumerate(frame.chart.rows), key=lambda pair: pair[1].group):
        numbers = [number for number, _ in rows]
        yield name, frame.row_box(numbers[0]).united(frame.row_box(numbers[-1]))


class Names:
    """Three columns left of the frame: each row's group, its name, and its note or scale."""

    def __init__(self, chart: Chart, ink: Ink) -> None:
        self._ink = ink
        self._gap = gap = 0.45 * ink.line
        plots = [row for row in chart.rows if isinstance(row, Plot)]
        # Beside plots, which are tall, a group's name has room to wrap.
        groups = [part for row in chart.rows for part in (row.group.split() if plots else [row.group])]
        names = [row.name for row in chart.rows] + [_summary(plot) for plot in plots]
        notes = [row.note if isinstance(row, Lane) else count_text(row.ceiling) for row in chart.rows]
        widths = [
            max([ink.plain.width(heading), *map(face.width, texts)])
            for heading, face, texts in zip(
                chart.headings, (ink.bold, ink.plain, ink.plain), (groups, names, notes), strict=True
            )
        ]
        widths[1] = max([widths[1], *(len(plot.layers) * self._value_width(plot) for plot in plots)])
        self._widths = [min(width, 11 * ink.line) for width in widths]
        self.width = sum(self._widths) + 4 * gap

    def paint(self, painter: QPainter, frame: Frame, cursor: float | None = None) -> None:
        ink, box = self._ink, frame.box
        left = box.left() - self.width
        heading = QRectF(0, box.top() - 1.37 * ink.line, 0, ink.line)
        for column, text in enumerate(frame.chart.headings):
            cell = self._cell(frame, column, heading)
            ink.plain.write(
                painter, cell, text, ink.quiet, RIGHT if column == 2 else Qt.AlignmentFlag.AlignLeft
            )
        painter.save()
        painter.setClipRect(QRectF(left, box.top(), self.width, box.height()), Qt.ClipOperation.IntersectClip)
        paint_bands(painter, frame, left, box.left())
        painter.setPen(ink.pen(ink.rule, 2))
        painter.drawLine(
            QLineF(box.left(), box.top(), box.left(), box.top() + frame.edges[-1] - frame.scroll)
        )
        for name, group in _groups(frame):
            self._paint_group(painter, name, self._cell(frame, 0, group.intersected(box)))
        for row, row_box in frame.rows():
            name_cell, note_cell = self._cell(frame, 1, row_box), self._cell(frame, 2, row_box)
            if isinstance(row, Plot) and (row.layers or row.note):
                self._paint_plot(painter, row, name_cell, cursor)
                self._paint_scale(painter, row, self._cell(frame, 2, frame.plot_box(row_box)))
            else:
                ink.plain.write(painter, name_cell, row.name, ink.text)
                ink.plain.write(
                    painter, note_cell, row.note if isinstance(row, Lane) else "0", ink.quiet, RIGHT
                )
        painter.restore()

    def _cell(self, frame: Frame, column: int, row: QRectF) -> QRectF:
        left = frame.box.left() - self.width + sum(self._widths[:column]) + (column + 1) * self._gap
        return QRectF(left, row.top(), self._widths[column], row.height())

    def _paint_group(self, painter: QPainter, name: str, cell: QRectF) -> None:
        """In the middle of what is in sight of it, so that it never scrolls away from its rows."""
        ink = self._ink
        lines, room = ink.bold.wrap(name, cell.width()), int(cell.height() / ink.line)
        if len(lines) > room:
            lines = [*lines[: room - 1], " ".join(lines[room - 1 :])] if room else []
        top = cell.center().y() - len(lines) * ink.line / 2
        for number, line in enumerate(lines):
            ink.bold.write(
                painter, QRectF(cell.left(), top + number * ink.line, cell.width(), ink.line), line, ink.text
            )

    def _paint_plot(self, painter: QPainter, plot: Plot, cell: QRectF, cursor: float | None) -> None:
        ink = self._ink
        line = QRectF(cell.left(), cell.center().y() - ink.line, cell.width(), ink.line)
        ink.plain.write(painter, line, plot.name, ink.text)
        line.translate(0, ink.line)
        if cursor is None:
            ink.plain.write(painter, line, _summary(plot), ink.quiet)
            return
        side = 0.6 * ink.line
        for load, value in plot.values_at(cursor).items():
            draw_bar(
                painter, ink, Symbol.of(load), QRectF(line.left(), line.center().y() - side / 2, side, side)
            )
            ink.bold.write(painter, line.adjusted(1.4 * side, 0, 0, 0), _value(plot, value), ink.text)
            line.setLeft(line.left() + self._value_width(plot))

    def _paint_scale(self, painter: QPainter, plot: Plot, cell: QRectF) -> None:
        ink = self._ink
        for top, value in ((cell.top() - 0.2 * ink.line, plot.ceiling), (cell.bottom() - ink.line, 0)):
            box = QRectF(cell.left(), top, cell.width(), ink.line)
            ink.plain.write(painter, box, count_text(value), ink.quiet, RIGHT)

    def _value_width(self, plot: Plot) -> float:
        return 1.1 * self._ink.line + self._ink.bold.width("0000" if plot.peak >= 100 else "00.0")


def _value(plot: Plot, value: float) -> str:
    return count_text(round(value) if plot.peak >= 100 else value)


def _summary(plot: Plot) -> str:
    return plot.note or tr("peak {amount}").format(amount=_value(plot, plot.peak))
