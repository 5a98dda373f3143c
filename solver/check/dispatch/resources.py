"""The rules of the links, the locomotives and the cranes, with their closures."""

from collections import Counter, defaultdict

from solver.check.dispatch.replay import Replay
from solver.check.dispatch.work import Run, Work
from solver.check.report import Rule
from solver.network import Area
from solver.state import Position
from solver.text import tr
from solver.timetable import Closed, Closure


def check_link_capacity(replay: Replay) -> None:
    scenario, runs = replay.scenario, replay.runs
    closures: dict[frozenset[str | None], list[Closure]] = defaultdict(list)
    for closure in scenario.closures:
        if closure.what is Closed.LINK:
            closures[frozenset((closure.place, closure.which))].append(closure)
    taken = Counter(
        (frozenset((closure.place, closure.which)), step)
        for closure in scenario.still_held
        if closure.what is Closed.LINK
        for step in scenario.closed_steps(closure)
    )
    for run in sorted(runs, key=lambda run: run.steps.start + run.delay):
        if run.link is None:
            continue
        ends, tracks, steps = run.link.ends, run.link.tracks, run.steps[run.delay :]
        taken.update((ends, step) for step in steps)
        closed = Counter(
            step for each in closures[ends] for step in replay.clash(each, run.entry.time, steps)
        )
        step = next((step for step in steps if taken[ends, step] + closed[step] > tracks), None)
        if step is None:
            continue
        time = run.entry.label(step)
        if taken[ends, step] > tracks:
            sentence = tr("Every track of the link is taken by other runs at {time}.")
            run.entry.breaks(sentence.format(time=time), Rule.LINK_CAPACITY)
        else:
            sentence = tr("A closure leaves no track of the link free at {time}.")
            run.entry.breaks(sentence.format(time=time), Rule.CLOSURES)


def check_locomotives(replay: Replay) -> None:
    scenario, runs = replay.scenario, replay.runs
    area_of = {name: area for area in scenario.network.areas for name in area.locomotives}
    rosters: dict[str, list[Run]] = defaultdict(list)
    for run in sorted(runs, key=lambda run: run.steps.start):
        if run.locomotive is None:
            run.entry.breaks(tr("The plan gives it no locomotive."), Rule.LOCOMOTIVES)
        elif run.locomotive not in area_of:
            sentence = tr("The port has no locomotive called {locomotive}.")
            run.entry.breaks(sentence.format(locomotive=run.locomotive), Rule.LOCOMOTIVES)
        else:
            rosters[run.locomotive].append(run)
    for name, roster in rosters.items():
        _check_roster(name, area_of[name], roster, scenario.state.locomotives.get(name))
        closed = _those_of(scenario.closures, Closed.LOCOMOTIVE, area_of[name].name, name)
        for run in roster:
            if clash := _clash(closed, run, replay):
                sentence = tr("{locomotive} is out of service at {time}.")
                time = run.entry.label(min(clash))
                run.entry.breaks(sentence.format(locomotive=name, time=time), Rule.CLOSURES)


def _check_roster(name: str, area: Area, roster: list[Run], position: Position | None) -> None:
    for run in roster:
        if run.link and not area.serves(run.link):
            outside = run.destination if run.origin in area.places else run.origin
            sentence = tr("{place} is outside the area of {locomotive}.")
            run.entry.breaks(sentence.format(place=outside, locomotive=name), Rule.LOCOMOTIVES)
    ends = [(run.destination, run.steps.stop) for run in roster]
    first = (
        (position.place, roster[0].entry.clock.ceil(position.free_from))
        if position
        else (roster[0].origin, 0)
    )
    for (place, free), run in zip([first, *ends], roster, strict=False):
        if free > run.steps.start:
            sentence = tr("{locomotive} is still on its way to {place} until {time}.")
        elif place != run.origin:
            sentence = tr("{locomotive} has been at {place} since {time}, and no light run brings it over.")
        else:
            continue
        time = run.entry.label(free)
        run.entry.breaks(sentence.format(locomotive=name, place=place, time=time), Rule.LOCOMOTIVES)


def check_cranes(replay: Replay) -> None:
    scenario, jobs = replay.scenario, replay.jobs
    by_place: dict[str, list[Work]] = defaultdict(list)
    for work in sorted(jobs, key=lambda work: work.steps.start):
        by_place[work.job.place].append(work)
    for place, queue in by_place.items():
        closed = _those_of(scenario.closures, Closed.CRANE, place, None)
        busy = _those_of(scenario.still_held, Closed.CRANE, place, None)
        longest = queue[0]
        for work in queue:
            label = work.entry.label
            if work is not longest and longest.steps.stop > work.steps.start:
                sentence = tr("The cranes are working train {train} until {time}.")
                work.entry.breaks(sentence.format(train=longest.job.train, time=label(longest.steps.stop)))
            if (free := max((scenario.clock.ceil(each.end) for each in busy), default=0)) > work.steps.start:
                sentence = tr("The cranes are finishing an earlier job until {time}.")
                work.entry.breaks(sentence.format(time=label(free)))
            if clash := _clash(closed, work, replay):
                sentence = tr("The cranes are out of service at {time}.")
                work.entry.breaks(sentence.format(time=label(min(clash))), Rule.CLOSURES)
            longest = max(longest, work, key=lambda work: work.steps.stop)


def _those_of(closures: tuple[Closure, ...], what: Closed, place: str, which: str | None) -> list[Closure]:
    return [each for each in closures if (each.what, each.place, each.which) == (what, place, which)]


def _clash(closures: list[Closure], task: Run | Work, replay: Replay) -> list[int]:
    return [step for closure in closures for step in replay.clash(closure, task.entry.time, task.steps)]
