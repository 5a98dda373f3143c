"""The toolbar's field that says what time it is."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.state.document import Document
from app.gui.state.now import Now, wall_clock
from app.gui.style import plain_tip
from solver.clock import Clock
from solver.text import tr


class NowBox(QWidget):
    def __init__(self, document: Document, now: Now) -> None:
        super().__init__()
        self._now = now
        self.time = TimeField(Clock(wall_clock(), 1), wall_clock())
        self.time.setKeyboardTracking(False)
        self.time.setMinimumWidth(self.fontMetrics().horizontalAdvance("00:00 Wed") + 36)
        tip = tr(
            "What began before this time stays as it is. "
            "It follows the computer's clock while that is within the hours planned."
        )
        self.time.setToolTip(plain_tip(tip))
        label = QLabel(tr("&Now"))
        label.setBuddy(self.time)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 4, 0)
        layout.addWidget(label)
        layout.addWidget(self.time)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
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
