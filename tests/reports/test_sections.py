from datetime import datetime, time

import pytest

from app.reports.blocks import Figure, Paragraph, Table
from app.reports.options import Period, Section
from app.reports.periods import shift_at, whole_plan
from app.reports.sections import chapters_of
from app.reports.splits import split_texts
from app.reports.standing_cars import standing_at
from solver.scenario import EmptyWagons
from tests.diagrams.samples import between_steps, counted_cars, replay_of, shuttle, split_train
from tests.support.plans import comes, move, plan_of, unload
from tests.support.ports import arrival, at, port, stands


def lines(replay, section, first=0, last=None):
    period = Period(replay.clock.time(first), replay.clock.time(last or replay.clock.steps))
    found = []
    for chapter in chapters_of(replay, period, frozenset([section])):
        found.append(chapter.title)
        for block in chapter.blocks:
            if isinstance(block, Table):
                found += [
                    " | ".join(
                        filter(None, (" ".join(filter(None, (c.text, c.below, c.footnote))) for c in row))
                    )
                    for row in block.rows
                ]
            elif isinstance(block, Paragraph | Figure):
                found.append(block.text if isinstance(block, Paragraph) else block.caption)
    return found


def splits(replay):
    return [split_texts(replay)([each]) for each in replay.plan.moves]


def standing(replay, step):
    return [
        (h.spot.place, h.spot.track, h.part, h.load, h.cars)
        for h in standing_at(replay, at(step))
        if not h.parked
    ]


def test_the_summary_starts_with_missed_then_late_trains():
    assert lines(split_train(), Section.SUMMARY)[1:4] == [
        "Train 51203 is not let in at Main before the plan ends.",
        "Train 52302 leaves Main 15 min late, at 14:30.",
        "Quay, track 3 | 07:00 | 15:00",
    ]


def test_the_first_half_away_splits_and_the_last_half_in_joins():
    assert splits(split_train()) == ["split first", "", "", "join at the end"]


def test_halves_that_go_on_at_once_are_still_joined():
    halves = [stands("1", "Main 1", "export", "front"), stands("1", "Quay 1", "export", "rear")]
    plan = plan_of(move("1", "Quay 1", "Main 1", 0, part="rear"), move("1", "Main 1", "Quay 2", 1))
    assert splits(replay_of(port(arrival("1", -4), standing=halves), plan)) == ["join at the end", ""]


def test_halves_that_only_follow_each_other_are_not_joined():
    halves = [stands("1", "Main 1", "export", "front"), stands("1", "Quay 1", "export", "rear")]
    plan = plan_of(
        move("1", "Quay 1", "Main 1", 0, part="rear"),
        move("1", "Main 1", "Quay 2", 1, part="front"),
    )
    assert splits(replay_of(port(arrival("1", -4), standing=halves), plan))[0] == ""


def test_a_duty_sheet_has_the_light_runs_between_the_moves():
    assert lines(split_train(), Section.DUTIES, 28, 40) == [
        "Duty sheet: Port 1",
        "The locomotive starts at Quay.",
        "3 | 13:30 | 13:45 | 52302 import, front half | 4 80 m | Quay track 1 | Main track 2",
        "13:45 | 14:00 | light run | Main | Quay",
        "4 | 14:00 | 14:15 | 52302 import, rear half | 4 80 m | Quay track 2 | Main track 2"
        " | join at the end",
    ]


def test_a_terminal_learns_what_each_job_is_for():
    found = lines(split_train(), Section.TERMINALS)
    assert found[1] == "The cranes of Quay: out of service from 08:00 until 09:00."
    assert found[2].startswith("06:15 | 06:30 | unloading | 51201 front half | 1 | 4")
    assert found[2].endswith("cargo due 08:00")
    assert found[-1].endswith("cars of 51201 fetched at 14:00")


