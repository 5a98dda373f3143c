"""The Replan menu: saying what happened, overruling the plan, and planning again."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QDialog, QWidget

from app.gui.icons import icon
from app.gui.menus.menu import Menu
from app.gui.replanning.dialogs.closure import ClosureDialog
from app.gui.replanning.dialogs.not_done import NotDoneDialog
from app.gui.replanning.dialogs.pin import PinDialog, open_items
from app.gui.replanning.dialogs.trains import AddDialog, CancelDialog, DelayDialog
from app.gui.replanning.dialogs.wagons import WagonsDialog
from app.gui.replanning.look_ahead_menu import LookAheadMenu
from app.gui.replanning.pins.preview import Item
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from solver.plan import Model
from solver.text import tr
from solver.timetable import Closed, Direction


class ReplanMenu(Menu):
    def __init__(self, app_state: AppState, replanner: Replanner, window: QWidget) -> None:
        super().__init__(tr("&Replan"), window)
        self._app_state, self._window, steering = app_state, window, app_state.steering
        tip = tr("Keep what has been done and the pins, and change as little else as possible")
        self.replan = self.command(tr("&Replan from now"), "Shift+F9", replanner.replan, tip)
        self.replan.setIcon(icon("replan"))
        self.addSeparator()
        self.delay = self.command(tr("&Delay a train…"), "Ctrl+D", partial(self._ask, DelayDialog))
        self.cancel = self.command(tr("&Cancel a train…"), "", partial(self._ask, CancelDialog))
        self.add = self.command(tr("&Add a train…"), "", partial(self._ask, AddDialog))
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
        tip = tr("Say which moves did not happen after all")
        self.not_done = self.command(tr("&Not done…"), "Ctrl+E", partial(self._ask, NotDoneDialog), tip)
        self.addSeparator()
        tip = tr("Decide a move's time or a train's track yourself. You can also drag them on Tracks")
        self.overrule = self.command(tr("Chan&ge a time or a track…"), "Ctrl+M", self.ask_pin, tip)
        self.overrule.setIcon(icon("pin"))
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
        self._enable()

    def ask_pin(self, chosen: Item | None = None) -> None:
        steering, selection = self._app_state.steering, self._app_state.selection
        if items := open_items(steering):
            likely = [item for wanted in (chosen, selection.move) for item in items if item == wanted]
            likely += [item for item in items if item.train == selection.train]
            self._run(PinDialog(self._window, steering, items, [*likely, *items][0]))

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
        self.not_done.setEnabled(steerable and scenario is not None)
        for action in (self.overrule, self.pin_all):
            action.setEnabled(steerable and bool(open_items(steering)))
        self.pin_move.setEnabled(steerable and move is not None and move.start >= steering.now)
        self.unpin_all.setEnabled(idle and bool(document.decisions.pins))
        self.handed_out.setEnabled(bool(steerable and planned and planned.changes and not planned.handed_out))
