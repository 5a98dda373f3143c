"""From the five sheets of the network to a `Network`.

Where a cell was refused, a stand-in takes its place so that the rest can still be checked.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from app.workbook import schema
from app.workbook.building.origins import Names, Origins
from app.workbook.columns import Sheet
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from solver.network import DEFAULT_PLACE_COST, Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.text import tr
from solver.validation.network import MOST_SIDE_BY_SIDE
from solver.validation.review import unknown_place
from solver.validation.spelling import closest, fold


class NetworkNames:
    """The network's names, for the sheets that refer to them."""

    def __init__(self, network: Network) -> None:
        self.place = Names(network.place)
        self.area = Names(area.name for area in network.areas)
        self.car_type = Names(network.car_type)
        self.company = Names(kind.company for kind in network.car_types)
        self._tracks = {place.name: Names(track.name for track in place.tracks) for place in network.places}
        self._any_track = Names(track.name for place in network.places for track in place.tracks)

    def track(self, place: str | None, name: str | None) -> str | None:
        return self._tracks.get(place or "", self._any_track).optional(name)

    def locomotive(self, name: str) -> str:
        """`Port 1` for `port1`."""
        area = name.rstrip("0123456789")
        return f"{self.area(area.strip())} {name[len(area) :]}".strip()


def build_network(records: Mapping[Sheet, Sequence[Record]], origins: Origins, log: ProblemLog) -> Network:
    place_rows = _named(records[schema.PLACES])
    place_rows += _unlisted_places(records, log)
    place = Names(row.get("name") for row in place_rows)
    tracks = _tracks(records[schema.TRACKS], place_rows, origins, log)
    return Network(
        places=tuple(origins.add(_place(row, tracks[row.get("name")]), row) for row in place_rows),
        links=tuple(origins.add(_link(row, place), row) for row in records[schema.LINKS]),
        areas=tuple(origins.add(_area(row, place), row) for row in _named(records[schema.LOCOMOTIVES])),
        car_types=_car_types(_named(records[schema.CAR_TYPES]), origins, log),
    )


def _named(rows: Sequence[Record]) -> list[Record]:
    """The rows that have a name, with those that differ only in spelling made plain duplicates."""
    named = [row for row in rows if "name" in row.values]
    spelling = Names(row.get("name") for row in named)
    for row in named:
        row.values["name"] = spelling(row.get("name"))
    return named


def _unlisted_places(records: Mapping[Sheet, Sequence[Record]], log: ProblemLog) -> list[Record]:
    """Stand-ins for places that Tracks and Links agree on. The fault is in Places, and is told once."""
    places = records[schema.PLACES]
    listed = {fold(row.get("name", "")) for row in places}
    linked = {fold(row.get(end, "")) for row in records[schema.LINKS] for end in ("quay_end", "land_end")}
    with_tracks = {fold(row.get("place")): row for row in records[schema.TRACKS][::-1] if row.get("place")}
    spare = [row for row in places if fold(row.get("name", "")) not in with_tracks]
    stand_ins = []
    for key, track_row in with_tracks.items():
        if key in listed or key not in linked:
            continue
        name = track_row.get("place")
        message = tr("[Tracks] and [Links] name a place “{name}”, but it is not in [Places].").format(
            name=name
        )
        if len(spare) == 1:
            remedy = tr("Correct this name if it is the same place, or add a row for it.")
            log.error(spare[0].spot("name"), message, remedy)
        elif all("name" in row.values for row in spare):
            log.error(track_row.spot("place"), message, tr("Add a row for it to the [Places] sheet."))
        for row in spare:
            row.refused.add("tracks")
        stand_ins.append(Record(track_row.home, {"name": name}, refused={"name", "kind"}))
    return stand_ins


def _tracks(
    rows: Sequence[Record], place_rows: Sequence[Record], origins: Origins, log: ProblemLog
) -> defaultdict[str, list[Track]]:
    known = [row.get("name") for row in place_rows]
    spelling = Names(known)
    rows_at: defaultdict[str, list[Record]] = defaultdict(list)
    for row in rows:
        place = spelling(row.get("place", ""))
        if place and place not in known:
            row.refuse("place", *unknown_place(place, known), log)
        if row.refused & {"place", "name"}:
            # The place that this track was meant for now seems to lack it.
            meant = closest(place, known)
            for place_row in place_rows:
                if meant in (None, place_row.get("name")):
                    place_row.refused.add("tracks")
        else:
            rows_at[place].append(row)
    tracks: defaultdict[str, list[Track]] = defaultdict(list)
    for place, its_rows in rows_at.items():
        for row in _named(its_rows):
            tracks[place].append(
                origins.add(Track(row.get("name"), row.get("length", 0), row.get("long")), row)
            )
    return tracks


def _place(row: Record, tracks: Sequence[Track]) -> Place:
    kind = row.get("kind", PlaceKind.STORAGE)
    cost = row.get("cost", DEFAULT_PLACE_COST[kind])
    gangs = row.get("crane_gangs", 1)
    gangs = gangs if kind is PlaceKind.TERMINAL else gangs or 1  # Elsewhere, 0 is as good as blank.
    return Place(row.get("name"), kind, tuple(tracks), cost, row.get("crane_rate", 0.0), crane_gangs=gangs)


def _link(row: Record, place: Names) -> Link:
    ends = place(row.get("quay_end", "")), place(row.get("land_end", ""))
    return Link(*ends, row.get("tracks", 0), row.get("minutes", 0))


def _area(row: Record, place: Names) -> Area:
    count, places = row.get("count", 0), tuple(dict.fromkeys(map(place, row.get("places", ()))))
    # Start places would be listed for each locomotive before an absurd Count is refused.
    starts_at = row.get("starts_at", ()) if count <= MOST_SIDE_BY_SIDE else ()
    return Area(row.get("name"), count, places, starts_at=tuple(map(place, starts_at)))


def _car_types(rows: Sequence[Record], origins: Origins, log: ProblemLog) -> tuple[CarType, ...]:
    company = Names(row.get("company", "") for row in rows)
    types = []
    for row in rows:
        name = row.get("name")
        counting = (sheet for sheet in schema.SHEETS if sheet.counts_cars and sheet is not schema.LOG)
        if any(sheet.column_titled(name) and not sheet.is_loose_title(name) for sheet in counting):
            message = tr("A car type cannot be called “{name}”, which is the title of another column.")
            log.error(row.spot("name"), message.format(name=name), tr("Give it another name."))
        kind = CarType(
            name, company(row.get("company", "")), row.get("length", 0), row.get("checks_minutes", 0)
        )
        types.append(origins.add(kind, row))
    return tuple(types)
