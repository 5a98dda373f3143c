"""How many cars a train has: from a row for each wagon, a total with a type, a length, or a default."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Container
from copy import copy

from app.workbook.account import Fate
from app.workbook.cells.values import is_nothing, read_value, reading
from app.workbook.grids import Cell
from app.workbook.problems import ProblemLog, ReadError
from app.workbook.schema import CAR_COUNT, CAR_TYPES
from app.workbook.tables import title_text
from app.workbook.train_list.rows import NUMBERS, TIMES, ListRow, TrainList
from solver.text import tr
from solver.validation.spelling import advice, fold

_LENGTH = CAR_TYPES.columns[2]
_OF_A_TRAIN = (*NUMBERS, *TIMES, "direction", "date", "arrival_date", "departure_date", "days")
_LIGHT = re.compile(
    r"\b(light (engine|loco\w*|run)|(loco\w*|engine) only|no wagons|(loc\w*\.?|macchina) isolat[aoie]"
    r"|senza carri)\b|^(isolat[ao]|lis|l\.?e\.?)$"
)
_LARGEST_COUNT = 99
"""A higher number under Wagon is a wagon's own."""


def gather_wagons(trains: TrainList) -> None:
    """The rows of one train's wagons become one row."""
    groups: dict[object, list[ListRow]] = {}
    last: list[ListRow] = []
    for row in trains.rows:
        identity = tuple(map(row.cells.get, _OF_A_TRAIN))
        is_wagon = "wagon" in row.cells or _total(row) == 1
        same_train = last and all(row.cells.get(k) in (None, last[0].cells.get(k)) for k in _OF_A_TRAIN)
        if same_train and row.cells.keys().isdisjoint(TIMES) and (is_wagon or "car_type" in row.cells):
            last.append(row)
        else:
            # Two whole trains with one number are a mistake, which the validation reports.
            last = groups.setdefault(identity if is_wagon and row.name else row, [])
            last.append(row)
    trains.rows = [_gathered(trains, rows) for rows in groups.values()]


def count_cars(trains: TrainList, cancelled: Container[ListRow]) -> None:
    """Leaves the light engines out."""
    kept = []
    for row in trains.rows:
        if row not in cancelled and _is_light(trains, row):
            message = tr("{train} has no cars, so it is taken for a light engine and left out.")
            remedy = tr("If it has cars, give their number.")
            trains.log.note(trains.spot(row, "number"), message.format(train=row.name), remedy)
            trains.leave_out(row, Fate.LIGHT)
            continue
        kept.append(row)
        row.counts = {name: cell for name, cell in row.counts.items() if not is_nothing(cell)}
        if not row.counts:
            # A train that does not run needs neither a default nor an error.
            _count(_quiet(trains) if row in cancelled else trains, row)
    trains.rows = kept


def _quiet(trains: TrainList) -> TrainList:
    quiet = copy(trains)
    quiet.log, quiet.defaults = ProblemLog(), defaultdict(list)
    return quiet


def _total(row: ListRow) -> int | None:
    cells = [cell for cell in row.counts.values() if not is_nothing(cell)]
    counts = [reading(cell, CAR_COUNT) for cell in cells] or [reading(row.cells.get("cars"), CAR_COUNT)]
    return sum(n for n in counts if isinstance(n, int)) if all(isinstance(n, int) for n in counts) else None


def _gathered(trains: TrainList, rows: list[ListRow]) -> ListRow:
    first, wagon = rows[0], reading(rows[0].cells.get("wagon"), CAR_COUNT)
    if len(rows) == 1:
        if "wagon" in first.cells and _total(first) is None and "length" not in first.cells:
            first.cells["cars"] = wagon if isinstance(wagon, int) and wagon <= _LARGEST_COUNT else 1
            first.spots["cars"] = trains.spot(first, "wagon")
        return first
    for row in rows[1:]:
        trains.left_out[row.number] = Fate.WAGON, first.name
    # A struck-out wagon stays behind. A wagon with several containers may have a row for each.
    live = [row for row in rows if not row.struck & {"wagon", *NUMBERS}] or rows
    wagons = list({row.cells.get("wagon", row): row for row in live}.values())
    if live is not rows:
        first.struck.clear()
    stated = _total(first)
    if "wagon" not in first.cells and any("wagon" in row.cells for row in rows):
        wagons = [row for row in wagons if row is not first]
    if stated and stated > 1 and all(_total(row) in (None, stated) or row.cells.get("wagon") for row in rows):
        if stated == len(wagons) or first not in wagons:
            if stated != len(wagons):
                _ask_count(trains, first, stated, len(wagons))
            if first.counts or not any("car_type" in row.cells for row in wagons):
                return first
            for row in wagons:
                row.cells["cars"] = 1
        elif any(_total(row) is None for row in rows):
            _ask_count(trains, first, stated, len(wagons))
    only = next(iter(first.counts), None) if len(first.counts) == 1 else None
    total: Counter[str] = Counter()
    for row in wagons:
        own = {
            name: n
            for name, cell in row.counts.items()
            if isinstance(n := _read(trains, row, name, cell), int)
        }
        if not own and (
            name := (only if "car_type" not in row.cells else None) or _car_type(trains, row, first)
        ):
            own = {name: _total(row) or 1}
        total.update(own)
    first.counts = {**total}
    first.cells = {key: cell for key, cell in first.cells.items() if key not in ("cars", "length")}
    return first


