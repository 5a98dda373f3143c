"""It takes the verdict's place while new orders are being worked out or wait to be accepted."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label, status_icon, tint
from app.wording.verdict import look_ahead_trouble, shift_verdict
from solver.text import tr

_COLOUR = QColor("#3584c6")


class OfferPanel(QWidget):
    changes_asked = Signal()

    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._offers = app_state.offers
        self._icon, self.headline, self.details = QLabel(), plain_label(), plain_label(wrap=True)
        font = self.headline.font()
        font.setPointSizeF(font.pointSizeF() * 1.15)
        font.setBold(True)
        self.headline.setFont(font)
        self.show_changes = QPushButton(tr("Show the changes"))
        self.accept = QPushButton(f"{tr('Accept')} (F12)")
        for button in (self.show_changes, self.accept):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The keys stay with the orders.
        self.accept.setFont(font)
        self.accept.setMinimumSize(self.accept.sizeHint() * 1.2)
        self.accept.clicked.connect(self._offers.accept)
        self.show_changes.clicked.connect(self.changes_asked)
        words = QVBoxLayout()
        words.setSpacing(2)
        words.addStretch()
        words.addWidget(self.headline)
        words.addWidget(self.details)
        words.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 2, 8, 4)
        layout.setSpacing(10)
        layout.addWidget(self._icon)
        layout.addLayout(words, 1)
        layout.addWidget(self.show_changes)
        layout.addWidget(self.accept)
        self.setMinimumHeight(self.fontMetrics().height() * 3 + 6)

    def refresh(self, changes_in_view: bool) -> bool:
        """Returns whether it has anything to say."""
        offers, offer = self._offers, self._offers.offer
        if offer is not None:
            count, planned = len(offer.changes), offer.planned
            texts = {0: tr("A new plan is ready."), 1: tr("A new plan is ready: 1 order changes.")}
            kind, text = StatusIcon.STALE, texts.get(count, tr("A new plan is ready: {count} orders change."))
            text = text.format(count=count)
            details = (
                shift_verdict(planned.scenario, planned.plan, quality=False),
                look_ahead_trouble(planned.scenario, planned.plan),
            )
            if offer.broken:
                kind, details = StatusIcon.WARNING, (offer.broken[0].text, details[0])
        elif offers.failure:
            kind, text = StatusIcon.ERROR, tr("No new orders could be worked out.")
            details = offers.failure.splitlines()[0], tr("Correct the log, or press Replan from now.")
        else:
            kind, text = StatusIcon.NOTE, tr("Checking the orders…")
            details = tr("The crews' orders stay as they are until you accept new ones."), ""
        self._icon.setPixmap(status_icon(kind).pixmap(24))
        self.headline.setText(text)
        self.details.setText(" ".join(details).strip())
        self.accept.setVisible(offer is not None)
        self.show_changes.setVisible(offer is not None and not changes_in_view)
        self.update()
        return bool(offer or offers.failure or offers.working)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._offers.offer is not None:
            with QPainter(self) as painter:
                box = self.rect().adjusted(0, 2, 0, -4)
                painter.fillRect(box, tint(_COLOUR, 0.2))
                painter.fillRect(0, box.top(), 4, box.height(), _COLOUR)
