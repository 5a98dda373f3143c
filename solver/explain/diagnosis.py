"""The cause of one delay: the rake is planned alone, and then with one restraint after another put back."""

from dataclasses import dataclass, replace
from datetime import datetime

from solver.explain.causes import CandidateCause, Cause, ResourceUse
from solver.explain.counterfactuals import Counterfactuals
from solver.explain.remedies import Measure, Remedy
from solver.explain.sentences import Label, cause_text, late_set, no_set, too_little_time
from solver.explain.troubles import Event, Trouble, is_better
from solver.plan import Job, Plan
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closed, Load

_MOST_CLOSURES = 3


@dataclass(frozen=True)
class Diagnosis:
    cause: Cause
    text: str
    candidates: tuple[CandidateCause, ...] = ()
    """What to try remedies against, the likeliest first."""
    inherent: bool = False
    """Most of the delay remains with the port to itself, every track open and every locomotive crewed."""
    partly_inherent: bool = False
    certain: bool = False
    """A test has shown it, so a remedy that works against something else does not replace it."""


class Diagnoser:
    """Whatever solves raises `BudgetExhausted`."""

    def __init__(
        self, scenario: Scenario, plan: Plan, counterfactuals: Counterfactuals, label: Label
    ) -> None:
        self._scenario, self._resources, self._label = scenario, ResourceUse(scenario, plan), label
        self._alone = counterfactuals.alone

    def rake(self, trouble: Trouble) -> Rake:
        return self._resources.journey(trouble).rake

    def from_plan(self, trouble: Trouble) -> Diagnosis:
        """With no solve."""
        rake = self.rake(trouble)
        keeps = self._scenario.settings.keeps_wagons
        if keeps and rake.departure and not (rake.arrival or rake.standing):
            text = no_set(self._scenario, rake.departure)
            return Diagnosis(Cause.WAGONS, text, (CandidateCause(Cause.WAGONS),), certain=True)
        # Untested, a short wait does not explain a long delay.
        found = self._resources.candidates(trouble, None)
        return self.blaming(trouble, [each for each in found if 3 * each.minutes >= trouble.minutes])

    def blaming(self, trouble: Trouble, candidates: list[CandidateCause]) -> Diagnosis:
        first = candidates[0] if candidates else CandidateCause(Cause.UNCLEAR)
        text = cause_text(self._scenario, first, self._label)
        source = self.rake(trouble).arrival
        if source and (unloaded := self._resources.emptied_too_late(trouble)):
            texts = [late_set(source, unloaded, self._label), *[text] * bool(candidates)]
            ranked = (*candidates[:1], CandidateCause(Cause.WAGONS), *candidates[1:])
            return Diagnosis(Cause.WAGONS, " ".join(texts), ranked)
        return Diagnosis(first.cause, text, tuple(candidates))

    def tested(self, trouble: Trouble, part: Scenario, rake: Rake) -> Diagnosis:
        """As far as it lies in the hours of `part`."""
        bare = replace(part, closures=(), duties=())
        alone, least = self._alone(bare, rake, trouble)
        candidates = self._resources.candidates(trouble, alone, self._scenario.clock.floor(part.clock.start))
        if least and (least.missed or (not trouble.missed and 2 * least.minutes >= trouble.minutes)):
            own = self._inherent(trouble, bare, rake, alone, least)
            return replace(own, candidates=(*own.candidates, *candidates), inherent=True, certain=True)
        shown = self._restraints(trouble, part, rake, least, candidates)
        found = self.blaming(trouble, [*shown, *candidates] or _not_at_hand(trouble, part, alone))
        if least is None:
            return replace(found, certain=bool(shown))
        rest = tr("From {time} it would be {minutes} min late even with the port to itself.")
        rest = rest.format(time=self._label(part.clock.start), minutes=least.minutes)
        more = (*found.candidates, CandidateCause(Cause.TIME))
        return Diagnosis(found.cause, f"{found.text} {rest}", more, partly_inherent=True, certain=True)

    def before_replan(self, found: Diagnosis, earlier: Diagnosis, now: datetime) -> Diagnosis:
        """`found` says that by `now` time was lost. `earlier` is from Start, and may say why."""
        if earlier.cause is Cause.UNCLEAR or not (earlier.certain or earlier.candidates[0].minutes):
            return found
        if not found.inherent:
            return replace(found, cause=earlier.cause, text=earlier.text) if earlier.certain else found
        if earlier.inherent:
            return replace(found, cause=earlier.cause, text=earlier.text)
        past = tr("By the replan at {time} it was too late to make up for that.").format(
            time=self._label(now)
        )
        return replace(found, cause=earlier.cause, text=f"{earlier.text} {past}")

    def _inherent(
        self, trouble: Trouble, bare: Scenario, rake: Rake, alone: Plan, least: Trouble
    ) -> Diagnosis:
        clock, time = bare.clock, CandidateCause(Cause.TIME)
        for train in reversed(rake.trains):
            if train.slot_from and train.slot_from > clock.start:
                opened = Remedy(Measure.SLOT, train.number).applied_to(bare)
                if is_better(self._alone(opened, rake, trouble)[1], least):
                    places = [job.place for job in alone.crane_jobs if job.train == train.number]
                    terminals = [place.name for place in bare.network.places if place.crane_rate]
                    slot = CandidateCause(
                        Cause.SLOT, train.terminal or [*places, *terminals][0], train.number
                    )
                    return Diagnosis(Cause.SLOT, cause_text(bare, slot, self._label), (slot, time))
        text = too_little_time(bare, rake, trouble, alone, self._label)
        if bare.coupling_steps:
            instant = replace(bare, settings=replace(bare.settings, coupling_minutes=0))
            if self._alone(instant, rake, trouble)[1] is None:
                more = tr("It would be on time but for the coupling, which takes {minutes} min each time.")
                more = more.format(minutes=bare.coupling_steps * clock.step_minutes)
                return Diagnosis(Cause.COUPLING, f"{text} {more}", (CandidateCause(Cause.COUPLING),))
        if rake.arrival and (rake.arrives or _is_laden(rake)) and _waits_for_set(bare, rake, trouble, alone):
            ends = [job.end for job in alone.crane_jobs if job.job is Job.UNLOAD]
            ends += [row.busy_until for row in rake.standing if row.busy_until]
            text = late_set(rake.arrival, None if rake.arrives else max(ends, default=clock.end), self._label)
            return Diagnosis(Cause.WAGONS, text, (CandidateCause(Cause.WAGONS), time))
        return Diagnosis(Cause.TIME, text, (time,))

    def _restraints(
        self, trouble: Trouble, part: Scenario, rake: Rake, least: Trouble | None, met: list[CandidateCause]
    ) -> list[CandidateCause]:
        """The closures or the crews' hours that make the rake later even when it is alone."""
        crewed, left, found = replace(part, duties=()), least, []
        if part.closures and (left := self._alone(crewed, rake, trouble)[1]) and is_better(least, left):
            found = self._responsible_closures(trouble, crewed, rake, left, met)
        if part.duties and (worse := self._alone(part, rake, trouble)[1]) and is_better(left, worse):
            found += [each for each in met if each.cause is Cause.CREW]
        return found

    def _responsible_closures(
        self, trouble: Trouble, part: Scenario, rake: Rake, left: Trouble, candidates: list[CandidateCause]
    ) -> list[CandidateCause]:
        """The first without which the rake alone does better."""
        met = [candidate.closure for candidate in candidates if candidate.closure]
        others = [c for c in part.closures if part.closed_steps(c) and c.start < left.done and c not in met]
        others.sort(key=lambda closure: closure.what is Closed.TRACK)
        for closure in [*met, *others][:_MOST_CLOSURES]:
            opened = Remedy(Measure.REOPEN, closure.place, closure=closure).applied_to(part)
            if is_better(self._alone(opened, rake, trouble)[1], left):
                return [CandidateCause(Cause.CLOSURE, closure.place, closure.which, closure)]
        return [candidate for candidate in candidates if candidate.closure]


