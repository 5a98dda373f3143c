"""The rows of a table as typed values, each of which still knows its cell."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from app.workbook.cells.moments import AmbiguousDate, on_date
from app.workbook.cells.values import is_nothing, read_value
from app.workbook.columns import Column
from app.workbook.grids import Cell
from app.workbook.layout.non_data_rows import is_bare_total, is_remark, total_or_remark
from app.workbook.layout.times import with_plain_times
from app.workbook.layout.titles import Layout, hint, layout_of, report_missing
from app.workbook.problems import ProblemLog, ReadError, Spot
from app.workbook.schema import CAR_COUNT, CAUSES, LOG, SETTING_ROWS, STANDING
from app.workbook.tables import Table
from solver.text import tr


@dataclass(eq=False)
class Record:
    """One row. A blank or refused cell has no entry in `values`."""

    home: Spot
    """Where to point when no cell in particular is at fault."""
    values: dict[str, Any] = field(default_factory=dict)
    spots: dict[str, Spot] = field(default_factory=dict)
    cars: dict[str, int] = field(default_factory=dict)
    refused: set[str] = field(default_factory=set)
    """The keys whose value is unknown, for which an error is already logged."""

    def get(self, key: str, default: Any = None) -> Any:
        return self.values.get(key, default)

    def spot(self, key: str) -> Spot:
        return self.spots.get(key, self.home)

    def refuse(self, key: str, message: str, remedy: str, log: ProblemLog) -> None:
        log.error(self.spot(key), message, remedy)
        self.values.pop(key, None)
        self.refused.add(key)


def read_records(
    table: Table, car_types: Sequence[str] | None, log: ProblemLog, lost_cars: Collection[Spot] = ()
) -> list[Record]:
    """`car_types` is None if they are unknown. `lost_cars` are the rows whose cars have had their error."""
    table = with_plain_times(table, log)
    layout = layout_of(table, car_types, log)
    # In Standing and Log, a row with a train needs no counts.
    uncounted = (
        car_types and table.sheet.counts_cars and table.sheet not in (STANDING, LOG) and not layout.cars
    )
    used = sorted({*layout.own.values(), *layout.cars.values()})
    last = max(
        (n for n, cells in table.rows.items() if not cells.keys().isdisjoint(layout.cars.values())), default=0
    )
    records, hidden = [], []
    taken: list[Mapping[int, Cell]] = []
    for number, cells in table.rows.items():
        filled = {column: cells[column] for column in used if not is_nothing(cells.get(column))}
        if not filled:
            continue
        only_counts = filled.keys().isdisjoint(layout.own.values())
        if (table.sheet is not CAUSES and is_remark(list(filled.values()))) or (
            only_counts and number == last and is_bare_total(filled, taken)
        ):
            log.note(table.spot(number, used[0]), total_or_remark())
        else:
            records.append(_record(table, number, layout, log))
            taken.append(cells)
            hidden += [records[-1].home] if number in table.hidden_rows else []
    _add_dates(records, log)
    for record in records:
        record.refused |= {"cars"} if record.home in lost_cars else set()
    if hidden:
        message = tr("Hidden rows are read like the others. This sheet has {count}.").format(
            count=len(hidden)
        )
        log.note(hidden[0], message, tr("Delete those that should not count."))
    if records:
        report_missing(table, layout, log)
        if uncounted and not (layout.lost_cars or lost_cars):
            remedy = tr("Add a column for each car type in use, with its name as the title: {names}.")
            names = ", ".join(car_types or ())
            log.error(table.spot(), tr("The sheet has no column of car counts."), remedy.format(names=names))
            for record in records:
                record.refused.add("cars")
    return records


def read_settings(tables: Iterable[Table], log: ProblemLog) -> Record:
    """All Settings sheets as one record, in which a later file's row wins."""
    settings = Record(Spot())
    nameless = False
    chosen: dict[str, tuple[Column, Record, Table]] = {}
    for table in tables:
        settings.home = table.spot()
        seen = set()
        for row in read_records(table, (), log):
            if (name := row.get("name")) is None:
                nameless = True
                continue
            if (setting := SETTING_ROWS.column_titled(name)) is None:
                message = tr("“{name}” is not a setting, and is ignored.").format(name=name)
                known = {f"Settings.{one.name}": one.also[0] for one in SETTING_ROWS.columns}
                log.note(row.spot("name"), message, hint(name, known, table.header.values()))
            elif setting.key in seen:
                message = tr("[Settings.{setting}] is set twice.").format(setting=setting.title)
                log.error(row.spot("name"), message, tr("Delete one of the rows."))
            else:
                seen.add(setting.key)
                if "value" in row.values or setting.key not in chosen:
                    chosen[setting.key] = setting, row, table
                if "value" in row.refused:
                    settings.refused.add(setting.key)
    if nameless and "start" not in chosen:
        settings.refused.add("start")
    for setting, row, table in chosen.values():
        settings.spots[setting.key] = row.spot("value")
        if "value" in row.values:
            _read_cell(settings, setting, row.get("value"), table, log)
    return settings


