"""What the window reports on: the port's earlier shifts, and the plan on show."""

from datetime import datetime, timedelta

from app.gui.state.app_state import AppState
from app.performance.report import WorkReport, history_of
from app.reports.periods import moment_text
from app.work.archive import kept_plans, port_folder
from solver.logged import facts_for
from solver.plan import Model, Plan
from solver.replan import with_basis
from solver.scenario import Scenario
from solver.text import tr

_NEIGHBOURS = timedelta(days=1)
"""The shifts around a period know how its last work ended, and when its late and early trains ran."""


class ReportSource:
    """The window's state at one moment, since a search may change the plan while the report is open."""

    def __init__(self, app_state: AppState, scenario: Scenario) -> None:
        document, clock = app_state.document, scenario.clock
        self.port = document.files[0].stem if document.files else ""
        self.shift_changes = scenario.settings.shifts
        now = clock.own(app_state.now.moment or clock.start)
        self.now = now.replace(tzinfo=None)
        self._folder = port_folder(document.book, scenario.network, app_state.preferences.folder)
        self._shown: Plan | None = None
        self._unheard = 0
        if (planned := document.planned) and planned.plan.found and planned.plan.model is Model.DISPATCH:
            plan = planned.plan
            # One that was saved by an earlier release learns its companies from its own workbook.
            self._shown = plan if plan.basis and plan.basis.companies else with_basis(planned.scenario, plan)
            if planned.scenario.clock.start == clock.start:
                facts = facts_for(planned.scenario, scenario.log or (), now)
                self._unheard = sum(fact not in plan.log for fact in facts)

    def report(self, start: datetime, end: datetime) -> WorkReport | None:
        """None if there is no plan at all. Raises `WorkFileError` and `PlanFileError`."""
        plans = {
            _name(plan): plan for plan in kept_plans(self._folder, start - _NEIGHBOURS, end + _NEIGHBOURS)
        }
        if shown := self._shown:
            # A shift's record, made at its handover, is later than any plan of it.
            kept = plans.pop(_name(shown), None)
            is_record = kept and kept.basis and kept.replans and kept.replans[-1] >= kept.basis.end
            plans[_name(shown)] = kept if kept and is_record and len(kept.log) >= len(shown.log) else shown
        if not plans:
            return None
        report = WorkReport(history_of(plans), start, end)
        if self._unheard and any(shift.plan is shown for shift in report.period.shifts):
            text = tr(
                "Facts in the log that the plan on show does not have yet: {count}. Replan to count them."
            )
            report.cautions.append(text.format(count=self._unheard))
        return report


def _name(plan: Plan) -> str:
    start = plan.basis.start if plan.basis else min((task.start for task in plan.tasks), default=datetime.min)
    return tr("Plan from {time}").format(time=moment_text(start))
