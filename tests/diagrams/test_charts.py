from dataclasses import replace
from datetime import datetime

import pytest

from app.diagrams.buffers import buffer_chart
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.shapes import Mark, Symbol, stacked
from app.diagrams.time_axis import TimeAxis
from solver.clock import Clock, in_zone
from solver.timetable import Load
from tests.diagrams.samples import between_steps, counted_cars, split_train
from tests.support.ports import port


def row(chart, group, name):
    (found,) = (row for row in chart.rows if (row.group, row.name) == (group, name))
    return found


def spans(marks):
    return [(mark.symbol.name, mark.start / 15, mark.end / 15) for mark in marks]


def by_step(plot, load, steps):
    return [plot.values_at(15 * step).get(load, 0) for step in steps]


def test_a_track_shows_each_load_and_the_crane_work():
    lane = row(occupancy_chart(split_train()), "Quay", "1")
    assert spans(lane.bars) == [("EXPORT", 1, 2), ("EMPTY", 2, 28), ("IMPORT", 28, 30)]
    assert [bar.labels[-1] for bar in lane.bars] == ["51201", "51201", "52302"]
    assert spans(lane.lines) == [("CRANE", 1, 2), ("CRANE", 28, 29)]
    assert lane.note == "100 m"


def test_a_half_fills_half_its_lane_until_it_is_joined():
    lane = row(occupancy_chart(split_train()), "Main", "2")
    assert [(bar.start / 15, bar.band) for bar in lane.bars] == [(31, (0, 0.5)), (33, (0, 1))]


def test_late_and_missed_trains_are_flagged():
    chart = occupancy_chart(split_train())
    lane = row(chart, "Main", "2")
    assert spans(lane.marks[-3:]) == [("CHECKS", 33, 34), ("LATE", 33, 34), ("DEPARTURE", 34, 34)]
    assert (lane.flags[0].labels[0], lane.flags[0].alarm) == ("52302: 15 min late", True)
    assert spans(row(chart, "Main", "–").flags) == [("MISSED", 38, 38)]


def test_a_flag_between_steps_is_tied_to_its_bar():
    lane = row(occupancy_chart(between_steps(4)), "Main", "1")
    assert (lane.flags[0].start, lane.flags[0].stem, lane.bars[0].start) == (55, 60, 60)


@pytest.mark.parametrize("sample", [split_train, counted_cars])
def test_each_move_is_one_arrow_from_its_track_to_its_track(sample):
    replay = sample()
    chart = occupancy_chart(replay)
    for arrow, move in zip(chart.arrows, replay.plan.moves, strict=True):
        ends = [(chart.rows[n].group, chart.rows[n].name) for n in (arrow.origin, arrow.destination)]
        assert ends == [(spot.place, spot.track) for spot in (move.origin, move.destination)]
        assert (replay.moment(arrow.mark.start), replay.moment(arrow.mark.end)) == (move.start, move.end)


def test_idle_tracks_and_parked_cars_are_folded_away_but_not_closures():
    replay = split_train()
    folded, unfolded = (
        {(r.group, r.name) for r in occupancy_chart(replay, idle).rows} for idle in (False, True)
    )
    assert unfolded - folded == {("Main", "3"), ("Main", "4")}
    assert spans(row(occupancy_chart(replay), "Quay", "3").bars) == [("CLOSED", 4, 36)]


def test_a_part_of_a_chart_keeps_its_arrows_on_their_tracks():
    part = occupancy_chart(split_train()).during(32 * 15, 40 * 15)
    (arrow,) = part.arrows
    assert [(r.group, r.name) for r in part.rows] == [
        ("Quay", "2"),
        ("Quay", "3"),
        ("Main", "2"),
        ("Main", "–"),
    ]
    assert (arrow.origin, arrow.destination) == (0, 2)


