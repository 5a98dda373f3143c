"""The little that reading needs of a style sheet: number formats, colours, and what is struck through.

openpyxl refuses a whole workbook for one odd colour or font, which many programs write.
"""

from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from openpyxl.styles.numbers import BUILTIN_FORMATS

from app.workbook.grids import colour_of

_NONE = Element("")
_BLACK_OR_WHITE = ("theme 0", "theme 1", "indexed 8", "indexed 9", "indexed 64", "auto 1")


class Style(NamedTuple):
    pattern: str = ""
    struck: bool = False
    colour: str = ""


def read_styles(xml: bytes) -> dict[int, Style]:
    """By the number that cells refer to them with."""
    root = fromstring(xml)
    patterns = {str(number): pattern for number, pattern in BUILTIN_FORMATS.items()}
    for entry in root.iterfind("{*}numFmts/{*}numFmt"):
        patterns[entry.get("numFmtId", "")] = entry.get("formatCode", "")
    fonts, fills = (
        {str(number): entry for number, entry in enumerate(root.iterfind(path))}
        for path in ("{*}fonts/{*}font", "{*}fills/{*}fill")
    )
    styles = {}
    for number, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        font, fill = fonts.get(style.get("fontId", ""), _NONE), fills.get(style.get("fillId", ""), _NONE)
        colour = colour_of(_colour(font.find("{*}color")), _colour(fill.find("{*}patternFill/{*}fgColor")))
        styles[number] = Style(patterns.get(style.get("numFmtId", "0"), ""), strikes(font), colour)
    return styles


def strikes(font: Element) -> bool:
    strike = font.find("{*}strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def _colour(element: Element | None) -> str:
    written = {} if element is None else element.attrib
    if "rgb" in written:
        return written["rgb"]
    key = " ".join(f"{name} {value}" for name, value in sorted(written.items()))
    return "" if key in _BLACK_OR_WHITE else key
