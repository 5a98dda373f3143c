"""The second toolbar, in the order of the work: what time it is, what happened, replan."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QLabel, QMenu, QToolBar, QToolButton

from app.gui.menus.toolbar import stress
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.replanning.menu import ReplanMenu
from app.gui.state.document import Document
from app.gui.state.now import Now, wall_clock
from app.gui.style import plain_tip
from solver.clock import Clock
from solver.text import tr
from solver.timetable import Closed


class ReplanToolbar(QToolBar):
    def __init__(self, document: Document, now: Now, menu: ReplanMenu) -> None:
        super().__init__(tr("Replanning"), movable=False)
        self._now = now
        self.setIconSize(QSize(20, 20))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.time = TimeField(Clock(wall_clock(), 1), wall_clock())
        self.time.setKeyboardTracking(False)
        self.time.setMinimumWidth(self.fontMetrics().horizontalAdvance("00:00 +00") + 36)
        tip = tr(
            "What began before this time stays as it is. "
            "It follows the computer's clock while that is within the hours planned."
        )
        self.time.setToolTip(plain_tip(tip))
        label = QLabel(tr("&Now"), margin=6)
        label.setBuddy(self.time)
        self.addWidget(label)
        self.addWidget(self.time)
        self.addSeparator()
        closures = dict(menu.closures)
        self.addActions([menu.differently, menu.delay, closures.pop(Closed.LOCOMOTIVE)])
        others = QMenu(tr("Something else"), self)
        for group in (
            (menu.cancel, menu.add, menu.extra),
            (menu.elsewhere, menu.locomotive),
            (menu.detach, menu.attach, menu.wagons),
            tuple(closures.values()),
        ):
            others.addActions(group)
            others.addSeparator()
        self.addAction(others.menuAction())
        self.addSeparator()
        self.addAction(menu.overrule)
        self.addSeparator()
        self.addAction(menu.replan)
        for button in self.findChildren(QToolButton):
            if button.defaultAction() is others.menuAction():
                button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            elif button.defaultAction() is menu.replan:
                stress(button)
        self.time.valueChanged.connect(self._set_now)
        # A toolbar's buttons take no focus, so the field would not hand in what was typed.
        document.settling.connect(self.time.interpretText)
        now.changed.connect(self._follow)
        self._follow()

    def _set_now(self) -> None:
        self._now.set(self.time.moment)

    def _follow(self) -> None:
        clock, moment = self._now.clock, self._now.moment
        self.time.setEnabled(clock is not None)
        # The minute may turn while the dispatcher is typing.
        if clock and moment and not self.time.is_being_typed:
            with QSignalBlocker(self.time):
                self.time.show_moment(clock, moment)