def _read(trains: TrainList, row: ListRow, name: str, cell: Cell) -> object:
    try:
        return None if is_nothing(cell) else read_value(cell, CAR_COUNT)
    except ReadError as error:
        trains.log.error(trains.spot(row, f"#{name}"), error.message, error.remedy)
        return None


def _ask_count(trains: TrainList, row: ListRow, stated: int, listed: int) -> None:
    message = tr("Train {train} is said to have {stated} cars, but {listed} wagons are listed for it.")
    message = message.format(train=row.name, stated=stated, listed=listed)
    trains.log.error(trains.spot(row, "wagon"), message, tr("Correct the number, or the rows of its wagons."))


def _is_light(trains: TrainList, row: ListRow) -> bool:
    if _total(row) or "wagons_from" in row.cells:
        return False
    sizes = [*row.counts.values(), *(row.cells[key] for key in ("cars", "length") if key in row.cells)]
    texts = (
        cell
        for cell in (*row.cells.values(), *row.counts.values(), *row.others.values())
        if isinstance(cell, str)
    )
    none = bool(sizes) and all(is_nothing(cell) or reading(cell, CAR_COUNT) == 0 for cell in sizes)
    return none or _total(row) == 0 or any(_LIGHT.search(fold(text)) for text in texts)


def _count(trains: TrainList, row: ListRow) -> None:
    key = next((key for key in ("cars", "length") if not is_nothing(row.cells.get(key))), None)
    # Wagons that are handed on need no count, and a length could only disagree with theirs.
    if ("wagons_from" in row.cells and key != "cars") or not (key or trains.default_cars):
        return
    if (name := _car_type(trains, row, row)) is None:
        return
    row.spots[f"#{name}"] = trains.spot(row, key or "cars")
    if key == "length":
        row.counts[name] = _cars_in_length(trains, row, name)
    elif key:
        row.counts[name] = row.cells[key]
    else:
        row.counts[name] = trains.default_cars
        trains.defaults[tr("{count} cars").format(count=trains.default_cars)].append(row.name)


def _cars_in_length(trains: TrainList, row: ListRow, name: str) -> Cell:
    """A cell that is no length stays, to be reported."""
    metres, each = reading(row.cells["length"], _LENGTH), trains.known.car_lengths[name]
    if not (isinstance(metres, int | float) and each):
        return row.cells["length"]
    text = tr("the length in cars of {metres:g} m, rounded up").format(metres=each)
    trains.defaults[text].append(row.name)
    return math.ceil(metres / each - 1e-6)


def _car_type(trains: TrainList, row: ListRow, train: ListRow) -> str | None:
    """None, with an error, if it is not known."""
    types = list(trains.known.car_lengths)
    source = row if "car_type" in row.cells else train
    if (cell := source.cells.get("car_type")) is not None:
        if name := next((name for name in types if fold(name) == fold(title_text(cell))), None):
            return name
        message = tr("There is no car type “{name}”.").format(name=title_text(cell))
        trains.log.error(trains.spot(source, "car_type"), message, advice(title_text(cell), types))
    elif name := trains.car_type or (types[0] if len(types) == 1 else ""):
        trains.defaults[tr("car type {name}").format(name=name)].append(train.name)
        return name
    elif types:
        remedy = tr("Give it in a column [Trains.Car type], or title the column of counts with it: {names}.")
        message = tr("The list does not say of which type these cars are.")
        spot = trains.table.spot(
            trains.table.header_row, trains.columns.get("cars", trains.columns.get("length", 1))
        )
        trains.log.error(spot, message, remedy.format(names=", ".join(types)))
    trains.uncounted.add(trains.home(train.number))
    return None
