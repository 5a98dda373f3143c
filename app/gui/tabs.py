"""The views of the document, one to a tab, and the ways from one to another. Each job shows its own tabs."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QTabWidget, QWidget

from app.gui.board.page import BoardPage
from app.gui.editing.page import EditPage
from app.gui.jobs import UserJob
from app.gui.lists.moves import MovesPage
from app.gui.lists.timetable import TimetablePage
from app.gui.replanning.annotations import fragile_links, overlays_of
from app.gui.replanning.changes_page import ChangesPage
from app.gui.risk.page import RiskPage
from app.gui.state.app_state import AppState
from app.gui.studies.page import StudiesPage
from app.gui.style import plain_tip
from app.gui.views import PlanViews
from app.workbook import Problem
from solver.plan import Move
from solver.text import tr

_NUMBERED = (
    *("board", "timetable", "moves", "changes", "tracks"),
    *("buffers", "locomotives", "network", "edit", "studies"),
)
"""From Ctrl+0 on, whichever job is up."""


class Tabs(QTabWidget):
    job_changed = Signal(UserJob)

    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._document, self._selection, self._steering = (
            app_state.document,
            app_state.selection,
            app_state.steering,
        )
        self._risks = app_state.risk_controller
        self._clicked_in_diagram = False
        self._drawn: object = None
        self.board = BoardPage(app_state)
        self.timetable = TimetablePage(app_state.document, app_state.selection, self._risks)
        self.moves = MovesPage(app_state.document, app_state.selection, app_state.steering)
        self.changes = ChangesPage(app_state)
        self.risk = RiskPage(app_state)
        self.diagrams = PlanViews(self)
        self.editor = EditPage(app_state.document, app_state.selection)
        self.studies = StudiesPage(app_state)
        self.job = UserJob.PREPARE
        self._left_on: dict[UserJob, str] = {}
        self.pages: dict[str, QWidget] = {}
        """By a key that is the same in every language."""
        self.add_page("studies", tr("Studies"), self.studies)
        self.add_page("board", tr("Board"), self.board)
        self.add_page("timetable", tr("Timetable"), self.timetable)
        self.add_page("moves", tr("Moves"), self.moves)
        self.add_page("changes", tr("Changes"), self.changes)
        for page in self.diagrams.pages:
            self.add_page(*page)
        self.add_page("risk", tr("Risk"), self.risk)
        self.add_page("edit", tr("Edit the input"), self.editor)

        self.show_page("timetable")
        self.board.train_chosen.connect(self._explain)
        self.currentChanged.connect(app_state.document.settle)
        self.timetable.edit_asked.connect(self.edit_train)
        self.diagrams.selected.connect(self._select_from_diagram)
        app_state.selection.changed.connect(self._highlight)
        app_state.steering.changed.connect(self._draw)
        self._risks.changed.connect(self._draw)
        self._draw()

    @property
    def current_key(self) -> str:
        return list(self.pages)[self.currentIndex()]

    def add_page(self, key: str, title: str, page: QWidget) -> None:
        self.pages[key] = page
        keys = self.keys_for(key).toString(QKeySequence.SequenceFormat.NativeText)
        self.setTabToolTip(self.addTab(page, title), plain_tip(keys))

    @staticmethod
    def keys_for(key: str) -> QKeySequence:
        return QKeySequence(f"Ctrl+{_NUMBERED.index(key)}" if key in _NUMBERED else "Ctrl+Shift+R")

    def show_job(self, job: UserJob, key: str = "") -> None:
        """On the tab `key`, or else on the one where it was left."""
        self._left_on[self.job], self.job = self.current_key, job
        page = self.pages[key or self._left_on.get(job, job.value[0])]
        # Or Qt would turn to another tab by itself, as it hides the current one.
        self.setTabVisible(self.indexOf(page), True)
        self.setCurrentWidget(page)
        for number, each in enumerate(self.pages):
            self.setTabVisible(number, each in job.value)
        page.setFocus()
        self.job_changed.emit(job)

    def show_page(self, key: str) -> None:
        """In this job if it has the tab, or else in the first that has."""
        self.show_job(next(job for job in (self.job, *UserJob) if key in job.value), key)

    def show_train(self, train: str) -> None:
        """In the view that is up, if that has it."""
        self._selection.select(train)
        page, planned = self.currentWidget(), self._document.planned
        moved = planned is not None and any(move.train == train for move in planned.plan.moves)
        if page is self.board and self.board.reveal_selection():
            return
        if page is self.editor:
            self.editor.go_to_train(train)
        elif page is self.timetable or not moved:
            self._turn_to("timetable")
            self.timetable.reveal_selection()
        elif page in (self.moves, self.changes, self.board):
            self._turn_to("moves")
            self.moves.reveal_selection()
        else:
            self._highlight()

    def edit_train(self, train: str, key: str) -> None:
        self.show_page("edit")
        self.editor.go_to_train(train, key)

    def show_problem(self, problem: Problem) -> None:
        if self.editor.go_to_problem(problem):
            self.show_page("edit")

    def _turn_to(self, key: str) -> None:
        """The keys stay in the search box or the list of problems, for the next match."""
        focus = self.window().focusWidget()
        self.show_page(key)
        if focus is not None and focus.isVisible():
            focus.setFocus()

    def _explain(self, train: str) -> None:
        self.show_page("timetable")
        self.show_train(train)

    def _draw(self) -> None:
        planned, scenario = self._document.planned, self._document.scenario
        now = self._steering.now if self._steering.planned else None
        overlays = [
            *overlays_of(self._document, self._steering),
            *fragile_links(self._document, self._risks.risk),
        ]
        if (shown := planned.report if planned else scenario) is self._drawn:
            self.diagrams.annotate(overlays, now)
            return
        self._drawn = shown
        if planned is None:
            self.diagrams.show_plan(scenario, None, None)
        else:
            self.diagrams.show_plan(planned.scenario, planned.plan, planned.report, overlays, now)
        self._highlight()

    def _select_from_diagram(self, train: str | None, move: Move | None) -> None:
        # The diagrams have marked it already, and would scroll it away from under the pointer.
        self._clicked_in_diagram = True
        try:
            self._selection.select(train, move)
        finally:
            self._clicked_in_diagram = False

    def _highlight(self) -> None:
        if not self._clicked_in_diagram:
            self.diagrams.select(self._selection.train, self._selection.move)
