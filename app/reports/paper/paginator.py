"""Fills numbered pages with bands."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.theme import RIGHT, TextFont
from app.reports.blocks import Block, Chapter, Heading, Paragraph, Table
from app.reports.options import Paper
from app.reports.paper.style import Band, Style
from app.reports.paper.tables import table_bands
from app.reports.plan_version import PageHeader
from solver.text import tr


@dataclass
class _Page:
    title: str
    bands: list[tuple[float, Band]] = field(default_factory=list)
    """Each with its distance from the top of the body."""
    filled: float = 0.0

    def add(self, band: Band) -> None:
        top = self.filled + band.space_before if self.bands else 0.0
        self.bands.append((top, band))
        self.filled = top + band.height


class Paginator(ABC):
    """It needs a Qt application, for the fonts."""

    def __init__(self, page_header: PageHeader, paper: Paper) -> None:
        self.page_header, self.paper, self.style = page_header, paper, Style(paper)

    def _lay_out(self, chapters: Iterable[Chapter], banner: float = 0.0) -> None:
        style = self.style
        head = 2 * style.text.line + banner + 1.5 * style.title.height
        self._body = style.margins.adjusted(0, head, 0, -2 * style.small.line)
        self._pages = [page for chapter in chapters for page in self._fill(chapter)]

    def __len__(self) -> int:
        return len(self._pages)

    def paint(self, painter: QPainter, index: int, sheet: QRectF) -> None:
        """Page `index`, as large as fits `sheet`."""
        size = self.style.size
        scale = min(sheet.width() / size.width(), sheet.height() / size.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(sheet.topLeft())
        painter.scale(scale, scale)
        self._paint_head(painter, self._pages[index].title)
        for top, band in self._pages[index].bands:
            painter.save()
            painter.translate(self._body.left(), self._body.top() + top)
            band.paint(painter)
            painter.restore()
        self._paint_foot(painter, index)
        painter.restore()

    def _fill(self, chapter: Chapter) -> Iterator[_Page]:
        page, together = _Page(chapter.title), []
        for band in (band for block in chapter.blocks for band in self._bands(block)):
            together.append(band)
            if band.keeps_with_next:
                continue
            if (
                page.bands
                and page.filled + sum(s.space_before + s.height for s in together) > self._body.height()
            ):
                yield page
                page = _Page(tr("{title} (continued)").format(title=chapter.title))
                if together[0].header:
                    page.add(together[0].header)
            for each in together:
                page.add(each)
            together = []
        yield page

    def _bands(self, block: Block) -> Iterator[Band]:
        style = self.style
        match block:
            case Heading(text):
                yield Band(
                    style.heading.height, partial(self._write, style.heading, text), 36, keeps_with_next=True
                )
            case Paragraph():
                yield from self._paragraph(block)
            case Table():
                yield from table_bands(block, style)

    def _paragraph(self, paragraph: Paragraph) -> Iterator[Band]:
        """An alarm is bold, with a black bar beside it."""
        theme = self.style.large
        font, indent = (theme.bold, 0.8 * theme.line) if paragraph.alarm else (theme.plain, 0.0)
        height = 1.15 * theme.line

        def paint(line: str, painter: QPainter) -> None:
            if paragraph.alarm:
                painter.fillRect(QRectF(0, 0, indent / 3, height + 1), theme.text)
            font.write(painter, QRectF(indent, 0, self.style.width - indent, height), line, theme.text)

        for number, line in enumerate(font.wrap(paragraph.text, self.style.width - indent)):
            yield Band(height, partial(paint, line), space_before=0 if number else 7)

    def _write(self, font: TextFont, text: str, painter: QPainter) -> None:
        font.write(painter, QRectF(0, 0, self.style.width, font.height), text, self.style.text.text)

    @abstractmethod
    def _paint_head(self, painter: QPainter, title: str) -> None: ...

    def _paint_foot(self, painter: QPainter, index: int) -> None:
        margins, theme = self.style.margins, self.style.small
        line = QRectF(margins.left(), margins.bottom() - theme.line, margins.width(), theme.line)
        theme.plain.write(painter, line, f"Manovra · {self.page_header.stamp}", theme.text)
        count = tr("Page {number} of {count}").format(number=index + 1, count=len(self))
        theme.plain.write(painter, line, count, theme.text, RIGHT)
