"""The sheets of an OpenDocument spreadsheet (.ods), streamed.

The libraries for it either hold the whole document or a full rectangle of cells, which one stray cell
makes too large for memory; and they show an error cell as a blank.
"""

import io
import re
import zipfile
from datetime import datetime, timedelta
from html import unescape
from itertools import product
from typing import IO
from xml.parsers import expat

from app.workbook.formats.ods_styles import Styles
from app.workbook.formats.serials import dated
from app.workbook.grids import DAY_ZERO, Cell, ErrorCell, Grid, RowLimits, TextRun, is_blank
from app.workbook.limits import check_size
from app.workbook.row_shifts import LAST_COLUMN

_Attributes = dict[str, str]

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPACES = ("text:s", "text:tab", "text:line-break")
_SKIPPED_TAGS = ("office:annotation", "draw:", "dr3d:", "table:shapes")
_TABLE_NAME = re.compile(rb'<table:table [^>]*table:name="([^"]*)"')
_BLOCK = 1 << 20
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def read_ods(content: bytes, most_rows: RowLimits) -> list[Grid]:
    styles = Styles()
    sheets = _Sheets(most_rows, styles)
    # Every program uses the standard's own prefixes, and resolving them would take much of the time.
    parser, of_styles = expat.ParserCreate(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = sheets.start, sheets.end
    parser.CharacterDataHandler = sheets.text
    of_styles.StartElementHandler = styles.start
    with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("content.xml") as part:
        _count_rows(part, most_rows)
        if "styles.xml" in archive.namelist():
            with archive.open("styles.xml") as named:
                of_styles.ParseFile(named)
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

    def __init__(self, most_rows: RowLimits, styles: Styles) -> None:
        self.grids: list[Grid] = []
        self._most_rows, self._most = most_rows, 0
        self._day_zero = DAY_ZERO
        self._styles = styles
        self._column_styles: list[str] = []
        self._style = ""
        self._struck = [False]
        """The cell's, and that of each span of text that is open."""
        self._skipped_depth = 0
        self._row = self._column = 1
        self._size = 0
        self._hidden: set[int] = set()
        self._merges: list[tuple[int, int, int]] = []
        self._of_row: _Attributes = {}
        self._of_cell: _Attributes = {}
        self._cells: dict[int, tuple[Cell, list[TextRun], str, bool]] = {}
        """Each with its text, its style, and whether it has a formula."""
        self._texts: list[TextRun] = []
        self._in_paragraph = False

    def start(self, tag: str, attributes: _Attributes) -> None:
        if self._skipped_depth or tag.startswith(_SKIPPED_TAGS):
            self._skipped_depth += 1
        elif tag in _CELLS:
            self._of_cell, self._texts = attributes, []
            self._style = (
                attributes.get("table:style-name")
                or self._of_row.get("table:default-cell-style-name")
                or "".join(self._column_styles[self._column - 1 : self._column])
            )
            self._struck = [self._styles.strikes(self._style)]
        elif tag == "text:p":
            self._in_paragraph = True
            self.text(" " if self._texts else "")
        elif tag == "text:span":
            self._struck.append(self._styles.strikes(attributes.get("text:style-name", ""), self._struck[-1]))
        elif tag in _SPACES:
            self.text(" ")
        elif tag == "table:table-column":
            count = min(int(attributes.get("table:number-columns-repeated", 1)), LAST_COLUMN)
            self._column_styles += [attributes.get("table:default-cell-style-name", "")] * count
            del self._column_styles[LAST_COLUMN:]
        elif tag == "table:table-row":
            self._of_row, self._cells, self._column = attributes, {}, 1
        elif tag == "table:table":
            hidden, self._column_styles = self._styles.hides(attributes.get("table:style-name", "")), []
            self.grids.append(Grid(attributes["table:name"], hidden=hidden, day_zero=self._day_zero))
            self._most = self._most_rows(self.grids[-1].title)
            self._row, self._size, self._hidden, self._merges = 1, 0, set(), []
        elif tag == "table:null-date":
            self._day_zero = datetime.fromisoformat(attributes.get("table:date-value", "1899-12-30"))
        else:
            self._styles.start(tag, attributes)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._skipped_depth:
            self._texts.append(TextRun(text, self._struck[-1]))

    def end(self, tag: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif tag == "text:p":
            self._in_paragraph = False
        elif tag == "text:span":
            self._struck.pop()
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
        value = _value(
            attributes, "".join(run.text for run in self._texts) if self._texts else None, self._day_zero
        )
        if value is not None and not is_blank(value):
            check_size(self.grids[-1].title, 0, self._size + len(self._cells) + count, self._most)
            for column in range(self._column, self._column + count):
                self._cells[column] = value, self._texts, self._style, "table:formula" in attributes
            if (height := int(attributes.get("table:number-rows-spanned", 1))) > 1:
                self._merges.append((self._column, self._row, self._row + height - 1))
        self._column += count

    def _end_row(self) -> None:
        grid, count = self.grids[-1], int(self._of_row.get("table:number-rows-repeated", 1))
        if self._cells:
            self._size += count * len(self._cells)
            check_size(grid.title, len(grid.rows) + count, self._size, self._most)
            numbers = range(self._row, self._row + count)
            for number, (column, (value, runs, style, formula)) in product(numbers, self._cells.items()):
                if len(runs) > 1 and isinstance(value, str):
                    grid.put_text(number, column, runs, self._styles.colour(style))
                else:
                    grid.put(number, column, value, self._styles.strikes(style), self._styles.colour(style))
                if formula:
                    grid.formulas.add((number, column))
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