def rake_in(part: Scenario, trouble: Trouble) -> Rake | None:
    """The rake of `trouble`, if that is still to come."""
    for rake in rakes_of(part):
        train = rake.departure if trouble.event in (Event.DEPARTURE, Event.LOADING) else rake.arrival
        if train and train.number == trouble.train:
            loaded = sum(len(row.part.halves) for row in rake.standing if row.load is Load.IMPORT) > 1
            over = {Event.ARRIVAL: not rake.arrives, Event.LOADING: loaded}.get(trouble.event)
            return None if over else rake
    return None


def _is_laden(rake: Rake) -> bool:
    return any(
        row.load is Load.EXPORT or (row.load is Load.EMPTY and row.busy_until) for row in rake.standing
    )


def _waits_for_set(scenario: Scenario, rake: Rake, trouble: Trouble, alone: Plan) -> bool:
    """Rather than for its cargo."""
    if not (scenario.settings.keeps_wagons and rake.departure and rake.departure.number == trouble.train):
        return False
    ready, clock = rake.departure.ready, scenario.clock
    loads = [job.start for job in alone.crane_jobs if job.job is Job.LOAD]
    return ready is None or (min(loads) >= ready + clock.step if loads else ready <= rake.trains[0].time)


def _not_at_hand(trouble: Trouble, part: Scenario, alone: Plan) -> list[CandidateCause]:
    """A locomotive that is free but elsewhere shows nowhere in the plan."""
    areas = [part.network.area_of[move.locomotive] for move in alone.moves if move.locomotive]
    failed = [
        CandidateCause(Cause.CLOSURE, c.place, c.which, c)
        for c in part.closures
        if any(c.which in area.locomotives for area in areas)
        and part.closed_steps(c)
        and c.start < trouble.due
    ]
    return [*failed, *(CandidateCause(Cause.LOCOMOTIVE, area.name) for area in areas[:1])]
