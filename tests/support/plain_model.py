"""The dispatch rules as one plain MILP: named tracks, named locomotives, and nothing pruned.

It shares no code with the fast model or the check, so that each of the three can judge the others.
"""

import time
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import product

import pyomo.core as pyo

from solver.milp.highs import Ending, Program
from solver.pairing import paired
from solver.plan import Break, CraneJob, LightRun, Model, Move, Plan, Spot, Status, TrainCall
from solver.rakes import rakes_of
from solver.timetable import Closed
from tests.support.plain_actions import Choices, ways


def solve_plainly(scenario, seconds=120.0, gap=0.0, on_cost=None):
    began = time.monotonic()
    plain = _Plain(paired(scenario))
    program = Program(plain.model, mip_rel_gap=float(gap))

    def found(values):
        on_cost(sum(weight * round(values[program.column(variable)]) for weight, variable in plain.costs))

    outcome = program.solve(seconds - (time.monotonic() - began), found if on_cost else None)
    spent = time.monotonic() - began
    if outcome.values is None:
        status = Status.INFEASIBLE if outcome.ending is Ending.INFEASIBLE else Status.UNKNOWN
        return Plan(Model.DISPATCH, status, seconds=spent)

    def chosen(variable):
        return outcome.values[program.column(variable)] > 0.5

    cost = sum(weight for weight, variable in plain.costs if chosen(variable))
    status = Status.OPTIMAL if outcome.ending is Ending.SOLVED else Status.FEASIBLE
    breaks = tuple(rest for rest, taken in plain.breaks if chosen(taken))
    entries = plain.entries(chosen)
    return Plan(Model.DISPATCH, status, cost, min(cost, outcome.bound), spent, *entries, breaks=breaks)


