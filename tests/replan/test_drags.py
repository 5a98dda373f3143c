"""Moves dragged to another time or locomotive."""

import json
from dataclasses import replace
from random import Random

import pytest

from app.work.amendments import amendments_between
from app.work.decisions import Decisions, read_decisions, write_decisions
from solver.check import Rule, check
from solver.network import Area
from solver.progress import Options
from solver.replan import Request, changes_between, drag_task, replan
from solver.replan.rosters import Claim, rostered
from solver.solve import solve
from solver.steering import MovePin
from solver.timetable import Part
from tests.support.plans import comes, leaves, light, load, move, plan_of, rest, unload
from tests.support.ports import arrival, at, departure, duty, link, port, station, storage, terminal
from tests.support.random_scenarios import random_scenario

DAY = port(arrival("1", 0), arrival("2", 4), steps=12)
FIRST = (comes("1", 0), move("1", "Main 1", "Quay 1", 0), unload("1", "Quay 1", 1))
SECOND = (comes("2", 4), light("Quay", "Main", 3), move("2", "Main 1", "Quay 1", 4), unload("2", "Quay 1", 5))
PLAN = plan_of(*FIRST, *SECOND)


def texts(plan, other):
    return [change.text(DAY.clock.label) for change in changes_between(plan, other, DAY.clock)]


def kept(scenario, plan, dragged, now=0, **more):
    result = replan(scenario, Request(plan, at(now), pins=dragged.pins, **more))
    assert (check(result.scenario, result.plan).violations, result.broken_pins) == ((), ())
    return result.plan


def test_a_later_move_takes_its_crane_job_along():
    draft = drag_task(DAY, PLAN, PLAN.moves[1], at(8.2), at(2))
    assert draft.violations == ()
    assert texts(PLAN, draft.plan) == [
        "Move of 2 from Main to Quay: at 08:00 instead of 07:00.",
        "Unloading of 2 at Quay: at 08:15 instead of 07:15.",
    ]
    assert kept(DAY, PLAN, draft, 2, draft=draft.plan).tasks == draft.plan.tasks


def test_only_a_clash_with_another_train_is_named():
    draft = drag_task(DAY, PLAN, PLAN.moves[0], at(4))
    assert draft.violations and all(
        each.rule is not Rule.CRANES or each.train == "2" for each in draft.violations
    )
    assert kept(DAY, PLAN, draft, draft=draft.plan).moves[0].start == at(4)


def test_a_departure_that_could_no_longer_leave_on_time_is_named():
    scenario = port(departure("9", 4))
    plan = plan_of(load("9", "Quay 1", 2), move("9", "Quay 1", "Main 1", 3, "import"), leaves("9", 4))
    draft = drag_task(scenario, plan, plan.crane_jobs[0], at(3))
    assert draft.plan.moves[0].start == at(4)
    assert {each.rule for each in draft.violations} == {Rule.DEPARTURES}


def test_a_through_run_goes_as_a_whole_and_the_break_makes_way():
    scenario = port(
        arrival("1", 0),
        steps=12,
        places=[terminal(), storage(), station()],
        links=[link("Quay", "Park"), link("Park", "Main")],
        duties=[duty(0, 12, rest=(2, 10))],
        storage_delay_minutes=0,
    )
    run = move("1", "Main 1", "Park 1", 0), move("1", "Park 1", "Quay 1", 1)
    plan = plan_of(comes("1", 0), *run, unload("1", "Quay 1", 2), rest(4))
    draft = drag_task(scenario, plan, run[1], at(5))
    assert [each.start for each in draft.plan.work] == [at(4), at(5), at(6)]
    assert draft.violations == () and draft.plan.breaks[0].start not in (at(4), at(5))


