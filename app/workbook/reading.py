"""From tables to a valid scenario, or to the list of all that is wrong."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import datetime, time
from os import PathLike
from typing import Literal

from app.workbook import schema
from app.workbook.book import Book
from app.workbook.building import standing, yard
from app.workbook.building.account import account_of
from app.workbook.building.closures import closures_of
from app.workbook.building.duties import duties_of
from app.workbook.building.facts import FactReader, add_log_notes, causes_in, noticed
from app.workbook.building.horizon import build_clock
from app.workbook.building.network import NetworkNames, build_network
from app.workbook.building.notes import add_notes
from app.workbook.building.origins import Names, Origins
from app.workbook.building.runs import Timetable, count_runs
from app.workbook.building.yard_notes import add_yard_notes
from app.workbook.columns import Sheet
from app.workbook.layout.records import Record, read_records, read_settings
from app.workbook.layout.user_titles import retitled
from app.workbook.limits import MOST_TRAINS
from app.workbook.loading import load_book
from app.workbook.problems import InputError, Problem, ProblemLog, Spot
from app.workbook.train_list import Account, Known, TrainList, own_list
from solver.clock import Clock
from solver.pairing import paired
from solver.plan import Model
from solver.scenario import EmptyWagons, Scenario, Settings
from solver.text import tr
from solver.validation import validate
from solver.validation.settings import MOST_HOURS

_Records = Mapping[Sheet, list[Record]]
_NAMES = {"name", "number"}


@dataclass(frozen=True)
class Reading:
    scenario: Scenario
    notes: tuple[Problem, ...]
    """What was ignored or had to be interpreted."""
    look_ahead: float | Literal["auto"] | None = None
    """In hours. None if the workbook does not say."""
    fact_rows: tuple[int, ...] = ()
    """The number of each fact's row in the Log sheet."""
    accounts: tuple[Account, ...] = field(default=(), compare=False)
    """Of the timetable, after that of its import if it came through a mapping."""


def read_workbooks(
    paths: Iterable[str | PathLike[str]],
    *,
    start: datetime | time | None = None,
    hours: float | None = None,
    model: Model = Model.DISPATCH,
) -> Reading:
    """The scenario in these files, valid for `model`. `start` and `hours` override the settings.

    Raises `InputError` with every error found.
    """
    one_path = isinstance(paths, str | PathLike)
    book = load_book([paths] if one_path else paths)  # type: ignore[list-item]
    return read_book(book, start=start, hours=hours, model=model)


def read_book(
    book: Book,
    *,
    start: datetime | time | None = None,
    hours: float | None = None,
    model: Model = Model.DISPATCH,
    continued: bool = False,
    shift_end: datetime | None = None,
) -> Reading:
    """As `read_workbooks`, from tables in memory.

    With `continued`, the scenario is not valid until an earlier plan has said what is in the port, and
    its departures have not been given their sets. `shift_end` tells where the hours of looking ahead begin.
    """
    log, origins = ProblemLog(), Origins()
    settings = read_settings(book.tables_of(schema.SETTINGS), log)
    records, lists = _records(
        book, Known.of(book, start if isinstance(start, datetime) else settings.get("start")), log
    )
    # With a sheet or a column of names missing, every reference to it would be an error.
    if not book.problems and _is_complete(book, records, start is not None, log):
        rows = [row for sheet_rows in records.values() for row in sheet_rows]
        clock = origins.add(build_clock(settings, rows, start, hours, log), _of_clock(settings))
        if (too_many := count_runs(records[schema.TRAINS], clock)) > MOST_TRAINS:
            message = tr("The timetable makes about {count} trains in the plan, and the most is {most}.")
            remedy = tr("Plan fewer hours, or give the trains their dates.")
            log.error(settings.spot("hours"), message.format(count=too_many, most=MOST_TRAINS), remedy)
            raise _refusal(book, log)
        shift = replace(clock, steps=clock.ceil(shift_end)) if shift_end else clock
        timetable = Timetable(records[schema.TRAINS], clock, log)
        written = _scenario(book, settings, records, timetable, clock, shift, origins, log)
        scenario = noticed(written, origins)
        origins.add(scenario, _nameless(records))
        doubts = [*origins.doubts(), *[(scenario, "standing")] * continued]
        for finding in validate(scenario, model, doubts=doubts):
            log.error(origins.spot(finding.item, finding.field), finding.message, finding.remedy)
        look_ahead = _look_ahead(settings, log)
        if not log.errors:
            with_sets = paired(scenario) if model is Model.DISPATCH and not continued else scenario
            add_notes(scenario, model, origins, log, continued)
            add_yard_notes(scenario, with_sets, model, origins, log, continued)
            add_log_notes(written, scenario, causes_in(book), origins, log)
            fact_rows = tuple(row.home.row for row in records[schema.LOG])
            accounts = (
                *book.accounts,
                *(account_of(book, each, scenario, timetable, origins) for each in lists),
            )
            notes = book.notes + retitled(log.notes, book.tables)
            return Reading(with_sets, notes, look_ahead, fact_rows, accounts)
    raise _refusal(book, log)


def _refusal(book: Book, log: ProblemLog) -> InputError:
    errors, notes = retitled(log.errors, book.tables), retitled(log.notes, book.tables)
    return InputError(book.problems + errors, book.notes + notes)


def _look_ahead(settings: Record, log: ProblemLog) -> float | Literal["auto"] | None:
    hours = settings.get("look_ahead")
    if hours is None or hours == schema.AUTO:
        return None if hours is None else "auto"
    if not 0 <= hours <= MOST_HOURS:
        message = tr("A plan cannot look {hours:g} hours ahead.").format(hours=hours)
        remedy = tr("Give auto, or a number from 0 to {most}.").format(most=MOST_HOURS)
        log.error(settings.spot("look_ahead"), message, remedy)
    return float(hours)


