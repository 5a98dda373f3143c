"""Each train against its booked time, and whether a delay is the train's own or the port's."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from app.wording.quantities import duration_text
from solver.explain import ready_in_time
from solver.logged import as_planned
from solver.plan import Plan, TrainCall
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Train

_Label = Callable[[datetime], str]


@dataclass(frozen=True)
class Deviation:
    """A train that is early or late through no fault of the port's, or cancelled."""

    train: str
    text: str
    """A whole sentence, which names the train."""
    early: bool = False


def port_delays(scenario: Scenario, plan: Plan) -> dict[str, int]:
    """The minutes by which the port makes each train late, for those that it does."""
    trains = as_planned(scenario, plan).train
    found = {}
    for call in plan.trains:
        if call.time and call.late > 0:
            # A train that is ahead of its time may be kept waiting until then at no one's cost.
            found[call.train] = call.late - max(0, _own_minutes(trains[call.train]))
    ready = ready_in_time(scenario, plan) if any(found.values()) else set()
    return {number: minutes for number, minutes in found.items() if minutes > 0 and number not in ready}


def cancelled_trains(scenario: Scenario) -> list[Train]:
    """Those of the plan's hours."""
    return [train for train in scenario.trains if train.cancelled and scenario.clock.covers(train.booked)]


def postponed_trains(scenario: Scenario) -> list[Train]:
    """Those that are booked within the plan's hours, and expected after them."""
    clock = scenario.clock
    return [t for t in scenario.trains if not t.cancelled and clock.covers(t.booked) and t.time >= clock.end]


def deviations(scenario: Scenario, plan: Plan, label: _Label | None = None) -> list[Deviation]:
    """In the timetable's order. `delays` has the trains that the port makes late."""
    scenario, label = as_planned(scenario, plan), label or scenario.clock.label
    by_port, found = port_delays(scenario, plan), []
    off_time = {c.train: c for c in plan.trains if c.time and c.late and c.train not in by_port}
    trains = [
        *map(scenario.train.__getitem__, off_time),
        *postponed_trains(scenario),
        *cancelled_trains(scenario),
    ]
    for train in sorted(trains, key=lambda train: train.booked):
        call = off_time.get(train.number)
        minutes = call.late if call else _own_minutes(train)
        if train.cancelled:
            text = tr("Train {train} is cancelled: {times}.")
        elif minutes < 0:
            text = tr("Train {train} is {duration} early: {times}.")
        elif call and minutes > _own_minutes(train):
            text = tr("Train {train} is {duration} late, though the port had it ready: {times}.")
        else:
            text = tr("Train {train} is {duration} late for outside reasons: {times}.")
        words = {"duration": duration_text(abs(minutes)), "times": times_text(train, call, label)}
        found.append(Deviation(train.number, text.format(train=train.number, **words), minutes < 0))
    return found


def times_text(train: Train, call: TrainCall | None, label: _Label) -> str:
    """`booked 10:03, expected 11:13`, and the plan's time too if that is yet another."""
    return ", ".join([tr("booked {time}").format(time=label(train.booked)), *other_times(train, call, label)])


def other_times(train: Train, call: TrainCall | None, label: _Label) -> Iterator[str]:
    """All but the booked one."""
    if call and call.time and call.actual:
        text = tr("arrived {time}") if train.direction is Direction.ARRIVAL else tr("left {time}")
        yield text.format(time=label(call.time))
        return
    if train.booked_time and not train.cancelled:
        yield tr("expected {time}").format(time=label(train.time))
    if call and call.time and call.time != train.time:
        yield tr("planned {time}").format(time=label(call.time))


def own_lateness_text(train: Train) -> str:
    """For a train that the plan does not run. Empty if nothing is known against its booked time."""
    if train.cancelled:
        return tr("cancelled")
    return minutes_late_text(_own_minutes(train)) if train.booked_time else ""


def minutes_late_text(minutes: int) -> str:
    text = tr("{duration} late") if minutes > 0 else tr("{duration} early") if minutes else tr("on time")
    return text.format(duration=duration_text(abs(minutes)))


def _own_minutes(train: Train) -> int:
    return round((train.time - train.booked) / timedelta(minutes=1))
