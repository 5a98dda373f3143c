"""The simulator on plans whose answers are known in closed form."""

import math
from dataclasses import replace

import numpy as np
import pytest

from app.stress.findings import findings_of
from app.wording.risk import to_watch
from solver.check import check
from solver.progress import Options
from solver.solve import solve
from solver.stress.deviations import Arrivals, Deviations, generator
from solver.stress.event_graph import Reason
from solver.stress.risk import assess
from solver.stress.simulation import Simulation
from tests.support.live_day import LiveDay, random_day
from tests.support.plans import comes, leaves, light, load, move, plan_of, unload
from tests.support.ports import arrival, closed, departure, duty, link, port, stands, station, terminal
from tests.support.random_scenarios import random_scenario
from tests.support.random_yards import random_yard

OVERRUNS = Deviations(4, Arrivals.NONE)
LOADED = [stands("8", "Quay 1", "import"), stands("9", "Quay 2", "import")]


def risk_of(scenario, *entries, deviations=OVERRUNS):
    plan = plan_of(*entries)
    assert check(scenario, plan).violations == ()
    return assess(scenario, plan, deviations, runs=40_000)


def out(train, track, step, **more):
    return move(train, f"Quay {track}", f"Main {track}", step, "import", **more)


def about(share):
    return pytest.approx(share, abs=0.01)


def erlang(count, minutes, mean=4):
    """The chance that so many overruns add up to no more than `minutes`."""
    return 1 - sum((minutes / mean) ** n / math.factorial(n) for n in range(count)) * math.exp(
        -minutes / mean
    )


@pytest.mark.parametrize("slack", [0, 1])
def test_one_move_is_late_as_an_exponential_time_is(slack):
    scenario = port(departure("8", 1 + slack), standing=LOADED[:1])
    (own,) = risk_of(scenario, out("8", 1, 0), leaves("8", 1 + slack)).departures
    assert own.on_time == about(erlang(1, 5 + 15 * slack))
    expected = [max(0, 4 * math.log(odds) - 15 * slack) for odds in (2, 10)]
    assert [own.late_median, own.late_p90] == pytest.approx(expected, abs=0.3)


def test_a_crane_job_overruns_twice_as_much():
    risk = risk_of(port(departure("8", 2)), load("8", "Quay 1", 0), out("8", 1, 1), leaves("8", 2))
    assert risk.on_time == about(1 - 2 * math.exp(-5 / 8) + math.exp(-5 / 4))
    assert [link.reason for link in risk.departures[0].chain] == [Reason.CARS, Reason.CARS]


def test_a_locomotive_passes_its_delay_on():
    scenario = port(departure("8", 1), departure("9", 3), standing=LOADED, links=[link(tracks=2)])
    back = light("Main", "Quay", 1)
    risk = risk_of(scenario, out("8", 1, 0), back, out("9", 2, 2), leaves("8", 1), leaves("9", 3, "Main 2"))
    assert [each.on_time for each in risk.departures] == [about(erlang(1, 5)), about(erlang(3, 5))]
    assert [link.after for link in risk.departures[1].chain] == [out("8", 1, 0), back, out("9", 2, 2)]
    assert {link.reason for link in risk.fragile} == {Reason.LOCOMOTIVE}


@pytest.mark.parametrize(("tracks", "overruns"), [(1, 2), (2, 1)])
def test_a_link_passes_a_delay_on_unless_it_has_another_track(tracks, overruns):
    scenario = port(
        departure("8", 1), departure("9", 2), standing=LOADED, links=[link(tracks=tracks)], locomotives=2
    )
    entries = out("8", 1, 0), out("9", 2, 1, by="Port 2"), leaves("8", 1), leaves("9", 2, "Main 2")
    assert risk_of(scenario, *entries).departures[1].on_time == about(erlang(overruns, 5))


