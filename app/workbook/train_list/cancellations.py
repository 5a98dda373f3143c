"""The trains that do not run: by their status, by a word beside them, or by being struck through."""

import re
from collections import defaultdict
from datetime import datetime, timedelta

from app.workbook.account import Fate
from app.workbook.cells.days import weekday
from app.workbook.cells.moments import AmbiguousDate
from app.workbook.cells.values import is_nothing, reading
from app.workbook.columns import bare
from app.workbook.problems import Spot
from app.workbook.schema import CANCELLED, CAR_COUNT, TRAINS
from app.workbook.tables import title_text
from app.workbook.train_list.rows import COLUMNS, ListRow, TrainList
from solver.network import PlaceKind
from solver.text import tr
from solver.validation.spelling import fold

YES = frozenset(("x", "xx", "y", "yes", "s", "si", "true", "vero", "1", "ok", "*", "+", "v", *"✓✔✗✘×●•■√☑☒"))
NO = frozenset(("n", "no", "false", "falso", "0", ".", "/", "☐"))
_WORD = re.compile(
    r"(?<![^\W\d])(cancel(l?ed|lat[oaie])?|canc|cxld?|canx|annull(ed|at[oaie])|soppress[oaie]|sopp?r?"
    r"|withdrawn|suspended|sospes[oaie]|deleted|eliminat[oa]|not running|(does|will) not run"
    r"|non (circola|circolante|effettuat[oa]|si effettua))(?![^\W\d])\.?",
    re.I,
)
_NEGATED = re.compile(rf"\b(not|non|no longer|un)[ -]?(piu )?{_WORD.pattern}|reinstat|ripristin", re.I)
_UNSURE = re.compile(
    r"\b(optional|on request|if required|tbc|to be confirmed|provisional|postponed|facoltativo|a richiesta"
    r"|da confermare|provvisorio|rinviato)\b|^no$"
)
_REMARKS = re.compile(
    r"not[ae]s?|remarks?|comments?|info|changes?|osservazioni|annotazioni|commenti|variazion[ei]|"
)
_RUNS = ("runs", "running", "active", "circola", "attivo", "effettuato")
_NEEDED = ("number", "direction", "time", "station")


def is_cancelled_word(text: str) -> bool:
    """Whether it says that and no more."""
    rest, found = _WORD.subn("", text)
    return bool(found) and bare(rest) in ("", "train", "treno")


def find_cancelled(trains: TrainList) -> dict[ListRow, Fate]:
    """Also clears the words that say so, and the cells that are struck through."""
    for number, title in trains.unread.items():
        if is_cancelled_word(title) or bare(title) in _RUNS:
            cells = (row.others[number] for row in trains.rows if number in row.others)
            trains.read |= {number} if all(fold(title_text(cell)) in YES | NO for cell in cells) else set()
    return {row: fate for row in trains.rows if (fate := _fate(trains, row))}


def cancel(trains: TrainList, fates: dict[ListRow, Fate]) -> None:
    """A cancelled train keeps its row where that can be read, so that it is still listed and reported."""
    running = defaultdict(list)
    for row in trains.rows:
        if row not in fates:
            running[_identity(trains, row)].append(row)
    kept = [
        r for r in trains.rows if r not in fates or _keep(trains, r, fates[r], running[_identity(trains, r)])
    ]
    for row in kept:
        if (arrival := row.brought_by) and any(
            each.number == row.number for each in running[_identity(trains, arrival)]
        ):
            row.cells.setdefault("wagons_from", arrival.name)
    trains.rows = kept


def _identity(trains: TrainList, row: ListRow) -> tuple[str, object]:
    return fold(row.name), trains.value(row, "direction")


def _fate(trains: TrainList, row: ListRow) -> Fate | None:
    said = _says_cancelled(trains, row)
    if row.struck & {"number", "time"}:
        message = tr("Train {train} is struck through, so it is left out.").format(train=row.name)
        trains.log.note(
            trains.spot(row, "number"),
            message,
            tr("If it runs, type its number anew, or remove the line through it."),
        )
        return Fate.STRUCK
    struck_counts = [
        name for name in row.counts if (row.number, trains.counts.get(name)) in trains.table.struck
    ]
    for key in (*sorted(row.struck & row.cells.keys()), *(f"#{name}" for name in struck_counts)):
        trains.log.note(trains.spot(row, key), tr("This cell is struck through, so it counts as blank."))
        row.cells.pop(key, None)
        row.counts.pop(key.removeprefix("#"), None)
    return Fate.CANCELLED if said and "status" not in row.struck else None


