"""Each plan breaks one rule, and the check must name that rule and no other."""

from dataclasses import replace
from datetime import timedelta

import pytest

from solver.check import Rule, check
from solver.network import Area
from solver.plan import Model, Plan, Status
from solver.scenario import EmptyWagons
from tests.support.plans import comes, leaves, light, load, move, plan_of, rest, unload
from tests.support.ports import (
    arrival,
    at,
    closed,
    departure,
    duty,
    link,
    parked,
    port,
    stands,
    station,
    storage,
    terminal,
)

ONE, TWO, OUT = arrival("1", 0), arrival("2", 0), departure("9", 4)
IN, IN_TOO = comes("1", 0), comes("2", 0, "Main 2")
DOWN = move("1", "Main 1", "Quay 1", 0)
FRONT_DOWN = move("1", "Main 1", "Quay 1", 0, part="front")
UNLOADED = (IN, DOWN, unload("1", "Quay 1", 1))
LOADED = (load("9", "Quay 1", 2), move("9", "Quay 1", "Main 1", 3, "import"))
GONE = (*LOADED, leaves("9", 4))
ROOMY = {"locomotives": 2, "links": [link(tracks=2)]}
WITH_PARK = {"places": [terminal(), station(), storage()], "links": [link(), link("Quay", "Park")]}
STORED = {**WITH_PARK, "standing": [stands("1", "Park 1", "export")]}
EARLIER, CYCLE = arrival("1", -4), departure("9", 4, wagons_from="1")
CHECKED = {"C": 8}
KEPT = {"empty_wagons": EmptyWagons.KEPT}

