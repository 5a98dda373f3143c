"""The studies under the yard rules."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest

from app.cli.terminal import CommandError
from app.cli.variant_text import parse_variant
from app.studies.findings import findings_of
from app.studies.findings.wording import cautions, method
from app.studies.sample_books import book_of
from app.workbook import read_book
from solver.network import Area
from solver.pairing import paired
from solver.plan import Model
from solver.progress import Options
from solver.scenario import EmptyWagons
from solver.studies import StudyError
from solver.studies.bottleneck import one_more_of_each
from solver.studies.crane_overload import cranes_overloaded
from solver.studies.gains import ranking
from solver.studies.random_timetables import RandomTimetables
from solver.studies.sampling import Mix, Sampling, loaded_trains
from solver.studies.study import BASELINE, Case, Question, Results
from solver.studies.utilisation import Resource, ResourceKind
from solver.studies.variants import varied
from solver.studies.verdicts import Trial, Verdict, run_trial
from solver.studies.yard_rules import YardRule, rules_of
from solver.timetable import Direction, Duty
from solver.validation import validate
from tests.benchmarks import yard_rules as benchmark
from tests.studies.paper_port import ALL_AT_START, ONE_CRANE, results_of, study_of
from tests.support.ports import arrival, at, departure, link, port, station, storage, terminal
from tests.support.random_yards import random_yard

ONE_SAMPLE = replace(ALL_AT_START, samples=1)
YARD_SAMPLING = Sampling(mixes=(Mix.BALANCED,), trains=(2,), samples=2, due_hours=2)


def duty(first, last, locomotive="Port 1", **more):
    return Duty(locomotive, at(first), at(last), **more)


def changed(scenario, text):
    return varied(scenario, parse_variant(text, scenario))


def outcome_of(scenario):
    return run_trial(Trial(scenario, Options(time_limit=600), cheapest=True))


YARD = replace(
    port(
        arrival("1", 0, slot_from=at(2), slot_until=at(8)),
        departure("2", 20, slot_from=at(14), slot_until=at(18)),
        departure("3", 22, cars={"B": 6}),
        steps=32,
        places=[replace(terminal(200, 200, 200), crane_gangs=2), station(*[200] * 4), storage(200, 200, 200)],
        links=[link(), link("Main", "Park")],
        areas=[Area("Port", 1, ("Quay", "Main", "Park"), starts_at=("Park",))],
        empty_wagons=EmptyWagons.KEPT,
        coupling_minutes=15,
    ),
    duties=(duty(0, 14, break_minutes=30), duty(16, 32, base="Main")),
)
SHORT_DUTY = replace(port(arrival("1", 0), arrival("2", 6, due=9), steps=16), duties=(duty(0, 4),))


@pytest.mark.parametrize("mix", Mix)
def test_wagons_balance_in_every_mix(mix):
    timetables = RandomTimetables(YARD, Model.DISPATCH, YARD_SAMPLING)
    for sample in range(10):
        drawn = timetables.draw(mix, 5, sample)
        assert not validate(drawn)
        assert len(loaded_trains(drawn)) == 5
        runs = Counter(train.direction for train in drawn.to_run)
        assert runs[Direction.ARRIVAL] == runs[Direction.DEPARTURE]
        sets = [train.wagons_from for train in drawn.trains if train.direction is Direction.DEPARTURE]
        assert None not in sets and len(set(sets)) == len(sets)


def test_a_sample_has_all_the_rules_and_its_slots_move_with_the_trains():
    drawn = RandomTimetables(YARD, Model.DISPATCH, YARD_SAMPLING).draw(Mix.OWN, 6, 1)
    assert rules_of(drawn) == list(YardRule)
    assert drawn.duties == YARD.duties
    slots = {(t.slot_from - t.time, t.slot_until - t.time) for t in drawn.trains if t.slot_from}
    minutes = {tuple(end / timedelta(minutes=1) for end in slot) for slot in slots}
    assert minutes == {(30, 120), (-90, -30)}


@pytest.mark.parametrize("rule", [None, *YardRule])
def test_a_train_that_is_drawn_alone_can_be_on_time(rule):
    own = changed(YARD, f"without {rule}") if rule else YARD
    study = study_of(own, replace(YARD_SAMPLING, trains=(1,), samples=6))
    assert {outcome.verdict for outcome in results_of(study).outcomes.values()} == {Verdict.FEASIBLE}


def test_without_kept_wagons_a_sample_has_the_same_loaded_trains():
    study = study_of(YARD, YARD_SAMPLING, Question.WHAT_IF, [parse_variant("without wagons", YARD)])
    kept, ignored = (study.trial(Case(variant, Mix.ARRIVALS, 5, 1)).scenario for variant in (0, 1))
    assert ignored.trains == tuple(replace(train, wagons_from=None) for train in loaded_trains(kept))
    assert len(ignored.trains) < len(kept.trains) and not validate(ignored)


def test_a_variant_that_keeps_wagons_gets_timetables_that_balance():
    study = study_of(ONE_CRANE, ONE_SAMPLE, Question.WHAT_IF, [parse_variant("keep-wagons", ONE_CRANE)])
    trains = study.trial(Case(1, Mix.OWN, 2, 1)).scenario.to_run
    assert sorted((train.direction, train.empty) for train in trains) == [
        *[(Direction.ARRIVAL, False)] * 2,
        *[(Direction.DEPARTURE, True)] * 2,
    ]
    assert "random timetables of its own" in " ".join(method(study))


def test_a_second_gang_more_than_doubles_the_capacity_of_one_crane():
    """With two gangs, 7 trains' 14 halves of 2 steps each are done by step 15, and an eighth's by 17."""
    roomy = changed(ONE_CRANE, "new-track Quay = 200; new-track Quay = 200; link Quay/Main = 2")
    study = study_of(roomy, ONE_SAMPLE, Question.WHAT_IF, [parse_variant("gangs Quay = +1", roomy)])
    results = results_of(study)
    assert [results.capacity(variant, Mix.OWN).trains for variant in (0, 1)] == [3, 7]


def test_a_short_duty_limits_the_capacity():
    """In its two steps, the one locomotive brings a train in and runs back."""
    scenario = replace(changed(ONE_CRANE, "locomotives Port = 1"), duties=(duty(0, 2),))
    results = results_of(study_of(scenario, ONE_SAMPLE, Question.BOTTLENECK))
    assert results.capacity(BASELINE, Mix.OWN).trains == 1
    gains = {rank.resource.kind: rank.trains for rank in ranking(results)}
    assert (gains[ResourceKind.CREW_HOURS], gains[ResourceKind.GANGS]) == (2, 0)


def test_the_bottleneck_of_a_day_can_be_the_crew_hours():
    results = results_of(study_of(SHORT_DUTY, None, Question.BOTTLENECK))
    first = ranking(results)[0]
    assert first.resource.kind in (ResourceKind.CREWS, ResourceKind.CREW_HOURS)
    assert first.late == results.outcomes[Case(BASELINE)].late > 0
    assert first.use == 1 / 4
    assert "Crew hours of Port" in [row[0] for row in findings_of(results).tables[0].rows]
    assert "Crews of Port: New duties: Port 1 (07:00 – 08:00)." in method(results.study)


def test_only_a_workbook_with_yard_rules_has_crews_and_gangs_ranked():
    def kinds(scenario, model):
        return {resource.kind for resource in one_more_of_each(scenario, model)}

    assert kinds(YARD, Model.DISPATCH) == set(ResourceKind)
    assert kinds(YARD, Model.FLOW) - kinds(ONE_CRANE, Model.DISPATCH) == {ResourceKind.GANGS}


def test_use_counts_duty_hours_coupling_and_gangs():
    places = [replace(terminal(), crane_gangs=2), station()]
    scenario = replace(port(arrival("1", 0, due=6), places=places, coupling_minutes=15), duties=(duty(0, 4),))
    outcome = outcome_of(scenario)
    assert outcome.use[Resource(ResourceKind.LOCOMOTIVES, ("Port",))] == 2 / 4
    assert outcome.use[Resource(ResourceKind.CRANES, ("Quay",))] == len(outcome.plan.crane_jobs) / 16


def test_loading_after_its_slot_is_late():
    scenario = port(
        departure("1", 7, slot_from=at(0), slot_until=at(1)), places=[terminal(rate=16), station()]
    )
    assert outcome_of(scenario).late == 15
    assert run_trial(Trial(scenario, Options(time_limit=600))).verdict is Verdict.INFEASIBLE


@pytest.mark.parametrize(("due", "gangs", "overloaded"), [(8, 1, True), (9, 1, False), (8, 2, False)])
def test_two_jobs_of_four_steps_overload_a_crane_that_has_seven(due, gangs, overloaded):
    trains = tuple(arrival(number, 0, due=due, terminal="Quay") for number in "12")
    scenario = changed(replace(ONE_CRANE, trains=trains), f"gangs Quay = {gangs}")
    assert cranes_overloaded(scenario) is overloaded
    assert bool(outcome_of(scenario).late) is overloaded


def test_overloaded_cranes_leave_no_plan_with_nothing_late():
    yards = [yard for yard in (paired(random_yard(seed)) for seed in range(60)) if cranes_overloaded(yard)]
    assert len(yards) > 3
    for yard in yards:
        dear = replace(yard, settings=replace(yard.settings, late_cost=10**6, missed_cost=10**6))
        assert outcome_of(dear).verdict is not Verdict.FEASIBLE


def test_longer_duties_stop_at_the_next_and_keep_their_breaks():
    first, second = changed(YARD, "crew-hours Port = +1").duties
    assert (first.end, second.end) == (at(16), at(36))
    assert first.break_window == YARD.duties[0].break_window


def test_with_no_locomotive_free_another_crew_stands_in_during_breaks():
    scenario = replace(ONE_CRANE, duties=tuple(duty(0, 17, f"Port {n}", break_minutes=30) for n in (1, 2)))
    assert [each.break_minutes for each in changed(scenario, "crews Port = +1").duties] == [0, 0]


def test_a_new_locomotive_has_crews_and_a_start_place():
    more = changed(YARD, "locomotives Port = 2")
    assert more.duties[2:] == tuple(replace(each, locomotive="Port 2") for each in YARD.duties)
    assert more.state.locomotives["Port 2"].place == "Park"
    assert changed(more, "locomotives Port = 1") == YARD


@pytest.mark.parametrize("mix", [Mix.ARRIVALS, Mix.DEPARTURES])
def test_a_sample_reads_back_from_its_book(mix):
    drawn = RandomTimetables(YARD, Model.DISPATCH, YARD_SAMPLING).draw(mix, 5, 1)
    read = read_book(book_of(drawn, "sample.xlsx")).scenario
    assert read.train == drawn.train
    assert replace(read, trains=drawn.trains) == drawn


def test_a_period_that_outlasts_the_duties_gets_a_caution():
    longer = replace(YARD, clock=replace(YARD.clock, steps=200))
    assert "No crew comes on duty after" in " ".join(cautions(Results(study_of(longer, YARD_SAMPLING))))
    assert not list(cautions(Results(study_of(YARD, YARD_SAMPLING))))


@pytest.mark.parametrize(
    ("scenario", "text", "words"),
    [
        (ONE_CRANE, "crews Port = +1", "Give their duties on the Crews sheet"),
        (ONE_CRANE, "without slots", "uses no yard rule"),
        (YARD, "without brakes", "must name a yard rule"),
        (YARD, "keep-wagons", "already"),
        (YARD, "crews Port = 2", "needs a sign"),
        (YARD, "crews Quay = +1", "must name an area"),
        (YARD, "crew-hours Port = -1", "more than 0"),
        (YARD, "gangs Quay = 1.5", "whole number"),
        (YARD, "gangs Quay = 0", "gangs"),
        (YARD, "coupling = -30", "coupling time"),
    ],
)
def test_a_change_that_makes_no_sense_is_refused(scenario, text, words):
    with pytest.raises((CommandError, StudyError), match=words):
        study_of(scenario, None, Question.WHAT_IF, [parse_variant(text, scenario)])


def test_the_flow_model_refuses_a_change_that_it_would_ignore():
    with pytest.raises(StudyError, match="flow model ignores"):
        study_of(YARD, None, Question.WHAT_IF, [parse_variant("crews Port = +1", YARD)], Model.FLOW)


@pytest.mark.parametrize(("proven_from", "exact"), [(11, True), (12, False)])
def test_the_benchmark_takes_no_undecided_sample_for_a_proof(proven_from, exact):
    def verdict_at(trains):
        if trains <= 10:
            return Verdict.FEASIBLE
        return Verdict.INFEASIBLE if trains >= proven_from else Verdict.UNDECIDED

    limit = benchmark.limit_of(verdict_at)
    assert limit == (10, exact)
    *_, row = benchmark.table(["As it is"], [[limit]])
    assert ("≥ 10" in row, "1 of 1" in row) == (not exact, not exact)
