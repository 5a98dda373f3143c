"""Which plan counts for which hours, so that no hour counts twice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import groupby
from typing import Any

from app.reports.periods import moment_text
from solver.plan import Model, Plan, Task
from solver.plan_file import PlanFileError, plan_to_json
from solver.text import tr

_MINUTE = timedelta(minutes=1)
_YEAR_MINUTES = 366 * 24 * 60


@dataclass(frozen=True)
class Shift:
    """A plan, and the hours for which it counts."""

    name: str
    plan: Plan
    start: datetime
    end: datetime
    cautions: tuple[str, ...] = ()

    @property
    def confirmed(self) -> list[Task]:
        return [task for task in self.plan.work if task.actual]

    @property
    def is_logged(self) -> bool:
        return bool(self.confirmed) or any(call.actual for call in self.plan.trains)


def shifts_of(plans: Mapping[str, Plan]) -> list[Shift]:
    """In order of time. The keys name the plans in messages. Raises `PlanFileError`."""
    for name, plan in plans.items():
        _refuse_unfit(name, plan)
    times = [time for plan in plans.values() for time in (*_times(plan), *(fact.time for fact in plan.log))]
    if len({time.tzinfo is None for time in times}) > 1:
        # The port's Time zone was set at some point, and its clocks are all that the plans have in common.
        plans = {name: _without_offsets(plan) for name, plan in plans.items()}
    every = sorted((Shift(name, plan, *_hours(plan)) for name, plan in plans.items()), key=_start_and_name)
    shifts: list[Shift] = []
    for _, versions in groupby(every, key=lambda shift: shift.start):
        shift = _latest(list(versions))
        if shifts and shift.start < shifts[-1].end:
            shifts[-1:] = _handed_over(shifts[-1], shift)
        else:
            shifts.append(shift)
    return shifts


def _start_and_name(shift: Shift) -> tuple[datetime, str]:
    return shift.start, shift.name


def _refuse_unfit(name: str, plan: Plan) -> None:
    if plan.model is not Model.DISPATCH:
        text = tr("{file} is a flow plan, which follows no train. A report needs dispatch plans.")
    elif not plan.found or not _times(plan):
        text = tr("{file} holds no plan. Leave it out of the report.")
    elif (
        any(not 1000 < time.year < 9000 for time in _times(plan))
        or any(abs(call.late) > _YEAR_MINUTES for call in plan.trains)
        or any((t.start.tzinfo is None) != (t.end.tzinfo is None) or t.end < t.start for t in plan.tasks)
        or (plan.basis and not 0 < plan.basis.step_minutes < _YEAR_MINUTES)
        or (plan.basis and not 0 <= plan.basis.coupling_minutes < _YEAR_MINUTES)
    ):
        text = tr("{file} has times that cannot be right. Save the plan again, or leave it out.")
    else:
        return
    raise PlanFileError(text.format(file=name))


def _times(plan: Plan) -> list[datetime]:
    tasks = [each for task in plan.tasks for each in (task, task.planned) if each]
    times = [call.time for call in plan.trains if call.time] + [t for e in tasks for t in (e.start, e.end)]
    return [*times, *plan.replans, *([plan.basis.start] if plan.basis else ())]


def _without_offsets(value: Any) -> Any:
    if isinstance(value, datetime):
        return value.replace(tzinfo=None)
    if type(value) is tuple:
        return tuple(map(_without_offsets, value))
    if hasattr(value, "__dataclass_fields__"):
        return replace(value, **{key: _without_offsets(each) for key, each in vars(value).items()})
    return value


def _hours(plan: Plan) -> tuple[datetime, datetime]:
    if (basis := plan.basis) is None:
        booked = [call.time - call.late * _MINUTE for call in plan.trains if call.time]
        return min([*booked, *_times(plan)]), max(_times(plan)) + _MINUTE
    # Look-ahead hours count only as far as the plan was really worked into them.
    return basis.start, min(basis.end, max([basis.shift_end or basis.end, *plan.replans]))


def _latest(versions: list[Shift]) -> Shift:
    """Of plans with one Start. The order in which they were given has no say."""

    def age(shift: Shift) -> tuple[datetime, int, int]:
        plan = shift.plan
        return max(plan.replans, default=shift.start), len(plan.log), plan.last_move_id * bool(plan.replans)

    newest = max(map(age, versions))
    tied = [shift for shift in versions if age(shift) == newest]
    if len(tied) == 1:
        return tied[0]
    latest = max(tied, key=lambda shift: (shift.end, plan_to_json(replace(shift.plan, seconds=0))))
    text = tr(
        "{file} and {other} are different plans from {time}, and neither is the later. "
        "Only {file} is counted: leave it out if the other was worked."
    )
    cautions = tuple(
        text.format(file=latest.name, other=other.name, time=moment_text(latest.start))
        for other in tied
        if (other.plan.trains, other.plan.tasks) != (latest.plan.trains, latest.plan.tasks)
    )
    return replace(latest, cautions=cautions)


def _handed_over(earlier: Shift, later: Shift) -> Iterator[Shift]:
    """A plan counts until the next starts, unless the log shows that the next was never taken up."""
    beyond = [task for task in earlier.confirmed if task.start >= later.start]
    if beyond and not later.is_logged and later.end <= earlier.end:
        yield earlier
        return
    text = tr(
        "{file} has confirmed work after {time}, when {other} takes over. "
        "From then on, only the work of {other} is counted."
    )
    lost = [text.format(file=earlier.name, other=later.name, time=moment_text(later.start))] * bool(beyond)
    yield replace(earlier, end=later.start, cautions=(*earlier.cautions, *lost))
    yield later
