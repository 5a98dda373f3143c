"""Facts that belong to no order: about a train's running, its cars, or where it or a locomotive is."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from app.gui.board.fact_form import FactDialog
from app.gui.board.outlook import MINUTE
from app.gui.board.recorder import Recorder
from app.gui.board.wording import standing_text, train_text
from app.gui.replanning.book_edits.disruptions import taker_of
from app.gui.style import menu_text
from app.wording.terms import direction_text, slot_text, spot_text
from solver.check import Stay
from solver.log import Event, Fact
from solver.logged import name_of_set, run_of, with_times
from solver.network import PlaceKind
from solver.plan import Spot
from solver.text import tr
from solver.timetable import Direction, Train


class _TimetableDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder, title: str, verb: str) -> None:
        super().__init__(parent, recorder, title, verb)
        if recorder.outlook is None:
            self.scenario = with_times(self.scenario, self.scenario.log or ())
        clock = self.scenario.clock
        self._trains = trains = sorted(
            (t for t in self.scenario.trains if t in self.scenario.to_run or clock.covers(t.booked)),
            key=lambda train: train.time,
        )
        self.trains = QComboBox(maxVisibleItems=20)
        for train in trains:
            facts = train.number, direction_text(train.direction), clock.label(train.time), train.station
            self.trains.addItem(" · ".join([*facts, *[tr("cancelled")] * train.cancelled]))
        ran = {call.train for call in recorder.outlook.plan.trains if call.actual} if recorder.outlook else ()
        chosen = self.app_state.selection.train
        selected = [n for n, train in enumerate(trains) if train.number == chosen and chosen not in ran]
        to_come = [n for n, train in enumerate(trains) if train.time >= self.now]
        self.trains.setCurrentIndex([*selected, *to_come, len(trains) - 1][0])
        self.form.addRow(tr("&Train"), self.trains)

    @property
    def train(self) -> Train:
        return self._trains[self.trains.currentIndex()]


class DelayDialog(_TimetableDialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        super().__init__(parent, recorder, tr("Delay a train"), tr("&Delay the train"))
        self.minutes = QSpinBox(minimum=-24 * 60, maximum=24 * 60, singleStep=5, value=30)
        self.form.addRow(tr("&Minutes later"), self.minutes)
        self.add_fields()
        self.trains.currentIndexChanged.connect(self._follow_minutes)
        self.minutes.valueChanged.connect(self._follow_minutes)
        self.time.valueChanged.connect(self._follow_time)
        self._follow_minutes()
        if self.app_state.selection.train == self.train.number:
            self.minutes.setFocus()
            self.minutes.selectAll()

    def objection(self) -> str:
        outlook = self.recorder.outlook
        if outlook and any(call.actual and call.train == self.train.number for call in outlook.plan.trains):
            return tr("The log says that it has run. To change that, correct its entry there.")
        return ""

    def outcome(self) -> str:
        train, time, clock = self.train, self.time.moment, self.scenario.clock
        text = tr("{train} is expected at {time}. It stays booked for {booked}.")
        sentences = [
            text.format(train=train.number, time=clock.label(time), booked=clock.label(train.booked))
        ]
        if time >= clock.end:
            sentences.append(tr("That is outside the hours planned, so this plan leaves it out."))
        if slot := slot_text(train, clock):
            sentences.append(tr("Its slot stays as it is: {times}.").format(times=slot))
        return " ".join(sentences)

    def _follow_minutes(self) -> None:
        with QSignalBlocker(self.time):
            self.fill_in(
                Fact(self.train.time + self.minutes.value() * MINUTE, Event.EXPECTED, self.train.number)
            )
        self.name_time(tr("Expected"))

    def _follow_time(self) -> None:
        with QSignalBlocker(self.minutes):
            self.minutes.setValue((self.time.moment - self.train.time) // MINUTE)


class CancelDialog(_TimetableDialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        super().__init__(parent, recorder, tr("Cancel a train"), tr("&Cancel the train"))
        self.taker_too = QCheckBox()
        self.taker_too.setChecked(True)
        self.form.addRow("", self.taker_too)
        self.add_fields()
        self.trains.currentIndexChanged.connect(self._follow_train)
        self.taker_too.toggled.connect(self.try_out)
        self._follow_train()

    def objection(self) -> str:
        return tr("It is cancelled already.") if self.train.cancelled else ""

    def outcome(self) -> str:
        sentences = [tr("{train} is cancelled.").format(train=self.train.number)]
        if self.train.direction is Direction.DEPARTURE:
            sentences.append(tr("Cars that have been loaded for it stay in the port."))
        if taker := taker_of(self.scenario, self.train):
            without = (
                tr("{train} needs another set.")
                if self.scenario.settings.keeps_wagons
                else tr("{train} runs with other wagons, found at its terminal.")
            )
            too = self.taker_too.isChecked()
            sentences.append((tr("So is {train}.") if too else without).format(train=taker.number))
        return " ".join(sentences)

    def enter(self) -> None:
        taker = taker_of(self.scenario, self.train) if self.taker_too.isChecked() else None
        self.recorder.enter([*([replace(self.fact, train=taker.number)] if taker else []), self.fact])

    def _follow_train(self) -> None:
        taker = taker_of(self.scenario, self.train)
        self.form.setRowVisible(self.taker_too, taker is not None)
        if taker:
            text = tr("Cancel {train} too, which takes its wagons")
            self.taker_too.setText(text.format(train=menu_text(taker.number)))
        self.fill_in(Fact(self.now, Event.CANCELLED, self.train.number))
        self.form.setRowVisible(self.time, False)


class ExtraArrivalDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        super().__init__(parent, recorder, tr("An extra train has arrived"))
        self.number = QLineEdit()
        self.form.addRow(tr("&Train"), self.number)
        self.add_fields()
        self.number.textChanged.connect(self.try_out)
        station = self.scenario.network.places_of(PlaceKind.EXTERNAL_STATION)[0]
        self.fill_in(
            Fact(self.now, Event.ARRIVED, place=station.name, track=station.tracks[0].name), None, self.cars
        )

    @property
    def fact(self) -> Fact:
        return replace(super().fact, train=self.number.text().strip())

    def objection(self) -> str:
        fact = self.fact
        if fact.train and run_of(self.scenario, replace(fact, event=Event.MOVED)):
            return tr("{train} is in the timetable. Confirm its own row instead.").format(train=fact.train)
        return super().objection() if fact.train and fact.cars else tr("Give its number and its cars.")


class LocomotiveDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        super().__init__(parent, recorder, tr("A locomotive is somewhere else"))
        self.add_fields()
        move, (first, area) = self.app_state.selection.move, next(iter(self.scenario.network.area_of.items()))
        name, place = (move.locomotive, move.origin.place) if move else (first, area.places[0])
        self.fill_in(Fact(self.now, Event.LOCOMOTIVE, place=place, locomotive=name or first))
        self.place.setFocus()


class _StandingDialog(FactDialog):
    def __init__(self, parent: QWidget, recorder: Recorder, title: str) -> None:
        super().__init__(parent, recorder, title)
        self._stays = recorder.standing
        self.trains = QComboBox(maxVisibleItems=20)
        for stay in self._stays:
            self.trains.addItem(
                f"{train_text(stay.train, stay.part)} · {spot_text(Spot(stay.place, stay.track))}"
            )
        selected = self.scenario.train.get(self.app_state.selection.train or "")
        numbers = (selected.number, selected.wagons_from) if selected else ()
        self.trains.setCurrentIndex(next((n for n, s in enumerate(self._stays) if s.train in numbers), 0))
        self.form.addRow(tr("&Train"), self.trains)
        self.add_fields()
        self.trains.currentIndexChanged.connect(self.follow_train)

    @property
    def stay(self) -> Stay:
        return self._stays[self.trains.currentIndex()]

    def follow_train(self) -> None:
        raise NotImplementedError


class ElsewhereDialog(_StandingDialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        super().__init__(parent, recorder, tr("A train stands somewhere else"))
        self.follow_train()

    @property
    def _spot(self) -> Spot:
        return Spot(self.place.currentText(), self.track.currentText())

    def follow_train(self) -> None:
        stay = self.stay
        self.fill_in(Fact(self.now, Event.MOVED, stay.train, stay.part, stay.place, stay.track))
        for field in (self.time, self.locomotive):
            self.form.setRowVisible(field, False)

    def objection(self) -> str:
        same = self._spot == Spot(self.stay.place, self.stay.track)
        return tr("Choose the place and the track where it stands.") if same else ""

    def outcome(self) -> str:
        return standing_text(self.stay, self._spot)

    def enter(self) -> None:
        self.recorder.place(self.stay, self._spot, self.fact.cause, self.fact.note)


class RecountDialog(_StandingDialog):
    def __init__(self, parent: QWidget, recorder: Recorder, event: Event) -> None:
        self._event = event
        title = tr("Wagons were taken out") if event is Event.DETACHED else tr("Wagons were added")
        super().__init__(parent, recorder, title)
        if event is Event.ATTACHED:
            self.set_name.addItems(["", *(s.train for s in self._stays if self._is_spare(s.train))])
        self.follow_train()

    def follow_train(self) -> None:
        stay, network = self.stay, self.scenario.network
        train = self.scenario.train.get(stay.train)
        held = {other.track for other in self._stays if other.place == stay.place}
        free = next((t.name for t in network.place[stay.place].tracks if t.name not in held), stay.track)
        types = list(train.cars if train else self.cars)
        fact = Fact(self.now, self._event, stay.train, None, stay.place, free, cars={types[0]: 1})
        self.fill_in(fact, None, types if self._event is Event.DETACHED else self.cars)

    def outcome(self) -> str:
        fact = self.fact
        if self._event is Event.DETACHED:
            text = tr("They stay in the port as set {name}.").format(name=name_of_set(fact))
        elif fact.set_name:
            text = tr("They come from set {name}.").format(name=fact.set_name)
        else:
            text = tr("They come from outside the plan, unless you choose a set.")
        return f"{super().outcome()} {text}"

    def _is_spare(self, number: str) -> bool:
        train = self.scenario.train.get(number)
        return train is not None and train.free_set and taker_of(self.scenario, train) is None
