"""A plan's late and missed trains and cargo, each as a sentence."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from app.wording.quantities import duration_text
from solver.explain import Explanation, Slack
from solver.plan import Job, Model, Plan, TrainCall
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Load, Part

_Label = Callable[[datetime], str]


@dataclass(frozen=True)
class Delay:
    """A train, or a train's cargo, that is late or missed."""

    train: str
    text: str
    """A whole sentence, which names the train."""
    missed: bool = False
    """It does not happen at all before the plan ends."""
    of_cargo: bool = False


def delays(scenario: Scenario, plan: Plan, label: _Label | None = None) -> list[Delay]:
    """Every late or missed train, Due and Slot until, the missed ones first. `label` writes their times."""
    label = label or scenario.clock.label
    found = [
        *_train_delays(plan, label),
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
                yield tr("No single remedy was found that helps.")


def lateness_text(call: TrainCall) -> str:
    if call.time is None:
        return tr("missed")
    if call.late:
        return tr("{duration} late").format(duration=duration_text(call.late))
    return tr("on time")


def slack_text(slack: Slack) -> str:
    return duration_text(slack.minutes) if slack.minutes > 0 else tr("none")


def _train_delays(plan: Plan, label: _Label) -> Iterator[Delay]:
    for call in plan.trains:
        arrival = call.direction is Direction.ARRIVAL
        words = {"train": call.train, "place": call.place}
        if call.time is None:
            text = (
                tr("Train {train} is not let in at {place} before the plan ends.")
                if arrival
                else tr("Train {train} does not leave {place} before the plan ends.")
            )
            yield Delay(call.train, text.format(**words), missed=True)
        elif call.late:
            text = (
                tr("Train {train} is held outside {place} for {duration}, until {time}.")
                if arrival
                else tr("Train {train} leaves {place} {duration} late, at {time}.")
            )
            words |= {"duration": duration_text(call.late), "time": label(call.time)}
            yield Delay(call.train, text.format(**words))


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
