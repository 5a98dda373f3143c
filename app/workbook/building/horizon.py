"""The plan's clock, and with it the meaning of dates that read two ways."""

import math
from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta

from app.workbook.cells.moments import DAY, AmbiguousDate, midnight, two_readings
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog, Spot
from solver.clock import Clock, in_zone
from solver.text import tr
from solver.validation.settings import MOST_HOURS

DEFAULT_HOURS = 8
DEFAULT_STEP = Clock.step_minutes

_Entry = tuple[Record, str]
"""A cell, as its row and key."""


def build_clock(
    settings: Record,
    rows: Sequence[Record],
    start: datetime | time | None,
    hours: float | None,
    log: ProblemLog,
) -> Clock:
    """Also settles every `AmbiguousDate` date in `rows`. `start` and `hours` override the settings."""
    own_hours = settings.get("hours", DEFAULT_HOURS)
    own_span = timedelta(hours=own_hours if 0 < own_hours <= MOST_HOURS else DEFAULT_HOURS)
    _override(settings, "hours", hours)
    step, steps = _steps(settings, log)
    span = timedelta(minutes=step * steps)
    if isinstance(start, datetime):
        _override(settings, "start", start)
    elif start is not None and "start" not in settings.values:
        _override(settings, "start", _since_midnight(start))
    elif "start" not in settings.values and "start" not in settings.refused:
        message = tr("The plan has no [Settings.Start].")
        settings.refuse("start", message, tr("Give its date and time in the [Settings] sheet."), log)

    dated = [(row, key) for row in (settings, *rows) for key in row.values if _is_dated(row.get(key))]
    _settle_offsets(dated, settings.get("zone"), "zone" in settings.refused, log)
    dated = [(row, key) for row, key in dated if key in row.values]
    timetable = [(row, key) for row, key in dated if row is not settings]
    if isinstance(settings.get("start"), timedelta):
        if isinstance(start, time):
            settings.values["start"], start = _since_midnight(start), None
        _date_start(settings, timetable, span, log)
    orders = _evident_orders(dated)
    if isinstance(settings.get("start"), AmbiguousDate):
        _settle_start(settings, timetable, orders, span, log)
    if isinstance(start, time) and (own_start := settings.get("start")):
        _override(settings, "start", _moved_start(own_start, own_span, start))

    zone = settings.get("zone")
    begin = settings.get("start") or midnight(date.today())
    clock = Clock(in_zone(begin, zone) if zone else begin, steps, step, zone)
    _settle_dates(timetable, orders, settings.get("start"), span, log)
    return clock


def _override(settings: Record, key: str, value: object) -> None:
    if value is not None:
        settings.values[key], settings.spots[key] = value, Spot()


def _since_midnight(moment: time) -> timedelta:
    return timedelta(hours=moment.hour, minutes=moment.minute)


def _steps(settings: Record, log: ProblemLog) -> tuple[int, int]:
    hours, step = settings.get("hours", DEFAULT_HOURS), settings.get("step_minutes", DEFAULT_STEP)
    if not 0 < hours <= MOST_HOURS:
        message = tr("A plan cannot cover {hours:g} hours.").format(hours=hours)
        remedy = tr("Give a number above 0, up to {most:.0f}.").format(most=MOST_HOURS)
        settings.refuse("hours", message, remedy, log)
        hours = DEFAULT_HOURS
    if not 0 < step <= 24 * 60:
        message = tr("A step cannot last {minutes} minutes.").format(minutes=step)
        settings.refuse("step_minutes", message, tr("Give 1 to 1440 minutes; 15 is usual."), log)
        step = DEFAULT_STEP
    steps = max(1, math.ceil(hours * 60 / step - 1e-6))
    if not math.isclose(steps * step, hours * 60) and not settings.refused:
        message = tr("The plan covers {minutes} minutes, to end on a whole step.").format(
            minutes=steps * step
        )
        log.note(settings.spot("hours"), message)
    return step, steps


def _is_dated(value: object) -> bool:
    return isinstance(value, datetime | AmbiguousDate)


def _settle_offsets(dated: Sequence[_Entry], zone: str | None, zone_refused: bool, log: ProblemLog) -> None:
    for row, key in dated:
        value = row.get(key)
        if isinstance(value, datetime) and value.tzinfo:
            if zone or zone_refused:
                row.values[key] = in_zone(value, zone) if zone else value.replace(tzinfo=None)
            else:
                message = tr(
                    "The time {time} has an offset from UTC, but the plan has no [Settings.Time zone]."
                )
                remedy = tr(
                    "Write the local time alone, or give a [Settings.Time zone] in the [Settings] sheet."
                )
                row.refuse(key, message.format(time=value.isoformat(" ", "minutes")), remedy, log)