# Rule, then words of the message: the scenario and the plan's entries.
BROKEN = {
    Rule.HALVES: {
        "not stand on the same track": (port(ONE), IN, FRONT_DOWN, unload("1", "Quay 1", 1)),
        "Its cars are 4 A": (port(ONE), IN, replace(FRONT_DOWN, cars={"A": 5})),
        "single car": (port(arrival("1", 0, cars=1)), IN, replace(FRONT_DOWN, cars={"A": 1})),
        "front or rear": (port(ONE), IN, move("1", "Main 1", "Quay 1", 0, part="group")),
        "same load": (
            port(ONE, departure("9", 9, wagons_from="1")),
            *(IN, DOWN, unload("1", "Quay 1", 1, "front"), move("1", "Quay 1", "Main 1", 2)),
        ),
    },
    Rule.MOVES: {
        "No link joins": (port(ONE, **WITH_PARK), IN, move("1", "Main 1", "Park 1", 0)),
        "takes 30 min": (port(ONE, links=[link(steps=2)]), IN, DOWN),
        "takes 45 min": (port(EARLIER, **STORED), move("1", "Park 1", "Quay 1", 0)),
        "stand on track 1 of Main": (port(ONE), IN, move("1", "Main 2", "Quay 1", 0)),
        "not in the port": (port(arrival("1", 2)), comes("1", 2), DOWN),
        "no track 7": (port(ONE), IN, move("1", "Main 1", "Quay 7", 0)),
        "No train of this number": (port(), DOWN),
        "still carry export": (port(ONE), IN, move("1", "Main 1", "Quay 1", 0, "empty")),
        "same time": (
            port(ONE, **ROOMY),
            *(IN, FRONT_DOWN, move("1", "Main 1", "Quay 2", 0, part="rear", by="Port 2")),
        ),
        "under the cranes": (
            port(OUT, places=[terminal(rate=16), station()]),
            *(load("9", "Quay 1", 2, steps=2), *GONE[1:]),
        ),
        "go by the number 9": (
            port(ONE, CYCLE),
            *(*UNLOADED, LOADED[0], move("1", "Quay 1", "Main 1", 3, "import"), leaves("9", 4)),
        ),
    },
    Rule.TRACK_HELD: {
        "track 1 of Main at 06:00": (port(ONE, arrival("2", 1)), IN, DOWN, comes("2", 1)),
        "track 1 of Main at 07:00": (port(OUT, arrival("2", 5)), *GONE, comes("2", 5)),
        "track 1 of Quay at 06:15": (
            port(ONE, TWO, **ROOMY),
            *(*UNLOADED, IN_TOO, move("2", "Main 2", "Quay 1", 1, by="Port 2")),
        ),
        "track 1 of Park at 06:30": (
            port(EARLIER, TWO, **STORED | {"links": [link(), link("Quay", "Park", 2)]}, locomotives=2),
            *(move("1", "Park 1", "Quay 1", 0, steps=3), IN_TOO),
            *(move("2", "Main 2", "Quay 2", 0, by="Port 2"), move("2", "Quay 2", "Park 1", 2, by="Port 2")),
        ),
    },
    Rule.TRACK_CAPACITY: {
        "both stand": (port(ONE, TWO), IN, comes("2", 0)),
        "needs 160 m": (port(ONE, places=[terminal(159), station()]), IN, DOWN),
        "parked": (port(ONE, standing=[parked("Quay 1")]), IN, DOWN),
        "at 06:15, which has 100 m": (
            port(ONE, places=[terminal(100), station()], **ROOMY),
            *(IN, FRONT_DOWN, unload("1", "Quay 1", 1, "front")),
            move("1", "Main 1", "Quay 1", 1, part="rear", by="Port 2"),
        ),
    },
    Rule.LINK_CAPACITY: {
        "taken by other runs at 06:00": (
            port(ONE, TWO, locomotives=2),
            *(IN, IN_TOO, DOWN, move("2", "Main 2", "Quay 2", 0, by="Port 2")),
        ),
        "taken by other runs at 06:15": (
            port(ONE, locomotives=2, links=[link(steps=2)]),
            *(IN, move("1", "Main 1", "Quay 1", 0, steps=2), light("Quay", "Main", 1, 2, by="Port 2")),
        ),
    },
    Rule.LOCOMOTIVES: {
        "no light run": (port(ONE, TWO), IN, IN_TOO, DOWN, move("2", "Main 2", "Quay 2", 3)),
        "still on its way": (port(ONE, TWO, **ROOMY), IN, IN_TOO, DOWN, move("2", "Main 2", "Quay 2", 0)),
        "gives it no locomotive": (port(ONE), IN, replace(DOWN, locomotive=None)),
        "called Port 2": (port(ONE), IN, replace(DOWN, locomotive="Port 2")),
        "outside the area": (port(ONE, **WITH_PARK, areas=[Area("Port", 1, ("Quay", "Park"))]), IN, DOWN),
        "takes 15 min": (port(**WITH_PARK), light("Park", "Quay", 0, steps=3)),
    },
    Rule.CRANES: {
        "working train 1": (
            port(ONE, TWO, **ROOMY),
            *(*UNLOADED, IN_TOO, move("2", "Main 2", "Quay 2", 0, by="Port 2"), unload("2", "Quay 2", 1)),
        ),
        "takes 30 min": (port(ONE, places=[terminal(rate=31), station()]), *UNLOADED),
        "Main has no cranes": (port(ONE), IN, unload("1", "Main 1", 0)),
        "not ready until 06:45": (port(departure("9", 4, ready=3)), *GONE),
        "worked at Pier": (
            port(
                arrival("1", 0, terminal="Pier"),
                places=[terminal(), terminal(name="Pier"), station()],
                links=[link(), link("Pier")],
            ),
            *UNLOADED,
        ),
        "still carry export": (port(ONE, CYCLE), IN, DOWN, *GONE),
        "no departure within": (port(ONE, departure("9", 8, wagons_from="1")), *UNLOADED, LOADED[0]),
        "not in the port": (port(ONE), *UNLOADED, unload("1", "Quay 1", 2)),
    },
    Rule.ARRIVALS: {
        "before its time": (port(arrival("1", 2)), comes("1", 1)),
        "puts it on track 2": (port(arrival("1", 0, track="2")), IN),
        "not its station": (port(ONE), comes("1", 0, "Quay 1")),
        "not in the plan": (port(ONE),),
        "more than once": (port(ONE), IN, IN),
        "is 15 min late": (port(ONE), comes("1", 1)),
        "not due to arrive": (port(EARLIER, standing=[stands("1", "Main 1", "export")]), IN),
    },
    Rule.DEPARTURES: {
        "before its time": (port(departure("9", 5)), *GONE),
        "not in the port": (port(OUT), leaves("9", 4)),
        "stand on track 1": (port(OUT), *LOADED, leaves("9", 4, "Main 2")),
        "are empty": (port(EARLIER, CYCLE, standing=[stands("1", "Main 1", "empty")]), leaves("9", 4)),
        "only 15 min": (
            port(departure("9", 5, cars=CHECKED)),
            *(*(replace(entry, cars=CHECKED) for entry in LOADED), leaves("9", 5)),
        ),
        "only 0 min": (
            port(departure("9", 2, cars=CHECKED), standing=[stands("9", "Main 1", "import")]),
            move("9", "Main 1", "Quay 1", 0, "import", cars=CHECKED),
            *(move("9", "Quay 1", "Main 1", 1, "import", cars=CHECKED), leaves("9", 2)),
        ),
    },
    Rule.CLOSURES: {
        "track 1 of Quay at 06:00": (port(ONE, closures=[closed("track", "Quay", "1", 0, 1)]), *UNLOADED),
        "track 1 of Main at 07:00": (port(OUT, closures=[closed("track", "Main", "1", 4.5, 4.6)]), *GONE),
        "no track of the link": (port(ONE, closures=[closed("link", "Main", "Quay", 0, 1)]), *UNLOADED),
        "cranes are out": (port(ONE, closures=[closed("crane", "Quay", None, 1, 2)]), *UNLOADED),
        "Port 1 is out": (
            port(closures=[closed("locomotive", "Port", "Port 1", 0, 1)]), light("Quay", "Main", 0),
        ),
        "track 1 of Main at 06:15": (
            port(
                EARLIER,
                standing=[stands("1", "Main 1", "export")],
                closures=[closed("track", "Main", "1", 0, 8)],
            ),
            *(DOWN, move("1", "Quay 1", "Main 1", 1)),
        ),
    },
    Rule.HANDLING: {
        "until 06:30": (port(ONE, handling_minutes=20), IN, move("1", "Main 1", "Quay 1", 1)),
        "until 06:45": (
            port(ONE, handling_minutes=15), comes("1", 2, late=2), move("1", "Main 1", "Quay 1", 2),
        ),
    },
    Rule.HORIZON: {
        "after the plan does": (
            port(ONE, links=[link(steps=2)]), IN, move("1", "Main 1", "Quay 1", 7, steps=2),
        ),
        "starts outside": (port(), light("Quay", "Main", -1)),
        "on a step": (port(ONE), IN, replace(DOWN, end=at(1) + timedelta(minutes=1))),
        "outside the plan": (port(ONE), comes("1", 9, late=9)),
    },
    Rule.WAGONS_KEPT: {"no set of wagons": (port(OUT, **KEPT), *GONE)},
    Rule.PAIRING: {
        "do not suit it": (
            port(ONE, departure("9", 4, cars=9), **KEPT),
            *(*UNLOADED, replace(leaves("9", None, late=4), wagons_from="1")),
        ),
    },
    Rule.COUPLING: {
        "Coupling takes 15 min": (port(ONE, coupling_minutes=15), IN, DOWN),
        "not free to couple": (
            port(ONE, coupling_minutes=15), IN, light("Quay", "Main", 0), move("1", "Main 1", "Quay 1", 1)
        ),
    },
    Rule.CREWS: {
        "No one crew": (port(ONE, duties=[duty(1, 8)]), *UNLOADED),
        "from 06:00 until 06:30": (
            port(links=[link(steps=2)], duties=[duty(0, 1), duty(1, 8)]), light("Quay", "Main", 0, 2)
        ),
        "must be at its base": (port(ONE, duties=[duty(0, 4, base="Main")]), *UNLOADED),
    },
    Rule.BREAKS: {
        "gets no break": (port(ONE, duties=[duty(0, 8, rest=(2, 4))]), *UNLOADED, rest(4)),
        "has its break": (port(ONE, duties=[duty(0, 8, rest=(0, 4))]), *UNLOADED, rest(0)),
    },
    Rule.SLOTS: {"slot does not start": (port(replace(ONE, slot_from=at(2))), *UNLOADED)},
}  # fmt: skip


