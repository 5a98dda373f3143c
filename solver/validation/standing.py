"""The cars that are in the port at Start."""

from collections import defaultdict

from solver.network import Cars
from solver.plan import Model
from solver.rakes import deal_halves
from solver.text import tr
from solver.timetable import Direction, Load, Part, Standing
from solver.validation.review import Review
from solver.validation.spelling import advice


def standing_rows(review: Review) -> None:
    trains = review.scenario.train
    for row in review.scenario.standing:
        place = review.place(row, "place")
        if place is None or review.track(row, "track", place) is None:
            review.doubt(row, "track")
        if row.train is None:
            review.cars(row, row.cars, tr("This row of standing cars has neither a train nor counts."))
        elif row.train not in trains and not review.sound(review.scenario, "trains", "standing"):
            review.doubt(row, "train")
        elif row.train not in trains:
            message = tr("Train {train} stands in the port but is not in the timetable.")
            remedy = advice(row.train, trains)
            if row.load is Load.EMPTY:
                remedy += " " + tr("If this is a free set, give its counts.")
            review.report(row, "train", message.format(train=row.train), remedy)
        elif not review.sound(trains[row.train], "number", "direction", "wagons_from"):
            review.doubt(row, "train")


def loads(review: Review) -> None:
    scenario = review.scenario
    # While a Wagons from is in doubt, it may be meant for any arrival.
    links_known = all(review.sound(train, "wagons_from") for train in scenario.trains)
    handed_on = {train.wagons_from for train in scenario.trains}
    for row in scenario.standing:
        if row.train is None or not review.sound(row, "train") or row.busy_until:
            continue
        train = scenario.train[row.train]
        if train.empty and row.load is (Load.EXPORT if train.direction is Direction.ARRIVAL else Load.IMPORT):
            message = tr("Train {train} is empty in the timetable, but stands here loaded.")
            review.report(
                row,
                "load",
                message.format(train=row.train),
                tr("Correct [Standing.Load] here, or [Trains.Load] in the timetable."),
            )
        elif train.direction is Direction.DEPARTURE:
            if row.load is Load.EXPORT and train.wagons_from is None:
                message = tr("Train {train} is a departure, so it carries no export cargo.")
                remedy = tr("Make its [Standing.Load] “import” or “empty”.")
                review.report(row, "load", message.format(train=row.train), remedy)
        elif row.load is Load.EMPTY and (train.empty or scenario.settings.keeps_wagons):
            continue
        elif row.load is not Load.EXPORT and row.train not in handed_on and links_known:
            message = tr(
                "Train {train} is an arrival whose wagons no departure takes, "
                "so its [Standing.Load] is export."
            )
            remedy = tr(
                "Correct the [Standing.Load], or name this train in a departure's [Trains.Wagons from]."
            )
            review.report(row, "load", message.format(train=row.train), remedy)


def halves(review: Review) -> None:
    """Each half of a rake stands once; both do if the rake goes from an arrival to a departure."""
    scenario = review.scenario
    rakes: defaultdict[str, list[Standing]] = defaultdict(list)
    for row in scenario.standing:
        if row.train is not None and review.sound(row, "train"):
            rakes[_rake_of(review, row.train)].append(row)
    handed_on = {train.wagons_from for train in scenario.trains}
    all_named = all(review.sound(row, "train") for row in scenario.standing)
    for rake, rows in rakes.items():
        seen: set[Part] = set()
        for row in rows:
            single = sum(scenario.train[rake].listed_cars.values()) == 1
            if row.part is Part.GROUP or (single and row.part is not Part.WHOLE):
                message = tr("Train {train} cannot stand as “{part}”.").format(train=row.train, part=row.part)
                review.report(row, "part", message, tr("Make its [Standing.Part] “whole”."))
            elif review.sound(row, "part"):
                if not seen.isdisjoint(row.part.halves):
                    message = tr("The cars of train {train} stand in two rows.").format(train=row.train)
                    remedy = tr("Delete one row, or make one [Standing.Part] “front” and the other “rear”.")
                    review.report(row, "train", message, remedy)
                seen.update(row.part.halves)
        lone_half = len(rows) == len(seen) == 1 and all_named
        if lone_half and rake in handed_on and review.model is Model.DISPATCH:
            message = tr("Only one half of train {train} stands in the port, and its departure needs both.")
            remedy = tr("Add a row for the other half, or make this [Standing.Part] “whole”.")
            review.report(rows[0], "part", message.format(train=rows[0].train), remedy)


def one_rake_a_track(review: Review) -> None:
    holders: dict[tuple[str, str], str | None] = {}
    for row in _by_the_rules(review):
        if not review.sound(row, "train", "track") or _is_still_coming(review, row):
            continue
        rake = None if row.train is None else _rake_of(review, row.train)
        if holders.setdefault((row.place, row.track), rake) != rake:
            message = tr("Two sets of cars stand on {place} track {track}, and a track holds one at a time.")
            remedy = tr("Give one of them another track.")
            review.report(row, "track", message.format(place=row.place, track=row.track), remedy)


def track_length(review: Review) -> None:
    used: defaultdict[tuple[str, str], float] = defaultdict(float)
    for row in _by_the_rules(review):
        if not review.sound(row, "train", "track", "part") or (cars := standing_cars(review, row)) is None:
            continue
        track = review.network.place[row.place].track(row.track)
        coming = _is_still_coming(review, row)
        metres = review.network.metres(cars) + (0 if coming else used[row.place, row.track])
        if track.fits(metres):
            if not coming:
                used[row.place, row.track] = metres
        elif review.sound(track):
            message = tr("{metres:g} m of cars stand on {place} track {track}, which has {room:g} m.")
            message = message.format(metres=metres, place=row.place, track=row.track, room=track.length)
            review.report(row, "track", message, tr("Check the cars, or give a longer track."))


def _by_the_rules(review: Review) -> list[Standing]:
    """Trains stand wherever a log has put them."""
    state = review.scenario.carried
    return [row for row in review.scenario.standing if not (row.train and state and state.logged)]


def standing_cars(review: Review, row: Standing) -> Cars | None:
    """None if their number or length is in doubt."""
    if row.train is None:
        return row.cars if review.measurable(row, row.cars) else None
    train = review.scenario.train[row.train]
    return deal_halves(review.network, train.cars)[row.part] if review.measurable(train, train.cars) else None


def _rake_of(review: Review, number: str) -> str:
    return review.scenario.train[number].wagons_from or number


def _is_still_coming(review: Review, row: Standing) -> bool:
    """Its track may be another's for now."""
    return row.held_from is not None and review.scenario.busy_steps(row).start > 0
