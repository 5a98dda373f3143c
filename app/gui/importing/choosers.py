"""The parts of the dialog that say which column is which, and what fills the gaps."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from app.importing.guessing import guess
from app.importing.mapping import Defaults, Role, Rows, TimetableMapping, roles_of
from app.importing.source_table import SourceTable, title_key
from solver.text import tr
from solver.timetable import Direction
from solver.validation.review import MOST_CARS

NONE = "–"


class Choice(QComboBox):
    """Of texts, each with a value. It is as wide as its place allows, whatever they are."""

    def __init__(self, options: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)
        self.setMaxVisibleItems(24)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.offer(options or {})

    @property
    def value(self) -> str:
        return str(self.currentData() or "")

    def offer(self, options: Mapping[str, str]) -> None:
        """`options` are the texts, by value."""
        self.clear()
        for value, text in options.items():
            self.addItem(text, value)

    def choose(self, value: str) -> None:
        """The first, if `value` is not on offer."""
        self.setCurrentIndex(max(self.findData(value), 0))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling past must not change the mapping.


def direction_texts() -> dict[str, str]:
    return {Direction.ARRIVAL.value: tr("arrival"), Direction.DEPARTURE.value: tr("departure")}


def named(names: Sequence[str]) -> dict[str, str]:
    return {name: name for name in names}


class ColumnChooser(QGroupBox):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Columns"))
        self.boxes = {role: Choice() for role in Role}
        fields, scrolled = QWidget(), QScrollArea(widgetResizable=True)
        self._form = QFormLayout(fields)
        self._form.setVerticalSpacing(4)
        self._form.setContentsMargins(0, 0, 4, 0)
        scrolled.setFrameShape(QScrollArea.Shape.NoFrame)
        scrolled.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scrolled.setWidget(fields)
        QVBoxLayout(self).addWidget(scrolled)
        self.rows = Rows.CALLS
        self._offered: set[Role] = set()
        for role, box in self.boxes.items():
            self._form.addRow(role.label, box)
            box.activated.connect(self.changed)

    def show_mapping(self, mapping: TimetableMapping, source: SourceTable) -> None:
        self.rows, self._offered = mapping.rows, {*mapping.columns, *guess(source, mapping.rows).columns}
        spelt = {title_key(title): title for title in source.titles}
        for role, box in self.boxes.items():
            box.offer({"": NONE, **named(list(source.titles))})
            box.choose(spelt.get(title_key(mapping.columns.get(role, "")), ""))
            self._form.setRowVisible(box, role in roles_of(mapping.rows))

    def columns(self) -> dict[Role, str]:
        """A column that was guessed and then refused is blank, so that it is not guessed again."""
        titles = {role: self.boxes[role].value for role in roles_of(self.rows)}
        return {role: title for role, title in titles.items() if title or role in self._offered}


class DefaultsChooser(QGroupBox):
    changed = Signal()

    def __init__(self, stations: Sequence[str], terminals: Sequence[str], car_types: Sequence[str]) -> None:
        super().__init__(tr("Where the file does not say"))
        self.direction = Choice({"": NONE, **direction_texts()})
        self.station = Choice({"": NONE, **named(stations)})
        self.terminal = Choice({"": tr("the plan chooses"), **named(terminals)})
        self.car_type = Choice(named(car_types))
        self.car_type.setAccessibleName(tr("Car type"))
        self.cars = QSpinBox(maximum=MOST_CARS)
        self.cars.setSpecialValueText(NONE)
        self.cars.setAccessibleName(tr("Cars"))
        cars = QHBoxLayout()
        cars.addWidget(self.cars)
        cars.addWidget(self.car_type, 1)
        self._form = QFormLayout(self)
        self._form.setVerticalSpacing(4)
        self._form.addRow(Role.DIRECTION.label, self.direction)
        self._form.addRow(Role.STATION.label, self.station)
        self._form.addRow(Role.TERMINAL.label, self.terminal)
        self._form.addRow(Role.CARS.label, cars)
        for box in (self.direction, self.station, self.terminal, self.car_type):
            box.activated.connect(self.changed)
        self.cars.valueChanged.connect(self.changed)

    def show_mapping(self, mapping: TimetableMapping) -> None:
        defaults = mapping.defaults
        self.blockSignals(True)
        self.direction.choose(str(defaults.direction or ""))
        self.station.choose(defaults.station)
        self.terminal.choose(defaults.terminal)
        self.car_type.choose(defaults.car_type)
        self.cars.setValue(defaults.cars)
        self.blockSignals(False)
        self._form.setRowVisible(self.direction, mapping.rows is Rows.CALLS)
        self._form.setRowVisible(self.station, mapping.rows is not Rows.RUNS)

    def defaults(self) -> Defaults:
        direction = Direction(self.direction.value) if self.direction.value else None
        return Defaults(
            direction, self.station.value, self.terminal.value, self.cars.value(), self.car_type.value
        )
