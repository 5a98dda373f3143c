"""From the Standing sheet to the cars on tracks and the cargo in the yard."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from solver.clock import Clock
from solver.network import Cars, Network
from solver.rakes import deal_halves
from solver.scenario import YARD
from solver.text import tr
from solver.timetable import Direction, Load, Part, Standing, Train, YardCargo, free_set
from solver.validation.review import MOST_CARS
from solver.validation.spelling import fold


def is_yard_stock(row: Record, network: Network) -> bool:
    place = fold(row.get("place", ""))
    # A port may have a place of that name too; then a track tells them apart.
    on_a_track = "track" in row.values and place in map(fold, network.place)
    return place in (fold(YARD), "piazzale") and not on_a_track


def yard_stock(row: Record, origins: Origins, log: ProblemLog) -> YardCargo:
    for key in ("train", "track"):
        if key in row.values:
            message = tr("Cargo in the yard has neither a train nor a track.")
            row.refuse(key, message, tr("Clear the cell, and give the counts."), log)
            row.refused.add("cars")
    return origins.add(YardCargo(row.get("load", Load.IMPORT), row.cars), row)


def free_sets(
    rows: Sequence[Record], clock: Clock, spelling: NetworkNames, origins: Origins
) -> dict[str, Train]:
    """By their folded names. `rows` are those whose Train is not in the timetable."""
    by_name = defaultdict(list)
    for row in rows:
        if row.get("load") is Load.EMPTY and row.cars:
            by_name[fold(row.get("train"))].append(row)
        elif row.refused & {"load", "cars"}:
            row.refused.add("train")
    sets = {}
    for name, (first, *others) in by_name.items():
        cars = Counter(first.cars)
        for row in others:
            cars.update(row.cars if "part" in row.values and row.get("part") is not Part.WHOLE else {})
        if not others:  # Its counts are then all that there is of it.
            first.values.pop("part", None)
        train = free_set(first.get("train"), dict(cars), spelling.place(first.get("place", "")), clock.start)
        sets[name] = origins.add(train, first)
    return sets


def standing_cars(
    row: Record, train: str | None, spelling: NetworkNames, origins: Origins, log: ProblemLog
) -> Standing:
    """`train` is the name in the scenario of the train that the row gives."""
    if "track" not in row.values and not row.refused & {"track", "place"}:
        row.refuse(
            "track", tr("[Standing.Track] is blank."), tr("Give the track that the cars stand on."), log
        )
    if "train" in row.refused:
        row.refused.add("cars")
    place = spelling.place(row.get("place", ""))
    standing = Standing(
        place=place,
        track=spelling.track(place, row.get("track")) or "",
        load=row.get("load", Load.EXPORT),
        cars={} if train else row.cars,
        train=train,
        part=row.get("part", Part.WHOLE) if train else Part.WHOLE,
    )
    return origins.add(standing, row)


def compare_counts(
    rows: Sequence[Standing], trains: Mapping[str, Train], network: Network, origins: Origins, log: ProblemLog
) -> None:
    """Counts beside a train's number may only repeat the timetable's."""
    for standing in rows:
        row = origins.record(standing)
        cars = _cars_of(standing, trains, network, origins)
        if row.cars and cars and row.cars != cars and not row.refused:
            message = tr("These counts are not those of train {train} in the timetable.")
            remedy = tr("Leave them blank: a train's cars are given in the [Trains] sheet.")
            if trains[standing.train or ""].free_set:
                message = tr("The rows of the free set {train} do not each hold half of its cars.")
                remedy = tr("Give each row a name of its own.")
            log.error(row.spot("cars"), message.format(train=standing.train), remedy)


def park_spare_wagons(
    rows: Sequence[Standing], trains: Mapping[str, Train], network: Network, origins: Origins, log: ProblemLog
) -> list[Standing]:
    """Empty cars of an arrival that no departure takes have no more to do, but they fill their track."""
    taken = {train.wagons_from for train in trains.values()}
    result = []
    for standing in rows:
        train = trains.get(standing.train or "")
        spare = train and train.direction is Direction.ARRIVAL and not (train.empty or train.number in taken)
        if not spare or standing.load is not Load.EMPTY:
            result.append(standing)
            continue
        row = origins.record(standing)
        cars = _cars_of(standing, trains, network, origins)
        if not cars:
            row.refused.add("cars")
        if replace(standing, load=Load.EXPORT, part=_OTHER_HALF.get(standing.part, Part.GROUP)) in rows:
            # Parked, it would shut the track that its own loaded half stands on.
            message = tr("No departure takes the empty half of {train}, so it is left out of the plan.")
        else:
            message = tr("No departure takes the empty cars of {train}, so they count as parked.")
            result.append(origins.add(Standing(standing.place, standing.track, Load.EMPTY, cars), row))
        remedy = tr("If one does, name this train in its [Trains.Wagons from].")
        log.note(row.spot("train"), message.format(train=standing.train), remedy)
    return result


_OTHER_HALF = {Part.FRONT: Part.REAR, Part.REAR: Part.FRONT}


def _cars_of(standing: Standing, trains: Mapping[str, Train], network: Network, origins: Origins) -> Cars:
    """Empty if they are not known."""
    train = trains.get(standing.train or "")
    if train is None or "cars" in origins.record(train).refused or sum(train.cars.values()) > MOST_CARS:
        return {}
    return deal_halves(network, train.cars)[standing.part]
