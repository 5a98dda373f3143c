"""The rows that are no trains: totals, remarks, and headings that date the trains below them."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date, timedelta

from app.workbook.account import Fate, listed
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.days import EVERY_DAY, days_text
from app.workbook.cells.moments import DAY
from app.workbook.cells.periods import Day, period_text
from app.workbook.cells.values import is_nothing
from app.workbook.grids import Cell
from app.workbook.layout.day_headings import Heading, heading_in, text_of
from app.workbook.layout.non_data_rows import is_bare_total, is_remark, total_or_remark
from app.workbook.problems import Spot
from app.workbook.schema import RUNNING_DATES
from app.workbook.train_list.rows import NUMBERS, TIMES, ListRow, TrainList
from solver.text import tr
from solver.validation.spelling import fold

_TOTAL = re.compile(r"\b(sub-?)?(tot|totals?|total[ei]|sum|somma|count|conteggio|result|risultato)\b")
_SIGNATURE = re.compile(r"\D{3,}|\D{3,}[ @].*")
"""What follows the rows in a mail."""
_EVENING, _MORNING = timedelta(hours=16), timedelta(hours=10)
_DATES = ("date", "arrival_date", "departure_date")
_Block = tuple[Heading, Spot, list[ListRow]]


def sort_out_rows(trains: TrainList) -> None:
    table = trains.table
    kept: list[ListRow] = []
    blocks: list[_Block] = []
    if table.heading and (above := heading_in(table.heading[0], above=table.heading[1] > 0)):
        blocks.append((above, Spot(table.file, table.title, *table.heading[1:]), []))
    since_total: list[ListRow] = []
    last = max((row.number for row in trains.rows if len(table.rows[row.number]) > 1), default=0)
    for row in trains.rows:
        cells = {n: cell for n, cell in sorted(table.rows[row.number].items()) if not is_nothing(cell)}
        is_timed = _is_timed(trains, row)
        if not is_timed and len(cells) <= 3 and (heading := _heading(row, list(cells.values()))):
            blocks.append((heading, table.spot(row.number, min(cells)), []))
            trains.leave_out(row, Fate.HEADING)
        elif not (read := [cell for number, cell in cells.items() if number in trains.read]):
            trains.leave_out(row, Fate.REMARK)
        elif (
            is_remark(read)
            or (row.number > last > 0 and _SIGNATURE.fullmatch(row.name))
            or (not is_timed and _is_total(row, cells.values(), since_total, kept))
        ):
            trains.log.note(table.spot(row.number, min(trains.read)), total_or_remark())
            trains.leave_out(row, Fate.REMARK)
            since_total = []
        else:
            for rows in (kept, since_total, *(block[2] for block in blocks[-1:])):
                rows.append(row)
    trains.rows = kept
    _apply(trains, [block for block in blocks if block[2]])


def is_one_night(times: Sequence[timedelta]) -> bool:
    """Whether trains at these times of day, in this order, start in an evening and end in a morning."""
    quiet = not any(_MORNING <= time < _EVENING for time in times)
    return bool(times) and quiet and times[0] >= _EVENING and min(times) < _MORNING


def date_cell(trains: TrainList, heading: Heading, spot: Spot) -> Cell | None:
    """The heading's day as a Date. One that reads two ways stays so, to be settled with the others."""
    near = trains.known.day or date.today()
    if heading.day is None:
        days = (near + offset * DAY for offset in sorted(range(-200, 201), key=abs))
        return next(
            (d for d in days if d.day == heading.day_of_month and d.weekday() in heading.weekdays), None
        )
    found = [day for each in dict.fromkeys(heading.day) if each and (day := _nearest(each, heading, near))]
    if not found:
        message = tr("In “{text}” the weekday is not that of the date.").format(text=heading.text)
        trains.log.error(spot, message, tr("Correct one of them."))
    if len(found) > 1 and not heading.day.read(True).year:
        return min(found, key=lambda day: abs(day - near))
    return f"{found[0]:%d/%m/%Y}" if len(found) > 1 else next(iter(found), None)


def _nearest(day: Day, heading: Heading, near: date) -> date | None:
    days = []
    for year in (day.year,) if day.year else range(near.year - 1, near.year + 2):
        with suppress(ValueError):
            days.append(date(year, day.month, day.day))
    days = [one for one in days if not heading.weekdays or one.weekday() in heading.weekdays]
    return min(days, key=lambda one: abs(one - near), default=None)


