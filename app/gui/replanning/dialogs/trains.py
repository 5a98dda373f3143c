"""Delaying, cancelling and adding a train."""

from datetime import timedelta

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from app.gui.replanning.book_edits import disruptions
from app.gui.replanning.dialogs.form import EditDialog
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.replanning.dialogs.wagons import no_set_text
from app.gui.state.app_state import AppState
from app.gui.style import menu_text
from app.wording.quantities import cars_text, metres_text
from app.wording.terms import direction_text, load_text, slot_text
from app.workbook import Book
from solver.network import PlaceKind
from solver.text import tr
from solver.timetable import Direction, Load, Train

_DAY = timedelta(days=1)
_MINUTE = timedelta(minutes=1)
_SLOT = timedelta(hours=4)


class _TrainDialog(EditDialog):
    def __init__(self, parent: QWidget, app_state: AppState, title: str, verb: str) -> None:
        super().__init__(parent, app_state, title, verb)
        clock = self.scenario.clock
        self._trains = trains = sorted(self.scenario.to_run, key=lambda train: train.time)
        self.trains = QComboBox(maxVisibleItems=20)
        for train in trains:
            facts = train.number, direction_text(train.direction), clock.label(train.time), train.station
            self.trains.addItem(" · ".join(facts))
        selected = [n for n, train in enumerate(trains) if train.number == app_state.selection.train]
        to_come = [n for n, train in enumerate(trains) if train.time >= self.now]
        self.trains.setCurrentIndex([*selected, *to_come, len(trains) - 1][0])
        self.form.addRow(tr("&Train"), self.trains)

    @property
    def train(self) -> Train:
        return self._trains[self.trains.currentIndex()]


class DelayDialog(_TrainDialog):
    def __init__(self, parent: QWidget, app_state: AppState) -> None:
        super().__init__(parent, app_state, tr("Delay a train"), tr("&Delay the train"))
        self.minutes = QSpinBox(minimum=-24 * 60, maximum=24 * 60, singleStep=5, value=30)
        self.time = TimeField(self.scenario.clock, self.train.time, _DAY)
        self.form.addRow(tr("&Minutes later"), self.minutes)
        self.form.addRow(tr("&New time"), self.time)
        self.trains.currentIndexChanged.connect(self._follow_minutes)
        self.minutes.valueChanged.connect(self._follow_minutes)
        self.time.valueChanged.connect(self._follow_time)
        self._follow_minutes()
        if app_state.selection.train == self.train.number:
            self.minutes.setFocus()
            self.minutes.selectAll()

    def edited(self) -> Book:
        return disruptions.with_train_at(self.document.book, self.scenario, self.train, self.time.moment)

    def step(self) -> str:
        return tr("the delay of {train}").format(train=self.train.number)

    def outcome(self) -> str:
        train, time, label = self.train, self.time.moment, self.scenario.clock.label
        arrives = train.direction is Direction.ARRIVAL
        text = (
            tr("{train} arrives at {time} instead of {old}.")
            if arrives
            else tr("{train} leaves at {time} instead of {old}.")
        )
        sentences = [text.format(train=train.number, time=label(time), old=label(train.time))]
        if not self.scenario.clock.covers(time):
            sentences.append(tr("That is outside the hours planned, so this plan leaves it out."))
        if train.due and train.due <= time:
            sentences.append(tr("Its cargo was due by then, so Due moves by as much."))
        if train.ready and train.ready >= time:
            sentences.append(tr("Its cargo would not be ready by then, so Ready moves by as much."))
        if slot := slot_text(train, self.scenario.clock):
            sentences.append(tr("Its slot stays as it is: {times}.").format(times=slot))
        return " ".join([*sentences, *self.about_other_days(self.train)])

    def _follow_minutes(self) -> None:
        with QSignalBlocker(self.time):
            self.time.set_moment(self.train.time + self.minutes.value() * _MINUTE)
        self.try_out()

    def _follow_time(self) -> None:
        with QSignalBlocker(self.minutes):
            self.minutes.setValue((self.time.moment - self.train.time) // _MINUTE)
        self.try_out()


class CancelDialog(_TrainDialog):
    def __init__(self, parent: QWidget, app_state: AppState) -> None:
        super().__init__(parent, app_state, tr("Cancel a train"), tr("&Cancel the train"))
        planned = app_state.steering.planned
        self._worked = (
            {task.train for task in planned.plan.work if task.start < self.now} if planned else set()
        )
        if self.scenario.state.continued:
            self._worked |= {row.train for row in self.scenario.standing}
        self.taker_too = QCheckBox()
        self.taker_too.setChecked(True)
        self.form.addRow("", self.taker_too)
        self.trains.currentIndexChanged.connect(self._follow_train)
        self.taker_too.toggled.connect(self.try_out)
        self._follow_train()

    @property
    def _is_put_off(self) -> bool:
        """Cars that have been loaded do not vanish with their train."""
        return self.train.direction is Direction.DEPARTURE and self.train.number in self._worked

    def edited(self) -> Book:
        if self._is_put_off:
            return disruptions.with_train_at(
                self.document.book, self.scenario, self.train, self.scenario.clock.end
            )
        return disruptions.without_train(
            self.document.book, self.scenario, self.train, self.taker_too.isChecked()
        )

    def step(self) -> str:
        return tr("the cancellation of {train}").format(train=self.train.number)

    def outcome(self) -> str:
        text = (
            tr("Work on {train} has begun, so its cars stay in the port, and it is put off to {time}.")
            if self._is_put_off
            else tr("{train} is taken out of the timetable.")
        )
        clock = self.scenario.clock
        sentences = [text.format(train=self.train.number, time=clock.label(clock.end))]
        if taker := disruptions.taker_of(self.scenario, self.train):
            too = self.taker_too.isChecked()
            without = (
                tr("{train} needs another set.")
                if self.scenario.settings.keeps_wagons
                else tr("{train} runs with other wagons, found at its terminal.")
            )
            sentences.append((tr("So is {train}.") if too else without).format(train=taker.number))
        return " ".join([*sentences, *self.about_other_days(self.train)])

    def _follow_train(self) -> None:
        taker = disruptions.taker_of(self.scenario, self.train)
        self.form.setRowVisible(self.taker_too, taker is not None)
        if taker:
            text = tr("Cancel {train} too, which takes its wagons")
            self.taker_too.setText(text.format(train=menu_text(taker.number)))
        self.try_out()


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
        self.load.addItems([tr("loaded"), load_text(Load.EMPTY)])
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
