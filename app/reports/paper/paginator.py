"""Fills numbered pages with bands."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.theme import RIGHT
from app.reports.blocks import Block, Chapter
from app.reports.options import Paper
from app.reports.paper.style import Band, Style
from app.reports.paper.text import text_bands
from app.reports.plan_version import PageHeader
from solver.text import tr


@dataclass
class Page:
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
        self._pages = [page for chapter in chapters for page in self._paginate(chapter)]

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

    def _paginate(self, chapter: Chapter) -> list[Page]:
        return list(self._fill(chapter.title, (b for block in chapter.blocks for b in self._bands(block))))

    def _fill(self, title: str, bands: Iterable[Band]) -> Iterator[Page]:
        page, together = Page(title), []
        for band in bands:
            together.append(band)
            if band.keeps_with_next:
                continue
            if (
                page.bands
                and page.filled + sum(s.space_before + s.height for s in together) > self._body.height()
            ):
                yield page
                page = Page(tr("{title} (continued)").format(title=title))
                if together[0].header:
                    page.add(together[0].header)
            for each in together:
                page.add(each)
            together = []
        yield page

    def _bands(self, block: Block) -> Iterator[Band]:
        return text_bands(block, self.style)

    @abstractmethod
    def _paint_head(self, painter: QPainter, title: str) -> None: ...

    def _paint_foot(self, painter: QPainter, index: int) -> None:
        margins, theme = self.style.margins, self.style.small
        line = QRectF(margins.left(), margins.bottom() - theme.line, margins.width(), theme.line)
        theme.plain.write(painter, line, f"Manovra · {self.page_header.stamp}", theme.text)
        count = tr("Page {number} of {count}").format(number=index + 1, count=len(self))
        theme.plain.write(painter, line, count, theme.text, RIGHT)
