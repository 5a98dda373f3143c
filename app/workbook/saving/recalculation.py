"""Bringing the stored results of formulas up to date with the edits.

Manovra reads results, not formulas. One that an edit has outdated would give a wrong plan without a word.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from enum import IntEnum

from app.workbook.saving.formula_evaluator import UnsupportedFormulaError, Value, work_out
from app.workbook.saving.package import child, every
from app.workbook.saving.references import Area, sheet_of, tokens
from app.workbook.saving.spreadsheet import Spreadsheet, text_in
from app.workbook.saving.worksheet import store

Address = tuple[str, int, int]
"""The sheet in lower case, the row and the column."""
_SEE_ANY_CELL = ("INDIRECT", "OFFSET")
_SEE_ROW_NUMBERS = ("ROW", "ROWS")


class State(IntEnum):
    SAME = 0
    CHANGED = 1
    OUTDATED = 2


class Recalculation:
    """`edited` are the cells that were typed in; `resized` the formulas whose areas gained or lost rows."""

    def __init__(self, book: Spreadsheet, edited: Set[Address], resized: Set[Address], moved: bool) -> None:
        self._book, self._resized, self._rows_moved = book, resized, moved
        self._formulas = {
            (sheet.title.lower(), *cell): text
            for sheet in book.referring_sheets()
            for cell, text in sheet.formulas().items()
        }
        self._states = dict.fromkeys(edited, State.CHANGED)
        self._watched: defaultdict[str, defaultdict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for title, row, column in (*edited, *self._formulas):
            self._watched[title][column].append(row)
        self._area_states: dict[tuple[str, Area], State] = {}
        scopes = {str(number): title.lower() for number, title in enumerate(book.titles)}
        self._names = {
            (scopes.get(name.get("localSheetId", "")), name.attrib["name"].lower()): name.text or ""
            for name in book.names()
        }
        self._tables = {
            table.attrib["displayName"].lower(): (title.lower(), table)
            for title in book.titles
            for table in book.excel_tables(title)
        }

    def update(self) -> Mapping[Address, State]:
        """Store each result that can be worked out, and tell how every formula's cell now stands."""
        states = {address: self._state(address) for address in self._formulas}
        for (title, row, column), state in list(states.items()):
            sheet = self._book.sheet(title)
            formula = child(sheet.cells[row][column], "f") if sheet and state else None
            if sheet and state is State.OUTDATED:
                # LibreOffice shows a stored result as it is, but works out a missing one.
                cell = sheet.cells[row][column]
                cell[:] = [part for part in cell if part is formula]
                cell.attrib.pop("t", None)
            if formula is not None and formula.get("t") == "array":
                area = Area.parse(formula.attrib["ref"])
                for below in range(area.top, area.bottom + 1):
                    states |= {(title, below, n): State.OUTDATED for n in range(area.left, area.right + 1)}
        return states

    def _state(self, address: Address) -> State:
        if address not in self._states:
            self._states[address] = State.OUTDATED  # What a circular reference will find.
            formula = self._formulas[address]
            state = max(self._inputs(formula, address), default=State.SAME)
            state = max(state, State(address in self._resized))
            self._states[address] = self._renew(address) if state is State.CHANGED else state
        return self._states[address]

    def _inputs(self, formula: str, address: Address) -> Iterator[State]:
        for token in tokens(formula):
            name = token["name"] or ""
            if token["call"]:
                if name in _SEE_ANY_CELL or (name in _SEE_ROW_NUMBERS and self._rows_moved):
                    yield State.OUTDATED
            elif found := self._area(token, address):
                yield self._area_state(*found)
                if self._rows_moved and not token["area"] and found[1].top != found[1].bottom:
                    yield State.CHANGED  # A named area may have lost a row.
            elif meaning := self._meaning(token, address):
                yield from self._inputs(meaning, address)

    def _meaning(self, token: re.Match[str], address: Address) -> str:
        """A name that is defined for the sheet hides the workbook's."""
        name = (token["name"] or "").lower()
        return self._names.get((sheet_of(token, address[0]), name)) or self._names.get((None, name), "")

    def _area(self, token: re.Match[str], address: Address) -> tuple[str, Area] | None:
        """The cells of an address, of a name for one, or of a reference into an Excel table."""
        if token["area"]:
            return sheet_of(token, address[0]), Area.parse(token["area"])
        name = (token["name"] or "").lower()
        if name in self._tables:
            title, table = self._tables[name]
            area, fields = Area.parse(table.attrib["ref"]), (token["fields"] or "").lower()
            if "#this row" in fields:
                area = area._replace(top=address[1], bottom=address[1])
            elif "#" not in fields:
                area = area._replace(
                    top=area.top + 1, bottom=area.bottom - int(table.get("totalsRowCount", 0))
                )
            titles = [column.attrib["name"].lower() for column in every(table, "tableColumn")]
            columns = [number for number, one in enumerate(titles, area.left) if f"[{one}]" in fields]
            return title, area._replace(left=min(columns), right=max(columns)) if columns else area
        meaning = list(tokens(text := self._meaning(token, address)))
        if len(meaning) == 1 and meaning[0]["area"] and meaning[0][0] == text:
            return self._area(meaning[0], address)
        return None

    def _area_state(self, title: str, area: Area) -> State:
        if (title, area) not in self._area_states:
            inside = (
                self._state((title, row, column))
                for column, rows in self._watched[title].items()
                if area.left <= column <= area.right
                for row in rows
                if area.top <= row <= area.bottom
            )
            self._area_states[title, area] = max(inside, default=State.SAME)
        return self._area_states[title, area]

    def _renew(self, address: Address) -> State:
        title, row, column = address
        sheet = self._book.sheet(title)
        assert sheet is not None
        try:
            result = work_out(self._formulas[address], lambda token: self._values(token, address))
        except UnsupportedFormulaError:
            return State.OUTDATED
        store(sheet.cells[row][column], result)
        return State.CHANGED

    def _values(self, token: re.Match[str], address: Address) -> list[Value]:
        found = self._area(token, address)
        sheet = self._book.sheet(found[0]) if found else None
        if found is None or sheet is None or re.search("#(?!this row)", (token["fields"] or "").lower()):
            raise UnsupportedFormulaError
        area = found[1]
        rows = [area.top] if area.top == area.bottom else sheet.cells
        values: list[Value] = []
        for cell in (c for row in rows for n, c in sheet.cells.get(row, {}).items() if area.holds(row, n)):
            kind, stored = cell.get("t", "n"), child(cell, "v")
            text = None if stored is None else stored.text
            if kind not in ("n", "s", "str", "inlineStr") or (not text and child(cell, "f") is not None):
                raise UnsupportedFormulaError
            if kind == "n":
                values.append(float(text) if text else None)
            else:
                values.append(self._book.strings[int(text or 0)] if kind == "s" else text or text_in(cell))
        # One value stands for one cell, and only for one.
        return values or [None] if area[:2] == area[2:] else [*values, None, None]
