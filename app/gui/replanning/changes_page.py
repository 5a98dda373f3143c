"""The differences between a replan and the plan that the crews hold, or those of a replan on offer."""

from PySide6.QtWidgets import QToolButton

from app.gui.lists.amendments import AmendmentsTable
from app.gui.state.app_state import AppState
from app.gui.style import plain_label
from solver.text import tr


class ChangesPage(AmendmentsTable):
    def __init__(self, app_state: AppState) -> None:
        super().__init__(app_state.selection)
        self._document, self._offers = app_state.document, app_state.offers
        self._shown: object = ()
        self.print, self.handed_out = QToolButton(), QToolButton()
        """The window gives them their actions."""
        self._on_offer = plain_label(tr("New orders, not accepted yet"))
        for widget in (self._on_offer, self.print, self.handed_out):
            self.bar.addWidget(widget)
        for signal in (self._document.plan_changed, self._offers.changed):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        planned, offer = self._document.planned, self._offers.offer
        if (offer or planned) is self._shown:
            return
        self._shown = offer or planned
        for widget in (self._on_offer, self.print, self.handed_out):
            widget.setVisible((widget is self._on_offer) == (offer is not None))
        if offer is not None:
            self.show_amendments(offer.planned.scenario, offer.changes)
        elif planned is None or planned.previous is None:
            self.show_rows([], tr("After a replan, what differs from the crews' plan is listed here."))
        else:
            self.show_amendments(planned.scenario, planned.amendments)
