"""The timetable, with each train's track and lateness once there is a plan."""

import math
from dataclasses import replace

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QCheckBox, QToolButton

from app.gui.lists.rows import Cell, Column, Row, size_cells, size_columns, time_cell
from app.gui.lists.table_page import TablePage
from app.gui.risk.cells import risk_cells
from app.gui.state.document import Document
from app.gui.state.risk_controller import RiskController
from app.gui.state.selection import Selection
from app.gui.style import load_icon, plain_label
from app.wording.delays import delays, lateness_text, slack_text
from app.wording.punctuality import (
    cancelled_trains,
    other_times,
    own_lateness_text,
    port_delays,
    postponed_trains,
)
from app.wording.terms import direction_text, load_text, slot_text
from solver.explain import Slack, slack_of
from solver.logged import as_planned
from solver.plan import Model, Plan, TrainCall
from solver.scenario import Scenario
from solver.stress.risk import Risk
from solver.text import tr
from solver.timetable import Direction, Load, Train

# Where each column of the list is edited.
_SHEET_KEYS = (
    *("time", "number", "time", "direction", "station", "track", "time", "time", "time", "terminal"),
    *("cars", "cars", "cargo", "slot_from", "wagons_from"),
)
_LATEST, _RISK = 2, 8
_SLOT, _WAGONS = map(_SHEET_KEYS.index, ("slot_from", "wagons_from"))


def timetable_columns() -> tuple[Column, ...]:
    return (
        Column(tr("Time"), tr("The booked time.")),
        Column(tr("Train")),
        Column(tr("Latest"), tr("When it is expected or planned, or when it really arrived or left.")),
        Column(tr("Direction")),
        Column(tr("Station")),
        Column(tr("Track"), tr("The timetable's track, or the one that the plan chose.")),
        Column(tr("Status")),
        Column(tr("Slack"), tr("How much later a departure could reach its track and still leave on time.")),
        Column(tr("Risk"), tr("An estimate under delays. The Risk tab says what it assumes.")),
        Column(tr("Terminal")),
        *size_columns(),
        Column(tr("Ready/Due"), tr("When import cargo is ready to load, or export cargo must be unloaded.")),
        Column(tr("Slot"), tr("When the terminal's cranes may work the train.")),
        Column(tr("Wagon set"), tr("The set that a departure takes, or the departure that takes a set.")),
    )


def timetable_rows(
    scenario: Scenario,
    plan: Plan | None,
    left_out: bool,
    model: Model = Model.DISPATCH,
    risk: Risk | None = None,
) -> list[Row]:
    scenario = as_planned(scenario, plan) if plan else scenario
    takers = {train.wagons_from: train for train in scenario.trains if train.wagons_from}
    calls = {call.train: call for call in plan.trains} if plan else {}
    trouble: dict[str, list[str]] = {}
    for delay in delays(scenario, plan) if plan else ():
        trouble.setdefault(delay.train, []).append(delay.text)
    slacks, risks = slack_of(scenario, plan) if plan else {}, risk_cells(risk, scenario.clock.label)
    covered = {train.number for train in scenario.covered}
    to_run = {train.number for train in scenario.to_run}
    covered |= {train.number for train in (*cancelled_trains(scenario), *postponed_trains(scenario))}
    by_port = port_delays(scenario, plan) if plan else {}
    listed = (train for train in scenario.trains if left_out or train.number in covered)
    rows = []
    for train in sorted(listed, key=lambda train: train.booked):
        call = calls.get(train.number)
        if train.number not in covered and not train.cancelled:
            status = Cell(tr("left out"), tip=tr("Its time is outside the hours planned."))
        elif train.number in trouble:
            status = _trouble_cell(call, trouble[train.number], train.number in by_port)
        elif call is not None:
            status = Cell(lateness_text(call), 0)
        elif own := own_lateness_text(train):
            status = Cell(own, 0)
        else:
            status = Cell() if train.number in to_run else Cell(tr("in the port"))
        outlook = status, _slack_cell(scenario, slacks.get(train.number)), risks.get(train.number, Cell())
        cells = _cells(scenario, train, call, outlook)
        cells += (_wagons_cell(scenario, train, takers.get(train.number), model),)
        rows.append(Row(cells, train.cancelled or train.number not in covered, train.number))
    return rows


def _trouble_cell(call: TrainCall | None, sentences: list[str], is_late: bool) -> Cell:
    # Sorted by status, the worst come first.
    cell = Cell(tr("cargo late"), -1, "\n".join(sentences), alarm=True)
    if call is None or (call.time is not None and not is_late):
        return cell
    return replace(cell, text=lateness_text(call), order=-math.inf if call.time is None else -1 - call.late)


def _latest_cell(scenario: Scenario, train: Train, call: TrainCall | None) -> Cell:
    time = time_cell(scenario.clock, (call and call.time) or train.time)
    return Cell(", ".join(other_times(train, call, scenario.clock.label)), time.order)


