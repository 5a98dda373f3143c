"""A report: a period, its sums, and what the reader must know of its files."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from app.performance.history import History
from app.performance.period import ReportPeriod
from app.performance.shifts import shifts_of
from app.performance.totals import Totals
from app.reports.periods import span_text
from solver.plan import Plan
from solver.text import tr

_MOST_NAMED = 6


class WorkReport:
    def __init__(self, history: History, start: datetime | None = None, end: datetime | None = None) -> None:
        self.period = ReportPeriod(history, start, end)
        self.confirmed, self.planned = Totals(self.period, True), Totals(self.period, False)
        self.cautions = list(self._cautions())

    @property
    def both(self) -> tuple[Totals, Totals]:
        return self.confirmed, self.planned

    def _cautions(self) -> Iterator[str]:
        period = self.period
        if not period.shifts:
            yield tr("No plan covers any of this period.")
            return
        if not any(shift.is_logged for shift in period.shifts):
            yield tr(
                "Nothing in these plans was confirmed in the log, so this report shows only what was planned."
            )
        if gaps := [span_text(*gap) for gap in period.gaps]:
            yield tr("No plan covers these hours, so their work is not counted: {hours}.").format(
                hours=_some(gaps)
            )
        yield from (caution for shift in period.shifts for caution in shift.cautions)
        if old := [s.name for s in period.shifts if not s.plan.basis or s.plan.basis.companies is None]:
            yield tr(
                "These plans do not record companies, cancelled trains or coupling, and a train that was "
                "retimed in them counts as booked at its new time: {files}. "
                "Their wagons go to the company that another plan names for the car type, if one does."
            ).format(files=_some(old))
        if unbounded := [shift.name for shift in period.shifts if not shift.plan.basis]:
            text = tr(
                "These plans do not state their hours, so each counts "
                "from its first entry to its last: {files}."
            )
            yield text.format(files=_some(unbounded))


def history_of(plans: Mapping[str, Plan]) -> History:
    """The keys name the plans in messages. Raises `PlanFileError`."""
    return History(shifts_of(plans))


def _some(names: list[str]) -> str:
    more = [tr("and {count} more").format(count=len(names) - _MOST_NAMED)] * (len(names) > _MOST_NAMED)
    return "; ".join([*names[:_MOST_NAMED], *more])
