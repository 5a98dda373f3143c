"""The pages by who gets them."""

import re
from dataclasses import replace
from datetime import datetime

import pytest
from pypdf import PdfReader

from app.diagrams.replay import Replay
from app.reports.blocks import Table
from app.reports.options import Paper, Period, PrintOptions, Section
from app.reports.paper.output import write_pdf
from app.reports.periods import shifts_in, shifts_of, whole_plan
from app.reports.plan_version import PlanVersion
from app.reports.sections import chapters_of
from tests.diagrams.samples import counted_cars, replay_of, shuttle, split_train
from tests.support.plans import comes, plan_of
from tests.support.ports import arrival, at, port, station, terminal


@pytest.fixture
def pages(qapp, tmp_path):
    def pages(replay, section, shift=None, paper=Paper.A4):
        version = PlanVersion(replay, "Port", datetime(2026, 3, 2))
        write_pdf(version, tmp_path / "plan.pdf", PrintOptions(shift, frozenset([section]), paper))
        return [" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "plan.pdf").pages]

    return pages


def trains_in(text):
    return set(re.findall(r"\b6\d{4}\b", text))


def crowd(trains):
    """One shift, in which so many trains arrive and stand on a track each."""
    numbers = [str(60000 + n) for n in range(trains)]
    scenario = port(
        *(arrival(number, n % 30) for n, number in enumerate(numbers)),
        steps=32,
        places=(terminal(), station(*[200] * trains)),
    )
    calls = (comes(number, n % 30, f"Main {n + 1}") for n, number in enumerate(numbers))
    return replay_of(scenario, plan_of(*calls))


def test_the_dispatchers_parts_run_on_with_the_late_trains_first(pages):
    texts = pages(split_train(), Section.DISPATCHER)
    parts = "51203 is not let in", "52302 leaves Main 15 min late", "Closures", "Move list"
    parts += "Arrivals and departures", "Handover at", "Track occupancy"
    places = [" ".join(texts).index(part) for part in parts]
    assert places == sorted(places) and len(texts) <= 2


def test_a_flow_plan_has_a_dispatchers_pack(pages):
    (text,) = pages(counted_cars(), Section.DISPATCHER)
    assert "Move list" in text and "Handover" in text


@pytest.mark.parametrize("paper", Paper)
def test_the_dispatcher_has_every_order_of_each_shift_in_three_pages(pages, paper):
    replay = shuttle(every=2)
    for shift in shifts_of(replay.scenario):
        texts = pages(replay, Section.DISPATCHER, shift, paper)
        orders = " ".join(texts).partition("Move list")[2].partition("Arrivals and departures")[0]
        assert len(texts) <= 3
        assert trains_in(orders) == {move.train for move in replay.plan.moves if shift.covers(move.start)}


@pytest.mark.parametrize(
    ("trains", "fits", "diagram"), [(10, True, True), (70, True, False), (160, False, False)]
)
def test_the_diagram_gives_way_and_then_the_page_limit_but_never_a_train(pages, trains, fits, diagram):
    texts = pages(crowd(trains), Section.DISPATCHER)
    calls, _, handover = " ".join(texts).partition("Handover at")
    assert (len(texts) <= 3, "Track occupancy" in handover) == (fits, diagram)
    assert len(trains_in(calls)) == len(trains_in(handover)) == trains


def test_a_long_list_of_unloaded_wagons_gives_way_but_not_its_warning(pages):
    replay = shuttle(trains=240, every=2)
    texts = pages(replay, Section.DISPATCHER, shifts_of(replay.scenario)[-1])
    assert len(texts) <= 3 and "60000" not in " ".join(texts)
    assert "Check where these wagons are. To list them" in " ".join(texts)


@pytest.mark.parametrize("paper", Paper)
@pytest.mark.parametrize("section", [Section.DUTIES, Section.TERMINALS])
def test_a_crew_or_terminal_that_never_rests_has_one_sheet(pages, section, paper):
    replay = shuttle(every=2)
    (text,) = pages(replay, section, shifts_of(replay.scenario)[0], paper)
    assert len(trains_in(text)) == 16 and "Actual start Actual end" in text


def test_a_sheet_with_room_has_lines_for_notes(pages):
    assert all("Notes" in text for text in pages(split_train(), Section.DUTIES))


@pytest.mark.parametrize(
    ("section", "times"), [(Section.DUTIES, ["06:00", "06:15"]), (Section.TERMINALS, ["06:15", "06:30"])]
)
def test_the_actual_times_are_filled_in_only_where_the_log_confirms_them(section, times):
    replay = shuttle(trains=3)

    def logged(entries):
        return replace(entries[0], actual=True), replace(entries[1], inferred=True), *entries[2:]

    plan = replace(replay.plan, moves=logged(replay.plan.moves), crane_jobs=logged(replay.plan.crane_jobs))
    replay = Replay(replay.scenario, plan, replay.report)
    (sheet,) = chapters_of(replay, whole_plan(replay.scenario), frozenset([section]))
    (table,) = (block for block in sheet.blocks if isinstance(block, Table))
    first, *others = ([cell.text for cell in row[-2:]] for row in table.rows)
    assert first == times and others and not any(map(any, others))


@pytest.mark.parametrize(("first", "last", "count"), [(0, 32, 1), (8, 40, 1), (0, 40, 2), (0, 96, 3)])
def test_the_page_limit_grows_with_the_shifts_printed(first, last, count):
    assert shifts_in(port(steps=96), Period(at(first), at(last))) == count
