"""Notes on a valid scenario: what can be planned, but may not be what was meant."""

from collections.abc import Sized
from datetime import datetime, time, timedelta
from itertools import groupby, pairwise

from app.workbook.building.origins import Origins
from app.workbook.cells.moments import DAY, midnight
from app.workbook.problems import ProblemLog
from app.workbook.train_list.headings import is_one_night
from solver.plan import Model
from solver.scenario import Scenario
from solver.text import tr
from solver.validation.review import Review
from solver.validation.trains import fits_station

_NIGHT_GAP = timedelta(hours=6)
_MOST_ALIKE = 2


def add_notes(scenario: Scenario, model: Model, origins: Origins, log: ProblemLog, continued: bool) -> None:
    _empty_horizon(scenario, origins, log)
    _past_midnight(scenario, origins, log)
    _only_dates(scenario, origins, log)
    _cargo_times(scenario, origins, log)
    if not continued:
        _stranded_wagons(scenario, origins, log)
    if model is Model.FLOW:
        _odd_sizes(scenario, origins, log)
        _long_trains(scenario, origins, log)
    else:
        _flow_input(scenario, origins, log)


def _empty_horizon(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    clock = scenario.clock
    if not any(clock.covers(train.time) for train in scenario.trains):
        message = tr("No train runs between {start:%Y-%m-%d %H:%M} and {end:%Y-%m-%d %H:%M}.")
        remedy = tr("Check [Settings.Start] and [Settings.Hours] against the timetable.")
        log.note(origins.spot(clock, "start"), message.format(start=clock.start, end=clock.end), remedy)


def _past_midnight(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    """A night shift's list often carries the evening's date throughout."""
    clock, trains = scenario.clock, [train for train in scenario.trains if not train.free_set]
    one_day = all(train.time.date() <= clock.start.date() for train in trains)
    for _, listed in groupby(trains, key=lambda train: train.time.date()):
        same_day = list(listed)
        is_night = is_one_night(
            [train.time.replace(tzinfo=None) - midnight(train.time) for train in same_day]
        )
        for above, train in pairwise(same_day):
            is_dated = isinstance(origins.record(train).get("time"), datetime)
            before_start = (
                clock.covers(above.time) and train.time < clock.start and clock.covers(train.time + DAY)
            )
            matters = clock.covers(train.time) or clock.covers(train.time + DAY)
            if before_start and (one_day or (is_night and is_dated)):
                message = tr(
                    "Train {train} is dated before [Settings.Start], "
                    "but is listed after the evening's trains."
                )
            elif is_night and is_dated and matters and above.time - train.time > _NIGHT_GAP:
                message = tr(
                    "Train {train} is listed after the evening's trains, but is dated the morning before."
                )
            else:
                continue
            remedy = tr("If it runs after midnight, give it the next day's date, and so for those below it.")
            log.warn(origins.spot(train, "time"), message.format(train=train.number), remedy)


def _only_dates(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    if len(scenario.trains) > 1 and all(train.time.time() == time() for train in scenario.trains):
        remedy = tr(
            "If this column holds only dates, title it [Trains.Date], "
            "and put the times in a column [Trains.Time]."
        )
        log.note(origins.spot(scenario.trains[0], "time"), tr("Every train is at midnight."), remedy)


def _cargo_times(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    for train in scenario.covered:
        if train.due is not None and train.due <= train.time:
            field, message = (
                "due",
                tr("The cargo of {train} is due before the train is in, so it will be late."),
            )
        elif train.ready is not None and train.ready >= train.time:
            field, message = "ready", tr("The cargo of {train} is not ready before the train should leave.")
        else:
            continue
        log.note(
            origins.spot(train, field), message.format(train=train.number), tr("Check the date and time.")
        )


def _stranded_wagons(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    covered = {train.number for train in scenario.covered}
    for train in scenario.left_out:
        if train.wagons_from in covered and train.time < scenario.clock.start:
            message = tr(
                "Train {train} should have left before [Settings.Start], so its wagons stay in the port."
            )
            remedy = tr("If it is still to leave, give its number in the [Standing] sheet.")
            log.note(origins.spot(train, "time"), message.format(train=train.number), remedy)


def _odd_sizes(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    """One note for all, since a week has over a hundred."""
    size = scenario.settings.group_size
    counts = [round(sum(train.cars.values())) for train in scenario.covered]
    odd = [(train, count) for train, count in zip(scenario.covered, counts, strict=True) if count % size]
    for train, count in odd[:1]:
        message = tr("Train {train} has {count} cars. The flow model moves {size} at a time, so some stay.")
        log.note(
            origins.spot(train, "cars"),
            message.format(train=train.number, count=count, size=size),
            _others(odd),
        )


def _long_trains(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    """The flow model takes such a train and proves the day infeasible, which does not say why."""
    review = Review(scenario, Model.FLOW, ())
    fits_station(review)
    for finding in review.findings[:_MOST_ALIKE]:
        log.note(origins.spot(finding.item, finding.field), finding.message, finding.remedy)
    for finding in review.findings[_MOST_ALIKE:][:1]:
        log.note(
            origins.spot(finding.item, finding.field), finding.message, _others(review.findings[_MOST_ALIKE:])
        )


def _others(alike: Sized) -> str:
    return tr("Other trains for which the same holds: {count}.").format(count=len(alike) - 1) * (
        len(alike) > 1
    )


def _flow_input(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    for items in (scenario.yard_stock, scenario.yard_flows, scenario.weights):
        if items:
            message = tr(
                "[Yard] cargo and the [Costs] sheet count only in the flow model, and are ignored here."
            )
            log.note(origins.record(items[0]).home, message)