@pytest.mark.parametrize(("rule", "words"), [(rule, words) for rule in BROKEN for words in BROKEN[rule]])
def test_a_broken_rule_is_named(rule, words):
    scenario, *entries = BROKEN[rule][words]
    report = check(scenario, plan_of(*entries))
    assert not report.passed
    assert {violation.rule for violation in report.violations} == {rule}
    assert any(words in violation.message for violation in report.violations)


@pytest.mark.parametrize("claim", [{"cost": 939}, {"cost": float("nan")}, {"cost": 940, "bound": 941}])
def test_an_untrue_cost_or_bound_is_caught(claim):
    (violation,) = check(port(ONE), plan_of(*UNLOADED, **claim)).violations
    assert violation.rule is Rule.COST
    assert "940" in violation.message


def test_a_search_that_found_nothing_does_not_pass():
    (violation,) = check(port(), Plan(Model.DISPATCH, Status.UNKNOWN)).violations
    assert violation.rule is Rule.PLAN


def test_a_violation_says_which_train_where_and_when():
    (violation,) = check(port(ONE, links=[link(steps=2)]), plan_of(IN, DOWN)).violations
    assert (violation.train, violation.time) == ("1", at(0))
    assert str(violation) == (
        "[Moves] Move of train 1 from Main track 1 to Quay, 06:00: "
        "It takes 30 min, but the plan gives it 15 min."
    )
