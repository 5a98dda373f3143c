"""The main window. It only lays out the parts and joins them; the state is in `AppState`."""

from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QMainWindow, QSplitter, QVBoxLayout, QWidget

from app.gui.board.offer_panel import OfferPanel
from app.gui.dialogs import warn
from app.gui.files.drop_target import DropTarget
from app.gui.files.opening import Opener
from app.gui.files.saving import Saver
from app.gui.jobs import JobBar, UserJob
from app.gui.menus.edit import EditMenu
from app.gui.menus.file import FileMenu
from app.gui.menus.help import HelpMenu
from app.gui.menus.plan import PlanMenu
from app.gui.menus.toolbar import Toolbar
from app.gui.menus.view import ViewMenu
from app.gui.panels.findings_panel import FindingsPanel
from app.gui.panels.notices import Notices
from app.gui.panels.notifier import Notifier
from app.gui.panels.status_panel import StatusPanel
from app.gui.panels.train_search import TrainSearch
from app.gui.replanning.controller import ReplanController
from app.gui.replanning.replanner import Replanner
from app.gui.shifts.earlier_shifts import KeeperNotice
from app.gui.shifts.lasting import LastingMenu
from app.gui.shifts.offer import GoOnOffer
from app.gui.state.app_state import AppState
from app.gui.style import plain_label, plain_tip
from app.gui.tabs import Tabs
from app.workbook.examples import is_example
from solver.text import tr

SMALL_SCREEN = QSize(1366, 700)
"""What is left of a 1366x768 screen beside the taskbar and the title bar."""
_MESSAGE_MILLISECONDS = 8000


