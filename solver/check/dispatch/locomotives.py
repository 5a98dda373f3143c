"""The rules of the locomotives and their crews."""

from collections import defaultdict

from solver.check.dispatch.replay import Replay
from solver.check.dispatch.work import Rest, Run
from solver.check.report import Rule
from solver.crews import WorkingHours
from solver.network import Area
from solver.text import tr
from solver.timetable import Closed


def check_locomotives(replay: Replay) -> None:
    scenario = replay.scenario
    rosters: dict[str | None, list[Run]] = defaultdict(list)
    work: list[Run | Rest] = [*replay.runs, *replay.breaks]
    for each in sorted(work, key=lambda each: each.entry.time):
        if each.locomotive is None:
            each.entry.breaks(tr("The plan gives it no locomotive."), Rule.LOCOMOTIVES)
        elif each.locomotive not in scenario.network.area_of:
            sentence = tr("The port has no locomotive called {locomotive}.")
            each.entry.breaks(sentence.format(locomotive=each.locomotive), Rule.LOCOMOTIVES)
        elif isinstance(each, Run):
            rosters[each.locomotive].append(each)
    for name, area in scenario.network.area_of.items():
        hours, roster = WorkingHours(scenario, name), rosters[name]
        rests = [rest for rest in replay.breaks if rest.locomotive == name]
        _check_area(name, area, roster)
        _check_way(name, hours, roster)
        _check_hours(replay, name, hours, roster, rests)
        # What has begun by now cannot show that something later is missing.
        if replay.now is None:
            _check_bases(replay, name, hours, roster)
            _check_breaks(replay, name, hours, rests)


def _check_area(name: str, area: Area, roster: list[Run]) -> None:
    for run in roster:
        if run.link and not area.serves(run.link):
            outside = run.destination if run.origin in area.places else run.origin
            sentence = tr("{place} is outside the area of {locomotive}.")
            run.entry.breaks(sentence.format(place=outside, locomotive=name), Rule.LOCOMOTIVES)


def _check_way(name: str, hours: WorkingHours, roster: list[Run]) -> None:
    place, free = hours.place, hours.free_from
    for run in roster:
        rule, place, sentence = Rule.LOCOMOTIVES, place or run.origin, ""
        if free > run.steps.start:
            sentence = tr("{locomotive} is still on its way to {place} until {time}.")
        elif place != run.origin:
            sentence = tr("{locomotive} has been at {place} since {time}, and no light run brings it over.")
        elif free > run.with_coupling.start:
            rule, sentence = Rule.COUPLING, tr("{locomotive} is not free to couple at {place} until {time}.")
        if sentence:
            run.entry.breaks(sentence.format(locomotive=name, place=place, time=run.entry.label(free)), rule)
        place, free = run.destination, run.steps.stop


def _check_hours(
    replay: Replay, name: str, hours: WorkingHours, roster: list[Run], rests: list[Rest]
) -> None:
    closures = [c for c in replay.scenario.closures if c.what is Closed.LOCOMOTIVE and c.which == name]
    for run in roster:
        entry, steps = run.entry, range(max(0, run.with_coupling.start), run.steps.stop)
        if clash := [step for closure in closures for step in replay.clash(closure, entry.time, steps)]:
            sentence = tr("{locomotive} is out of service at {time}.")
            entry.breaks(sentence.format(locomotive=name, time=entry.label(min(clash))), Rule.CLOSURES)
        if not hours.is_one_duty(steps):
            sentence = tr("No one crew of {locomotive} is on duty from {start} until {end}.")
            times = {"start": entry.label(steps.start), "end": entry.label(steps.stop)}
            entry.breaks(sentence.format(locomotive=name, **times), Rule.CREWS)
        for rest in rests:
            if rest.steps.start < steps.stop and steps.start < rest.steps.stop:
                sentence = tr("The crew of {locomotive} has its break from {start} until {end}.")
                times = {"start": entry.label(rest.steps.start), "end": entry.label(rest.steps.stop)}
                entry.breaks(sentence.format(locomotive=name, **times), Rule.BREAKS)


def _check_bases(replay: Replay, name: str, hours: WorkingHours, roster: list[Run]) -> None:
    for step, base in hours.bases:
        first = hours.place or (roster[0].origin if roster else hours.bases[0].place)
        place = next((run.destination for run in reversed(roster) if run.steps.start < step), first)
        if place != base:
            message = tr("{locomotive} must be at its base, {base}, at {time}, but is at {place}.")
            time = replay.scenario.clock.time(step)
            text = message.format(
                locomotive=name, base=base, place=place, time=replay.findings.clock.label(time)
            )
            replay.findings.add(Rule.CREWS, text, time=time)


def _check_breaks(replay: Replay, name: str, hours: WorkingHours, rests: list[Rest]) -> None:
    clock, label = replay.scenario.clock, replay.findings.clock.label
    for within, steps in hours.breaks[hours.had :]:
        inside = (
            r
            for r in rests
            if max(within.start, hours.free_from) <= r.steps.start and r.steps.stop <= within.stop
        )
        if all(len(rest.steps) < steps for rest in inside):
            message = tr("The crew of {locomotive} gets no break of {minutes} min between {start} and {end}.")
            start, end = clock.time(within.start), clock.time(within.stop)
            text = message.format(
                locomotive=name, minutes=steps * clock.step_minutes, start=label(start), end=label(end)
            )
            replay.findings.add(Rule.BREAKS, text, time=start)
