"""Colours and small pictures, the same in every view and legible on light and dark themes."""

import html
from enum import Enum, auto
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPen, QPixmap, QPolygonF
from PySide6.QtWidgets import QLabel

from app.diagrams.drawing.theme import LOAD_COLOURS
from solver.timetable import Load


class StatusIcon(Enum):
    """Each has a shape of its own, so that none depends on its colour."""

    GOOD = auto()
    WARNING = auto()
    ERROR = auto()
    NOTE = auto()
    STALE = auto()
    PLAN = auto()
    STOP = auto()


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128


def alarm_colour() -> QColor:
    return QColor("#ff9d92" if is_dark() else "#b3261e")


def bound_colour() -> QColor:
    return QColor("#5fd3b3" if is_dark() else "#00785a")


def tint(colour: QColor, share: float) -> QColor:
    """The background of tables with a `share` of `colour` mixed in, so that text on it stays legible."""
    base = QGuiApplication.palette().color(QPalette.ColorRole.Base)
    pairs = ((base.red(), colour.red()), (base.green(), colour.green()), (base.blue(), colour.blue()))
    red, green, blue = (round(own + (other - own) * share) for own, other in pairs)
    return QColor(red, green, blue)


def selection_tint() -> QColor:
    return tint(QGuiApplication.palette().color(QPalette.ColorRole.Highlight), 0.28)


def quiet_colour() -> QColor:
    return QColor("#b4b4b4" if is_dark() else "#5c5c5c")


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """A label that shows a train called `<b>7</b>` as just that."""
    label = QLabel(text, wordWrap=wrap)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def plain_tip(text: str) -> str:
    """Tooltips guess whether they are HTML, so make them so, and escape the text."""
    return "<qt>{}</qt>".format(html.escape(text).replace("\n", "<br>")) if text else ""


def menu_text(text: str) -> str:
    """Menus and buttons would take an ampersand in a name for the mark of a shortcut."""
    return text.replace("&", "&&")


@cache
def load_icon(load: Load) -> QIcon:
    pixmap = _canvas()
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor("#8a8a8a"), 4))
        painter.setBrush(QColor(LOAD_COLOURS[load]))
        painter.drawRoundedRect(QRectF(2, 10, 60, 44), 6, 6)
    return _icon(pixmap)


@cache
def status_icon(icon_kind: StatusIcon) -> QIcon:
    pixmap = _canvas()
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        colour, outline, strokes = _ICONS[icon_kind]
        painter.setBrush(QColor(colour))
        if outline:
            painter.drawPolygon(_points(outline))
        else:
            painter.drawEllipse(QRectF(3, 3, 58, 58))
        stroke_colour = QColor("black" if icon_kind is StatusIcon.WARNING else "white")
        painter.setPen(QPen(stroke_colour, 7, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        for stroke in strokes:
            painter.drawPolyline(_points(stroke))
    return _icon(pixmap)


_Line = list[tuple[int, int]]
# Colour, outline (a disc if empty) and the strokes inside it, on a square of 64.
_ICONS: dict[StatusIcon, tuple[str, _Line, list[_Line]]] = {
    StatusIcon.GOOD: ("#1e8e4e", [], [[(18, 33), (28, 43), (46, 23)]]),
    StatusIcon.WARNING: (
        "#f5c211",
        [(32, 2), (64, 60), (0, 60)],
        [[(32, 23), (32, 39)], [(32, 50), (32, 51)]],
    ),
    StatusIcon.ERROR: ("#d93025", [], [[(21, 21), (43, 43)], [(43, 21), (21, 43)]]),
    StatusIcon.NOTE: ("#6f7b88", [], [[(32, 17), (32, 18)], [(32, 30), (32, 47)]]),
    StatusIcon.STALE: ("#c2610c", [], [[(32, 15), (32, 33), (44, 41)]]),
    StatusIcon.PLAN: ("#1e8e4e", [(12, 6), (58, 32), (12, 58)], []),
    StatusIcon.STOP: ("#d93025", [(10, 10), (54, 10), (54, 54), (10, 54)], []),
}


def _points(line: _Line) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in line])


def _canvas() -> QPixmap:
    pixmap = QPixmap(64, 64)
    pixmap.fill(Qt.GlobalColor.transparent)
    return pixmap


def _icon(pixmap: QPixmap) -> QIcon:
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # Or a selected row would tint it.
    return icon
