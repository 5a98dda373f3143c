"""The colours and fonts that a diagram is drawn with. Every size follows from the font's."""

from functools import lru_cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from app.diagrams.shapes import Symbol
from solver.timetable import Load

# Blue against orange survives every common colour blindness; dark, middling and light survive greyscale.
LOAD_COLOURS = {Load.EXPORT: "#0b62a4", Load.IMPORT: "#eb9b14", Load.EMPTY: "#f0f0f0"}

LEFT = Qt.AlignmentFlag.AlignLeft
RIGHT = Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter
_ONE_LINE = int(Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextSingleLine | Qt.TextFlag.TextDontClip)


class TextFont:
    """A font that measures and writes one line of plain text."""

    def __init__(self, font: QFont, *, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setBold(bold)
        self._metrics = metrics = QFontMetricsF(self.font)
        self.height = metrics.height()
        self.width = lru_cache(maxsize=4096)(lambda text: metrics.horizontalAdvance(text))

    def write(
        self, painter: QPainter, box: QRectF, text: str, colour: QColor, align: Qt.AlignmentFlag = LEFT
    ) -> None:
        """What does not fit the box's width ends in an ellipsis."""
        if self.width(text) > box.width() + 0.5:
            text = self._metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width())
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(box, int(align) | _ONE_LINE, text)

    def wrap(self, text: str, width: float) -> list[str]:
        """Breaks between words, and inside a word only if it is longer than a line."""
        lines: list[str] = []
        for paragraph in text.splitlines():
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") > width + 0.5:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width(line) > width + 0.5:
                    cut = next(n for n in range(2, len(line) + 1) if self.width(line[:n]) > width + 0.5) - 1
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return lines


class DiagramTheme:
    def __init__(self, font: QFont, paper: QColor, text: QColor) -> None:
        self.plain = TextFont(font)
        self.bold = TextFont(font, bold=True)
        self.line = self.plain.height
        """The height of a line of text."""
        self.hair = self.line / 15
        """The thinnest stroke: about one pixel on a screen."""
        self.paper = QColor(paper)
        self.text = QColor(text.rgb())
        self.quiet = self._between(0.68)
        self.rule = self._between(0.36)
        self.grid = self._between(0.13)
        self.shade = self._between(0.045)
        dark = paper.lightness() < 128
        self.alarm = QColor("#ff8a7d" if dark else "#c01c10")
        self.accent = QColor("#5fd3b3" if dark else "#00785a")
        self.marker = QColor("#f08cff" if dark else "#b018c4")
        """For what a replan changed."""
        self._pens: dict[object, QPen] = {}
        self._fills = {Symbol.of(load): QColor(colour) for load, colour in LOAD_COLOURS.items()}
        self._fills[Symbol.LIGHT_RUN] = self.rule
        self._fills[Symbol.COUPLING] = self.text
        self._fills[Symbol.BREAK] = QColor("#2c6350" if dark else "#bfe6d2")

    def fill(self, symbol: Symbol) -> QColor:
        return self._fills.get(symbol, self.paper)

    def text_on(self, symbol: Symbol) -> QColor:
        if symbol in (Symbol.IMPORT, Symbol.EMPTY):
            return QColor("black")
        return QColor("white") if symbol is Symbol.EXPORT else self.text

    def pen(self, colour: QColor, hairs: float = 1, dashes: tuple[float, ...] = ()) -> QPen:
        key = colour.rgba(), hairs, dashes
        if key not in self._pens:
            pen = QPen(colour, hairs * self.hair, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.MiterJoin)
            if dashes:
                pen.setDashPattern(dashes)
            self._pens[key] = pen
        return self._pens[key]

    def _between(self, share: float) -> QColor:
        """That far from the paper's colour towards the text's."""

        def mix(paper: float, text: float) -> float:
            return paper + (text - paper) * share

        one, other = self.paper, self.text
        return QColor.fromRgbF(
            mix(one.redF(), other.redF()), mix(one.greenF(), other.greenF()), mix(one.blueF(), other.blueF())
        )