def test_buffers_count_the_cars_at_each_place():
    chart = buffer_chart(split_train())
    quay, main = row(chart, "Terminals", "Quay"), row(chart, "Main-line stations", "Main")
    assert by_step(quay, Load.EXPORT, range(5)) == [0, 4, 0, 4, 0]
    assert by_step(quay, Load.EMPTY, (1, 2, 4, 28, 29)) == [0, 4, 8, 4, 0]
    assert by_step(main, Load.IMPORT, range(30, 35)) == [0, 4, 4, 8, 0]
    assert by_step(main, Load.EMPTY, (0, 39)) == [1, 1]
    assert spans(row(chart, "Departures", "Main").flags) == [("DEPARTURE", 34, 34)]


def test_the_yard_holds_imports_from_ready_and_exports_until_due():
    yard = buffer_chart(split_train()).rows[0]
    assert by_step(yard, Load.EXPORT, (1, 2, 4, 7, 8)) == [0, 4, 8, 8, 0]
    assert by_step(yard, Load.IMPORT, (19, 20, 28, 29)) == [0, 8, 4, 0]


def test_metres_are_set_against_the_length_of_all_tracks():
    quay = row(buffer_chart(split_train(), metres=True), "Terminals", "Quay")
    assert (quay.peak, quay.limit, quay.ceiling) == (160, 300, 300)


def test_a_flow_plan_plots_its_stock():
    chart = buffer_chart(counted_cars())
    assert by_step(row(chart, "Main-line stations", "Main"), Load.EXPORT, range(3)) == [0, 8, 0]
    assert by_step(row(chart, "Terminals", "Quay"), Load.EXPORT, range(2, 6)) == [0, 8, 4, 0]
    assert by_step(chart.rows[0], Load.EXPORT, range(3, 8)) == [0, 4, 8, 8, 8]
    (bar,) = row(occupancy_chart(counted_cars()), "Quay", "1").bars
    assert (bar.start, bar.end, bar.labels[0]) == (45, 75, "up to 8 cars")


def test_locomotives_and_cranes_show_their_work_and_its_share():
    locomotive, cranes = duty_chart(split_train()).rows
    assert [bar.symbol.name for bar in locomotive.bars] == [
        "EXPORT",
        "LIGHT_RUN",
        "EXPORT",
        "IMPORT",
        "LIGHT_RUN",
        "IMPORT",
    ]
    assert ("CLOSED", 8, 12) in spans(cranes.bars)
    assert (locomotive.note, cranes.note) == ("15%", "10%")


def test_a_flow_plan_shows_how_many_locomotives_and_how_fast_the_cranes_work():
    area, cranes = duty_chart(counted_cars()).rows
    assert by_step(area, Load.EXPORT, range(3)) == [0, 1, 0]
    assert (by_step(cranes, Load.EXPORT, range(2, 6)), cranes.limit) == ([0, 16, 16, 0], 32)


@pytest.mark.parametrize("chart_of", [occupancy_chart, buffer_chart, duty_chart])
def test_the_legend_explains_every_mark(chart_of):
    chart = chart_of(split_train())
    assert {mark.symbol for _, mark in chart.marks()} <= set(chart.legend(shifts=False))


def test_a_train_is_highlighted_under_both_its_numbers():
    replay = split_train()
    assert replay.highlight("52302").trains == {"51201", "52302"}
    assert replay.highlight(None, replay.plan.moves[1]).span == (30, 45)
    assert not replay.highlight("no such train")


def test_bars_that_overlap_share_the_lane():
    bars = [Mark(Symbol.EXPORT, start, end, "") for start, end in ((0, 30), (15, 45), (45, 60))]
    assert [bar.band for bar in stacked(bars)] == [(0, 0.5), (0.5, 1), (0, 1)]


def test_the_axis_follows_the_clocks_when_they_go_forward():
    start = in_zone(datetime(2026, 3, 29, 0), "Europe/Rome")
    axis = TimeAxis(replace(port(), clock=Clock(start, 32, zone="Europe/Rome")))
    assert list(axis.ticks(0, 180, 60)) == [(0, "00:00"), (60, "01:00"), (120, "03:00"), (180, "04:00")]
    assert axis.shift_changes == [300]
