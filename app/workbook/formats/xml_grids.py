"""The sheets of an XML Spreadsheet 2003 file, which is often named .xls."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, fromstring

from app.workbook.formats.serials import dated, shown
from app.workbook.formats.xlsx_styles import Style
from app.workbook.grids import DAY_ZERO, Cell, ErrorCell, Grid, RowLimits, TextRun, colour_of
from app.workbook.limits import MOST_XLS_BYTES, check_size, too_large

_NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_TIME_ONLY = datetime(1899, 12, 31)
"""The date that stands before a time of day."""


def read_xml(content: bytes, most_rows: RowLimits) -> list[Grid]:
    if len(content) > MOST_XLS_BYTES:
        raise too_large(MOST_XLS_BYTES)
    root = fromstring(content.lstrip())
    styles: dict[str, Style] = {}
    for entry in root.iterfind("{*}Styles/{*}Style"):
        styles[_get(entry, "ID")] = _style(entry, styles.get(_get(entry, "Parent"), Style()))
    grids = []
    for sheet in root.iterfind("{*}Worksheet"):
        hidden = "Hidden" in sheet.findtext("{*}WorksheetOptions/{*}Visible", "")
        grids.append(grid := Grid(_get(sheet, "Name"), hidden=hidden))
        if most := most_rows(grid.title):
            _fill(grid, sheet, styles)
            check_size(grid.title, len(grid.rows), 0, most)
    return grids


def _get(element: Element | None, name: str) -> str:
    return "" if element is None else element.get(f"{{{_NAMESPACE}}}{name}") or element.get(name, "")


def _style(entry: Element, parent: Style) -> Style:
    font, pattern = entry.find("{*}Font"), _get(entry.find("{*}NumberFormat"), "Format")
    return Style(
        # Some formats go by a name, whose letters would pass for those of a date.
        "hh:mm"
        if pattern.endswith(("Time", "Date"))
        else ""
        if pattern.istitle()
        else pattern or parent.pattern,
        parent.struck if font is None else _get(font, "StrikeThrough") == "1",
        colour_of(_get(font, "Color"), _get(entry.find("{*}Interior"), "Color")) or parent.colour,
    )


def _fill(grid: Grid, sheet: Element, styles: dict[str, Style]) -> None:
    number, hidden, merges = 0, set(), []
    for row in sheet.iterfind("{*}Table/{*}Row"):
        number, column = int(_get(row, "Index") or number + 1), 0
        hidden |= {number} if _get(row, "Hidden") == "1" else set()
        for cell in row.iterfind("{*}Cell"):
            column = int(_get(cell, "Index") or column + 1)
            style = styles.get(_get(cell, "StyleID") or _get(row, "StyleID"), Style())
            if (data := cell.find("{*}Data")) is not None and len(data):
                grid.put_text(number, column, list(_runs(data, False)), style.colour)
            elif data is not None:
                grid.put(number, column, _value(data, style), style.struck, style.colour)
            if _get(cell, "Formula"):
                grid.formulas.add((number, column))
            merges.append((column, number, number + int(_get(cell, "MergeDown") or 0)))
            column += int(_get(cell, "MergeAcross") or 0)
        number += int(_get(row, "Span") or 0)
    grid.hidden_rows = frozenset(hidden)
    for merge in merges:
        grid.fill_down(*merge)


def _runs(element: Element, struck: bool) -> Iterator[TextRun]:
    struck |= element.tag.endswith("}S")
    yield TextRun(element.text or "", struck)
    for inner in element:
        yield from _runs(inner, struck)
        yield TextRun(inner.tail or "", struck)


def _value(data: Element, style: Style) -> Cell:
    text = data.text or ""
    match _get(data, "Type") if text.strip() else "":
        case "Number":
            return shown(float(text), style.pattern, DAY_ZERO)
        case "DateTime":
            moment = datetime.fromisoformat(text)
            return (
                dated((moment - _TIME_ONLY) / timedelta(days=1), DAY_ZERO) if moment.year <= 1900 else moment
            )
        case "Boolean":
            return text == "1"
        case "Error":
            return ErrorCell(text)
    return text
