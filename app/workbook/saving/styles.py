"""Cell formats: the user's own wherever they can show the value, and else the nearest that can."""

import re
from copy import deepcopy
from datetime import date, datetime, time, timedelta
from xml.etree.ElementTree import Element, tostring

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format

from app.workbook.cells.cell_text import number_format
from app.workbook.grids import Cell
from app.workbook.saving.package import add, child, local, section

_FIRST_OWN_FORMAT = 164
_AFTER_FORMATS = ("fonts", "fills", "borders", "cellStyleXfs", "cellXfs")


class Styles:
    def __init__(self, root: Element) -> None:
        self._root = root
        self._styles = section(root, "cellXfs")

    def suited(self, style: int, value: Cell | None) -> int:
        changes = {}
        if not _shows(self._pattern(style), value):
            changes = {"numFmtId": self._format_id(number_format(value)), "applyNumberFormat": "1"}
        if isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
            changes["quotePrefix"] = "1"  # It stays text even when the user edits the cell.
        fonts = section(self._root, "fonts")
        for font in fonts[int(self._styles[style].get("fontId", 0)) :][:1]:
            # A struck row is a train that does not run, and a new row takes the looks of the one above.
            if child(font, "strike") is not None:
                plain = deepcopy(font)
                plain[:] = [part for part in plain if local(part.tag) != "strike"]
                changes |= {"fontId": str(_index_in(fonts, plain)), "applyFont": "1"}
        return self._derived(style, changes) if changes else style

    def bold(self) -> int:
        fonts = section(self._root, "fonts")
        font = deepcopy(fonts[0])
        if child(font, "b") is None:
            add(font, "b", 0)
        return self._derived(0, {"fontId": str(_index_in(fonts, font)), "applyFont": "1"})

    def is_locked(self, style: int) -> bool:
        protection = child(self._styles[style], "protection")
        return protection is None or protection.get("locked") not in ("0", "false")

    def _own_formats(self) -> dict[int, str]:
        formats = [one for part in self._root if local(part.tag) == "numFmts" for one in part]
        return {int(one.attrib["numFmtId"]): one.attrib["formatCode"] for one in formats}

    def _pattern(self, style: int) -> str:
        number = int(self._styles[style].get("numFmtId", 0))
        return self._own_formats().get(number) or BUILTIN_FORMATS.get(number, "General")

    def _format_id(self, pattern: str | None) -> str:
        if pattern is None:
            return "0"
        own = self._own_formats()
        number = next((number for number, other in own.items() if other == pattern), None)
        if number is None:
            number = max([_FIRST_OWN_FORMAT - 1, *own]) + 1
            formats = section(self._root, "numFmts", *_AFTER_FORMATS)
            add(formats, "numFmt", numFmtId=str(number), formatCode=pattern)
            formats.set("count", str(len(formats)))
        return str(number)

    def _derived(self, style: int, changes: dict[str, str]) -> int:
        derived = deepcopy(self._styles[style])
        derived.attrib.update(changes)
        return _index_in(self._styles, derived)


def _index_in(parent: Element, element: Element) -> int:
    """Of its like among the children, to which it is added if there is none."""
    known = [tostring(other) for other in parent]
    if tostring(element) in known:
        return known.index(tostring(element))
    parent.append(element)
    parent.set("count", str(len(parent)))
    return len(known)


def _shows(pattern: str, value: Cell | None) -> bool:
    if isinstance(value, timedelta):
        return bool(is_timedelta_format(pattern))
    if isinstance(value, date | time):
        letters = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", pattern).lower()
        has_day, has_hour = "d" in letters, "h" in letters
        wanted = isinstance(value, date), isinstance(value, datetime | time)
        return bool(is_date_format(pattern)) and (has_day, has_hour) == wanted
    if isinstance(value, int | float):
        return not is_date_format(pattern) and not re.fullmatch("00+", pattern)
    return True
