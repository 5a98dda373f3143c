"""The timetable's trains, and the wagons that they hand on."""

from solver.network import PlaceKind
from solver.plan import Model
from solver.text import tr
from solver.timetable import Direction, Train
from solver.validation.review import Review
from solver.validation.spelling import advice


def duplicate_numbers(review: Review) -> None:
    first: dict[str, Train] = {}
    for train in review.scenario.trains:
        if (other := first.get(train.number)) is None:
            first[train.number] = train
            continue
        if review.sound(train, "time") and review.sound(other, "time"):
            message = tr("Train {train} is listed twice for one day.").format(train=train.number)
            review.report(train, "number", message, tr("Delete one of the rows, or give it another number."))
        review.doubt(train, "number")
        review.doubt(other, "number")


def train_places(review: Review) -> None:
    for train in (train for train in review.scenario.trains if not train.free_set):
        station = review.place(train, "station", PlaceKind.EXTERNAL_STATION)
        if station and station.kind is not PlaceKind.EXTERNAL_STATION:
            message = tr(
                "Train {train} cannot call at {place}, which is no external station "
                "(one where main-line trains arrive and leave)."
            )
            _wrong_kind(review, train, "station", PlaceKind.EXTERNAL_STATION, message)
        elif station and train.track is not None:
            review.track(train, "track", station)
        if train.terminal is not None:
            terminal = review.place(train, "terminal", PlaceKind.TERMINAL)
            if terminal and terminal.kind is not PlaceKind.TERMINAL:
                message = tr("Train {train} cannot be worked at {place}, which is no terminal.")
                _wrong_kind(review, train, "terminal", PlaceKind.TERMINAL, message)


def _wrong_kind(review: Review, train: Train, field: str, kind: PlaceKind, message: str) -> None:
    place = review.network.place[getattr(train, field)]
    if review.sound(place, "name", "kind"):
        names = ", ".join(other.name for other in review.network.places_of(kind))
        remedy = (
            tr("Use one of: {names}.") if names else tr("Correct its [Places.Kind] in the [Places] sheet.")
        )
        message = message.format(train=train.number, place=place.name)
        review.report(train, field, message, remedy.format(names=names))
    review.doubt(train, field)


def columns_of_direction(review: Review) -> None:
    for train in review.scenario.trains:
        if not review.sound(train, "direction"):
            continue
        if train.direction is Direction.ARRIVAL:
            misplaced = {
                "ready": tr("Train {train} is an arrival, and [Trains.Ready] is for departures."),
                "wagons_from": tr("Train {train} is an arrival, and [Trains.Wagons from] is for departures."),
            }
        else:
            misplaced = {"due": tr("Train {train} is a departure, and [Trains.Due] is for arrivals.")}
        for field, message in misplaced.items():
            if getattr(train, field) is not None:
                remedy = tr("Clear the cell, or correct the [Trains.Direction].")
                review.report(train, field, message.format(train=train.number), remedy)
                review.doubt(train, "direction")


def slots(review: Review) -> None:
    for train in review.scenario.trains:
        if train.slot_from and train.slot_until and train.slot_until <= train.slot_from:
            message = tr("The slot of train {train} does not end after it starts.").format(train=train.number)
            review.report(
                train, "slot_until", message, tr("Make [Trains.Slot until] later than [Trains.Slot from].")
            )


def wagons_from(review: Review) -> None:
    scenario = review.scenario
    arrivals = [train.number for train in scenario.trains if train.direction is Direction.ARRIVAL]
    taken_by: dict[str, str] = {}
    for train in scenario.trains:
        if train.wagons_from is None or not review.sound(train, "wagons_from"):
            continue
        arrival = scenario.train.get(train.wagons_from)
        names = {"train": train.number, "arrival": train.wagons_from}
        # The arrival meant may be one that only the earlier plan knows.
        earlier = not review.sound(scenario, "standing") and (arrival is None or arrival.time >= train.time)
        if earlier or (arrival is None and not review.sound(scenario, "trains")):
            review.doubt(train, "wagons_from")
            continue
        if arrival is None:
            message = tr("Train {train} takes its wagons from {arrival}, which is not in the timetable.")
            remedy = advice(train.wagons_from, arrivals)
        elif not all(review.sound(one, "number", "direction", "time") for one in (train, arrival)):
            review.doubt(train, "wagons_from")
            continue
        elif arrival.direction is not Direction.ARRIVAL:
            message = tr("Train {train} takes its wagons from {arrival}, which is a departure.")
            remedy = tr("Name the arrival that brings them.")
        elif (
            arrival.booked >= train.booked
            and review.model is Model.DISPATCH
            and not (train.given_set or train.cancelled or arrival.free_set)
        ):
            message = tr("Train {train} leaves before its wagons have come in with {arrival}.")
            remedy = tr("Name an earlier arrival, or correct the times.")
        elif taken_by.setdefault(arrival.number, train.number) != train.number:
            message = tr("Train {train} takes the wagons of {arrival}, but so does {other}.")
            remedy = tr("An arrival's wagons make one departure: change or clear one of the two.")
            names["other"] = taken_by[arrival.number]
        else:
            continue
        review.report(train, "wagons_from", message.format(**names), remedy)


