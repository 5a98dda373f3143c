"""Adding a train that is still to come."""

from datetime import timedelta

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from app.gui.replanning.book_edits import disruptions
from app.gui.replanning.dialogs.form import EditDialog
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.replanning.dialogs.wagons import no_set_text
from app.gui.state.app_state import AppState
from app.gui.style import menu_text
from app.wording.quantities import cars_text, metres_text
from app.wording.terms import direction_text, load_text
from app.workbook import Book
from solver.network import PlaceKind
from solver.text import tr
from solver.timetable import Direction, Load, Train

_DAY = timedelta(days=1)
_SLOT = timedelta(hours=4)


class AddDialog(EditDialog):
    def __init__(self, parent: QWidget, app_state: AppState) -> None:
        super().__init__(parent, app_state, tr("Add a train"), tr("&Add the train"))
        scenario, network = self.scenario, self.scenario.network
        self.number = QLineEdit()
        self.direction, self.station, self.terminal, self.wagons = (QComboBox() for _ in range(4))
        self.direction.addItems([direction_text(direction) for direction in Direction])
        self.time = TimeField(scenario.clock, self.now + timedelta(hours=1))
        self.station.addItems([place.name for place in network.places_of(PlaceKind.EXTERNAL_STATION)])
        self.terminal.addItem(tr("any"))
        for place in network.places_of(PlaceKind.TERMINAL):
            self.terminal.addItem(place.name, place.name)
        self.wagons.addItem(no_set_text(scenario))
        for train in scenario.covered:
            if train.direction is Direction.ARRIVAL and not disruptions.taker_of(scenario, train):
                self.wagons.addItem(train.number, train.number)
        self.load = QComboBox()
        self.load.addItems([tr("with cargo"), load_text(Load.EMPTY)])
        self.has_slot = QCheckBox(tr("The terminal has given it a &slot"))
        self.slot_from, self.slot_until = (TimeField(scenario.clock, self.now, _DAY) for _ in range(2))
        self.cars = {kind.name: QSpinBox(maximum=999) for kind in network.car_types}
        self.form.addRow(tr("&Train"), self.number)
        self.form.addRow(tr("Direction"), self.direction)
        self.form.addRow(tr("Time"), self.time)
        self.form.addRow(tr("Station"), self.station)
        self.form.addRow(tr("Terminal"), self.terminal)
        self.form.addRow(tr("Wagons from"), self.wagons)
        for name, count in self.cars.items():
            self.form.addRow(tr("Cars of type {name}").format(name=menu_text(name)), count)
        self.form.addRow(tr("Load"), self.load)
        self.form.addRow("", self.has_slot)
        self.form.addRow(tr("Slot from"), self.slot_from)
        self.form.addRow(tr("Slot until"), self.slot_until)
        self.has_slot.toggled.connect(self._suggest_slot)
        for spin in (self.time, self.slot_from, self.slot_until, *self.cars.values()):
            spin.valueChanged.connect(self._follow)
        for choice in (self.direction, self.station, self.terminal, self.wagons, self.load):
            choice.currentIndexChanged.connect(self._follow)
        self.number.textChanged.connect(self._follow)
        self._follow()

    @property
    def train(self) -> Train:
        source = self.wagons.currentData() if self._departs else None
        cars = {name: count.value() for name, count in self.cars.items() if count.value() and not source}
        return Train(
            self.number.text().strip(),
            Direction.DEPARTURE if self._departs else Direction.ARRIVAL,
            self.time.moment,
            self.station.currentText(),
            cars,
            terminal=self.terminal.currentData(),
            wagons_from=source,
            slot_from=self.slot_from.moment if self._is_slotted else None,
            slot_until=self.slot_until.moment if self._is_slotted else None,
            empty=self._is_empty,
        )

    @property
    def _is_empty(self) -> bool:
        return self.load.currentIndex() == 1

    @property
    def _is_slotted(self) -> bool:
        return self.has_slot.isChecked() and not self._is_empty

    @property
    def _departs(self) -> bool:
        return list(Direction)[self.direction.currentIndex()] is Direction.DEPARTURE

    def edited(self) -> Book:
        return disruptions.with_train_added(self.document.book, self.train)

    def step(self) -> str:
        return tr("the addition of {train}").format(train=self.train.number)

    def objection(self) -> str:
        train = self.train
        return (
            "" if train.number and (train.cars or train.wagons_from) else tr("Give its number and its cars.")
        )

    def outcome(self) -> str:
        train = self.train
        cars = self.scenario.train[train.wagons_from].cars if train.wagons_from else train.cars
        size = {
            "cars": cars_text(sum(cars.values())),
            "length": metres_text(self.scenario.network.metres(cars)),
        }
        return tr("{train} is added to the timetable, with {cars}, {length}.").format(
            train=train.number, **size
        )

    def _suggest_slot(self) -> None:
        """Near the train's time, so that a time of day typed over it falls on the right date."""
        opens = self.time.moment - self._departs * (_SLOT + timedelta(hours=2))
        self.slot_from.set_moment(opens)
        self.slot_until.set_moment(opens + _SLOT)
        self._follow()

    def _follow(self) -> None:
        self.has_slot.setEnabled(not self._is_empty)
        for end in (self.slot_from, self.slot_until):
            self.form.setRowVisible(end, self._is_slotted)
        self.wagons.setEnabled(self._departs)
        for count in self.cars.values():
            count.setEnabled(self.train.wagons_from is None)
        self.try_out()