def _records(book: Book, known: Known, log: ProblemLog) -> tuple[_Records, list[TrainList]]:
    records: dict[Sheet, list[Record]] = {}
    lists = []
    for sheet in schema.SHEETS:
        if sheet is schema.SETTINGS:
            continue
        names = [row.get("name") for row in records.get(schema.CAR_TYPES, ())]
        types, tables = names if names and None not in names else None, book.tables_of(sheet)
        if sheet is schema.TRAINS and tables:
            trains, table = own_list(tables[0], types, known, log)
            lists, records[sheet] = [trains], read_records(table, types, log, trains.uncounted)
        else:
            records[sheet] = [row for table in tables for row in read_records(table, types, log)]
        if sheet.counts_cars and types is None:
            for row in records[sheet]:
                row.refused.add("cars")
    return records, lists


def _is_complete(book: Book, records: _Records, has_start: bool, log: ProblemLog) -> bool:
    needed = [
        sheet for sheet in schema.SHEETS if not (sheet.optional or (sheet is schema.SETTINGS and has_start))
    ]
    missing = [sheet.name for sheet in needed if not book.tables_of(sheet)]
    if missing:
        if len(missing) == 1:
            message = tr("The sheet [{names}] is missing.")
            remedy = tr("Add it, or open the file that has it together with this one.")
        else:
            message = tr("These sheets are missing: [{names}].")
            remedy = tr("Add them, or open the file that has them together with this one.")
        log.error(
            Spot(book.files[-1] if book.files else ""), message.format(names=", ".join(missing)), remedy
        )
    empty = [table for sheet in schema.NETWORK if not records[sheet] for table in book.tables_of(sheet)]
    for table in empty:
        log.error(table.spot(), tr("The sheet has no rows."), tr("Fill it in below the column titles."))
    nameless = any(rows and all(row.refused & _NAMES for row in rows) for rows in records.values())
    return not (missing or empty or nameless)


def _nameless(records: _Records) -> Record:
    """A row with no name may be the very one that another refers to."""
    sheets = {"trains": schema.TRAINS, "areas": schema.LOCOMOTIVES}
    lost = {key for key, sheet in sheets.items() if any(r.refused & _NAMES for r in records[sheet])}
    return Record(Spot(), refused=lost)


def _of_clock(settings: Record) -> Record:
    """The settings with only the clock's doubts, since much is left unchecked while it has any."""
    refused = settings.refused & {"start", "hours", "step_minutes"}
    return Record(settings.home, spots=settings.spots, refused=refused)


def _scenario(
    book: Book,
    settings: Record,
    records: _Records,
    timetable: Timetable,
    clock: Clock,
    shift: Clock,
    origins: Origins,
    log: ProblemLog,
) -> Scenario:
    network = build_network(records, origins, log)
    spelling = NetworkNames(network)
    in_yard = [row for row in records[schema.STANDING] if standing.is_yard_stock(row, network)]
    on_tracks = [row for row in records[schema.STANDING] if not standing.is_yard_stock(row, network)]

    runs = {row: timetable.stand(row) for row in on_tracks if "train" in row.values}
    sets = standing.free_sets([row for row, run in runs.items() if not run], clock, spelling, origins)
    numbers = [*(row.get("number", "") for row in records[schema.TRAINS]), *(s.number for s in sets.values())]
    numbers += [row.get(key, "") for row in records[schema.LOG] for key in ("train", "set_name")]
    reader = FactReader(shift, spelling, numbers, Names(causes_in(book)))
    facts = reader.facts(records[schema.LOG], origins, log)
    for fact in facts:
        timetable.mention(fact)
    trains = [*timetable.trains(spelling, origins, sets), *sets.values()]
    by_number = {train.number: train for train in trains}
    set_name = Names(train.number for train in sets.values())
    names = {row: run.name if run else set_name(row.get("train")) for row, run in runs.items()}
    cars = listed = [standing.standing_cars(r, names.get(r), spelling, origins, log) for r in on_tracks]
    standing.compare_counts(listed, by_number, network, origins, log)
    if settings.get("empty_wagons") is not EmptyWagons.KEPT:
        cars = standing.park_spare_wagons(listed, by_number, network, origins, log)
    # A train that came early and is now parked must not come in a second time.
    parked = {row.train for row in listed} - {row.train for row in cars}
    trains = [train for train in trains if not (train.number in parked and clock.covers(train.time))]

    given = {each.name: settings.get(each.name) for each in fields(Settings) if each.name in settings.values}
    flows = [cargo for row in records[schema.YARD] for cargo in yard.yard_flows(row, clock, origins)]
    return Scenario(
        network=network,
        clock=clock,
        trains=tuple(trains),
        standing=tuple(cars),
        closures=tuple(
            closure
            for row in records[schema.CLOSURES]
            for closure in closures_of(row, clock, shift, spelling, origins, log)
        ),
        settings=origins.add(Settings(**given), settings),
        yard_stock=tuple(standing.yard_stock(row, origins, log) for row in in_yard),
        yard_flows=tuple(flows) if records[schema.YARD] else None,
        weights=tuple(yard.weight(row, spelling, origins) for row in records[schema.COSTS]),
        duties=tuple(
            duty for row in records[schema.CREWS] for duty in duties_of(row, clock, spelling, origins, log)
        ),
        log=facts if book.tables_of(schema.LOG) else None,
    )
