"""Closures name something that exists, for a time that has a length."""

from solver.network import Place, PlaceKind
from solver.text import tr
from solver.timetable import Closed, Closure
from solver.validation.review import Review
from solver.validation.spelling import advice


def closures(review: Review) -> None:
    for closure in review.scenario.closures:
        if closure.end <= closure.start and review.sound(closure, "start"):
            message = tr("A closure at {place} does not end after it starts.").format(place=closure.place)
            review.report(closure, "end", message, tr("Make [Closures.Until] later than [Closures.From]."))
        if not review.sound(closure, "what"):
            continue
        if closure.which is None and closure.what is not Closed.CRANE:
            message = tr("A closure at {place} does not say what is closed.").format(place=closure.place)
            remedy = tr("Under [Closures.Which], give the track, the link's other end or the locomotive.")
            review.report(closure, "which", message, remedy)
        if closure.what is Closed.LOCOMOTIVE:
            _locomotive(review, closure)
        elif place := review.place(closure, "place"):
            if closure.what is Closed.TRACK:
                review.track(closure, "which", place)
            elif closure.what is Closed.LINK:
                _link(review, closure, place)
            else:
                _crane(review, closure, place)


def _locomotive(review: Review, closure: Closure) -> None:
    areas = {area.name: area for area in review.network.areas}
    if (area := areas.get(closure.place)) is None:
        if not review.sound(review.scenario, "areas"):
            return
        message = tr("There is no locomotive area “{name}”.").format(name=closure.place)
        review.report(closure, "place", message, advice(closure.place, areas))
    elif review.sound(area, "name", "count") and closure.which not in area.locomotives:
        message = tr("Area {area} has no locomotive “{name}”.").format(area=area.name, name=closure.which)
        remedy = tr("Use one of: {names}.").format(names=", ".join(area.locomotives))
        review.report(closure, "which", message, remedy)


def _link(review: Review, closure: Closure, place: Place) -> None:
    network = review.network
    other = None if closure.which is None else review.place(closure, "which")
    ends_known = all(review.sound(link, "quay_end", "land_end") for link in network.links)
    if other and ends_known and network.link(place.name, other.name) is None:
        neighbours = [end.name for end in network.places if network.link(place.name, end.name)]
        message = tr("No link joins {one} and {other}.").format(one=place.name, other=other.name)
        review.report(closure, "which", message, advice("", neighbours))


def _crane(review: Review, closure: Closure, place: Place) -> None:
    if place.kind is not PlaceKind.TERMINAL and review.sound(place, "name", "kind"):
        terminals = [terminal.name for terminal in review.network.places_of(PlaceKind.TERMINAL)]
        message = tr("{place} is no terminal, so it has no cranes to close.").format(place=place.name)
        review.report(closure, "place", message, advice("", terminals))
    counts = map(str, range(1, place.crane_gangs + 1))
    if closure.which is not None and review.sound(place, "crane_gangs") and closure.which not in counts:
        message = tr("[Closures.Which] says how many gangs stop, and {place} has {gangs}.")
        message = message.format(place=place.name, gangs=place.crane_gangs)
        remedy = tr("Give a whole number up to that, or leave [Closures.Which] blank for all.")
        review.report(closure, "which", message, remedy)
