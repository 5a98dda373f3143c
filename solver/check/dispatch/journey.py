"""Follows one rake through the plan: is it where, and in the state, that each entry takes it to be?"""

from collections.abc import Iterable, Mapping
from datetime import datetime

from solver.check.dispatch.calls import Call
from solver.check.dispatch.half import Half
from solver.check.dispatch.work import Run, Work
from solver.check.entry import Entry
from solver.check.report import Rule
from solver.network import Cars
from solver.plan import CraneJob, Job, LightRun, Move, Spot
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import HALVES, Load, Part, Standing, Train


class Journey:
    """After a fault the entry is taken at its word, so that one slip is not reported all down the line."""

    def __init__(
        self,
        scenario: Scenario,
        rake: Rake,
        calls: Mapping[str, Call],
        tasks: list[Run | Work],
        now: datetime,
    ) -> None:
        self.scenario = scenario
        self._now = now
        self.rake = rake
        self.arrival = calls.get(rake.arrival.number) if rake.arrival else None
        self.departure = calls.get(rake.departure.number) if rake.departure else None
        self.halves = {
            part: Half(part, rake.count(part), scenario.network.metres(rake.cars[part]), scenario.clock.steps)
            for part in HALVES
            if rake.count(part)
        }
        self.checks = scenario.clock.steps_for(scenario.network.checks_minutes(rake.cars[Part.WHOLE]))
        self.ready_since: int | None = None
        """Since when the departure stood whole and loaded on its track; None if its checks are granted."""
        for row in rake.standing:
            for half in self.halves.values():
                if half.part in row.part.halves:
                    self._start_from(row, half)
        if rake.arrival and rake.arrives and not rake.arrival.empty:
            for half in self.halves.values():
                half.export_from = scenario.timetable_step(rake.arrival)
        if (own := rake.arrival) and own.free_set and own.track and not rake.standing and own.time <= now:
            self._put(self.halves.values(), Spot(own.station, own.track), scenario.clock.ceil(own.time))
        self._follow(tasks)
        if rake.arrival and (used_up := rake.arrival.used_up_at) and used_up <= now:
            for half in self.halves.values():
                half.go(step := scenario.clock.ceil(used_up), held_until=step)

    def stood_since(self) -> int | None:
        """Since when the halves have been idle where they are now; None if they have had their checks."""
        halves = self.halves.values()
        if not all(half.here and half.here.since_start and half.loading_from is None for half in halves):
            return max(map(self.free_from, halves))
        since = self.rake.ready_since
        return None if since is None else self.scenario.clock.ceil(since)

    def free_from(self, half: Half) -> int:
        """When its last work, or its handling, is over."""
        if self.arrival is None or len(half.visits) > 1:
            return half.busy_until
        return self.arrival.step + self.scenario.clock.steps_for(self.scenario.settings.handling_minutes)

    def _start_from(self, row: Standing, half: Half) -> None:
        clock, spot = self.scenario.clock, Spot(row.place, row.track)
        busy = self.scenario.busy_steps(row)
        end = min(busy.stop, clock.steps)
        tasks = [
            task
            for task in self.scenario.state.under_way
            if not isinstance(task, LightRun)
            and task.train in self.rake.numbers
            and half.part in task.part.halves
        ]
        task = tasks[-1] if tasks and busy else None
        half.export_from = 0 if row.load is Load.EXPORT else None
        if busy.start or isinstance(task, Move):
            half.come(spot, row.load, end, busy.start, by=None)
            half.steps_under_way = end
        elif task and task.job is Job.UNLOAD:
            half.come(spot, Load.EXPORT, 0, 0, by=None)
            half.become(row.load, end)
            half.export_from, half.unloaded_at = 0, end if busy.stop == end else None
        else:
            half.come(spot, row.load, 0, 0, by=None)
        half.busy_until = busy.stop
        if busy and row.load is Load.EMPTY and not self.rake.kept:
            half.go(end, held_until=busy.stop)

    def _follow(self, tasks: list[Run | Work]) -> None:
        def order(event: Call | Run | Work) -> tuple[datetime, int]:
            """At one time, the arrival comes first and the departure last."""
            if isinstance(event, Call):
                return event.entry.time, 0 if event is self.arrival else 3
            source = event.entry.source
            lasts = isinstance(source, Move | CraneJob) and source.start != source.end
            return event.entry.time, 1 + lasts

        for event in sorted([*tasks, *filter(None, (self.arrival, self.departure))], key=order):
            match event:
                case Run(move=Move() as move):
                    self._move(event, move)
                case Work():
                    (self._unload if event.job.job is Job.UNLOAD else self._load)(event)
                case Call():
                    (self._arrive if event is self.arrival else self._depart)(event)

    def _put(self, halves: Iterable[Half], spot: Spot, step: int, by: Entry | None = None) -> None:
        """The log has them there, however they came."""
        for half in halves:
            if half.here is None or half.here.spot != spot:
                load = half.load or Load.EMPTY
                half.go(step, held_until=step)
                half.come(spot, load, step, held_from=step, by=by)

    def _arrive(self, call: Call) -> None:
        for half in self.halves.values():
            # Cars that were used before they came in have been reported, and are followed from there.
            if not half.visits:
                half.come(
                    call.spot, self.rake.arrives_with, call.step, held_from=call.step - 1, by=call.entry
                )

    def _move(self, run: Run, move: Move) -> None:
        entry, start, end = run.entry, run.steps.start, run.steps.stop
        halves = self._acting(entry, move.part, move.cars)
        if (
            not entry.recorded
            and self._at_hand(entry, halves, move.origin, start)
            and (load := halves[0].load)
        ):
            if move.flow is not load:
                entry.breaks(_wrong_load(load))
            self._check_number(entry, load)
            self._check_time_to_start(run, max(map(self.free_from, halves)))
        for half in halves:
            load = half.load or move.flow
            half.go(start, held_until=min(end, start + run.delay + 1))
            half.come(move.destination, load, end, held_from=max(0, end - 1), by=entry)
            half.steps_under_way += len(run.steps)

    def _check_time_to_start(self, run: Run, free: int) -> None:
        entry = run.entry
        if run.steps.start < free:
            sentence = tr("The train is being handled after its arrival until {time}.")
            entry.breaks(sentence.format(time=entry.label(free)), Rule.HANDLING)
        elif run.with_coupling.start < free:
            sentence = tr("Coupling takes {minutes} min, and the cars are not free for it until {time}.")
            minutes = run.coupling * self.scenario.clock.step_minutes
            entry.breaks(sentence.format(minutes=minutes, time=entry.label(free)), Rule.COUPLING)

    def _unload(self, work: Work) -> None:
        end = work.steps.stop
        halves = self._acting(work.entry, work.job.part, work.job.cars)
        if work.entry.recorded:
            self._put(halves, Spot(work.job.place, work.job.track), work.steps.start, work.entry)
        else:
            self._put_under_cranes(work, halves, Load.EXPORT, self.rake.arrival)
        self._check_number(work.entry, Load.EXPORT)
        for half in halves:
            half.unloaded_at = half.busy_until = end
            if self.rake.kept:
                half.become(Load.EMPTY, end)
            else:
                half.go(end, held_until=end)

    def _load(self, work: Work) -> None:
        start, job = work.steps.start, work.job
        halves = self._acting(work.entry, job.part, job.cars)
        if work.entry.recorded:
            self._put(halves, Spot(job.place, job.track), start, work.entry)
        else:
            self._check_loading(work, halves)
        for half in halves:
            if half.load is Load.EXPORT:
                half.unloaded_at = start
            half.become(Load.IMPORT, start)
            half.loading_from = start
            half.loaded_at = half.busy_until = work.steps.stop

    def _check_loading(self, work: Work, halves: list[Half]) -> None:
        rake, entry, job, clock = self.rake, work.entry, work.job, self.scenario.clock
        start = work.steps.start
        if rake.arrival is None and not any(half.visits for half in halves):
            if self.scenario.settings.keeps_wagons:
                entry.breaks(tr("It has been given no set of wagons."), Rule.WAGONS_KEPT)
            for half in halves:
                half.come(Spot(job.place, job.track), Load.EMPTY, start, held_from=start, by=entry)
        self._put_under_cranes(work, halves, Load.EMPTY, rake.departure)
        self._check_number(entry, Load.IMPORT)
        # A departure may be put off beyond the plan's end when its loading has begun.
        if rake.departure is None or not (rake.departs or entry.time < self._now):
            entry.breaks(tr("These cars have no departure within the plan's hours to be loaded for."))
        elif rake.departure.empty:
            entry.breaks(tr("The timetable has it leave empty."))
        elif rake.departure.ready and start < clock.ceil(rake.departure.ready):
            ready = entry.findings.clock.label(rake.departure.ready)
            entry.breaks(tr("Its cargo is not ready until {time}.").format(time=ready))

    def _put_under_cranes(self, work: Work, halves: list[Half], needed: Load, train: Train | None) -> None:
        entry, job = work.entry, work.job
        at_hand = self._at_hand(entry, halves, Spot(job.place, job.track), work.steps.start)
        if at_hand and (load := halves[0].load) and load is not needed:
            entry.breaks(_wrong_load(load))
        if train and train.terminal not in (None, job.place):
            entry.breaks(tr("The timetable has it worked at {terminal}.").format(terminal=train.terminal))
        if train and train.slot_from and work.steps.start < self.scenario.clock.ceil(train.slot_from):
            opens = entry.findings.clock.label(train.slot_from)
            entry.breaks(tr("Its slot does not start until {time}.").format(time=opens), Rule.SLOTS)

    def _depart(self, call: Call) -> None:
        halves = list(self.halves.values())
        if call.entry.recorded:
            self._put(halves, call.spot, call.step, call.entry)
            for half in halves:
                if half.load is Load.EXPORT:
                    half.unloaded_at = call.step
        elif self._at_hand(call.entry, halves, call.spot, call.step) and (load := halves[0].load):
            if load is self.rake.leaves_with:
                self._check_checks(call)
            else:
                call.entry.breaks(_wrong_load(load))
        for half in halves:
            half.go(call.step, held_until=call.step + 1)

    def _check_checks(self, call: Call) -> None:
        self.ready_since = self.stood_since()
        if self.ready_since is None:
            return
        stood, minutes = call.step - self.ready_since, self.scenario.clock.step_minutes
        if stood < self.checks:
            sentence = tr("Its checks take {needed} min, but it has stood there loaded for only {stood} min.")
            call.entry.breaks(sentence.format(needed=self.checks * minutes, stood=stood * minutes))

    def _acting(self, entry: Entry, part: Part, cars: Cars) -> list[Half]:
        """The halves that an entry speaks of."""
        recounted = any(each.time >= entry.time for train in self.rake.trains for each in train.recounts)
        if recounted or entry.recorded:
            return [half for half in self.halves.values() if half.part in part.halves] or [
                *self.halves.values()
            ]
        if part is Part.GROUP:
            entry.breaks(tr("A train acts whole, or as its front or rear half."), Rule.HALVES)
        elif part is not Part.WHOLE and len(self.halves) == 1:
            entry.breaks(tr("A single car has no halves."), Rule.HALVES)
        else:
            if {name: count for name, count in cars.items() if count} != self.rake.cars[part]:
                sentence = tr("Its cars are {cars}, but the plan says {stated}.")
                rule = None if part is Part.WHOLE else Rule.HALVES
                entry.breaks(sentence.format(cars=_listed(self.rake.cars[part]), stated=_listed(cars)), rule)
            return [half for half in self.halves.values() if half.part in part.halves]
        return list(self.halves.values())

    def _at_hand(self, entry: Entry, halves: list[Half], spot: Spot, step: int) -> bool:
        """Whether the halves stand idle on `spot`, with one load. If not, says why."""
        visits = [half.here for half in halves if half.here]
        free = max(half.busy_until for half in halves)
        if not visits:
            entry.breaks(tr("The cars are not in the port at that time."))
        elif len(visits) < len(halves) or visits[0].spot != visits[-1].spot:
            entry.breaks(tr("Its two halves do not stand on the same track."), Rule.HALVES)
        elif free > step:
            sentence = tr("The cars are still under way or under the cranes until {time}.")
            entry.breaks(sentence.format(time=entry.label(free)))
        elif visits[0].spot != spot:
            sentence = tr("The cars stand on track {track} of {place}.")
            entry.breaks(sentence.format(track=visits[0].spot.track, place=visits[0].spot.place))
        elif halves[0].load is not halves[-1].load:
            entry.breaks(tr("Its two halves do not have the same load."), Rule.HALVES)
        else:
            return True
        return False

    def _check_number(self, entry: Entry, load: Load) -> None:
        number = self.rake.number(load)
        if entry.train != number:
            entry.breaks(tr("At that time these cars go by the number {train}.").format(train=number))


def _wrong_load(load: Load) -> str:
    return {
        Load.EXPORT: tr("At that time the cars still carry export cargo."),
        Load.EMPTY: tr("At that time the cars are empty."),
        Load.IMPORT: tr("At that time the cars carry import cargo."),
    }[load]


def _listed(cars: Cars) -> str:
    return ", ".join(f"{count} {name}" for name, count in cars.items()) or "0"
