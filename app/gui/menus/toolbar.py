"""The toolbar: what the job at hand needs, in the order of the work."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar, QToolButton

from app.gui.jobs import UserJob
from app.gui.menus.edit import EditMenu
from app.gui.menus.file import FileMenu
from app.gui.menus.plan import PlanMenu
from app.gui.panels.model_choice import ModelChoice
from app.gui.panels.now_box import NowBox
from app.gui.replanning.menu import ReplanMenu
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from solver.plan import Model
from solver.text import tr


class Toolbar(QToolBar):
    def __init__(
        self,
        app_state: AppState,
        replanner: Replanner,
        file: FileMenu,
        edit: EditMenu,
        plan: PlanMenu,
        replan: ReplanMenu,
    ) -> None:
        super().__init__(tr("Toolbar"), movable=False)
        self.setIconSize(QSize(20, 20))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._app_state, self._replanner, self._job = app_state, replanner, UserJob.PREPARE
        self.model_choice, self.now = (
            ModelChoice(app_state.document),
            NowBox(app_state.document, app_state.now),
        )
        # Each has a button of its own, since to hide an action would take it out of its menu too.
        self._open = self._add(file.open)
        for action in (file.save, edit.undo, edit.redo):
            self._add(action, Qt.ToolButtonStyle.ToolButtonIconOnly)
        self.addSeparator()
        self._add(plan.period.menuAction())
        self._model = self.addWidget(self.model_choice)
        self._shift = [
            self.addWidget(self.now),
            self._add(replan.delay),
            self._add(replan.events.menuAction()),
        ]
        self.addSeparator()
        self._plan, self._replan = self._add(plan.plan, bold=True), self._add(replan.replan, bold=True)
        self._stop = self._add(plan.stop)
        self._paper = [self.addSeparator(), self._add(file.printing.print)]
        self._export = self._add(file.export.menuAction())
        for signal in (app_state.steering.changed, app_state.solve_controller.changed):
            signal.connect(self._refresh)

    def show_job(self, job: UserJob) -> None:
        self._job = job
        self._refresh()

    def _add(
        self,
        action: QAction,
        style: Qt.ToolButtonStyle = Qt.ToolButtonStyle.ToolButtonTextBesideIcon,
        bold: bool = False,
    ) -> QAction:
        button = QToolButton(toolButtonStyle=style)
        button.setIconSize(self.iconSize())
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setDefaultAction(action)
        font = button.font()
        font.setBold(bold)
        button.setFont(font)
        place = self.addWidget(button)
        button.setAutoRaise(not bold)
        return place

    def _refresh(self) -> None:
        job, state = self._job, self._app_state
        on_shift = job is UserJob.RUN and state.steering.planned is not None
        self._open.setVisible(job is not UserJob.RUN)
        self._model.setVisible(job is UserJob.STUDY or state.document.model is Model.FLOW)
        for action in self._shift:
            action.setVisible(on_shift)
        self._plan.setVisible(not on_shift)
        self._replan.setVisible(on_shift or self._replanner.is_worked)
        self._stop.setVisible(not on_shift or state.solve_controller.running)
        for action in self._paper:
            action.setVisible(job is not UserJob.STUDY)
        self._export.setVisible(job is UserJob.PREPARE)
        # Showing a button's place enables the button, whatever its own action says.
        for button in self.findChildren(QToolButton):
            if action := button.defaultAction():
                button.setEnabled(action.isEnabled())
