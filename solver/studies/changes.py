"""The changes that a what-if can make to the port, and how each is put in words."""

from dataclasses import dataclass
from enum import StrEnum

from solver.network import Network, PlaceKind
from solver.text import tr


class ChangeKind(StrEnum):
    LOCOMOTIVES = "locomotives"
    CRANES = "cranes"
    NEW_TRACK = "new-track"
    LENGTH = "length"
    SHUT = "shut"
    LINK = "link"
    CHECKS = "checks"
    CARS = "cars"

    @property
    def label(self) -> str:
        return {
            ChangeKind.LOCOMOTIVES: tr("Number of locomotives"),
            ChangeKind.CRANES: tr("Crane rate"),
            ChangeKind.NEW_TRACK: tr("A new track"),
            ChangeKind.LENGTH: tr("Length of a track"),
            ChangeKind.SHUT: tr("A track shut"),
            ChangeKind.LINK: tr("Tracks of a link"),
            ChangeKind.CHECKS: tr("Time for checks"),
            ChangeKind.CARS: tr("Longer or shorter trains"),
        }[self]

    @property
    def is_count(self) -> bool:
        return self in (ChangeKind.LOCOMOTIVES, ChangeKind.LINK, ChangeKind.CARS)


Target = tuple[str, ...]
"""An area, a place or a car type; a place and its track; a link's two ends; or nothing, for all."""


@dataclass(frozen=True)
class Change:
    what: ChangeKind
    target: Target = ()
    amount: float = 0.0
    """The new value. For cars, how many more each train has."""

    def __str__(self) -> str:
        sentence = {
            ChangeKind.LOCOMOTIVES: tr("Locomotives of {target}: {amount:g}"),
            ChangeKind.CRANES: tr("Cranes of {target}: {amount:g} cars/h"),
            ChangeKind.NEW_TRACK: tr("A new track of {amount:g} m at {target}"),
            ChangeKind.LENGTH: tr("Track {target}: {amount:g} m"),
            ChangeKind.SHUT: tr("Track {target} shut"),
            ChangeKind.LINK: tr("Tracks of the link {target}: {amount:g}"),
            ChangeKind.CHECKS: (
                tr("Checks of {target}: {amount:g} min") if self.target else tr("All checks: {amount:g} min")
            ),
            ChangeKind.CARS: tr("Cars in each train: {amount:+g}"),
        }[self.what]
        return sentence.format(target=target_text(self.target), amount=self.amount)


@dataclass(frozen=True)
class Variant:
    name: str
    changes: tuple[Change, ...]

    @property
    def description(self) -> str:
        return "; ".join(map(str, self.changes))


def target_text(target: Target) -> str:
    return " / ".join(target)


def present_values(network: Network, what: ChangeKind) -> dict[Target, float]:
    """Everything that `what` can apply to, with the amount that it has now."""
    tracks: dict[Target, float] = {(p.name, t.name): t.length for p in network.places for t in p.tracks}
    checks: dict[Target, float] = {(kind.name,): kind.checks_minutes for kind in network.car_types}
    values: dict[ChangeKind, dict[Target, float]] = {
        ChangeKind.LOCOMOTIVES: {(area.name,): area.count for area in network.areas},
        ChangeKind.CRANES: {
            (place.name,): place.crane_rate for place in network.places_of(PlaceKind.TERMINAL)
        },
        ChangeKind.NEW_TRACK: {(p.name,): max(track.length for track in p.tracks) for p in network.places},
        ChangeKind.LENGTH: tracks,
        ChangeKind.SHUT: tracks,
        ChangeKind.LINK: {(link.quay_end, link.land_end): link.tracks for link in network.links},
        ChangeKind.CHECKS: {(): max(checks.values()), **checks},
        ChangeKind.CARS: {(): 0},
    }
    return values[what]
