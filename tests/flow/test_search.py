"""What the search tells its caller, and the reference cases."""

import pytest

from app import api
from solver.check import check
from solver.flow import search
from solver.flow.instance import Instance
from solver.flow.notes import notes_on
from solver.plan import Model, Status
from solver.plan_file import plan_from_json, plan_to_json
from solver.progress import Options
from solver.solve import solve
from solver.timetable import Load, Standing, YardCargo
from tests.benchmarks.flow_instances import night
from tests.flow.paper import TRAIN, port
from tests.support.ports import arrival, at, closed, departure, stands, station, terminal

FLOW = Options(model=Model.FLOW, time_limit=600)


def test_small_case_is_proven(cases):
    plan = api.solve(api.read(cases / "small.xlsx", model="flow"), model="flow", gap=0, time_limit=600)
    assert (plan.status, plan.cost, plan.bound) == (Status.OPTIMAL, 15240, 15240)


def test_stop_keeps_the_first_plan_of_the_example():
    heard = []
    plan = solve(
        night(), FLOW, lambda progress: progress.plan and heard.append(progress.plan), lambda: bool(heard)
    )
    assert (plan.status, plan.moves) == (Status.FEASIBLE, heard[0].moves)
    assert plan.cost <= 57775
    assert check(night(), plan_from_json(plan_to_json(plan))).passed


def test_no_time_is_not_infeasible():
    assert solve(night(), Options(model=Model.FLOW, time_limit=1e-3)).status is Status.UNKNOWN


def test_a_model_too_large_says_so(monkeypatch):
    monkeypatch.setattr(search, "_MOST_ARCS", 2)
    plan = solve(port(TRAIN), FLOW)
    assert plan.status is Status.UNKNOWN
    assert "too large" in plan.notes[-1]


def test_room_on_two_tracks_is_not_added_up():
    """The Quay's pooled tracks would take the train; neither does alone, so it cannot get in before End."""
    places = [terminal(160, 160, rate=4), station()]
    standing = [Standing("Quay", track, Load.IMPORT, {"X": 4}) for track in "12"]
    plan = solve(port(TRAIN, places=places, standing=standing, train_move_cost=0), FLOW)
    assert plan.status is Status.OPTIMAL
    assert [move.end for move in plan.moves] == [at(8)]


@pytest.mark.parametrize(
    ("scenario", "reason"),
    [
        (
            port(departure("7", 3), places=[terminal(rate=8), station()]),
            "Departure 7 lacks 4 cars (4 × A) at Main at 06:45, when their checks start.",
        ),
        (
            port(arrival("7", 0, due=4), places=[terminal(rate=8), station()]),
            "The cargo of 2 cars (2 × A) of train 7 is not in the yard when it is due at 07:00.",
        ),
        (
            port(arrival("7", 0, 6, due=7)),
            "The cargo of 2 cars (2 × A) of train 7 is not in the yard when it is due at 07:45.",
        ),
        (
            port(yard_flows=(YardCargo(Load.EXPORT, {"B": 3}, at(4)),)),
            "The export cargo of 3 cars (3 × B) is not in the yard when it is due at 07:00.",
        ),
        (
            port(TRAIN, places=[terminal(), station(150)]),
            "At 06:15 Main track 1 is 10 m too short for the cars that must stand there.",
        ),
        (
            port(TRAIN, closures=[closed("track", "Main", "1", 0, 2)]),
            "At 06:15 Main track 1 is closed or full, but 160 m of cars must stand there.",
        ),
    ],
)
def test_reasons(scenario, reason):
    plan = solve(scenario, FLOW)
    assert (plan.status, plan.reasons) == (Status.INFEASIBLE, (reason,))


@pytest.mark.parametrize(
    ("scenario", "tracks"),
    [
        (port(arrival("1", 0), arrival("2", 0)), ["1", "2"]),
        (port(arrival("1", 0), places=[terminal(), station(100, 200)]), ["2"]),
        (port(arrival("1", 0), closures=[closed("track", "Main", "1", 0, 4)]), ["2"]),
        (port(arrival("1", 0), standing=[Standing("Main", "1", Load.EMPTY, {"A": 4})]), ["2"]),
        (port(departure("1", 4), standing=[stands("1", "Main 2", "import")]), ["2"]),
    ],
)
def test_a_blank_track_is_chosen_and_told(scenario, tracks):
    plan = solve(scenario, FLOW)
    assert [call.track for call in plan.trains] == tracks
    one = f"Train 1 has no Track, so it is given Main track {tracks[0]}."
    assert plan.notes[0] == (
        one if len(tracks) == 1 else "2 trains have no Track at Main, so the plan gives each one."
    )


def test_many_trains_share_a_note_of_each_kind():
    trains = [arrival(str(number), 4 * number, cars=1) for number in range(12)]
    tracks, groups = notes_on(Instance(port(*trains, steps=48, places=[terminal(), station(*[200] * 12)])))
    assert tracks.startswith("12 trains have no Track at Main")
    assert groups.startswith("Trains 0, 1, 2, 3, 4, 5, 6, 7 and 4 more do not divide into groups")


@pytest.mark.parametrize(
    ("scenario", "words"),
    [
        (port(arrival("1", 0, 7, track="1")), "3 of its cars cannot move"),
        (port(departure("1", 1, {"C": 8}, track="1")), "8 of its cars are taken to be ready"),
        (port(arrival("1", -4, due=-1), standing=[stands("1", "Main 1", "export")]), "lies before Start"),
    ],
)
def test_warnings(scenario, words):
    (note,) = solve(scenario, FLOW).notes
    assert words in note
