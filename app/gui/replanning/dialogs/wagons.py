"""Choosing the set of wagons that a departure takes."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QWidget

from app.gui.replanning.book_edits.disruptions import with_wagons_from
from app.gui.replanning.dialogs.form import EditDialog
from app.gui.state.app_state import AppState
from app.wording.quantities import cars_text
from app.workbook import Book
from solver.pairing import as_paired, spare_sets, suits, unpaired
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Train


def no_set_text(scenario: Scenario) -> str:
    """What a blank Wagons from means."""
    return tr("any set that suits") if scenario.settings.keeps_wagons else tr("no arrival")


class WagonsDialog(EditDialog):
    def __init__(self, parent: QWidget, app_state: AppState) -> None:
        super().__init__(parent, app_state, tr("Change a departure's wagons"), tr("&Use these wagons"))
        scenario, planned = self.scenario, app_state.steering.planned
        shown = as_paired(scenario, planned.plan) if planned else scenario
        self._set_of = {train.number: train.wagons_from for train in shown.trains}
        self._standing_at = {row.train: row.place for row in scenario.standing}
        self._begun = set(self._standing_at)
        if planned:
            self._begun |= {job.train for job in planned.plan.crane_jobs if job.start < self.now}
            self._begun |= {call.train for call in planned.plan.trains if call.time and call.time < self.now}
        departures = (train for train in scenario.to_run if train.direction is Direction.DEPARTURE)
        self._trains = sorted(departures, key=lambda train: train.time)
        self._spare = self._sets_to_be_had()
        self._sets: list[Train | None] = []
        self.trains, self.sets = QComboBox(maxVisibleItems=20), QComboBox(maxVisibleItems=20)
        self.trains.addItems([self._facts(train) for train in self._trains])
        chosen = app_state.selection.train
        likely = [t for t in self._trains if chosen and chosen in (t.number, self._set_of[t.number])]
        likely += [train for train in self._trains if train.number not in self._begun]
        self.trains.setCurrentIndex(self._trains.index([*likely, *self._trains][0]))
        self.form.addRow(tr("&Train"), self.trains)
        self.form.addRow(tr("Wagons from"), self.sets)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 100)
        self.trains.currentIndexChanged.connect(self._list_sets)
        self.sets.currentIndexChanged.connect(self.try_out)
        self._list_sets()
        if chosen:
            self.sets.setFocus()

    @property
    def train(self) -> Train:
        return self._trains[self.trains.currentIndex()]

    @property
    def source(self) -> Train | None:
        return self._sets[self.sets.currentIndex()]

    def edited(self) -> Book:
        return with_wagons_from(self.document.book, self.scenario, self.train, self.source)

    def step(self) -> str:
        return tr("the change of wagons for {train}").format(train=self.train.number)

    def objection(self) -> str:
        text = tr("Work on {train} has begun, so its wagons can no longer be changed.")
        return text.format(train=self.train.number) if self.train.number in self._begun else ""

    def outcome(self) -> str:
        train, source, keeps = self.train, self.source, self.scenario.settings.keeps_wagons
        without = (
            tr("{train} needs another set.")
            if keeps
            else tr("{train} runs with other wagons, found at its terminal.")
        )
        if source is None:
            text = tr("The plan chooses a set for {train}.") if keeps else without
            if keeps and len(self._sets) == 1:
                text = tr("No set suits {train}. Add one to Standing, or an empty arrival to Trains.")
            sentences = [text.format(train=train.number)]
        else:
            text = tr("{train} takes the wagons of {name} in every plan from now on.")
            sentences = [text.format(train=train.number, name=source.number)]
            if source.cars != unpaired(train).cars:
                text = tr("It takes the whole set, so its cars in the timetable become those of {name}.")
                sentences.append(text.format(name=source.number))
            if other := self._other_taker(source):
                sentences.append(without.format(train=other))
        return " ".join([*sentences, *self.about_other_days(train)])

    def _sets_to_be_had(self) -> list[Train]:
        """Also those meant for a departure whose loading has not begun."""
        trains = (
            replace(
                train,
                wagons_from=self._set_of[train.number] if train.number in self._begun else None,
                booked_cars=None,
            )
            for train in self.scenario.trains
        )
        return sorted(spare_sets(replace(self.scenario, trains=tuple(trains))), key=lambda train: train.time)

    def _list_sets(self) -> None:
        train, own = self.train, self._set_of[self.train.number]
        sets = [each for each in self._spare if each.time < train.time and suits(self.scenario, train, each)]
        reached = self.scenario.network.minutes_from(train.station)
        sets = [each for each in sets if self._standing_at.get(each.number, each.station) in reached]
        if own and own in self.scenario.train and all(each.number != own for each in sets):
            sets.append(self.scenario.train[own])
        self._sets = [None, *sets]
        with QSignalBlocker(self.sets):
            self.sets.clear()
            self.sets.addItem(no_set_text(self.scenario))
            for each in sets:
                other = self._other_taker(each)
                use = [tr("now for {train}").format(train=other)] if other else []
                self.sets.addItem(" · ".join([self._facts(each), *use]), each.number)
            self.sets.setCurrentIndex(max(0, self.sets.findData(own)))
        self.try_out()

    def _other_taker(self, source: Train) -> str | None:
        takers = (number for number, name in self._set_of.items() if name == source.number)
        return next((number for number in takers if number != self.train.number), None)

    def _facts(self, train: Train) -> str:
        place = self._standing_at.get(train.number)
        when = tr("in the port") if place else self.scenario.clock.label(train.time)
        where = place or train.terminal or train.station
        return " · ".join((train.number, when, where, cars_text(sum(unpaired(train).cars.values()))))
