"""Merges the state that an earlier plan left with the timetable as it is now."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from solver.pairing import unpaired
from solver.replan.entries import adopted_entry
from solver.scenario import Scenario
from solver.state import PortState
from solver.text import tr
from solver.timetable import Direction, Load, Part, Standing, Train
from solver.train_numbers import bare, dated, same_runs


class TimetableMerge:
    """The workbook rules from Start on, and the earlier plan says what is in the port."""

    def __init__(self, scenario: Scenario, state: PortState, trains: Sequence[Train]) -> None:
        """`state` and `trains` are the earlier plan's."""
        self.notes: list[str] = []
        self._start = scenario.clock.start
        self._old = {train.number: train for train in trains}
        self._rows = [row for row in state.sets if row.train in self._old]
        self._state = state
        self._early = tuple(train for train in state.finished if max(train.time, train.booked) >= self._start)
        early = set(same_runs(self._early, scenario.trains).values())
        self._keeps_wagons = scenario.settings.keeps_wagons
        # The workbook's free sets are rows of Standing, and so no longer count.
        listed = (train for train in scenario.trains if not train.free_set)
        self._new = {train.number: unpaired(train) for train in listed if train.number not in early}
        self.names = same_runs(trains, self._new.values())
        """The new name of each earlier train that still counts."""
        self._keep_unlisted()
        self._carry_recounts()
        self._link_wagons([*state.finished, *(train for train in scenario.trains if train.free_set)])
        self.earlier_pairs = self._carry_pairs()
        overdue = frozenset(self._overdue())
        self._unlink_lost_wagons(overdue)
        locomotives = scenario.network.area_of
        state = replace(
            state,
            sets=(*(row for row in scenario.standing if row.train is None), *self._standing()),
            locomotives={name: at for name, at in state.locomotives.items() if name in locomotives},
            under_way=tuple(adopted_entry(task, scenario.clock, self.names) for task in state.under_way),
            overdue=overdue,
            finished=self._early,
            coupled=tuple(
                each._replace(train=self.names.get(each.train, each.train)) for each in state.coupled
            ),
        )
        self.scenario = replace(
            scenario, trains=tuple(self._new.values()), standing=state.sets, carried=state
        )

    def _keep_unlisted(self) -> None:
        in_port = {_rake(self._old[row.train or ""]) for row in self._rows}
        named = {row.train for row in self._rows}
        unlisted = []
        for train in self._old.values():
            here = _rake(train) in in_port and (
                train.direction is Direction.ARRIVAL or train.time < self._start or train.cancelled
            )
            # It is delayed into this shift, whose timetable has never had it.
            here |= train.booked < self._start <= train.time and not train.cancelled
            if train.number in self.names or not (here or train.number in named | self._state.overdue):
                continue
            name = train.number
            while name in self._new:
                name = dated(train) if name != dated(train) and name == train.number else f"{name}*"
            self.names[train.number], self._new[name] = name, train
            unlisted.append(train)
        for train in unlisted:
            name, source = self.names[train.number], self.names.get(train.wagons_from or "")
            cars = self._new[source].cars if source else train.cars
            self._new[name] = replace(train, number=name, wagons_from=source, cars=cars)
            to_run = train.direction is Direction.DEPARTURE or train.number in self._state.overdue
            if to_run and not train.cancelled:
                note = tr(
                    "Train {train} is not in the timetable, but is kept: the earlier plan has yet to run it."
                )
                self.notes.append(note.format(train=name))

    def _carry_recounts(self) -> None:
        recounted = {self.names[n]: old for n, old in self._old.items() if old.recounts and n in self.names}
        for name, train in self._new.items():
            if old := recounted.get(name):
                self._new[name] = replace(train, cars=old.cars, recounts=old.recounts)
            elif old := recounted.get(train.wagons_from or ""):
                self._new[name] = replace(train, cars=old.cars)

    def _link_wagons(self, gone: Sequence[Train]) -> None:
        """A departure may name an arrival that only the earlier plan knows."""
        before = {new: self._old[old] for old, new in self.names.items()}
        for train in list(self._new.values()):
            old, source = before.get(train.number), self._new.get(train.wagons_from or "")
            if train.given_set == train.wagons_from or (
                source and source.booked < train.booked and train.cars
            ):
                continue
            if kept := _last_arrival(train, self._new.values()):
                self._new[train.number] = replace(train, wagons_from=kept.number, cars=kept.cars)
            elif (left := _last_arrival(train, gone)) or (old and old.wagons_from is None):
                cars = train.cars or (left or old or train).cars
                self._unlink(replace(train, cars=cars))

    def _carry_pairs(self) -> dict[str, str]:
        """A set that has been loaded stays with its departure. Returns the pairs that may still change."""
        loaded = {_rake(self._old[row.train or ""]) for row in self._rows if row.load is Load.IMPORT}
        pairs = {}
        for old in self._old.values():
            if old.cancelled and not old.given_set and {old.wagons_from, old.number} <= self.names.keys():
                name, source = self.names[old.number], self.names[old.wagons_from or ""]
                self._new[name] = replace(self._new[name], wagons_from=source, cars=self._new[source].cars)
            elif old.given_set in self.names and old.number in self.names:
                train, source = unpaired(self._new[self.names[old.number]]), self.names[old.given_set]
                if old.given_set in loaded and train.wagons_from != source:
                    train = replace(
                        train, wagons_from=source, cars=self._new[source].cars, booked_cars=train.cars
                    )
                self._new[train.number], pairs[train.number] = train, source
        return pairs

    def _overdue(self) -> Iterator[str]:
        in_port = {_rake(self._old[row.train or ""]) for row in self._rows}
        for old, new in self.names.items():
            train = self._old[old]
            is_in = train.direction is Direction.ARRIVAL and old in in_port
            to_come = train.time >= self._start and not is_in
            if self._new[new].time < self._start and (to_come or old in self._state.overdue):
                yield new

    def _unlink_lost_wagons(self, overdue: frozenset[str]) -> None:
        halves: Counter[str] = Counter()
        for row in self._rows:
            halves[_rake(self._new[self.names[row.train or ""]])] += len(row.part.halves)
        for train in list(self._new.values()):
            source = self._new.get(train.wagons_from or "")
            if source is None or (train.time < self._start and train.number not in self.names.values()):
                continue
            coming = not halves[source.number] and (source.time >= self._start or source.number in overdue)
            if not coming and halves[source.number] < len(Part.WHOLE.halves):
                self._unlink(train)

    def _unlink(self, train: Train) -> None:
        self._new[train.number] = replace(train, wagons_from=None)
        if self._keeps_wagons:
            note = tr(
                "The earlier plan does not leave the wagons of {arrival} in the port, "
                "so {train} needs another set."
            )
        else:
            note = tr(
                "The earlier plan does not leave the wagons of {arrival} in the port, "
                "so those of {train} are taken to be at the terminal when its loading starts."
            )
        self.notes.append(note.format(arrival=train.wagons_from, train=train.number))

    def _standing(self) -> Iterator[Standing]:
        handed_on = {train.wagons_from for train in self._new.values()}
        for row in self._rows:
            train = self._new[self.names[row.train or ""]]
            spare = train.direction is Direction.ARRIVAL and train.number not in handed_on
            kept = row.load is Load.EMPTY and (self._keeps_wagons or train.empty)
            if spare and row.load is not Load.EXPORT and not row.busy_until and not kept:
                note = tr(
                    "No departure takes the cars of {train} on {place} track {track}, "
                    "so they leave the plan. If they stay there, enter them as parked in the Standing sheet."
                )
                self.notes.append(note.format(train=train.number, place=row.place, track=row.track))
            else:
                yield replace(row, train=train.number)


def _rake(train: Train) -> str:
    return train.wagons_from or train.number


def _last_arrival(departure: Train, trains: Iterable[Train]) -> Train | None:
    runs = [
        train
        for train in trains
        if train.direction is Direction.ARRIVAL
        and train.booked < departure.booked
        and departure.wagons_from in (train.number, bare(train.number), dated(train))
    ]
    return max(runs, key=lambda train: train.booked, default=None)
