import re
from dataclasses import replace
from datetime import datetime, time

import pytest
from pypdf import PdfReader

from app.diagrams.replay import Replay
from app.reports.options import FULL_PLAN, Paper, PrintOptions, Section
from app.reports.paper.output import write_pdf
from app.reports.periods import shift_at, shifts_of
from app.reports.plan_version import PlanVersion
from solver.check import check
from tests.diagrams.samples import counted_cars, replay_of, shuttle, split_train
from tests.support.plans import plan_of
from tests.support.ports import closed, port, station, terminal

MADE = datetime(2026, 3, 2, 5, 41)


@pytest.fixture
def pages(qapp, tmp_path):
    """The text of each page, with single spaces."""

    def pages(replay, *sections, shift=None, out_of_date=False, port="Città", paper=Paper.A4):
        choices = PrintOptions(shift, frozenset(sections or FULL_PLAN), paper)
        write_pdf(PlanVersion(replay, port, MADE, out_of_date), tmp_path / "plan.pdf", choices)
        return [" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "plan.pdf").pages]

    return pages


def listed(texts):
    """The number and the train of each row of a move list."""
    clock = r"\d\d:\d\d(?: [A-Z][a-z]{2} \d+)?"
    return [
        (int(n), train)
        for text in texts
        for n, train in re.findall(rf" (\d+) {clock} {clock} (\d{{5}})", text)
    ]


@pytest.mark.parametrize("paper", Paper)
def test_the_move_list_has_each_move_once_under_a_header_on_every_page(pages, paper):
    replay = shuttle(trains=70)
    texts = pages(replay, Section.MOVES, paper=paper)
    assert listed(texts) == [(number, move.train) for number, move in enumerate(replay.plan.moves, 1)]
    # How many rows fit on a page depends on the fonts that are installed.
    rows = [len(listed([text])) for text in texts]
    assert len(rows) > 2 and min(rows[:-1]) >= 20 and rows[-1] > 0
    for text in texts:
        assert "No. Start End Train Cars From To Locomotive" in text
        assert text.count("Port 1") == text.count("160 m") == len(listed([text]))


def test_the_shifts_share_out_the_moves(pages):
    replay = shuttle()
    lists = [listed(pages(replay, Section.MOVES, shift=shift)) for shift in shifts_of(replay.scenario)]
    assert [len(rows) for rows in lists] == [11, 11, 10, 8]
    assert [number for rows in lists for number, _ in rows] == list(range(1, 41))


def test_a_move_past_midnight_shows_its_day(pages):
    replay = shuttle()
    (text,) = pages(replay, Section.MOVES, shift=shift_at(replay.scenario, time(23)))
    assert "24 23:15 23:30 60023" in text
    assert "25 00:00 Tue 3 00:15 Tue 3 60024" in text


@pytest.mark.parametrize("sample", [split_train, counted_cars])
def test_every_page_says_which_plan_it_is_of(pages, sample):
    replay = sample()
    texts, code = pages(replay), PlanVersion(replay, "", MADE).code
    for number, text in enumerate(texts, 1):
        assert text.startswith("Città Whole plan: Mon 2026-03-02 06:00")
        assert f"Plan {code}, made 2026-03-02 05:41 Page {number} of {len(texts)}" in text
        assert "OUT OF DATE" not in text
    assert any("Duty sheet" in text for text in texts) == (sample is split_train)


def test_an_old_plan_says_so_on_every_page(pages):
    assert all("OUT OF DATE" in text for text in pages(split_train(), out_of_date=True))


def test_the_code_changes_with_the_work_and_not_with_the_search():
    replay = split_train()
    again = Replay(replay.scenario, replace(replay.plan, seconds=9, bound=1), replay.report)
    codes = [PlanVersion(each, "", MADE).code for each in (replay, again, split_train(outward="52304"))]
    assert codes[0] == codes[1] != codes[2]


def test_a_plan_that_fails_its_check_is_not_handed_out():
    replay = split_train()
    broken = replace(replay.plan, light_runs=())
    with pytest.raises(ValueError, match="passed its check"):
        PlanVersion(Replay(replay.scenario, broken, check(replay.scenario, broken)), "", MADE)


@pytest.mark.parametrize(("paper", "size"), [(Paper.A4, (595, 842)), (Paper.LETTER, (612, 792))])
def test_pages_have_the_papers_size_and_no_pictures(pages, tmp_path, paper, size):
    pages(split_train(), paper=paper)
    for page in PdfReader(tmp_path / "plan.pdf").pages:
        assert (round(page.mediabox.width), round(page.mediabox.height)) == size
        assert not page.images


@pytest.mark.parametrize("name", ["=1+1", "@SUM(1)", "<b>7</b>", "R&D {0} %1"])
def test_a_name_stays_as_it_is_written(pages, name):
    for section in (Section.MOVES, Section.DUTIES, Section.TERMINALS, Section.STATIONS, Section.TRACKS):
        (text,) = pages(split_train(inward=name), section, port=name)
        assert text.count(name) > 1


def test_a_name_longer_than_a_page_costs_no_move(pages):
    texts = pages(split_train(inward="W" * 3000), Section.MOVES, port="Port " * 200)
    assert sum(text.count("Port 1") for text in texts) == 4


def test_the_diagrams_of_a_long_plan_name_every_train(pages):
    texts = pages(shuttle(tracks=4), Section.TRACKS)
    assert set(re.findall(r"\d{5}", " ".join(texts))) == {str(60000 + n) for n in range(40)}


def test_a_tall_diagram_goes_on_over_the_page_and_loses_no_track(pages):
    tracks = [str(number) for number in range(1, 91)]
    closures = [closed("track", "Main", track, 0, 4) for track in tracks]
    scenario = port(places=(terminal(), station(*[200] * 90)), closures=closures)
    texts = pages(replay_of(scenario, plan_of()), Section.TRACKS)
    assert len(texts) == 2 and all("Place Track Length" in text for text in texts)
    assert re.findall(r"(\d+) 200 m", " ".join(texts)) == tracks
