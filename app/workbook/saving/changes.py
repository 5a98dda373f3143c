"""What differs between an edited table and the one in its file."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from app.workbook.grids import Cell
from app.workbook.row_shifts import moved
from app.workbook.tables import Table


@dataclass(frozen=True)
class Change:
    table: Table
    cells: Mapping[tuple[int, int], Cell | None]
    """To be written once the table's shifts are made, from the top down."""
    is_new: bool
    """The file has no such sheet yet."""


def change_of(table: Table, stored: Table | None, has_titles: bool) -> Change:
    """An empty sheet is read with titles that its file does not have."""
    old = (stored or replace(table, rows={}, merged_into={})).shifted(table.shifts if stored else ())
    before, after = (old if has_titles else replace(old, header={})).cells(), table.cells()
    differing = {cell for cell in {*before, *after} if not _same(before.get(cell), after.get(cell))}
    # What was typed over a formula or a struck cell counts, even if it looks the same.
    differing |= (old.struck - table.struck) | (old.formulas - table.formulas if table.formulas else set())
    differing -= table.formulas
    # A cell that only repeated the merged cell above it needs a value of its own when they part.
    for row, column in stored.merged_into if stored else ():
        if (new := moved(row, table.shifts)) and (new, column) not in table.merged_into:
            differing.add((new, column))
    return Change(table, {cell: after.get(cell) for cell in sorted(differing)}, stored is None)


def _same(one: Cell | None, other: Cell | None) -> bool:
    return one == other and isinstance(one, bool) == isinstance(other, bool)
