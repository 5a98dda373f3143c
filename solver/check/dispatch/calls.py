"""The plan's list of arrivals and departures, held against the timetable."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from solver.check.entry import Entry
from solver.check.findings import Findings
from solver.check.report import Rule
from solver.plan import Plan, Spot, TrainCall
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Train


@dataclass(frozen=True)
class Call:
    """A train that does come in or leave."""

    entry: Entry
    step: int
    spot: Spot


def read_calls(scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None) -> dict[str, Call]:
    """By train number. A train of the horizon that is not among them is missed."""
    to_run = {train.number: train for train in scenario.to_run}
    listed: set[str] = set()
    calls: dict[str, Call] = {}
    for planned in plan.trains:
        train = to_run.get(planned.train)
        if train is None:
            message = tr(
                "Train {train} is listed, but is not due to arrive or leave within the plan's hours."
            )
            text = message.format(train=planned.train)
            findings.add(_rule(planned.direction), text, planned.train, entry=planned)
            continue
        entry = _entry(scenario, findings, train, planned)
        entry.stands_for(planned, now)
        if train.number in listed:
            entry.breaks(tr("The plan lists this train more than once."))
        elif call := _read_call(scenario, train, planned, entry):
            calls[train.number] = call
        listed.add(train.number)
    return calls


def check_every_train_listed(scenario: Scenario, plan: Plan, findings: Findings) -> None:
    listed = {call.train for call in plan.trains}
    for train in scenario.to_run:
        if train.number not in listed:
            _entry(scenario, findings, train, None).breaks(tr("It is in the timetable, but not in the plan."))


def _rule(direction: Direction) -> Rule:
    return Rule.ARRIVALS if direction is Direction.ARRIVAL else Rule.DEPARTURES


def _entry(scenario: Scenario, findings: Findings, train: Train, planned: TrainCall | None) -> Entry:
    if train.direction is Direction.ARRIVAL:
        heading = tr("Arrival of train {train} at {place}, {time}")
    else:
        heading = tr("Departure of train {train} from {place}, {time}")
    time = planned.time if planned and planned.time else train.time
    return Entry(
        findings, scenario.clock, _rule(train.direction), heading, train.number, time, place=train.station
    )


def _read_call(scenario: Scenario, train: Train, planned: TrainCall, entry: Entry) -> Call | None:
    if planned.direction is not train.direction:
        entry.breaks(tr("The plan has this train running the other way."))
    if planned.place != train.station and not entry.recorded:
        entry.breaks(tr("The plan has it at {place}, which is not its station.").format(place=planned.place))
    if planned.wagons_from not in (None, train.wagons_from):
        sentence = tr(
            "It cannot be given the wagons of {name}: they are not there, are taken, or do not suit it."
        )
        entry.breaks(sentence.format(name=planned.wagons_from), Rule.PAIRING)
    step = _read_step(scenario, train, planned, entry)
    if step is None:
        return None
    if planned.track is None:
        entry.breaks(tr("The plan gives it no track."))
        return None
    spot = Spot(planned.place, planned.track)
    if (
        entry.has_track(scenario.network, spot)
        and train.track not in (None, planned.track)
        and not entry.recorded
    ):
        sentence = tr("The timetable puts it on track {track}, not on track {planned}.")
        entry.breaks(sentence.format(track=train.track, planned=planned.track))
    return Call(entry, step, spot)


def _read_step(scenario: Scenario, train: Train, planned: TrainCall, entry: Entry) -> int | None:
    clock, label = scenario.clock, entry.findings.clock.label
    due = scenario.timetable_step(train)
    if planned.time is None:
        _check_late(planned, scenario.minutes_late(train, clock.steps), entry)
        return None
    if entry.recorded:
        _check_late(planned, round((entry.time - train.booked) / timedelta(minutes=1)), entry)
        return min(max(0, scenario.timetable_step(replace(train, time=entry.time))), clock.steps)
    steps_late, odd = divmod(entry.moment(planned.time) - train.time, clock.step)
    if steps_late < 0:
        entry.breaks(tr("That is before its time of {time}.").format(time=label(train.time)))
    elif odd != timedelta():
        sentence = tr("It must run at {time}, or a multiple of {minutes} min later.")
        entry.breaks(sentence.format(time=label(train.time), minutes=clock.step_minutes))
    else:
        _check_late(planned, scenario.minutes_late(train, due + steps_late), entry)
    step = due + steps_late
    if not 0 <= step <= clock.steps:
        sentence = tr("That is outside the plan, which runs from {start} to {end}.")
        entry.breaks(sentence.format(start=label(clock.start), end=label(clock.end)), Rule.HORIZON)
        return None
    return step


def _check_late(planned: TrainCall, minutes: int, entry: Entry) -> None:
    if planned.late != minutes:
        sentence = tr("It is {minutes} min late, but the plan says {stated} min.")
        entry.breaks(sentence.format(minutes=minutes, stated=planned.late))
