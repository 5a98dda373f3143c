"""The rows and cells of one sheet, changed where they lie in its XML."""

from bisect import bisect
from copy import deepcopy
from xml.etree.ElementTree import Element

from app.workbook.formats.xlsx_text import escaped
from app.workbook.grids import ErrorCell
from app.workbook.row_shifts import RowShift, moved
from app.workbook.saving.package import add, child, every, local, section
from app.workbook.saving.references import Area, cell_name, copied

Stored = str | float | bool | ErrorCell
"""A value as the file has it, where dates are numbers."""


class Worksheet:
    def __init__(self, title: str, part: str, root: Element) -> None:
        self.title, self.part, self.root = title, part, root
        self._data = section(root, "sheetData")
        self._rows: dict[int, Element] = {}
        self.cells: dict[int, dict[int, Element]] = {}
        # A row or cell with no address follows the one before it.
        number = 0
        for row in self._data:
            number, column = int(row.get("r", number + 1)), 0
            self._rows[number], self.cells[number] = row, {}
            for cell in every(row, "c"):
                column = Area.parse(cell.attrib["r"]).left if "r" in cell.attrib else column + 1
                self.cells[number][column] = cell

    def formulas(self) -> dict[tuple[int, int], str]:
        """Each cell's own, also where the file has one for many cells."""
        found = {}
        shared: dict[str | None, tuple[str, int, int]] = {}
        for row, cells in self.cells.items():
            for column, cell in cells.items():
                if (formula := child(cell, "f")) is None:
                    continue
                text = formula.text or ""
                if formula.get("t") == "shared":
                    text, top, left = shared.setdefault(formula.get("si"), (text, row, column))
                    text = copied(text, row - top, column - left)
                found[row, column] = text
        return found

    def set_formulas(self, formulas: dict[tuple[int, int], str]) -> None:
        """All of them at once, since a shared formula cannot change in one cell alone."""
        for (row, column), text in formulas.items():
            formula = section(self.cells[row][column], "f")
            formula.text = text
            if formula.get("t") == "shared":
                formula.attrib = {k: v for k, v in formula.items() if k not in ("t", "si", "ref")}

    def style_for(self, row: int, column: int, header_row: int) -> int:
        """The cell's style; for a new one, that of the cell above, or else of its row or column."""
        above = row - 1 if row - 1 > header_row else 0
        for other in (row, above):
            if (cell := self.cells.get(other, {}).get(column)) is not None:
                return int(cell.get("s", 0))
        if row == header_row and (before := self.cells.get(row, {}).get(column - 1)) is not None:
            return int(before.get("s", 0))
        if row in self._rows and self._rows[row].get("customFormat") in ("1", "true"):
            return int(self._rows[row].get("s", 0))
        whole = self._column(column)
        return 0 if whole is None else int(whole.get("style", 0))

    def put(self, row: int, column: int, value: Stored | None, style: int) -> None:
        cell = self._cell(row, column)
        formula = child(cell, "f")
        if formula is not None and formula.get("t") == "shared":
            self.set_formulas(self.formulas())
        cell.clear()
        cell.attrib.update(r=cell_name(row, column), s=str(style))
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            text = add(add(cell, "is"), "t")
            text.text = escaped(value)
            text.set("xml:space", "preserve")
        elif value is not None:
            store(cell, value)

    def widen(self, column: int, width: float) -> None:
        """A date in too narrow a column shows as ####."""
        columns, old = section(self.root, "cols", "sheetData"), self._column(column)
        if old is None:
            at = sum(int(other.attrib["min"]) < column for other in columns)
            add(columns, "col", at, min=str(column), max=str(column), width=str(width), customWidth="1")
        elif float(old.get("width", 0)) < width:
            spans = (
                (int(old.attrib["min"]), column - 1),
                (column, column),
                (column + 1, int(old.attrib["max"])),
            )
            pieces = []
            for first, last in spans:
                if first <= last:
                    pieces.append(deepcopy(old))
                    pieces[-1].attrib.update(min=str(first), max=str(last))
                if first == last == column:
                    pieces[-1].attrib.update(width=str(width), customWidth="1")
            at = list(columns).index(old)
            columns[at : at + 1] = pieces

    def shift(self, shift: RowShift, header_row: int) -> None:
        """Move the rows alone. New ones look like their neighbour."""
        model = shift.row - 1 if shift.row - 1 > header_row else shift.row
        styles = {column: cell.get("s", "0") for column, cell in self.cells.get(model, {}).items()}
        self._rows = {new: row for old, row in self._rows.items() if (new := moved(old, [shift]))}
        self.cells = {new: cells for old, cells in self.cells.items() if (new := moved(old, [shift]))}
        self._data[:] = self._rows.values()
        for row in range(shift.row, shift.row + shift.by):
            for column, style in styles.items():
                self._cell(row, column).set("s", style)

    def settle(self) -> None:
        """Write down the address of every row and cell, and the sheet's extent."""
        for number, row in self._rows.items():
            row.set("r", str(number))
            for column, cell in self.cells[number].items():
                cell.set("r", cell_name(number, column))
        if (dimension := child(self.root, "dimension")) is not None:
            right = max((column for cells in self.cells.values() for column in cells), default=1)
            dimension.set("ref", str(Area(1, 1, max(self._rows, default=1), right)))

    def _column(self, column: int) -> Element | None:
        columns = (one for part in self.root if local(part.tag) == "cols" for one in part)
        return next(
            (one for one in columns if int(one.attrib["min"]) <= column <= int(one.attrib["max"])), None
        )

    def _cell(self, row: int, column: int) -> Element:
        if row not in self._rows:
            self._rows[row] = add(self._data, "row", bisect(list(self._rows), row))
            self._rows, self.cells[row] = dict(sorted(self._rows.items())), {}
            self.cells = dict(sorted(self.cells.items()))
        cells = self.cells[row]
        if column not in cells:
            cells[column] = add(self._rows[row], "c", bisect(sorted(cells), column))
            self._rows[row].attrib.pop("spans", None)
        return cells[column]


def store(cell: Element, value: Stored) -> None:
    """As the cell's value, or as the result of its formula."""
    if isinstance(value, ErrorCell):
        kind, text = "e", value.code
    elif isinstance(value, bool):
        kind, text = "b", str(int(value))
    elif isinstance(value, str):
        kind, text = "str", value
    else:
        kind, text = "n", repr(value).removesuffix(".0")
    cell.set("t", kind)
    section(cell, "v").text = text
