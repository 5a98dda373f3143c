"""The tables of a web page or a mail. Many programs name such a file .xls."""

import re
from html.parser import HTMLParser
from typing import NamedTuple

from app.workbook.formats.errors import save_as_xlsx
from app.workbook.grids import Grid, RowLimits, TextRun, colour_of, is_blank
from app.workbook.limits import check_size
from app.workbook.problems import ReadError
from app.workbook.row_shifts import LAST_COLUMN
from solver.text import tr

_BLOCKS = frozenset(("br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6", "hr"))
_VOID = frozenset(("br", "hr", "img", "meta", "link", "col", "input", "wbr", "base"))
_UNSEEN = ("script", "style", "title", "xml")
_CLASS_RULE = re.compile(r"\.([\w-]+)\s*\{([^{}]*)\}")


class _Open(NamedTuple):
    tag: str
    struck: bool = False
    text: str = ""
    background: str = ""


def read_html(text: str, most_rows: RowLimits) -> Grid:
    """All of it is one grid: each line outside the tables is a row, so that headings keep their place."""
    page = _Page(most_rows(""))
    page.feed(text)
    page.close()
    if not any(len(cells) > 1 for cells in page.grid.rows.values()):
        raise ReadError(
            tr("The file is a web page or an XML document with no table in it."),
            save_as_xlsx(),
        )
    return page.grid


class _Page(HTMLParser):
    def __init__(self, most_rows: int) -> None:
        super().__init__()
        self.grid, self._most_rows, self._size = Grid(""), most_rows, 0
        self._open = [_Open("")]
        self._classes: dict[str, str] = {}
        self._runs: list[TextRun] = []
        self._colour = ""
        self._row, self._next_column = 0, 1
        self._cell: int | None = None
        """The column of the cell that is open."""
        self._covered: dict[int, int] = {}
        """For a column, the last row of a cell that spans rows in it."""
        self._merges: list[tuple[int, int, int]] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag in ("table", "tr", "td", "th"):
            self._end_text()
            # Their end tags may be left out.
            self._close({"table": (), "tr": ("tr",)}.get(tag, ("td", "th")), "table")
        if tag == "tr":
            self._row, self._next_column = self._row + 1, 1
        elif tag in ("td", "th"):
            self._start_cell(*(_span(attributes.get(name, "")) for name in ("colspan", "rowspan")))
        elif tag in _BLOCKS:
            self._break()
        if tag not in _VOID:
            self._open.append(self._styled(tag, attributes))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th"):
            self._end_text()
        elif tag in _BLOCKS:
            self._break()
        self._close((tag,), "table")

    def handle_data(self, data: str) -> None:
        inner = self._open[-1]
        if inner.tag == "style":
            self._classes |= dict(_CLASS_RULE.findall(data))
        elif not any(each.tag in _UNSEEN for each in self._open):
            self._runs.append(TextRun(data, inner.struck))
            self._colour = self._colour if is_blank(data) else colour_of(inner.text, inner.background)

    def close(self) -> None:
        super().close()
        self._end_text()
        for merge in self._merges:
            self.grid.fill_down(*merge)

    def _styled(self, tag: str, attributes: dict[str, str]) -> _Open:
        rules = (self._classes.get(name, "") for name in attributes.get("class", "").split())
        pairs = (
            rule.partition(":") for rule in ";".join((*rules, attributes.get("style", ""))).lower().split(";")
        )
        style, outer = {name.strip(): value.strip() for name, _, value in pairs}, self._open[-1]
        lined = "line-through" in style.get("text-decoration", "") + style.get("text-decoration-line", "")
        return _Open(
            tag,
            outer.struck or tag in ("s", "del", "strike") or lined,
            style.get("color") or attributes.get("color") or outer.text,
            style.get("background-color")
            or style.get("background")
            or attributes.get("bgcolor")
            or outer.background,
        )

    def _close(self, tags: tuple[str, ...], within: str) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                del self._open[depth:]
                return
            if self._open[depth].tag == within:
                return

    def _start_cell(self, columns: int, rows: int) -> None:
        while self._covered.get(self._next_column, 0) >= self._row > 0:
            self._next_column += 1
        self._row = max(self._row, 1)
        self._cell, self._next_column = self._next_column, self._next_column + columns
        if rows > 1:
            self._covered |= dict.fromkeys(range(self._cell, self._next_column), self._row + rows - 1)
            self._merges.append((self._cell, self._row, self._row + rows - 1))

    def _break(self) -> None:
        if self._cell is None:
            self._end_text()
        else:
            self._runs.append(TextRun(" ", False))

    def _end_text(self) -> None:
        if not all(is_blank(run.text) for run in self._runs):
            self._row += self._cell is None
            self.grid.put_text(self._row, self._cell or 1, self._runs, self._colour)
            self._size += 1
            check_size("", len(self.grid.rows), self._size, self._most_rows)
        self._runs, self._colour, self._cell = [], "", None


def _span(text: str) -> int:
    return min(max(int(text), 1), LAST_COLUMN) if text.isdecimal() else 1