class Window(QMainWindow):
    closed = Signal()

    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self.app_state = app_state
        document = app_state.document
        self.saver = Saver(app_state, self)
        self.opener = Opener(app_state, self.saver, self)
        self._splitter = QSplitter(childrenCollapsible=False)
        self.status_panel = StatusPanel(app_state)
        self.offer_panel = OfferPanel(app_state)
        self.notices = Notices()
        self.tabs = Tabs(app_state)
        self.findings = FindingsPanel(app_state, self._splitter)
        self.finder = TrainSearch(document)
        self._files = plain_label()
        self.jobs = JobBar()

        self.file_menu = FileMenu(app_state, self.opener, self.saver, self)
        self.edit_menu = EditMenu(document, self.tabs, self.finder, self.findings, self)
        self.replanner = Replanner(app_state, self)
        self.plan_menu = PlanMenu(app_state, self.replanner, self)
        printing = self.file_menu.printing
        self.replanning = ReplanController(app_state, self.replanner, self.tabs, self.notices, printing, self)
        self.view_menu = ViewMenu(app_state, self.tabs, self.jobs, self)
        self.help_menu = HelpMenu(self)
        menus = self.file_menu, self.edit_menu, self.plan_menu, self.replanning.menu
        self.toolbar = Toolbar(app_state, self.replanner, *menus)
        Notifier(app_state, self.opener, self.notices, self.help_menu.show_manual)
        KeeperNotice(app_state, self.notices)
        GoOnOffer(app_state, self.opener, self.notices, self)
        self.lasting = LastingMenu(app_state, self.notices, self)
        self.plan_menu.period.addMenu(self.lasting)
        self._lay_out()
        self._join()
        self._restore_layout()
        self._show_title()
        self._show_offer()

    def remember_layout(self) -> None:
        self.app_state.preferences.set("geometry", self.saveGeometry())
        if self.findings.isVisible():
            self.app_state.preferences.set("findings_width", self.findings.width())

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.saver.may_discard():
            event.ignore()
            return
        self.remember_layout()
        self.app_state.close()
        super().closeEvent(event)
        self.closed.emit()

    def changeEvent(self, event: QEvent) -> None:
        # Network drives often do not report changes, but the user comes back here from Excel.
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.app_state.disk.look_soon()
        super().changeEvent(event)

    def _lay_out(self) -> None:
        planning = self.plan_menu, self.replanning.menu
        for menu in (self.file_menu, self.edit_menu, *planning, self.view_menu, self.help_menu):
            self.menuBar().addMenu(menu)
        self.addToolBar(self.toolbar)
        self.addToolBar(Qt.ToolBarArea.LeftToolBarArea, self.jobs)
        corner = QWidget()
        beside_tabs = QHBoxLayout(corner)
        beside_tabs.setContentsMargins(0, 0, 0, 1)
        beside_tabs.addWidget(self.finder)
        beside_tabs.addWidget(self.findings.button)
        self.tabs.setCornerWidget(corner)
        self._splitter.insertWidget(0, self.tabs)
        self._splitter.setStretchFactor(0, 1)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(6, 2, 6, 0)
        layout.setSpacing(0)
        layout.addWidget(self.notices)
        layout.addWidget(self.status_panel)
        layout.addWidget(self.offer_panel)
        layout.addWidget(self._splitter, 1)
        self.setCentralWidget(centre)
        self.statusBar().addPermanentWidget(self._files)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # It would offer to hide the toolbar.
        self.tabs.setFocus()

    def _join(self) -> None:
        document = self.app_state.document
        DropTarget(self).dropped.connect(self.opener.open)
        self.jobs.chosen.connect(self.tabs.show_job)
        for bar in (self.jobs, self.toolbar):
            self.tabs.job_changed.connect(bar.show_job)
            bar.show_job(self.tabs.job)
        self.opener.opened.connect(self._show_opened)
        self.replanner.started.connect(self._show_plan)
        self.replanner.refused.connect(self._show_first_problem)
        self.finder.found.connect(self.tabs.show_train)
        self.findings.train_chosen.connect(self.tabs.show_train)
        self.findings.problem_chosen.connect(self.tabs.show_problem)
        self.findings.remedy_chosen.connect(self.replanner.apply)
        self.app_state.solve_controller.ended.connect(self._call_attention)
        self.offer_panel.changes_asked.connect(partial(self.tabs.show_page, "changes"))
        self.tabs.board.recorder.refused.connect(self._warn)
        for signal in (self.app_state.offers.changed, self.tabs.currentChanged):
            signal.connect(self._show_offer)
        for signal in (
            self.tabs.board.recorder.said,
            self.saver.said,
            self.file_menu.printing.done,
            self.view_menu.said,
            self.finder.not_found,
        ):
            signal.connect(self._say)
        for signal in (
            document.input_changed,
            document.plan_changed,
            document.saved,
            document.history.cleanChanged,
        ):
            signal.connect(self._show_title)

    def _restore_layout(self) -> None:
        preferences = self.app_state.preferences
        if not self.restoreGeometry(preferences.data("geometry")):
            self.resize(SMALL_SCREEN)
            room = self.screen().availableSize()
            if room.width() <= self.width() or room.height() <= self.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)
        width = min(max(round(preferences.number("findings_width", 290)), 100), self.width() // 2)
        self._splitter.setSizes([self.width() - width, width])

    def _show_title(self) -> None:
        document = self.app_state.document
        self.setWindowTitle(f"{document.title}[*] – Manovra" if document.title else "Manovra[*]")
        self.setWindowModified(document.modified)
        text = tr("{file}, with unsaved changes") if document.modified else "{file}"
        if any(map(is_example, document.files)):
            text = tr("This example is a reconstruction of La Spezia, not the port's own data.") + f"  {text}"
        self._files.setText(text.format(file=document.title))
        self._files.setToolTip(plain_tip("\n".join(map(str, document.files))))

    def _show_opened(self) -> None:
        document = self.app_state.document
        under_way = self.app_state.now.is_live or self.app_state.steering.logged_work
        if document.planned and under_way:
            self.tabs.show_page("board")
        else:
            self.tabs.show_job(UserJob.PREPARE, "moves" if document.planned else "timetable")
        if document.problems:
            self._show_first_problem()

    def _show_offer(self) -> None:
        on_board = self.tabs.currentWidget() is self.tabs.board
        has_offer = self.offer_panel.refresh(on_board or self.tabs.currentWidget() is self.tabs.changes)
        # On the board the two take turns after every fact, and the rows must stay under the pointer.
        self.status_panel.setMinimumHeight(self.offer_panel.minimumHeight() * on_board)
        self.offer_panel.setVisible(has_offer)
        self.status_panel.setVisible(not has_offer)
        self.findings.stand_aside(on_board or self.tabs.currentWidget() is self.tabs.studies)

    def _warn(self, text: str) -> None:
        warn(self, text)

    def _show_plan(self) -> None:
        if self.tabs.currentWidget() in (self.tabs.timetable, self.tabs.editor):
            self.tabs.show_page("moves")

    def _show_first_problem(self) -> None:
        self.findings.go_to(0)

    def _call_attention(self) -> None:
        QApplication.alert(self)

    def _say(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MILLISECONDS)
