"""The study commands, and the files that they write."""

import json
from dataclasses import replace
from datetime import datetime

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from app.cli import main
from app.studies.sample_books import book_of
from app.work.saved_work import load_work
from app.workbook import read_book, read_workbooks, save_book_as
from app.workbook.examples import example_path
from solver.clock import Clock, in_zone
from solver.plan import Model
from solver.scenario import Charge, Weight, YardCargo
from solver.studies.sampling import Mix
from solver.timetable import Load
from tests.studies.paper_port import A_FEW, BOTH_WAYS, ONE_CRANE, InProcess, study_of
from tests.support.ports import at, closed


@pytest.fixture
def run(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("app.studies.cluster.LocalWorkers", lambda jobs: InProcess())
    save_book_as(book_of(ONE_CRANE, "port.xlsx"), tmp_path / "port.xlsx")

    def run(command, *flags):
        try:
            status = main([command, "port.xlsx", *flags])
        except SystemExit as refusal:
            status = refusal.code
        return status, *capsys.readouterr()

    return run


def test_capacity_writes_its_files(run, tmp_path):
    flags = "--trains 3-4 --mix own --samples 2 --json c.json --xlsx c.xlsx --pdf c.pdf"
    status, out, _ = run("capacity", *flags.split())
    assert status == 0
    answer = "As in the timetable: 3 trains in 4 h 15 min, in 9 cases of 10."
    assert out.splitlines()[0] == answer
    content = json.loads((tmp_path / "c.json").read_text())
    keys = "mix", "trains", "samples", "feasible", "infeasible", "undecided", "cost_std"
    assert content["format"] == 1
    assert [[row[key] for key in keys] for row in content["rows"]] == [
        ["own", 3, 2, 2, 0, 0, pytest.approx(0, abs=200)],
        ["own", 4, 2, 0, 2, 0, None],
    ]
    assert content["rows"][0]["cost_mean"] > 0
    book = load_workbook(tmp_path / "c.xlsx")
    assert book["Summary"]["A2"].value == answer
    assert [row[4] for row in book["Samples"].values] == ["Verdict", *["Feasible"] * 2, *["Infeasible"] * 2]
    assert answer in " ".join(PdfReader(tmp_path / "c.pdf").pages[0].extract_text().split())
    assert not list((tmp_path / "home" / "studies" / "commands").iterdir())


def test_kept_samples_open_with_their_plans_and_are_not_solved_again(run, tmp_path):
    flags = ["--trains", "3", "--mix", "own", "--samples", "1", "--keep", "kept"]
    _, out, _ = run("capacity", *flags)
    work = load_work(tmp_path / "kept" / "own-3-1.manovra")
    assert len(work.planned.plan.trains) == 3
    _, again, told = run("capacity", *flags)
    assert again == out
    assert "Plans taken from an earlier run: 1." in told


def test_a_variants_name_stays_text(run, tmp_path):
    status, out, _ = run(
        "whatif", "--variant", "=1+1: cranes Quay = 16", "--xlsx", "w.xlsx", "--json", "w.json"
    )
    assert status == 0 and "=1+1: It saves" in out
    cell = load_workbook(tmp_path / "w.xlsx")["Variants"]["A3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    content = json.loads((tmp_path / "w.json").read_text())
    assert content["variants"][0]["plan"]["cost"] < content["plan"]["cost"]


def test_bottleneck_ranks_every_resource(run, tmp_path):
    assert run("bottleneck", "--json", "b.json", "--pdf", "b.pdf")[0] == 0
    ranking = json.loads((tmp_path / "b.json").read_text())["ranking"]
    assert sorted(rank["resource"] for rank in ranking) == [
        "cranes",
        "link",
        "locomotives",
        "tracks",
        "tracks",
    ]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("capacity --trains 14-10", "smaller number first"),
        ("capacity --trains 0", "from 1 to 500"),
        ("capacity --trains 10-", "whole number"),
        ("capacity --mix both", "choose among"),
        ("capacity --samples 0", "from 1 to 1000"),
        ("capacity --standing 3-4", "give a place"),
        ("capacity --standing Mian=0-4", "Did you mean “Main”"),
        ("capacity --hours 1", "study more hours"),
        ("capacity --json port.xlsx", "one of the workbooks"),
        ("capacity --json a --pdf a", "named twice"),
        ("capacity --keep port.xlsx", "Could not make the folder"),
        ("bottleneck --samples 3", "give --capacity too"),
        ("bottleneck --capacity --mix own,balanced", "one at a time"),
    ],
)
def test_bad_input_gets_a_clear_error(run, line, words):
    status, out, told = run(*line.split())
    assert (status, out) == (2, "")
    assert words in told


@pytest.mark.parametrize("name", ["day", "night"])
def test_a_scenario_reads_back_from_its_book(name):
    scenario = read_workbooks([example_path(name)]).scenario
    assert read_book(book_of(scenario, "sample.xlsx")).scenario == scenario


def test_the_flow_models_sheets_read_back():
    scenario = replace(
        BOTH_WAYS,
        closures=(closed("link", "Quay", "Main", 1, 3),),
        yard_stock=(YardCargo(Load.IMPORT, {"C": 8}),),
        yard_flows=(YardCargo(Load.EXPORT, {"A": 4}, at(9)),),
        weights=(Weight(Charge.STANDING, 7, Load.IMPORT, "Quay", "1"),),
    )
    assert read_book(book_of(scenario, "sample.xlsx"), model=Model.FLOW).scenario == scenario


def test_a_sample_reads_back_on_the_night_when_the_clocks_go_back():
    clock = Clock(in_zone(datetime(2026, 10, 25, 1), "Europe/Rome"), 12, zone="Europe/Rome")
    sample = study_of(replace(BOTH_WAYS, clock=clock), A_FEW).timetables.draw(Mix.BALANCED, 12, 1)
    assert read_book(book_of(sample, "sample.xlsx")).scenario == sample
