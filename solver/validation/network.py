"""Places, tracks, links, locomotives and car types."""

from collections.abc import Iterable

from solver.network import Area, CarType, Place, PlaceKind, Track
from solver.text import tr
from solver.validation.review import Review, unknown_place
from solver.validation.settings import MOST_MINUTES

MOST_SIDE_BY_SIDE = 100
_SLOWEST_CRANES = 0.01


def duplicate_names(review: Review) -> None:
    network = review.network
    _unique(review, network.places, tr("Place {name} is listed twice."))
    _unique(review, network.areas, tr("Area {name} is listed twice."))
    _unique(review, network.car_types, tr("Car type {name} is listed twice."))
    for place in network.places:
        _unique(review, place.tracks, tr("Track {name} of {place} is listed twice."), place.name)


def _unique(
    review: Review, items: Iterable[Place | Track | Area | CarType], message: str, place: str = ""
) -> None:
    seen = set()
    for item in items:
        if item.name in seen:
            remedy = tr("Delete one of the rows, or give it another name.")
            review.report(item, "name", message.format(name=item.name, place=place), remedy)
        seen.add(item.name)


def places(review: Review) -> None:
    for place in review.network.places:
        review.not_negative(place, "cost", tr("The cost of {place}").format(place=place.name))
        if not place.tracks and review.sound(place, "name"):
            message = tr("{place} has no tracks.").format(place=place.name)
            review.report(place, "tracks", message, tr("Add its tracks to the [Tracks] sheet."))
        if review.sound(place, "kind"):
            _crane_rate(review, place)
        if review.sound(place, "kind"):
            _crane_gangs(review, place)


def _crane_rate(review: Review, place: Place) -> None:
    if place.kind is PlaceKind.TERMINAL:
        if 0 <= place.crane_rate < _SLOWEST_CRANES:
            message = tr("Terminal {place} has no crane rate.").format(place=place.name)
            review.report(place, "crane_rate", message, tr("Give the cars that its cranes work in an hour."))
        review.above_zero(place, "crane_rate", tr("The crane rate of {place}").format(place=place.name))
    elif place.crane_rate:
        message = tr("{place} has a crane rate but is no terminal.").format(place=place.name)
        review.report(
            place, "crane_rate", message, tr("Clear the rate, or make its [Places.Kind] “terminal”.")
        )
        review.doubt(place, "kind")


def _crane_gangs(review: Review, place: Place) -> None:
    if place.kind is PlaceKind.TERMINAL:
        label = tr("The number of crane gangs of {place}").format(place=place.name)
        review.above_zero(place, "crane_gangs", label, most=MOST_SIDE_BY_SIDE)
    elif place.crane_gangs != 1:
        message = tr("{place} has crane gangs but is no terminal.").format(place=place.name)
        review.report(
            place, "crane_gangs", message, tr("Clear the cell, or make its [Places.Kind] “terminal”.")
        )


def tracks(review: Review) -> None:
    for place in review.network.places:
        for track in place.tracks:
            label = tr("The length of {place} track {track}").format(place=place.name, track=track.name)
            review.above_zero(track, "length", label)


def links(review: Review) -> None:
    seen = set()
    for link in review.network.links:
        ends = {"one": link.quay_end, "other": link.land_end}
        review.place(link, "quay_end")
        review.place(link, "land_end")
        label = tr("The number of tracks from {one} to {other}").format(**ends)
        review.above_zero(link, "tracks", label, most=MOST_SIDE_BY_SIDE)
        label = tr("The running time from {one} to {other}").format(**ends)
        review.above_zero(link, "minutes", label, most=MOST_MINUTES)
        if not review.sound(link, "quay_end", "land_end"):
            continue
        if link.quay_end == link.land_end:
            message = tr("A link joins {one} to itself.").format(**ends)
            review.report(link, "land_end", message, tr("Give two different places."))
        elif link.ends in seen:
            message = tr("The link between {one} and {other} is listed twice.").format(**ends)
            remedy = tr("Keep one row: it serves both ways, and [Links.Tracks] counts its parallel tracks.")
            review.report(link, "quay_end", message, remedy)
        seen.add(link.ends)


def areas(review: Review) -> None:
    known = review.network.place
    for area in review.network.areas:
        label = tr("The number of locomotives of {area}").format(area=area.name)
        review.above_zero(area, "count", label, most=MOST_SIDE_BY_SIDE)
        if unknown := [unknown_place(name, known) for name in area.places if name not in known]:
            messages, remedies = (" ".join(dict.fromkeys(texts)) for texts in zip(*unknown, strict=True))
            review.report(area, "places", messages, remedies)
        elif not area.places:
            message = tr("Area {area} has no places.").format(area=area.name)
            review.report(area, "places", message, tr("List the places where its locomotives work."))


def start_places(review: Review) -> None:
    for area in review.network.areas:
        for place in area.starts_at:
            in_area(review, area, "starts_at", place, area)
        if len(area.starts_at) not in (0, 1, area.count) and review.sound(area, "count"):
            message = tr(
                "[Locomotives.Starts at] names {places} places, "
                "but the [Locomotives.Count] of {area} is {count}."
            )
            message = message.format(places=len(area.starts_at), area=area.name, count=area.count)
            remedy = tr("Give one place for all, or one for each locomotive.")
            review.report(area, "starts_at", message, remedy)


def in_area(review: Review, item: object, field: str, place: str, area: Area) -> None:
    if place not in review.network.place:
        review.report(item, field, *unknown_place(place, area.places))
    elif place not in area.places and review.sound(area, "places"):
        message = tr("The locomotives of {area} do not work at {place}.").format(area=area.name, place=place)
        remedy = tr("Use one of: {names}.").format(names=", ".join(area.places))
        review.report(item, field, message, remedy)


def car_types(review: Review) -> None:
    for kind in review.network.car_types:
        review.above_zero(kind, "length", tr("The length of car type {name}").format(name=kind.name))
        label = tr("The time for the checks of car type {name}").format(name=kind.name)
        review.not_negative(kind, "checks_minutes", label, most=MOST_MINUTES)
