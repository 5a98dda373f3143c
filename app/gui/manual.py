"""The manual, read from the Markdown pages that ship with the program."""

import re
from importlib.resources import files
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImage,
    QKeySequence,
    QShortcut,
    QTextBlock,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from app.system.language import current_language
from solver.text import tr

_READING_ORDER = (
    *("first-plan", "window", "diagrams", "printing", "risk", "replanning", "next-shift", "reports"),
    *("studies", "your-port", "importing", "installing", "workbook", "command-line", "rules", "models"),
    *("architecture", "adding-a-rule", "dispatch-model", "flow-model"),
)
"""Within each folder. Other pages follow, by name."""
_PICTURE_WIDTH = 720


def manual_folder() -> Path:
    """An installed Manovra has the manual among its resources; a checkout has it in docs/."""
    resources = Path(str(files("resources")))
    return resources / "manual" if (resources / "manual").is_dir() else resources.parent / "docs"


class _Reader(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        resource = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource.value or not resource:
            return resource
        # Qt would show a screenshot at its full width, or shrink it coarsely.
        picture, ratio = QImage.fromData(resource), self.devicePixelRatioF()
        if picture.width() > _PICTURE_WIDTH:
            width = round(_PICTURE_WIDTH * ratio)
            picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(ratio)
        return picture

    def show_page(self, page: Path, heading: str = "") -> None:
        self.setSource(QUrl.fromLocalFile(page))
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel():
                self._set_off(block)
                if _slug(block.text()) == heading:
                    self.moveCursor(QTextCursor.MoveOperation.End)
                    self.setTextCursor(QTextCursor(block))
            block = block.next()

    @staticmethod
    def _set_off(heading: QTextBlock) -> None:
        style = heading.blockFormat()
        style.setTopMargin(18)
        style.setBottomMargin(6)
        QTextCursor(heading).setBlockFormat(style)


def _slug(heading: str) -> str:
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manovra's manual"))
        self.resize(1040, 640)
        self.search = QLineEdit(clearButtonEnabled=True, placeholderText=tr("Search the manual"))
        self.search.setAccessibleName(tr("Search the manual"))
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(3)
        self._pages: dict[int, Path] = {}
        """By their row in the contents. The other rows are headings."""
        self._texts: dict[int, str] = {}
        own = current_language()
        self._list_pages(own if (manual_folder() / own).is_dir() else "dispatchers", tr("For dispatchers"))
        self._list_pages("reference", tr("Reference"))
        self._list_pages("contributors", tr("For contributors"))
        self.reader = _Reader(openLinks=False)
        self.reader.document().setDocumentMargin(16)

        side = QVBoxLayout()
        side.addWidget(self.search)
        side.addWidget(self.contents)
        layout = QHBoxLayout(self)
        layout.addLayout(side, 2)
        layout.addWidget(self.reader, 7)
        self.contents.currentRowChanged.connect(self._show_page)
        self.reader.anchorClicked.connect(self._follow_link)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence(QKeySequence.StandardKey.Find), self).activated.connect(self.search.setFocus)
        self.contents.setCurrentRow(min(self._pages))

    def _list_pages(self, folder: str, title: str) -> None:
        heading, font = QListWidgetItem(title, self.contents), self.contents.font()
        font.setBold(True)
        heading.setFont(font)
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        rank = {name: number for number, name in enumerate(_READING_ORDER)}
        pages = (manual_folder() / folder).glob("*.md")
        for page in sorted(pages, key=lambda page: (rank.get(page.stem, len(rank)), page)):
            row, text = self.contents.count(), page.read_text(encoding="utf-8")
            self._pages[row], self._texts[row] = page.resolve(), text
            self.contents.addItem(text.partition("\n")[0].lstrip("# "))

    def _show_page(self, number: int) -> None:
        if number in self._pages:
            self.reader.show_page(self._pages[number])
            self._find_next()

    def _follow_link(self, link: QUrl) -> None:
        target = self.reader.source().resolved(link)
        if target.scheme() in ("http", "https"):
            QDesktopServices.openUrl(target)
            return
        page = Path(target.toLocalFile()).resolve()
        # The reference links to the dispatchers' English pages. A translation has the same file name.
        rows = [row for row, own in self._pages.items() if own == page]
        rows = rows or [row for row, own in self._pages.items() if own.name == page.name]
        for row in rows[:1]:
            self.contents.setCurrentRow(row)
            self.reader.show_page(self._pages[row], target.fragment())

    def _filter(self, text: str) -> None:
        found = [n for n, page in self._texts.items() if text.casefold() in page.casefold()]
        for number in self._pages:
            self.contents.setRowHidden(number, number not in found)
        if found and self.contents.currentRow() not in found:
            self.contents.setCurrentRow(found[0])
        self.reader.moveCursor(QTextCursor.MoveOperation.Start)
        self._find_next()

    def _find_next(self) -> None:
        if (text := self.search.text()) and not self.reader.find(text):
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(text)
