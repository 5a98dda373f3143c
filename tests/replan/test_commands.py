"""Replanning and the next shift, as a user runs them."""

import json
import random
import re
from datetime import datetime, timedelta

import openpyxl
import pytest
from pypdf import PdfReader

from app import api
from app.cli import main
from app.work.shift_input import read_for_plan, read_next_shift, read_shift
from app.workbook import load_book
from solver.replan import look_ahead_hours
from tests.support.examples import PLAIN_DAY

NOON = datetime(2026, 3, 3, 12)
NETWORK = {
    "Places": [
        ("Place", "Kind", "Crane rate (cars/h)"),
        ("Quay", "terminal", 16),
        ("Main", "external station"),
    ],
    "Tracks": [("Place", "Track", "Length (m)"), *((p, t, 400) for p in ("Quay", "Main") for t in "12")],
    "Links": [("From", "To", "Tracks", "Time (min)"), ("Quay", "Main", 1, 30)],
    "Locomotives": [("Area", "Count", "Places"), ("Port", 1, "Quay, Main")],
    "Car types": [("Type", "Company", "Length (m)", "Checks (min)"), ("A", "Rail", 20, 30)],
}
DAILY = [("11", "arrival", "22:30", "Main", None, 8), ("12", "departure", "03:00", "Main", "11")]


@pytest.fixture
def run(capsys):
    def run(*arguments, status=0):
        ended = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        assert ended == status, out + err
        return out + err

    return run


@pytest.fixture
def book(tmp_path):
    def book(trains, start="2026-03-02 00:00", hours=24, name="book.xlsx", **settings):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        rows = [
            ("Setting", "Value"),
            ("Start", start),
            ("Hours", hours),
            *((k.replace("_", " "), v) for k, v in settings.items()),
        ]
        titles = ("Train", "Direction", "Time", "Station", "Wagons from", "A")
        for title, table in {"Settings": rows, **NETWORK, "Trains": [titles, *trains]}.items():
            sheet = workbook.create_sheet(title)
            for row in table:
                sheet.append(row)
        workbook.save(tmp_path / name)
        return tmp_path / name

    return book


def without_basis(path):
    plan = json.loads(path.read_text())
    path.write_text(json.dumps({key: value for key, value in plan.items() if key != "basis"}))


def delayed(source, target, train, minutes):
    workbook = openpyxl.load_workbook(source)
    for number, _, time, *_ in workbook["Trains"].iter_rows():
        if str(number.value) == train:
            time.value += timedelta(minutes=minutes)
    workbook.save(target)
    return target


def test_a_delay_at_noon_leaves_the_past_and_most_of_the_day(cases, run, tmp_path):
    day, old, new = cases / "day.xlsx", tmp_path / "old.json", tmp_path / "new.json"
    run("plan", day, "--json", old)
    assert "Nothing changes." in run("plan", day, "--from-plan", old, "--now", "12:00")
    late = delayed(day, tmp_path / "late.xlsx", "51219", 75)
    run("plan", late, "--from-plan", old, "--now", "12:00", "--json", new)
    run("check", late, "--plan", new)
    before, after = api.load(old), api.load(new)
    assert [t for t in after.tasks if t.start < NOON] == [t for t in before.tasks if t.start < NOON]
    later = [move for move in before.moves if move.start >= NOON]
    assert 0 < sum(move not in after.moves for move in later) <= len(later) / 3
    assert {move.train for move in later if move not in after.moves} == {"51219"}


def test_three_shifts_join_into_a_day(cases, run, tmp_path):
    day, paths = cases / "day.xlsx", [tmp_path / f"{number}.json" for number in range(3)]
    for number, path in enumerate(paths):
        earlier = ["--from-plan", paths[number - 1]] if number else []
        run(
            "plan",
            day,
            "--start",
            f"{8 * number:02}:00",
            "--hours",
            8,
            "--gap",
            0.02,
            "--json",
            path,
            *earlier,
        )
        run("check", day, "--plan", path)
    scenario = api.read(day)
    whole = api.join(scenario, [api.load(path) for path in paths])
    assert api.check(scenario, whole).passed and all(call.time for call in whole.trains)


