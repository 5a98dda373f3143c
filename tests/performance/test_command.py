"""`manovra report`, and the files that it reads and writes."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from app import api
from app.cli import main
from tests.replan.test_facts import PLAN, after, fact

RELEASE = Path(__file__).parents[1] / "release" / "files"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LANGUAGE", "en")
    Path("plans [1]").mkdir()
    plan = after(fact(12, "arrived", "1", cause="<b>=1+1"), fact(30, "moved", "1", "Quay 1")).plan
    api.save(replace(plan, basis=replace(plan.basis, companies={"A": "=Rail"})), "plans [1]/replan.json")
    api.save(PLAN, "plans [1]/first.json")
    return lambda *words: (main(["report", *words]), *capsys.readouterr())


def test_it_writes_each_file_and_users_text_stays_text(run, qapp):
    status, out, _ = run("plans [1]", "--json", "r.json", "--xlsx", "r.xlsx", "--pdf", "r.pdf")
    assert status == 0
    assert "Confirmed: moves 1, wagons moved 8, arrivals on time 0 of 1" in out
    content = json.loads(Path("r.json").read_text(encoding="utf-8"))
    assert content["format"] == 1
    assert content == api.report("plans [1]")
    book = openpyxl.load_workbook("r.xlsx")
    assert list(book["Companies"].values)[1:] == [
        ("=Rail", "confirmed", 1, 8, 8, 0),
        ("=Rail", "planned only", 1, 8, 8, 0),
    ]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert len(book["Plots"]._charts) == 4
    text = " ".join(" ".join(page.extract_text() for page in PdfReader("r.pdf").pages).split())
    assert all(words in text for words in ("<b>=1+1", "Moves for each company", "2026-03-02 06:00 06:12"))


def test_a_folder_a_wildcard_and_names_give_the_same_and_an_old_report_is_passed_over(run):
    first = run("plans [1]", "--json", "plans [1]/report.json")
    assert run("plans [1]/*.json", "--json", "plans [1]/report.json") == first
    assert run("plans [1]/replan.json", "plans [1]/first.json", "plans*") == first


def test_a_period_takes_its_part(run):
    assert "Confirmed:" not in run("plans [1]", "--from", "2026-03-02T07:00")[1]
    assert "No plan covers any of this period" in run("plans [1]", "--until", "2026-03-01")[1]


def test_files_of_the_release_say_what_they_lack(run):
    status, out, _ = run(str(RELEASE / "dispatch.json"), str(RELEASE / "next-shift.json"))
    assert status == 0
    assert "do not record companies" in out
    assert "Not recorded  planned only" in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("flow.json", "flow.json is a flow plan"),
        ("cut.json", "cut.json: The plan file is not valid JSON"),
        ("old.json", "old.json has times that cannot be right"),
        ("none.json", "none.json holds no plan"),
        ("absent.json", "Could not read absent.json"),
        ("absent*.json", "holds no plan file"),
        ("good.json --json good.json", "is one of the plans"),
        ("good.json --json a --pdf a", "is named twice"),
        ("good.json --xlsx absent/a.xlsx", "a.xlsx"),
        ("good.json --from 2026-03-02 --until 2026-03-01", "--until must be after --from"),
    ],
)
def test_bad_input_is_named(run, words, message):
    text = Path(shutil.copy("plans [1]/first.json", "good.json")).read_text(encoding="utf-8")
    shutil.copy(RELEASE / "flow.json", "flow.json")
    Path("cut.json").write_text(text[:200])
    Path("old.json").write_text(text.replace("2026-03-02T06:15", "0001-03-02T06:15"))
    Path("none.json").write_text('{"format": 1, "model": "dispatch", "status": "unknown"}')
    status, _, error = run(*words.split())
    assert (status, message in error) == (2, True), error
    assert Path("good.json").read_text(encoding="utf-8") == text
