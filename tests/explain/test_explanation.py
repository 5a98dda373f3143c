"""Each cause in a port where it is the only one, and a remedy that does what it says."""

import pytest

from app import api
from solver.explain import Cause, Measure, slack_of, troubles_of, why_late
from solver.replan import Request, replan
from solver.replan.pins import pin_of
from solver.solve import solve
from tests.support.plans import leaves, load, move, plan_of
from tests.support.ports import arrival, at, closed, departure, link, parked, port, stands, station, terminal
from tests.support.random_scenarios import random_scenario

LOADED = [stands("8", "Quay 1", "import"), stands("9", "Quay 2", "import")]
BOTH = departure("8", 1), departure("9", 1)
CASES = {
    "time": (port(departure("9", 4, ready=3)), Cause.TIME, "ready only at 06:45", Measure.READY),
    "wagons": (
        port(arrival("1", 2), departure("9", 5, wagons_from="1")),
        Cause.TIME,
        "come in with 1 at 06:30",
        Measure.ARRIVAL,
    ),
    "cranes": (
        port(
            departure("8", 3),
            departure("9", 3),
            places=[terminal(rate=16), station()],
            links=[link(tracks=2)],
            locomotives=2,
        ),
        Cause.CRANES,
        "cranes of Quay are busy with",
        Measure.GANG,
    ),
    "locomotive": (
        port(*BOTH, standing=LOADED, links=[link(tracks=2)]),
        Cause.LOCOMOTIVE,
        "No locomotive of Port is free",
        Measure.LOCOMOTIVE,
    ),
    "link": (
        port(*BOTH, standing=LOADED, locomotives=2),
        Cause.LINK,
        "between Quay and Main is taken by",
        None,
    ),
    "closed link": (
        port(departure("9", 3), closures=[closed("link", "Quay", "Main", 0, 4)]),
        Cause.CLOSURE,
        "closed from 06:00 to 07:00",
        Measure.REOPEN,
    ),
    "track": (
        port(arrival("1", 1), arrival("2", 1), places=[terminal(), station(200)]),
        Cause.TRACK,
        "free at Main, because of",
        None,
    ),
    "parked": (
        port(arrival("1", 1), arrival("2", 1), standing=[parked("Main 2")]),
        Cause.TRACK,
        "free at Main",
        Measure.CLEAR_TRACK,
    ),
    "booked": (
        port(arrival("1", 1, track="1"), arrival("2", 1, track="1")),
        Cause.TRACK,
        "free at Main",
        Measure.ANY_TRACK,
    ),
    "missed": (
        port(departure("9", 3), closures=[closed("crane", "Quay", None, 0, 8)]),
        Cause.CLOSURE,
        "cranes of Quay are out of service",
        Measure.REOPEN,
    ),
    "cargo": (port(arrival("1", 2, due=3)), Cause.TIME, "running and unloading", Measure.ARRIVAL),
}


@pytest.mark.parametrize(("scenario", "cause", "words", "measure"), CASES.values(), ids=CASES)
def test_the_cause_is_named_and_the_remedy_works(scenario, cause, words, measure):
    [why] = why_late(scenario, solve(scenario))
    assert (why.cause, words in why.text) == (cause, True), why.text
    if measure is None:  # Only building a track would help, which no dispatcher can order.
        assert (why.advice, why.tested) == ((), True)
        return
    [advice] = why.advice
    assert (advice.remedy.measure, advice.minutes_late) == (measure, 0) and "on time" in advice.text
    mended = advice.remedy.applied_to(scenario)
    assert troubles_of(mended, solve(mended)) == []


def test_the_late_train_of_the_disrupted_day(cases):
    scenario = api.read(cases / "disrupted.xlsx")
    [why] = why_late(scenario, api.solve(scenario, gap=0.01), seconds=120)
    assert (why.trouble.train, why.text) == (
        "52314",
        "The cranes of Ravano are out of service from 10:00 to 15:00.",
    )
    assert not any(
        call.late for call in api.solve(why.advice[0].remedy.applied_to(scenario), gap=0.01).trains
    )


