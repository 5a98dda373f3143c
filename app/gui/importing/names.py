"""The company's names for stations, terminals, directions and car types, each with what it means here."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGroupBox, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QVBoxLayout

from app.gui.importing.choosers import Choice, direction_texts, named
from app.importing.calls import name_key, nearly
from app.importing.mapping import ELSEWHERE, Role, TimetableMapping
from app.importing.source_table import SourceTable
from app.workbook.cells.values import reading
from app.workbook.tables import title_text
from app.workbook.train_list.rows import COLUMNS
from solver.text import tr
from solver.timetable import Direction
from solver.validation.spelling import fold

_MOST_SHOWN = 40
_UNSAID = "?"
_STATIONS = (Role.STATION, Role.ORIGIN, Role.DESTINATION)


class _Name(NamedTuple):
    role: Role
    text: str


class NameChooser(QGroupBox):
    changed = Signal()

    def __init__(self, stations: Sequence[str], terminals: Sequence[str], car_types: Sequence[str]) -> None:
        super().__init__(tr("Names"))
        self._ours = {Role.STATION: stations, Role.TERMINAL: terminals, Role.CAR_TYPE: car_types}
        self._runs = False
        self._counts: Counter[_Name] = Counter()
        self._said: dict[Role, dict[str, tuple[str, str]]] = {}
        """For places, directions and car types, by `name_key`: their word and ours."""
        self.boxes: dict[str, Choice] = {}
        self.filter = QLineEdit(placeholderText=tr("Find a name"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Find a name"))
        self._table = table = QTableWidget(0, 3)
        table.setHorizontalHeaderLabels([tr("In the file"), tr("Rows"), tr("Means")])
        table.setAccessibleName(tr("Names"))
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        header = table.horizontalHeader()
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        header.resizeSection(2, self.fontMetrics().averageCharWidth() * 22)
        layout = QVBoxLayout(self)
        layout.addWidget(self.filter)
        layout.addWidget(table)
        self.filter.textChanged.connect(self._list)

    def show_mapping(self, mapping: TimetableMapping) -> None:
        """Names that this file lacks are kept, for the next may have them again."""
        self._said = {
            role: {name_key(theirs): (theirs, str(ours)) for theirs, ours in words.items()}
            for role, words in (
                (Role.STATION, mapping.places),
                (Role.DIRECTION, mapping.directions),
                (Role.CAR_TYPE, mapping.car_types),
            )
        }

    def show_names(self, source: SourceTable, columns: Mapping[Role, str], runs: bool) -> None:
        self._runs, self._counts = runs, Counter()
        first: dict[tuple[Role, str], _Name] = {}
        for role in (Role.DIRECTION, *_STATIONS, Role.TERMINAL, Role.CAR_TYPE):
            kind = Role.STATION if role in _STATIONS else role
            cells = source.cells(source.column(columns[role]) or 0) if columns.get(role) else {}
            for text, count in Counter(map(title_text, cells.values())).items():
                self._counts[first.setdefault((kind, name_key(text)), _Name(kind, text))] += count
        self._list()

    def places(self) -> dict[str, str]:
        return dict(self._said[Role.STATION].values())

    def car_types(self) -> dict[str, str]:
        return dict(self._said[Role.CAR_TYPE].values())

    def directions(self) -> dict[str, Direction]:
        return {theirs: Direction(ours) for theirs, ours in self._said[Role.DIRECTION].values()}

    def _list(self) -> None:
        """Among runs, those in the port first; else those that still need an answer. Then the commonest."""
        wanted = fold(self.filter.text())
        names = [name for name, _ in self._counts.most_common() if wanted in fold(name.text)]
        names.sort(
            key=lambda name: (
                self._meaning(name) == ELSEWHERE if self._runs else self._meaning(name) != _UNSAID
            )
        )
        self.boxes = {}
        self._table.setRowCount(0)
        self._table.setRowCount(min(len(names), _MOST_SHOWN + 1))
        for row, name in enumerate(names[:_MOST_SHOWN]):
            self.boxes[name.text] = box = Choice(self._options(name))
            box.setAccessibleName(name.text)
            box.choose(self._meaning(name))
            box.activated.connect(partial(self._say, name, box))
            count = QTableWidgetItem(str(self._counts[name]))
            count.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self._table.setItem(row, 0, QTableWidgetItem(name.text))
            self._table.setItem(row, 1, count)
            self._table.setCellWidget(row, 2, box)
        if (more := len(names) - _MOST_SHOWN) > 0:
            self._table.setSpan(_MOST_SHOWN, 0, 1, 3)
            text = tr("{count} more: type above to find them.").format(count=more)
            self._table.setItem(_MOST_SHOWN, 0, QTableWidgetItem(text))

    def _options(self, name: _Name) -> dict[str, str]:
        if name.role is Role.DIRECTION:
            return {_UNSAID: tr("choose…"), **direction_texts()}
        if name.role is Role.CAR_TYPE:
            return {_UNSAID: tr("choose…"), **named(self._ours[name.role])}
        nowhere = tr("not in the port") if name.role is Role.STATION else tr("the plan chooses")
        unsaid = {} if self._is_elsewhere(name) else {_UNSAID: tr("choose…")}
        return {**unsaid, ELSEWHERE: nowhere, **named(self._ours[name.role])}

    def _is_elsewhere(self, name: _Name) -> bool:
        """Unless the user says otherwise. One that is spelt nearly like ours needs an answer."""
        is_end = self._runs and name.role is Role.STATION
        return is_end and not nearly(name.text, list(self._ours[Role.STATION]))

    def _words(self, name: _Name) -> dict[str, tuple[str, str]]:
        return self._said[Role.STATION if name.role is Role.TERMINAL else name.role]

    def _meaning(self, name: _Name) -> str:
        if said := self._words(name).get(name_key(name.text)):
            return said[1]
        if name.role is Role.DIRECTION:
            return str(reading(name.text, COLUMNS["direction"]) or _UNSAID)
        unknown = ELSEWHERE if self._is_elsewhere(name) else _UNSAID
        return next(
            (ours for ours in self._ours[name.role] if name_key(ours) == name_key(name.text)), unknown
        )

    def _say(self, name: _Name, box: Choice, _index: int) -> None:
        self._words(name)[name_key(name.text)] = name.text, box.value
        if box.value == _UNSAID:
            del self._words(name)[name_key(name.text)]
        self.changed.emit()