def test_a_station_lists_tracks_checks_and_lateness():
    assert lines(split_train(), Section.STATIONS, 32, 40)[1:] == [
        "14:30 | 52302 | departure cars of 51201 | 2 | 8 160 m | 14:15 | 0 min | 15 min late booked 14:15",
        "– | 51203 | arrival | – | 8 160 m | missed booked 15:30",
    ]


def test_the_handover_has_what_stands_what_comes_next_and_where_the_locomotive_is():
    assert lines(split_train(), Section.HANDOVER, 0, 32) == [
        "Handover at Mon 2026-03-02 14:00",
        "Quay | 2 | 52302 rear half | import | 4 | 80 m | 14:00: move 4",
        "Main | 2 | 52302 front half | import | 4 | 80 m | 14:30: leaves as 52302",
        "Main | 3 | parked | empty | 1 | 20 m",
        "closure | Quay, track 3 | 15:00",
        "Port 1 | Quay | 14:00",
    ]


def test_the_handover_has_what_is_under_way():
    found = lines(counted_cars(), Section.HANDOVER, 0, 2)
    assert found[1:] == ["No cars stand in the port.", "move 1 | Main, track 1 → Quay, track 1 | 06:45"]
    assert "held outside | 51203 | Main | –" in lines(split_train(), Section.HANDOVER)


def test_the_handover_warns_of_empty_cars_that_it_does_not_follow():
    scenario = port(arrival("1", -4), standing=[stands("1", "Quay 1", "export")])
    replay = replay_of(scenario, plan_of(unload("1", "Quay 1", 0, "front"), unload("1", "Quay 1", 1, "rear")))
    assert "Quay | 1 | 1 | 06:15 | 4 | 80 m" in lines(replay, Section.HANDOVER, 0, 1)
    assert lines(replay, Section.HANDOVER)[2:4] == [
        "The plan takes their tracks for free. Check where these wagons are.",
        "Quay | 1 | 1 | 06:30 | 8 | 160 m",
    ]


def test_cars_that_come_at_the_last_minute_are_handed_over():
    plan = plan_of(comes("1", 0), move("1", "Main 1", "Quay 2", 7))
    assert standing(replay_of(port(arrival("1", 0)), plan), 8) == [("Quay", "2", "whole", "export", 8)]
    assert standing(between_steps(32), 32) == [("Main", "1", "whole", "export", 8)]
    assert standing(counted_cars(), 4) == [("Quay", "1", "whole", "export", 4)]


def test_cars_unloaded_at_the_last_minute_are_handed_over_empty():
    scenario = port(
        arrival("1", -4), standing=[stands("1", "Quay 1", "export")], empty_wagons=EmptyWagons.KEPT
    )
    replay = replay_of(scenario, plan_of(unload("1", "Quay 1", 0, "front")))
    assert standing(replay, 1) == [("Quay", "1", "front", "empty", 4), ("Quay", "1", "rear", "export", 4)]


def test_diagrams_are_cut_at_shift_changes():
    assert lines(shuttle(), Section.TRACKS)[1:] == [
        "Mon 2026-03-02 06:00 – 14:00",
        "Mon 2026-03-02 14:00 – 22:00",
        "Mon 2026-03-02 22:00 – Tue 2026-03-03 06:00",
        "Tue 2026-03-03 06:00 – 12:00",
    ]


def test_with_nothing_to_list_a_page_says_so():
    assert "nothing to list" in lines(counted_cars(), Section.DUTIES)[1]


@pytest.mark.parametrize(
    ("when", "steps"),
    [
        (time(6), (0, 32)),
        (time(2), (64, 96)),
        (datetime(2026, 3, 3, 7), (96, 120)),
        (datetime(2026, 3, 1), None),
    ],
)
def test_a_time_finds_its_shift(when, steps):
    assert shift_at(shuttle().scenario, when) == (steps and Period(*map(at, steps), is_shift=True))


def test_a_plan_of_exactly_one_shift_is_called_one():
    assert [whole_plan(port(steps=steps)).is_shift for steps in (8, 32, 64)] == [False, True, False]
