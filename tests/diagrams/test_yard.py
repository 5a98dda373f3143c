"""Crews, coupling, slots, gangs and kept wagons in the diagrams."""

from dataclasses import replace

import pytest

from app.diagrams.buffers import buffer_chart
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.replay import Replay
from app.diagrams.schematic import Schematic
from app.diagrams.shapes import Symbol
from solver.network import Area
from solver.plan import Break
from solver.scenario import EmptyWagons
from solver.solve import solve
from solver.timetable import Duty, Load, free_set
from tests.diagrams.samples import replay_of
from tests.diagrams.test_charts import row, spans
from tests.support.plans import comes, leaves, load, move, plan_of, unload
from tests.support.ports import arrival, at, closed, departure, port, stands, station, terminal
from tests.support.random_yards import random_yard


@pytest.fixture(scope="module")
def yard():
    """Two gangs unload A, and one loads its wagons for D, a step too late for its slot."""
    scenario = port(
        arrival("A", 0),
        departure("D", 12, slot_from=at(5), slot_until=at(7)),
        free_set("Spare", {"A": 4}, "Quay", at(0)),
        steps=20,
        places=(replace(terminal(), crane_gangs=2), station()),
        areas=[Area("Port", 1, ("Quay", "Main"), starts_at=("Main",))],
        standing=[stands("Spare", "Quay 2", "empty")],
        closures=[closed("crane", "Quay", "1", 5, 9), closed("locomotive", "Port", "Port 1", 18, 20)],
        empty_wagons=EmptyWagons.KEPT,
        coupling_minutes=15,
    )
    duty = Duty("Port 1", at(0), at(16), "Early", None, 30, at(4), at(8))
    plan = plan_of(
        comes("A", 0),
        replace(leaves("D", 12), wagons_from="A"),
        move("A", "Main 1", "Quay 1", 1),
        *(unload("A", "Quay 1", 2, half) for half in ("front", "rear")),
        load("D", "Quay 1", 6, part="front"),
        load("D", "Quay 1", 7, part="rear"),
        move("D", "Quay 1", "Main 1", 10, "import"),
    )
    return replay_of(
        replace(scenario, duties=(duty,)), replace(plan, breaks=(Break("Port 1", at(4), at(6)),))
    )


def test_a_locomotive_is_in_use_for_a_share_of_its_duty(yard):
    lane = row(duty_chart(yard), "Locomotives", "Port 1")
    assert spans(lane.bars) == [
        *(("COUPLING", 0, 1), ("EXPORT", 1, 2), ("BREAK", 4, 6), ("COUPLING", 9, 10), ("IMPORT", 10, 11)),
        *(("OFF_DUTY", 16, 18), ("CLOSED", 18, 20)),
    ]
    assert lane.note == "25%"
    assert "Crew: Early\nBreak of 30 min between 07:00 and 08:00" in lane.lines[0].tip


def test_each_gang_has_its_share_of_the_lane(yard):
    lane = row(duty_chart(yard), "Cranes", "Quay")
    assert spans(lane.bars) == [("EXPORT", 2, 3), ("EXPORT", 2, 3), ("CLOSED", 5, 9), ("IMPORT", 6, 8)]
    assert [bar.band for bar in lane.bars] == [(0, 0.5), (0.5, 1)] * 2
    assert lane.note == "10%"


def test_halves_craned_in_one_go_are_one_job_on_one_train(yard):
    chart = occupancy_chart(yard)
    lane = row(chart, "Quay", "1")
    assert spans(lane.bars) == [("EXPORT", 2, 3), ("EMPTY", 3, 6), ("IMPORT", 6, 10)]
    assert spans(lane.lines) == [("CRANE", 2, 3), ("CRANE", 6, 8), ("COUPLING", 9, 10), ("LATE", 7, 8)]
    assert not any("half" in mark.tip for _, mark in chart.marks())
    assert Symbol.HALF not in chart.legend(shifts=False)
    assert spans(row(chart, "Quay", "slots").bars) == [("SLOT", 5, 7)]


def test_empty_wagons_say_what_they_are_for(yard):
    chart = occupancy_chart(yard)
    assert row(chart, "Quay", "1").bars[1].labels[0] == "A → D"
    (spare,) = row(chart, "Quay", "2").bars
    assert spare.tip.startswith("Free set Spare") and "No departure" in spare.tip
    assert yard.highlight("D").trains == {"A", "D"}


def test_the_network_keeps_empty_wagons_and_locomotives_where_they_stand(yard):
    def standing(replay, place, step):
        return [item.mark.labels[0] for item in Schematic(replay).standing(place, 15 * step)]

    assert standing(Replay.unplanned(yard.scenario), "Main", 0) == ["Port 1"]
    assert standing(yard, "Quay", 5) == ["A → D", "Spare", "gang stopped", "Port 1 · break"]
    assert standing(yard, "Quay", 20) == ["Spare"]
    assert standing(yard, "Main", 17) == ["Port 1 · off duty"]


@pytest.mark.parametrize("seed", range(15))
def test_any_yard_is_drawn_with_all_its_work(seed):
    scenario = random_yard(seed)
    replay = replay_of(scenario, solve(scenario))
    tracks, duties, buffers = (chart(replay) for chart in (occupancy_chart, duty_chart, buffer_chart))
    assert all(mark.tip for chart in (tracks, duties) for _, mark in chart.marks())
    assert sum(mark.symbol is Symbol.BREAK for _, mark in duties.marks()) == len(replay.plan.breaks)
    assert all(int(lane.note.strip("%–") or 0) <= 100 for lane in duties.rows)
    in_yard = {amount.train for amount in buffers.rows[0].amounts if amount.load is Load.IMPORT}
    assert not any(scenario.train[number].empty for number in in_yard)
    schematic = Schematic(replay)
    for minute in range(0, int(replay.length), replay.clock.step_minutes):
        standing = [
            item.mark for place in scenario.network.place for item in schematic.standing(place, minute)
        ]
        names = [mark.labels[-1] for mark in standing if mark.symbol is Symbol.LOCOMOTIVE]
        now = replay.moment(minute)
        names += [
            r.locomotive for r in (*replay.plan.moves, *replay.plan.light_runs) if r.start <= now < r.end
        ]
        assert len(names) == len(set(names)) and set(scenario.state.locomotives) <= set(names)
