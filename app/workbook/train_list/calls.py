"""Rows that stand for several trains: an arrival with its departure, or a time under each weekday."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import time, timedelta

from app.workbook.account import Fate
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.days import days_text
from app.workbook.cells.moments import DAY
from app.workbook.grids import Cell
from app.workbook.layout.day_headings import Heading
from app.workbook.tables import title_text
from app.workbook.train_list.cancellations import NO, YES, is_cancelled_word
from app.workbook.train_list.headings import date_cell
from app.workbook.train_list.rows import ListRow, TrainList
from solver.text import tr
from solver.timetable import Direction
from solver.validation.spelling import fold

_SIDES = {
    Direction.ARRIVAL: ("number_in", "arrival_time", "arrival_date", ("ready", "wagons_from")),
    Direction.DEPARTURE: ("number_out", "departure_time", "departure_date", ("due",)),
}
"""The keys of its number, time and date, and those that belong to the other side."""


def split_pairs(trains: TrainList) -> None:
    if trains.columns.keys().isdisjoint(("time", "origin")) and not trains.columns.keys().isdisjoint(
        ("arrival_time", "departure_time")
    ):
        trains.rows = [side for row in trains.rows for side in _sides(trains, row)]


def spread_days(trains: TrainList) -> None:
    if trains.days:
        trains.rows = [each for row in trains.rows for each in _by_day(trains, row)]


def _sides(trains: TrainList, row: ListRow) -> list[ListRow]:
    given = trains.value(row, "direction")
    timed = [way for way, keys in _SIDES.items() if keys[0] in row.cells or keys[1] in row.cells]
    ways = [way for way in _SIDES if way == given] or timed or [Direction.ARRIVAL]
    sides = [row.copy() for _ in ways]
    for way, side in zip(ways, sides, strict=True):
        number, when, day, others = _SIDES[way]
        if number in side.cells or "number" not in trains.columns:
            trains.move(side, number if number in trains.columns else "number_in", "number")
        elif "number_out" in trains.columns and way is Direction.DEPARTURE:
            trains.move(side, number, "number")
        trains.move(side, when, "time")
        if day in side.cells:
            trains.move(side, day, "date")
        side.cells.setdefault("direction", way.value)
        for key in (*(others if len(ways) > 1 else ()), "number_in", "number_out"):
            side.cells.pop(key, None)
            side.struck.discard(key)
        side.struck -= {"arrival_time", "departure_time"}
    if len(sides) > 1:
        _link(trains, sides[0], sides[1], row)
    return sides


def _link(trains: TrainList, arrival: ListRow, departure: ListRow, row: ListRow) -> None:
    if "date" in arrival.cells and "date" not in departure.cells:
        departure.cells["date"], departure.spots["date"] = arrival.cells["date"], trains.spot(arrival, "date")
    comes, leaves = trains.time_of_day(arrival), trains.time_of_day(departure)
    if comes is not None and leaves is not None and leaves <= comes and "departure_date" not in row.cells:
        departure.cells["time"] = as_text(leaves + DAY)
    departure.brought_by = arrival


def _by_day(trains: TrainList, row: ListRow) -> Iterator[ListRow]:
    by_time: defaultdict[Cell | None, list[int]] = defaultdict(list)
    marked = False
    for number, heading in trains.days.items():
        if (cell := row.others.pop(number, None)) is None:
            continue
        marked, text = True, fold(title_text(cell))
        if (row.number, number) in trains.table.struck or text in NO or is_cancelled_word(text):
            continue
        if _is_cross(text, heading):
            by_time[None].append(number)
        elif isinstance(cell, time | timedelta) or re.search(r"\d[:.,h]?\d\d|\d\.\d", text):
            by_time[cell].append(number)
        else:
            message = tr("“{text}” under {day} is neither a cross nor a time.").format(
                text=cell, day=heading.text
            )
            remedy = tr("Put an x or the time on the days when the train runs, and leave the others blank.")
            trains.log.error(trains.table.spot(row.number, number), message, remedy)
    if not marked and not (
        row.cells.keys().isdisjoint(("days", "date", "departure_date")) and _is_regular(trains, row)
    ):
        yield row
    elif not by_time:
        message = tr("Train {train} is marked on no day, so it is left out.").format(train=row.name)
        trains.log.warn(trains.spot(row), message, tr("Mark the days on which it runs."))
        trains.leave_out(row, Fate.OTHER_TIME)
    for when, numbers in by_time.items():
        dated = [n for n in numbers if trains.days[n].day or trains.days[n].day_of_month]
        for group in filter(None, ([n for n in numbers if n not in dated], *([n] for n in dated))):
            yield _on(trains, row.copy(), when, group, group[0] in dated)


def _is_regular(trains: TrainList, row: ListRow) -> bool:
    return isinstance(trains.value(row, "time"), timedelta | None)


def _is_cross(text: str, heading: Heading) -> bool:
    own = {fold(heading.text), fold(heading.text)[0], *(str(day + 1) for day in heading.weekdays)}
    return text in YES or text in own


def _on(trains: TrainList, row: ListRow, when: Cell | None, numbers: list[int], is_dated: bool) -> ListRow:
    spot = trains.table.spot(row.number, numbers[0])
    if when is not None:
        row.cells["time"], row.spots["time"] = when, spot
    title = trains.table.spot(trains.table.header_row, numbers[0])
    if is_dated and (cell := date_cell(trains, trains.days[numbers[0]], title)):
        row.cells["date"], row.spots["date"] = cell, title
    elif not is_dated:
        days = {day for number in numbers for day in trains.days[number].weekdays}
        if when is None and trains.value(row, "days") not in (None, days):
            message = tr("The [Trains.Days] of train {train} are not those that are marked.").format(
                train=row.name
            )
            trains.log.error(trains.spot(row, "days"), message, tr("Correct one of them."))
        row.cells["days"], row.spots["days"] = days_text(days), spot
    return row
