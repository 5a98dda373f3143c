"""Crews, coupling, gangs, slots and empty wagons, as they reach those who work the plan."""

from dataclasses import replace

import pytest

from app.api import solve
from app.cli.plan_text import plan_lines
from app.diagrams.replay import Replay
from app.reports.options import Section
from app.reports.plan_version import PlanVersion, code_of
from app.reports.sheets import sheets_of
from app.work.orders import numbered_moves
from solver.check import check
from solver.network import PlaceKind
from solver.pairing import as_paired
from solver.plan import Break
from solver.replan import with_basis
from solver.scenario import EmptyWagons
from solver.timetable import Duty, free_set
from tests.diagrams.samples import replay_of
from tests.reports.test_sections import lines
from tests.support.plans import comes, leaves, light, load, move, plan_of, unload
from tests.support.ports import START, arrival, at, departure, link, place, port, stands, station, terminal
from tests.support.random_yards import random_yard


@pytest.fixture
def yard():
    """Train 1 runs through to the quay, and its wagons stay there. Train 2 leaves with a free set."""
    scenario = port(
        arrival("1", 0, slot_from=at(4), slot_until=at(8)),
        departure("2", 12),
        free_set("Blue", {"A": 8}, "Quay", START),
        steps=16,
        places=(replace(terminal(), crane_gangs=2), place("Park", PlaceKind.INTERNAL_STATION, ()), station()),
        links=[link("Quay", "Park"), link("Park", "Main")],
        standing=[stands("Blue", "Quay 2", "empty")],
        empty_wagons=EmptyWagons.KEPT,
        coupling_minutes=15,
    )
    duties = (
        Duty("Port 1", at(0), at(8), "Early", break_minutes=30, break_from=at(4), break_until=at(8)),
        Duty("Port 1", at(8), at(16), "Late", base="Quay"),
    )
    plan = plan_of(
        comes("1", 0),
        replace(leaves("2", 12), wagons_from="Blue"),
        move("1", "Main 1", "Park 1", 2),
        move("1", "Park 1", "Quay 1", 3),
        unload("1", "Quay 1", 4, "front"),
        unload("1", "Quay 1", 4, "rear"),
        load("2", "Quay 2", 6),
        move("2", "Quay 2", "Park 1", 9, "import"),
        move("2", "Park 1", "Main 1", 10, "import"),
        light("Main", "Park", 11),
        light("Park", "Quay", 12),
    )
    plan = replace(plan, breaks=(Break("Port 1", at(5), at(7)),))
    return replay_of(as_paired(replace(scenario, duties=duties), plan), plan)


def records(replay, title):
    sheet = next(sheet for sheet in sheets_of(PlanVersion(replay, "", START)) if sheet.name == title)
    return [dict(zip(sheet.headings, row, strict=True)) for row in sheet.rows]


def test_each_crew_has_its_hours_base_break_and_orders(yard):
    assert lines(yard, Section.DUTIES) == [
        "Duty sheet: Port 1, Early",
        "On duty Mon 2026-03-02 06:00 – 08:00. Break: 07:15 – 07:45.",
        "The locomotive starts at Main.",
        "1–2 | 06:15 | 06:30 | 07:00 | 1 export | 8 160 m | Main track 1 via Park, track 1 | Quay track 1",
        "07:15 | 07:45 | break | Quay",
        "Duty sheet: Port 1, Late",
        "On duty Mon 2026-03-02 08:00 – 10:00. Base: Quay.",
        "The locomotive starts at Quay.",
        "3–4 | 08:00 | 08:15 | 08:45 | 2 import | 8 160 m | Quay track 2 via Park, track 1 | Main track 1",
        "08:45 | 09:15 | light run | Main via Park | Quay",
    ]


def test_a_terminal_has_gangs_slots_and_sets(yard):
    _, gangs, unloading, loading = lines(yard, Section.TERMINALS)
    assert gangs == "Planned for 2 crane gangs."
    assert unloading.startswith("07:00 | 07:15 | unloading 2 gangs Slot: from 07:00 until 08:00 | 1 | 1 | 8")
    assert loading.endswith("set Blue fetched at 08:15")


def test_the_summary_has_the_crews_the_pairs_and_no_warning(yard):
    found = lines(yard, Section.SUMMARY)
    assert "2 | 09:00 | set Blue | in the port | 8 | the planner" in found
    assert {"Port 1 | Early | 06:00 – 08:00 | 07:15 – 07:45", "Port 1 | Late | 08:00 – 10:00 | Quay"} <= set(
        found
    )
    assert not any("vanish" in line or "look ahead" in line for line in found)


