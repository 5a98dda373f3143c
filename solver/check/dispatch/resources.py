"""The rules of the links and the cranes, with their closures."""

from collections import Counter, defaultdict

from solver.check.dispatch.replay import Replay
from solver.check.dispatch.work import Work
from solver.check.report import Rule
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


def check_cranes(replay: Replay) -> None:
    scenario = replay.scenario
    by_place: dict[str, list[Work]] = defaultdict(list)
    for work in sorted(replay.jobs, key=lambda work: work.steps.start):
        by_place[work.job.place].append(work)
    for place in scenario.network.places:
        closures = [c for c in scenario.closures if c.what is Closed.CRANE and c.place == place.name]
        held = (c for c in scenario.still_held if c.what is Closed.CRANE and c.place == place.name)
        running: list[tuple[int, str | None]] = [(scenario.clock.ceil(each.end), None) for each in held]
        for work in by_place[place.name]:
            running = [job for job in running if job[0] > work.steps.start]
            closed: Counter[int] = Counter()
            for closure in closures:
                clash = replay.clash(closure, work.entry.time, work.steps)
                closed.update(dict.fromkeys(clash, closure.gangs_stopped(place.crane_gangs)))
            short = [s for s in closed if closed[s] + sum(end > s for end, _ in running) >= place.crane_gangs]
            if len(running) >= place.crane_gangs:
                _all_gangs_busy(work, *min(running, key=lambda job: job[0]))
            if short:
                sentence = tr("The cranes are out of service at {time}.")
                work.entry.breaks(sentence.format(time=work.entry.label(min(short))), Rule.CLOSURES)
            running.append((work.steps.stop, work.job.train))


def _all_gangs_busy(work: Work, until: int, train: str | None) -> None:
    if train is None:
        sentence = tr("The cranes are finishing an earlier job until {time}.")
    else:
        sentence = tr("The cranes are working train {train} until {time}.")
    work.entry.breaks(sentence.format(train=train, time=work.entry.label(until)))
