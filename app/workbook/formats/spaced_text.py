"""Rows as they are typed into a mail, with spaces between the cells."""

import re
from collections import Counter

_QUOTED = re.compile(r"(?m)^[> ]*>")
_RULE = re.compile(r"[-=_+| ]*")
_GAPS = (re.compile(r"\S+(?: \S+)*"), re.compile(r"\S+"))
"""What a cell is, if the gaps are wider than one space and if they are not."""
_LEAST_CELLS = 3


def spaced_rows(text: str) -> list[list[str]] | None:
    """A row for each line, or None if no two lines make a table. A line of prose is one cell."""
    lines = _QUOTED.sub("", text.replace("\u00a0", " ")).expandtabs().splitlines()
    lines = ["" if _RULE.fullmatch(line) else line for line in lines]
    for cell in _GAPS:
        split = [list(cell.finditer(line)) for line in lines]
        widths = Counter(len(cells) for cells in split if len(cells) >= _LEAST_CELLS)
        if widths.total() < 2:
            continue
        if cell is _GAPS[0]:
            widest = max(split, key=len)
            return [_aligned(cells, widest) for cells in split]
        # With single spaces, only a time tells a train from a sentence.
        timed = [bool(re.search(r"\d[:.]\d\d", line)) for line in lines]
        counts = {len(cells) for cells, has in zip(split, timed, strict=True) if has}
        if counts:
            return [
                line.split() if has or len(cells) in counts else [line.strip()]
                for line, cells, has in zip(lines, split, timed, strict=True)
            ]
    return None


def _aligned(cells: list[re.Match[str]], model: list[re.Match[str]]) -> list[str]:
    """Where some are missing, each cell goes to the column that starts nearest to it."""
    places = [min(range(len(model)), key=lambda n: abs(model[n].start() - cell.start())) for cell in cells]
    if len(cells) in (1, len(model)) or len(set(places)) < len(places):
        return [cell[0] for cell in cells]
    found = dict(zip(places, cells, strict=True))
    return [found[n][0] if n in found else "" for n in range(len(model))]
