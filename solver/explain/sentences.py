"""Causes and outcomes in words."""

from collections.abc import Callable
from datetime import datetime

from solver.explain.absences import Absence, Away
from solver.explain.causes import CandidateCause, Cause
from solver.explain.troubles import Event, Trouble
from solver.pairing import spare_sets, suits
from solver.plan import Job, Plan
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Load, Train

Label = Callable[[datetime], str]
_MOST_NAMED = 3


def cause_text(scenario: Scenario, candidate: CandidateCause, label: Label) -> str:
    words = {"place": candidate.place, "which": candidate.which}
    place = scenario.network.place.get(candidate.place)
    gangs = place.crane_gangs if place else 1
    if candidate.absence:
        return _no_crew(scenario, candidate.absence, label)
    if candidate.cause is Cause.SLOT and (opens := scenario.train[candidate.which or ""].slot_from):
        text = tr("It waits for its slot: the cranes of {place} may not start on {which} until {time}.")
        return text.format(time=label(opens), **words)
    if closure := candidate.closure:
        text = {
            Closed.TRACK: tr("{place} track {which} is closed from {start} to {end}."),
            Closed.LINK: tr(
                "A track of the link between {place} and {which} is closed from {start} to {end}."
            ),
            Closed.CRANE: tr("The cranes of {place} are out of service from {start} to {end}."),
            Closed.LOCOMOTIVE: tr("{which} is out of service from {start} to {end}."),
        }[closure.what]
        if closure.what is Closed.CRANE and closure.gangs_stopped(gangs) < gangs:
            text = tr("{place} works without {which} of its {gangs} crane gangs from {start} to {end}.")
        return text.format(start=label(closure.start), end=label(closure.end), gangs=gangs, **words)
    named, unnamed = {
        Cause.CRANES: (
            tr("All the crane gangs of {place} are busy with {trains}.")
            if gangs > 1
            else tr("The cranes of {place} are busy with {trains}."),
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
        Cause.EMPTIES: (
            tr("No track that it can use is free at {place}: the empty wagons of {trains} stand there."),
            tr("No track that it can use is free at {place}."),
        ),
    }.get(
        candidate.cause,
        ("", tr("No single cause was found.")),
    )
    trains = ", ".join(candidate.trains[:_MOST_NAMED]) + ", …" * (len(candidate.trains) > _MOST_NAMED)
    return (named if trains else unnamed).format(trains=trains, **words)


def _no_crew(scenario: Scenario, absence: Absence, label: Label) -> str:
    clock, before, after = scenario.clock, absence.before, absence.after
    start = before.end if before and before.end > clock.start else None
    end = after.start if after and after.start < clock.end else None
    if absence.span:
        text, (start, end) = (
            tr("No crew: that of {name} is on its break from {start} to {end}."),
            absence.span,
        )
    elif absence.why is Away.BASE:
        text = tr("No crew: {name} must be back at its base, {base}, by {start}.")
    elif start and start == end:
        text = tr("No crew: {name} changes crews at {start}, and no move may run over that.")
    elif start and end:
        text = tr("No crew: {name} is off duty from {start} to {end}.")
    elif start:
        text = tr("No crew: {name} is off duty from {start}.")
    elif end:
        text = tr("No crew: {name} is off duty until {end}.")
    else:
        text = tr("No crew: {name} is off duty in all these hours.")
    times = {"start": start and label(start), "end": end and label(end)}
    return text.format(name=absence.locomotive, base=before and before.base, **times)


def no_set(scenario: Scenario, train: Train) -> str:
    suiting = [each for each in spare_sets(scenario) if suits(scenario, train, each)]
    if any(each.time < train.time for each in suiting):
        return tr("No empty wagons: the sets that suit it go to other trains, or cannot get to it.")
    if suiting:
        return tr("No empty wagons: no set that suits it comes in time.")
    companies = ", ".join(sorted({scenario.network.car_type[name].company for name in train.cars}))
    text = tr("No empty wagons: it needs {count:g} cars of {company}, and no such set is to be had.")
    return text.format(count=sum(train.cars.values()), company=companies)


def late_set(source: Train, unloaded: datetime | None, label: Label) -> str:
    if unloaded:
        text = tr("No empty wagons: its set, from {train}, is not unloaded until {time}.")
    else:
        text = tr("No empty wagons: its set does not come in until {time}, with {train}.")
    return text.format(train=source.number, time=label(unloaded or source.time))


def too_little_time(scenario: Scenario, rake: Rake, trouble: Trouble, alone: Plan, label: Label) -> str:
    clock, arrival, departure = scenario.clock, rake.arrival, rake.departure
    comes = max(clock.start, arrival.time) if arrival and rake.arrives else clock.start
    if trouble.event is Event.ARRIVAL:
        return tr("It was not in by {time}, when the plan was made.").format(time=label(clock.start))
    if trouble.event is Event.UNLOADING:
        return tr("From {time} there is too little time for running and unloading.").format(time=label(comes))
    if departure and departure.empty:
        text = tr("From {time} there is too little time to bring its wagons out empty and check them.")
        return text.format(time=label(comes))
    if trouble.event is Event.LOADING:
        since = max(comes, departure.ready or comes) if departure else comes
        return tr("From {time} there is too little time to load it within its slot.").format(
            time=label(since)
        )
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
        Event.LOADING: tr("{condition}, it is loaded within its slot."),
        Event.DEPARTURE: tr("{condition}, it leaves on time."),
    }[trouble.event].format(condition=condition)
