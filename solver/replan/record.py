"""A plan's entries as its log corrects them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from solver.log import Event, Fact
from solver.logged import in_hours, run_of
from solver.plan import Break, Job, LightRun, Move, Plan, PlanEntry, TrainCall
from solver.rakes import Rake, put_off, rakes_of
from solver.replan.entries import as_first_planned, entries_of, time_of, train_of
from solver.replan.errors import ReplanError
from solver.replan.matching import RakeEntry
from solver.replan.rake_record import RakeRecord
from solver.scenario import Scenario
from solver.state import Position
from solver.text import tr
from solver.timetable import Train

_OF_RAKES = (Event.ARRIVED, Event.DEPARTED, Event.MOVED, Event.UNLOADED, Event.LOADED)


@dataclass
class Record:
    entries: list[PlanEntry] = field(default_factory=list)
    contradicted: list[PlanEntry] = field(default_factory=list)
    """Planned work that the log rules out. What depended on it is still among the `entries`."""
    notes: list[str] = field(default_factory=list)


def is_corrected(scenario: Scenario, plan: Plan) -> bool:
    changed = any(train.booked_time or train.cancelled for train in scenario.trains)
    return changed or bool(plan.log) or any(entry.recorded for entry in entries_of(plan))


def record_of(scenario: Scenario, plan: Plan, now: datetime) -> Record:
    """Earlier corrections are made afresh, so a fact that has left the log leaves no trace."""
    record = Record()
    rakes, owner = rakes_in(scenario, plan)
    facts = facts_by_rake(scenario, plan, owner, record.notes)
    entries: dict[int, list[RakeEntry]] = defaultdict(list)
    for entry in filter(time_of, entries_of(plan)):
        planned, train = as_first_planned(entry), scenario.train.get(train_of(entry) or "")
        if isinstance(entry, LightRun | Break):
            record.entries += filter(None, [planned])
        elif planned and _is_called_off(scenario, plan, planned, owner):
            record.contradicted.append(planned)
        elif entry.train in owner:
            entries[owner[entry.train]].append(entry)
        elif train or entry.recorded or any(t.number == entry.train and t.free_set for t in _known(plan)):
            record.contradicted += filter(None, [planned])
        else:
            # The workbook has lost this train, and the dispatcher must say what that means.
            record.entries.append(entry)
    for index, rake in enumerate(rakes):
        own = RakeRecord(scenario, rake, entries[index], facts[index], now)
        record.entries += own.entries
        record.contradicted += own.contradicted
        record.notes += own.notes
    for fact in sorted((f for f in plan.log if f.event is Event.LOCOMOTIVE), key=lambda fact: fact.time):
        _place_locomotive(scenario, fact, record)
    _drop_missed_breaks(record)
    return record


def _known(plan: Plan) -> tuple[Train, ...]:
    return plan.basis.trains if plan.basis else ()


def rakes_in(scenario: Scenario, plan: Plan) -> tuple[tuple[Rake, ...], dict[str | None, int]]:
    loaded = {job.train for job in plan.crane_jobs if job.job is Job.LOAD}
    loaded |= {run.number for f in plan.log if f.event is Event.LOADED and (run := run_of(scenario, f))}
    rakes = rakes_of(scenario)
    rakes += put_off(scenario, loaded.difference(*(rake.numbers for rake in rakes)))
    return rakes, {number: index for index, rake in enumerate(rakes) for number in rake.numbers}


def facts_by_rake(
    scenario: Scenario, plan: Plan, owner: dict[str | None, int], notes: list[str]
) -> dict[int, list[Fact]]:
    facts = defaultdict(list)
    for fact in plan.log:
        if fact.event not in _OF_RAKES and not fact.event.changes_cars:
            continue
        train, names = run_of(scenario, fact), {"train": fact.train, "time": scenario.clock.label(fact.time)}
        if train is None:
            message = tr(
                "The log speaks of train {train} at {time}, which is neither in the timetable nor in the "
                "port. Correct its number, or add it to the Trains sheet."
            )
            raise ReplanError(message.format(**names))
        if train.number in owner and fact.event in _OF_RAKES:
            if fact.event is not Event.ARRIVED or train in scenario.to_run:
                facts[owner[train.number]].append(fact)
        elif train.number not in owner and in_hours(scenario, fact):
            note = tr(
                "The plan does not have the cars of {train} in the port at {time}, so that fact is not used."
            )
            notes.append(note.format(**names))
    return facts


def _is_called_off(scenario: Scenario, plan: Plan, entry: PlanEntry, owner: dict[str | None, int]) -> bool:
    """Loading that had begun when its train was cancelled goes on to its end."""
    train, start = scenario.train.get(train_of(entry) or ""), time_of(entry)
    if train is None or start is None or not (train.cancelled or train.booked_time):
        return False
    if isinstance(entry, TrainCall):
        return train not in scenario.to_run
    told = [f.time for f in plan.log if f.event is Event.CANCELLED and run_of(scenario, f) == train]
    # What was planned after an earlier replan knew of the cancellation, and must be there for another reason.
    known = any(t.number == train.number and t.cancelled for t in _known(plan))
    return train.cancelled and bool(told) and start >= told[-1] and not known


def _place_locomotive(scenario: Scenario, fact: Fact, record: Record) -> None:
    assert fact.locomotive is not None and fact.place is not None
    name, place, time = fact.locomotive, fact.place, fact.time
    runs = [e for e in record.entries if isinstance(e, Move | LightRun) and e.locomotive == name]
    runs = sorted((run for run in runs if run.start < time or run.end <= time), key=lambda run: run.start)
    last = runs[-1] if runs else None
    if (
        isinstance(last, LightRun)
        and not last.recorded
        and last.destination == place
        and (fact.began or time < last.end)
    ):
        done = replace(last, start=min(fact.began or last.start, time), end=time, cause=fact.cause)
        record.entries[record.entries.index(last)] = replace(done, actual=True, planned=last)
        return
    if last and not last.recorded and last.places[1] != place and time < last.end:
        record.entries.remove(runs.pop())
        record.contradicted.append(last)
    position = scenario.state.locomotives.get(name, Position(place, scenario.clock.start))
    origin, free = (runs[-1].places[1], runs[-1].end) if runs else position
    running = timedelta(minutes=round(scenario.network.minutes_from(origin).get(place, 0)))
    start = min(time, max(free, fact.began or time - running))
    if origin != place or free <= time:
        record.entries.append(LightRun(name, origin, place, start, time, actual=True, cause=fact.cause))


def _drop_missed_breaks(record: Record) -> None:
    worked = [entry for entry in record.entries if isinstance(entry, Move) and entry.actual]
    for rest in [entry for entry in record.entries if isinstance(entry, Break)]:
        if any(m.locomotive == rest.locomotive and m.start < rest.end and rest.start < m.end for m in worked):
            record.entries.remove(rest)
            record.contradicted.append(rest)


def outside_their_areas(scenario: Scenario, past: Plan) -> Iterator[str]:
    runs: list[Move | LightRun] = [*past.moves, *past.light_runs]
    last = {run.locomotive: run.places[1] for run in sorted(runs, key=lambda run: run.start)}
    for name, area in scenario.network.area_of.items():
        if name in last and last[name] not in area.places:
            note = tr(
                "{locomotive} is at {place}, outside its area. Send it back at once: the plan counts on that."
            )
            yield note.format(locomotive=name, place=last[name])