@pytest.mark.parametrize("foreign", [False, True], ids=["own file", "foreign file"])
@pytest.mark.parametrize("zone", [{}, {"Time_zone": "Europe/Rome"}], ids=["no zone", "zone"])
def test_tonight_s_train_is_not_last_night_s_of_the_same_number(book, run, tmp_path, foreign, zone):
    daily, first, second = (
        book(DAILY, "2026-03-02 20:00", 4, **zone),
        tmp_path / "1.json",
        tmp_path / "2.json",
    )
    run("plan", daily, "--json", first)
    if foreign:
        without_basis(first)
    run("plan", daily, "--from-plan", first, "--start", "2026-03-03 00:00", "--hours", 24, "--json", second)
    plan = api.load(second)
    assert [(call.train, call.late) for call in plan.trains] == [("12", 0), ("11", 0)]
    assert [row.train for row in plan.basis.standing] == ["11/2026-03-02"]
    run("check", daily, "--plan", second)
    assert "Nothing changes." in run("plan", daily, "--from-plan", second, "--now", "01:00")


@pytest.mark.parametrize("foreign", [False, True], ids=["own file", "foreign file"])
def test_the_next_day_s_workbook_need_not_list_yesterday_s_trains(book, run, tmp_path, foreign):
    first, second = tmp_path / "1.json", tmp_path / "2.json"
    leaves = ("12", "departure", "2026-03-03 03:00", "Main", "11")
    run(
        "plan",
        book([("11", "arrival", "2026-03-02 23:15", "Main", None, 8), leaves]),
        "--look-ahead",
        4,
        "--json",
        first,
    )
    if foreign:
        without_basis(first)
    today = book([leaves], "2026-03-03 00:00", 8, "today.xlsx")
    run("plan", today, "--from-plan", first, "--json", second)
    plan = api.load(second)
    assert [call.late for call in plan.trains] == [0] and plan.basis.standing[0].train == "11"
    run("check", today, "--plan", second)
    later = book([(*leaves[:2], "2026-03-03 05:00", *leaves[3:])], "2026-03-03 00:00", 8, "later.xlsx")
    assert "at 05:00 instead of 03:00" in run("plan", later, "--from-plan", second, "--now", "00:40")


def test_a_look_ahead_loads_a_departure_just_after_the_shift(book, run, tmp_path):
    shift, path = (
        book([("12", "departure", "2026-03-02 08:15", "Main", None, 8)], hours=8),
        tmp_path / "1.json",
    )
    assert "--look-ahead auto" in run("plan", shift, "--json", path)
    assert "1 train late" in run("plan", shift, "--from-plan", path, "--start", "08:00")
    assert "to 2026-03-02 08:00." in run(
        "plan", shift, "--look-ahead", 1, "--json", path, "--pdf", tmp_path / "1.pdf"
    )
    written = json.loads(path.read_text())
    assert written["crane_jobs"] and not written["trains"] and len(written["look_ahead"]["trains"]) == 1
    assert "00:00 – 08:00" in " ".join(PdfReader(tmp_path / "1.pdf").pages[0].extract_text().split())
    run("check", shift, "--plan", path)
    assert "The only train is on time" in run("plan", shift, "--from-plan", path, "--start", "08:00")


def test_shifts_that_look_ahead_as_offered_keep_the_example_on_time():
    workbook, plan = load_book([PLAIN_DAY]), None
    day = read_shift(workbook).scenario.clock
    for start in map(day.time, (0, 32, 64)):

        def read(ahead, start=start, plan=plan):
            return (
                read_next_shift(workbook, plan, start, 8, ahead)
                if plan
                else read_shift(workbook, start, 8, ahead)
            )

        plan = api.solve(read(look_ahead_hours(read(0).scenario)).scenario, gap=0.02)
        assert not any(call.late for call in plan.trains)


