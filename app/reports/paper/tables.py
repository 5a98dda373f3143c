"""A table as bands: its header, then each row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from app.diagrams.drawing.symbols import draw_tick
from app.diagrams.drawing.theme import LEFT, RIGHT, DiagramTheme, TextFont
from app.reports.blocks import Cell, Table
from app.reports.paper.style import Band, Style

_MOST_LINES = 12
"""Of one cell, so that even a name of a thousand letters leaves its row shorter than a page."""


def table_bands(table: Table, style: Style) -> Iterator[Band]:
    used = [n for n in range(len(table.columns)) if any(_has_content(row[n]) for row in table.rows)]
    headings = [Cell(table.columns[n].heading, strong=True) for n in used]
    rows = [[row[n] for n in used] for row in table.rows]
    numeric = [table.columns[n].numeric for n in used]
    # The largest letters in which no word is broken.
    inks = (style.large, style.text, style.small)[0 if table.large else 1 :]
    grids = [_Grid(theme, style, headings, rows, numeric) for theme in inks]
    grid = next((grid for grid in grids if grid.words_fit), grids[-1])
    header = replace(grid.band(headings, is_header=True), space_before=8, keeps_with_next=True)
    yield header
    yield from (replace(grid.band(row), header=header) for row in rows)


def _has_content(cell: Cell) -> bool:
    return bool(cell.text or cell.below or cell.tick_box)


class _Grid:
    def __init__(
        self,
        theme: DiagramTheme,
        style: Style,
        headings: list[Cell],
        rows: list[list[Cell]],
        numeric: list[bool],
    ) -> None:
        self._theme, self._small, self._width, self._numeric = theme, style.small, style.width, numeric
        self._pad = 0.4 * theme.line
        room = style.width - 2 * self._pad * len(headings)
        columns = list(zip(headings, *rows, strict=True))
        least = [self._widest(column, words=True) for column in columns]
        # A heading wraps sooner than the cells under it.
        snug = [
            max(word, self._widest(column[1:], start=1)) for word, column in zip(least, columns, strict=True)
        ]
        ample = [self._widest(column) for column in columns]
        self.words_fit = sum(least) <= room
        self._widths = _share_out(room, least, snug, ample)
        # What is left goes between the columns, so that a number never crowds the text on its right.
        self._gap = 2 * self._pad + (room - sum(self._widths)) / max(len(columns) - 1, 4)

    def _widest(self, cells: Sequence[Cell], words: bool = False, start: int = 0) -> float:
        widths = [0.0]
        for number, cell in enumerate(cells, start):
            widths.append(self._theme.line if cell.tick_box else 0)
            for font, text in self._texts(cell, is_header=number == 0):
                widths += map(font.width, text.split(" ") if words else [text])
        return max(widths)

    def _texts(self, cell: Cell, is_header: bool) -> list[tuple[TextFont, str]]:
        theme = self._small if is_header else self._theme
        return [
            (theme.bold if cell.strong else theme.plain, cell.text),
            (theme.bold if cell.strong_below else theme.plain, cell.below),
        ]

    def band(self, cells: Sequence[Cell], is_header: bool = False) -> Band:
        theme, pad = self._theme, self._pad
        wrapped = [
            [(font, line) for font, text in self._texts(cell, is_header) for line in font.wrap(text, width)]
            for cell, width in zip(cells, self._widths, strict=True)
        ]
        pitch = (self._small if is_header else theme).line
        depth = min(max(1, *map(len, wrapped)), _MOST_LINES)
        lefts = list(accumulate((width + self._gap for width in self._widths[:-1]), initial=pad))
        footnotes: list[tuple[float, str]] = []
        for text, left in zip((cell.footnote for cell in cells), lefts, strict=True):
            if text:
                x = max(pad, min(left, self._width - pad - theme.plain.width(text)))
                footnotes += [(x, line) for line in theme.plain.wrap(text, self._width - x)[:_MOST_LINES]]
        for text in (cell.remark for cell in cells if cell.remark):
            footnotes += [
                (lefts[1], line) for line in theme.plain.wrap(text, self._width - lefts[1])[:_MOST_LINES]
            ]
        height = (depth + len(footnotes)) * pitch + 1.5 * pad

        def paint(painter: QPainter) -> None:
            if is_header:
                painter.fillRect(QRectF(0, 0, self._width, height), theme.grid)
            columns = zip(cells, wrapped, lefts, self._widths, self._numeric, strict=True)
            for cell, lines, x, width, numeric in columns:
                for number, (font, line) in enumerate(lines[:_MOST_LINES]):
                    text = f"{line}…" if len(lines) > _MOST_LINES == number + 1 else line
                    box = QRectF(x, 0.75 * pad + number * pitch, width, pitch)
                    font.write(painter, box, text, theme.text, RIGHT if numeric else LEFT)
                if cell.tick_box:
                    painter.setPen(theme.pen(theme.text))
                    painter.setBrush(Qt.BrushStyle.NoBrush)
                    painter.drawRect(QRectF(x, 0.75 * pad, pitch, pitch))
                if cell.ticked:
                    draw_tick(
                        painter,
                        theme.pen(theme.text, 2),
                        QPointF(x + pitch / 2, 0.75 * pad + pitch / 2),
                        0.32 * pitch,
                    )
            for number, (x, line) in enumerate(footnotes, depth):
                box = QRectF(x, 0.75 * pad + number * pitch, self._width - x, pitch)
                theme.plain.write(painter, box, line, theme.text, LEFT)
            painter.setPen(theme.pen(theme.text if is_header else theme.rule, 1 if is_header else 0.6))
            painter.drawLine(QLineF(0, height, self._width, height))

        return Band(height, paint)


def _share_out(room: float, least: list[float], snug: list[float], ample: list[float]) -> list[float]:
    """Each column gets its longest word, then its longest cell, then its heading, as far as the room goes."""
    widths = [0.0] * len(least)
    for wish in (least, snug, ample):
        # The modest are served first, so that what is short stays on one line.
        order = sorted(range(len(wish)), key=lambda n: wish[n] - widths[n])
        for served, n in enumerate(order):
            widths[n] += min(wish[n] - widths[n], (room - sum(widths)) / (len(order) - served))
    return widths
