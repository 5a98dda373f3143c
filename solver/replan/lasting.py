"""Closures with no Until, which go on from plan to plan until a workbook says when they end."""

from collections.abc import Iterator
from dataclasses import replace

from solver.clock import Clock
from solver.plan import Basis
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Closure
from solver.validation import validate


def with_lasting(scenario: Scenario, basis: Basis) -> Scenario:
    """A row of the workbook stands for one of them at most, since two rows close two tracks of a link."""
    clock, closures = scenario.clock, list(scenario.closures)
    # One that is still listed as open is not ended by another row about the same thing.
    rows = sorted(range(len(closures)), key=lambda row: not closures[row].open_ended)
    unlisted = []
    for old in (closure for closure in basis.lasting if closure.start < clock.start):
        row = next((row for row in rows if _is_same(old, closures[row], clock)), None)
        if row is None:
            unlisted.append(replace(old, end=clock.end))
            continue
        rows.remove(row)
        if closures[row].open_ended or closures[row].start > clock.start:
            closures[row] = replace(closures[row], start=min(old.start, closures[row].start))
    if unlisted:
        faulty = [finding.item for finding in validate(replace(scenario, closures=tuple(unlisted)))]
        closures += [closure for closure in unlisted if closure not in faulty]
    return scenario if tuple(closures) == scenario.closures else replace(scenario, closures=tuple(closures))


def _is_same(old: Closure, new: Closure, clock: Clock) -> bool:
    if new.daily or (old.what, old.place, old.which) != (new.what, new.place, new.which):
        return False
    # A From with no date reads as another day's on each day.
    same_from = new.start.time() == old.start.time() and (new.undated or new.start == old.start)
    return same_from or (new.start <= clock.start and new.end > old.start)


def closed_text(closure: Closure) -> str:
    """What is closed."""
    names = {"place": closure.place, "which": closure.which}
    match closure.what:
        case Closed.TRACK:
            return tr("{place} track {which}").format(**names)
        case Closed.LINK:
            return tr("Link {place} – {which}").format(**names)
        case Closed.CRANE if closure.which:
            return tr("Crane gangs of {place} ({which})").format(**names)
        case Closed.CRANE:
            return tr("Cranes of {place}").format(**names)
        case Closed.LOCOMOTIVE:
            return tr("Locomotive {which}").format(**names)


def lasting_notes(scenario: Scenario, merged: Scenario) -> Iterator[str]:
    """On those of `merged` that the workbook does not have, or has from a later time."""
    note = tr(
        "{what}: out of use since {time}, until further notice. "
        "To end that, give it a row in the Closures sheet with that From and an Until."
    )
    for row, closure in enumerate(merged.closures):
        is_new = row >= len(scenario.closures) or scenario.closures[row].start > scenario.clock.start
        if closure.open_ended and is_new and closure.start < scenario.clock.start:
            yield note.format(what=closed_text(closure), time=f"{closure.start:%Y-%m-%d %H:%M}")
