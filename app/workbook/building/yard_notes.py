"""Notes on what the yard rules make of a valid scenario."""

from datetime import datetime, timedelta

from app.workbook.building.origins import Origins
from app.workbook.problems import ProblemLog
from solver.crews import WorkingHours
from solver.pairing import needing_sets, pairs_of, spare_sets, suits
from solver.plan import Model
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction


def add_yard_notes(
    scenario: Scenario, paired: Scenario, model: Model, origins: Origins, log: ProblemLog, continued: bool
) -> None:
    """`scenario` is as it was read, and `paired` has its departures' sets."""
    if model is Model.FLOW:
        _ignored_by_flow(scenario, origins, log)
        return
    _odd_slots(scenario, origins, log)
    _no_crew(scenario, origins, log)
    if not continued:
        _no_sets(scenario, paired, origins, log)
        _waived_bases(scenario, origins, log)


def _ignored_by_flow(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    settings, trains = scenario.settings, scenario.trains
    used = {
        "Settings.Empty wagons": settings.keeps_wagons,
        "Settings.Coupling (min)": settings.coupling_minutes,
        "Locomotives.Starts at": any(area.starts_at for area in scenario.network.areas),
        "Crews": scenario.duties,
        "Trains.Slot from": any(train.slot_from for train in trains),
        "Trains.Slot until": any(train.slot_until for train in trains),
        "Trains.Load": any(train.empty and not train.free_set for train in trains),
    }
    if names := [name for name, is_used in used.items() if is_used]:
        message = tr(
            "The flow model ignores the yard rules, except [Places.Crane gangs]. Here these are: [{names}]."
        )
        remedy = tr("Use the dispatch model for them to count.")
        log.note(origins.record(settings).home, message.format(names=", ".join(names)), remedy)


def _odd_slots(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    for train in scenario.covered:
        arrives = train.direction is Direction.ARRIVAL
        if train.empty:
            continue
        if arrives and train.slot_until and train.slot_until <= train.time:
            field, time = "slot_until", train.slot_until
            message = tr("The slot of {train} ends on {time:%Y-%m-%d} at {time:%H:%M}, before it is in.")
        elif not arrives and train.slot_from and train.slot_from >= train.time:
            field, time = "slot_from", train.slot_from
            message = tr(
                "The slot of {train} starts on {time:%Y-%m-%d} at {time:%H:%M}, after it is due out."
            )
        elif train.slot_from and train.slot_until and _looks_reversed(train.slot_from, train.slot_until):
            field, time = "slot_until", train.slot_until
            message = tr(
                "The slot of {train} ends at an earlier time of day than it starts, "
                "so it is taken to end on {time:%Y-%m-%d} at {time:%H:%M}."
            )
            remedy = tr("If the two times are swapped, correct them.")
            log.note(origins.spot(train, field), message.format(train=train.number, time=time), remedy)
            continue
        else:
            continue
        remedy = tr("A time of day means the one nearest to the train's. Correct it, or give its date.")
        log.note(origins.spot(train, field), message.format(train=train.number, time=time), remedy)


def _looks_reversed(start: datetime, end: datetime) -> bool:
    return end.time() <= start.time() and timedelta(hours=12) < end - start <= timedelta(days=1)


def _no_crew(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    clock = scenario.clock
    crewed = {d.locomotive for d in scenario.duties if d.start < clock.end and d.end > clock.start}
    for name, duty in {duty.locomotive: duty for duty in reversed(scenario.duties)}.items():
        if name not in crewed:
            message = tr("{locomotive} has no crew at any time of the plan, so it does no work.")
            remedy = tr("If it should, check the times and [Crews.Days] of its duties.")
            log.note(origins.spot(duty, "start"), message.format(locomotive=name), remedy)


def _no_sets(scenario: Scenario, paired: Scenario, origins: Origins, log: ProblemLog) -> None:
    pairs, sets = pairs_of(paired), spare_sets(scenario)
    for train in needing_sets(scenario):
        if train.number in pairs:
            continue
        if any(suits(scenario, train, source) for source in sets):
            message = tr(
                "Train {train} has no empty wagons, and will be missed: "
                "the sets that suit it serve other trains, or cannot get to it."
            )
        else:
            message = tr(
                "Train {train} has no empty wagons, and will be missed: "
                "no set of its company has as many cars."
            )
        remedy = tr("Add an arrival that brings them, or a free set to the [Standing] sheet.")
        log.note(origins.spot(train, "number"), message.format(train=train.number), remedy)


def _waived_bases(scenario: Scenario, origins: Origins, log: ProblemLog) -> None:
    for name in dict.fromkeys(duty.locomotive for duty in scenario.duties if duty.base):
        for duty, time in WorkingHours(scenario, name).unmet:
            message = tr("A closure keeps {locomotive} from its base {base} at {time}, so that is waived.")
            message = message.format(locomotive=name, base=duty.base, time=scenario.clock.label(time))
            log.note(origins.spot(duty, "base"), message)
