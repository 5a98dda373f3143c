"""Each train's risk, the delays that are assumed, and the runs with replanning."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFileDialog,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QVBoxLayout,
)

from app.gui import dialogs
from app.gui.lists.rows import Cell, Column, Row, time_cell
from app.gui.lists.table_page import TablePage
from app.gui.printing.export_file import export_file, file_name
from app.gui.printing.settings import PrintSettings
from app.gui.risk.cells import risk_cells
from app.gui.state.app_state import AppState
from app.gui.studies.fields import button, named
from app.gui.style import plain_label
from app.reports.options import Paper
from app.stress.exports import write_excel, write_pdf
from app.stress.logged_arrivals import LogError, logged_arrivals
from app.studies.progress_text import progress_text
from app.wording.quantities import duration_text
from app.wording.risk import assumptions, chain_lines, overall_text, plan_fault_text, share_text
from app.wording.terms import direction_text
from solver.logged import as_planned
from solver.scenario import Scenario
from solver.stress.deviations import MOST_OVERRUN, Arrivals
from solver.stress.risk import Risk
from solver.text import tr

_ARRIVALS = (Arrivals.TYPICAL, Arrivals.NONE)
_REPLANNED = 4
_Writer = Callable[[Scenario, Risk, Path, str, Paper], None]


class RiskPage(TablePage):
    def __init__(self, app_state: AppState) -> None:
        columns = (
            Column(tr("Time")),
            Column(tr("Train")),
            Column(tr("Direction")),
            Column(tr("Risk"), tr("A departure's chance of being on time, or how late an arrival can be.")),
            Column(tr("With replanning"), tr("Its chance if you replan whenever work is held up.")),
            Column(tr("On a bad day"), tr("On 1 day in 10 it is at least this late.")),
            Column(tr("Why")),
        )
        super().__init__(tr("Risk"), columns, app_state.selection)
        self._document, self._controller = app_state.document, app_state.risk_controller
        self.arrivals = named(QComboBox(), tr("Arrivals"))
        self.arrivals.addItems([tr("as at a typical port"), tr("on time"), tr("as in our log…")])
        self.arrivals.activated.connect(self._choose_arrivals)
        self.overrun = named(
            QDoubleSpinBox(suffix=" min", decimals=1, maximum=MOST_OVERRUN), tr("Moves overrun by")
        )
        self.overrun.setKeyboardTracking(False)
        self.overrun.setValue(self._controller.assumed().overrun)
        self.overrun.valueChanged.connect(self._choose_overrun)
        tip = tr("Simulate a dispatcher, who replans when work is held up. This takes a few minutes.")
        self.replan = button(tr("Try with replanning"), self._controller.replan, tip)
        self.stop = button(tr("Stop"), self._controller.stop, tr("What is finished is kept, to go on later"))
        self.export = QPushButton(tr("Export"))
        menu = QMenu(self.export)
        menu.addAction(tr("Export as P&DF…"), partial(self._save, tr("PDF files"), ".pdf", write_pdf))
        menu.addAction(
            tr("Export to &Excel…"), partial(self._save, tr("Excel workbooks"), ".xlsx", write_excel)
        )
        self.export.setMenu(menu)
        self.answer, self.chain, self.assumed = (plain_label(wrap=True) for _ in range(3))
        self._lay_out()
        for signal in (self._controller.changed, self._controller.progressed):
            signal.connect(self._refresh)
        app_state.selection.changed.connect(self._show_chain)
        self._refresh()

    def _lay_out(self) -> None:
        font = self.answer.font()
        font.setBold(True)
        self.answer.setFont(font)
        self.assumed.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        labels = plain_label(tr("Arrivals")), plain_label(tr("Moves overrun by"))
        for widget in (labels[0], self.arrivals, labels[1], self.overrun):
            self.bar.addWidget(widget)
        head, layout = QHBoxLayout(), self.layout()
        head.addWidget(self.answer, 1)
        for each in (self.replan, self.stop, self.export):
            head.addWidget(each)
        assert isinstance(layout, QVBoxLayout)
        layout.insertLayout(0, head)
        layout.addWidget(self.chain)
        layout.addWidget(self.assumed)

    def _refresh(self) -> None:
        controller, current = self._controller, self._document.current
        risk, arrivals = controller.risk, controller.assumed().arrivals
        replanned = controller.days.risk if risk and controller.days else None
        self.arrivals.setCurrentIndex(
            len(_ARRIVALS) if isinstance(arrivals, tuple) else _ARRIVALS.index(arrivals)
        )
        answers = [overall_text(each) for each in (risk, replanned) if each]
        if controller.progress and controller.days and controller.days.waiting():
            answers.append(progress_text(controller.progress))
        self.answer.setText(" ".join([*answers, controller.trouble]).strip())
        self.assumed.setText(assumptions(risk) if risk else "")
        self.replan.setEnabled(bool(risk and risk.departures) and not controller.running)
        self.stop.setVisible(controller.running)
        self.export.setEnabled(risk is not None)
        self.table.setColumnHidden(_REPLANNED, replanned is None)
        rows = _rows(as_planned(current.scenario, current.plan), risk, replanned) if current and risk else []
        self.show_rows(rows, tr("Once there is a shift plan, this shows how well it holds under delays."))
        self._show_chain()

    def _show_chain(self) -> None:
        risk, scenario = self._controller.risk, self._document.scenario
        chosen = [each for each in (risk.departures if risk else ()) if each.train == self._selection.train]
        lines = list(chain_lines(chosen[0], scenario.clock.label)) if chosen and scenario else []
        self.chain.setText(f"{tr('What most often delays it, in order:')} {' → '.join(lines)}")
        self.chain.setVisible(bool(lines))

    def _choose_overrun(self, minutes: float) -> None:
        self._controller.assume(replace(self._controller.assumed(), overrun=minutes))

    def _choose_arrivals(self, index: int) -> None:
        arrivals = _ARRIVALS[index] if index < len(_ARRIVALS) else self._ask_for_log()
        if arrivals:
            self._controller.assume(replace(self._controller.assumed(), arrivals=arrivals))
        self._refresh()

    def _ask_for_log(self) -> tuple[float, ...] | None:
        books = self._document.files
        kinds = f"{tr('Workbooks and plan files')} (*.xlsx *.xlsm *.xls *.ods *.csv *.json)"
        name, _ = QFileDialog.getOpenFileName(self, tr("Choose a log"), str(books[0]) if books else "", kinds)
        try:
            with dialogs.busy_cursor():
                return logged_arrivals(Path(name), books) if name else None
        except LogError as error:
            dialogs.warn(self, str(error))
            return None

    def _save(self, kind: str, suffix: str, write: _Writer) -> None:
        if (current := self._document.current) and (risk := self._controller.risk):
            books, scenario, paper = self._document.files, current.scenario, PrintSettings().paper
            name = file_name(books[0].stem, f"{scenario.clock.start:%Y-%m-%d} {tr('Risk')}{suffix}")
            export_file(
                self,
                tr("Export"),
                kind,
                name,
                lambda to: write(scenario, risk, to, books[0].stem, paper),
                books,
            )


def _rows(scenario: Scenario, risk: Risk, replanned: Risk | None) -> list[Row]:
    clock, rows = scenario.clock, []
    departures = {each.train: each for each in risk.departures}
    again = {each.train: each.on_time for each in (replanned.departures if replanned else ())}
    for number, cell in risk_cells(risk, clock.label).items():
        train, bad, why = scenario.train[number], Cell(), Cell(cell.tip)
        if departure := departures.get(number):
            minutes = round(departure.late_p90) if departure.call.time else 0
            bad = Cell(tr("{time} late").format(time=duration_text(minutes)) if minutes else "", -minutes)
            why = Cell(next(chain_lines(departure, clock.label), plan_fault_text(departure)), tip=cell.tip)
        chance = Cell(share_text(again[number]), again[number]) if number in again else Cell()
        which = time_cell(clock, train.booked), Cell(number), Cell(direction_text(train.direction))
        rows.append((departure is None, train.booked, Row((*which, cell, chance, bad, why), train=number)))
    return [row for *_, row in sorted(rows, key=lambda each: each[:2])]