def test_a_contradiction_is_refused_with_the_way_out_and_the_amendments_are_printed(book, run, tmp_path):
    path, pdf, xlsx = tmp_path / "1.json", tmp_path / "2.pdf", tmp_path / "2.xlsx"
    leaves = ("12", "departure", "05:00", "Main", "11")
    run("plan", book([("11", "arrival", "02:00", "Main", None, 8), leaves], hours=8), "--json", path)
    again = (
        "plan",
        book([("11", "arrival", "03:15", "Main", None, 8), leaves], hours=8),
        "--from-plan",
        path,
        "--now",
        "02:10",
    )
    assert "--not-done 11@02:00" in run(*again, status=2)
    listed = run(*again, "--not-done", "11@02:00", "--pdf", pdf, "--xlsx", xlsx)
    assert "03:15  arrival; 11, 8 cars; Main · 1 (at 03:15 instead of 02:00)" in listed
    assert "If 11 comes in at 02:30, it leaves on time." in listed
    assert "at 03:15 instead of 02:00" in run(*again, "--trust-workbook")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]
    assert any("Amendments: Main" in page and "at 03:15 instead of 02:00" in page for page in pages)
    assert any("too little time" in page for page in pages) and any("Slack" in page for page in pages)
    sheets = openpyxl.load_workbook(xlsx)
    assert {row[0] for row in sheets["Amendments"].values} == {"For", "Port 1", "Quay", "Main"}
    assert [row[11] for row in sheets["Trains"].values] == ["Slack (min)", None, -45]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--now", "09:00"], "outside the plan"),
        (["--now", "07:55"], "Nothing is left"),
        (["--now", "03:00", "--start", "01:00"], "keeps that Start"),
        (["--now", "03:00", "--not-done", "99"], "names nothing"),
        (["--now", "03:00", "--not-done", "11@soon"], "11@soon"),
        (["--start", "2026-03-05 00:00"], "Start at one of them"),
        (["--start", "04:10"], "Start at one of them"),
        (["--start", "2026-03-01 00:00"], "Give --now"),
        (["--model", "flow"], "flow model"),
    ],
)
def test_what_makes_no_sense_is_refused(book, run, tmp_path, flags, words):
    shift, path = book([("11", "arrival", "02:00", "Main", None, 8)], hours=8), tmp_path / "1.json"
    run("plan", shift, "--json", path)
    assert words in run("plan", shift, "--from-plan", path, *flags, status=2)


def test_a_damaged_basis_is_refused_or_used_but_never_crashes(book, run, tmp_path):
    daily, first, second = book(DAILY, "2026-03-02 22:00", 6), tmp_path / "1.json", tmp_path / "2.json"
    run("plan", daily, "--json", first)
    under_way = api.load(first).moves[0].start + timedelta(minutes=15)
    run("plan", daily, "--from-plan", first, "--start", under_way, "--hours", 6, "--json", second)
    head, basis = second.read_text().split('"basis"')
    assert '"busy"' in basis
    times = ["2031-03-02T00:00", "0001-01-01", "2026-03-02T23:07", "2026-03-02T23:00+01:00", "2026-03-01"]
    names = ["Main", "nowhere", "12", "group", "rear", "import", "empty", "departure", "crane"]
    workbook, dice, outcomes = load_book([daily]), random.Random(0), set()
    values = list(re.finditer(r'(?<=: )("[^"]*"|\d+)', basis))
    for value in values * 3:
        odd = times if value[0].startswith('"2026') else names if value[0][0] == '"' else [0, -1, 2.5, 1e200]
        first.write_text(
            f'{head}"basis"{basis[: value.start()]}{json.dumps(dice.choice(odd))}{basis[value.end() :]}'
        )
        for use in (
            lambda plan: api.check(read_for_plan(workbook, plan)[0].scenario, plan),
            lambda plan: read_next_shift(workbook, plan, under_way + timedelta(minutes=15)),
        ):
            try:
                outcomes.add(bool(use(api.load(first))))
            except (api.PlanFileError, api.ScenarioError, api.InputError):
                outcomes.add(False)
    assert outcomes == {True, False}


@pytest.mark.parametrize("hours", [23, 24, 25])
def test_a_joined_plan_ends_with_its_scenario_though_the_last_plan_looks_ahead(book, hours):
    daily = book(DAILY, Empty_wagons="kept", start="2026-03-02 04:00", hours=hours - 4)
    plan, scenario = api.solve(api.read(daily, look_ahead=8)), api.read(daily)
    whole = api.join(scenario, [plan])
    assert api.check(scenario, whole).passed
    assert [move.start for move in whole.moves] == [
        m.start for m in plan.moves if m.start < scenario.clock.end
    ]
    assert len(whole.moves) < len(plan.moves)
