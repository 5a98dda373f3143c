"""The release's plan files open whole, pass the check, and can be replanned and continued."""

import json
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pytest

from app import api

# The workbook of each plan, and the plan's cost.
PLANS = {
    "dispatch.json": ("night.xlsx", 57_180),
    "flow.json": ("small.xlsx", 15_240),
    "halves.json": ("short-tracks.xlsx", 43_460),
    "replanned-twice.json": ("night-closed.xlsx", 61_840),
    "looked-ahead.json": ("disrupted.xlsx", 95_375),
    "next-shift.json": ("disrupted.xlsx", 67_930),
    "next-shift-replanned.json": ("disrupted-delayed.xlsx", 66_030),
    "next-shift-overdue.json": ("disrupted.xlsx", 193_490),
    "next-shift-halves.json": ("short-tracks.xlsx", 23_400),
}
# The least cost that the release proved for six hours from `next_step`.
NEXT_SHIFTS = {
    "dispatch.json": 26_600,
    "halves.json": 20_900,
    "replanned-twice.json": 49_860,
    "looked-ahead.json": 44_440,
    "next-shift.json": 53_435,
    "next-shift-replanned.json": 50_410,
    "next-shift-overdue.json": 191_415,
    "next-shift-halves.json": 19_860,
}


def opened(name):
    plan = api.load(name)
    return api.read_for(plan, PLANS[name][0]), plan


def next_step(scenario, plan):
    """Soon after Start or the last replan, so that work under way then has not all ended."""
    clock = scenario.clock
    return clock.time(clock.ceil(max((clock.start, *plan.replans))) + 1)


def begun(plan, now):
    return [task for task in plan.tasks if task.start < now]


@pytest.mark.parametrize("name", PLANS)
def test_a_plan_opens_whole(name):
    plan = api.load(name)
    api.save(plan, "again.json")
    assert api.load("again.json") == plan
    old, new = (json.loads(Path(file).read_text(encoding="utf-8")) for file in (name, "again.json"))
    # The other tests show that the basis is understood, however it is written now.
    old.pop("basis", None)
    assert {key: new[key] for key in old} == old


@pytest.mark.parametrize("name", PLANS)
def test_a_plan_passes_the_check_at_the_same_cost(run, name):
    book, cost = PLANS[name]
    report = api.check(*opened(name))
    assert (report.violations, report.cost) == ((), pytest.approx(cost))
    api.save(api.load(name), "again.json")
    for file in (name, "again.json"):
        assert f"Cost {cost:,}" in run(f"check {book} --plan {file}")


@pytest.mark.parametrize("name", NEXT_SHIFTS)
def test_with_its_workbook_unchanged_a_plan_comes_back_as_it_is(name):
    scenario, plan = opened(name)
    for now in (next_step(scenario, plan), scenario.clock.end - timedelta(minutes=50)):
        result = api.replan(scenario, plan, now)
        assert result.changes == ()
        assert (result.plan.trains, result.plan.tasks) == (plan.trains, plan.tasks)
        assert api.check(result.scenario, result.plan).cost == pytest.approx(plan.cost)


@pytest.mark.parametrize("name", NEXT_SHIFTS)
def test_a_plan_is_replanned_for_a_delay(name):
    scenario, plan = opened(name)
    now = next_step(scenario, plan)
    train = next(t for t in scenario.to_run if t.direction == "arrival" and t.time > now)
    delayed = replace(train, time=train.time + timedelta(minutes=30))
    scenario = replace(scenario, trains=tuple(delayed if t == train else t for t in scenario.trains))
    result = api.replan(scenario, plan, now)
    assert result.changes
    assert begun(result.plan, now) == begun(plan, now)
    assert api.check(result.scenario, result.plan).violations == ()


@pytest.mark.parametrize("name", NEXT_SHIFTS)
def test_the_shift_after_a_plan_costs_the_same(name):
    scenario, plan = opened(name)
    shift = api.read_after(plan, PLANS[name][0], start=next_step(scenario, plan), hours=6)
    assert api.solve(shift, gap=0).cost == pytest.approx(NEXT_SHIFTS[name])
