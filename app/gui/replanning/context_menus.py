"""The right button's menu on a train, a move or a stay, in the lists and on the timelines."""

from functools import partial

from PySide6.QtCore import QObject, QPoint, QPointF, Qt
from PySide6.QtWidgets import QMenu

from app.gui.board.page import BoardPage
from app.gui.lists.table_page import TablePage
from app.gui.replanning.menu import ReplanMenu
from app.gui.replanning.pins.preview import Item, is_open
from app.gui.state.app_state import AppState
from app.gui.views.chart_page import ChartPage
from app.work.whole_jobs import includes
from solver.check import Stay
from solver.plan import PlanEntry
from solver.replan import time_of
from solver.text import tr


class ContextMenus(QObject):
    def __init__(self, app_state: AppState, commands: ReplanMenu, board: BoardPage) -> None:
        super().__init__(commands)
        self._app_state, self._commands, self._board = app_state, commands, board

    def serve_list(self, page: TablePage) -> None:
        page.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        page.table.customContextMenuRequested.connect(partial(self._on_list, page))

    def serve_chart(self, page: ChartPage) -> None:
        page.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        page.canvas.customContextMenuRequested.connect(partial(self._on_chart, page))

    def menu_for(self, item: Stay | PlanEntry | None) -> QMenu:
        commands, steering, marked = (
            self._commands,
            self._app_state.steering,
            self._app_state.document.decisions.not_done,
        )
        menu = QMenu(commands.parentWidget())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if item is not None and commands.replan.isEnabled():
            if isinstance(item, Item) and is_open(item, steering.now):
                text = tr("Put on another track…") if isinstance(item, Stay) else tr("Start at another time…")
                menu.addAction(text, partial(commands.ask_pin, item))
                text = tr("Unpin") if steering.pins_on(item) else tr("Pin as it is")
                menu.addAction(text, partial(commands.toggle_pin, item))
            elif not isinstance(item, Stay) and steering.is_marked(item):
                others = tuple(entry for entry in marked if not includes(item, entry))
                menu.addAction(tr("It was done after all"), partial(steering.mark_not_done, others))
            elif (
                not isinstance(item, Stay)
                and not item.actual
                and steering.planned
                and item not in steering.planned.scenario.state.under_way
                and (time_of(item) or steering.now) < steering.now
            ):
                menu.addAction(tr("It was not done"), partial(steering.mark_not_done, (*marked, item)))
            outlook = self._board.recorder.outlook
            if isinstance(item, Stay):
                stands = item.start <= steering.now < item.end
                menu.addActions([commands.elsewhere, commands.detach, commands.attach] * stands)
            elif outlook and (order := outlook.order_with(item)) and order.needs_confirming:
                menu.addAction(tr("It happened differently…"), partial(self._board.ask_how, order))
            menu.addSeparator()
        menu.addActions([commands.delay, commands.cancel, commands.wagons, commands.replan])
        return menu

    def _on_list(self, page: TablePage, point: QPoint) -> None:
        self.menu_for(self._app_state.selection.move).popup(page.table.viewport().mapToGlobal(point))

    def _on_chart(self, page: ChartPage, point: QPoint) -> None:
        if mark := page.canvas.mark_at(QPointF(point)):
            page.canvas.picked.emit(mark.subject)
        self.menu_for(mark.item if mark else None).popup(page.canvas.viewport().mapToGlobal(point))
