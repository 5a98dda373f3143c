"""The three jobs that the window is arranged by, and the bar at its side that chooses one."""

from enum import Enum
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QToolBar

from app.gui.icons import icon
from solver.text import tr


class UserJob(Enum):
    """Each with its tabs. It opens on the first."""

    PREPARE = ("timetable", "moves", "tracks", "locomotives", "risk", "edit")
    RUN = ("board", "timetable", "moves", "changes", "tracks", "locomotives", "edit")
    STUDY = ("studies", "tracks", "buffers", "locomotives", "network", "edit")


class JobBar(QToolBar):
    chosen = Signal(UserJob)

    def __init__(self) -> None:
        super().__init__(tr("What you are doing"), movable=False)
        self.setIconSize(QSize(26, 26))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.buttons: dict[UserJob, QAction] = {}
        group = QActionGroup(self)
        for job, text, picture, keys in (
            (UserJob.PREPARE, tr("Prepare\nthe day"), "list", "Alt+1"),
            (UserJob.RUN, tr("Run\nthe shift"), "clock", "Alt+2"),
            (UserJob.STUDY, tr("Study\nthe port"), "chart", "Alt+3"),
        ):
            self.buttons[job] = action = group.addAction(
                self.addAction(icon(picture), " ".join(text.split()))
            )
            action.setIconText(text)
            action.setCheckable(True)
            action.setShortcut(keys)
            action.setToolTip(keys)
            action.triggered.connect(partial(self._choose, job))
        buttons = list(map(self.widgetForAction, self.actions()))
        size = QSize(max(each.sizeHint().width() for each in buttons), buttons[0].sizeHint().height() + 12)
        for button in buttons:
            button.setMinimumSize(size)

    def show_job(self, job: UserJob) -> None:
        self.buttons[job].setChecked(True)

    def _choose(self, job: UserJob, _checked: bool = False) -> None:
        self.chosen.emit(job)