def _is_timed(trains: TrainList, row: ListRow) -> bool:
    has_time = any(trains.value(row, key) is not None for key in TIMES if key in row.cells)
    return not row.cells.keys().isdisjoint(NUMBERS) and (
        has_time or not row.others.keys().isdisjoint(trains.days)
    )


def _heading(row: ListRow, cells: list[Cell]) -> Heading | None:
    return heading_in(text_of(cells)) if cells and not row.counts and "wagon" not in row.cells else None


def _is_total(row: ListRow, cells: Iterable[Cell], since_total: list[ListRow], above: list[ListRow]) -> bool:
    if any(isinstance(cell, str) and _TOTAL.search(fold(cell)) for cell in cells):
        return True
    own = {key: cell for key, cell in {**row.counts, **row.cells}.items() if not is_nothing(cell)}
    is_bare = bool(own) and row.cells.keys() <= {"cars", "length"}
    return is_bare and any(
        is_bare_total(own, [{**each.counts, **each.cells} for each in rows]) for rows in (since_total, above)
    )


def _apply(trains: TrainList, blocks: list[_Block]) -> None:
    today = trains.known.day
    for heading, spot, rows in blocks:
        # A list of regular trains is not of one day, whatever stands above it.
        is_regular = len(blocks) == 1 and not heading.period and (trains.days or "days" in trains.columns)
        rows = [
            row for row in rows if _is_undated(trains, row) and not (is_regular and _has_days(trains, row))
        ]
        if not rows or heading.weekdays == EVERY_DAY:
            continue
        cell: Cell | None
        key, cell = "days", days_text(heading.weekdays)
        if heading.period:
            key, cell = "valid", period_text(heading.period)
        elif heading.day or heading.day_of_month:
            key, cell = "date", date_cell(trains, heading, spot)
        is_used = heading.is_sure or len(blocks) > 1
        if cell is not None and is_used:
            _put(trains, rows, key, cell, spot)
        if is_used:
            message = tr("These trains are listed under “{text}”, but the plan starts on {day:%Y-%m-%d}.")
        else:
            message = tr(
                "The list is headed “{text}”, but the plan starts on {day:%Y-%m-%d}. "
                "Its trains are taken to run daily."
            )
        is_other = today is not None and not _covers(heading, cell, today)
        trains.headings.append((spot, message.format(text=heading.text, day=today) if is_other else ""))


def warn_of_other_days(lists: Sequence[TrainList]) -> None:
    """If none of the headings is that of the plan's day."""
    headings = [each for trains in lists for each in trains.headings]
    if headings and all(doubt for _, doubt in headings):
        lists[0].log.warn(
            *headings[0],
            tr("Check that this is the right list, and correct [Settings.Start] or the heading."),
        )


def _has_days(trains: TrainList, row: ListRow) -> bool:
    return "days" in row.cells or not row.others.keys().isdisjoint(trains.days)


def _is_undated(trains: TrainList, row: ListRow) -> bool:
    values = (trains.value(row, key) for key in TIMES if key in row.cells)
    return row.cells.keys().isdisjoint(_DATES) and all(v is None or isinstance(v, timedelta) for v in values)


def _covers(heading: Heading, cell: Cell | None, day: date) -> bool:
    if heading.period:
        return any(heading.period.holds(day, order) for order in (True, False))
    if heading.day or heading.day_of_month:
        return cell in (day, f"{day:%d/%m/%Y}", f"{day:%m/%d/%Y}")
    return day.weekday() in heading.weekdays


def _put(trains: TrainList, rows: list[ListRow], key: str, cell: Cell, spot: Spot) -> None:
    for row in rows:
        has_own = (
            not row.cells.keys().isdisjoint(c.key for c in RUNNING_DATES[:3])
            if key == "valid"
            else key in row.cells
        )
        if not has_own:
            row.cells[key], row.spots[key] = cell, spot
    times = {row: time for row in rows if (time := trains.time_of_day(row)) is not None}
    if key != "valid" and is_one_night(list(times.values())):
        late = [row for row, time in times.items() if time < _MORNING]
        for row in late:
            row.cells["time"] = as_text(times[row] + DAY)
        message = tr(
            "These trains are listed after the evening's, and are taken to run after midnight: {trains}."
        )
        remedy = tr("If that is wrong, give the trains their dates.")
        trains.log.note(
            trains.spot(late[0], "time"), message.format(trains=listed(r.name for r in late)), remedy
        )
