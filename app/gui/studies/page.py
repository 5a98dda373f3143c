"""The Studies tab: the form on the left, and on the right the findings as they come in."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from app.gui.dialogs import busy_cursor, choose_target, warn
from app.gui.files.saving import suggested_file
from app.gui.state.app_state import AppState
from app.gui.studies.fields import button, named
from app.gui.studies.figure_view import FigureView
from app.gui.studies.form import StudyForm, questions
from app.gui.studies.table_view import ResultTableView
from app.gui.style import StatusIcon, plain_label, plain_tip, status_icon
from app.studies.exports import write_excel, write_pdf
from app.studies.findings import findings_of
from app.studies.findings.wording import method
from app.studies.progress_text import progress_text
from app.studies.study_file import write_json
from app.system.files import WriteError
from solver.studies import StudyError
from solver.studies.study import Case, Results
from solver.text import tr

_MOST_ANSWERS = 4
"""More would leave no room for the figures. The table has them all."""


class StudiesPage(QWidget):
    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._app_state, self._controller = app_state, app_state.study_controller
        self.form = StudyForm(app_state.document, app_state.study_controller)
        self.start = button(tr("Run"), self._start)
        self.start.setIcon(status_icon(StatusIcon.PLAN))
        self.stop = button(
            tr("Stop"), app_state.study_controller.stop, tr("What is finished is kept, to go on later")
        )
        self.stop.setIcon(status_icon(StatusIcon.STOP))
        self.export = QPushButton(tr("Export"))
        self.export.setMenu(self._export_menu())
        self.purpose = plain_label(wrap=True)
        self.purpose.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.answers, self.status = plain_label(wrap=True), plain_label(wrap=True)
        font = self.answers.font()
        font.setBold(True)
        self.answers.setFont(font)
        self.progress = named(QProgressBar(textVisible=False), tr("Study"))
        self.progress.setFixedHeight(8)
        self.figures, self.tables = FigureView(), ResultTableView()
        self._right = QStackedWidget()
        self._right.addWidget(self.purpose)
        self._right.addWidget(self._findings_side())
        layout = QHBoxLayout(self)
        layout.setSpacing(12)
        layout.addLayout(self._form_side())
        layout.addWidget(self._right, 1)
        self.setFocusProxy(self.form.question)

        self.tables.case_chosen.connect(self._open_sample)
        for signal in (
            app_state.study_controller.changed,
            app_state.study_controller.chosen,
            app_state.document.input_changed,
        ):
            signal.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _form_side(self) -> QVBoxLayout:
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(self.form)
        for part in (self.form, scroll.viewport()):
            part.setAutoFillBackground(False)
        scroll.setFixedWidth(self.fontMetrics().horizontalAdvance("n" * 39))
        buttons = QHBoxLayout()
        for each in (self.start, self.stop, self.export):
            buttons.addWidget(each)
        side = QVBoxLayout()
        side.addWidget(scroll)
        side.addLayout(buttons)
        return side

    def _findings_side(self) -> QWidget:
        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        split.addWidget(self.figures)
        split.addWidget(self.tables)
        split.setSizes([5500, 4500])
        side = QWidget()
        layout = QVBoxLayout(side)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.answers, self.status, self.progress, split):
            layout.addWidget(widget, widget is split)
        return side

    def _export_menu(self) -> QMenu:
        menu = QMenu(self)
        for kind, suffix in (
            (tr("Excel workbook"), ".xlsx"),
            (tr("PDF document"), ".pdf"),
            ("JSON", ".json"),
        ):
            menu.addAction(f"{kind}…").triggered.connect(partial(self._export, kind, suffix))
        return menu

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        controller, results = self._controller, self._controller.results
        self.form.setEnabled(not controller.running)
        self.start.setText(tr("Go on") if controller.can_go_on else tr("Run"))
        self.start.setEnabled(not controller.running)
        self.stop.setEnabled(controller.running)
        self.export.setEnabled(bool(results and results.outcomes) and not controller.running)
        _, purpose = questions()[controller.choices.question, controller.choices.of_capacity]
        self.purpose.setText(f"{purpose}\n\n{tr('Press Run. You can go on working while the study runs.')}")
        self.form.question.setToolTip(plain_tip(purpose))
        self._right.setCurrentIndex(results is not None)
        if results:
            self._show_findings(results)

    def _show_findings(self, results: Results) -> None:
        controller, findings = self._controller, findings_of(results)
        answers = findings.answers
        self.answers.setText("\n".join(answers[:_MOST_ANSWERS]) + " …" * (len(answers) > _MOST_ANSWERS))
        self.answers.setToolTip(plain_tip("\n".join([*answers, "", *method(results.study)])))
        self.answers.setVisible(bool(answers))
        status = [controller.trouble, *findings.cautions]
        if controller.out_of_date:
            status.insert(
                0, tr("These results are for {port} as it was earlier.").format(port=controller.port)
            )
        if progress := controller.progress:
            self.progress.setRange(0, progress.total)
            self.progress.setValue(progress.done)
        else:
            self.progress.setRange(0, 0)
        if controller.running:
            status.insert(0, progress_text(progress) if progress else "")
        elif not results.complete:
            status.insert(0, tr("The study was stopped before its end."))
        self.status.setText(" ".join(filter(None, status)))
        self.status.setVisible(any(status))
        self.progress.setVisible(controller.running)
        self.figures.show_figures(findings.figures)
        self.tables.show_tables(results, findings.tables)

    def _start(self) -> None:
        try:
            self._controller.start()
        except StudyError as error:
            warn(self, str(error))

    def _open_sample(self, case: Case) -> None:
        try:
            with busy_cursor():
                self._controller.open_sample(case)
        except WriteError as error:
            warn(self, str(error))

    def _export(self, kind: str, suffix: str) -> None:
        results, port = self._controller.results, self._controller.port
        assert results is not None
        writers: dict[str, Callable[[Results, Path], None]] = {
            ".xlsx": partial(write_excel, port=port),
            ".pdf": partial(write_pdf, port=port),
            ".json": write_json,
        }
        suggestion = suggested_file(self._app_state, f"-{results.study.question}{suffix}")
        if (path := choose_target(self, tr("Export the study"), kind, suggestion)) is None:
            return
        if any(path.resolve() == file.resolve() for file in self._app_state.document.files):
            warn(self, tr("{file} is one of the workbooks. Choose another name.").format(file=path.name))
            return
        try:
            with busy_cursor():
                writers[suffix](results, path)
        except WriteError as error:
            warn(self, str(error))
