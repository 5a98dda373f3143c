"""The small form for one fact. It shows only the fields that its kind of event has."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QLabel, QLineEdit, QSpinBox, QWidget

from app.gui.board.recorder import Recorder
from app.gui.board.wording import fact_text
from app.gui.replanning.dialogs.form import FormDialog
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.state.shift_log import FactRefused
from app.gui.style import StatusIcon, menu_text
from solver.log import Event, Fact
from solver.network import PlaceKind
from solver.text import tr

_DAY = timedelta(days=1)
_WORK = (Event.MOVED, Event.LOADED, Event.UNLOADED)


class FactDialog(FormDialog):
    """A subclass adds its own first rows, and then calls `add_fields` and `fill_in`."""

    def __init__(self, parent: QWidget, recorder: Recorder, title: str, verb: str = "") -> None:
        super().__init__(parent, title, verb or tr("&Log it"))
        self.recorder, self.app_state = recorder, recorder.app_state
        outlook, scenario = recorder.outlook, self.app_state.document.scenario
        assert scenario is not None
        self.scenario, self.now = outlook.scenario if outlook else scenario, self.app_state.steering.now
        self.time, self.began = (TimeField(scenario.clock, self.now, _DAY) for _ in range(2))
        self.place, self.track, self.locomotive, self.cause = (
            QComboBox(maxVisibleItems=20) for _ in range(4)
        )
        self.cars = {kind.name: QSpinBox(maximum=999) for kind in scenario.network.car_types}
        self.set_name, self.note = QComboBox(editable=True), QLineEdit()
        self.effect.setMinimumHeight(self.fontMetrics().lineSpacing() * 3)
        self._model, self._began = Fact(self.now, Event.MOVED), self.now

    def add_fields(self) -> None:
        self.form.addRow(tr("Time"), self.time)
        self.form.addRow(tr("Began"), self.began)
        self.form.addRow(tr("Place"), self.place)
        self.form.addRow(tr("Track"), self.track)
        self.form.addRow(tr("Locomotive"), self.locomotive)
        for name, count in self.cars.items():
            self.form.addRow(tr("Cars of type {name}").format(name=menu_text(name)), count)
        self.form.addRow(tr("Wagon set"), self.set_name)
        self.form.addRow(tr("Cause"), self.cause)
        self.form.addRow(tr("Note"), self.note)
        self.cause.addItems(["", *self.app_state.shift_log.causes])
        self.locomotive.addItems(list(self.scenario.network.area_of))
        self.place.currentIndexChanged.connect(self._list_tracks)
        for choice in (self.track, self.locomotive, self.cause, self.set_name):
            choice.currentTextChanged.connect(self.try_out)
        for spin in (self.time, self.began, *self.cars.values()):
            spin.valueChanged.connect(self.try_out)
        self.note.textChanged.connect(self.try_out)
        # Tab goes down the form, though the fields were made before the subclass's.
        rows = (self.form.itemAt(n, self.form.ItemRole.FieldRole) for n in range(self.form.rowCount()))
        fields = [field for row in rows if row and (field := row.widget())]
        for one, other in pairwise([*fields, self.button]):
            self.setTabOrder(one, other)

    def fill_in(self, fact: Fact, began: datetime | None = None, car_types: Collection[str] = ()) -> None:
        """`began` is what Began shows until it is changed. Only the `car_types` get a field."""
        self._model, self._began, event = fact, fact.began or began or fact.time, fact.event
        self.time.set_moment(fact.time)
        self.began.set_moment(self._began)
        kinds = {Event.LOADED: PlaceKind.TERMINAL, Event.UNLOADED: PlaceKind.TERMINAL}
        kinds |= dict.fromkeys((Event.ARRIVED, Event.DEPARTED), PlaceKind.EXTERNAL_STATION)
        places = [p.name for p in self.scenario.network.places if kinds.get(event, p.kind) is p.kind]
        with QSignalBlocker(self.place):
            self.place.clear()
            self.place.addItems(places)
            _choose(self.place, fact.place or "")
        self._list_tracks()
        _choose(self.track, fact.track or "")
        _choose(self.locomotive, fact.locomotive or "")
        _choose(self.cause, fact.cause or self.cause.currentText())
        self.note.setText(fact.note or self.note.text())
        self.set_name.setCurrentText(fact.set_name or "")
        has_place = not event.is_notice and event is not Event.ATTACHED
        for name, count in self.cars.items():
            count.setValue(round(fact.cars.get(name, 0)))
            self.form.setRowVisible(count, name in car_types or name in fact.cars)
        for field, is_shown in (
            (self.time, True),
            (self.began, event in _WORK and bool(began or fact.began)),
            (self.place, has_place),
            (self.track, has_place and event is not Event.LOCOMOTIVE),
            (self.locomotive, event in (Event.MOVED, Event.LOCOMOTIVE)),
            (self.set_name, event.changes_cars),
            (self.cause, True),
            (self.note, True),
        ):
            self.form.setRowVisible(field, is_shown)
        self.name_time(tr("Ended") if event in _WORK else tr("Time"))
        self.try_out()

    def name_time(self, text: str) -> None:
        if isinstance(label := self.form.labelForField(self.time), QLabel):
            label.setText(text)

    @property
    def fact(self) -> Fact:
        def text(field: QComboBox) -> str | None:
            return field.currentText().strip() or None if self.form.isRowVisible(field) else None

        began = self.began.moment
        return replace(
            self._model,
            time=self.time.moment,
            began=began if self._model.began or began != self._began else None,
            place=text(self.place),
            track=text(self.track),
            locomotive=text(self.locomotive),
            cars={name: count.value() for name, count in self.cars.items() if count.value()},
            set_name=text(self.set_name),
            cause=text(self.cause),
            note=self.note.text().strip() or None,
        )

    def objection(self) -> str:
        fact = self.fact
        if fact.time > self.now and not fact.event.is_notice:
            text = tr("{time} is still to come. Give an earlier time, or set Now first.")
            return text.format(time=self.scenario.clock.label(fact.time))
        return tr("Give the number of cars.") if fact.event.changes_cars and not fact.cars else ""

    def outcome(self) -> str:
        return f"{fact_text(self.fact, self.scenario.clock, self.now)}."

    def enter(self) -> None:
        """Raises `FactRefused`."""
        self.recorder.enter([self.fact])

    def try_out(self) -> None:
        objection = self.objection()
        self.say(StatusIcon.ERROR if objection else StatusIcon.NOTE, objection or self.outcome())

    def accept(self) -> None:
        self.try_out()
        try:
            if self.button.isEnabled():
                self.enter()
                super().accept()
        except FactRefused as error:
            self.say(StatusIcon.ERROR, str(error))

    def _list_tracks(self) -> None:
        place = self.scenario.network.place.get(self.place.currentText())
        self.track.clear()
        self.track.addItems([track.name for track in place.tracks] if place else [])
        self.try_out()


def _choose(choice: QComboBox, text: str) -> None:
    """A row that was typed into the Log sheet may have a blank, or a cause of its own."""
    if choice.findText(text) < 0:
        choice.insertItem(0, text)
    choice.setCurrentIndex(choice.findText(text))