def _wall_time(value: datetime | AmbiguousDate, day_first: bool) -> datetime:
    return value.read(day_first) if isinstance(value, AmbiguousDate) else value.replace(tzinfo=None)


def _date_start(settings: Record, timetable: Sequence[_Entry], span: timedelta, log: ProblemLog) -> None:
    """A Start with no date is on the one day that has trains; or today, if they have no dates either."""
    clock = settings.get("start") % DAY
    # The log may still hold the facts of other days.
    times = [row.get(key) for row, key in timetable if key == "time" and "event" not in row.spots]
    moments = {_wall_time(value, day_first) for value in times for day_first in (True, False)}
    latest = {moment: midnight(moment - clock) + clock for moment in moments}
    starts = {start for moment, start in latest.items() if moment < start + span}
    if not times:
        starts = {midnight(date.today()) + clock}
    if len(starts) == 1:
        settings.values["start"] = start = starts.pop()
        message = tr("[Settings.Start] has no date, and is taken to be on {day:%Y-%m-%d}.").format(day=start)
        log.note(settings.spot("start"), message, tr("Give it a date to plan another day."))
    else:
        message = tr("[Settings.Start] has no date, and the timetable does not tell which day is meant.")
        settings.refuse("start", message, tr("Write it with its date, like 2026-03-02 22:00."), log)


def _moved_start(own_start: datetime, own_span: timedelta, start: time) -> datetime:
    """A time of day lies within the workbook's own horizon if it can, and else on its first day."""
    own_start = own_start.replace(tzinfo=None)
    same_day = datetime.combine(own_start.date(), start)
    return same_day + DAY if same_day < own_start and same_day + DAY <= own_start + own_span else same_day


def _evident_orders(dated: Sequence[_Entry]) -> dict[str, bool]:
    """Whether a file has the day first, where dates such as 13/03 show it and none says otherwise."""
    shown = defaultdict(set)
    for row, key in dated:
        value = row.get(key)
        if isinstance(value, AmbiguousDate) and None in (value.day_first, value.month_first):
            shown[row.spot(key).file].add(value.month_first is None)
    return {file: orders.pop() for file, orders in shown.items() if len(orders) == 1}


def _fitting_order(
    entries: Sequence[_Entry], start: datetime | AmbiguousDate, span: timedelta
) -> bool | None:
    """Whether the day is first, if one reading has in the horizon all that the other has, and more."""

    def inside(day_first: bool) -> set[_Entry]:
        begin = _wall_time(start, day_first)
        return {
            (row, key) for row, key in entries if begin <= _wall_time(row.get(key), day_first) < begin + span
        }

    one, other = inside(True), inside(False)
    return True if one > other else False if other > one else None


def _settle_start(
    settings: Record, timetable: Sequence[_Entry], orders: dict[str, bool], span: timedelta, log: ProblemLog
) -> None:
    start, file = settings.get("start"), settings.spot("start").file
    if (
        start.ambiguous
        and file not in orders
        and (order := _fitting_order(timetable, start, span)) is not None
    ):
        orders[file] = order
    _apply_order([(settings, "start")], orders.get(file), log)


def _settle_dates(
    timetable: Sequence[_Entry],
    orders: dict[str, bool],
    start: datetime | None,
    span: timedelta,
    log: ProblemLog,
) -> None:
    by_file = defaultdict(list)
    for row, key in timetable:
        if isinstance(row.get(key), AmbiguousDate):
            by_file[row.spot(key).file].append((row, key))
    for file, entries in by_file.items():
        order = orders.get(file)
        if order is None and start is not None:
            order = _fitting_order(entries, start, span)
        # Without a Start there is an error already, and mending it may well settle these dates.
        _apply_order(entries, order, log if start is not None else ProblemLog())


def _apply_order(entries: Sequence[_Entry], day_first: bool | None, log: ProblemLog) -> None:
    ambiguous = [(row, key) for row, key in entries if row.get(key).ambiguous]
    if ambiguous:
        row, key = ambiguous[0]
        written = row.get(key)
        if day_first is None:
            error = two_readings(written)
            more = tr("Do the same for the other dates in this file.") if len(ambiguous) > 1 else ""
            log.error(row.spot(key), error.message, f"{error.remedy} {more}".strip())
        else:
            if day_first:
                message = tr("Dates are read with the day first: “{text}” is {moment:%Y-%m-%d %H:%M}.")
            else:
                message = tr("Dates are read with the month first: “{text}” is {moment:%Y-%m-%d %H:%M}.")
            log.note(row.spot(key), message.format(text=written.text, moment=written.read(day_first)))
    for row, key in entries:
        written = row.values.pop(key)
        if day_first is None and written.ambiguous:
            row.refused.add(key)
        else:
            row.values[key] = written.read(bool(day_first))