class _Plain:
    def __init__(self, scenario):
        self.scenario, self.network, self.clock = scenario, scenario.network, scenario.clock
        self.settings = scenario.settings
        self.model = pyo.ConcreteModel()
        self.model.choice = pyo.VarList(domain=pyo.Binary)
        self.model.rules = pyo.ConstraintList()
        self.require = self.model.rules.add
        self.closed = Counter(
            (closure.what, closure.place, closure.which, step)
            for closure in scenario.closures
            for step in scenario.closed_steps(closure)
        )
        self.costs, self.taken = [], {}
        self.light_runs, self.pulls = [], defaultdict(list)
        self.holders, self.breaks, self.waits = defaultdict(list), [], defaultdict(list)

        for rake in rakes_of(scenario):
            choices = Choices(scenario, rake)
            actions = choices.all()
            self.taken |= {action: self._choice(action.cost) for action in actions}
            self._follow_halves(choices, actions)
            self._settle_duties(actions)
            for action in actions:
                if action.before and action.after and not action.entry:
                    spot, _, t = action.before
                    for number in rake.numbers:
                        self.waits[number, action.halves[0], spot.place, t].append(self.taken[action])
            self._hold_tracks(choices, actions)
        self._track_capacity()
        self._one_move_a_track()
        self._locomotives()
        self._link_capacity()
        self._cranes()
        self.model.cost = pyo.Objective(expr=sum(weight * variable for weight, variable in self.costs))

    def _choice(self, cost=0):
        variable = self.model.choice.add()
        self.costs.append((cost, variable))
        return variable

    def _of_kind(self, kind):
        return [(action, taken) for action, taken in self.taken.items() if isinstance(action.entry, kind)]

    def _follow_halves(self, choices, actions):
        balance = defaultdict(list)
        for action in actions:
            for half, (state, sign) in product(action.halves, ((action.before, 1), (action.after, -1))):
                if state:
                    balance[half, state].append(sign * self.taken[action])
        for (half, state), terms in balance.items():
            self.require(sum(terms) == int(choices.at_start.get(half) == state))

    def _settle_duties(self, actions):
        duties = defaultdict(list)
        for action in actions:
            for duty in action.settles:
                duties[duty].append(self.taken[action])
        for options in duties.values():
            self.require(sum(options) == 1)

    def _hold_tracks(self, choices, actions):
        holds, comings = defaultdict(lambda: defaultdict(list)), defaultdict(list)
        for action in actions:
            for half, (spot, steps) in product(action.halves, action.holds):
                for t in steps:
                    if 0 <= t < self.clock.steps:
                        holds[spot, t][half].append(self.taken[action])
            if isinstance(action.entry, Move):
                for half in action.halves:
                    comings[half, action.entry.destination, action.steps[-1]].append(self.taken[action])
        metres = {half: self.network.metres(choices.rake.cars[half]) for half in choices.halves}
        home = {half: state[0] for half, state in choices.at_start.items()}
        for (spot, t), by_half in holds.items():
            held = {half: sum(terms) for half, terms in by_half.items()}
            holder = self._choice()
            self.holders[spot, t].append(holder)
            track = self.network.place[spot.place].track(spot.track)
            if not track.fits(sum(metres.values())):
                self.require(sum(metres[half] * held[half] for half in held) <= track.length)
            for half in held:
                self.require(held[half] <= holder)
                if not self.closed[Closed.TRACK, spot.place, spot.track, t]:
                    continue
                if home.get(half) != spot:
                    self.require(held[half] == 0)
                    continue
                # It may stay on a closed track, but not once it has left and come back.
                for earlier in range(t + 1):
                    self.require(held[half] + sum(comings[half, spot, earlier]) <= 1)

    def _track_capacity(self):
        parked = {Spot(row.place, row.track) for row in self.scenario.standing if row.train is None}
        for (spot, _), holders in self.holders.items():
            self.require(sum(holders) <= int(spot not in parked))

    def _one_move_a_track(self):
        starts = defaultdict(list)
        for action, taken in self._of_kind(Move):
            starts[action.entry.origin, action.entry.start].append(taken)
        for moves in starts.values():
            self.require(sum(moves) <= 1)

    def _locomotives(self):
        moves = defaultdict(list)
        for action, taken in self._of_kind(Move):
            moves[self._trip(action.entry)].append(taken)
        for area in self.network.areas:
            for name in area.locomotives:
                self._follow_locomotive(area, name, list(moves))
        for trip, taken in moves.items():
            self.require(sum(taken) == sum(pull for _, pull in self.pulls[trip]))

    def _trip(self, move):
        """Which cars a locomotive pulls matters only for coupling."""
        cars = (move.train, move.part) if self.settings.coupling_minutes else None
        return (
            move.origin.place,
            move.destination.place,
            self.clock.floor(move.start),
            self.clock.floor(move.end),
            cars,
        )

    def _follow_locomotive(self, area, name, trips):
        end, moment = self.clock.steps, self.clock.time
        out, into = defaultdict(list), defaultdict(list)

        def run(origin, destination, steps, cost=0):
            variable = self._choice(cost)
            out[origin, steps.start].append(variable)
            into[destination, steps.stop].append(variable)
            return variable

        def possible(steps):
            closed = any(self.closed[Closed.LOCOMOTIVE, area.name, name, t] for t in steps)
            first, last = moment(steps.start), moment(steps.stop)
            crewed = not duties or any(duty.start <= first and last <= duty.end for duty in duties)
            return steps.start >= 0 and steps.stop <= end and crewed and not closed

        duties = [duty for duty in self.scenario.duties if duty.locomotive == name]
        idle = {
            (place, t): run(place, place, range(t, t + 1)) for place, t in product(area.places, range(end))
        }
        for (link, origin, destination), t in product(ways(self.network), range(end)):
            if not area.serves(link):
                continue
            steps = range(t, t + self.clock.steps_for(link.minutes))
            if possible(steps):
                variable = run(origin, destination, steps, self.scenario.settings.light_run_cost)
                entry = LightRun(name, origin, destination, moment(t), moment(steps.stop))
                self.light_runs.append((entry, steps, variable))
        starting, ending = defaultdict(list), defaultdict(list)
        for trip in trips:
            origin, destination, first, last, cars = trip
            if {origin, destination} <= set(area.places) and possible(range(first, last)):
                pull = run(origin, destination, range(first, last))
                self.pulls[trip].append((name, pull))
                if cars:
                    starting[cars, origin, first].append(pull)
                    ending[cars, destination, last].append(pull)
        for ((train, part), place, t), pulls in starting.items():
            steps, ready = range(t - self.clock.steps_for(self.settings.coupling_minutes), t), []
            if possible(range(steps.start, t + 1)):
                ready.append(run(place, place, steps))
                for half, step in product(part.halves, steps):
                    if (train, half, place, step) in self.waits:
                        self.require(ready[0] <= sum(self.waits[train, half, place, step]))
            self.require(sum(pulls) <= sum(ready) + sum(ending[(train, part), place, t]))
        self.require(sum(variable for place in area.places for variable in out[place, 0]) == 1)
        if area.starts_at:
            self.require(sum(out[area.starts_at[area.locomotives.index(name) % len(area.starts_at)], 0]) == 1)
        for duty in duties:
            self._break(duty, [[idle[place, t] for place in area.places] for t in range(end)])
            for time_, t in (
                (duty.start, self.clock.ceil(duty.start)),
                (duty.end, self.clock.floor(duty.end)),
            ):
                if duty.base and self.clock.start <= time_ <= self.clock.end:
                    self.require(sum(into[duty.base, t] if t else out[duty.base, t]) == 1)
        for node in product(area.places, range(1, end)):
            self.require(sum(out[node]) == sum(into[node]))

    def _break(self, duty, idle):
        clock, (opens, closes) = self.clock, duty.break_window
        if not (duty.break_minutes and clock.start <= opens and closes <= clock.end):
            return
        length, options = clock.steps_for(duty.break_minutes), []
        for first in range(clock.ceil(opens), clock.floor(closes) - length + 1):
            options.append(self._choice())
            self.breaks.append(
                (Break(duty.locomotive, clock.time(first), clock.time(first + length)), options[-1])
            )
            for t in range(first, first + length):
                self.require(options[-1] <= sum(idle[t]))
        self.require(sum(options) == 1)

    def _link_capacity(self):
        runs = [(run.origin, run.destination, steps, taken) for run, steps, taken in self.light_runs]
        runs += [(*action.entry.places, action.steps, taken) for action, taken in self._of_kind(Move)]
        on_link = defaultdict(list)
        for origin, destination, steps, taken in runs:
            for t in steps:
                on_link[self.network.link(origin, destination), t].append(taken)
        for (link, t), users in on_link.items():
            one, other = link.quay_end, link.land_end
            closed = self.closed[Closed.LINK, one, other, t] + self.closed[Closed.LINK, other, one, t]
            self.require(sum(users) <= max(0, link.tracks - closed))

    def _cranes(self):
        at_work = defaultdict(list)
        for action, taken in self._of_kind(CraneJob):
            for t in action.steps:
                at_work[action.entry.place, t].append(taken)
        for (place, t), jobs in at_work.items():
            gangs = self.network.place[place].crane_gangs
            stopped = gangs * self.closed[Closed.CRANE, place, None, t]
            stopped += sum(n * self.closed[Closed.CRANE, place, str(n), t] for n in range(1, gangs + 1))
            self.require(sum(jobs) <= max(0, gangs - stopped))

    def entries(self, chosen):
        """The plan's trains, moves, light runs and crane jobs."""
        calls, moves, jobs = (
            [action.entry for action, taken in self._of_kind(kind) if chosen(taken)]
            for kind in (TrainCall, Move, CraneJob)
        )
        pulling = {trip: [name for name, pull in pulls if chosen(pull)] for trip, pulls in self.pulls.items()}
        moves = [replace(move, locomotive=pulling[self._trip(move)].pop()) for move in moves]
        calls = [replace(call, wagons_from=self.scenario.train[call.train].given_set) for call in calls]
        runs = [run for run, _, taken in self.light_runs if chosen(taken)]
        return tuple(calls), *(tuple(sorted(rows, key=lambda row: row.start)) for rows in (moves, runs, jobs))
