"""The one gate for words that people read, so that they can be translated without Qt."""

import re
from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str
_MARK = re.compile(r"\[([A-Z.{][^\[\]]*)\]")


class Titled(str):
    """A text that names parts of the workbook, and can name them again as a user's file does.

    Its source marks them: `[Trains]`, `[Trains.Due]`, `[Settings.Start]`, or `[.Time]` for a column of the
    sheet at fault. `[{field}]` takes a mark, or several with commas. As a string it has our own titles.
    """

    _parts: list[str]
    """Words and marks in turn. They are told apart before `format`, so no user's text is ever a mark."""

    @classmethod
    def of(cls, parts: list[str]) -> "Titled":
        text = cls(_joined(parts, lambda mark: _translate(mark.rpartition(".")[2])))
        text._parts = parts
        return text

    def format(self, *args: object, **fields: object) -> "Titled":
        return self.of([part.format(*args, **fields) for part in self._parts])

    def __radd__(self, before: str) -> "Titled":
        return self.of([before + self._parts[0], *self._parts[1:]])

    def with_titles(self, title_of: Callable[[str], str]) -> str:
        return _joined(self._parts, title_of)


def _joined(parts: Iterable[str], title_of: Callable[[str], str]) -> str:
    return "".join(
        ", ".join(map(title_of, part.split(", "))) if n % 2 else part for n, part in enumerate(parts)
    )


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal, whole sentence and fill it in with `.format`."""
    text = _translate(text)
    return Titled.of(parts) if "[" in text and len(parts := _MARK.split(text)) > 1 else text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
