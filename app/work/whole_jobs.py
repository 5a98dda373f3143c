"""Halves that are craned in one go, as the one job that the dispatcher sees, drags and pins."""

from dataclasses import replace
from typing import TypeVar, cast

from app.work.orders import CraneOrder, crane_orders
from solver.check import Stay
from solver.plan import CraneJob, Plan, PlanEntry
from solver.scenario import Scenario
from solver.timetable import Part

_Item = TypeVar("_Item", bound=Stay | PlanEntry)


def as_one_job(order: CraneOrder) -> CraneJob:
    if len(order.jobs) == 1:
        return order.first
    return replace(order.first, part=Part.WHOLE, cars=order.cars, end=order.end)


def includes(item: Stay | PlanEntry | None, entry: Stay | PlanEntry | None) -> bool:
    """`entry` is `item`, or half of it."""
    if isinstance(item, CraneJob) and isinstance(entry, CraneJob) and item.part is Part.WHOLE:
        same_work = (item.train, item.job, item.place) == (entry.train, entry.job, entry.place)
        return same_work and item.start <= entry.start and entry.end <= item.end
    return item == entry


def entries_in(plan: Plan, item: _Item) -> list[_Item]:
    """What the plan has for `item`, in order of time."""
    if not isinstance(item, CraneJob):
        return [item]
    jobs = sorted((job for job in plan.crane_jobs if includes(item, job)), key=lambda job: job.start)
    return cast(list[_Item], jobs)


def with_whole_jobs(scenario: Scenario, plan: Plan) -> Plan:
    """For listing only."""
    return replace(plan, crane_jobs=tuple(map(as_one_job, crane_orders(scenario, plan))))
