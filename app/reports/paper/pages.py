"""The printed plan, each page framed with what tells one plan from another."""

from collections.abc import Iterator
from itertools import product

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.theme import CENTRE, RIGHT
from app.diagrams.time_axis import TimeAxis
from app.reports.blocks import Block, Chapter, Figure
from app.reports.options import PrintOptions
from app.reports.paper.figures import figure_bands
from app.reports.paper.paginator import Page, Paginator
from app.reports.paper.style import DENSITIES, Band, Style
from app.reports.paper.text import note_bands, text_bands
from app.reports.periods import period_text, whole_plan
from app.reports.plan_version import PlanVersion
from app.reports.sections import chapters_of


class Pages(Paginator):
    def __init__(self, version: PlanVersion, choices: PrintOptions) -> None:
        super().__init__(version.page_header, choices.paper)
        self.version = version
        self.period = choices.shift or whole_plan(version.shift.scenario, version.shift is not version.replay)
        self._styles = [Style(choices.paper, density) for density in DENSITIES]
        self._axis = TimeAxis(version.replay.scenario)
        self._banner = 1.9 * self.style.text.line if version.out_of_date else 0.0
        self._lay_out(
            chapters_of(version.replay, self.period, choices.sections, version.context), self._banner
        )

    def _paginate(self, chapter: Chapter) -> list[Page]:
        """The first layout that is short enough."""
        tried = []
        for blocks, style in product((chapter.blocks, *chapter.abridged), self._styles[chapter.dense :]):
            bands = (band for block in blocks for band in self._styled(block, style))
            tried.append(pages := list(self._fill(chapter.title, bands)))
            if len(pages) <= (chapter.most_pages or len(pages)):
                break
        # If none is, small type is used only where it saves a page.
        pages = min(tried, key=len)
        if chapter.notes:
            for band in note_bands(self.style, self._body.height() - pages[-1].filled):
                pages[-1].add(band)
        return pages

    def _styled(self, block: Block, style: Style) -> Iterator[Band]:
        if isinstance(block, Figure):
            return figure_bands(block, self._axis, style, self._body.height())
        return text_bands(block, style)

    def _paint_head(self, painter: QPainter, title: str) -> None:
        style, theme = self.style, self.style.text
        line = QRectF(style.margins.left(), style.margins.top(), style.width, theme.line)
        hours = period_text(self.period)
        theme.bold.write(
            painter,
            line.adjusted(0, 0, -theme.plain.width(hours) - theme.line, 0),
            self.version.port,
            theme.text,
        )
        theme.plain.write(painter, line, hours, theme.text, RIGHT)
        line.translate(0, 1.3 * theme.line)
        painter.setPen(theme.pen(theme.text, 1.2))
        painter.drawLine(QLineF(line.topLeft(), line.topRight()))
        if self._banner:
            banner = QRectF(line.left(), line.top(), line.width(), self._banner - 0.3 * theme.line)
            painter.fillRect(banner, theme.text)
            theme.bold.write(painter, banner, self.version.warning, theme.paper, CENTRE)
        line.translate(0, self._banner + 0.7 * theme.line)
        line.setHeight(style.title.height)
        code = self.version.code
        badge = QRectF(line.right() - style.heading.width(code) - theme.line, line.top(), 0, line.height())
        badge.setRight(line.right())
        line.setRight(badge.left() - theme.line)
        font = style.title if style.title.width(title) <= line.width() else style.heading
        font.write(painter, line, title, theme.text)
        painter.setPen(theme.pen(theme.text, 1.2))
        painter.setBrush(theme.paper)
        painter.drawRoundedRect(badge, 5, 5)
        style.heading.write(painter, badge, code, theme.text, CENTRE)
