"""Where a chart's rows and marks fall in the rectangle that shows part of it."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from PySide6.QtCore import QLineF, QPointF, QRectF

from app.diagrams.amounts import Plot
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.shapes import Arrow, Chart, Lane, Mark, Symbol
from solver.timetable import Part

_MOST_STRETCH = 1.8


def row_edges(chart: Chart, theme: DiagramTheme, room: float = 0) -> list[float]:
    """The top of each row and the bottom of the last. Rows grow, within reason, to fill `room`."""
    heights = [_lines_for(row) * theme.line for row in chart.rows]
    stretch = min(max(1.0, room / (sum(heights) or 1)), _MOST_STRETCH)
    return list(accumulate((height * stretch for height in heights), initial=0.0))


def _lines_for(row: Lane | Plot) -> float:
    if isinstance(row, Plot):
        return 2.5 if row.layers or row.note else 1.4
    return 0.6 + row.levels


@dataclass(frozen=True)
class Viewport:
    """Shows the minutes from `start` to `end`, and the rows from `scroll` down, in `box`."""

    chart: Chart
    theme: DiagramTheme
    edges: Sequence[float]
    box: QRectF
    start: float
    end: float
    scroll: float = 0.0

    @cached_property
    def scale(self) -> float:
        return self.box.width() / (self.end - self.start)

    def x(self, minute: float) -> float:
        return self.box.left() + (minute - self.start) * self.scale

    def minute(self, x: float) -> float:
        return self.start + (x - self.box.left()) / self.scale

    def row_box(self, number: int) -> QRectF:
        top, bottom = self.edges[number : number + 2]
        return QRectF(self.box.left(), self.box.top() + top - self.scroll, self.box.width(), bottom - top)

    def row_at(self, y: float) -> int | None:
        number = bisect_right(self.edges, y - self.box.top() + self.scroll) - 1
        return number if 0 <= number < len(self.chart.rows) else None

    def rows(self) -> Iterator[tuple[Lane | Plot, QRectF]]:
        """Those in sight."""
        for number, row in enumerate(self.chart.rows):
            box = self.row_box(number)
            if box.bottom() > self.box.top() + 0.5 and box.top() < self.box.bottom() - 0.5:
                yield row, box

    def in_sight(self, marks: Sequence[Mark]) -> list[Mark]:
        return [mark for mark in marks if mark.end >= self.start and mark.start <= self.end]

    def bar_box(self, row: QRectF, mark: Mark) -> QRectF:
        """Cut off a little outside the viewport, so that zooming in never makes it huge."""
        hair = self.theme.hair
        left = max(self.x(mark.start), self.box.left() - 4 * hair)
        right = min(self.x(mark.end), self.box.right() + 4 * hair)
        margin = max(4.5 * hair, 0.15 * min(row.height(), 3 * self.theme.line))
        height = row.height() - 2 * margin
        top, bottom = mark.band
        return QRectF(left, row.top() + margin - hair + top * height, right - left, (bottom - top) * height)

    def line_box(self, row: QRectF, mark: Mark) -> QRectF:
        """Lateness runs above the bar, coupling on it, and the rest below it."""
        bar, hair = self.bar_box(row, mark), self.theme.hair
        if mark.symbol is Symbol.COUPLING:
            return bar
        top = bar.top() - 3.5 * hair if mark.symbol is Symbol.LATE else bar.bottom() + 1.2 * hair
        return QRectF(bar.left(), top, bar.width(), 3 * hair)

    def flag_box(self, row: QRectF, mark: Mark) -> QRectF:
        """An arrival points at its time, and a departure away from it."""
        height = 0.7 * self.theme.line
        width = height if mark.symbol is Symbol.MISSED else 0.75 * height
        left = self.x(mark.start) - width * {Symbol.ARRIVAL: 1, Symbol.DEPARTURE: 0}.get(mark.symbol, 0.5)
        left = min(max(left, self.box.left()), self.box.right() - width)
        return QRectF(left, self.bar_box(row, mark).center().y() - height / 2, width, height)

    def plot_box(self, row: QRectF) -> QRectF:
        """From a plot's ceiling down to its zero."""
        return row.adjusted(0, 5 * self.theme.hair, 0, 0)

    def arrows(self) -> Iterator[tuple[Arrow, QLineF]]:
        """Those in sight."""
        top, bottom = self.box.top(), self.box.bottom()
        for arrow in self.chart.arrows:
            mark = arrow.mark
            if mark.end >= self.start and mark.start <= self.end:
                line = self.line_of(arrow)
                if min(line.y1(), line.y2()) < bottom and max(line.y1(), line.y2()) > top:
                    yield arrow, line

    def line_of(self, arrow: Arrow) -> QLineF:
        one, other = (self._level(row, arrow.mark) for row in (arrow.origin, arrow.destination))
        return QLineF(self.x(arrow.mark.start), one, self.x(arrow.mark.end), other)

    def _level(self, number: int, move: Mark) -> float:
        """Where a move meets a lane: a half at its own half of it."""
        top, bottom = self.edges[number : number + 2]
        row = self.chart.rows[number]
        halved = isinstance(row, Lane) and row.levels > 1
        share = {Part.FRONT: 0.33, Part.REAR: 0.67}.get(move.subject.part, 0.5) if halved else 0.5
        return self.box.top() - self.scroll - self.theme.hair + top + share * (bottom - top)

    def mark_at(self, point: QPointF) -> Mark | None:
        """What lies on top there, or nearly there."""
        reach = 2 * self.theme.hair
        number = self.row_at(point.y())
        if number is not None and isinstance(lane := self.chart.rows[number], Lane):
            row = self.row_box(number)
            for marks, box_of in (
                (lane.flags, self.flag_box),
                (lane.lines, self.line_box),
                (lane.bars, self.bar_box),
            ):
                for mark in self.in_sight(marks):
                    if box_of(row, mark).adjusted(-reach / 2, -reach, reach / 2, reach).contains(point):
                        return mark
        near = [(_distance(point, line), arrow.mark) for arrow, line in self.arrows()]
        distance, nearest = min(near, key=lambda pair: pair[0], default=(0.0, None))
        return nearest if distance <= 3 * reach else None


def _distance(point: QPointF, line: QLineF) -> float:
    along = QPointF.dotProduct(point - line.p1(), line.p2() - line.p1()) / (line.length() ** 2 or 1)
    return QLineF(point, line.pointAt(min(max(along, 0.0), 1.0))).length()
