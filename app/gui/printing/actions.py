"""The commands that hand a plan out: print, preview, amendments, PDF, Excel and CSV."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from app.diagrams.replay import Replay
from app.gui import dialogs
from app.gui.icons import icon
from app.gui.printing import printer
from app.gui.printing.dialog import Destination, PrintDialog
from app.gui.printing.export_file import export_file, file_name
from app.gui.printing.settings import PrintSettings
from app.reports.excel import write_excel
from app.reports.move_csv import write_csv
from app.reports.options import Section
from app.reports.paper.output import write_pdf
from app.reports.paper.pages import Pages
from app.reports.plan_version import PlanContext, PlanVersion
from solver.check import Report
from solver.plan import Plan
from solver.scenario import Scenario
from solver.text import tr

Current = tuple[Scenario, Plan, Report, bool, str]
"""A plan with its scenario and check, whether it is out of date, and the port's name."""


class PrintActions(QObject):
    done = Signal(str)
    """A sentence for the status bar."""
    on_paper = Signal(object)
    """The crews' pages of this plan were printed or saved."""

    def __init__(
        self,
        window: QWidget,
        current: Callable[[], Current | None],
        made: Callable[[], datetime | None] = lambda: None,
        books: Callable[[], Sequence[Path]] = tuple,
        context: Callable[[], PlanContext] = PlanContext,
        doubt: Callable[[], str] = str,
    ) -> None:
        """`made` says when the current plan was made; by default, when `refresh` first saw it.

        `books` gives the open workbooks, which no export may replace. `doubt` says why the plan is not final.
        """
        super().__init__(window)
        self._window, self._current, self._made, self._books = window, current, made, books
        self._context, self._doubt = context, doubt
        self._seen: tuple[Plan, datetime] | None = None
        self._settings = PrintSettings()
        self.print = self._action(tr("&Print…"), tr("Print a shift or the whole plan"), self._print)
        self.preview = self._action(
            tr("Print pre&view…"), tr("See the pages before printing them"), self._preview
        )
        self.pdf = self._action(tr("Export as P&DF…"), tr("Save the printed pages as a file"), self._pdf)
        self.excel = self._action(tr("Export to &Excel…"), tr("Save the whole plan as tables"), self._excel)
        self.csv = self._action(
            tr("Export moves as &CSV…"), tr("Save the move list for another program"), self._csv
        )
        self.amendments = self._action(
            tr("Print the a&mendments…"), tr("Print what differs from the crews' plan"), self._amendments
        )
        self.amendments.setIcon(icon("print"))
        self.print.setShortcut(QKeySequence.StandardKey.Print)
        self.refresh()

    def refresh(self) -> None:
        version = self._version()
        for action in (self.print, self.preview, self.pdf, self.excel, self.csv):
            action.setEnabled(version is not None)
        self.amendments.setEnabled(version is not None and version.context.amendments is not None)

    def _action(self, text: str, tip: str, act: Callable[[PlanVersion], None]) -> QAction:
        action = QAction(text, self)
        action.setStatusTip(tip)
        action.setToolTip(tip)
        action.triggered.connect(lambda: self._hand_out(act))
        return action

    def _version(self) -> PlanVersion | None:
        if (current := self._current()) is None:
            return None
        scenario, plan, report, out_of_date, port = current
        if not plan.found or not report.passed:
            return None
        if self._seen is None or self._seen[0] is not plan:
            self._seen = plan, datetime.now()
        made = self._made() or self._seen[1]
        return PlanVersion(Replay(scenario, plan, report), port, made, out_of_date, self._context())

    def _hand_out(self, act: Callable[[PlanVersion], None]) -> None:
        # Taken once: a search may find a better plan while a dialog is open.
        if (version := self._version()) is None:
            return
        warning = tr(
            "This plan is out of date: the input has changed since it was made. Press Plan for a new one."
        )
        if version.out_of_date:
            wanted = bool(dialogs.ask(self._window, warning, tr("&Use the old plan")))
        else:
            wanted = not (doubt := self._doubt()) or bool(
                dialogs.ask(self._window, doubt, tr("&Use it anyway"))
            )
        if wanted:
            act(version)

    def _print(self, version: PlanVersion) -> None:
        self._choose_pages(version, Destination.PRINTER)

    def _preview(self, version: PlanVersion) -> None:
        self._choose_pages(version, None)

    def _pdf(self, version: PlanVersion) -> None:
        self._choose_pages(version, Destination.PDF)

    def _amendments(self, version: PlanVersion) -> None:
        self._choose_pages(version, None, Section.AMENDMENTS)

    def _choose_pages(
        self, version: PlanVersion, destination: Destination | None, only: Section | None = None
    ) -> None:
        dialog = PrintDialog(self._window, version, self._settings, destination, only)
        accepted, choices, destination = dialog.exec(), dialog.choices(), dialog.destination
        dialog.deleteLater()
        if not accepted:
            return
        self._settings.remember(replace(choices, sections=self._settings.sections) if only else choices)
        write, start = (
            partial(write_pdf, version, choices=choices),
            choices.shift.start if choices.shift else None,
        )
        save_pdf = partial(self._save, version, tr("PDF files"), ".pdf", write, start)
        if destination is Destination.PDF:
            sent = save_pdf()
        else:
            sent = printer.print_pages(self._window, Pages(version, choices), save_pdf, self.done.emit)
        amended = Section.AMENDMENTS in choices.sections and version.context.amendments is not None
        if not (sent and (amended or Section.DUTIES in choices.sections)):
            return
        changes = version.context.amendments.orders if version.context.amendments else ()
        shift = choices.shift
        if shift and (left := sum(not each.falls_in(shift.start, shift.end) for each in changes)):
            self.done.emit(tr("Changes in other hours are still to be told: {count}.").format(count=left))
        else:
            self.on_paper.emit(version.replay.plan)

    def _excel(self, version: PlanVersion) -> None:
        self._save(
            version, tr("Excel workbooks"), ".xlsx", partial(write_excel, version, paper=self._settings.paper)
        )

    def _csv(self, version: PlanVersion) -> None:
        self._save(version, tr("CSV files"), ".csv", partial(write_csv, version))

    def _save(
        self,
        version: PlanVersion,
        kind: str,
        suffix: str,
        write: Callable[[Path], None],
        start: datetime | None = None,
    ) -> bool:
        name = file_name(
            version.port, f"{start or version.replay.clock.start:%Y-%m-%d %H%M} {version.code}{suffix}"
        )
        if path := export_file(self._window, tr("Export the plan"), kind, name, write, self._books()):
            self.done.emit(tr("Saved {file}.").format(file=path))
        return path is not None
