import json
import math
from dataclasses import replace
from datetime import datetime, timedelta, timezone

import pytest

from solver.plan import Model, Plan, Spot, Status
from solver.plan_file import PlanFileError, plan_from_json, plan_to_json
from tests.support.plans import comes, leaves, light, load, move, plan_of, rest, unload

SAMPLE = """
{"format": 1, "model": "dispatch", "status": "optimal", "cost": 61580, "bound": 61580, "seconds": 1.2,
 "trains": [{"train": "51201", "direction": "arrival", "time": "2026-03-02T22:15", "late": 0,
             "place": "Migliarina", "track": "1"}],
 "moves": [{"train": "51201", "part": "whole", "flow": "export", "cars": {"A20": 8, "A36": 8},
            "from": {"place": "Migliarina", "track": "1"}, "to": {"place": "Marittima Nuova B", "track": "2"},
            "start": "2026-03-02T22:15", "end": "2026-03-02T22:45", "locomotive": "Port 1"}],
 "light_runs": [{"locomotive": "Port 1", "from": "Ravano", "to": "Marittima Nuova B",
                 "start": "2026-03-02T23:00", "end": "2026-03-02T23:15"}],
 "crane_jobs": [{"train": "51201", "part": "whole", "job": "unload", "cars": {"A20": 8, "A36": 8},
                 "place": "Ravano", "track": "1", "start": "2026-03-02T23:00", "end": "2026-03-03T00:30"}]}
"""


def written(plan):
    return json.loads(plan_to_json(plan))


def test_the_documented_sample_is_read_and_written_back_key_for_key():
    plan = plan_from_json(SAMPLE)
    assert (plan.status, plan.cost) == (Status.OPTIMAL, 61580)
    assert plan.moves[0].destination == Spot("Marittima Nuova B", "2")
    assert plan.crane_jobs[0].end == datetime(2026, 3, 3, 0, 30)
    assert written(plan) == json.loads(SAMPLE)


def test_a_plan_comes_back_the_same():
    plan = plan_of(
        comes("04410", 1.01, "Città 4a", late=1),
        leaves("9", None, late=3),
        move("04410", "Città 4a", "Quay III", 2, part="rear"),
        light("Quay", "Città", 3),
        unload("04410", "Quay III", 3),
        load("9", "Quay 1", 4, part="front"),
        replace(leaves("8", 7), wagons_from="04410"),
        rest(5),
        cost=0.1 + 0.2,
        bound=1 / 7,
    )
    assert plan_from_json(plan_to_json(plan)) == plan


def test_a_missed_train_has_a_null_time_and_no_track():
    (train,) = written(plan_of(leaves("9", None, late=3)))["trains"]
    assert train == {"train": "9", "direction": "departure", "time": None, "late": 45, "place": "Main"}


def test_times_keep_their_offset():
    time = datetime(2026, 3, 29, 3, tzinfo=timezone(timedelta(hours=2)))
    plan = plan_of(replace(comes("1", 0), time=time))
    assert written(plan)["trains"][0]["time"] == "2026-03-29T03:00+02:00"
    assert plan_from_json(plan_to_json(plan)) == plan


def test_a_flow_plan_leaves_out_trains_locomotives_and_light_runs():
    group = move(None, "Main 1", "Quay 1", 0, part="group", by=None, cars={"A": 2.5})
    plan = replace(plan_of(group), model=Model.FLOW)
    assert "light_runs" not in written(plan)
    assert not {"train", "locomotive"} & written(plan)["moves"][0].keys()
    assert plan_from_json(plan_to_json(plan)) == plan


def test_a_search_without_a_plan_writes_only_how_it_ended():
    plan = Plan(Model.DISPATCH, Status.UNKNOWN, bound=-math.inf, seconds=2)
    assert written(plan) == {"format": 1, "model": "dispatch", "status": "unknown", "seconds": 2}


def test_a_byte_order_mark_and_unknown_keys_are_passed_over():
    edited = "\ufeff" + SAMPLE.replace('"late": 0', '"late": 0, "note": "wet rails"')
    assert plan_from_json(edited) == plan_from_json(SAMPLE)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"format": 1', '"format": 2', "Update Manovra"),
        ('"format": 1', '"format": 0', '"format" cannot be 0'),
        ('"format": 1,', "", '"format" is missing'),
        ('"dispatch"', '"fast"', 'one of "dispatch", "flow"'),
        ('"cost": 61580', '"cost": "61580"', "Write a number"),
        ('"cost": 61580', '"cost": NaN', "Write a number"),
        ('"cost": 61580', '"cost": true', "Write a number"),
        ('"cost": 61580', '"cost": 1' + "0" * 400, "Write a number"),
        ('"late": 0', '"late": 0.5', "whole number"),
        ('"late": 0,', '"late": 0', "line 4"),
        ('"train": "51201"', '"train": 51201', 'entry 1 of "trains": "train" cannot be 51201'),
        ('"time": "2026-03-02T22:15",', "", '"time" is missing'),
        ('"2026-03-02T22:45"', '"22:45"', 'entry 1 of "moves": "end"'),
        ('{"place": "Migliarina", "track": "1"}', '"Migliarina"', '"from" cannot be'),
        ('"A20": 8', '"A20": []', '"A20" cannot be []'),
        ('"light_runs": [', '"light_runs": [7, ', "curly brackets"),
        ('"light_runs": [', '"light_runs": 7, "other": [', "square brackets"),
    ],
    ids=lambda text: text[:24],
)
def test_a_damaged_file_says_where(old, new, words):
    with pytest.raises(PlanFileError) as caught:
        plan_from_json(SAMPLE.replace(old, new, 1))
    assert words in str(caught.value)


@pytest.mark.parametrize("text", ["", "[]", "null", "PK\x03\x04", SAMPLE[:200], "[" * 100_000], ids=len)
def test_other_files_are_refused(text):
    with pytest.raises(PlanFileError, match="The plan file"):
        plan_from_json(text)
