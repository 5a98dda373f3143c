"""The sheets of an OpenDocument spreadsheet (.ods), streamed.

The libraries for it either hold the whole document or a full rectangle of cells, which one stray cell
makes too large for memory; and they show an error cell as a blank.
"""

import io
import re
import zipfile
from datetime import datetime, timedelta
from html import unescape
from typing import IO
from xml.parsers import expat

from app.workbook.formats.serials import dated
from app.workbook.grids import DAY_ZERO, Cell, ErrorCell, Grid, RowLimits, is_blank
from app.workbook.limits import check_size

_Attributes = dict[str, str]

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPACES = ("text:s", "text:tab", "text:line-break")
_SKIPPED_TAGS = ("office:annotation", "draw:frame", "draw:custom-shape", "table:shapes")
_TABLE_NAME = re.compile(rb'<table:table [^>]*table:name="([^"]*)"')
_BLOCK = 1 << 20
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def read_ods(content: bytes, most_rows: RowLimits) -> list[Grid]:
    sheets = _Sheets(most_rows)
    # Every program uses the standard's own prefixes, and resolving them would take much of the time.
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = sheets.start, sheets.end
    parser.CharacterDataHandler = sheets.text
    with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("content.xml") as part:
        _count_rows(part, most_rows)
        part.seek(0)
        parser.ParseFile(part)
    return sheets.grids


def _count_rows(part: IO[bytes], most_rows: RowLimits) -> None:
    """Far quicker than parsing, so too long a sheet is refused at once. Parsing catches what this misses."""
    title, most, rows = "", 0, 0
    rest = b""
    while block := part.read(_BLOCK):
        *pieces, rest = (rest[-_BLOCK:] + block).split(b"</table:table-row>")
        for piece in pieces:
            if names := _TABLE_NAME.findall(piece) if b"<table:table " in piece else ():
                title = unescape(names[-1].decode())
                most, rows = most_rows(title), 0
            rows += b"office:value-type=" in piece and b"<text:p>" in piece
            if most:
                check_size(title, rows, 0, most)


class _Sheets:
    """Follows the document, element by element."""

    def __init__(self, most_rows: RowLimits) -> None:
        self.grids: list[Grid] = []
        self._most_rows, self._most = most_rows, 0
        self._day_zero = DAY_ZERO
        self._style, self._struck_styles = "", set[str]()
        self._skipped_depth = 0
        self._row = self._column = 1
        self._size = 0
        self._hidden: set[int] = set()
        self._merges: list[tuple[int, int, int]] = []
        self._of_row: _Attributes = {}
        self._of_cell: _Attributes = {}
        self._cells: dict[int, Cell] = {}
        self._struck = False
        self._texts: list[str] = []
        self._in_paragraph = False

    def start(self, tag: str, attributes: _Attributes) -> None:
        if self._skipped_depth or tag in _SKIPPED_TAGS:
            self._skipped_depth += 1
        elif tag in _CELLS:
            self._of_cell, self._texts = attributes, []
        elif tag == "text:p":
            self._texts.append(" " if self._texts else "")
            self._in_paragraph = True
        elif tag in _SPACES:
            self._texts.append(" ")
        elif tag == "table:table-row":
            self._of_row, self._cells, self._column = attributes, {}, 1
        elif tag == "table:table":
            self.grids.append(Grid(attributes["table:name"], day_zero=self._day_zero))
            self._most = self._most_rows(self.grids[-1].title)
            self._row, self._size, self._hidden, self._merges = 1, 0, set(), []
        elif tag == "table:null-date":
            self._day_zero = datetime.fromisoformat(attributes.get("table:date-value", "1899-12-30"))
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif attributes.get("style:text-line-through-style", "none") != "none":
            self._struck_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._skipped_depth:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif tag == "text:p":
            self._in_paragraph = False
        elif not self._most:
            return
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table:table-row":
            self._end_row()
        elif tag == "table:table":
            self.grids[-1].hidden_rows = frozenset(self._hidden)
            for merge in self._merges:
                self.grids[-1].fill_down(*merge)

    def _end_cell(self) -> None:
        attributes = self._of_cell
        count = int(attributes.get("table:number-columns-repeated", 1))
        value = _value(attributes, "".join(self._texts) if self._texts else None, self._day_zero)
        if value is not None and not is_blank(value):
            check_size(self.grids[-1].title, 0, self._size + len(self._cells) + count, self._most)
            if not self._cells:
                self._struck = attributes.get("table:style-name") in self._struck_styles
            for column in range(self._column, self._column + count):
                self._cells[column] = value
            if (height := int(attributes.get("table:number-rows-spanned", 1))) > 1:
                self._merges.append((self._column, self._row, self._row + height - 1))
        self._column += count

    def _end_row(self) -> None:
        grid, count = self.grids[-1], int(self._of_row.get("table:number-rows-repeated", 1))
        if self._cells:
            self._size += count * len(self._cells)
            check_size(grid.title, len(grid.rows) + count, self._size, self._most)
            numbers = range(self._row, self._row + count)
            grid.rows.update((number, dict(self._cells)) for number in numbers)
            grid.struck_rows += numbers if self._struck else ()
            if self._of_row.get("table:visibility", "visible") != "visible":
                self._hidden.update(numbers)
        self._row += count


def _value(attributes: _Attributes, text: str | None, day_zero: datetime) -> Cell | None:
    """`text` is what the cell shows."""
    if attributes.get("calcext:value-type") == "error":
        return ErrorCell(text or "#N/A")
    match attributes.get("office:value-type"):
        case "float" | "percentage" | "currency":
            number = float(attributes["office:value"])
            if text and re.fullmatch("0[0-9]+", text) and float(text) == number:
                return text
            return int(number) if number.is_integer() and abs(number) < 1e15 else number
        case "date":
            moment = datetime.fromisoformat(attributes["office:date-value"])
            span = moment.replace(tzinfo=None) - day_zero
            return dated(span / timedelta(days=1), day_zero) if 0 <= span.days < 2 else moment
        case "time":
            return dated(_days(attributes["office:time-value"]), day_zero)
        case "boolean":
            return attributes["office:boolean-value"] == "true"
        case None if text is None and "table:formula" in attributes:
            return ErrorCell()
    return attributes.get("office:string-value") or text


def _days(duration: str) -> float:
    if (match := _DURATION.fullmatch(duration)) is None:
        raise ValueError(duration)
    days, hours, minutes, seconds = (float(group or 0) for group in match.groups()[1:])
    return (days + hours / 24 + minutes / 1440 + seconds / 86_400) * (-1 if match[1] else 1)
