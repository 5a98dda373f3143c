"""The parts of an .xlsx file, made fit for openpyxl: in the usual dialect, and without empty cells."""

import io
import re
import zipfile
from collections.abc import Iterator

from app.workbook.limits import MOST_TEXT_BYTES, check_size, too_large

_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAME = re.compile(rb"""(?<=["'])http://purl\.oclc\.org/ooxml/(\w+)/""")
_PIECE = 1 << 20
_ROW = b'<row r="'
_EMPTY_CELL = re.compile(
    rb'<c r="[^>]*(?:/>|></c>|t="str"[^>]*><f[^>]*(?:/>|>[^<]*</f>)<v(?: ?/>|></v>)</c>)'
)
_EMPTY_ROW = re.compile(rb'<row r="[^>]*(?:/>|></row>)')
_UNNUMBERED = re.compile(rb'<(?:c|row)(?:[>/]| (?!r="))')
_CELL_END = re.compile(rb"</(?:\w+:)?c>")
_FILLED_ROW_END = re.compile(rb"</(?:\w+:)?c>\s*(?:<(?:\w+:)?c\b[^>]*/>\s*)*</(?:\w+:)?row>")


class Package(zipfile.ZipFile):
    def open(self, name, mode="r", pwd=None, *, force_zip64=False):  # type: ignore[no-untyped-def]
        """For the parts that are loaded whole."""
        with super().open(name) as part:
            content = part.read(MOST_TEXT_BYTES + 1)
        if len(content) > MOST_TEXT_BYTES:
            raise too_large(MOST_TEXT_BYTES)
        return io.BytesIO(_transitional(content))

    def sheet(self, name: str, title: str, most_rows: int) -> bytes:
        """Raises `ReadError` if it is too large, which is far quicker to count than to parse."""
        kept, rows, cells, size = [], 0, 0, 0
        for piece in map(_without_empty_cells, self._pieces(name)):
            kept.append(piece)
            rows += len(_FILLED_ROW_END.findall(piece))
            cells += len(_CELL_END.findall(piece))
            check_size(title, rows, cells, most_rows)
            if (size := size + len(piece)) > 2 * MOST_TEXT_BYTES:
                raise too_large(2 * MOST_TEXT_BYTES)
        return _transitional(b"".join(kept))

    def _pieces(self, name: str) -> Iterator[bytes]:
        """Cut before a row where possible."""
        rest = b""
        with super().open(name) as part:
            while block := part.read(_PIECE):
                text = rest + block
                cut = found if (found := text.rfind(_ROW)) > 0 else len(text)
                yield text[:cut]
                rest = text[cut:]
        yield rest


def _transitional(xml: bytes) -> bytes:
    """Strict Open XML is the same to a reader, under other namespaces."""
    if _STRICT not in xml:
        return xml
    xml = _STRICT_NAME.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml)
    return xml.replace(b' conformance="strict"', b"")


def _without_empty_cells(piece: bytes) -> bytes:
    """Formats and formulas are often dragged down a million rows."""
    whole_rows = piece.startswith(_ROW) and piece.endswith((b"</row>", b"/>"))
    if whole_rows and b"</c>" not in piece and b"sheetData" not in piece and _ends_a_row(piece):
        return b""
    # A cell or row with no address of its own takes it from the one before.
    return piece if _UNNUMBERED.search(piece) else _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", piece))


def _ends_a_row(piece: bytes) -> bool:
    return piece.endswith(b"</row>") or piece.startswith(_ROW, piece.rfind(b"<"))