def _slack_cell(scenario: Scenario, slack: Slack | None) -> Cell:
    if slack is None:
        return Cell()
    tip = tr("On its track, loaded and whole, at {time}.").format(time=scenario.clock.label(slack.on_track))
    # With no Margin asked for, having none is the rule and no cause for alarm.
    return Cell(slack_text(slack), slack.minutes, tip, alarm=slack.minutes < scenario.settings.margin_minutes)


def _wagons_cell(scenario: Scenario, train: Train, taker: Train | None, model: Model) -> Cell:
    departure = taker or train
    if departure.wagons_from:
        text = tr("for {train}") if taker else tr("from {train}")
        text = text.format(train=taker.number if taker else train.wagons_from)
        if departure.given_set:
            return Cell(text, tip=tr("Manovra chose this pair. Double-click to change it."))
        return Cell(
            tr("{pair}, fixed").format(pair=text), tip=tr("The timetable's Wagons from gives this pair.")
        )
    if (
        not scenario.settings.keeps_wagons
        or train.cancelled
        or train not in scenario.covered
        or model is Model.FLOW
    ):
        return Cell()
    if train.direction is Direction.ARRIVAL:
        return Cell(tr("stay in the port"))
    if any(row.train == train.number for row in scenario.standing):
        return Cell(tr("in the port"))
    return Cell(tr("no empty wagons"), alarm=True) if train in scenario.to_run else Cell()


def _direction_cell(train: Train) -> Cell:
    text, arrival = direction_text(train.direction), train.direction is Direction.ARRIVAL
    if train.empty:
        text = tr("free set") if train.free_set else f"{text}, {load_text(Load.EMPTY)}"
    return Cell(text, icon=load_icon(Load.EMPTY if train.empty else Load.EXPORT if arrival else Load.IMPORT))


def _cells(
    scenario: Scenario, train: Train, call: TrainCall | None, outlook: tuple[Cell, ...]
) -> tuple[Cell, ...]:
    arrival = train.direction is Direction.ARRIVAL
    return (
        time_cell(scenario.clock, None if train.free_set else train.booked),
        Cell(train.number),
        _latest_cell(scenario, train, call),
        _direction_cell(train),
        Cell(train.station),
        Cell((call.track if call else None) or train.track or ""),
        *outlook,
        Cell(train.terminal or ""),
        *size_cells(scenario.network, train.cars),
        time_cell(scenario.clock, train.due if arrival else train.ready),
        Cell(slot_text(train, scenario.clock)),
    )


class TimetablePage(TablePage):
    edit_asked = Signal(str, str)
    """A train, and the key of the workbook's column."""

    def __init__(self, document: Document, selection: Selection, risks: RiskController) -> None:
        super().__init__(tr("Timetable"), timetable_columns(), selection)
        self._document, self._risks = document, risks
        risks.changed.connect(self._refresh)
        self.left_out = QCheckBox()
        self.bar.addWidget(self.left_out)
        self.wagons = QToolButton()
        self.bar.addWidget(self.wagons)
        self.bar.addWidget(plain_label(tr("Double-click a train to change it.")))
        self.account = plain_label(wrap=True)
        self.account.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        if layout := self.layout():
            layout.addWidget(self.account)
        self.table.activated.connect(self._ask_to_edit)
        document.input_changed.connect(self._refresh)
        self.left_out.toggled.connect(self._refresh)
        document.plan_changed.connect(self._refresh)
        self._refresh()

    def reveal_selection(self) -> None:
        scenario = self._document.scenario
        if scenario and any(train.number == self._selection.train for train in scenario.left_out):
            self.left_out.setChecked(True)
        super().reveal_selection()

    def _ask_to_edit(self, index: QModelIndex) -> None:
        row = self.row_at(index)
        self._selection.select(row.train)
        if index.column() == _WAGONS and row.cells[_WAGONS].text and self.wagons.isEnabled():
            self.wagons.click()
        else:
            self.edit_asked.emit(row.train, _SHEET_KEYS[index.column()])

    def _refresh(self) -> None:
        scenario = self._document.scenario
        shown = (*cancelled_trains(scenario), *postponed_trains(scenario)) if scenario else ()
        count = sum(train not in shown for train in scenario.left_out) if scenario else 0
        self.left_out.setText(tr("Show trains left out ({count})").format(count=count))
        self.left_out.setVisible(count > 0)
        accounts = self._document.input.accounts if self._document.input else ()
        self.account.setText(" ".join(line for each in accounts for line in each.lines()))
        if self._document.problems:
            self.show_rows([], tr("The timetable will be listed here once the problems are mended."))
        elif scenario is None:
            self.show_rows([], tr("Drop workbooks here: the network and the timetable, in one file or more."))
        else:
            current = self._document.current
            scenario, plan = (current.scenario, current.plan) if current else (scenario, None)
            rows = timetable_rows(
                scenario, plan, self.left_out.isChecked(), self._document.model, self._risks.risk
            )
            for column in (_LATEST, _RISK, _SLOT):
                self.table.setColumnHidden(column, not any(row.cells[column].text for row in rows))
            self.show_rows(rows, tr("No train runs in the hours planned. Check Start and Hours in Settings."))
