"""A table as bands: its header, then each row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from app.diagrams.drawing.symbols import draw_tick
from app.diagrams.drawing.theme import LEFT, DiagramTheme, TextFont
from app.reports.blocks import Cell, Column, Table
from app.reports.paper.style import PER_INCH, Band, Style

_MOST_LINES = 12
"""Of one cell, so that even a name of a thousand letters leaves its row shorter than a page."""
_HAND_WIDTH, _HAND_HEIGHT = 15 * PER_INCH / 25.4, 6 * PER_INCH / 25.4
"""The least room for a time that is written by hand: 15 by 6 mm."""
_BETWEEN = " · "
"""Between a cell's two texts, if they share a line."""


def table_bands(table: Table, style: Style) -> Iterator[Band]:
    used = [
        n
        for n, column in enumerate(table.columns)
        if column.by_hand or any(_has_content(row[n]) for row in table.rows)
    ]
    headings = [Cell(table.columns[n].heading, strong=True) for n in used]
    rows = [[row[n] for n in used] for row in table.rows]
    kinds = [table.columns[n] for n in used]
    inks = (style.large, style.text, style.small)[0 if table.large else 1 :]

    def bands(joins: bool) -> list[Band]:
        # The largest letters in which no word is broken.
        grids = [_Grid(theme, style, headings, rows, kinds, joins) for theme in inks]
        grid = next((grid for grid in grids if grid.words_fit), grids[-1])
        header = replace(grid.band(headings, is_header=True), space_before=8, keeps_with_next=True)
        return [header, *(replace(grid.band(row), header=header) for row in rows)]

    # Joining a cell's two lines crowds the columns, so it is done only where it saves a tenth.
    apart = bands(joins=False)
    joined = bands(joins=True) if style.dense else apart
    yield from joined if sum(b.height for b in joined) < 0.9 * sum(b.height for b in apart) else apart


def _has_content(cell: Cell) -> bool:
    return bool(cell.text or cell.below or cell.tick_box)


