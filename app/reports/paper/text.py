"""Headings, paragraphs, tables and ruled lines as bands."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.theme import TextFont
from app.reports.blocks import Block, Heading, Paragraph, Table
from app.reports.paper.style import PER_INCH, Band, Style
from app.reports.paper.tables import table_bands
from solver.text import tr

_NOTE_LINES, _NOTE_PITCH = 6, PER_INCH / 2.8


def text_bands(block: Block, style: Style) -> Iterator[Band]:
    match block:
        case Heading():
            yield _heading(block, style)
        case Paragraph():
            yield from _paragraph(block, style)
        case Table():
            yield from table_bands(block, style)


def note_bands(style: Style, room: float) -> list[Band]:
    """A heading and as many ruled lines as fit `room`, or nothing."""
    heading = _heading(Heading(tr("Notes")), style)
    count = min(_NOTE_LINES, int((room - heading.space_before - heading.height) // _NOTE_PITCH))

    def rule(painter: QPainter) -> None:
        painter.setPen(style.text.pen(style.text.rule, 0.6))
        painter.drawLine(QLineF(0, _NOTE_PITCH, style.width, _NOTE_PITCH))

    return [heading, *[Band(_NOTE_PITCH, rule)] * count] if count > 0 else []


def _heading(heading: Heading, style: Style) -> Band:
    font = style.text.bold if heading.minor else style.heading
    space = (20 if style.dense else 36) / (2 if heading.minor else 1)
    return Band(font.height, partial(_write, style, font, heading.text), space, keeps_with_next=True)


def _write(style: Style, font: TextFont, text: str, painter: QPainter) -> None:
    font.write(painter, QRectF(0, 0, style.width, font.height), text, style.text.text)


def _paragraph(paragraph: Paragraph, style: Style) -> Iterator[Band]:
    """An alarm is bold, with a black bar beside it."""
    theme = style.large
    font, indent = (theme.bold, 0.8 * theme.line) if paragraph.alarm else (theme.plain, 0.0)
    height, space = (1.05 * theme.line, 4) if style.dense else (1.15 * theme.line, 7)

    def paint(line: str, painter: QPainter) -> None:
        if paragraph.alarm:
            painter.fillRect(QRectF(0, 0, indent / 3, height + 1), theme.text)
        font.write(painter, QRectF(indent, 0, style.width - indent, height), line, theme.text)

    for number, line in enumerate(font.wrap(paragraph.text, style.width - indent)):
        yield Band(height, partial(paint, line), space_before=0 if number else space)