def test_a_train_waits_for_its_track():
    scenario = port(
        departure("8", 1),
        departure("9", 3),
        standing=LOADED,
        places=[terminal(), station(200)],
        links=[link(tracks=2)],
        locomotives=2,
    )
    second = move("9", "Quay 2", "Main 1", 2, "import", by="Port 2")
    risk = risk_of(scenario, out("8", 1, 0), leaves("8", 1), second, leaves("9", 3))
    assert risk.departures[1].on_time == about(erlang(1, 5) ** 2)
    assert [link.reason for link in risk.fragile] == [Reason.TRACK]


TURNED_ROUND = (
    comes("1", 0),
    move("1", "Main 1", "Quay 1", 0),
    unload("1", "Quay 1", 1),
    load("8", "Quay 1", 3),
    out("8", 1, 4),
    leaves("8", 6),
)


def test_an_arrival_may_be_as_late_as_the_slack_after_it():
    scenario = port(arrival("1", 0), departure("8", 6, wagons_from="1"))
    risk = risk_of(scenario, *TURNED_ROUND, deviations=Deviations(0, (-60.0, 0.0, 35.0, 36.0)))
    assert [(each.minutes, each.departure) for each in risk.arrivals] == [(35, "8")]
    assert risk.on_time == about(0.75)


@pytest.mark.parametrize(
    ("rules", "late"),
    [
        ({}, 10),
        ({"duties": [duty(0, 5), duty(7, 12)]}, 30),
        ({"closures": [closed("link", "Quay", "Main", 5, 8)]}, 45),
    ],
)
def test_delayed_work_waits_for_the_next_crew_or_the_end_of_a_closure(rules, late):
    scenario = port(arrival("1", 0), departure("8", 6, wagons_from="1"), steps=12, **rules)
    risk = risk_of(scenario, *TURNED_ROUND, deviations=Deviations(0, (40.0,)))
    assert risk.departures[0].late_median == late


def test_typical_arrivals_have_the_published_percentiles():
    minutes = Deviations().arrival_minutes(generator(1), (100_000,))
    assert np.percentile(minutes, (10, 50, 75, 90)) == pytest.approx((-83, -13, 15, 86), abs=2.5)


def test_the_seed_decides_the_delays():
    scenario, plan = port(arrival("1", 0), departure("8", 6, wagons_from="1")), plan_of(*TURNED_ROUND)
    first, again, other = (assess(scenario, plan, Deviations(), seed=seed) for seed in (1, 1, -1))
    assert first == again
    assert first.departures != other.departures


def assert_given_back(scenario, plan):
    simulation = Simulation(scenario, plan)
    times = simulation.work(simulation.draw(Deviations(0, Arrivals.NONE), 2, generator(1)))
    assert times.minutes[:, 0].tolist() == [event.planned for event in simulation.events]
    assert all(wait.after < n for n, event in enumerate(simulation.events) for wait in event.waits)
    for call, late in zip(simulation.departures, simulation.lateness(times)[:, 0], strict=True):
        assert late == max(0, call.late) or call.time is None


@pytest.mark.parametrize("draw", [random_scenario, random_yard])
@pytest.mark.parametrize("seed", range(20))
def test_with_no_deviation_it_gives_back_the_plan(draw, seed):
    assert_given_back(scenario := draw(seed), solve(scenario, Options(gap=0.9)))


def test_what_has_happened_is_not_simulated_again():
    scenario = random_day(0)
    day = LiveDay(replace(scenario, clock=replace(scenario.clock, steps=30)), 0).play()
    assert day.plan.replans
    assert_given_back(day.scenario, day.plan)
    past = [event for event in Simulation(day.scenario, day.plan).events if event.entry.recorded]
    assert past and not any(event.overrun or event.waits for event in past)


def test_a_train_that_the_plan_has_late_is_told_apart_from_those_at_risk():
    scenario = port(departure("8", 0), departure("9", 3), standing=LOADED, links=[link(tracks=2)])
    entries = out("8", 1, 0), light("Main", "Quay", 1), out("9", 2, 2), leaves("9", 3, "Main 2")
    risk = risk_of(scenario, *entries, leaves("8", 1, late=1))
    assert [each.train for each in to_watch(risk)] == ["9"]
    assert "The plan itself has 8 late." in findings_of(scenario, risk).answers
