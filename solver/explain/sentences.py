"""Causes and outcomes in words."""

from collections.abc import Callable
from datetime import datetime

from solver.explain.causes import CandidateCause, Cause
from solver.explain.troubles import Event, Trouble
from solver.plan import Job, Plan
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Load

Label = Callable[[datetime], str]
_MOST_NAMED = 3


def cause_text(candidate: CandidateCause, label: Label) -> str:
    words = {"place": candidate.place, "which": candidate.which}
    if closure := candidate.closure:
        text = {
            Closed.TRACK: tr("{place} track {which} is closed from {start} to {end}."),
            Closed.LINK: tr(
                "A track of the link between {place} and {which} is closed from {start} to {end}."
            ),
            Closed.CRANE: tr("The cranes of {place} are out of service from {start} to {end}."),
            Closed.LOCOMOTIVE: tr("{which} is out of service from {start} to {end}."),
        }[closure.what]
        return text.format(start=label(closure.start), end=label(closure.end), **words)
    named, unnamed = {
        Cause.CRANES: (
            tr("The cranes of {place} are busy with {trains}."),
            tr("The cranes of {place} are busy."),
        ),
        Cause.LOCOMOTIVE: (
            tr("No locomotive of {place} is free: they are moving {trains}."),
            tr("No locomotive of {place} is at hand."),
        ),
        Cause.LINK: (
            tr("The link between {place} and {which} is taken by {trains}."),
            tr("The link between {place} and {which} is taken."),
        ),
        Cause.TRACK: (
            tr("No track that it can use is free at {place}, because of {trains}."),
            tr("No track that it can use is free at {place}."),
        ),
    }.get(
        candidate.cause,
        ("", tr("No single cause was found.")),
    )
    trains = ", ".join(candidate.trains[:_MOST_NAMED]) + ", …" * (len(candidate.trains) > _MOST_NAMED)
    return (named if trains else unnamed).format(trains=trains, **words)


def too_little_time(scenario: Scenario, rake: Rake, trouble: Trouble, alone: Plan, label: Label) -> str:
    clock, arrival, departure = scenario.clock, rake.arrival, rake.departure
    comes = max(clock.start, arrival.time) if arrival and rake.arrives else clock.start
    if trouble.event is Event.ARRIVAL:
        return tr("It was not in by {time}, when the plan was made.").format(time=label(clock.start))
    if trouble.event is Event.UNLOADING:
        return tr("From {time} there is too little time for running and unloading.").format(time=label(comes))
    loads = [job.start for job in alone.crane_jobs if job.job is Job.LOAD]
    if (
        departure
        and departure.ready
        and departure.ready > comes
        and all(s < departure.ready + clock.step for s in loads[:1])
    ):
        text = tr(
            "Its cargo is ready only at {time}, which leaves too little time for loading, running and checks."
        )
        return text.format(time=label(departure.ready))
    if arrival and rake.arrives:
        text = tr(
            "Its wagons come in with {train} at {time}, "
            "which leaves too little time for unloading, loading, running and checks."
        )
        return text.format(train=arrival.number, time=label(comes))
    if any(row.load is Load.EXPORT for row in rake.standing):
        text = tr("From {time} there is too little time for unloading, loading, running and checks.")
        return text.format(time=label(comes))
    if rake.standing and all(row.load is Load.IMPORT for row in rake.standing) and not loads:
        return tr("From {time} there is too little time to bring it out and check it.").format(
            time=label(comes)
        )
    return tr("From {time} there is too little time for loading, running and checks.").format(
        time=label(comes)
    )


def outcome_text(condition: str, trouble: Trouble, left: Trouble | None) -> str:
    if left:
        return tr("{condition}, it is {minutes} min late.").format(condition=condition, minutes=left.minutes)
    return {
        Event.ARRIVAL: tr("{condition}, it comes in on time."),
        Event.UNLOADING: tr("{condition}, it is unloaded on time."),
        Event.DEPARTURE: tr("{condition}, it leaves on time."),
    }[trouble.event].format(condition=condition)
