"""Plans that continue another, and plans that were made again while they were being worked."""

from dataclasses import replace

import pytest

from solver.check import Rule, Term, check, check_past, state_at
from solver.plan import Model, Spot
from solver.state import PortState, Position
from solver.validation import validate
from tests.support.plans import comes, leaves, light, load, move, plan_of, unload
from tests.support.ports import arrival, at, closed, departure, link, port, stands


def continued(*trains, since=0, standing=(), **state):
    state = PortState(at(0), tuple(standing), cargo_since=at(since), continued=True, **state)
    return port(*trains).starting_from(state)


def busy(row, held_from, until):
    return replace(row, held_from=at(held_from), busy_until=at(until))


def broken(scenario, *entries, replans=()):
    assert validate(scenario) == []
    plan = replace(plan_of(*entries), replans=tuple(map(at, replans)))
    return [violation.rule for violation in check(scenario, plan).violations]


def test_a_locomotive_starts_where_and_when_the_last_plan_leaves_it():
    scenario = continued(locomotives={"Port 1": Position("Quay", at(2))})
    assert broken(scenario, light("Quay", "Main", 2)) == []
    assert broken(scenario, light("Quay", "Main", 1)) == [Rule.LOCOMOTIVES]
    assert broken(scenario, light("Main", "Quay", 2)) == [Rule.LOCOMOTIVES]


def test_cars_under_way_are_not_at_hand_and_hold_their_track_only_at_the_end():
    rows = [busy(stands("1", "Quay 1", "export"), 1, 2), stands("2", "Quay 1", "export")]
    scenario = continued(arrival("1", -3), arrival("2", -9), standing=rows)
    assert broken(scenario, unload("2", "Quay 1", 0), unload("1", "Quay 1", 2)) == []
    assert Rule.CRANES in broken(scenario, unload("2", "Quay 1", 0), unload("1", "Quay 1", 1))
    assert broken(scenario, unload("2", "Quay 1", 1)) == [Rule.TRACK_HELD]


def test_cars_being_unloaded_leave_when_that_ends_and_pay_for_being_late():
    job = unload("1", "Quay 1", -1, steps=3)
    rows = [busy(stands("1", "Quay 1", "empty"), 0, 2)]
    scenario = continued(arrival("1", -3, due=1), standing=rows, under_way=(job,))
    report = check(scenario, plan_of())
    assert [(stay.load, stay.end) for stay in report.stays] == [("export", at(2))]
    costs = {term: cost for term, cost in report.cost_by_term.items() if cost}
    assert costs == {Term.STANDING: 320, Term.WAITING_CARGO: 80, Term.LATE: 16000}


@pytest.mark.parametrize(
    ("work", "entry", "rule"),
    [
        (light("Main", "Quay", -1, steps=3), lambda step: light("Quay", "Main", step), Rule.LINK_CAPACITY),
        (unload("1", "Quay 2", -1, steps=3), lambda step: load("9", "Quay 1", step), Rule.CRANES),
        (move("1", "Quay 1", "Main 1", -1, steps=3), lambda step: load("9", "Quay 1", step), Rule.TRACK_HELD),
    ],
)
def test_work_under_way_holds_what_it_has(work, entry, rule):
    scenario, missed = continued(departure("9", 7), under_way=(work,)), leaves("9", None, late=1)
    assert broken(scenario, missed, entry(1)) == [rule]
    assert broken(scenario, missed, entry(2)) == []


def test_no_train_is_in_at_once_on_a_track_that_was_just_held():
    scenario = continued(arrival("1", -1), overdue=frozenset("1"), just_held=frozenset([Spot("Main", "1")]))
    assert broken(scenario, comes("1", 0, late=1)) == [Rule.TRACK_HELD]
    assert broken(scenario, comes("1", 0, "Main 2", late=1)) == broken(scenario, comes("1", 1, late=2)) == []


def test_checks_count_from_when_they_began():
    def left_at_once(since=None):
        rows = [replace(stands("9", "Main 1", "import"), ready_since=since)]
        return broken(continued(departure("9", 0, {"C": 8}), standing=rows), leaves("9", 0))

    assert left_at_once(at(-1)) == [Rule.DEPARTURES]
    assert left_at_once(at(-2)) == left_at_once() == []


def test_import_cargo_has_waited_since_the_first_plan_began():
    plan = plan_of(leaves("9", None, late=1), load("9", "Quay 1", 1))
    assert check(continued(departure("9", 7), since=-4), plan).cost_by_term[Term.WAITING_CARGO] == 5 * 40


@pytest.mark.parametrize(
    "what", [("link", "Quay", "Main"), ("locomotive", "Port", "Port 1"), ("track", "Quay", "1")]
)
def test_a_move_under_way_at_a_replan_finishes_though_a_closure_begins(what):
    def rules(first, *replans):
        scenario = port(arrival("1", 0), links=[link(steps=2)], closures=[closed(*what, first, 8)])
        return broken(scenario, comes("1", 0), move("1", "Main 1", "Quay 1", 1, steps=2), replans=replans)

    assert rules(2) == rules(2, 1) == [Rule.CLOSURES]
    assert rules(2, 2) == rules(2, 0.5, 1.5, 5) == []


def test_a_replan_is_told_of_work_that_began_in_spite_of_a_closure():
    def rules(first):
        scenario = port(links=[link(steps=2)], closures=[closed("locomotive", "Port", "Port 1", first, 8)])
        return [each.rule for each in check_past(scenario, plan_of(light("Quay", "Main", 1, steps=2)), at(2))]

    assert rules(0) == [Rule.CLOSURES]
    assert rules(1.5) == []


def test_the_past_need_not_keep_the_rules_but_must_make_sense():
    scenario = port(arrival("1", 0), arrival("2", 0))
    both = comes("1", 0), comes("2", 0), move("1", "Main 1", "Quay 1", 1)
    assert broken(scenario, *both) == [Rule.TRACK_CAPACITY]
    assert broken(scenario, *both, replans=[3]) == []
    assert broken(scenario, *both, unload("1", "Quay 2", 2), replans=[3]) == [Rule.CRANES]


def test_a_plan_gives_the_state_at_any_time():
    scenario = port(arrival("1", 0), arrival("2", 1), links=[link(steps=2)])
    haul = move("1", "Main 1", "Quay 1", 1, steps=2)
    state = state_at(scenario, plan_of(comes("1", 0), comes("2", 4, late=3), haul), at(1.5))
    assert state.time == at(2)
    assert state.sets == (busy(stands("1", "Quay 1", "export"), 2, 3),)
    assert state.locomotives == {"Port 1": Position("Quay", at(3))}
    assert (state.under_way, state.overdue, state.just_held) == ((haul,), {"2"}, {Spot("Main", "1")})


def test_a_departure_may_be_put_off_beyond_the_end_once_its_loading_has_begun():
    scenario = port(departure("9", 12))
    assert broken(scenario, load("9", "Quay 1", 1), replans=[2]) == []
    assert broken(scenario, load("9", "Quay 1", 2), replans=[2]) == [Rule.CRANES]


def test_the_state_must_fit_the_port():
    assert len(validate(continued(locomotives={"Port 2": Position("Quay", at(0))}))) == 1
    assert len(validate(continued(), Model.FLOW)) == 1