def test_the_handover_has_the_empty_wagons_the_locomotive_and_its_break(yard):
    assert lines(yard, Section.HANDOVER)[1:] == [
        "Quay | 1 | 1 | empty | 8 | 160 m | no departure yet",
        "Port 1 | Quay | none",
    ]
    found = lines(yard, Section.HANDOVER, 0, 5)
    assert "Quay | 2 | Blue | empty | 8 | 160 m | 07:30: loading for 2" in found
    assert found[-1] == "Port 1 | Quay | 08:00 | Early until 08:00 | not yet had 07:15 – 07:45"
    assert lines(yard, Section.HANDOVER, 0, 7)[-1].endswith("| had 07:15 – 07:45")


def test_a_spreadsheet_has_the_orders_beside_the_entries(yard):
    moves = records(yard, "Moves")
    assert [(row["No."], row["Order"], row["Couple"]) for row in moves[:2]] == [
        (1, "1–2", at(1)),
        (2, "1–2", None),
    ]
    assert list(moves[0])[-7:] == ["A", "B", "C", "Order", "Couple", "Record", "Cause"]
    assert [(row["Order"], row["Crew"], row["Job"], row["Via"]) for row in records(yard, "Orders")] == [
        ("1–2", "Early", "move", "Park · 1"),
        (None, "Early", "break", None),
        ("3–4", "Late", "move", "Park · 1"),
        (None, "Late", "light run", "Park"),
    ]
    assert [row["Part"] for row in records(yard, "Crane jobs")] == ["front half", "rear half", "whole"]
    work = [(row["Part"], row["Gangs"], row["Wagons from"]) for row in records(yard, "Terminal work")]
    assert work == [("whole", 2, None), ("whole", 1, "Blue")]


def test_the_command_line_has_orders_pairs_and_breaks(yard):
    found = [" ".join(line.split()) for line in plan_lines(yard.scenario, yard.plan)]
    assert {"Wagons given to departures: 2 set Blue.", "Breaks: Port 1 07:15."} <= set(found)
    assert found[-2] == "1–2 06:15 06:30 07:00 1 whole export 8 Main / 1 Park / 1 Quay / 1 Port 1"


def test_a_moved_break_changes_the_code(yard):
    assert code_of(yard.plan) != code_of(replace(yard.plan, breaks=(Break("Port 1", at(4), at(6)),)))


def test_every_summary_counts_the_wagons_that_vanish():
    scenario = port(arrival("1", -4), standing=[stands("1", "Quay 1", "export")])
    replay = replay_of(scenario, plan_of(unload("1", "Quay 1", 0)))
    sheet = [str(row["Value"]) for row in records(replay, "Plan")]
    for found in (lines(replay, Section.SUMMARY), plan_lines(scenario, replay.plan), sheet):
        assert any("8 wagons vanish" in line for line in found)


def test_the_summary_warns_if_the_plan_does_not_look_ahead_to_later_trains():
    def warning(*trains, shift_end=None):
        scenario = port(*trains)
        plan = with_basis(scenario, plan_of(), shift_end)
        return "".join(
            line for line in lines(replay_of(scenario, plan), Section.SUMMARY) if "not look" in line
        )

    assert not warning()
    assert any("Add --look-ahead auto." in line for line in plan_lines(port(arrival("1", 20)), plan_of()))
    assert "Set Look ahead to “auto”" in warning(arrival("1", 20))
    assert "after it ends: 2." in warning(departure("2", 8))
    assert not warning(arrival("1", 20), shift_end=at(4))


@pytest.mark.parametrize("seed", range(12))
def test_a_random_yard_is_printed_in_full(seed):
    plan = solve(random_yard(seed), gap=0.5)
    scenario = as_paired(random_yard(seed), plan)
    replay = Replay(scenario, plan, check(scenario, plan))
    assert all(lines(replay, section) for section in (Section.SUMMARY, Section.HANDOVER))
    jobs = [line for line in lines(replay, Section.TERMINALS) if "×" in line]
    assert len(jobs) == len(records(replay, "Terminal work"))
    assert sum(" | " in line for line in lines(replay, Section.STATIONS)) == len(plan.trains)
    labels = {row["No."]: row["Order"] for row in records(replay, "Moves")}
    assert list(labels) == [number for number, _ in numbered_moves(plan)]
    for section in (Section.MOVES, Section.DUTIES):
        printed = [line.split(" | ")[0] for line in lines(replay, section)]
        assert all(printed.count(label) == 1 for label in labels.values())
