"""What happened on the day, as changes to the workbook. No Qt here."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta

from app.gui.replanning.book_edits.rows import SheetRow, Values, rows_of, with_new_row
from app.workbook import Book, schema
from app.workbook.cells.days import EVERY_DAY
from app.workbook.train_list import with_a_row_for_each_train
from solver.pairing import unpaired
from solver.scenario import Scenario
from solver.timetable import Closure, Load, Train
from solver.train_numbers import bare


def is_regular(book: Book, scenario: Scenario, train: Train) -> bool:
    """Whether its row has a time of day, and so stands for other days' runs too."""
    return isinstance(_row_of(with_a_row_for_each_train(book), scenario, train).record.get("time"), timedelta)


def with_train_changed(book: Book, scenario: Scenario, train: Train, values: Values) -> Book:
    book = _on_a_row_of_its_own(with_a_row_for_each_train(book), scenario, train)
    return _row_of(book, scenario, train).written(book, values)


def with_train_at(book: Book, scenario: Scenario, train: Train, time: datetime) -> Book:
    values = {"Time": time}
    # These get their dates, since a time of day would be taken for the next day's once the train passes it.
    if train.due:
        values["Due"] = train.due if time < train.due else train.due + (time - train.time)
    if train.ready:
        values["Ready"] = train.ready if train.ready < time else train.ready + (time - train.time)
    return with_train_changed(book, scenario, train, values | _slot(train))


def _slot(train: Train) -> dict[str, datetime]:
    ends = {"Slot from": train.slot_from, "Slot until": train.slot_until}
    return {title: time for title, time in ends.items() if time}


def taker_of(scenario: Scenario, train: Train) -> Train | None:
    """The departure that the workbook gives its wagons to. A pair of the planner's binds no one."""
    return next((other for other in scenario.trains if unpaired(other).wagons_from == train.number), None)


def with_wagons_from(book: Book, scenario: Scenario, departure: Train, source: Train | None) -> Book:
    """It takes the set whole, and from whichever departure had it. None leaves the choice to the planner."""
    booked = unpaired(departure).cars
    if source and (taker := taker_of(scenario, source)) and taker.number != departure.number:
        book = with_wagons_from(book, scenario, taker, None)
    values: Values = {"Wagons from": source.number if source else None, **dict.fromkeys(booked)}
    return with_train_changed(book, scenario, departure, {**values, **(source.cars if source else booked)})


def with_train_added(book: Book, train: Train) -> Book:
    values: Values = {
        "Train": train.number,
        "Direction": train.direction.value,
        "Time": train.time,
        "Station": train.station,
        "Terminal": train.terminal,
        "Wagons from": train.wagons_from,
        "Load": Load.EMPTY.value if train.empty else None,
        **_slot(train),
        **train.cars,
    }
    return with_new_row(with_a_row_for_each_train(book), schema.TRAINS, values)


def with_closures(book: Book, closures: Iterable[Closure]) -> Book:
    for each in closures:
        what: Values = {"What": each.what.value, "Place": each.place, "Which": each.which}
        end = None if each.open_ended else each.end
        book = with_new_row(book, schema.CLOSURES, {**what, "From": each.start, "Until": end})
    return book


def with_closure_ended(book: Book, closure: Closure, time: datetime) -> Book:
    """One that the shift before handed over may have no row, and then gets one."""
    rows = [
        row
        for row in rows_of(book, schema.CLOSURES)
        if row.record.get("end") is None
        and row.record.get("what") is closure.what
        and row.says("place", closure.place)
        and (
            row.says("which", closure.which)
            or row.says("which", (closure.which or "").removeprefix(closure.place))
        )
    ]
    if not rows:
        return with_closures(book, [replace(closure, end=time, open_ended=False)])
    return rows[0].written(book, {"From": closure.start, "Until": time})


def _row_of(book: Book, scenario: Scenario, train: Train) -> SheetRow:
    """Raises `LookupError` for a train that the shift before handed over and the workbook no longer has."""
    rows = [row for row in rows_of(book, schema.TRAINS) if _makes(row, scenario, train)]
    return sorted(rows, key=lambda row: isinstance(row.record.get("time"), timedelta))[0]


def _makes(row: SheetRow, scenario: Scenario, train: Train) -> bool:
    if not (row.says("number", bare(train.number)) or row.says("number", train.number)):
        return False
    if row.record.get("direction") is not train.direction:
        return False
    if isinstance(when := row.record.get("time"), timedelta):
        day = train.booked.replace(tzinfo=None) - when
        return (day.hour, day.minute) == (0, 0) and day.weekday() in row.record.get("days", EVERY_DAY)
    return when is not None and scenario.clock.local(when) == train.booked


def _on_a_row_of_its_own(book: Book, scenario: Scenario, train: Train) -> Book:
    """A regular train's run gets a row with its date, so that the other days' runs are spared."""
    row = _row_of(book, scenario, train)
    if not isinstance(row.record.get("time"), timedelta):
        return book
    regular = {"Days": row.table.cell(row.number, row.table.column_number("Days") or 0) or "daily"}
    book = row.written(book, regular) if row.table.column_number("Date") else book
    return with_new_row(book, schema.TRAINS, {"Time": train.booked, "Days": None}, like=row)
