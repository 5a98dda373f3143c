"""A study's sample as a book, so that it opens, is edited and is saved like the user's own input."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import datetime, time
from pathlib import Path
from typing import Any

from app.work.saved_work import SUFFIX, Planned, Work, save_work
from app.workbook import Book, Cell, Table, schema
from app.workbook.columns import Sheet
from app.workbook.tables import blank_table
from solver.network import Place
from solver.pairing import unpaired
from solver.rakes import deal_halves
from solver.scenario import YARD, Scenario
from solver.studies.study import Case, Results
from solver.timetable import Load, Standing, Train

_Row = Mapping[str, Any]
"""By the columns' keys, which are the names of the scenario's fields."""


def save_samples(results: Results, folder: Path) -> None:
    for case in results.outcomes:
        save_sample(results, case, folder)


def save_sample(results: Results, case: Case, folder: Path) -> Path:
    """As saved work, with its plan if it has one. Raises `WriteError`."""
    trial, outcome = results.study.trial(case), results.outcomes.get(case)
    path = folder / f"{_file_name(results, case)}{SUFFIX}"
    book, model = book_of(trial.scenario, str(path.with_suffix(".xlsx"))), trial.options.model
    planned = (
        Planned(book, trial.scenario, outcome.plan, datetime.now()) if outcome and outcome.plan else None
    )
    save_work(Work(book, model, planned), path)
    return path


def _file_name(results: Results, case: Case) -> str:
    variants = results.study.variants
    # With its number, as names may differ only in what a file's name cannot hold.
    words = (
        re.findall(r"\w+", f"{case.variant} {variants[case.variant].name[:60]}") if len(variants) > 1 else []
    )
    return "-".join([*words, *map(str, case[1:] if case.mix else ())])


def book_of(scenario: Scenario, file: str) -> Book:
    network = scenario.network
    stock = [{"place": YARD, "load": cargo.flow, "cars": cargo.cars} for cargo in scenario.yard_stock]
    rows: dict[Sheet, Iterable[_Row]] = {
        schema.SETTINGS: _settings(scenario),
        schema.PLACES: map(_place, network.places),
        schema.TRACKS: [{"place": p.name, **vars(track)} for p in network.places for track in p.tracks],
        schema.LINKS: map(vars, network.links),
        schema.LOCOMOTIVES: map(vars, network.areas),
        schema.CAR_TYPES: map(vars, network.car_types),
        schema.TRAINS: [_train(train) for train in scenario.trains if not train.free_set],
        schema.STANDING: [*(_standing(scenario, row) for row in scenario.standing), *stock],
        schema.CLOSURES: map(vars, scenario.closures),
        schema.CREWS: [
            {**vars(duty), "break_minutes": duty.break_minutes or None} for duty in scenario.duties
        ],
        schema.YARD: map(vars, scenario.yard_flows or ()),
        schema.COSTS: map(vars, scenario.weights),
    }
    types = [kind.name for kind in network.car_types]
    return Book((file,), tuple(_table(sheet, file, types, own) for sheet, own in rows.items()))


def _place(place: Place) -> _Row:
    gangs = place.crane_gangs if place.crane_gangs > 1 else None
    return {**vars(place), "crane_rate": place.crane_rate or None, "crane_gangs": gangs}


def _train(train: Train) -> _Row:
    times = {"time": train.booked, "expected": train.booked_time and train.time}
    words = {
        "load": Load.EMPTY if train.empty else None,
        "status": schema.CANCELLED if train.cancelled else None,
    }
    return vars(unpaired(train)) | times | words


def _standing(scenario: Scenario, row: Standing) -> _Row:
    """A free set has no row in Trains, so its counts go here."""
    if row.train and (train := scenario.train[row.train]).free_set:
        return {**vars(row), "cars": deal_halves(scenario.network, train.cars)[row.part]}
    return vars(row)


def _settings(scenario: Scenario) -> list[_Row]:
    clock = scenario.clock
    values = asdict(scenario.settings) | vars(clock) | {"hours": clock.steps * clock.step_minutes / 60}
    # The sample was planned for just these hours, and the window would otherwise look further ahead.
    values["look_ahead"] = 0
    return [{"name": row.title, "value": values.get(row.key)} for row in schema.SETTING_ROWS.columns]


def _table(sheet: Sheet, file: str, types: list[str], rows: Iterable[_Row]) -> Table:
    cells: dict[tuple[int, int], Cell | None] = {}
    for number, row in enumerate(rows, 2):
        values = [row.get(column.key) for column in sheet.columns]
        if sheet.counts_cars:
            values += [row["cars"].get(name) for name in types]
        cells |= {(number, column): _cell(value) for column, value in enumerate(values, 1)}
    return blank_table(sheet, file, sheet.name, types).with_cells(cells)


def _cell(value: object) -> Cell | None:
    match value:
        case bool():
            return "yes" if value else "no"
        case datetime():
            # Only text can say which of the two hours is meant on the night when the clocks go back.
            return value.isoformat(timespec="minutes") if value.tzinfo else value
        case tuple():
            return ", ".join(f"{item:%H:%M}" if isinstance(item, time) else item for item in value) or None
        case int() | float() | None:
            return value
    return str(value)
