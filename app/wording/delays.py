"""A plan's late and missed trains and cargo, each as a sentence."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from app.wording.punctuality import minutes_late_text, port_delays, times_text
from app.wording.quantities import duration_text
from solver.explain import Explanation, Slack
from solver.logged import as_planned
from solver.plan import Job, Model, Plan, TrainCall
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Load, Part

_Label = Callable[[datetime], str]


@dataclass(frozen=True)
class Delay:
    """A train that the port makes late or misses, or cargo that is late."""

    train: str
    text: str
    """A whole sentence, which names the train."""
    missed: bool = False
    """It does not happen at all before the plan ends."""
    of_cargo: bool = False


def delays(scenario: Scenario, plan: Plan, label: _Label | None = None) -> list[Delay]:
    """Every late or missed train, Due and Slot until, the missed ones first. `label` writes their times."""
    scenario, label = as_planned(scenario, plan), label or scenario.clock.label
    found = [
        *_train_delays(scenario, plan, label),
        *cargo_delays(scenario, plan, label),
        *loading_delays(scenario, plan, label),
    ]
    return sorted(found, key=lambda delay: not delay.missed)


def why_lines(delay: Delay, explanations: Iterable[Explanation]) -> Iterator[str]:
    """The cause of `delay`, and what would help."""
    for each in explanations:
        if (each.trouble.train, each.trouble.event.of_cargo) == (delay.train, delay.of_cargo):
            yield each.text
            yield from (advice.text for advice in each.advice)
            if each.tested and not each.advice:
                yield tr("No single thing that you can order was found to help.")


def lateness_text(call: TrainCall) -> str:
    """Against its booked time."""
    return tr("missed") if call.time is None else minutes_late_text(call.late)


def slack_text(slack: Slack) -> str:
    return duration_text(max(0, slack.minutes))


def _train_delays(scenario: Scenario, plan: Plan, label: _Label) -> Iterator[Delay]:
    by_port = port_delays(scenario, plan)
    for call in plan.trains:
        arrival = call.direction is Direction.ARRIVAL
        words = {"train": call.train, "place": call.place}
        train, times = scenario.train.get(call.train), ""
        if train and train.booked_time:
            times = " " + tr("It is {times}.").format(times=times_text(train, None, label))
        if call.time is None:
            text = (
                tr("Train {train} is not let in at {place} before the plan ends.")
                if arrival
                else tr("Train {train} does not leave {place} before the plan ends.")
            )
            yield Delay(call.train, text.format(**words) + times, missed=True)
        elif call.train in by_port:
            text = (
                tr("Train {train} is held outside {place} for {duration}, until {time}.")
                if arrival
                else tr("Train {train} leaves {place} {duration} late, at {time}.")
            )
            if call.actual and not arrival:
                text = tr("Train {train} left {place} {duration} late, at {time}.")
            minutes = (
                round((call.time - train.time) / timedelta(minutes=1))
                if arrival and train and times
                else call.late
            )
            words |= {"duration": duration_text(minutes), "time": label(call.time)}
            yield Delay(call.train, text.format(**words) + times)


def _halves_to_unload(rake: Rake) -> set[Part]:
    parts = [Part.WHOLE] if rake.arrives else [row.part for row in rake.standing if row.load is Load.EXPORT]
    return {half for part in parts for half in part.halves if rake.count(half)}


def cargo_delays(scenario: Scenario, plan: Plan, label: _Label) -> Iterator[Delay]:
    # A flow plan follows no train, and has no plan at all unless every Due is met.
    if not plan.found or plan.model is Model.FLOW:
        return
    clock = scenario.clock
    for rake in rakes_of(scenario):
        train = rake.arrival
        if train is None or (due := train.unload_by) is None or clock.floor(due) > clock.steps:
            continue
        jobs = [job for job in plan.crane_jobs if job.job is Job.UNLOAD and job.train == train.number]
        words = {"train": train.number, "due": label(due)}
        if _halves_to_unload(rake) - {half for job in jobs for half in job.part.halves}:
            text = tr("The cargo of train {train}, due at {due}, is not all unloaded before the plan ends.")
            yield Delay(train.number, text.format(**words), missed=True, of_cargo=True)
        elif jobs and (end := max(job.end for job in jobs)) > due:
            late = _time_between(due, end)
            text = tr("The cargo of train {train}, due at {due}, is unloaded {duration} late, at {time}.")
            yield Delay(train.number, text.format(duration=late, time=label(end), **words), of_cargo=True)


def loading_delays(scenario: Scenario, plan: Plan, label: _Label) -> Iterator[Delay]:
    """The departures whose loading ends after their Slot until."""
    ends = {job.train: job.end for job in sorted(plan.crane_jobs, key=lambda j: j.end) if job.job is Job.LOAD}
    for train in scenario.trains:
        if (until := train.slot_until) and (end := ends.get(train.number, until)) > until:
            text = tr("The loading of train {train} ends at {time}, {duration} after its slot.")
            words = {"train": train.number, "time": label(end), "duration": _time_between(until, end)}
            yield Delay(train.number, text.format(**words), of_cargo=True)


def _time_between(due: datetime, end: datetime) -> str:
    return duration_text(math.ceil((end - due) / timedelta(minutes=1)))
