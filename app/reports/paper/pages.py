"""The printed plan, each page framed with what tells one plan from another."""

from collections.abc import Iterator

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.style import CENTRE, RIGHT
from app.diagrams.time_axis import TimeAxis
from app.reports.blocks import Block, Figure
from app.reports.options import Choices
from app.reports.paper.figures import figure_strips
from app.reports.paper.paginator import Booklet
from app.reports.paper.style import Strip
from app.reports.periods import period_text, whole_plan
from app.reports.plan_version import Edition
from app.reports.sections import chapters_of


class Pages(Booklet):
    def __init__(self, edition: Edition, choices: Choices) -> None:
        super().__init__(edition.imprint, choices.paper)
        self.edition = edition
        self.period = choices.shift or whole_plan(edition.shift.scenario, edition.shift is not edition.replay)
        self._axis = TimeAxis(edition.replay.scenario)
        self._banner = 1.9 * self.style.text.line if edition.out_of_date else 0.0
        self._lay_out(
            chapters_of(edition.replay, self.period, choices.sections, edition.remarks), self._banner
        )

    def _strips(self, block: Block) -> Iterator[Strip]:
        if isinstance(block, Figure):
            return figure_strips(block, self._axis, self.style, self._body.height())
        return super()._strips(block)

    def _paint_head(self, painter: QPainter, title: str) -> None:
        style, ink = self.style, self.style.text
        line = QRectF(style.margins.left(), style.margins.top(), style.width, ink.line)
        hours = period_text(self.period)
        ink.bold.write(
            painter, line.adjusted(0, 0, -ink.plain.width(hours) - ink.line, 0), self.edition.port, ink.text
        )
        ink.plain.write(painter, line, hours, ink.text, RIGHT)
        line.translate(0, 1.3 * ink.line)
        painter.setPen(ink.pen(ink.text, 1.2))
        painter.drawLine(QLineF(line.topLeft(), line.topRight()))
        if self._banner:
            banner = QRectF(line.left(), line.top(), line.width(), self._banner - 0.3 * ink.line)
            painter.fillRect(banner, ink.text)
            ink.bold.write(painter, banner, self.edition.warning, ink.paper, CENTRE)
        line.translate(0, self._banner + 0.7 * ink.line)
        line.setHeight(style.title.height)
        code = self.edition.code
        badge = QRectF(line.right() - style.heading.width(code) - ink.line, line.top(), 0, line.height())
        badge.setRight(line.right())
        line.setRight(badge.left() - ink.line)
        face = style.title if style.title.width(title) <= line.width() else style.heading
        face.write(painter, line, title, ink.text)
        painter.setPen(ink.pen(ink.text, 1.2))
        painter.setBrush(ink.paper)
        painter.drawRoundedRect(badge, 5, 5)
        style.heading.write(painter, badge, code, ink.text, CENTRE)
