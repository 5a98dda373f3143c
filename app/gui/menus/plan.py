"""Planning, and what to plan: the period, the kind of plan, how long to search and what is good enough."""

from functools import partial

from PySide6.QtWidgets import QWidget

from app.gui.menus.menu import Menu
from app.gui.panels.model_choice import model_name, model_purpose
from app.gui.panels.period import PeriodMenu
from app.gui.replanning.replanner import Replanner
from app.gui.state.app_state import AppState
from app.gui.state.search_limits import GAPS, SECONDS, SearchLimits
from app.gui.style import StatusIcon, status_icon
from app.wording.quantities import duration_text, gap_text
from solver.plan import Model
from solver.text import tr


def _time_text(seconds: float) -> str:
    return (
        tr("{seconds} s").format(seconds=round(seconds))
        if seconds < 60
        else duration_text(round(seconds / 60))
    )


def _aim_text(gap: float) -> str:
    return tr("within {gap} of the best").format(gap=gap_text(gap)) if gap else tr("proven the best")


class PlanMenu(Menu):
    def __init__(self, app_state: AppState, replanner: Replanner, window: QWidget) -> None:
        super().__init__(tr("&Planning"), window)
        self._app_state = app_state
        document, remember, limits = (
            app_state.document,
            app_state.preferences.set,
            SearchLimits(app_state.preferences),
        )
        # Two buttons rather than one that toggles, which a hurried double click would start and stop.
        self.plan = self.command(tr("&Plan"), "F9", replanner.plan, tr("Search for the best plan"))
        self.stop = self.command(
            tr("&Stop"),
            "Esc",
            app_state.solve_controller.stop,
            tr("Stop searching and keep the best plan so far"),
        )
        self.plan.setIcon(status_icon(StatusIcon.PLAN))
        self.stop.setIcon(status_icon(StatusIcon.STOP))
        self.addSeparator()
        self.period = PeriodMenu(app_state, window)
        self.addMenu(self.period)
        names = {model: model_name(model) for model in Model}
        self.models = self.choice(tr("&Kind of plan"), names, document.model, document.use_model)
        for model, action in self.models.items():
            action.setStatusTip(model_purpose(model))
        times, aims = {s: _time_text(s) for s in SECONDS}, {gap: _aim_text(gap) for gap in GAPS}
        self.time_limits = self.choice(
            tr("Search for up &to"), times, limits.seconds, partial(remember, "time_limit")
        )
        self.gaps = self.choice(tr("Stop &once the plan is"), aims, limits.gap, partial(remember, "gap"))
        self.robust = self.command(
            tr("&Leave slack for delays"),
            "",
            lambda: remember("robust", int(self.robust.isChecked())),
            tr("Make plans that hold when work overruns, for at most 5% more penalty points"),
        )
        self.robust.setCheckable(True)
        self.robust.setChecked(limits.robust)
        document.input_changed.connect(self._enable)
        app_state.solve_controller.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        document, running = self._app_state.document, self._app_state.solve_controller.running
        self.plan.setEnabled(bool(document.book.files) and not running)
        self.stop.setEnabled(running)
        self.models[document.model].setChecked(True)
