"""The cars that stand about at the start of a random timetable."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle

from solver.network import Cars, Track
from solver.rakes import deal_halves
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.consists import count_of, resized
from solver.studies.sampling import Parked
from solver.studies.seeded_random import SeededRandom
from solver.text import tr
from solver.timetable import Load, Standing
from solver.validation.spelling import advice


def usual_parking(scenario: Scenario) -> dict[str, Parked]:
    """For every place: from none to the cars that stand there in the workbook.

    With wagons kept, only its parked cars count, since a sample has sets of its own for its trains.
    """
    cars: Counter[str] = Counter()
    for row in scenario.standing:
        if row.train and scenario.settings.keeps_wagons:
            continue
        own = (
            deal_halves(scenario.network, scenario.train[row.train].cars)[row.part] if row.train else row.cars
        )
        cars[row.place] += count_of(own)
    return {place.name: Parked(place.name, 0, cars[place.name]) for place in scenario.network.places}


class Parking:
    def __init__(
        self, scenario: Scenario, bounds: Sequence[Parked], spare: Mapping[str, Sequence[Track]]
    ) -> None:
        """`spare` has the tracks that cars may be left on, by place."""
        self._scenario, self._spare = scenario, spare
        self._bounds = usual_parking(scenario)
        longest = max(kind.length for kind in scenario.network.car_types)
        for place, least, most in bounds:
            if place not in self._bounds:
                text = tr("There is no place “{name}” to leave cars at.").format(name=place)
                raise StudyError(f"{text} {advice(place, self._bounds)}")
            if not 0 <= least <= most:
                text = tr("At {place}, the fewest standing cars must be from 0 to the most.")
                raise StudyError(text.format(place=place))
            room = sum(int(track.length // longest) for track in spare[place])
            if least > room:
                text = tr("{place} is sure to have room for only {room} standing cars. Ask for fewer.")
                raise StudyError(text.format(place=place, room=room))
            self._bounds[place] = Parked(place, least, most)

    def draw(self, consists: Sequence[Cars], *seed: object) -> Iterator[Standing]:
        for place, least, most in self._bounds.values():
            rng = SeededRandom(*seed, place)
            yield from self._park(place, rng.choice(range(least, most + 1)), consists, rng)

    def _park(self, place: str, cars: int, consists: Sequence[Cars], rng: SeededRandom) -> Iterator[Standing]:
        """A group to a track, and round again if the tracks run out. What finds no room is left out."""
        network, group = self._scenario.network, self._scenario.settings.group_size
        loads = [row.load for row in self._scenario.standing if row.place == place]
        tracks = rng.shuffled(self._spare[place])
        consist = {track: rng.choice(consists) for track in tracks}
        counts: Counter[Track] = Counter()
        full: set[Track] = set()
        for track in cycle(tracks):
            if counts.total() == cars or len(full) == len(tracks):
                break
            for _ in range(min(group, cars - counts.total())):
                if track.fits(network.metres(resized(consist[track], counts[track] + 1))):
                    counts[track] += 1
                else:
                    full.add(track)
        for track, count in counts.items():
            load = rng.choice(loads or (Load.EXPORT, Load.IMPORT))
            yield Standing(place, track.name, load, resized(consist[track], count))
