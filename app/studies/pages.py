"""A study or a report on paper, in the manner of a printed plan."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from app.reports.blocks import Block, Cell, Chapter, Column, Heading, Paragraph, Table
from app.reports.options import Paper
from app.reports.paper.paginator import Paginator
from app.reports.paper.style import Band
from app.reports.plan_version import PageHeader
from app.studies.figures import natural_height, paint_figure
from app.studies.findings.shapes import Findings, ResultTable

_FIGURES = Paragraph("")
"""Marks their place among the blocks."""


class FindingsPages(Paginator):
    """Filled as a plan's pages are, with a frame and figures of its own."""

    def __init__(
        self,
        findings: Findings,
        method_title: str,
        method: Sequence[str],
        page_header: PageHeader,
        paper: Paper,
    ) -> None:
        super().__init__(page_header, paper)
        self._findings = findings
        blocks = [*self._blocks(), Heading(method_title), *map(Paragraph, method)]
        self._lay_out([Chapter(findings.title, blocks)])

    def _blocks(self) -> Iterator[Block]:
        findings = self._findings
        if self.page_header.warning:
            yield Paragraph(self.page_header.warning, alarm=True)
        yield from map(Paragraph, findings.answers)
        yield from (Paragraph(caution, alarm=True) for caution in findings.cautions)
        yield _FIGURES
        for table in findings.tables:
            if table.rows:
                yield Heading(table.name)
                yield _table(table)

    def _bands(self, block: Block) -> Iterator[Band]:
        if block is not _FIGURES:
            yield from super()._bands(block)
            return
        theme = self.style.text
        for figure in self._findings.figures:
            box = QRectF(0, 0, self.style.width, min(natural_height(figure, theme), self._body.height()))
            yield Band(
                box.height(), partial(paint_figure, figure=figure, theme=theme, box=box), 1.5 * theme.line
            )

    def _paint_head(self, painter: QPainter, title: str) -> None:
        margins, theme = self.style.margins, self.style.text
        line = QRectF(margins.left(), margins.top(), margins.width(), theme.line)
        theme.bold.write(painter, line, self.page_header.port, theme.text)
        line.translate(0, 1.3 * theme.line)
        painter.setPen(theme.pen(theme.text, 1.2))
        painter.drawLine(QLineF(line.topLeft(), line.topRight()))
        line.translate(0, 0.7 * theme.line)
        line.setHeight(self.style.title.height)
        self.style.title.write(painter, line, title, theme.text)


def _table(table: ResultTable) -> Table:
    columns = [Column(heading, number in table.numeric) for number, heading in enumerate(table.headings)]
    return Table(columns, [[Cell(text) for text in row] for row in table.texts])
