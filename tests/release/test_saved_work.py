"""The release's saved work, recovery copy and study open whole."""

import json
from datetime import datetime
from pathlib import Path

import pytest

from app import api
from app.work.saved_work import load_work, read_about, save_work
from app.workbook import read_book
from solver.plan import Job, Spot
from solver.steering import JobPin, MovePin, TrackPin
from solver.timetable import Part

COSTS = {
    "plain.manovra": 57_180,
    "replanned.manovra": 73_870,
    "recovery.manovra": 57_180,
    "journal/balanced-2-1.manovra": 17_500,
    "journal/balanced-3-1.manovra": 21_740,
}
STUDY = "capacity short-tracks.xlsx --trains 2-3 --mix balanced --samples 1 --jobs 1 --keep journal"


def at(hour, minute=0):
    return datetime(2026, 3, 3, hour, minute)


@pytest.mark.parametrize("name", COSTS)
def test_work_opens_with_its_plan_and_can_be_saved_again(name):
    work = load_work(Path(name))
    assert work.remarks == ()
    report = api.check(work.planned.scenario, work.planned.plan)
    assert (report.violations, report.cost) == ((), pytest.approx(COSTS[name]))
    save_work(work, Path("again.manovra"))
    assert load_work(Path("again.manovra")) == work


def test_plain_work_has_its_input():
    work = load_work(Path("plain.manovra"))
    assert read_book(work.book).scenario == api.read("night.xlsx")
    assert work.planned.plan.tasks == api.load("dispatch.json").tasks
    assert work.planned.made == datetime(2026, 3, 2, 21, 40)


def test_work_keeps_its_pins_its_replan_and_the_shift_before():
    work = load_work(Path("replanned.manovra"))
    decisions, planned = work.decisions, work.planned
    assert decisions.pins == (
        MovePin("51215", Part.WHOLE, "Migliarina", "Valdellora", at(10, 15)),
        JobPin("51209", Part.REAR, Job.UNLOAD, at(5)),
        TrackPin("51217", Part.WHOLE, Spot("S. Stefano station", "8"), at(12, 15)),
    )
    assert (decisions.earlier.cost, decisions.handover, decisions.look_ahead) == (367_160, at(3, 30), 1)
    assert planned.decisions == decisions
    assert (planned.plan.replans, planned.previous.cost, planned.handed_out) == ((at(4, 40),), 75_570, True)
    assert (len(planned.changes), len(planned.undone)) == (6, 1)
    assert api.replan(planned.scenario, planned.plan, at(6), pins=decisions.pins).changes == ()


def test_a_recovery_copy_has_what_was_not_saved():
    path = Path("recovery.manovra")
    work = load_work(path)
    assert read_about(path) == {"title": "night.xlsx", "work_file": "", "modified": True}
    assert read_book(work.book).scenario.train["51211"].time == at(4)
    assert work.planned.scenario.train["51211"].time == at(3, 30)
    assert work.decisions.not_done == work.planned.plan.moves[:1]


def test_a_study_resumes_from_its_journal_without_solving(run):
    assert "Plans taken from an earlier run: 2." in run(f"{STUDY} --json again.json")
    old, new = (json.loads(Path(name).read_text(encoding="utf-8")) for name in ("study.json", "again.json"))
    # Even the seconds that each solve took are the same.
    assert new["timetables"] == old["timetables"]
    assert (new["capacity"], [row["cost_mean"] for row in new["rows"]]) == (old["capacity"], [17_500, 21_740])
    assert old.keys() <= new.keys()
