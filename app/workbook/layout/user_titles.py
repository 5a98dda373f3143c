"""Naming sheets, columns and settings in a problem as the user's file does. See `solver.text.Titled`."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from string import digits

from app.system.language import current_language
from app.workbook.columns import Column, Sheet, bare
from app.workbook.layout.direction_sheets import DIRECTION_SHEETS
from app.workbook.layout.list_columns import list_columns
from app.workbook.problems import Problem, Spot
from app.workbook.schema import CAR_COUNT, CAR_TYPE, SETTING_ROWS, SETTINGS, SHEETS, TRAINS
from app.workbook.tables import Table, Titles, title_text
from solver.text import Titled

_SHEETS = {sheet.name: sheet for sheet in (*SHEETS, *DIRECTION_SHEETS)}
_TIMETABLES = {sheet.name for sheet in (TRAINS, *DIRECTION_SHEETS)}
_OUTSIDE_HEADER = (*SETTING_ROWS.columns, CAR_COUNT, CAR_TYPE)
_COLUMNS = [*(column for sheet in SHEETS for column in sheet.all_columns), *_OUTSIDE_HEADER]
_ENGLISH = {*map(bare, _SHEETS), *(one for c in _COLUMNS for one in c.spellings(c.name))}
_ITALIAN = {bare(sheet.italian) for sheet in _SHEETS.values()}
_ITALIAN |= {one for column in _COLUMNS for one in column.spellings(*column.also[:1])}


def language_of(titles: Iterable[object]) -> str | None:
    """None unless more than two thirds of the titles that tell are in one language."""
    words = [bare(str(title)) for title in titles]
    english = sum(word in _ENGLISH and word not in _ITALIAN for word in words)
    italian = sum(word in _ITALIAN and word not in _ENGLISH for word in words)
    return "en" if english > 2 * italian else "it" if italian > 2 * english else None


def titles_of(table: Table, numbers: Mapping[str, int] | None = None) -> tuple[Titles, ...]:
    """`numbers` are those of its columns by key, if a mapping and not the header says which is which."""
    if table.sources:
        return table.source_titles
    if numbers is None:
        columns = table.sheet.all_columns
        numbers = {column.key: n for column in columns if (n := table.column_number(column.title))}
        if table.sheet.name in _TIMETABLES:
            numbers |= list_columns(table, numbers.values(), numbers)
    # A list with both of a train's calls on one row has two columns for one of ours.
    found = [
        (re.sub("^(arrival|departure)_|_(in|out)$", "", key), number, title_text(table.header[number]))
        for key, number in numbers.items()
        if number in table.header
    ]
    if table.sheet is SETTINGS:
        names = (row.get(numbers.get("name", 0)) for row in table.rows.values())
        found += [
            (c.key, 0, title_text(name)) for name in names if name and (c := SETTING_ROWS.column_titled(name))
        ]
    return (Titles(table.sheet.name, table.file, table.title, tuple(found)),)


def retitled(problems: Iterable[Problem], tables: Iterable[Table]) -> tuple[Problem, ...]:
    @cache
    def sheets() -> list[Titles]:
        # The last first, as a later file's sheet is the one that counts.
        return [titles for table in tables for titles in titles_of(table)][::-1]

    def worded(text: str, problem: Problem) -> str:
        if not isinstance(text, Titled):
            return text
        return text.with_titles(lambda mark: _title_for(mark, problem, sheets()))

    return tuple(
        replace(each, message=worded(each.message, each), remedy=worded(each.remedy, each))
        for each in problems
    )


def _title_for(mark: str, problem: Problem, sheets: Sequence[Titles]) -> str:
    here = [each for each in sheets if (each.file, each.sheet) == (problem.file, problem.sheet)]
    ours, _, name = mark.partition(".")
    ours = ours or (here[0].ours if here else TRAINS.name)
    kin = _TIMETABLES if ours == TRAINS.name else {ours}
    meant = [each for each in here if each.ours in kin]
    others = [each for each in sheets if each.ours in kin]
    if not name:
        given = next((each.sheet for each in meant or others), "")
        return given or (_SHEETS[ours].italian if _is_italian(problem, sheets) else ours)
    column = column_named(_SHEETS[ours], name)
    # Only Settings merge, row by row, across files.
    for each in meant + others if ours == SETTINGS.name else meant or others:
        if found := [(Spot(column=n).letters, title) for key, n, title in each.columns if key == column.key]:
            title = dict(found).get(problem.cell.rstrip(digits), found[0][1])
            # A sentence may leave out the unit of our own title.
            return name if title == column.title else title
    return column.italian if _is_italian(problem, sheets) else name


def column_named(sheet: Sheet, name: str) -> Column:
    return next(c for c in (*sheet.all_columns, *_OUTSIDE_HEADER, *_COLUMNS) if name in (c.title, c.name))


def _is_italian(problem: Problem, sheets: Sequence[Titles]) -> bool:
    titles = (title for each in sheets if problem.file in ("", each.file) for title in each.words)
    return (language_of(titles) or current_language()) == "it"
