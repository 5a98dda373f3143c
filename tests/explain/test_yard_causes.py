"""Each yard rule in a port where it alone makes a train late. Loading and running take a step each."""

from dataclasses import replace

import pytest

from app.wording.delays import delays, why_lines
from solver.explain import Cause, troubles_of, why_late
from solver.replan import Request, replan
from solver.solve import solve
from solver.timetable import Duty, free_set
from tests.support.ports import START, arrival, at, closed, departure, link, port, stands, station, terminal
from tests.support.random_yards import random_yard


def crewed(scenario, *duties):
    return replace(scenario, duties=duties)


def duty(first, last, **more):
    return Duty("Port 1", at(first), at(last), **more)


def kept(*trains, **more):
    return port(*trains, empty_wagons="kept", **more)


def gangs(*trains, **more):
    places = [replace(terminal(200, 200, 200), crane_gangs=2), station(200, 200, 200)]
    return port(*trains, places=places, links=[link(tracks=3)], locomotives=3, **more)


LOADED = [stands("9", "Quay 1", "import")]
CASES = {
    "not yet on duty": (
        crewed(port(departure("9", 3), standing=LOADED), duty(4, 8)),
        (30, Cause.CREW, "No crew: Port 1 is off duty until 07:00."),
        "If the crew of Port 1 starts at 06:00, it leaves on time.",
    ),
    "gone home": (
        crewed(port(departure("9", 5, ready=3)), duty(0, 3)),
        (45, Cause.CREW, "No crew: Port 1 is off duty from 06:45."),
        "If the crew of Port 1 stays until 07:45, it leaves on time.",
    ),
    "no crew at all": (
        crewed(port(departure("9", 4)), duty(-40, -8)),
        (60, Cause.CREW, "No crew: Port 1 is off duty in all these hours."),
        "With another crew for Port 1 from 06:00 to 08:00, it leaves on time.",
    ),
    "break": (
        crewed(
            port(departure("9", 4, ready=2)),
            duty(0, 8, break_minutes=30, break_from=at(3), break_until=at(5)),
        ),
        (30, Cause.CREW, "No crew: that of Port 1 is on its break from 06:45 to 07:15."),
        "If the crew of Port 1 may take its break at any time, it leaves on time.",
    ),
    "base": (
        crewed(port(departure("9", 4, ready=2)), duty(0, 4, base="Quay")),
        (60, Cause.CREW, "No crew: Port 1 must be back at its base, Quay, by 07:00."),
        "If the crew of Port 1 stays until 08:00, it leaves on time.",
    ),
    "no set": (
        kept(arrival("1", 0, cars=4), departure("9", 4)),
        (60, Cause.WAGONS, "No empty wagons: it needs 8 cars of Rail, and no such set is to be had."),
        "With a free set of wagons for 9 on Quay track 1, it leaves on time.",
    ),
    "late set": (
        kept(
            arrival("1", 2),
            free_set("Spare", {"A": 8}, "Quay", START),
            departure("9", 4, wagons_from="1"),
            standing=[stands("Spare", "Quay 1", "empty")],
        ),
        (30, Cause.WAGONS, "No empty wagons: its set does not come in until 06:30, with 1."),
        "If 9 takes the wagons of Spare, it leaves on time.",
    ),
    "laden set": (
        kept(arrival("1", -4), departure("9", 2), standing=[stands("1", "Quay 1", "export")]),
        (15, Cause.WAGONS, "No empty wagons: its set, from 1, is not unloaded until 06:15."),
        "With a free set of wagons for 9 on Quay track 2, it leaves on time.",
    ),
    "slot": (
        port(departure("9", 4, slot_from=at(4))),
        (30, Cause.SLOT, "It waits for its slot: the cranes of Quay may not start on 9 until 07:00."),
        "If the slot of 9 starts at 06:30, it leaves on time.",
    ),
    "end of slot": (
        port(departure("9", 6, ready=2, slot_until=at(2))),
        (15, Cause.TIME, "From 06:30 there is too little time to load it within its slot."),
        "If the cargo of 9 is ready at 06:15, it is loaded within its slot.",
    ),
    "arrival's slot": (
        port(arrival("1", 2, slot_until=at(3))),
        (15, Cause.TIME, "From 06:30 there is too little time for running and unloading."),
        "If 1 comes in at 06:15, it is unloaded on time.",
    ),
    "gangs": (
        gangs(departure("7", 2), departure("8", 2), departure("9", 2, cars=4)),
        (15, Cause.CRANES, "All the crane gangs of Quay are busy with 7, 8."),
        "With one more crane gang at Quay, it leaves on time.",
    ),
    "gang stopped": (
        gangs(departure("8", 2), departure("9", 2, cars=4), closures=[closed("crane", "Quay", "1", 0, 1)]),
        (15, Cause.CLOSURE, "Quay works without 1 of its 2 crane gangs from 06:00 to 06:15."),
        "With the cranes of Quay in service, it leaves on time.",
    ),
    "coupling": (
        port(departure("9", 4, ready=2), coupling_minutes=15),
        (
            15,
            Cause.COUPLING,
            "Its cargo is ready only at 06:30, which leaves too little time for loading, running and checks. "
            "It would be on time but for the coupling, which takes 15 min each time.",
        ),
        "If the cargo of 9 is ready at 06:15, it leaves on time.",
    ),
    "empties": (
        kept(
            free_set("Spare", {"A": 8}, "Main", START),
            arrival("1", 1),
            places=[terminal(), station(200)],
            standing=[stands("Spare", "Main 1", "empty")],
        ),
        (
            15,
            Cause.EMPTIES,
            "No track that it can use is free at Main: the empty wagons of Spare stand there.",
        ),
        "With the empty wagons of Spare gone from the port, it comes in on time.",
    ),
}


