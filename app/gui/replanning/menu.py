"""The Replan menu: saying what happened, overruling the plan, and planning again."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QWidget

from app.gui.board.event_forms import (
    CancelDialog,
    DelayDialog,
    ElsewhereDialog,
    ExtraArrivalDialog,
    LocomotiveDialog,
    RecountDialog,
)
from app.gui.board.page import BoardPage
from app.gui.board.recorder import Recorder
from app.gui.dialogs import warn
from app.gui.icons import icon
from app.gui.menus.menu import Menu
from app.gui.replanning.dialogs.closure import ClosureDialog
from app.gui.replanning.dialogs.pin import PinDialog, open_items
from app.gui.replanning.dialogs.trains import AddDialog
from app.gui.replanning.dialogs.wagons import WagonsDialog
from app.gui.replanning.look_ahead_menu import LookAheadMenu
from app.gui.replanning.pins.preview import Item
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from solver.log import Event
from solver.plan import Model, Move
from solver.replan import subject_of
from solver.text import tr
from solver.timetable import Closed, Direction


class ReplanMenu(Menu):
    board_asked = Signal()

    def __init__(self, app_state: AppState, replanner: Replanner, board: BoardPage, window: QWidget) -> None:
        super().__init__(tr("&Replan"), window)
        self._app_state, self._window, steering = app_state, window, app_state.steering
        tip = tr("Keep what has been done and the pins, and change as little else as possible")
        self.replan = self.command(tr("&Replan from now"), "Shift+F9", replanner.replan, tip)
        self.replan.setIcon(icon("replan"))
        tip = tr("Give the crews the new orders that are on offer")
        self.accept = self.command(tr("Accept the new orders"), "F12", app_state.offers.accept, tip)
        self.addSeparator()
        self._board = board
        tip = tr("Say how the selected move, crane job or train really went")
        self.differently = self.command(tr("&It happened differently…"), "Ctrl+E", self._ask_how, tip)
        self.delay = self.command(tr("&Delay a train…"), "Ctrl+D", partial(self._ask_fact, DelayDialog))
        self.cancel = self.command(tr("&Cancel a train…"), "", partial(self._ask_fact, CancelDialog))
        self.add = self.command(tr("&Add a train…"), "", partial(self._ask, AddDialog))
        self.extra, self.elsewhere, self.locomotive, self.detach, self.attach = (
            self.command(text, "", partial(self._ask_fact, dialog))
            for text, dialog in (
                (tr("An extra train has arrived…"), ExtraArrivalDialog),
                (tr("A train stands somewhere else…"), ElsewhereDialog),
                (tr("A locomotive is somewhere else…"), LocomotiveDialog),
                (tr("Wagons were taken out…"), partial(RecountDialog, event=Event.DETACHED)),
                (tr("Wagons were added…"), partial(RecountDialog, event=Event.ATTACHED)),
            )
        )
        tip = tr("Choose the set of wagons that a departure takes")
        self.wagons = self.command(
            tr("Change a depart&ure's wagons…"), "", partial(self._ask, WagonsDialog), tip
        )
        self.closures = {
            what: self.command(text, keys, partial(self._ask, partial(ClosureDialog, what=what)))
            for what, text, keys in (
                (Closed.LOCOMOTIVE, tr("Take a &locomotive out…"), "Ctrl+L"),
                (Closed.TRACK, tr("Close a &track…"), ""),
                (Closed.LINK, tr("Close a lin&k…"), ""),
                (Closed.CRANE, tr("&Stop a terminal's cranes…"), ""),
            )
        }
        self.addSeparator()
        tip = tr("Decide a move's time or a train's track yourself. You can also drag them on Tracks")
        self.overrule = self.command(tr("Chan&ge a time or a track…"), "Ctrl+M", self.ask_pin, tip)
        self.overrule.setIcon(icon("pin"))
        self.events = self._events_menu()
        self.pin_move = self.command(tr("&Pin or unpin the selected move"), "Ctrl+K", self._toggle_selected)
        self.pin_all = self.command(tr("Pin &every move and crane job"), "", steering.pin_everything)
        self.unpin_all = self.command(tr("Rem&ove all pins"), "", self._unpin_all)
        self.addSeparator()
        self.look_ahead = LookAheadMenu(app_state, replanner, window)
        self.addMenu(self.look_ahead)
        tip = tr("List the next replan's changes against this plan. Printing says so too")
        self.handed_out = self.command(tr("The cre&ws have been told"), "", self.hand_out, tip)
        for signal in (steering.changed, app_state.solve_controller.changed, app_state.selection.changed):
            signal.connect(self._enable)
        app_state.offers.changed.connect(self._enable)
        self._enable()

    def _events_menu(self) -> Menu:
        """For the toolbar."""
        menu = Menu(tr("Something else"), self)
        for group in (
            (self.differently, self.cancel, self.add, self.extra),
            (self.elsewhere, self.locomotive),
            (self.detach, self.attach, self.wagons),
            tuple(self.closures.values()),
            (self.overrule,),
        ):
            menu.addActions(group)
            menu.addSeparator()
        return menu

    def ask_pin(self, chosen: Item | None = None) -> None:
        steering, selection = self._app_state.steering, self._app_state.selection
        items, wanted = open_items(steering), chosen or selection.move
        own = [item for item in items if item.train == selection.train]
        if isinstance(wanted, Move) and wanted not in items:
            text = tr(
                "{what} began at {time}, so it can no longer be changed. Select work that is still to come."
            )
            clock = self._app_state.now.clock
            assert clock is not None
            warn(self._window, text.format(what=subject_of(wanted), time=clock.label(wanted.start)))
        elif wanted is None and selection.train and not own:
            warn(self._window, tr("No work on {train} is still to come.").format(train=selection.train))
        elif items:
            self._run(
                PinDialog(self._window, steering, items, wanted if wanted in items else [*own, *items][0])
            )

    def toggle_pin(self, item: Item) -> None:
        steering = self._app_state.steering
        if pins := steering.pins_on(item):
            steering.unpin(pins)
        else:
            steering.pin(item)

    def hand_out(self) -> None:
        planned = self._app_state.document.planned
        if planned is not None and planned.previous is not None and not planned.handed_out:
            self._app_state.document.show_plan(replace(planned, handed_out=True))

    def _ask(self, dialog: Callable[[QWidget, AppState], QDialog]) -> None:
        self._app_state.document.settle()
        self._app_state.now.refresh()
        if self._app_state.document.scenario is not None:
            self._run(dialog(self._window, self._app_state))

    def _ask_fact(self, dialog: Callable[[QWidget, Recorder], QDialog]) -> None:
        self._ask(lambda window, _: dialog(window, self._board.recorder))

    def _ask_how(self) -> None:
        board, move = self._board, self._app_state.selection.move
        outlook = board.recorder.outlook
        if board.isVisible():
            board.ask_how()
        elif outlook and move and (order := outlook.order_with(move)):
            board.ask_how(order)
        elif board.reveal_selection():
            board.ask_how()
        else:
            self.board_asked.emit()

    @staticmethod
    def _run(dialog: QDialog) -> None:
        dialog.exec()
        dialog.deleteLater()

    def _toggle_selected(self) -> None:
        if move := self._app_state.selection.move:
            self.toggle_pin(move)

    def _unpin_all(self) -> None:
        self._app_state.steering.unpin(self._app_state.document.decisions.pins)

    def _enable(self) -> None:
        document, steering, move = (
            self._app_state.document,
            self._app_state.steering,
            self._app_state.selection.move,
        )
        scenario, planned, idle = (
            document.scenario,
            steering.planned,
            not self._app_state.solve_controller.running,
        )
        for action in (self.add, *self.closures.values()):
            action.setEnabled(scenario is not None)
        for action in (self.delay, self.cancel):
            action.setEnabled(bool(scenario and scenario.to_run))
        trains = scenario.to_run if scenario and document.model is Model.DISPATCH else ()
        self.wagons.setEnabled(any(train.direction is Direction.DEPARTURE for train in trains))
        steerable = planned is not None and idle
        self.replan.setEnabled(steerable)
        self.accept.setEnabled(self._app_state.offers.offer is not None)
        can_log = steerable and scenario is not None
        self.differently.setEnabled(can_log)
        self.extra.setEnabled(can_log)
        self.locomotive.setEnabled(bool(can_log and scenario and scenario.network.area_of))
        for action in (self.elsewhere, self.detach, self.attach):
            action.setEnabled(can_log and bool(self._board.recorder.standing))
        for action in (self.overrule, self.pin_all):
            action.setEnabled(steerable and bool(open_items(steering)))
        self.pin_move.setEnabled(steerable and move is not None and move.start >= steering.now)
        self.unpin_all.setEnabled(idle and bool(document.decisions.pins))
        self.handed_out.setEnabled(bool(steerable and planned and planned.changes and not planned.handed_out))
