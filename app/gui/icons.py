"""The toolbar's line drawings, in a blue that shows on light and dark alike."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

# Paths on a square of 24.
_DRAWINGS = {
    "open": "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
    "save": "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6",
    "undo": "M9 5 4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3",
    "redo": "M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3",
    "calendar": "M4 6h16v14H4zM4 11h16M8 3v5M16 3v5",
    "find": "M4 10a6 6 0 1 0 12 0a6 6 0 1 0-12 0M15 15l5 5",
    "print": "M7 9V4h10v5M7 17H3V9h18v8h-4M7 14h10v7H7z",
    "export": "M12 15V4M8 8l4-4 4 4M4 14v6h16v-6",
    "replan": "M19.5 12a7.5 7.5 0 1 1-2.4-5.5L20 9M20 4v5h-5",
    "pin": "M9 3h6M10 3v6l-4 5h12l-4-5V3M12 14v7",
    "list": "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
    "clock": "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0M12 7v5l3 3",
    "chart": "M4 4v16h16M9 16v-4M13 16V7M17 16v-6",
    "add": "M12 5v14M5 12h14",
    "remove": "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
}


@cache
def icon(name: str) -> QIcon:
    drawing = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="{_DRAWINGS[name]}" fill="none"'
        ' stroke="#3584c6" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
    renderer, result = QSvgRenderer(drawing.encode()), QIcon()
    for size in (24, 72):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        result.addPixmap(pixmap)
    return result
