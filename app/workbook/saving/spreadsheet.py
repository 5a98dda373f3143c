"""A user's workbook, opened to be changed: its sheets, names and Excel tables."""

import re
from functools import cached_property
from xml.etree.ElementTree import Element

from app.workbook.saving.errors import UnsafeSaveError
from app.workbook.saving.package import Package, add, child, every, link_id, section
from app.workbook.saving.styles import Styles
from app.workbook.saving.worksheet import Worksheet
from solver.text import tr

_REFERS = re.compile(rb"<(\w+:)?(f|formula\d?|hyperlink)[ >]")
_EMPTY_SHEET = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData/></worksheet>'
)
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_AFTER_CALCULATION = (
    *("oleSize", "customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing"),
    *("fileRecoveryPr", "webPublishObjects", "extLst"),
)


class Spreadsheet:
    def __init__(self, content: bytes) -> None:
        self.package = package = Package(content)
        if any(part.startswith("_xmlsignatures/") for part in package.parts):
            raise UnsafeSaveError(tr("It is signed, and any change would void the signature."))
        self.root = package.tree(package.main)
        targets = {link: part for link, _, part in package.links(package.main)}
        self._parts = {one.attrib["name"]: targets[link_id(one)] for one in section(self.root, "sheets")}
        self._sheets: dict[str, Worksheet] = {}

    @cached_property
    def styles(self) -> Styles:
        return Styles(self.package.tree(self.package.linked(self.package.main, "styles")[0]))

    @cached_property
    def strings(self) -> list[str]:
        parts = self.package.linked(self.package.main, "sharedStrings")
        return [text_in(entry) for part in parts for entry in self.package.tree(part)]

    @property
    def titles(self) -> list[str]:
        return list(self._parts)

    def sheet(self, title: str) -> Worksheet | None:
        """Whatever its letter case. None if it is not a sheet of cells in this file."""
        for own, part in self._parts.items():
            if own.lower() == title.lower() and child(self.package.tree(part), "sheetData") is not None:
                if own not in self._sheets:
                    self._sheets[own] = Worksheet(own, part, self.package.tree(part))
                return self._sheets[own]
        return None

    def referring_sheets(self) -> list[Worksheet]:
        """Those that may refer to cells. The others can be large, and need not be parsed."""
        parts = self.package.parts
        titles = [t for t, part in self._parts.items() if t in self._sheets or _REFERS.search(parts[part])]
        return [sheet for title in titles if (sheet := self.sheet(title))]

    def excel_tables(self, title: str) -> list[Element]:
        return [self.package.tree(part) for part in self.package.linked(self._parts[title], "table")]

    def names(self) -> list[Element]:
        return every(self.root, "definedName")

    def add_sheet(self, title: str) -> Worksheet:
        protection = child(self.root, "workbookProtection")
        if protection is not None and protection.get("lockStructure") in ("1", "true"):
            raise UnsafeSaveError(tr("It is protected against new sheets."))
        if title.lower() in map(str.lower, self._parts):
            raise UnsafeSaveError(tr("It has another sheet called {sheet} already.").format(sheet=title))
        part, link = self.package.add_sheet_part(_EMPTY_SHEET)
        sheets = section(self.root, "sheets")
        number = max(int(one.attrib["sheetId"]) for one in sheets) + 1
        add(sheets, "sheet", name=title, sheetId=str(number)).attrib.update({"xmlns:r": _LINKS, "r:id": link})
        self._parts[title] = part
        self._sheets[title] = Worksheet(title, part, self.package.tree(part))
        return self._sheets[title]

    def content(self) -> bytes:
        # Excel rebuilds its list of formula cells if there is none, but calls a wrong one damage.
        self.package.drop("calcChain")
        if any(sheet.formulas() for sheet in self.referring_sheets()):
            section(self.root, "calcPr", *_AFTER_CALCULATION).set("fullCalcOnLoad", "1")
        return self.package.content()


def text_in(element: Element) -> str:
    return "".join(text.text or "" for text in every(element, "t"))