class _Grid:
    def __init__(
        self,
        theme: DiagramTheme,
        style: Style,
        headings: list[Cell],
        rows: list[list[Cell]],
        kinds: list[Column],
        joins: bool,
    ) -> None:
        self._theme, self._small, self._width, self._kinds = theme, style.small, style.width, kinds
        self._joins, self._by_hand = joins, any(kind.by_hand for kind in kinds)
        self._pad = (0.3 if style.dense else 0.4) * theme.line
        self._inset = (0.15 if style.dense else 0.3) * theme.line
        """Above and below a row's text."""
        room = style.width - 2 * self._pad * len(headings)
        columns = list(zip(headings, *rows, strict=True))
        least = [self._least_width(column, kind) for column, kind in zip(columns, kinds, strict=True)]
        # A heading wraps sooner than the cells under it.
        snug = [
            max(word, self._widest(column[1:], start=1)) for word, column in zip(least, columns, strict=True)
        ]
        ample = [
            width if kind.by_hand else self._widest(column)
            for column, kind, width in zip(columns, kinds, snug, strict=True)
        ]
        joined = [max(map(self._joined_width, column)) for column in columns]
        self.words_fit = sum(least) <= room
        # The longest word, then the longest cell, then the heading, then each cell on one line.
        self._widths = _share_out(room, least, snug, ample, joined)
        # What is left goes between the columns, so that a number never crowds the text on its right.
        self._gap = 2 * self._pad + (room - sum(self._widths)) / max(len(columns) - 1, 4)

    def _least_width(self, cells: Sequence[Cell], kind: Column) -> float:
        """No word is broken, and no number is parted from its unit."""
        units = [self._theme.plain.width(cell.below) for cell in cells if kind.numeric]
        return max(self._widest(cells, words=True), kind.by_hand * (_HAND_WIDTH - 2 * self._pad), *units)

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

    def _joined_width(self, cell: Cell) -> float:
        """Of its two texts on one line, or 0 if they may not share one."""
        if not (self._joins and cell.text and cell.below):
            return 0.0
        (font, text), (other, below) = self._texts(cell, is_header=False)
        return font.width(text + _BETWEEN) + other.width(below)

    def _lines(self, cell: Cell, width: float, is_header: bool) -> list[list[tuple[TextFont, str]]]:
        first, second = self._texts(cell, is_header)
        if 0 < self._joined_width(cell) <= width + 0.5:
            return [[(first[0], first[1] + _BETWEEN), second]]
        return [[(font, line)] for font, text in (first, second) for line in font.wrap(text, width)]

    def band(self, cells: Sequence[Cell], is_header: bool = False) -> Band:
        theme, pad = self._theme, self._pad
        wrapped = [self._lines(c, width, is_header) for c, width in zip(cells, self._widths, strict=True)]
        pitch = (self._small if is_header else theme).line
        depth = min(max(1, *map(len, wrapped)), _MOST_LINES)
        lefts = list(accumulate((width + self._gap for width in self._widths[:-1]), initial=pad))
        footnotes: list[tuple[float, str]] = []
        # A footnote keeps out of the columns for handwriting, which are the last.
        rules = [x - self._gap / 2 for x, kind in zip(lefts, self._kinds, strict=True) if kind.by_hand]
        right = min(rules, default=self._width)
        for text, left in zip((cell.footnote for cell in cells), lefts, strict=True):
            if text:
                x = max(pad, min(left, right - pad - theme.plain.width(text)))
                footnotes += [(x, line) for line in theme.plain.wrap(text, right - x)[:_MOST_LINES]]
        for text in (cell.remark for cell in cells if cell.remark):
            footnotes += [
                (lefts[1], line) for line in theme.plain.wrap(text, self._width - lefts[1])[:_MOST_LINES]
            ]
        height = (depth + len(footnotes)) * pitch + 2 * self._inset
        if self._by_hand and not is_header:
            height = max(height, _HAND_HEIGHT)

        def paint(painter: QPainter) -> None:
            if is_header:
                painter.fillRect(QRectF(0, 0, self._width, height), theme.grid)
            columns = zip(cells, wrapped, lefts, self._widths, self._kinds, strict=True)
            for cell, lines, x, width, kind in columns:
                for number, runs in enumerate(lines[:_MOST_LINES]):
                    box = QRectF(x, self._inset + number * pitch, width, pitch)
                    if kind.numeric:
                        box.setLeft(max(x, box.right() - sum(font.width(text) for font, text in runs)))
                    for font, text in runs:
                        cut = "…" if len(lines) > _MOST_LINES == number + 1 else ""
                        font.write(painter, box, text + cut, theme.text)
                        box.setLeft(box.left() + font.width(text))
                if cell.tick_box:
                    painter.setPen(theme.pen(theme.text))
                    painter.setBrush(Qt.BrushStyle.NoBrush)
                    painter.drawRect(QRectF(x, self._inset, pitch, pitch))
                if cell.ticked:
                    draw_tick(
                        painter,
                        theme.pen(theme.text, 2),
                        QPointF(x + pitch / 2, self._inset + pitch / 2),
                        0.32 * pitch,
                    )
            for number, (x, line) in enumerate(footnotes, depth):
                box = QRectF(x, self._inset + number * pitch, self._width - x, pitch)
                theme.plain.write(painter, box, line, theme.text, LEFT)
            painter.setPen(theme.pen(theme.text if is_header else theme.rule, 1 if is_header else 0.6))
            painter.drawLine(QLineF(0, height, self._width, height))
            for x in (*rules, self._width) if rules else ():
                painter.drawLine(QLineF(x, 0, x, height))

        return Band(height, paint)


def _share_out(room: float, *wishes: list[float]) -> list[float]:
    """Each column gets its first wish, then its next, as far as the room goes."""
    widths = [0.0] * len(wishes[0])
    for wish in wishes:
        # The modest are served first, so that what is short stays on one line.
        order = sorted(range(len(wish)), key=lambda n: wish[n] - widths[n])
        for served, n in enumerate(order):
            widths[n] += min(max(0.0, wish[n] - widths[n]), (room - sum(widths)) / (len(order) - served))
    return widths