def _says_cancelled(trains: TrainList, row: ListRow) -> bool:
    found = False
    for key, cell in list(row.cells.items()):
        if not isinstance(cell, str) or key in ("except", "valid"):
            continue
        if _WORD.search(cell) and not _NEGATED.search(fold(cell)):
            found |= _in_own_column(trains, row, key, cell)
        elif key == "status":
            found |= trains.value(row, key) == CANCELLED
            if _UNSURE.search(fold(cell)):
                _doubt(trains, row, cell, trains.spot(row, key))
            if _NEGATED.search(fold(cell)):
                del row.cells[key]
    for name, cell in list(row.counts.items()):
        if isinstance(cell, str) and is_cancelled_word(cell):
            found = True
            del row.counts[name]
    for number, cell in row.others.items():
        title, text = title_text(trains.table.header.get(number, "")), title_text(cell)
        if number in trains.read:
            found |= fold(text) in (NO if bare(title) in _RUNS else YES)
        elif TRAINS.column_titled(title) is COLUMNS["status"] and _UNSURE.search(fold(text)):
            _doubt(trains, row, text, trains.table.spot(row.number, number))
        elif (
            (row.number, number) in trains.table.struck
            or not _WORD.search(text)
            or _NEGATED.search(fold(text))
        ):
            continue
        elif _is_about_the_train(title, text):
            found = True
        else:
            _doubt(trains, row, text, trains.table.spot(row.number, number))
    return found


def _is_about_the_train(title: str, text: str) -> bool:
    """Under Invoice, say, the word is not."""
    if TRAINS.column_titled(title) is COLUMNS["status"]:
        return not _names_days(text)
    return is_cancelled_word(text) and bool(_REMARKS.fullmatch(bare(title)) or is_cancelled_word(title))


def _in_own_column(trains: TrainList, row: ListRow, key: str, text: str) -> bool:
    rest = re.sub(r"\(\s*\)|\[\s*\]", "", _WORD.sub(" ", text)).strip(" -–—:,;/*()[]\n")
    if key == "number" and rest:
        row.cells[key], _, rest = (
            rest.partition(" ") if _names_days(rest.partition(" ")[2]) else (rest, "", "")
        )
    elif key == "status" or is_cancelled_word(text):
        del row.cells[key]
    elif key in ("time", "track"):
        row.cells[key], rest = rest, ""
    else:
        return False
    is_regular = "date" not in row.cells and isinstance(trains.value(row, "time"), timedelta)
    if is_regular and _names_days(rest):
        message = tr("“{text}” may cancel train {train} on some days only.").format(text=text, train=row.name)
        remedy = tr("Put those days in a column [Trains.Except], or write only “cancelled”.")
        trains.log.error(trains.spot(row, key), message, remedy)
    return True


def _names_days(text: str) -> bool:
    words = re.findall(r"\w+", fold(text))
    return any(any(map(str.isdigit, word)) or (len(word) > 2 and weekday(word) is not None) for word in words)


def _doubt(trains: TrainList, row: ListRow, text: str, spot: Spot) -> None:
    message = tr("Train {train} is planned, although this cell says “{text}”.").format(
        train=row.name, text=text
    )
    trains.log.warn(spot, message, tr("If it does not run, set its [Trains.Status] to cancelled."))


def _keep(trains: TrainList, row: ListRow, fate: Fate, twins: list[ListRow]) -> bool:
    """`twins` are the rows of the same train that run."""
    day = _day(trains, row)
    row.cells.pop("status", None)
    regular = [twin for twin in twins if _day(trains, twin) is None]
    if day is not None and regular and fate is Fate.CANCELLED:
        # It cancels one run of a regular train, and need say no more than which.
        row.cells = {key: cell for key, cell in regular[0].cells.items() if key in _NEEDED} | row.cells
        row.counts = row.counts or regular[0].counts
    elif any(_day(trains, twin) == day for twin in twins) or (fate is Fate.STRUCK and regular):
        trains.leave_out(row, fate)
        return False
    station = trains.value(row, "station")
    is_ours = fold(str(station)) in map(fold, trains.known.places_of(PlaceKind.EXTERNAL_STATION))
    counts = [reading(cell, CAR_COUNT) for cell in row.counts.values() if not is_nothing(cell)]
    has_cars = (bool(counts) and all(counts)) or "wagons_from" in row.cells
    if (
        is_ours
        and has_cars
        and all(trains.value(row, key) is not None for key in {*_NEEDED, *row.cells} & {*COLUMNS})
    ):
        row.cells["status"] = CANCELLED
        row.spots |= {"status": trains.spot(row, "number")} if fate is Fate.STRUCK else {}
    trains.leave_out(row, fate)
    return "status" in row.cells


def _day(trains: TrainList, row: ListRow) -> object:
    """None for a regular train."""
    when = trains.value(row, "date") or trains.value(row, "time")
    if isinstance(when, AmbiguousDate):
        when = when.read(True)
    return when.date() if isinstance(when, datetime) else None
