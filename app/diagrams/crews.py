"""A locomotive's duties, breaks and time off, and where it stands between its runs."""

from collections.abc import Iterator
from itertools import pairwise

from app.diagrams.marks import closure_marks, coupling_mark, timed_mark
from app.diagrams.replay import Replay
from app.diagrams.shapes import Mark, Symbol
from solver.plan import LightRun, Move
from solver.text import tr
from solver.timetable import Closed, Duty


def duty_lines(replay: Replay, locomotive: str) -> Iterator[Mark]:
    label = replay.clock.label
    for duty, start, end in _duties(replay, locomotive):
        opens, closes = map(label, duty.break_window)
        rest = tr("Break of {minutes:g} min between {start} and {end}")
        lines = (
            tr("Duty on {locomotive}").format(locomotive=locomotive),
            tr("Crew: {crew}").format(crew=duty.crew) if duty.crew else "",
            tr("Base: {base}").format(base=duty.base) if duty.base else "",
            rest.format(minutes=duty.break_minutes, start=opens, end=closes) if duty.break_minutes else "",
            tr("{start} to {end}").format(start=label(duty.start), end=label(duty.end)),
        )
        yield Mark(Symbol.DUTY, start, end, "\n".join(filter(None, lines)))


def off_duty(replay: Replay, locomotive: str) -> list[tuple[float, float]]:
    """One with no duty at all always has a crew."""
    if all(duty.locomotive != locomotive for duty in replay.scenario.duties):
        return []
    return _gaps([(start, end) for _, start, end in _duties(replay, locomotive)], replay.length)


def pause_marks(replay: Replay, locomotive: str) -> list[Mark]:
    """When it cannot work. Being out of service hides being off duty."""
    out = [(start, end) for c, start, end in replay.closures(Closed.LOCOMOTIVE) if c.which == locomotive]
    off = _gaps([*_gaps(off_duty(replay, locomotive), replay.length), *out], replay.length)
    words = {"name": locomotive}
    found = closure_marks(replay, out, tr("Out of service: {name}").format(**words), tr("out of service"))
    found += closure_marks(
        replay, off, tr("{name} has no crew").format(**words), tr("off duty"), Symbol.OFF_DUTY
    )
    for rest in dict.fromkeys((*replay.scenario.state.breaks, *replay.plan.breaks)):
        start, end = max(0.0, replay.minute(rest.start)), replay.minute(rest.end)
        if rest.locomotive == locomotive and end > 0:
            line = tr("The crew of {name} has its break").format(**words)
            found.append(timed_mark(replay, Symbol.BREAK, start, end, [line], item=rest))
    return found


def coupling_marks(replay: Replay, locomotive: str) -> list[Mark]:
    moves = replay.plan.moves
    return [coupling_mark(replay, n) for n in replay.couplings if moves[n].locomotive == locomotive]


def standing_marks(replay: Replay, locomotive: str) -> Iterator[tuple[str, Mark]]:
    """Each with its place, and cut wherever the reason for standing changes."""
    reasons = [*pause_marks(replay, locomotive), *coupling_marks(replay, locomotive)]
    for place, since, until in _stops(replay, locomotive):
        during = [mark for mark in reasons if mark.start < until and since < mark.end]
        cuts = {time for mark in during for time in (mark.start, mark.end) if since < time < until}
        for start, end in pairwise(sorted({since, until, *cuts})):
            doing = next((mark for mark in during if mark.start <= start < mark.end), None)
            why = "" if doing is None else doing.labels[0] if doing.labels else doing.symbol.meaning
            lines = tr("{name} stands at {place}").format(name=locomotive, place=place), why
            labels = (f"{locomotive} · {why}", locomotive) if why else (locomotive,)
            yield place, timed_mark(replay, Symbol.LOCOMOTIVE, start, end, lines, labels)


def _stops(replay: Replay, locomotive: str) -> Iterator[tuple[str, float, float]]:
    """None if it never runs, and nothing says where it is."""
    work: list[Move | LightRun] = [*replay.plan.moves, *replay.plan.light_runs]
    runs = sorted((run for run in work if run.locomotive == locomotive), key=lambda run: run.start)
    place, since = None, 0.0
    if position := replay.scenario.state.locomotives.get(locomotive):
        place, since = position.place, max(0.0, replay.minute(position.free_from))
    for run in runs:
        if since < (leaves := replay.minute(run.start)):
            yield run.places[0], since, leaves
        place, since = run.places[1], replay.minute(run.end)
    if place is None and replay.plan.found:
        place = next((duty.base for duty, *_ in _duties(replay, locomotive) if duty.base), None)
    if place and since < replay.length:
        yield place, since, replay.length


def _duties(replay: Replay, locomotive: str) -> Iterator[tuple[Duty, float, float]]:
    """Those within the plan's hours, each with its start and end as the plan rounds them."""
    clock = replay.clock
    for duty in replay.scenario.duties:
        if duty.locomotive == locomotive:
            first, last = max(0, clock.ceil(duty.start)), min(clock.steps, clock.floor(duty.end))
            if first < last:
                yield duty, first * clock.step_minutes, last * clock.step_minutes


def _gaps(spans: list[tuple[float, float]], length: float) -> list[tuple[float, float]]:
    """What they leave of the minutes up to `length`."""
    gaps, reached = [], 0.0
    for start, end in (*sorted(spans), (length, length)):
        if reached < start:
            gaps.append((reached, start))
        reached = max(reached, end)
    return gaps
