"""From the Log sheet to facts, and what its notices and the trains' Status do to the timetable."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from app.workbook.book import Book
from app.workbook.building.calendar import INSTANT, last_before, moment_near, note_clock_change
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Names, Origins
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.moments import DAY, When, midnight
from app.workbook.cells.values import reading
from app.workbook.grids import tidy
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from app.workbook.schema import CANCELLED, CAUSES
from solver.clock import Clock
from solver.log import Event, Fact
from solver.logged import in_hours, run_of, with_notices
from solver.scenario import Scenario
from solver.text import tr
from solver.train_numbers import bare


def causes_in(book: Book) -> tuple[str, ...]:
    """The company's own, or else the usual ones."""
    cells = (
        row.get(table.column_number("Cause") or 0)
        for table in book.tables_of(CAUSES)
        for row in table.rows.values()
    )
    own = tuple(dict.fromkeys(str(name) for cell in cells if (name := reading(cell, CAUSES.columns[0]))))
    return own or (
        tr("Main line"),
        tr("Train not ready"),
        tr("Late shunting"),
        tr("Crane or terminal"),
        tr("Locomotive failure"),
        tr("Wagon defect"),
        tr("Track occupied"),
        tr("Track or signal fault"),
        tr("No crew"),
        tr("Papers or customs"),
        tr("Weather"),
        tr("Other cause"),
    )


class FactReader:
    def __init__(self, shift: Clock, spelling: NetworkNames, trains: Iterable[str], causes: Names) -> None:
        self._shift, self._spelling, self._trains, self._causes = shift, spelling, Names(trains), causes

    def facts(self, rows: Sequence[Record], origins: Origins, log: ProblemLog) -> tuple[Fact, ...]:
        """A row with no time or no event has its error already."""
        rows = [row for row in rows if {"time", "event"} <= row.values.keys()]
        return tuple(origins.add(self._fact(row, log), row) for row in rows)

    def _fact(self, row: Record, log: ProblemLog) -> Fact:
        spelling, time, began = self._spelling, self._moment(row.get("time")), row.get("began")
        place = spelling.place.optional(row.get("place"))
        if not (isinstance(row.get("time"), datetime) and row.get("time").tzinfo):
            note_clock_change(time, self._shift, row.spot("time"), log)
        return Fact(
            time,
            row.get("event"),
            train=self._train(row.get("train")),
            part=row.get("part"),
            place=place,
            track=spelling.track(place, row.get("track")),
            locomotive=row.get("locomotive") and spelling.locomotive(row.get("locomotive")),
            began=None if began is None else last_before(time + INSTANT, began, self._shift),
            cause=self._causes.optional(row.get("cause")),
            note=tidy(as_text(row.get("note"))) or None,
            cars=row.cars,
            set_name=self._train(row.get("set_name")),
        )

    def _train(self, name: str | None) -> str | None:
        return name and self._trains(bare(name)) + name.removeprefix(bare(name))

    def _moment(self, when: When) -> datetime:
        shift = self._shift
        if isinstance(when, datetime):
            return shift.local(when)
        if when >= DAY:
            return shift.local(midnight(shift.start) + when)
        return moment_near(shift, when, shift.start)


def noticed(written: Scenario, origins: Origins) -> Scenario:
    """`with_notices`, with each train still traced to its row."""
    if len(written.train) < len(written.trains):  # The validation has to see the duplicates.
        return written
    scenario = with_notices(written)
    for train in scenario.trains:
        origins.add(train, origins.record(written.train[train.number]))
    return scenario


def add_log_notes(
    written: Scenario, scenario: Scenario, causes: Sequence[str], origins: Origins, log: ProblemLog
) -> None:
    """`scenario` is `written` with its notices."""
    facts, clock = scenario.log or (), scenario.clock
    told = {run.number: f for f in facts if f.event is Event.CANCELLED and (run := run_of(scenario, f))}
    odd_words: set[str] = set()
    for train in (t for t in scenario.trains if clock.covers(t.time) or t in scenario.covered):
        source, status = written.train[train.number].wagons_from, origins.record(train).get("status")
        if train.cancelled:
            fact = told.get(train.number)
            spot = origins.spot(fact, "event") if fact else origins.spot(train, "status")
            if not log.has_note(spot):  # Else it is struck through.
                log.note(spot, tr("Train {train} is cancelled, and does not run.").format(train=train.number))
        elif source and not train.wagons_from:
            message = tr("Train {train} needs other wagons, since {arrival} is cancelled.")
            remedy = tr("Cancel it too if it does not run.")
            message = message.format(train=train.number, arrival=source)
            log.note(origins.spot(train, "wagons_from"), message, remedy)
        if status not in (None, CANCELLED, *odd_words):
            odd_words.add(status)
            message = tr("A train whose [Trains.Status] is “{status}” runs as usual.").format(status=status)
            log.note(origins.spot(train, "status"), message, tr("Write cancelled to leave it out."))
    for cause, fact in {f.cause: f for f in reversed(facts) if in_hours(scenario, f)}.items():
        if cause and cause not in causes:
            message = tr("“{cause}” is not in the list of causes, and counts as one of its own.")
            remedy = tr("If it is a usual one, list it in the [Causes] sheet.")
            log.note(origins.spot(fact, "cause"), message.format(cause=cause), remedy)