def test_with_no_time_there_is_still_a_cause():
    scenario = CASES["link"][0]
    [why] = why_late(scenario, solve(scenario), seconds=0)
    assert (why.cause, why.advice, why.tested) == (Cause.LINK, (), False)


def test_after_a_replan_only_what_can_still_be_done_is_advised():
    scenario = port(departure("9", 3))
    plan = solve(scenario)
    result = replan(scenario, Request(plan, at(2), not_done=plan.crane_jobs))
    [why] = why_late(result.scenario, result.plan)
    assert (why.text, why.advice) == (
        "From 06:30 there is too little time for loading, running and checks.",
        (),
    )


@pytest.mark.parametrize("seed", range(6))
def test_every_trouble_gets_the_same_sentence_each_time(seed):
    scenario = random_scenario(seed)
    plan = solve(scenario)
    found = why_late(scenario, plan, seconds=120)
    assert [each.trouble for each in found if each.text.endswith(".")] == troubles_of(scenario, plan)
    assert seed % 4 or found == why_late(scenario, plan, seconds=120)


@pytest.mark.parametrize(("step", "minutes", "tight"), [(1, 45, False), (3, 15, True), (4, 0, True)])
def test_slack_is_the_time_on_the_track_before_the_checks(step, minutes, tight):
    cars, scenario = {"C": 8}, port(departure("9", 7, {"C": 8}), margin_minutes=30)
    entries = (
        load("9", "Quay 1", 0, cars=cars),
        move("9", "Quay 1", "Main 1", step, "import", cars=cars),
        leaves("9", 7),
    )
    slack = slack_of(scenario, plan_of(*entries))["9"]
    assert (slack.on_track, slack.minutes, slack.is_tight) == (at(step + 1), minutes, tight)


def test_a_closure_from_before_the_replan_is_still_the_cause():
    # The cranes are back at step 3, so it leaves at 5 at the earliest, whenever it is replanned.
    scenario = port(departure("9", 3), closures=[closed("crane", "Quay", None, 0, 3)])
    result = replan(scenario, Request(solve(scenario), at(4)))
    [why] = why_late(result.scenario, result.plan)
    assert (why.cause, why.advice) == (Cause.CLOSURE, ())
    assert why.text == (
        "The cranes of Quay are out of service from 06:00 to 06:45. "
        "By the replan at 07:00 it was too late to make up for that."
    )


@pytest.mark.parametrize(
    "name", ["time", "wagons", "cranes", "locomotive", "link", "closed link", "track", "cargo"]
)
@pytest.mark.parametrize("now", [1, 2, 4, 7])
def test_a_replan_that_changes_nothing_keeps_the_cause(name, now):
    scenario, cause, words, _ = CASES[name]
    result = replan(scenario, Request(solve(scenario), at(now)))
    [why] = why_late(result.scenario, result.plan)
    assert (why.cause, words in why.text) == (cause, True), why.text


def test_a_closure_that_has_begun_is_ended_and_not_undone():
    scenario = port(departure("9", 4), closures=[closed("link", "Quay", "Main", 0, 8)])
    result = replan(scenario, Request(solve(scenario), at(2)))
    [why] = why_late(result.scenario, result.plan)
    assert why.advice[0].text == "If the link between Quay and Main reopens at 06:30, it leaves on time."


def test_a_small_lack_of_time_does_not_hide_a_long_closure():
    # Alone it leaves at 2, one step late. The closure makes that 6.
    scenario = port(departure("9", 1), closures=[closed("link", "Quay", "Main", 0, 5)])
    [why] = why_late(scenario, solve(scenario))
    assert why.cause is Cause.CLOSURE
    assert why.text.endswith(
        "06:00 to 07:15. From 06:00 it would be 15 min late even with the port to itself."
    )


def test_a_remedy_must_work_with_the_pins():
    scenario = CASES["locomotive"][0]
    plan = solve(scenario)
    (free,) = why_late(scenario, plan)
    pins = [pin_of(scenario, task) for task in plan.work]
    (pinned,) = why_late(scenario, plan, pins=pins)
    assert free.advice
    assert (pinned.advice, pinned.tested) == ((), True)
