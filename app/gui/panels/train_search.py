"""The search box, which finds a train by any part of its number."""

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtWidgets import QCompleter, QLineEdit

from app.gui.icons import icon
from app.gui.state.document import Document
from solver.text import tr


class TrainSearch(QLineEdit):
    found = Signal(str)
    not_found = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(clearButtonEnabled=True, placeholderText=tr("Find a train"))
        self._document = document
        self._last: str | None = None
        self.setAccessibleName(tr("Find a train"))
        self.addAction(icon("find"), QLineEdit.ActionPosition.LeadingPosition)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 24)
        self._numbers = QStringListModel(self)
        completer = QCompleter(self._numbers, self)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.activated.connect(self.found)
        self.setCompleter(completer)
        self.returnPressed.connect(self._find)
        document.input_changed.connect(self._list_trains)
        self._list_trains()

    def take_focus(self) -> None:
        self.setFocus()
        self.selectAll()

    def _list_trains(self) -> None:
        if (scenario := self._document.scenario) is not None:
            trains = (*sorted(scenario.covered, key=lambda train: train.time), *scenario.left_out)
            self._numbers.setStringList([train.number for train in trains])

    def _find(self) -> None:
        """The train of just that number; or else, at each press, the next whose number holds the text."""
        if not (text := self.text().strip().casefold()):
            return
        matches = [number for number in self._numbers.stringList() if text in number.casefold()]
        matches = [number for number in matches if number.casefold() == text] or matches
        if not matches:
            self.not_found.emit(tr("There is no train “{text}”.").format(text=self.text().strip()))
            return
        self._last = matches[(matches.index(self._last) + 1) % len(matches) if self._last in matches else 0]
        self.found.emit(self._last)