@pytest.mark.parametrize(("scenario", "cause", "remedy"), CASES.values(), ids=CASES)
def test_the_cause_is_named_and_the_remedy_works(scenario, cause, remedy):
    plan = solve(scenario)
    [why] = why_late(scenario, plan)
    assert (why.trouble.minutes, why.cause, why.text) == cause
    [delay] = delays(scenario, plan)
    assert list(why_lines(delay, [why])) == [why.text, remedy]
    mended = why.advice[0].remedy.applied_to(scenario)
    assert troubles_of(mended, solve(mended)) == []


@pytest.mark.parametrize("name", CASES)
def test_a_replan_that_changes_nothing_keeps_the_cause(name):
    scenario, (_, cause, text), _ = CASES[name]
    result = replan(scenario, Request(solve(scenario), at(5)))
    [why] = why_late(result.scenario, result.plan)
    assert why.cause is cause and why.text.startswith(text)


def test_loading_that_ends_after_the_slot_is_reported():
    scenario = CASES["end of slot"][0]
    [delay] = delays(scenario, solve(scenario))
    assert delay.text == "The loading of train 9 ends at 06:45, 15 min after its slot."


def test_a_set_that_is_held_up_is_named_with_what_holds_it():
    # The cranes are back at step 2, unload until 3 and load until 4.
    scenario = replace(CASES["laden set"][0], closures=(closed("crane", "Quay", None, 0, 2),))
    scenario = replace(scenario, trains=(scenario.trains[0], departure("9", 3)))
    [why] = why_late(scenario, solve(scenario))
    assert why.text == (
        "No empty wagons: its set, from 1, is not unloaded until 06:45. "
        "The cranes of Quay are out of service from 06:00 to 06:30."
    )


@pytest.mark.parametrize("seed", range(4))
def test_every_delay_of_a_random_yard_has_a_cause(seed):
    scenario = random_yard(seed)
    plan = solve(scenario)
    found = why_late(scenario, plan, seconds=120)
    assert all(any(why_lines(delay, found)) for delay in delays(scenario, plan))
