"""Inserting and removing rows as a spreadsheet program does: all that refers to a row follows it."""

from xml.etree.ElementTree import Element

from app.workbook.row_shifts import RowShift, moved
from app.workbook.saving.errors import UnsafeSaveError
from app.workbook.saving.package import child, every, local
from app.workbook.saving.references import LOST, Area, cell_name, copied, shifted
from app.workbook.saving.spreadsheet import Spreadsheet
from app.workbook.saving.worksheet import Worksheet
from solver.text import tr

_NOTES = ("comments", "threadedComment")
_FOLLOWED = (*_NOTES, "drawing", "vmlDrawing", "table", "hyperlink", "printerSettings", "image")
_NOT_FOLLOWED = ("scenarios", "dataConsolidate", "cellWatches", "smartTags")
_RULE_FORMULAS = ("formula", "formula1", "formula2", "f")
_MAY_BE_EMPTY = ("worksheet", "comments", "commentList", "ThreadedComments", "table", "autoFilter")


class RowMove:
    def __init__(self, book: Spreadsheet, sheet: Worksheet, shift: RowShift) -> None:
        self._book, self._package, self._sheet, self._shift = book, book.package, sheet, shift

    def make(self, header_row: int) -> None:
        """A cell whose formula loses its area is left with `LOST`: a later edit may yet replace it."""
        package, sheet = self._package, self._sheet
        kinds = {kind for _, kind, _ in package.links(sheet.part)}
        if not kinds <= set(_FOLLOWED) or any(local(part.tag) in _NOT_FOLLOWED for part in sheet.root):
            message = tr("Rows cannot be moved in {sheet}: it has a pivot table, a control or the like.")
            raise UnsafeSaveError(message.format(sheet=sheet.title))
        for other in self._book.referring_sheets():
            self._cell_formulas(other)
            self._rules(other)
        self._arrays()
        sheet.shift(self._shift, header_row)
        self._areas(sheet.root)
        self._page_breaks()
        for table in self._book.excel_tables(sheet.title):
            self._excel_table(table)
        for part in package.linked(sheet.part, *_NOTES):
            self._areas(package.tree(part))
        for part in package.linked(sheet.part, "drawing"):
            self._pictures(package.tree(part))
        for part in package.linked(sheet.part, "vmlDrawing"):
            self._note_boxes(package.tree(part))
        self._names_and_charts()

    def _follow(self, formula: str, home: str = "") -> str:
        followed = shifted(formula, home, self._sheet.title, self._shift)
        if followed.count(LOST) > formula.count(LOST):
            message = tr(
                "A chart, a name or a rule refers to a row that you removed from {sheet}: {formula}."
            )
            raise UnsafeSaveError(message.format(sheet=self._sheet.title, formula=formula))
        return followed

    def _row(self, row: int) -> int:
        """Where a row goes; for a removed one, the row that takes its place."""
        return moved(row, [self._shift]) or self._shift.row

    def _cell_formulas(self, sheet: Worksheet) -> None:
        old = sheet.formulas()
        new = {cell: shifted(text, sheet.title, self._sheet.title, self._shift) for cell, text in old.items()}
        if new != old or sheet is self._sheet:
            sheet.set_formulas(new)

    def _arrays(self) -> None:
        for formula in every(self._sheet.root, "f"):
            if "ref" in formula.attrib:
                old = Area.parse(formula.attrib["ref"])
                new = old.shifted(self._shift)
                if formula.get("t") != "array" or (new and new.bottom - new.top != old.bottom - old.top):
                    raise part_of_array(self._sheet, old)
                formula.set("ref", str(new or old))

    def _rules(self, sheet: Worksheet) -> None:
        """Drop-down lists, conditional formats, sparklines and links to cells."""
        for rule in every(sheet.root, "conditionalFormatting", "dataValidation", "sparkline"):
            areas = [Area.parse(text) for text in _areas_of(rule).split()]
            down = 0
            if sheet is self._sheet and areas:
                if not any(area.shifted(self._shift) for area in areas):
                    continue
                down = self._to_first_kept(min(area.top for area in areas))
            for formula in every(rule, *_RULE_FORMULAS):
                if formula.text and not len(formula):
                    formula.text = self._follow(copied(formula.text, down), sheet.title)
        for link in every(sheet.root, "hyperlink"):
            if "location" in link.attrib and not any(name.endswith(":id") for name in link.attrib):
                followed = shifted(link.attrib["location"], sheet.title, self._sheet.title, self._shift)
                if LOST not in followed:
                    link.set("location", followed)

    def _to_first_kept(self, top: int) -> int:
        """A rule is written for its first row. If that goes, it must be rewritten for the next."""
        return 0 if moved(top, [self._shift]) else self._shift.row - self._shift.by - top

    def _areas(self, parent: Element) -> None:
        """Whatever lies on an area: merged cells, filters, rules, links, notes. It goes if its rows do."""
        for element in list(parent):
            if local(element.tag) in ("sheetData", "sheetViews", "dimension"):
                continue
            had_children = len(element) > 0
            self._areas(element)
            gone = had_children and not len(element) and local(element.tag) not in _MAY_BE_EMPTY
            if old := _areas_of(element).split():
                new = [area for text in old if (area := Area.parse(text).shifted(self._shift))]
                _set_areas(element, " ".join(map(str, new)))
                gone = gone or not new
            if gone:
                parent.remove(element)
                if "count" in parent.attrib:
                    parent.set("count", str(len(parent)))

    def _page_breaks(self) -> None:
        for breaks in every(self._sheet.root, "rowBreaks"):
            for one in breaks:
                one.set("id", str(self._row(int(one.get("id", 0)) + 1) - 1))

    def _excel_table(self, table: Element) -> None:
        old = Area.parse(table.attrib["ref"])
        new, totals = old.shifted(self._shift), int(table.get("totalsRowCount", 0))
        ends = (old.top, old.bottom) if totals else (old.top,)
        ends_stay = all(moved(row, [self._shift]) for row in ends)
        if new is None or not ends_stay or (totals and new.bottom == new.top + 1):
            message = tr("The Excel table {name} would lose its titles, its totals or all its rows.")
            raise UnsafeSaveError(message.format(name=table.get("displayName")))
        for formula in every(table, "calculatedColumnFormula", "totalsRowFormula"):
            down = self._to_first_kept(old.top + 1) if local(formula.tag) == "calculatedColumnFormula" else 0
            formula.text = self._follow(copied(formula.text or "", down), self._sheet.title)
        self._areas(table)
        # Excel wants a row below the titles, even an empty one.
        stretch_table(table, max(new.bottom, new.top + 1), new)

    def _pictures(self, drawing: Element) -> None:
        """Each keeps its size, and moves with its top left corner."""
        for anchor in every(drawing, "twoCellAnchor", "oneCellAnchor"):
            rows = [row for end in anchor if local(end.tag) in ("from", "to") for row in every(end, "row")]
            if rows and anchor.get("editAs") != "absolute":
                top = int(rows[0].text or 0) + 1
                for row in rows:
                    row.text = str(int(row.text or 0) + self._row(top) - top)

    def _note_boxes(self, drawing: Element) -> None:
        for shape in list(drawing):
            for row in every(shape, "Row"):
                old = int(row.text or 0) + 1
                if (new := moved(old, [self._shift])) is None:
                    drawing.remove(shape)
                    break
                row.text = str(new - 1)
                for anchor in every(shape, "Anchor"):
                    numbers = [int(number) for number in (anchor.text or "").split(",")]
                    for index in (2, 6):
                        numbers[index] = max(0, numbers[index] + new - old)
                    anchor.text = ", ".join(map(str, numbers))

    def _names_and_charts(self) -> None:
        package = self._package
        for name in self._book.names():
            name.text = self._follow(name.text or "")
        for part in package.parts:
            if part.endswith(".xml") and "/charts/chart" in part:
                for formula in every(package.tree(part), "f"):
                    formula.text = self._follow(formula.text or "")
        for part in package.linked(package.main, "pivotCacheDefinition"):
            for source in every(package.tree(part), "worksheetSource"):
                if source.get("sheet") == self._sheet.title and "ref" in source.attrib:
                    source.set("ref", self._follow(source.attrib["ref"], self._sheet.title))


def stretch_table(table: Element, bottom: int, area: Area) -> None:
    table.set("ref", str(area._replace(bottom=bottom)))
    if (sifter := child(table, "autoFilter")) is not None:
        sifter.set("ref", str(area._replace(bottom=bottom - int(table.get("totalsRowCount", 0)))))


def part_of_array(sheet: Worksheet, area: Area) -> UnsafeSaveError:
    message = tr("The change falls within the array formula that starts in {sheet} {cell}.")
    return UnsafeSaveError(message.format(sheet=sheet.title, cell=cell_name(area.top, area.left)))


def _areas_of(element: Element) -> str:
    listed = child(element, "sqref")
    return element.get("sqref") or element.get("ref") or (listed is not None and listed.text) or ""


def _set_areas(element: Element, areas: str) -> None:
    if (listed := child(element, "sqref")) is not None:
        listed.text = areas
    else:
        element.set("sqref" if "sqref" in element.attrib else "ref", areas)
