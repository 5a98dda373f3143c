"""What the styles of an .ods file say about strike-through, colours and hidden sheets."""

from collections.abc import Mapping

from app.workbook.grids import colour_of

_STRIKE, _TEXT, _BACKGROUND, _DISPLAY = _READ = (
    "style:text-line-through-style",
    "fo:color",
    "fo:background-color",
    "table:display",
)
_PARENT = "style:parent-style-name"


class Styles:
    def __init__(self) -> None:
        self._styles: dict[str, dict[str, str]] = {}
        self._current: dict[str, str] = {}

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "style:style":
            self._styles[attributes.get("style:name", "")] = self._current = {}
            self._current[_PARENT] = attributes.get(_PARENT, "")
        elif tag.endswith("-properties"):
            self._current |= {name: attributes[name] for name in _READ if name in attributes}
        elif tag != "style:map":  # A number format or a page has properties too.
            self._current = {}

    def strikes(self, style: str, otherwise: bool = False) -> bool:
        line = self._find(style, _STRIKE)
        return otherwise if line is None else line != "none"

    def colour(self, style: str) -> str:
        return colour_of(self._find(style, _TEXT), self._find(style, _BACKGROUND))

    def hides(self, style: str) -> bool:
        return self._find(style, _DISPLAY) == "false"

    def _find(self, style: str, name: str) -> str | None:
        for _ in self._styles:  # Bounded, as a damaged file could make a style its own parent.
            if (own := self._styles.get(style)) is None or name in own:
                return own[name] if own else None
            style = own[_PARENT]
        return None
