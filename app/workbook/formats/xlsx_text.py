"""The texts of an .xlsx file: their escapes, and the parts that are struck through."""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from app.workbook.formats.xlsx_styles import strikes

RichText = tuple[tuple[str, bool | None], ...]
"""Each run, and whether it is struck through. None is for one that has the font of its cell."""

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
"""ECMA-376, 22.9.2.19."""


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def escaped(text: str) -> str:
    return re.sub(f"(?={_ESCAPE.pattern})_", "_x005F_", text)


def text_of(element: Element) -> str | RichText:
    """`element` is a shared or an inline string."""
    plain = unescaped(element.findtext("{*}t") or "")
    runs = [
        (
            unescaped(run.findtext("{*}t") or ""),
            None if (font := run.find("{*}rPr")) is None else strikes(font),
        )
        for run in element.iterfind("{*}r")
    ]
    return ((plain, None), *runs) if runs else plain


def shared_strings(part: IO[bytes]) -> Iterator[str | RichText]:
    for _, element in iterparse(part):
        if element.tag.endswith("}si"):
            yield text_of(element)
            element.clear()
