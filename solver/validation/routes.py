"""Every train has a way between its station and a terminal."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solver.network import Link, Network, PlaceKind
from solver.rakes import Rake, rakes_of
from solver.text import tr
from solver.timetable import Load, Part, Train
from solver.validation.review import Review
from solver.validation.trains import horizon_is_known


@dataclass(frozen=True)
class _Leg:
    """Cars of `train` must get from `origin` to `goal`, or to any terminal. A fault is `item`'s."""

    train: Train
    origin: str
    goal: str | None
    item: object
    field: str


def routes_of_cargo(review: Review) -> None:
    """The flow model needs links only: cars may stay behind, and a link in no area takes no locomotive."""
    if _network_is_sound(review):
        told: set[object] = set()
        for train in review.scenario.to_run:
            if review.sound(train):
                _check(review, _Leg(train, train.station, None, train, "station"), None, told)


def routes_of_rakes(review: Review) -> None:
    scenario = review.scenario
    if not _network_is_sound(review):
        return
    # Dealing halves needs sensible counts.
    if not all(review.sound(train, "cars") or _countable(train) for train in scenario.covered):
        return
    told: set[object] = set()
    for rake in rakes_of(scenario):
        trains = rake.trains
        # Wherever a log has put its cars, the plan does what it can with them.
        if (rake.standing and scenario.carried and scenario.carried.logged) or any(
            t.recounts for t in trains
        ):
            continue
        if not all(review.sound(item) for item in (*trains, *rake.standing)):
            continue
        if not all(review.measurable(train, train.cars) for train in trains):
            continue
        for part, leg in _legs(rake):
            metres = max(review.network.metres(rake.cars[half]) for half in part.halves)
            if not _check(review, leg, metres, told):
                break


def _countable(train: Train) -> bool:
    return all(0 <= count <= 1000 for count in train.cars.values())


def _network_is_sound(review: Review) -> bool:
    network = review.network
    tracks = [track for place in network.places for track in place.tracks]
    return (
        horizon_is_known(review)
        and review.sound(review.scenario, "areas")
        and all(review.sound(place, "name", "kind", "tracks") for place in network.places)
        and all(review.sound(track, "length") for track in tracks)
        and all(review.sound(link, "quay_end", "land_end") for link in network.links)
        and all(review.sound(area, "places") for area in network.areas)
    )


def _legs(rake: Rake) -> Iterator[tuple[Part, _Leg]]:
    """Moves run both ways, so all that a rake visits must be within reach of where it starts."""
    arrival, departure = rake.arrival, rake.departure if rake.departs else None
    if arrival and rake.arrives:
        field = "terminal" if arrival.terminal else "station"
        if not arrival.empty:
            yield Part.WHOLE, _Leg(arrival, arrival.station, arrival.terminal, arrival, field)
        if departure:
            yield Part.WHOLE, _Leg(departure, arrival.station, departure.station, departure, "wagons_from")
    for row in rake.standing:
        if arrival and row.load is Load.EXPORT:
            yield row.part, _Leg(arrival, row.place, arrival.terminal, row, "place")
        if departure:
            yield row.part, _Leg(departure, row.place, departure.station, row, "place")
    loaded = {half for row in rake.standing if row.load is Load.IMPORT for half in row.part.halves}
    if departure and not departure.empty and len(loaded) < len(Part.WHOLE.halves):
        field = "terminal" if departure.terminal else "station"
        yield Part.WHOLE, _Leg(departure, departure.station, departure.terminal, departure, field)


def _check(review: Review, leg: _Leg, metres: float | None, told: set[object]) -> bool:
    """Whether there is a way. A gap in the network is `told` once, however many trains it stops."""
    network = review.network
    goals = {leg.goal} if leg.goal else {place.name for place in network.places_of(PlaceKind.TERMINAL)}
    names = {"train": leg.train.number, "origin": leg.origin, "goal": leg.goal or tr("a terminal")}

    def served(link: Link) -> bool:
        return any(area.serves(link) for area in network.areas)

    def has_room(place: str) -> bool:
        return any(track.fits(metres or 0) for track in network.place[place].tracks)

    linked = _way(network, leg.origin, goals, lambda link: True)
    if linked is None:
        if (leg.origin, leg.goal) not in told:
            told.add((leg.origin, leg.goal))
            message = tr("Train {train} has no route: no links lead from {origin} to {goal}.")
            remedy = tr("Correct the train's places, or add the missing link to the [Links] sheet.")
            review.report(leg.item, leg.field, message.format(**names), remedy)
        return False
    if metres is None:
        return True
    worked = _way(network, leg.origin, goals, served)
    if worked is None:
        link = next(link for link in linked if not served(link))
        message = tr("No locomotive works between {one} and {other}, on the route of train {train}.")
        remedy = tr("Put both places in one area of the [Locomotives] sheet.")
        message = message.format(one=link.quay_end, other=link.land_end, **names)
        review.report(link, "quay_end", message, remedy)
        return False
    if _way(network, leg.origin, goals, lambda link: served(link) and all(map(has_room, link.ends))) is None:
        place = next(end for link in worked for end in sorted(link.ends) if not has_room(end))
        message = tr(
            "Train {train} has no route from {origin} to {goal}: even in halves it needs {metres:g} m, "
            "and no track of {place} is that long."
        )
        remedy = tr("Check its cars and the lengths of the tracks, or send it elsewhere.")
        review.report(leg.item, leg.field, message.format(metres=metres, place=place, **names), remedy)
        return False
    return True


def _way(
    network: Network, origin: str, goals: set[str], is_open: Callable[[Link], bool]
) -> list[Link] | None:
    """The fewest open links from `origin` to one of `goals`."""
    ways: dict[str, list[Link]] = {origin: []}
    queue = [origin]
    for here in queue:
        if here in goals:
            return ways[here]
        for link in network.links:
            if here in (link.quay_end, link.land_end):
                there = link.land_end if here == link.quay_end else link.quay_end
                if there not in ways and is_open(link):
                    ways[there] = [*ways[here], link]
                    queue.append(there)
    return None
