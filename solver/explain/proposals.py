"""Which remedies are worth testing against a cause: what can be ordered in a shift, and no investment."""

from collections.abc import Iterator
from datetime import timedelta

from solver.explain.absences import Absence, Away
from solver.explain.causes import CandidateCause, Cause
from solver.explain.remedies import Measure, Remedy
from solver.explain.troubles import Trouble
from solver.network import PlaceKind
from solver.pairing import pairs_of, spare_sets, suits, unpaired
from solver.plan import Spot
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import Closed, Duty, Load, Train

_HOUR = timedelta(hours=1)
_OVERTIME = 2 * _HOUR
"""Beyond this it takes another crew."""
_DUTY = 8 * _HOUR


def remedies_for(
    scenario: Scenario, rake: Rake, candidate: CandidateCause, trouble: Trouble
) -> Iterator[Remedy]:
    """The mildest first. Once one works, the others are not needed."""
    # A missed train does not tell how much time it lacks.
    late = max(trouble.done - trouble.due, scenario.clock.step) + 2 * _HOUR * trouble.missed
    place, which, start = candidate.place, candidate.which, scenario.clock.start
    match candidate.cause:
        case Cause.CLOSURE if closure := candidate.closure:
            sooner = scenario.clock.local(min(closure.end, scenario.clock.end) - late)
            if sooner > max(closure.start, start):
                yield Remedy(Measure.REOPEN, place, which, sooner, closure=closure)
            # What has been closed already cannot be undone.
            begun = scenario.state.continued and closure.start < start
            yield Remedy(Measure.REOPEN, place, which, start if begun else None, closure=closure)
        case Cause.CREW if candidate.absence:
            yield from _more_crew(scenario, candidate.absence, trouble)
            yield Remedy(Measure.LOCOMOTIVE, place)
        case Cause.WAGONS if rake.departure:
            yield from _other_wagons(scenario, rake, rake.departure)
        case Cause.SLOT if opens := scenario.train[which or ""].slot_from:
            if opens > start:
                yield Remedy(Measure.SLOT, which or "", time=scenario.clock.local(max(start, opens - late)))
        case Cause.EMPTIES:
            empty = {row.train for row in scenario.standing if row.load is Load.EMPTY and not row.busy_until}
            yield from [Remedy(Measure.REMOVE_SET, name) for name in candidate.trains if name in empty][:1]
        case Cause.LOCOMOTIVE:
            yield Remedy(Measure.LOCOMOTIVE, place)
        case Cause.CRANES:
            yield Remedy(Measure.GANG, place)
        case Cause.TRACK:
            if which and rake.arrival:
                yield Remedy(Measure.ANY_TRACK, rake.arrival.number)
            parked = [row.track for row in scenario.standing if row.train is None and row.place == place]
            yield from (Remedy(Measure.CLEAR_TRACK, place, track) for track in parked[:1])
        case Cause.TIME | Cause.COUPLING:
            yield from _more_time(scenario, rake, late)


def _more_time(scenario: Scenario, rake: Rake, late: timedelta) -> Iterator[Remedy]:
    clock, arrival, departure = scenario.clock, rake.arrival, rake.departure
    if departure and departure.ready and departure.ready > clock.start:
        yield Remedy(
            Measure.READY, departure.number, time=clock.local(max(clock.start, departure.ready - late))
        )
    if arrival and rake.arrives and arrival.time > clock.start:
        yield Remedy(Measure.ARRIVAL, arrival.number, time=clock.local(max(clock.start, arrival.time - late)))
    named = [train.terminal for train in (departure, arrival) if train and train.terminal]
    for terminal in (named or [place.name for place in scenario.network.places if place.crane_rate])[:1]:
        yield Remedy(Measure.GANG, terminal)


def _more_crew(scenario: Scenario, absence: Absence, trouble: Trouble) -> Iterator[Remedy]:
    clock, name, before, after = scenario.clock, absence.locomotive, absence.before, absence.after
    if absence.why is Away.BREAK:
        if absence.span and absence.span[0] >= clock.start:
            yield Remedy(Measure.MOVE_BREAK, name, duty=before)
        return
    first, last = max(clock.start, before.end if before else clock.start), after.start if after else clock.end
    for more in (_HOUR, _OVERTIME) if first < last else ():
        if before and before.end >= clock.start and before.end + more > trouble.due - _DUTY:
            yield Remedy(Measure.STAY_LONGER, name, time=clock.local(min(last, first + more)), duty=before)
        if after and after.start - more < trouble.due:
            yield Remedy(Measure.START_EARLIER, name, time=clock.local(max(first, last - more)), duty=after)
    # The hours before the train is due count most.
    first = max(first, min(last, trouble.due + _HOUR) - _DUTY)
    if first < (last := min(last, first + _DUTY)):
        yield Remedy(Measure.CREW, name, duty=Duty(name, clock.local(first), clock.local(last)))


def _other_wagons(scenario: Scenario, rake: Rake, departure: Train) -> Iterator[Remedy]:
    if any(row.load is Load.IMPORT for row in rake.standing):
        return
    given, comes = set(pairs_of(scenario).values()), rake.arrival.time if rake.arrival else departure.time
    empty = {row.train for row in scenario.standing if row.load is Load.EMPTY}
    sets = [
        source
        for source in spare_sets(scenario)
        if source != rake.arrival and suits(scenario, departure, source)
        if source.time < comes or source.number in empty
    ]
    if sets and rake.arrival:
        best = min(sets, key=lambda source: (source.number in given, source.number not in empty, source.time))
        yield Remedy(Measure.OTHER_SET, departure.number, best.number)
    if spot := _free_track(scenario, unpaired(departure)):
        yield Remedy(Measure.FREE_SET, departure.number, spot=spot)


def _free_track(scenario: Scenario, departure: Train) -> Spot | None:
    """As near as can be to where the wagons are needed."""
    network = scenario.network
    terminals = [place.name for place in network.places_of(PlaceKind.TERMINAL)]
    goal = departure.station if departure.empty else departure.terminal or [*terminals, departure.station][0]
    ways, metres = network.minutes_from(goal), network.metres(departure.cars)
    taken = {(row.place, row.track) for row in scenario.standing} | {
        (each.place, each.which or "")
        for each in scenario.unavailable
        if each.what is Closed.TRACK and scenario.closed_steps(each)
    }
    free = (
        Spot(place, track.name)
        for place in sorted(ways, key=ways.__getitem__)
        for track in network.place[place].tracks
        if track.fits(metres) and (place, track.name) not in taken
    )
    return next(free, None)