def train_cars(review: Review) -> None:
    trains = review.scenario.trains
    for train in trains:
        if train.wagons_from is None:
            review.cars(train, train.cars, tr("Train {train} has no cars.").format(train=train.number))
    for train in trains:
        if train.wagons_from is None:
            continue
        arrival = review.scenario.train.get(train.wagons_from)
        if arrival is None or not (review.sound(train, "wagons_from") and review.sound(arrival, "cars")):
            review.doubt(train, "cars")
        elif dict(train.cars) != dict(arrival.cars):
            message = tr("Train {train} has other cars than {arrival}, whose wagons it takes.")
            remedy = tr("Leave its counts blank, or make them the same.")
            review.report(train, "cars", message.format(train=train.number, arrival=arrival.number), remedy)


def horizon_is_known(review: Review) -> bool:
    """Whether it is certain which trains the plan covers."""
    return review.sound(review.scenario.clock)


def wagons_at_hand(review: Review) -> None:
    scenario = review.scenario
    if not review.sound(scenario, "standing"):
        return
    if not horizon_is_known(review) or not all(review.sound(row, "train") for row in scenario.standing):
        return
    covered = {train.number for train in scenario.covered}
    standing = {row.train for row in scenario.standing}
    for train in scenario.covered:
        source = scenario.train.get(train.wagons_from or "")
        delayed = source is not None and source.booked_time and source.time >= scenario.clock.end
        if (
            train.wagons_from
            and train.wagons_from not in covered
            and train.number not in standing
            and not delayed
        ):
            message = tr(
                "Train {train} takes its wagons from {arrival}, which neither arrives during the plan "
                "nor stands in the port at [Settings.Start]."
            ).format(train=train.number, arrival=train.wagons_from)
            remedy = tr(
                "Say in the [Standing] sheet where they are, "
                "or clear [Trains.Wagons from] and give the counts."
            )
            review.report(train, "wagons_from", message, remedy)
    if scenario.settings.keeps_wagons or not review.sound(scenario.settings, "empty_wagons"):
        return
    for train in scenario.to_run:
        has_wagons = train.wagons_from or train.number in standing or not review.sound(train, "wagons_from")
        if train.empty and train.direction is Direction.DEPARTURE and not has_wagons:
            message = tr("Train {train} leaves empty, but nothing says which wagons it takes.")
            remedy = tr(
                "Give its [Trains.Wagons from], list it in [Standing], "
                "or set [Settings.Empty wagons] to kept."
            )
            review.report(train, "empty", message.format(train=train.number), remedy)


def fits_station(review: Review) -> None:
    if not horizon_is_known(review):
        return
    recounted = {train.number for train in review.scenario.trains if train.recounts}
    for train in review.scenario.to_run:
        if (train.wagons_from or train.number) in recounted:
            continue
        if not review.sound(train, "station", "track") or not review.measurable(train, train.cars):
            continue
        station = review.network.place[train.station]
        tracks = [track for track in station.tracks if train.track in (None, track.name)]
        metres = review.network.metres(train.cars)
        if any(track.fits(metres) for track in tracks):
            continue
        if not all(review.sound(item) for item in (station, *tracks)):
            review.doubt(train, "station")
            continue
        if train.track is not None and any(track.fits(metres) for track in station.tracks):
            field, remedy = "track", tr("Give a longer track, or leave [Trains.Track] blank.")
        else:
            field, remedy = "station", tr("Check its cars, or send it to a station with a longer track.")
        if train.track is None:
            message = tr(
                "Train {train} is {metres:g} m long, and the longest track of {place} has {room:g} m."
            )
        else:
            message = tr("Train {train} is {metres:g} m long, and {place} track {track} has {room:g} m.")
        room = max(track.length for track in tracks)
        message = message.format(
            train=train.number, metres=metres, place=station.name, track=train.track, room=room
        )
        review.report(train, field, message, remedy)
