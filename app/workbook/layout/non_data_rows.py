"""Rows among a table's own that are no part of it: totals and footnotes."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from app.workbook.cells.values import is_nothing, reading
from app.workbook.grids import Cell
from app.workbook.schema import CAR_COUNT
from solver.text import tr
from solver.validation.spelling import fold

_TOTAL = re.compile(
    r"(grand |sub-? ?)?(tot|totals?|total[ei]|sum|somma)"
    r"( (of |dei )?(trains|cars|wagons|arrivals|departures|day|shift"
    r"|treni|carri|arrivi|partenze|giorno|turno|generale|complessivo|parziale))?[.: ]*"
)
_FOOTNOTE = re.compile(
    r"[*#†]|\(\w\)|\d\) |[^\d:]{2,}: "
    r"|(not[ae]s?|n\.? ?b|source|fonte|legend|legenda|page|pag|pagina|printed|updated|aggiornato|stampato)\b"
)


def total_or_remark() -> str:
    return tr("This row is taken for a total or a remark, and ignored.")


def is_remark(filled: Sequence[Cell]) -> bool:
    """`filled` are the row's cells in the columns that are read."""
    first, *rest = filled
    if not isinstance(first, str):
        return False
    words = fold(first)
    if _TOTAL.fullmatch(words):
        return not any(isinstance(cell, str) and any(map(str.isalpha, cell)) for cell in rest)
    return not rest and (len(words.split()) > 4 or bool(_FOOTNOTE.match(words) or _TOTAL.match(words)))


def is_bare_total(last: Mapping[Any, Cell], above: Sequence[Mapping[Any, Cell]]) -> bool:
    """Whether each of the `last` row's cells is the sum of two or more above it."""
    counts = ([_count(cells.get(column)) for cells in above] for column in last)
    return len(above) > 1 and all(
        _count(cell) == sum(column) for cell, column in zip(last.values(), counts, strict=True)
    )


def _count(cell: Cell | None) -> float:
    count = 0 if is_nothing(cell) else reading(cell, CAR_COUNT)
    return count if isinstance(count, int) else math.nan  # Which equals no sum.
