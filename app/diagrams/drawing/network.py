"""Paints the network schematic: a box for each place, and what stands or runs there at one minute."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath, QPolygonF

from app.diagrams.drawing.body import FADED, FADED_TEXT
from app.diagrams.drawing.symbols import draw_bar, draw_line
from app.diagrams.drawing.theme import CENTRE, RIGHT, DiagramTheme
from app.diagrams.layout import Cell
from app.diagrams.schematic import Schematic, link_tip, place_facts, place_tip
from app.diagrams.shapes import Highlight, Mark, Symbol
from app.wording.quantities import duration_text
from solver.network import Link, Place


@dataclass(frozen=True)
class Chip:
    """Cars, a locomotive or a closure, as they are shown at one minute."""

    mark: Mark
    box: QRectF
    track: str = ""
    work: Symbol | None = None
    heading: int = 0


class NetworkDrawing:
    def __init__(self, schematic: Schematic, theme: DiagramTheme) -> None:
        self.schematic = schematic
        self._theme = theme
        network, layout, line = schematic.network, schematic.layout, theme.line
        widths = [theme.bold.width(place.name) for place in network.places]
        widths += [theme.plain.width(fact) for place in network.places for fact in place_facts(place)]
        self._width = min(max([7 * line, *widths]), 12 * line) + line
        self._gap = 6 * line
        self._pitch = 1.45 * line
        heights = {place.name: self._height(place) for place in network.places}
        rows = [
            max((heights[name] for name, cell in layout.places.items() if cell[1] == row), default=line)
            + line
            for row in range(layout.size[1])
        ]
        self._middles = [bottom - row / 2 for bottom, row in zip(accumulate(rows), rows, strict=True)]
        self.boxes = {name: self._box(cell, heights[name]) for name, cell in layout.places.items()}
        self._ways = {link: self._way(link) for link in network.links}
        self.bounds = QRectF(0, 0, layout.size[0] * (self._width + self._gap) - self._gap, sum(rows))
        self.bounds.adjust(-line, -line / 2, line, line / 2)

    def chips(self, minute: float) -> Iterator[Chip]:
        line = self._theme.line
        for name, box in self.boxes.items():
            top = box.top() + self._head(self.schematic.network.place[name])
            for number, item in enumerate(self.schematic.standing(name, minute)):
                bar = QRectF(
                    box.left() + 2.2 * line, top + number * self._pitch, box.width() - 2.7 * line, line
                )
                yield Chip(item.mark, bar, item.track, item.work)
        for link, way in self._ways.items():
            link_items = self.schematic.running(link, minute)
            for number, link_item in enumerate(link_items):
                box = QRectF(0, 0, 0, 1.1 * line)
                box.setWidth(
                    min(self._theme.plain.width(link_item.mark.labels[-1]) + 0.8 * line, self._gap - line)
                )
                point = way.pointAtPercent(0.2 + 0.6 * link_item.position(minute))
                room = box.width() / 2 + 0.2 * line
                x = min(max(point.x(), way.boundingRect().left() + room), way.boundingRect().right() - room)
                box.moveCenter(QPointF(x, point.y() + (number - (len(link_items) - 1) / 2) * self._pitch))
                yield Chip(link_item.mark, box, heading=link_item.heading)

    def mark_at(self, point: QPointF, minute: float) -> Mark | None:
        return next((chip.mark for chip in self.chips(minute) if chip.box.contains(point)), None)

    def tip_at(self, point: QPointF, minute: float) -> str:
        if mark := self.mark_at(point, minute):
            return mark.tip
        network, reach = self.schematic.network, self._theme.line
        tips = [place_tip(network.place[name]) for name, box in self.boxes.items() if box.contains(point)]
        for link, way in self._ways.items():
            if QLineF(point, way.pointAtPercent(0.5)).length() < 2 * reach:
                tips.append(link_tip(link))
        return tips[0] if tips else ""

    def paint(self, painter: QPainter, minute: float, highlight: Highlight) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        chips = list(self.chips(minute))
        for link, way in self._ways.items():
            self._paint_link(painter, link, way)
        for link, way in self._ways.items():
            self._paint_running_time(painter, link, way, chips)
        for place in self.schematic.network.places:
            self._paint_place(painter, place)
        for chip in chips:
            chosen = highlight.covers(chip.mark.subject)
            self._paint_chip(painter, chip, chosen, faded=bool(highlight) and not chosen)
        painter.restore()

    def _head(self, place: Place) -> float:
        return (1.7 + len(place_facts(place))) * self._theme.line

    def _height(self, place: Place) -> float:
        return self._head(place) + self.schematic.most_standing[place.name] * self._pitch

    def _box(self, cell: Cell, height: float = 0) -> QRectF:
        left = cell[0] * (self._width + self._gap)
        return QRectF(left, self._middles[cell[1]] - height / 2, self._width, height)

    def _way(self, link: Link) -> QPainterPath:
        cells = self.schematic.layout.links[link]
        way = QPainterPath(QPointF(self._box(cells[0]).right(), self._port(link, 0)))
        for before, cell in pairwise(cells):
            way.lineTo(self._box(before).right(), way.currentPosition().y())
            y = self._port(link, -1) if cell == cells[-1] else self._middles[cell[1]]
            here, there = way.currentPosition(), QPointF(self._box(cell).left(), y)
            bend = QPointF(self._gap * 0.4, 0)
            way.cubicTo(here + bend, there - bend, there)
        return way

    def _port(self, link: Link, end: int) -> float:
        """Links leave one side of a box apart, in the order of where they lead."""
        ways = self.schematic.layout.links
        cell = ways[link][end]
        fellows = sorted(
            (k for k in ways if ways[k][end] == cell), key=lambda k: ways[k][1 if end == 0 else -2]
        )
        apart = min(1.2, 3 / len(fellows)) * self._theme.line
        return self._middles[cell[1]] + (fellows.index(link) - (len(fellows) - 1) / 2) * apart

    def _paint_link(self, painter: QPainter, link: Link, way: QPainterPath) -> None:
        """Ever narrower strokes, in turn dark and light, leave one rail for each track."""
        theme = self._theme
        for number, hairs in enumerate(range(4 * min(link.tracks, 4) - 2, 0, -4)):
            painter.strokePath(way, theme.pen(theme.paper if number % 2 else theme.quiet, hairs))

    def _paint_running_time(
        self, painter: QPainter, link: Link, way: QPainterPath, chips: list[Chip]
    ) -> None:
        theme, text = self._theme, duration_text(round(link.minutes))
        box = QRectF(0, 0, theme.plain.width(text) + 4 * theme.hair, theme.line)
        box.moveCenter(way.pointAtPercent(0.5))
        if not any(chip.box.intersects(box) for chip in chips):
            painter.fillRect(box, theme.paper)
            theme.plain.write(painter, box, text, theme.quiet, CENTRE)

    def _paint_place(self, painter: QPainter, place: Place) -> None:
        theme, box = self._theme, self.boxes[place.name]
        painter.setPen(theme.pen(theme.rule, 1.3))
        painter.setBrush(theme.shade)
        painter.drawRoundedRect(box, 4 * theme.hair, 4 * theme.hair)
        line = QRectF(
            box.left() + theme.line / 2, box.top() + theme.line / 3, box.width() - theme.line, theme.line
        )
        theme.bold.write(painter, line, place.name, theme.text)
        for number, fact in enumerate(place_facts(place), 1):
            theme.plain.write(painter, line.translated(0, number * theme.line), fact, theme.quiet)

    def _paint_chip(self, painter: QPainter, chip: Chip, chosen: bool, faded: bool) -> None:
        theme, mark, box = self._theme, chip.mark, chip.box
        painter.setOpacity(1.0)
        number = QRectF(box.left() - 2 * theme.line, box.top(), 1.7 * theme.line, box.height())
        theme.bold.write(painter, number, chip.track, theme.text, RIGHT)
        painter.setOpacity(FADED if faded else 1.0)
        if chip.heading:
            painter.setPen(theme.pen(theme.text if chosen else theme.quiet, 2 if chosen else 1))
            painter.setBrush(theme.fill(mark.symbol))
            painter.drawPolygon(_pointed(box, chip.heading))
        else:
            draw_bar(painter, theme, mark.symbol, box, chosen)
        if chip.work:
            draw_line(
                painter, theme, chip.work, QRectF(box.left(), box.bottom(), box.width(), 6 * theme.hair)
            )
        text = next(
            (text for text in mark.labels if theme.plain.width(text) < box.width() - 4), mark.labels[-1]
        )
        if mark.symbol is Symbol.CLOSED:
            spare = max(0.0, box.width() - theme.plain.width(text)) / 2 - 2 * theme.hair
            painter.fillRect(box.adjusted(spare, theme.hair, -spare, -theme.hair), theme.paper)
        painter.setOpacity(FADED_TEXT if faded else 1.0)
        theme.plain.write(painter, box, text, theme.text if faded else theme.text_on(mark.symbol), CENTRE)


def _pointed(box: QRectF, heading: int) -> QPolygonF:
    """The box with a nose on the side that it is heading for."""
    middle, half, nose = box.center(), box.height() / 2, box.height() / 3
    reach = box.width() / 2
    corners = [
        (-reach, -half),
        (reach - nose, -half),
        (reach + nose / 3, 0),
        (reach - nose, half),
        (-reach, half),
    ]
    return QPolygonF([middle + QPointF(heading * x, y) for x, y in corners])
