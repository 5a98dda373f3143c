"""What the generator draws."""

from dataclasses import replace

import pytest

from app.workbook import read_workbooks
from app.workbook.examples import example_path
from solver.plan import Model
from solver.progress import Options
from solver.studies import StudyError
from solver.studies.consists import count_of
from solver.studies.random_timetables import RandomTimetables
from solver.studies.sampling import Mix, Parked, Sampling
from solver.studies.unimpeded_time import UnimpededTime
from solver.studies.verdicts import Trial, Verdict, run_trial
from solver.timetable import Direction
from solver.validation import validate
from tests.studies.paper_port import A_FEW, BOTH_WAYS
from tests.support.ports import arrival, at, closed, departure, link, port, station, storage, terminal


@pytest.fixture(scope="module")
def night():
    return read_workbooks([example_path("night")]).scenario


def arrivals_of(scenario):
    return [train for train in scenario.trains if train.direction is Direction.ARRIVAL]


@pytest.mark.parametrize(
    ("mix", "at_ten", "at_twenty"),
    [(Mix.BALANCED, (4, 6), (8, 12)), (Mix.ARRIVALS, (7, 9), (14, 18)), (Mix.DEPARTURES, (1, 3), (2, 6))],
)
def test_each_mix_has_its_share_of_arrivals(night, mix, at_ten, at_twenty):
    timetables = RandomTimetables(night, Model.DISPATCH, Sampling())
    for trains, (fewest, most) in ((10, at_ten), (20, at_twenty)):
        drawn = [timetables.draw(mix, trains, sample) for sample in range(40)]
        assert {len(scenario.to_run) for scenario in drawn} == {trains}
        assert {len(arrivals_of(scenario)) for scenario in drawn} == set(range(fewest, most + 1))


@pytest.mark.parametrize("model", Model)
def test_trains_follow_the_users_and_every_due_binds(night, model):
    own = [(train.direction, train.station, train.terminal, train.cars) for train in night.trains]
    timetables = RandomTimetables(night, model, Sampling())
    for sample in range(10):
        scenario = timetables.draw(Mix.BALANCED, 14, sample)
        assert not validate(scenario, model)
        assert all((t.direction, t.station, t.terminal, t.cars) in own for t in scenario.trains)
        for train in arrivals_of(scenario):
            assert (train.due - train.time).total_seconds() == 4 * 3600
            assert train.due < scenario.clock.end


def test_a_seed_fixes_the_timetables(night):
    def drawn(**chosen):
        return RandomTimetables(night, Model.DISPATCH, Sampling(**chosen)).draw(Mix.BALANCED, 12, 3)

    assert drawn(seed=5) == drawn(seed=5, samples=99, trains=(12,), mixes=(Mix.BALANCED,))
    assert drawn(seed=5).trains != drawn(seed=6).trains


def test_more_trains_are_the_same_timetable_with_additions(night):
    timetables = RandomTimetables(night, Model.DISPATCH, Sampling())
    fewer, more = (timetables.draw(Mix.OWN, trains, 1) for trains in (10, 15))
    assert all(train in more.trains for train in fewer.trains)
    assert fewer.standing == more.standing


def test_standing_cars_keep_to_their_bounds(night):
    bounds = Parked("Migliarina", 20, 30), Parked("Valdellora", 0, 0), Parked("Fascio Italia", 70, 70)
    timetables, seen = RandomTimetables(night, Model.DISPATCH, Sampling(parked=bounds)), set()
    for sample in range(20):
        scenario = timetables.draw(Mix.BALANCED, 4, sample)
        assert not validate(scenario)
        for place, least, most in bounds:
            cars = sum(count_of(row.cars) for row in scenario.standing if row.place == place)
            assert least <= cars <= most
            seen.add(cars)
    assert len(seen) > 5


@pytest.mark.parametrize(
    ("sampling", "words"),
    [
        (replace(A_FEW, parked=(Parked("Prak", 0, 1),)), "Did you mean “Park”"),
        (replace(A_FEW, parked=(Parked("Park", 14, 20),)), "only 13 standing cars"),
        (replace(A_FEW, due_hours=0.5), "No arrival of the timetable could be unloaded"),
    ],
)
def test_what_cannot_be_drawn_is_refused(sampling, words):
    with pytest.raises(StudyError, match=words):
        RandomTimetables(BOTH_WAYS, Model.DISPATCH, sampling)


def test_only_closures_that_last_are_kept():
    lasting = closed("track", "Main", "1", 0, 12)
    own = replace(BOTH_WAYS, closures=(lasting, closed("crane", "Quay", None, 2, 4)))
    assert RandomTimetables(own, Model.DISPATCH, A_FEW).draw(Mix.BALANCED, 2, 1).closures == (lasting,)


def test_the_flow_model_gets_whole_groups():
    own = replace(BOTH_WAYS, trains=(arrival("1", 0, cars={"A": 6, "B": 3}),))
    drawn = RandomTimetables(own, Model.FLOW, A_FEW).draw(Mix.BALANCED, 4, 1)
    assert [train.cars for train in drawn.trains] == [{"A": 5, "B": 3}] * 4


def test_a_train_that_would_be_late_alone_is_not_copied():
    own = replace(BOTH_WAYS, trains=(*BOTH_WAYS.trains, arrival("long", 0, cars=10)))
    timetables = RandomTimetables(own, Model.DISPATCH, replace(A_FEW, due_hours=0.75, mixes=(Mix.OWN,)))
    assert timetables.unfit == ["long"]


_PORTS = {
    "direct": {"handling_minutes": 15},
    "through storage": {
        "places": [terminal(), station(), storage()],
        "links": [link("Quay", "Park"), link("Park", "Main", steps=2)],
    },
    "long track shut": {
        "places": [terminal(200, 90, rate=16), station()],
        "closures": [closed("track", "Quay", "1", 0, 20)],
    },
}


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("name", _PORTS)
def test_a_train_alone_is_on_time_with_the_least_time_that_is_drawn(name, model):
    empty = port(steps=20, train_size=8, group_size=4, **_PORTS[name])

    def verdict(train):
        return run_trial(Trial(replace(empty, trains=(train,)), Options(model=model, time_limit=600))).verdict

    unimpeded, comes, goes = UnimpededTime(empty, model), arrival("1", 0), departure("2", 0, cars={"C": 8})
    for spare, expected in ((0, Verdict.FEASIBLE), (-1, Verdict.INFEASIBLE))[: 1 if "shut" in name else 2]:
        assert verdict(replace(comes, due=at(unimpeded.done(comes).step + spare))) is expected
        assert verdict(replace(goes, time=at(unimpeded.done(goes).step + spare))) is expected
