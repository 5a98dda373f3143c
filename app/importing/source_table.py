"""A company's file as rows under titles, before anything is known of their meaning."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from app.importing.mapping import TimetableMapping
from app.workbook.cells.values import is_nothing
from app.workbook.columns import bare
from app.workbook.formats.files import content_of, read_grids
from app.workbook.grids import Cell, Grid
from app.workbook.layout.headers import Row, best_row, rows_below, table_below
from app.workbook.limits import MOST_IMPORTED_ROWS
from app.workbook.problems import InputError, ReadError, Spot
from app.workbook.schema import TRAINS
from app.workbook.tables import Table, title_text
from solver.text import tr

_UNTITLED = re.compile(r"\([A-Z]+\)")


@dataclass(frozen=True, eq=False)
class SourceTable:
    file: str
    grid: Grid
    header_row: int

    @cached_property
    def rows(self) -> Mapping[int, Row]:
        return rows_below(self.grid, self.header_row)

    @cached_property
    def titles(self) -> Mapping[str, int]:
        """Each column's number. A second “Time” is “Time (2)”, and a column with no title is “(C)”."""
        header = self.grid.rows.get(self.header_row, {})
        seen: Counter[str] = Counter()
        titles = {}
        for number in sorted({*header, *(number for cells in self.rows.values() for number in cells)}):
            title = (
                title_text(header[number])
                if number in header
                else f"({Spot(row=1, column=number).cell[:-1]})"
            )
            seen[key := title_key(title)] += 1
            titles[title if seen[key] == 1 else f"{title} ({seen[key]})"] = number
        return titles

    def column(self, title: str) -> int | None:
        return next((n for own, n in self.titles.items() if title_key(own) == title_key(title)), None)

    def spot(self, row: int = 0, column: int = 0) -> Spot:
        return Spot(self.file, self.grid.title, self.grid.merged_into.get((row, column), row), column)

    def cells(self, column: int) -> dict[int, Cell]:
        """The filled ones, by row."""
        return {row: cells[column] for row, cells in self.rows.items() if not is_nothing(cells.get(column))}

    def table(self, among_days: bool = False) -> Table:
        return table_below(self.grid, self.header_row, TRAINS, self.file, among_days)

    def fits(self, mapping: TimetableMapping) -> bool:
        return bool(mapping.titles) and all(map(self.column, mapping.titles))


def title_key(title: str) -> str:
    return title if _UNTITLED.fullmatch(title) else bare(title) or title


def read_source_tables(path: Path, content: bytes | None = None) -> list[SourceTable]:
    """One for each sheet that has cells, with its likeliest row of titles. Raises `InputError`.

    With `content`, as from the clipboard, `path` is only a name.
    """
    file = str(path if content else path.absolute())
    try:
        grids = [
            grid
            for grid in read_grids(content or content_of(path), lambda _: MOST_IMPORTED_ROWS)
            if grid.rows
        ]
        if not grids:
            raise ReadError(tr("The file is empty."), tr("Save or copy it again."))
    except ReadError as error:
        raise InputError([Spot(file, error.sheet).problem(error.message, error.remedy)]) from None
    return [SourceTable(file, grid, _likely_header(grid)) for grid in grids]


def source_table_for(mapping: TimetableMapping, sources: Sequence[SourceTable]) -> SourceTable:
    """The sheet and the row of titles that have most of the mapping's columns. A hidden sheet comes last."""
    wanted = set(map(title_key, mapping.titles))

    def matches(cells: Row) -> int:
        return len(wanted.intersection(title_key(title_text(cell)) for cell in cells.values()))

    def rank(one: SourceTable) -> tuple[bool, int, bool, bool]:
        count, is_visible = matches(one.grid.rows.get(one.header_row, {})), not one.grid.hidden
        return is_visible and 2 * count > len(wanted), count, is_visible, one.grid.title == mapping.sheet

    titled = not all(map(_UNTITLED.fullmatch, wanted))
    found = [SourceTable(one.file, one.grid, best_row(one.grid, matches) if titled else 0) for one in sources]
    return max(found, key=rank)


def rivals_of(
    source: SourceTable, mapping: TimetableMapping, sources: Sequence[SourceTable]
) -> list[SourceTable]:
    """`source`, and the visible sheets that the mapping fits as well, in the order of the file."""
    found = (source if one.grid is source.grid else source_table_for(mapping, [one]) for one in sources)
    return [one for one in found if one is source or (not one.grid.hidden and one.fits(mapping))]


def fitting_name(saved: Mapping[str, TimetableMapping], sources: Sequence[SourceTable]) -> str | None:
    """Of the mappings whose columns are all there, the first with the most."""
    # One with no titles would fit any file at all.
    titled = {name: one for name, one in saved.items() if not all(map(_UNTITLED.fullmatch, one.titles))}
    names = (name for name, mapping in titled.items() if source_table_for(mapping, sources).fits(mapping))
    return max(names, key=lambda name: len(saved[name].titles), default=None)


def _likely_header(grid: Grid) -> int:
    """The first row that is about as wide as any, and has only words."""
    widest = max(map(len, grid.rows.values()))
    return best_row(grid, lambda cells: (len(cells) > widest / 2) * (1 + _are_words(cells.values())))


def _are_words(cells: Iterable[Cell]) -> bool:
    return all(isinstance(cell, str) and not cell.strip()[0].isdigit() for cell in cells)