def _record(table: Table, row: int, layout: Layout, log: ProblemLog) -> Record:
    cells: Mapping[int, Cell] = table.rows[row]
    first = min(layout.own.values(), default=1)
    record = Record(table.sources.get((row, 0)) or Spot(table.file, table.title, row, first))
    for column in table.sheet.all_columns:
        if (number := layout.own.get(column.key)) is None:
            if not column.optional:
                record.refused.add(column.key)
            continue
        record.spots[column.key] = table.spot(row, number)
        if not is_nothing(cells.get(number)):
            _read_cell(record, column, cells[number], table, log)
        elif not (column.optional or column.may_be_blank):
            message = tr("[.{column}] is blank.").format(column=column.title)
            record.refuse(column.key, message, tr("Fill it in, or delete the row."), log)
    _read_cars(record, table, row, layout, log)
    return record


def _add_dates(records: Sequence[Record], log: ProblemLog) -> None:
    """Puts the Date, where there is such a column, into the Time."""
    dated = {record.home[:2] for record in records if "date" in record.values}
    for record in records:
        day, when = record.values.pop("date", None), record.get("time")
        if day is not None and when is not None:
            try:
                record.values["time"] = on_date(day, when)
            except ReadError as error:
                record.refuse("date", error.message, error.remedy, log)
            if isinstance(day, AmbiguousDate):  # Any doubt about day and month lies in that cell.
                record.spots["time"] = record.spots["date"]
        elif record.home[:2] in dated and isinstance(when, timedelta) and "days" not in record.values:
            # It may mean the date above, or every day.
            remedy = tr("Fill it in. For a train that runs regularly, give its [Trains.Days] instead.")
            record.refuse("date", tr("[.Date] is blank, but other rows have one."), remedy, log)
        if "date" in record.refused:
            record.values.pop("time", None)
            record.refused.add("time")


def _read_cell(record: Record, column: Column, cell: Cell, table: Table, log: ProblemLog) -> None:
    try:
        record.values[column.key] = read_value(cell, column, table.day_zero)
    except ReadError as error:
        record.refuse(column.key, error.message, error.remedy, log)


def _read_cars(record: Record, table: Table, row: int, layout: Layout, log: ProblemLog) -> None:
    cells = table.rows[row]
    counted = {name: number for name, number in layout.cars.items() if not is_nothing(cells.get(number))}
    for name, number in counted.items():
        record.spots["cars"] = table.spot(row, number)
        _read_cell(record, CAR_COUNT, cells[number], table, log)
        count = record.values.pop("cars", 0)
        if count < 0:
            message = tr("There cannot be {count:g} cars of type {name}.").format(count=count, name=name)
            record.refuse("cars", message, tr("Give 0 or more."), log)
        elif count:
            record.cars[name] = count
    if layout.cars:
        record.spots["cars"] = table.spot(row, min((counted or layout.cars).values()))
    if layout.lost_cars:
        record.refused.add("cars")
