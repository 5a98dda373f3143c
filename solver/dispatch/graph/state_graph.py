"""Every action that the rules allow one rake, whatever the other rakes do."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import product

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, Action, ActionKind, Arc, Attached, Path, State, Use
from solver.dispatch.graph.capacity import Capacity, Crane, Resource
from solver.dispatch.graph.change_penalties import ChangePenalties
from solver.dispatch.graph.costs import EventCosts, Floats, Stage
from solver.dispatch.graph.sources import sources
from solver.dispatch.graph.track_classes import TrackClass, TrackPools
from solver.network import PlaceKind
from solver.plan import Spot
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import HALVES, Load, Part

_ON_TRACK = (Stage.EXPORT, Stage.EMPTY, Stage.IMPORT)


class StateGraph:
    """Closures are left to the prices, in which a closed resource is infinitely dear."""

    def __init__(
        self,
        scenario: Scenario,
        rake: Rake,
        pools: TrackPools,
        capacity: Capacity,
        penalties: ChangePenalties | None,
    ) -> None:
        self.rake = rake
        self._scenario = scenario
        self._pools = pools
        self._capacity = capacity
        self._penalties = penalties
        self._event_costs = EventCosts(scenario, rake)
        self._end = scenario.clock.steps
        self._at = np.arange(FIRST_STEP, self._end + 1, dtype=float)
        self._count = {part: rake.count(part) for part in rake.cars}
        self._track_classes = cache(self._find_track_classes)
        self._cargo = cache(self._cargo_costs)
        self._from = cache(self._list_actions)
        self.parts: Sequence[Part] = (Part.WHOLE, *HALVES) if self._count[Part.REAR] else (Part.WHOLE,)
        self.sources = sources(scenario, rake, pools)
        self._corridor = capacity.corridors.of(rake)
        self.earliest = self._event_costs.earliest
        self._coupled = [each for each in scenario.state.coupled if each.train in rake.numbers]

    @cached_property
    def together(self) -> list[Action]:
        """The actions that keep both halves on one track, and within the rake's corridor."""
        return self._explore([self.sources[0]] if len(self.sources) == 1 else [], apart=False)[Part.WHOLE]

    def leaves_corridor(self, action: Action) -> bool:
        """Whether `action` leads out of the rake's corridor. A single car has one graph, and no corridor."""
        places = (use.track_class.place for use in action.uses[-1:] + action.uses[:1] if use.track_class)
        return len(self.parts) > 1 and not self._corridor.issuperset(places)

    def all_actions(self) -> dict[Part, list[Action]]:
        """By what they follow: the whole rake, or a half on its own."""
        return self._explore(self.sources, apart=True)

    def resources(self) -> Iterator[Resource]:
        """The tracks that any of its actions may need."""
        places = [place.name for place in self._scenario.network.places]
        track_classes = [
            track_class
            for part, place in product(self.parts, places)
            for track_class in self._track_classes(part, place)
        ]
        track_classes += [
            *self._arrival_track_classes(),
            *(state.track_class for state in self.sources if state.track_class),
        ]
        return (track_class.tracks for track_class in track_classes)

    def over_by(self, cost: float) -> int:
        """The step by which every path under `cost` is over."""
        return min(self._end + 1, FIRST_STEP + int(np.searchsorted(self.least_if_unfinished, cost)))

    @cached_property
    def least_if_unfinished(self) -> Floats:
        settings = self._scenario.settings
        # A move that is cheaper than the light run it replaces earns money, and then nothing can be said.
        sure = min(settings.train_move_cost, settings.group_move_cost) >= settings.light_run_cost
        sure &= self.rake.kept or not any(
            each.track_class and each.track_class.busy is not None for each in self.sources
        )
        return self._event_costs.least_if_unfinished(self._at) if sure else np.full_like(self._at, -math.inf)

    def idle_path(self) -> Path:
        """The rake stays where it is, or outside. No other rake can get in the way of that."""
        arcs = []
        for state in self.sources:
            free = 0
            if state.track_class and state.track_class.busy is not None:
                finish = self._from(state)[0]
                arcs.append(Arc(finish, 0))
                state, free = finish.head, finish.steps
            for action in self._from(state):
                if action.kind is ActionKind.END or (action.head == state and not action.idle):
                    arcs += [Arc(action, step) for step in action.starts if step >= free]
        return tuple(sorted(arcs, key=lambda arc: arc.start))

    @cached_property
    def symmetric_job(self) -> ActionKind | None:
        """If nothing tells the halves apart, their first crane job."""
        source, places = self.sources[0], self._scenario.network.place
        alike = self._count[Part.FRONT] == self._count[Part.REAR] and source.front is source.rear
        if (
            self._coupled
            or not alike
            or any(self._track_classes(Part.FRONT, at) != self._track_classes(Part.REAR, at) for at in places)
        ):
            return None
        return ActionKind.UNLOAD if source.front in (Stage.OUTSIDE, Stage.EXPORT) else ActionKind.LOAD

    def can_split(self, state: State) -> bool:
        in_port = state.front is state.rear and state.front is not Stage.OUTSIDE
        return len(self.parts) > 1 and in_port and not state.attached

    def _explore(self, starts: Iterable[State], *, apart: bool) -> dict[Part, list[Action]]:
        actions: dict[Part, list[Action]] = {part: [] for part in self.parts}
        queue = [*starts, *(State.of(part, Stage.GONE) for part in self.parts)]
        seen = set()
        for state in queue:
            if state in seen:
                continue
            seen.add(state)
            own = [action for action in self._from(state) if apart or not self.leaves_corridor(action)]
            actions[state.follows] += own
            queue += [action.head for action in own]
            if state.attached:
                continue
            if apart and self.can_split(state):
                queue += [state.half(half) for half in HALVES]
            elif apart and state.track_class and state.track_class.shared and state.follows is not Part.WHOLE:
                queue.append(State.of(Part.WHOLE, state.stages[state.follows], state.track_class))
        return actions

    def _list_actions(self, state: State) -> list[Action]:
        actions = [action for action in self._possible(state) if action.starts]
        if self._penalties:
            for action in actions:
                action.penalty = self._penalties.penalty(action)
        return actions

    def _possible(self, state: State) -> list[Action]:
        if state.track_class and state.track_class.busy is not None:
            return [*self._finishing(state, state.track_class._replace(busy=None), state.track_class.busy)]
        if state.attached:
            return [*self._moves(state, state.attached.traction, range(self._end))]
        actions = [*self._waits(state)]
        if state.finished:
            return actions
        actions.append(self._ending(state))
        if state.front is Stage.OUTSIDE:
            actions += self._arrivals(state)
        elif len(set(state.stages.values())) == 1:
            actions += [*self._setting_off(state), *self._departures(state)]
            for part in self.parts if state.follows is Part.WHOLE else (state.follows,):
                actions += self._crane_jobs(state, part)
        else:
            actions += [job for half in HALVES for job in self._crane_jobs(state, half)]
        return actions

    def _finishing(self, state: State, track_class: TrackClass, held: range) -> Iterator[Action]:
        """What it costs is the same in every plan, and is left to `Instance.fixed_cost`."""
        free = state._replace(track_class=track_class)
        if Stage.EMPTY in state.stages.values() and not self.rake.kept:
            free = State.of(state.follows, Stage.GONE)
        uses = _held(track_class, held.stop)[held.start :]
        for head in self._staying(free):
            yield Action(ActionKind.FINISH, state.follows, state, head, held.stop, uses, range(1), 0, None)

    def _waits(self, state: State) -> Iterator[Action]:
        starts = range(0 if state.track_class else FIRST_STEP, self._end + state.finished)
        uses, cost = _held(state.track_class, 1), self._standing(state)
        for head in self._staying(state):
            yield Action(ActionKind.WAIT, state.follows, state, head, 1, uses, starts, cost, None)

    def _staying(self, head: State) -> Iterator[State]:
        yield head
        # A half gives up what it has by standing since Start, so that the other can come back and join it.
        if head.track_class and head.track_class.since_start and head.follows is not Part.WHOLE:
            yield head._replace(track_class=head.track_class._replace(since_start=False))

    def _ending(self, state: State) -> Action:
        undone = self._event_costs.left_undone
        cost = sum(self._count[half] * undone(stage) for half, stage in state.stages.items())
        gone, last = State.of(state.follows, Stage.GONE), range(self._end, self._end + 1)
        return Action(ActionKind.END, state.follows, state, gone, 1, (), last, cost, None)

    def _arrival_track_classes(self) -> Sequence[TrackClass]:
        train = self.rake.arrival
        if not (train and self.rake.arrives):
            return []
        track_classes = [] if train.track else [*self._track_classes(Part.WHOLE, train.station)]
        # If some tracks were held just before Start, a train that is in at Start must name its own.
        names = [
            name
            for track_class in track_classes
            if not self._clear_at_start(track_class)
            for name in track_class.tracks.names
        ]
        named = (
            self._pools.named(self.rake, train.station, name)
            for name in ([train.track] if train.track else names)
        )
        return list(dict.fromkeys([*track_classes, *filter(None, named)]))

    def _clear_at_start(self, track_class: TrackClass) -> bool:
        spots = (Spot(track_class.place, name) for name in track_class.tracks.names)
        return self.earliest >= 0 or self._scenario.state.just_held.isdisjoint(spots)

    def _arrivals(self, state: State) -> Iterator[Action]:
        late = self._count[Part.WHOLE] * self._event_costs.coming_in(self._at + 1)
        handling = self._scenario.clock.steps_for(self._scenario.settings.handling_minutes)
        for track_class, stand in product(self._arrival_track_classes(), range(min(handling, self._end) + 1)):
            head = State.of(Part.WHOLE, Stage[self.rake.arrives_with.name], track_class)
            # Only the end of the horizon cuts the handling short.
            first = FIRST_STEP if stand == handling else self._end - stand - 1
            starts = range(
                max(first, FIRST_STEP if self._clear_at_start(track_class) else 0), self._end - stand
            )
            uses, cost = _held(track_class, stand + 1), self._standing(head) * stand
            if stand < handling and any(self._departures(head)):
                # Its path ends here, or it could leave at the end of the horizon without its handling.
                head, cost = State.of(Part.WHOLE, Stage.GONE), cost + self._ending(head).cost
            yield Action(ActionKind.ARRIVE, Part.WHOLE, state, head, stand + 1, uses, starts, cost, late)

    def _departures(self, state: State) -> Iterator[Action]:
        train, track_class = self.rake.departure, state.track_class
        made_up = state.front is state.rear is Stage[self.rake.leaves_with.name]
        if not (train and track_class and self.rake.departs and made_up):
            return
        if track_class.place != train.station or (train.track and track_class.tracks.names != (train.track,)):
            return
        scenario, gone, cars = self._scenario, State.of(Part.WHOLE, Stage.GONE), self._count[Part.WHOLE]
        checks = scenario.clock.steps_for(scenario.network.checks_minutes(train.cars))
        margin = scenario.clock.steps_for(scenario.settings.margin_minutes)
        first, lost, wanted = 0, 0, len(self._penalties.slack_costs) if self._penalties else 0
        if track_class.since_start:
            if since := self.rake.ready_since:
                first = scenario.clock.ceil(since) + checks
                lost = min(margin, max(0, first + margin - scenario.timetable_step(train)))
            checks = margin = wanted = 0
        for slack in range(min(max(margin, wanted), self._end) + 1):
            stand = slack + checks
            cost = self._standing(state) * stand + cars * scenario.settings.margin_cost * (
                lost + max(0, margin - slack)
            )
            late = cars * self._event_costs.leaving(self._at + stand)
            # A late train has no slack.
            starts = range(
                max(0, first), 1 + (scenario.timetable_step(train) if slack else self._end) - stand
            )
            uses = _held(track_class, stand + 1)
            yield Action(ActionKind.DEPART, Part.WHOLE, state, gone, stand + 1, uses, starts, cost, late)

    def _setting_off(self, state: State) -> Iterator[Action]:
        if state.track_class is None:
            return
        if not (steps := self._scenario.coupling_steps):
            yield from self._moves(state, None, range(self._end))
            return
        part, held, cost = state.follows, _held(state.track_class, steps), self._standing(state) * steps
        for haul in self._capacity.hauls[state.track_class.place]:
            if haul.couples:
                head, uses = state._replace(attached=Attached(haul.traction, part)), (Use(haul, 0), *held)
                yield Action(ActionKind.COUPLE, part, state, head, steps, uses, range(self._end), cost, None)
        # The cars are busy until then, so they cannot be in this state in any other way.
        for each in self._coupled:
            step = self._scenario.clock.ceil(each.time)
            for fleet in self._capacity.fleets if each.part is part else ():
                if fleet.positions.get(each.locomotive) == (state.track_class.place, step):
                    yield from self._moves(state, fleet.traction, range(step, step + 1))

    def _moves(self, state: State, traction: int | None, within: range) -> Iterator[Action]:
        assert state.track_class is not None
        settings, part, origin = self._scenario.settings, state.follows, state.track_class.place
        fee = settings.train_move_cost if part is Part.WHOLE else settings.group_move_cost
        pulling_out = _held(state.track_class, self._capacity.delay(origin) + 1)
        endings = [None] if traction is None else [None, Attached(traction, part)]
        for haul, steps in self._capacity.hauls[origin].items():
            if haul.couples or haul.traction != traction:
                continue
            cost = fee + settings.moving_cost * self._count[part] * steps
            starts = range(within.start, min(within.stop, self._end - steps + 1))
            for track_class, attached in product(self._track_classes(part, haul.destination), endings):
                head = State(state.front, state.rear, track_class, attached)
                uses = Use(haul, 0), *pulling_out, Use(track_class.tracks, steps - 1, track_class)
                yield Action(ActionKind.MOVE, part, state, head, steps, uses, starts, cost, None)

    def _crane_jobs(self, state: State, part: Part) -> Iterator[Action]:
        rake, network = self.rake, self._scenario.network
        stage = state.stages[part.halves[0]]
        has_cars = stage is Stage.EMPTY or (
            stage is Stage.AWAITED and not (rake.arrival or self._scenario.settings.keeps_wagons)
        )
        if stage is Stage.EXPORT:
            kind, train, then = ActionKind.UNLOAD, rake.arrival, Stage.EMPTY if rake.kept else Stage.GONE
        elif has_cars and rake.departs and rake.leaves_with is Load.IMPORT:
            kind, train, then = ActionKind.LOAD, rake.departure, Stage.IMPORT
        else:
            return
        assert train is not None
        here = state.track_class
        for terminal in [network.place[here.place]] if here else network.places_of(PlaceKind.TERMINAL):
            if terminal.kind is not PlaceKind.TERMINAL or train.terminal not in (None, terminal.name):
                continue
            jobs: list[tuple[Part, ...]] = [(part,)]
            if terminal.crane_gangs > 1 and part is Part.WHOLE and len(self.parts) > 1:
                jobs.append(HALVES)
            classes = [here] if here else self._track_classes(state.follows, terminal.name)
            for parts, track_class in product(jobs, classes):
                worked = state._replace(track_class=track_class)
                lengths = tuple(self.crane_steps(each, terminal.name) for each in parts)
                steps = lengths[0]
                gangs = (sum(length > offset for length in lengths) for offset in range(steps))
                uses = _held(track_class, steps) + tuple(
                    Use(Crane(terminal.name, n), at) for at, n in enumerate(gangs)
                )
                cost = self._standing(worked.after(part, Stage.EMPTY)) * steps
                if then is Stage.GONE:
                    cost -= terminal.cost * self._count[parts[-1]] * (steps - lengths[-1])
                starts, cargo = range(self._end - steps + 1), self._cargo(kind, parts, lengths)
                for head in self._staying(worked.after(part, then)):
                    yield Action(
                        kind, part, state, head, steps, uses, starts, cost, cargo, side_by_side=len(parts) > 1
                    )

    def crane_steps(self, part: Part, terminal: str) -> int:
        rate = self._scenario.network.place[terminal].crane_rate * self._scenario.clock.step_minutes / 60
        return max(1, math.ceil(self._count[part] / rate - 1e-9))

    def _cargo_costs(self, kind: ActionKind, parts: tuple[Part, ...], lengths: tuple[int, ...]) -> Floats:
        per_car = self._event_costs.unloading if kind is ActionKind.UNLOAD else self._event_costs.loading
        costs: Floats = np.sum(
            [
                self._count[part] * per_car(self._at, steps)
                for part, steps in zip(parts, lengths, strict=True)
            ],
            axis=0,
        )
        return costs

    def _find_track_classes(self, part: Part, place: str) -> Sequence[TrackClass]:
        """Where `part` can come to at `place`."""
        rake = self.rake
        # A track is worth naming if the train must leave from it, or the other half may still be on it.
        trains = [rake.departure if rake.departs else None]
        named = []
        if part is not Part.WHOLE:
            trains.append(rake.arrival if rake.arrives else None)
            named = [row.track for row in rake.standing if row.place == place]
        named += [train.track for train in trains if train and train.track and train.station == place]
        own = [
            track_class
            for track in named
            if (track_class := self._pools.named(rake, place, track)) and track_class.shared
        ]
        for track in self._penalties.tracks(place) if self._penalties else ():
            own += self._pools.pinned(rake, part, place, track)
        return list(dict.fromkeys([*self._pools.track_classes(rake, part, place), *own]))

    def _standing(self, state: State) -> float:
        """Per step."""
        if state.track_class is None:
            return 0.0
        cars = sum(self._count[half] for half, stage in state.stages.items() if stage in _ON_TRACK)
        return cars * self._scenario.network.place[state.track_class.place].cost


def _held(track_class: TrackClass | None, steps: int) -> tuple[Use, ...]:
    return (
        tuple(Use(track_class.tracks, offset, track_class) for offset in range(steps)) if track_class else ()
    )