@pytest.mark.parametrize("crews", [(), (duty(0, 12), duty(3, 12, of="Port 2"))], ids=["alike", "with crews"])
@pytest.mark.parametrize("with_draft", [True, False])
def test_a_move_dropped_on_another_locomotive_is_made_by_it(crews, with_draft):
    scenario = replace(port(*DAY.trains, steps=12, locomotives=2), duties=crews)
    draft = drag_task(scenario, PLAN, PLAN.moves[1], at(4), at(2), "Port 2")
    assert (draft.violations, draft.plan.light_runs) == ((), ())
    plan = kept(scenario, PLAN, draft, 2, draft=draft.plan if with_draft else None)
    assert [(each.start, each.locomotive) for each in plan.moves] == [(at(0), "Port 1"), (at(4), "Port 2")]


def test_two_moves_at_one_time_swap_their_locomotives():
    scenario = port(arrival("1", 0), arrival("2", 0), locomotives=2, links=[link(tracks=2)])
    second = comes("2", 0, "Main 2"), move("2", "Main 2", "Quay 2", 0, by="Port 2"), unload("2", "Quay 2", 2)
    plan = plan_of(*FIRST, *second)
    draft = drag_task(scenario, plan, plan.moves[0], at(0), locomotive="Port 2")
    for each in (draft.plan, kept(scenario, plan, draft, draft=draft.plan)):
        assert {m.train: m.locomotive for m in each.moves} == {"1": "Port 2", "2": "Port 1"}


def test_a_locomotive_with_no_crew_is_named_and_the_move_keeps_its_time():
    scenario = port(*DAY.trains, steps=12, locomotives=2, duties=[duty(8, 12, of="Port 2")])
    draft = drag_task(scenario, PLAN, PLAN.moves[1], at(4), at(2), "Port 2")
    assert [each.message for each in draft.violations] == [
        "Port 2 has no crew at 07:00, is out of service, or cannot be at Main by then."
    ]
    result = replan(scenario, Request(PLAN, at(2), pins=draft.pins, draft=draft.plan))
    assert result.plan.moves[1].start == at(4)
    assert "with Port 2” cannot hold" in result.broken_pins[0].text


def test_a_locomotive_of_another_area_is_refused():
    areas = Area("Port", 1, ("Quay", "Main")), Area("Yard", 1, ("Main",))
    draft = drag_task(port(*DAY.trains, steps=12, areas=areas), PLAN, PLAN.moves[1], at(4), at(2), "Yard 1")
    assert draft.is_refused and draft.violations[0].message == "Quay is outside the area of Yard 1."


def test_a_pinned_locomotive_is_saved_and_leaves_other_pins_their_digest():
    pin = MovePin("1", Part.WHOLE, "Main", "Quay", at(0))
    decisions = Decisions((pin, replace(pin, locomotive="Port 2")))
    assert read_decisions(json.loads(json.dumps(write_decisions(decisions)))).pins == decisions.pins
    assert "locomotive" not in repr(pin)


@pytest.mark.parametrize("seed", range(25))
def test_rosters_that_serve_every_move_keep_the_rules_of_the_locomotives(seed):
    scenario = random_scenario(seed)
    if not (plan := solve(scenario, Options(gap=0.5))).found:
        pytest.skip("this port has no plan")
    plan = replace(plan, cost=None, bound=None)
    same, unserved = rostered(scenario, plan, lambda _: Claim.KEPT)
    assert (unserved, check(scenario, same).violations) == ([], ())
    names, choose = list(scenario.network.area_of), Random(seed).choice
    shuffled = replace(plan, moves=tuple(replace(each, locomotive=choose(names)) for each in plan.moves))
    other, unserved = rostered(scenario, shuffled, lambda _: Claim.KEPT)
    assert len(other.moves) == len(plan.moves)
    assert unserved or not {Rule.LOCOMOTIVES, Rule.CREWS, Rule.BREAKS} & {
        each.rule for each in check(scenario, other).violations
    }


def test_no_crew_takes_over_the_light_run_of_another_duty():
    scenario = port(steps=16, duties=[duty(0, 8), duty(8, 16)])
    changes = amendments_between(
        scenario, plan_of(light("Quay", "Main", 12)), plan_of(light("Quay", "Main", 2))
    )
    assert [(each.cancelled, each.other) for each in changes] == [(False, None), (True, None)]
