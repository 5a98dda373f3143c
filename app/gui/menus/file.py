"""Opening, saving, printing and leaving."""

from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.gui.files.opening import Opener
from app.gui.files.saving import Saver
from app.gui.icons import icon
from app.gui.menus.menu import Menu
from app.gui.performance.dialog import ReportDialog
from app.gui.performance.source import ReportSource
from app.gui.printing.actions import Current, PrintActions
from app.gui.state.app_state import AppState
from app.gui.style import menu_text
from app.reports.plan_version import Amendments, PlanContext, code_of
from app.workbook.examples import example_path
from solver.text import tr


class FileMenu(Menu):
    def __init__(self, app_state: AppState, opener: Opener, saver: Saver, window: QWidget) -> None:
        super().__init__(tr("&File"), window)
        self._app_state, self._opener = app_state, opener
        self.new = self.command(
            tr("&New workbook…"), "Ctrl+N", opener.start_from_template, tr("Start from an empty template")
        )
        self.open = self.command(tr("&Open…"), "Ctrl+O", opener.choose, tr("Open workbooks or saved work"))
        self.recent = Menu(tr("Open &recent"), self)
        self.addMenu(self.recent)
        self.examples = Menu(tr("Open an e&xample"), self)
        self.examples.command(tr("La Spezia, a day"), "", lambda: opener.open([example_path("day")]))
        self.examples.command(tr("La Spezia, a night"), "", lambda: opener.open([example_path("night")]))
        self.addMenu(self.examples)
        self.importing = self.command(
            tr("&Import a timetable…"),
            "Ctrl+Shift+I",
            opener.importer.choose,
            tr("Read a company's own layout"),
        )
        tip = tr("Import the rows that you have copied from a mail or a spreadsheet")
        self.pasting = self.command(
            tr("Import from the clip&board…"), "Ctrl+Shift+V", opener.importer.paste, tip
        )
        self.reload = self.command(tr("Re&load"), "F5", opener.reload, tr("Read the open files again"))
        self.addSeparator()
        self.save = self.command(tr("&Save"), "Ctrl+S", saver.save, tr("Write your changes to the open file"))
        self.save_as = self.command(
            tr("Save &as a new workbook…"),
            "Ctrl+Shift+S",
            saver.save_as_workbook,
            tr("Write all the input to one new Excel workbook"),
        )
        self.save_work = self.command(
            tr("Save &with the plan…"),
            "Ctrl+Shift+W",
            saver.save_with_plan,
            tr("Keep the input and its plan in one file, to reopen without planning again"),
        )
        self.addSeparator()
        self.printing = printing = PrintActions(
            window, self._to_print, self._made, self._open_files, self._context, self._doubt
        )
        self.addActions([printing.print, printing.preview, printing.amendments])
        self.export = Menu(tr("&Export"), self)
        self.export.addActions([printing.pdf, printing.excel, printing.csv])
        self.addMenu(self.export)
        self.report = self.command(
            tr("Repor&t…"),
            "",
            self._report,
            tr("See the work done and the punctuality of a shift, a day or a month"),
        )
        self.addSeparator()
        self.quit = self.command(tr("&Quit"), "Ctrl+Q", window.close)
        self.open.setIcon(icon("open"))
        self.save.setIcon(icon("save"))
        printing.print.setIcon(icon("print"))
        self.export.setIcon(icon("export"))
        self.aboutToShow.connect(self._list_recent)
        app_state.document.input_changed.connect(self._enable)
        app_state.document.plan_changed.connect(self._enable)
        self._enable()

    def _list_recent(self) -> None:
        self.recent.clear()
        for number, files in enumerate(self._app_state.preferences.recent(), 1):
            names = menu_text(" + ".join(file.name for file in files))
            self.recent.command(f"&{number}  {names}", "", partial(self._opener.open, files), str(files[-1]))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _report(self) -> None:
        if scenario := self._app_state.document.scenario:
            dialog = ReportDialog(
                self.parentWidget() or self, ReportSource(self._app_state, scenario), self._open_files()
            )
            dialog.exec()
            dialog.deleteLater()

    def _to_print(self) -> Current | None:
        document = self._app_state.document
        if (planned := document.planned) is None:
            return None
        return planned.scenario, planned.plan, planned.report, document.out_of_date, document.files[0].stem

    def _made(self) -> datetime | None:
        planned = self._app_state.document.planned
        return planned.made if planned else None

    def _context(self) -> PlanContext:
        planned, amendments = self._app_state.document.planned, None
        if planned and planned.previous:
            amendments = Amendments(code_of(planned.previous), planned.amendments, planned.undone)
        found = tuple(self._app_state.explanation_controller.found)
        return PlanContext(found, amendments, self._app_state.risk_controller.assumed())

    def _doubt(self) -> str:
        if self._app_state.solve_controller.running:
            return tr("The search is still running, and is likely to change this plan.")
        return tr("The plan does not follow your changes yet.") if self._app_state.steering.is_pending else ""

    def _open_files(self) -> list[Path]:
        document = self._app_state.document
        return [*document.files, *map(Path, document.book.files)]

    def _enable(self) -> None:
        self.printing.refresh()
        self.export.menuAction().setEnabled(self.printing.pdf.isEnabled())
        book = self._app_state.document.book
        self.report.setEnabled(self._app_state.document.scenario is not None)
        self.reload.setEnabled(bool(book.files))
        for action in (self.importing, self.pasting):
            action.setEnabled(self._opener.importer.possible)
        for action in (self.save, self.save_as, self.save_work):
            action.setEnabled(bool(book.tables))
