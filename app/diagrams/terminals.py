"""A terminal's slots, and its gangs that are stopped."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime

from app.diagrams.marks import closure_marks
from app.diagrams.replay import Replay
from app.diagrams.shapes import Mark, Subject, Symbol, stacked
from app.wording.terms import short_number, slot_text
from solver.network import Place
from solver.plan import CraneJob
from solver.text import tr
from solver.timetable import Closed, Train


def slot_bars(replay: Replay) -> dict[str, list[Mark]]:
    """By the terminal that works the train. A slot that is open at one end is drawn as far as the work."""
    jobs: dict[str | None, list[CraneJob]] = defaultdict(list)
    for job in replay.plan.crane_jobs:
        jobs[job.train].append(job)
    bars = defaultdict(list)
    for train in () if replay.counts_cars else (replay.scenario.train[number] for number in replay.rakes):
        if ends := [time for time in (train.slot_from, train.slot_until) if time]:
            own = jobs[train.number]
            opens = train.slot_from or min([ends[0] - replay.clock.step, *(job.start for job in own)])
            closes = train.slot_until or max([ends[0] + replay.clock.step, *(job.end for job in own)])
            for terminal in {job.place for job in own} or {train.terminal or ""}:
                if terminal and opens < replay.clock.end and replay.clock.start < closes:
                    bars[terminal].append(_slot_bar(replay, train, opens, closes))
    return {terminal: stacked(marks) for terminal, marks in bars.items()}


def _slot_bar(replay: Replay, train: Train, opens: datetime, closes: datetime) -> Mark:
    name, times = short_number(train.number), slot_text(train, replay.clock)
    tip = tr("Slot of train {train}: {times}").format(train=train.number, times=times)
    labels = (name,) if train.slot_from and train.slot_until else (f"{name} {times}", name)
    span = max(0.0, replay.minute(opens)), min(replay.length, replay.minute(closes))
    return Mark(Symbol.SLOT, *span, tip, labels, Subject(train.number))


def stopped_gangs(replay: Replay, terminal: Place) -> Iterator[Mark]:
    """A mark for each gang, for as long as it is stopped."""
    gangs, step, stopped = terminal.crane_gangs, replay.clock.step_minutes, Counter[int]()
    for closure, *_ in replay.closures(Closed.CRANE):
        if closure.place == terminal.name:
            stopped.update(dict.fromkeys(replay.scenario.closed_steps(closure), closure.gangs_stopped(gangs)))
    text = tr("Out of service: {name}") if gangs == 1 else tr("One gang of {name} is stopped")
    label = tr("cranes closed") if gangs == 1 else tr("gang stopped")
    for count in range(1, min(gangs, max(stopped.values(), default=0)) + 1):
        spans = ((n * step, (n + 1) * step) for n in stopped if stopped[n] >= count)
        yield from closure_marks(replay, spans, text.format(name=terminal.name), label)
