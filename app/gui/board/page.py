"""The board's tab: the orders on the left; new orders, what to watch and the log on the right."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QStackedLayout, QToolButton, QVBoxLayout, QWidget

from app.gui.board.order_form import CorrectionDialog, OrderDialog
from app.gui.board.order_list import OrderList
from app.gui.board.outlook import MINUTE, Outlook, Stage
from app.gui.board.recorder import Recorder
from app.gui.board.side_list import Entry, SideList
from app.gui.board.wording import amendment_text, fact_text, rest_gap_text, train_text
from app.gui.replanning.book_edits.disruptions import with_closure_ended
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label
from app.wording.terms import closure_text
from app.work.amendments import start_of
from app.work.shift_orders import Order
from solver.log import Event, Fact
from solver.logged import in_hours, run_of
from solver.plan import Break, Move
from solver.text import tr
from solver.timetable import Closure


class BoardPage(QWidget):
    train_chosen = Signal(str)
    """To see why it is late."""

    def __init__(self, app_state: AppState) -> None:
        super().__init__()
        self._app_state, self._document = app_state, app_state.document
        self.recorder = recorder = Recorder(app_state, self)
        self.orders = orders = OrderList()
        self.changes = SideList(tr("New orders, not accepted yet"), tr("No order changes."))
        self.watch = SideList(tr("At risk"), tr("No departure is at risk."))
        self.log = SideList(tr("Log"), tr("Nothing is logged yet."))
        self.hint = plain_label(tr("Press Plan. The board then shows the orders of the shift."), wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.footer = plain_label()

        self.done = self._command(orders, tr("Done now"), "Space", lambda: recorder.confirm(orders.order))
        self.as_planned = self._command(
            orders, tr("As planned"), "Shift+Space", lambda: recorder.confirm(orders.order, True)
        )
        self.differently = self._command(orders, tr("It happened differently…"), "Return", self.ask_how)
        self.differently.setShortcuts([QKeySequence("Return"), QKeySequence("Enter")])
        self.not_done = self._command(orders, tr("Not done"), "Del", lambda: recorder.take_back(orders.order))
        self.all_done = self._command(orders, tr("All overdue as planned"), "", recorder.confirm_overdue)
        self.correct = self._command(self.log.list, tr("Correct…"), "", self._correct)
        self.remove = self._command(self.log.list, tr("Remove"), "Del", self._remove)
        self.reopen = self._command(self.watch.list, tr("Back in use now"), "", self._reopen)
        self._lay_out()

        orders.confirmed.connect(recorder.confirm)
        orders.doubleClicked.connect(self.differently.trigger)
        orders.chosen.connect(self._share_selection)
        self.log.list.itemActivated.connect(self.correct.trigger)
        self.watch.list.itemActivated.connect(self._explain)
        for side in (self.log, self.watch):
            side.list.currentRowChanged.connect(self._enable)
        for signal in (app_state.steering.changed, app_state.offers.changed):
            signal.connect(self._refresh_if_shown)

    def ask_how(self, order: Order | None = None) -> None:
        self._document.settle()
        self._app_state.now.refresh()
        self.refresh()
        order = order or self.orders.order
        if order and self.recorder.outlook and self._document.scenario and not isinstance(order.first, Break):
            dialog = OrderDialog(self, self.recorder, order)
            dialog.exec()
            dialog.deleteLater()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
        super().showEvent(event)

    def refresh(self) -> None:
        outlook, offer = self.recorder.outlook, self._app_state.offers.offer
        self._body.setCurrentWidget(self.orders if outlook else self.hint)
        self.changes.setVisible(offer is not None)
        self.log.show_entries(list(self._log_entries()))
        self.watch.show_entries(list(self._to_watch(outlook)) if outlook else [])
        if outlook:
            self.orders.show_outlook(outlook)
        if offer:
            changes = sorted(offer.changes, key=lambda each: start_of(each.order))
            self.changes.show_entries([Entry(amendment_text(offer.planned.scenario, c)) for c in changes])
        self.footer.setText(" ".join(self._footer()) if outlook else "")
        self._enable()

    def _refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()

    def _command(self, owner: QWidget, text: str, keys: str, run: Callable[[], object]) -> QAction:
        action = QAction(text, self, autoRepeat=False)
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        names = {"Space": tr("Space"), "Shift+Space": tr("Shift+Space"), "Return": tr("Enter")}
        if keys in names:
            action.setIconText(f"{action.iconText()} ({names[keys]})")
        action.triggered.connect(lambda: run())
        owner.addAction(action)
        return action

    def _lay_out(self) -> None:
        self.orders.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setFocusProxy(self.orders)
        bar = QHBoxLayout()
        for action in self.orders.actions():
            button = QToolButton()
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setDefaultAction(action)
            bar.addStretch(action is self.all_done)
            bar.addWidget(button)
        self._body = QStackedLayout()
        self._body.addWidget(self.orders)
        self._body.addWidget(self.hint)
        left, right = QVBoxLayout(), QVBoxLayout()
        left.addLayout(bar)
        left.addLayout(self._body, 1)
        left.addWidget(self.footer)
        self.log.add_command(self.correct)
        self.log.add_command(self.remove)
        self.watch.add_command(self.reopen)
        for side, share in ((self.changes, 5), (self.watch, 3), (self.log, 4)):
            right.addWidget(side, share)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 4)
        layout.setSpacing(10)
        layout.addLayout(left, 7)
        layout.addLayout(right, 3)

    def _footer(self) -> Iterator[str]:
        now, planned = self._app_state.now, self._document.current
        if now.follows_clock:
            yield tr("Now follows the clock.")
        elif now.is_live:
            yield tr("Now is set by hand, and goes back to the clock within ten minutes.")
        else:
            yield tr("The clock is outside this plan's hours, so set Now by hand.")
        if planned:
            yield rest_gap_text(planned.plan)

    def _log_entries(self) -> Iterator[Entry]:
        """Of these hours, the last to be entered first."""
        if (scenario := self._document.scenario) is None:
            return
        clock, now = scenario.clock, self._app_state.steering.now
        for fact in reversed(self._app_state.shift_log.facts):
            run = run_of(scenario, fact)
            if in_hours(scenario, fact) or (run and run in scenario.covered):
                when = "" if fact.event is Event.EXPECTED or fact.time > now else clock.label(fact.time)
                yield Entry(f"{when}  {fact_text(fact, clock, now)}".strip(), subject=fact)

    def _to_watch(self, outlook: Outlook) -> Iterator[Entry]:
        offers = self._app_state.offers
        latest = offers.offer.planned if offers.offer else self._document.planned
        assert latest is not None
        if offers.failure:
            yield Entry(offers.failure, StatusIcon.ERROR)
        for risk in outlook.risks(latest.scenario, latest.plan):
            kind = StatusIcon.ERROR if risk.is_late else StatusIcon.WARNING
            yield Entry(f"{train_text(risk.train)} {risk.text}", kind, risk.train)
        if latest.previous is not None:
            yield from (Entry(note, StatusIcon.NOTE) for note in latest.plan.notes)
        for closure in outlook.scenario.closures:
            if closure.open_ended and closure.start <= outlook.now:
                text = tr("{what}: out of use until further notice").format(what=closure_text(closure))
                yield Entry(text, StatusIcon.STALE, closure)

    def _enable(self) -> None:
        recorder, outlook = self.recorder, self.recorder.outlook
        order = self.orders.order if outlook else None
        self.done.setEnabled(recorder.can_confirm(order))
        self.as_planned.setEnabled(recorder.can_confirm(order, True))
        self.differently.setEnabled(recorder.can_confirm(order))
        self.not_done.setEnabled(recorder.can_take_back(order))
        self.all_done.setEnabled(bool(outlook and outlook.at(Stage.OVERDUE)))
        for action in (self.correct, self.remove):
            action.setEnabled(isinstance(self.log.subject, Fact))
        self.reopen.setEnabled(isinstance(self.watch.subject, Closure))

    def _share_selection(self) -> None:
        if order := self.orders.order:
            self._app_state.selection.select(
                order.train, order.first if isinstance(order.first, Move) else None
            )
        self._enable()

    def reveal_selection(self) -> bool:
        """Go to the selected move, or else to the selected train's first open order, if there is one."""
        selection = self._app_state.selection
        self.refresh()
        own = [
            e.order for e in self.orders.lines if e and selection.train and e.order.train == selection.train
        ]
        current = [order for order in own if order == self.orders.order]
        if found := [*(order for order in own if selection.move in order.entries), *current, *own]:
            self.orders.select(found[0])
            self._enable()
        return bool(found)

    def _correct(self) -> None:
        if isinstance(fact := self.log.subject, Fact):
            dialog = CorrectionDialog(self, self.recorder, fact)
            dialog.exec()
            dialog.deleteLater()

    def _remove(self) -> None:
        if isinstance(fact := self.log.subject, Fact):
            self.recorder.remove(fact)

    def _reopen(self) -> None:
        if isinstance(closure := self.watch.subject, Closure):
            now = max(self._app_state.steering.now, closure.start + MINUTE)
            self._document.edit(
                with_closure_ended(self._document.book, closure, now), tr("the end of a closure")
            )
            self._app_state.offers.ask()

    def _explain(self) -> None:
        if isinstance(train := self.watch.subject, str):
            self.train_chosen.emit(train)
