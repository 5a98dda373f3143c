"""Processes, clusters, stopping, crashes and resuming."""

import multiprocessing
import socket
import sys
from dataclasses import replace

import pytest

from app.studies.cluster import ClusterWorkers
from app.studies.findings import findings_of
from app.studies.journal import Journal
from app.studies.running import run_study
from app.studies.workers import LocalWorkers
from solver.solve import solve
from solver.stress.deviations import Deviations
from solver.studies import StudyError
from solver.studies.replanned_days import ReplannedDays
from solver.studies.sampling import Mix
from solver.studies.study import Case
from solver.studies.verdicts import Outcome, Verdict, run_trial
from tests.studies import faulty
from tests.studies.paper_port import (
    A_FEW,
    ALL_AT_START,
    BOTH_WAYS,
    ONE_CRANE,
    InProcess,
    results_of,
    study_of,
    verdicts,
)
from tests.support.ports import departure, port

STUDY = study_of(BOTH_WAYS, A_FEW)


@pytest.fixture(scope="module")
def expected():
    found = verdicts(results_of(STUDY))
    assert set(found.values()) == {Verdict.FEASIBLE, Verdict.INFEASIBLE}
    return found


def after_looks(count):
    looks = iter(range(count))
    return lambda: next(looks, None) is None


def test_several_processes_give_the_verdicts_of_one(expected):
    told = []
    assert verdicts(results_of(STUDY, LocalWorkers(2), on_progress=told.append)) == expected
    assert (told[0].done, told[0].total, told[-1].done) == (0, 6, 6)
    assert told[1].seconds_left > 0


def test_a_sample_that_crashes_does_not_end_the_study(tmp_path):
    study = study_of(ONE_CRANE, replace(ALL_AT_START, trains=(1, 2, 3), samples=1))
    results = results_of(study, LocalWorkers(1, faulty.dying), journal=Journal(tmp_path))
    assert list(verdicts(results).values()) == [Verdict.UNDECIDED, Verdict.UNDECIDED, Verdict.FEASIBLE]
    assert "undecided: 2" in findings_of(results).cautions[0]
    results_of(study, again := InProcess(), journal=Journal(tmp_path))
    assert [case.trains for case in again.solved] == [1, 2]


def test_stop_ends_samples_that_do_not_listen():
    before = set(multiprocessing.active_children())
    results = results_of(STUDY, LocalWorkers(1, faulty.endless), should_stop=after_looks(12))
    assert not results.outcomes
    assert set(multiprocessing.active_children()) <= before


def test_a_stopped_study_goes_on_where_it_was(tmp_path, expected):
    first, second = InProcess(), InProcess()
    results_of(STUDY, first, journal=Journal(tmp_path), should_stop=lambda: len(first.solved) == 4)
    results = results_of(STUDY, second, journal=Journal(tmp_path))
    assert (len(first.solved), len(second.solved)) == (4, 2)
    assert verdicts(results) == expected


@pytest.mark.parametrize("damage", ["", "[]", '{"format": 2}', '{"format": 1, "verdict": "feasible"'])
def test_a_damaged_sample_is_solved_again(tmp_path, damage):
    trial, journal = STUDY.trial(Case(0, Mix.BALANCED, 2, 1)), Journal(tmp_path)
    journal.keep(trial, Outcome(Verdict.INFEASIBLE))
    assert journal.recall(trial) == Outcome(Verdict.INFEASIBLE)
    next(tmp_path.iterdir()).write_text(damage)
    assert journal.recall(trial) is None


def test_other_input_or_more_time_is_not_answered_from_the_journal(tmp_path):
    trial, journal = STUDY.trial(Case(0, Mix.BALANCED, 2, 1)), Journal(tmp_path)
    journal.keep(trial, Outcome(Verdict.UNDECIDED))
    assert journal.recall(trial)
    assert not journal.recall(replace(trial, options=replace(trial.options, time_limit=900)))
    assert not journal.recall(replace(trial, scenario=replace(trial.scenario, network=ONE_CRANE.network)))


def test_a_journal_that_cannot_be_written_does_not_end_the_study(tmp_path):
    (tmp_path / "file").touch()
    journal = Journal(tmp_path / "file")
    assert results_of(study_of(BOTH_WAYS, replace(A_FEW, samples=1)), journal=journal).complete
    assert "cannot be kept" in journal.trouble


def test_a_dask_cluster_gives_the_same_verdicts_and_stops(expected):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", protocol="tcp", dashboard_address=None
    ) as cluster:
        address = cluster.scheduler_address
        stopped = results_of(STUDY, ClusterWorkers(address, faulty.endless, 120), should_stop=after_looks(30))
        assert not stopped.outcomes
        # It would never end, had the stop not freed the workers.
        assert verdicts(results_of(STUDY, ClusterWorkers(address, patience=120))) == expected
        scenario = port(departure("8", 4))
        days = ReplannedDays(scenario, solve(scenario), Deviations(), runs=2, seed=1)
        run_study(days, ClusterWorkers(address, patience=120))
        assert days.outcomes == {case: run_trial(days.trial(case)) for case in days.outcomes}
        assert days.risk.runs == 2


def test_a_scheduler_that_does_not_answer_is_named():
    pytest.importorskip("distributed")
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(StudyError, match=f"No Dask scheduler answers at {address}"):
            ClusterWorkers(address, patience=0.2)


def test_without_dask_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(StudyError, match=r"\[cluster\]"):
        ClusterWorkers("anywhere")
