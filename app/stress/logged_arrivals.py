"""How late the arrivals of a company's own log were."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from pathlib import Path

from app.performance.sources import plan_files
from app.work.plan_files import read_plan_file
from app.workbook import InputError, load_book, read_book
from solver.log import Event
from solver.logged import run_of
from solver.plan_file import PlanFileError
from solver.scenario import Scenario
from solver.stress.deviations import FEWEST_LOGGED
from solver.text import tr
from solver.timetable import Direction
from solver.train_numbers import bare

_DAY = 24 * 60


class LogError(ValueError):
    """The arrivals cannot be drawn from this file."""


def logged_arrivals(path: Path, books: Sequence[Path] = ()) -> tuple[float, ...]:
    """Minutes late, from a Log sheet, a plan file or a folder of them. `books` fill in missing sheets."""
    try:
        minutes = sorted(
            _of_plans(path) if path.is_dir() or path.suffix.lower() == ".json" else _of_book(path, books)
        )
    except PlanFileError as error:
        raise LogError(str(error)) from None
    except InputError as error:
        raise LogError("\n".join(map(str, error.problems))) from None
    if len(minutes) < FEWEST_LOGGED:
        text = tr(
            "{file} has too few logged arrivals to draw from: {count}, and at least {least} are needed. "
            "Each is a row of the Log sheet with the Event “arrived” and a Train of the timetable. "
            "Give a longer log, or use typical arrivals."
        )
        raise LogError(text.format(file=path, count=len(minutes), least=FEWEST_LOGGED))
    return tuple(minutes)


def _of_plans(path: Path) -> Iterator[float]:
    calls = (call for file in plan_files([path]) for call in read_plan_file(file).trains)
    # Every replan of a shift has the same arrivals again.
    logged = {(bare(c.train), c.time): c.late for c in calls if c.actual and c.direction is Direction.ARRIVAL}
    return map(float, logged.values())


def _of_book(path: Path, books: Sequence[Path]) -> Iterator[float]:
    others = [book for book in books if book.resolve() != path.resolve()]
    return _of_log(read_book(load_book([*others, path])).scenario)


def _of_log(scenario: Scenario) -> Iterator[float]:
    """The timetable is read only around the plan's hours, so another day's run goes by its time of day."""
    regular = {
        bare(t.number): t for t in scenario.trains if t.direction is Direction.ARRIVAL and not t.free_set
    }
    for fact in scenario.log or ():
        if fact.event is not Event.ARRIVED:
            continue
        if train := run_of(scenario, fact) or regular.get(bare(fact.train or "")):
            came, booked = (time.replace(tzinfo=None) for time in (fact.time, train.booked))
            yield ((came - booked) / timedelta(minutes=1) + _DAY / 2) % _DAY - _DAY / 2
