"""The steps from a list's rows to a row for each train, which our own layout and mappings share."""

from collections.abc import Callable, Sequence
from datetime import timedelta

from app.workbook.layout.list_columns import day_columns, list_columns
from app.workbook.layout.titles import Layout, layout_of
from app.workbook.problems import ProblemLog
from app.workbook.schema import RUNNING_DATES
from app.workbook.tables import Table
from app.workbook.train_list.calls import split_pairs, spread_days
from app.workbook.train_list.cancellations import cancel, find_cancelled
from app.workbook.train_list.cars import count_cars, gather_wagons
from app.workbook.train_list.headings import sort_out_rows, warn_of_other_days
from app.workbook.train_list.known import Known
from app.workbook.train_list.rows import TrainList
from app.workbook.train_list.unread import warn_of_unread


def interpret(trains: TrainList, rename: Callable[[], None] | None = None) -> None:
    """`rename` is a mapping's own step, from the company's names and runs to our stations and calls."""
    sort_out_rows(trains)
    gather_wagons(trains)
    spread_days(trains)
    if rename:
        rename()
    split_pairs(trains)
    cancelled = find_cancelled(trains)
    count_cars(trains, cancelled)
    cancel(trains, cancelled)
    _mark_regular(trains)
    warn_of_unread(trains)


def own_list(
    table: Table, car_types: Sequence[str] | None, known: Known, log: ProblemLog
) -> tuple[TrainList, Table]:
    """A Trains sheet, and the same with a row for each train."""
    layout = layout_of(table, car_types, ProblemLog())
    trains = TrainList(table, layout.own | _further(table, layout), layout.cars, known, log)
    interpret(trains)
    warn_of_other_days([trains])
    numbers = {*table.header, *(number for row in trains.rows for number in row.others)}
    return trains, trains.as_table(layout.own, numbers - trains.read)


def further_columns(table: Table, car_types: Sequence[str]) -> set[int]:
    """Those of a Trains sheet that are read, though they have none of its titles."""
    layout = layout_of(table, car_types, ProblemLog())
    further = set(_further(table, layout).values())
    return further | set(day_columns(table, {*layout.own.values(), *layout.cars.values(), *further}))


def _further(table: Table, layout: Layout) -> dict[str, int]:
    """Where every train has its counts by type, a Type, a Length or a total is the user's own affair."""
    counts = layout.cars
    further = list_columns(table, {*layout.own.values(), *counts.values()}, layout.own)
    sizes = {key: number for key, number in further.items() if key in ("cars", "length", "car_type")}
    wagons_from = table.column_number("Wagons from")
    is_needed = any(
        not cells.keys().isdisjoint(sizes.values())
        and cells.keys().isdisjoint((*counts.values(), wagons_from))
        for cells in table.rows.values()
    )
    return further if is_needed else {key: number for key, number in further.items() if key not in sizes}


def _mark_regular(trains: TrainList) -> None:
    """A blank Date among filled ones may mean the date above. Not so where the list shows otherwise."""
    dated = {row.name for row in trains.rows if "date" in row.cells}
    undated = (
        [r for r in trains.rows if "date" not in r.cells and isinstance(trains.value(r, "time"), timedelta)]
        if dated
        else []
    )
    has_changes = bool(undated) and undated[0] is trains.rows[0] and any(row.name in dated for row in undated)
    for row in undated:
        if has_changes or any(column.key in row.cells for column in RUNNING_DATES):
            row.cells.setdefault("days", "daily")
