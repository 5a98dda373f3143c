"""A tested remedy as a change to the workbook. No Qt here."""

from datetime import datetime

from app.gui.replanning.book_edits.disruptions import with_train_at, with_train_changed
from app.gui.replanning.book_edits.rows import SheetRow, rows_of, with_new_row
from app.workbook import Book, schema
from app.workbook.building.closures import closures_of
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.columns import Sheet
from app.workbook.problems import ProblemLog
from solver.explain import Measure, Remedy
from solver.pairing import unpaired
from solver.scenario import Scenario
from solver.train_numbers import bare


def with_remedy(book: Book, scenario: Scenario, remedy: Remedy) -> Book | None:
    """None if no row says just that, as with a closure that holds every day."""
    try:
        return _edited(book, scenario, remedy)
    except LookupError:
        return None


def _edited(book: Book, scenario: Scenario, remedy: Remedy) -> Book:
    name, which = remedy.name, remedy.which
    match remedy.measure:
        case Measure.REOPEN:
            rows = [row for row in rows_of(book, schema.CLOSURES) if _closes(row, scenario, remedy)]
            # A link that is closed on all its tracks has a row for each, and the remedy was tested for all.
            if remedy.time is None:
                return book.with_rows_removed(rows[0].table, [row.number for row in rows])
            book = rows[0].written(book, {"Until": remedy.time})
            return book.with_rows_removed(rows[0].table, [row.number for row in rows[1:]])
        case Measure.LOCOMOTIVE:
            row = _rows(book, schema.LOCOMOTIVES, name=name)[0]
            area = next(each for each in remedy.applied_to(scenario).network.areas if each.name == name)
            places = {"Starts at": ", ".join(area.starts_at)} if len(area.starts_at) > 1 else {}
            return row.written(book, {"Count": area.count, **places})
        case Measure.GANG:
            gangs = scenario.network.place[name].crane_gangs + 1
            return _rows(book, schema.PLACES, name=name)[0].written(book, {"Crane gangs": gangs})
        case Measure.SLOT:
            return with_train_changed(book, scenario, scenario.train[name], {"Slot from": remedy.time})
        case Measure.CREW:
            duty = remedy.new_duty
            return with_new_row(
                book, schema.CREWS, {"Locomotive": name, "From": duty.start, "Until": duty.end}
            )
        case Measure.STAY_LONGER | Measure.START_EARLIER | Measure.MOVE_BREAK:
            return _with_duty_changed(book, scenario, remedy)
        case Measure.OTHER_SET:
            return _with_set(book, scenario, name, which or "")
        case Measure.FREE_SET | Measure.REMOVE_SET if scenario.state.continued:
            raise LookupError("The shift before says what stands in the port.")
        case Measure.FREE_SET:
            assert remedy.spot is not None
            row_of_set = {"Train": remedy.new_set, "Place": remedy.spot.place, "Track": remedy.spot.track}
            cars = unpaired(scenario.train[name]).cars
            book = with_new_row(book, schema.STANDING, {**row_of_set, "Load": "empty", **cars})
            return _with_set(book, scenario, name, remedy.new_set)
        case Measure.REMOVE_SET:
            rows = _rows(book, schema.STANDING, train=name)
            return book.with_rows_removed(rows[0].table, [row.number for row in rows])
        case Measure.CLEAR_TRACK:
            rows = _rows(book, schema.STANDING, place=name, track=which, train=None)
            return book.with_rows_removed(rows[0].table, [row.number for row in rows])
        case Measure.ANY_TRACK:
            return with_train_changed(book, scenario, scenario.train[name], {"Track": None})
        case Measure.READY:
            return with_train_changed(book, scenario, scenario.train[name], {"Ready": remedy.time})
        case Measure.ARRIVAL:
            train = scenario.train[name]
            return with_train_at(book, scenario, train, remedy.time or train.time)


def _with_set(book: Book, scenario: Scenario, departure: str, source: str) -> Book:
    train = scenario.train[departure]
    blank = dict.fromkeys(unpaired(train).cars)
    return with_train_changed(book, scenario, train, {"Wagons from": bare(source), **blank})


def _with_duty_changed(book: Book, scenario: Scenario, remedy: Remedy) -> Book:
    """Only a row with dates, as another holds for every day."""
    old, new = remedy.duty, remedy.new_duty
    rows = [
        row
        for row in _rows(book, schema.CREWS, locomotive=remedy.name)
        if old
        and isinstance(start := row.record.get("start"), datetime)
        and scenario.clock.own(start) == old.start
    ]
    window = {"Break from": new.break_from, "Break until": new.break_until}
    return rows[0].written(book, {"From": new.start, "Until": new.end, **window})


def _rows(book: Book, sheet: Sheet, /, **names: str | None) -> list[SheetRow]:
    return [row for row in rows_of(book, sheet) if all(row.says(key, name) for key, name in names.items())]


def _closes(row: SheetRow, scenario: Scenario, remedy: Remedy) -> bool:
    closures = closures_of(
        row.record, scenario.clock, scenario.clock, NetworkNames(scenario.network), Origins(), ProblemLog()
    )
    return isinstance(row.record.get("start"), datetime) and remedy.closure in closures
