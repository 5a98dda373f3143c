"""A table saved as text, in the usual encodings and with the usual separators."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from app.workbook.formats.spaced_text import spaced_rows
from app.workbook.grids import Grid, is_blank
from app.workbook.limits import check_size
from app.workbook.problems import ReadError
from solver.text import tr

_SEPARATORS = ";\t,|"
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_CODE_PAGES = {"cp1252": "Windows-1252", "cp850": "MS-DOS 850", "mac-roman": "Mac Roman"}
_USUAL_LETTERS = frozenset("àáâäçèéêëìíîïñòóôöùúûüßÀÄÈÉÌÒÖÙÜ°€–’\u00a0")
_SAMPLE = 100_000


class Line(NamedTuple):
    """One row, which a cell with a line break may spread over several lines."""

    text: str
    cells: tuple[str, ...]


class TextFile(NamedTuple):
    encoding: str
    preamble: str
    """The byte-order mark, and Excel's hint at the separator, which it does not show as a row."""
    separator: str
    body: str

    def lines(self) -> Iterator[Line]:
        taken: list[str] = []

        def pieces() -> Iterator[str]:
            for piece in _LINE.finditer(self.body):
                taken.append(piece[0])
                yield piece[0]

        count = 0
        try:
            for cells in csv.reader(pieces(), delimiter=self.separator, skipinitialspace=True, strict=True):
                yield Line("".join(taken), tuple(cells))
                taken.clear()
                count += 1
        except csv.Error:
            message = tr("Row {row} of the text file cannot be split into cells.").format(row=count + 1)
            remedy = tr("Check its quotation marks, or save it as a workbook (.xlsx).")
            raise ReadError(message, remedy) from None


def read_csv(content: bytes, most_rows: int) -> Grid:
    file, grid, size = split_text(content), Grid(""), 0
    # A sheet that is formatted to its end is saved with a million lines of bare separators.
    file = file._replace(body=file.body.rstrip(f"{file.separator}\r\n"))
    for number, line in enumerate(spaced(file) or (line.cells for line in file.lines()), 1):
        # Scripts that turn a workbook into text leave its escape for a line break in.
        if filled := {n: c.replace("_x000D_", " ") for n, c in enumerate(line, 1) if c and not is_blank(c)}:
            grid.rows[number] = {**filled}
            check_size("", len(grid.rows), size := size + len(filled), most_rows)
    if file.encoding in _CODE_PAGES:
        cells = (str(cell) for cells in grid.rows.values() for cell in cells.values())
        if example := next((text for text in cells if not _is_usual(text)), None):
            message = tr("The file does not state its encoding. It is read as {encoding}, as in “{text}”.")
            message = message.format(encoding=_CODE_PAGES[file.encoding], text=example)
            grid.notes.append((message, tr("If that looks wrong, save it as CSV UTF-8.")))
    return grid


def spaced(file: TextFile) -> list[list[str]] | None:
    """The rows of a file whose cells are only set apart by spaces."""
    lines = file.body[:_SAMPLE].splitlines()
    separated = sum(line.count(file.separator) >= 2 for line in lines)
    narrow = 2 * sum(file.separator in line for line in lines) > len(lines)
    return None if separated > 1 or narrow or len(file.body) > _SAMPLE else spaced_rows(file.body)


def split_text(content: bytes) -> TextFile:
    encoding, text = decode(content)
    preamble = re.match(r'\ufeff*(?:"?sep=(.)"?(?:\r\n|\r|\n))?', text, re.I)
    assert preamble is not None
    text = text[preamble.end() :]
    stated = preamble[1] if preamble[1] not in ('"', "\r", " ") else None
    return TextFile(encoding, preamble[0], stated or _separator(text), text)


def decode(content: bytes) -> tuple[str, str]:
    for encoding in _encodings(content):
        with suppress(UnicodeDecodeError):
            if "\0" not in (text := content.decode(encoding).rstrip("\x1a")):
                return encoding, text
    raise ReadError(
        tr("The file is neither an Excel workbook nor a table saved as text."),
        tr("Save it as an Excel workbook (.xlsx)."),
    )


def _encodings(content: bytes) -> Iterator[str]:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        yield "utf-32-be" if content[0] == 0 else "utf-32-le"
    elif content.startswith(codecs.BOM_UTF16_LE) or content[1:2] == b"\0":
        yield "utf-16-le"
    elif content.startswith((codecs.BOM_UTF16_BE, b"\0")):
        yield "utf-16-be"
    else:
        yield "utf-8"
        # Excel's three other kinds of CSV. The wrong one turns accented letters into odd signs.
        high = content[:_SAMPLE].translate(None, bytes(range(128)))
        yield from sorted(
            _CODE_PAGES, key=lambda page: -sum(map(_USUAL_LETTERS.__contains__, high.decode(page, "ignore")))
        )


def _is_usual(text: str) -> bool:
    return text.replace("\u00a0", " ").isascii()


def _separator(text: str) -> str:
    """The one that splits most lines into several cells. Commas lose a tie, since cells hold them too."""
    lines = [line[0] for line in islice(_LINE.finditer(text[:_SAMPLE]), 200)]

    def regularity(mark: str) -> tuple[int, int]:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            widths.update(len(cells) for cells in csv.reader(lines, delimiter=mark) if len(cells) > 1)
        return sum(count for width, count in widths.items() if width > 2), max(widths.values(), default=0)

    return max(_SEPARATORS, key=regularity)
