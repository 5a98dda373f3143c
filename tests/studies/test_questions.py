"""Capacity, what-if and bottleneck, on a port whose limit is known."""

from dataclasses import replace

import pytest

from app.cli.terminal import CommandError
from app.cli.variant_text import parse_variant
from app.studies.findings import findings_of
from solver.plan import Model
from solver.studies import StudyError
from solver.studies.changes import Change, ChangeKind
from solver.studies.gains import ranking
from solver.studies.sampling import Mix
from solver.studies.study import BASELINE, Case, Question
from solver.studies.utilisation import Resource, ResourceKind
from solver.studies.variants import varied
from solver.studies.verdicts import Outcome, Verdict
from solver.validation import validate
from tests.studies.paper_port import ALL_AT_START, BOTH_WAYS, ONE_CRANE, InProcess, results_of, study_of
from tests.support.ports import arrival, closed, departure, link, parked, port, stands, station, terminal

CRANES = Resource(ResourceKind.CRANES, ("Quay",))
FOUR_TRAINS = replace(ONE_CRANE, trains=tuple(arrival(number, 0, due=15) for number in "1234"))


def variant(text, scenario=ONE_CRANE):
    return parse_variant(text, scenario)


@pytest.mark.parametrize("model", Model)
def test_the_search_finds_the_limit_of_one_crane(model):
    results = results_of(study_of(ONE_CRANE, ALL_AT_START, model=model))
    assert findings_of(results).answers == ["As in the timetable: 3 trains in 4 h 15 min, in 9 cases of 10."]


@pytest.mark.parametrize(("trains", "words"), [((1, 2), "At least 2 trains"), ((5,), "Fewer than 5 trains")])
def test_a_range_that_misses_the_limit_says_so(trains, words):
    results = results_of(study_of(ONE_CRANE, replace(ALL_AT_START, trains=trains, samples=1)))
    assert words in findings_of(results).answers[0]


def test_the_bottleneck_of_the_capacity_is_the_crane():
    workers = InProcess()
    results = results_of(study_of(ONE_CRANE, replace(ALL_AT_START, samples=1), Question.BOTTLENECK), workers)
    first, *others = ranking(results)
    assert (first.resource, first.trains) == (CRANES, 2)
    assert first.use == pytest.approx(12 / 17)
    assert len(others) == 4 and not any(rank.helps for rank in others)
    assert "The bottleneck: Cranes of Quay." in findings_of(results).answers
    assert all(case.variant == BASELINE for case in workers.solved if case.trains <= 3)


def test_the_bottleneck_of_a_late_day_is_the_crane():
    first = ranking(results_of(study_of(FOUR_TRAINS, None, Question.BOTTLENECK)))[0]
    assert (first.resource, first.late) == (CRANES, 30)


def test_a_resource_whose_plan_was_not_found_is_not_ranked_as_useless():
    results = results_of(study_of(ONE_CRANE, None, Question.BOTTLENECK))
    results.outcomes[Case(1)] = Outcome(Verdict.UNDECIDED)
    assert CRANES not in [rank.resource for rank in ranking(results)]
    assert findings_of(results).cautions == ["Not ranked, as no plan was found in time: Cranes of Quay."]


def test_the_bottleneck_can_be_the_locomotive():
    trains = arrival("1", 0, due=4), arrival("2", 0, due=5)
    scenario = port(*trains, steps=12, links=[link(tracks=2, steps=3)])
    first = ranking(results_of(study_of(scenario, None, Question.BOTTLENECK)))[0]
    assert first.resource == Resource(ResourceKind.LOCOMOTIVES, ("Port",))


def test_variants_are_compared_on_the_same_timetables():
    variants = [variant("Faster: cranes Quay = 12"), variant("Longer: cars = +3")]
    study = study_of(ONE_CRANE, replace(ALL_AT_START, samples=1), Question.WHAT_IF, variants)
    assert (
        study.trial(Case(0, Mix.OWN, 4, 1)).scenario.trains
        == study.trial(Case(1, Mix.OWN, 4, 1)).scenario.trains
    )
    results = results_of(study)
    rows = findings_of(results).tables[0].rows
    assert [(row[0], *row[2:4]) for row in rows] == [
        ("As it is", 3, None),
        ("Faster", 5, 2),
        ("Longer", 0, -3),
    ]
    too_long = results.outcomes[Case(2, Mix.OWN, 1, 1)]
    assert too_long.verdict is Verdict.INFEASIBLE and "220 m long" in too_long.reason


def test_a_what_if_for_the_day_says_what_it_brings():
    variants = [variant("Faster: cranes Quay = +4"), variant("Spare: new-track Main = 200")]
    _, faster, spare = findings_of(
        results_of(study_of(FOUR_TRAINS, None, Question.WHAT_IF, variants))
    ).answers
    assert faster.startswith("Faster: 30 min less lateness. It saves")
    assert spare == "Spare: It makes no difference."


def test_each_change_does_what_it_says():
    text = (
        "locomotives port = +2; new-track Quay = 300; length Main/2 = -50; link Main / Quay = 2; checks C = 5"
    )
    network = varied(BOTH_WAYS, variant(text, BOTH_WAYS)).network
    assert network.areas[0].count == 3
    assert [(t.name, t.length) for t in network.place["Quay"].tracks] == [("1", 200), ("2", 200), ("3", 300)]
    assert [track.length for track in network.place["Main"].tracks] == [200, 150, 200]
    assert [link.tracks for link in network.links] == [2, 1]
    assert [kind.checks_minutes for kind in network.car_types] == [0, 15, 5]
    assert variant("checks = 7,5").changes == (Change(ChangeKind.CHECKS, (), 7.5),)


def test_changes_leave_a_valid_scenario():
    trains = arrival("1", 0, track="1"), arrival("2", -4), departure("3", 7, wagons_from="2")
    scenario = port(
        *trains,
        places=[terminal(), station(200, 200, 200)],
        locomotives=2,
        standing=[parked("Main 1"), stands("2", "Quay 1", "export")],
        closures=[closed("locomotive", "Port", "Port 2", 0, 3)],
    )
    changed = varied(scenario, variant("shut Main/1; locomotives Port = 1; cars = +2", scenario))
    assert not validate(changed)
    assert changed.closures == (closed("track", "Main", "1", 0, 8),)
    assert changed.standing[0].track == "2"
    assert [(train.track, train.cars["A"]) for train in changed.trains] == [(None, 10), (None, 8), (None, 8)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("X: crane Quay = 3", "must begin with one of"),
        ("X: cranes Qay = 3", "Did you mean “Quay”"),
        ("X: cranes = 3", "needs a name"),
        ("X: cranes Quay", "must end with a number"),
        ("X: cranes Quay = nan", "must end with a number"),
        ("X: cranes Quay = -8", "no crane rate"),
        ("X: locomotives Port = 1.5", "whole number"),
        ("X: locomotives Port = 999999999", "number of locomotives"),
        ("X: cars = 2", "needs a sign"),
        ("X:", "changes nothing"),
        ("As it is: cars = +1", "Two variants"),
    ],
)
def test_a_variant_that_makes_no_sense_is_refused(text, words):
    with pytest.raises((CommandError, StudyError), match=words):
        study_of(ONE_CRANE, None, Question.WHAT_IF, [variant(text)])
