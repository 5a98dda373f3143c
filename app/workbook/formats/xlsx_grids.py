"""The sheets of an .xlsx or .xlsm file, Strict Open XML included.

openpyxl's public readers either build every cell, which a few styled columns make very slow, or hide
merged cells and whether a formula has a result. Its sheet parser gives all three in one pass.
"""

import io
import re
import warnings
from collections.abc import Mapping
from datetime import datetime
from typing import Any
from xml.etree.ElementTree import Element, ParseError, fromstring

from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS

from app.workbook.formats.serials import dated, shown
from app.workbook.formats.xlsx_package import Package
from app.workbook.formats.xlsx_styles import Style, read_styles
from app.workbook.formats.xlsx_text import shared_strings, text_of, unescaped
from app.workbook.grids import (
    DAY_ZERO,
    FORMAT,
    FORMAT_PROPERTY,
    Cell,
    ErrorCell,
    Grid,
    RowLimits,
    TextRun,
)
from app.workbook.problems import ReadError
from solver.text import tr

_BY_SCRIPT = b'<calcPr calcId="124519" fullCalcOnLoad="1"'
"""The mark of XlsxWriter and its like, which store 0 for the result of every formula."""
_PLAIN = Style()


def read_xlsx(content: bytes, most_rows: RowLimits) -> list[Grid]:
    with warnings.catch_warnings(), Package(io.BytesIO(content)) as package:
        warnings.simplefilter("ignore")  # They are about drawings and rules, which we do not read.
        if _format(package) > FORMAT:
            raise ReadError(tr("The workbook was written by a newer Manovra."), tr("Update Manovra."))
        reader: Any = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        reader.archive = package
        reader.read_manifest()
        reader.read_workbook()
        sheets = [(sheet.name, link) for sheet, link in reader.parser.find_sheets()]
        hidden = {sheet.name for sheet in reader.parser.sheets if sheet.state not in (None, "visible")}
        parts = {title: link.target for title, link in sheets if link.Type.endswith("worksheet")}
        xml = {t: package.sheet(part, t, most) for t, part in parts.items() if (most := most_rows(t))}
        grids = [Grid(title, hidden=title in hidden, day_zero=reader.wb.epoch) for title in parts]
        if wanted := [grid for grid in grids if grid.title in xml]:
            listed = reader.package.find(SHARED_STRINGS)
            strings: list[Any] = list(shared_strings(package.open(listed.PartName[1:]))) if listed else []  # type: ignore[no-untyped-call]
            styles = _styles(package, wanted[0])
            uncalculated = _BY_SCRIPT in package.read(reader.parser.workbook_part_name)
            for grid in wanted:
                source = io.BytesIO(xml.pop(grid.title))
                _fill(grid, _Parser(source, strings, data_only=True), styles, uncalculated)
    return grids


def _format(package: Package) -> float:
    if "docProps/custom.xml" in package.namelist():
        for entry in fromstring(package.read("docProps/custom.xml")):
            if entry.get("name") == FORMAT_PROPERTY:
                return float("".join(entry.itertext()))
    return FORMAT


def _styles(package: Package, first: Grid) -> dict[int, Style]:
    name = next((name for name in package.namelist() if re.fullmatch(r"xl/styles\d*\.xml", name, re.I)), None)
    try:
        return read_styles(package.read(name)) if name else {}
    except ParseError:
        message = tr("The workbook's formats are damaged, so its cells are read without them.")
        first.notes.append((message, tr("Check train numbers that start with a zero.")))
        return {}


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Element) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        if (kind := element.get("t")) == "inlineStr" and (inline := element.find("{*}is")) is not None:
            cell["value"] = text_of(inline)
        elif kind == "str" and cell["value"]:
            cell["value"] = unescaped(cell["value"])
        cell["formula"] = element.find(FORMULA_TAG) is not None
        cell["zero"] = cell["formula"] and element.findtext(VALUE_TAG) == "0"
        # A formula whose result is the empty text is stored as type "str".
        if cell["value"] is None and element.get("t") != "str" and cell["formula"]:
            cell["value"] = ErrorCell()
        elif cell["data_type"] == "e":
            cell["value"] = ErrorCell(str(cell["value"]))
        return cell

    def _pass_over(self, *_: object, **__: object) -> None:
        """These mean nothing to us, and openpyxl refuses some that Excel takes."""

    parse_formatting = parse_extensions = parse_column_dimensions = _pass_over


def _fill(grid: Grid, parser: _Parser, styles: Mapping[int, Style], uncalculated: bool) -> None:
    zeros: dict[tuple[int, int], bool] = {}
    for number, cells in parser.parse():
        for cell in cells:
            value, column, style = cell["value"], cell["column"], styles.get(cell["style_id"], _PLAIN)
            if isinstance(value, tuple):
                runs = [TextRun(text, style.struck if struck is None else struck) for text, struck in value]
                grid.put_text(number, column, runs, style.colour)
            elif value is not None:
                grid.put(number, column, _shown(value, style, grid.day_zero), style.struck, style.colour)
            if cell["formula"] and column in grid.rows.get(number, ()):
                zeros[number, column] = cell["zero"]
    grid.formulas = set(zeros)
    if uncalculated and all(zeros.values()):
        # As a time, such a 0 would pass for midnight.
        for number, column in zeros:
            grid.rows[number][column] = ErrorCell()
    heights: dict[Any, Any] = parser.row_dimensions
    grid.hidden_rows = frozenset(int(n) for n, row in heights.items() if row.get("hidden") in ("1", "true"))
    merged: Any = parser.merged_cells
    for block in merged.mergeCell if merged else ():
        grid.fill_down(block.min_col, block.min_row, block.max_row)


def _shown(value: Cell, style: Style, day_zero: datetime) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return shown(value, style.pattern, day_zero)
    if isinstance(value, datetime) and value.year == DAY_ZERO.year:
        # Strict Open XML writes 25:30 as half past one on the day after its day zero.
        return dated((value - DAY_ZERO).total_seconds() / 86_400, DAY_ZERO)
    return value
