"""The crews' duties can be worked: their times, breaks and bases."""

from collections import defaultdict
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

from solver.crews import WorkingHours
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Duty
from solver.validation.network import in_area
from solver.validation.review import Review
from solver.validation.settings import MOST_MINUTES
from solver.validation.spelling import advice
from solver.validation.trains import horizon_is_known


def duties(review: Review) -> None:
    areas = [area for area in review.network.areas if review.sound(area, "name", "count")]
    area_of = {name: area for area in areas for name in area.locomotives}
    all_known = len(areas) == len(review.network.areas) and review.sound(review.scenario, "areas")
    for duty in review.scenario.duties:
        if area := area_of.get(duty.locomotive):
            if duty.base is not None:
                in_area(review, duty, "base", duty.base, area)
        elif all_known:
            message = tr("There is no locomotive “{name}”.").format(name=duty.locomotive)
            review.report(duty, "locomotive", message, advice(duty.locomotive, area_of))
        else:
            review.doubt(duty, "locomotive")
        if duty.end <= duty.start and review.sound(duty, "start"):
            message = tr("A duty of {locomotive} does not end after it starts.")
            remedy = tr("Make [Crews.Until] later than [Crews.From].")
            review.report(duty, "end", message.format(locomotive=duty.locomotive), remedy)
        review.not_negative(duty, "break_minutes", tr("A break"), most=MOST_MINUTES)
        if review.sound(duty, "start", "end", "break_minutes", "break_from", "break_until"):
            _break(review, duty)


def _break(review: Review, duty: Duty) -> None:
    names = {"locomotive": duty.locomotive, "start": duty.start, "end": duty.end}
    for field, time in (("break_from", duty.break_from), ("break_until", duty.break_until)):
        if time and duty.break_minutes and not duty.start <= time <= duty.end:
            message = tr("The break of {locomotive} is outside its duty, {start:%H:%M} to {end:%H:%M}.")
            review.report(duty, field, message.format(**names), tr("Give a time within the duty."))
            return
    if not duty.break_minutes:
        return
    clock, (opens, closes) = review.scenario.clock, duty.break_window
    names |= {"start": opens, "end": closes, "minutes": duty.break_minutes, "step": clock.step_minutes}
    if duty.break_from and duty.break_until and closes <= opens:
        message = tr("The window for the break of {locomotive} does not end after it starts.")
        remedy = tr("Make [Crews.Break until] later than [Crews.Break from].")
        review.report(duty, "break_until", message.format(**names), remedy)
        return
    if closes - opens < timedelta(minutes=duty.break_minutes):
        message = tr("A break of {minutes:g} min does not fit between {start:%H:%M} and {end:%H:%M}.")
    elif (
        horizon_is_known(review)
        and clock.start <= opens
        and closes <= clock.end
        and clock.floor(closes) - clock.ceil(opens) < clock.steps_for(duty.break_minutes)
    ):
        message = tr(
            "In steps of {step} min, a break of {minutes:g} min does not fit "
            "between {start:%H:%M} and {end:%H:%M}."
        )
    else:
        return
    remedy = tr("Shorten the break, or give it more room with [Crews.Break from] and [Crews.Break until].")
    review.report(duty, "break_minutes", message.format(**names), remedy)


def overlaps(review: Review) -> None:
    for own in _by_locomotive(review.scenario).values():
        timed = [duty for duty in own if review.sound(duty, "locomotive", "start", "end", "days")]
        for earlier, duty in pairwise(timed):
            if duty.start < earlier.end:
                message = tr(
                    "This duty of {locomotive} starts at {start:%H:%M}, "
                    "before the one from {other:%H:%M} to {end:%H:%M} is over."
                ).format(locomotive=duty.locomotive, start=duty.start, other=earlier.start, end=earlier.end)
                remedy = tr("A locomotive has one crew at a time. Correct the times, or the locomotive.")
                review.report(duty, "start", message, remedy)


def bases(review: Review) -> None:
    """A base that only a closure or an earlier plan puts out of reach is no fault of the input."""
    scenario, network = review.scenario, review.network
    if not (horizon_is_known(review) and all(map(review.sound, (*network.links, *network.areas)))):
        return
    if not all(review.sound(duty, "locomotive") for duty in scenario.duties):
        return
    undisturbed = replace(scenario, closures=(), carried=None)
    areas = tuple(replace(area, starts_at=()) for area in network.areas)
    from_anywhere = replace(undisturbed, network=replace(network, areas=areas))
    first_plan = scenario.carried is None and review.sound(scenario, "standing")
    for name, own in _by_locomotive(scenario).items():
        if not any(duty.base for duty in own) or not all(map(review.sound, own)):
            continue
        if unmet := WorkingHours(from_anywhere, name).unmet:
            message = tr(
                "{locomotive} cannot be at {base} at {time}: "
                "after its last base, no crew has the time to take it there."
            )
            remedy = tr("Give both duties the same [Crews.Base], clear one, or add a duty between them.")
        elif first_plan and (unmet := WorkingHours(undisturbed, name).unmet):
            message = tr("{locomotive} starts at {place}, and no crew can take it to {base} by {time}.")
            remedy = tr(
                "Change its [Locomotives.Starts at] in the [Locomotives] sheet, or this [Crews.Base]."
            )
        else:
            continue
        duty, time = unmet[0]
        names = {"locomotive": name, "base": duty.base, "time": scenario.clock.label(time)}
        place = network.area_of[name].start_places.get(name)
        review.report(duty, "base", message.format(place=place, **names), remedy)


def _by_locomotive(scenario: Scenario) -> dict[str, list[Duty]]:
    own = defaultdict(list)
    for duty in sorted(scenario.duties, key=lambda duty: duty.start):
        own[duty.locomotive].append(duty)
    return own
