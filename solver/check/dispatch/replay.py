"""A dispatch plan's entries put into steps, and each rake followed through them."""

from collections import defaultdict
from datetime import datetime

from solver.check.dispatch.calls import read_calls
from solver.check.dispatch.journey import Journey
from solver.check.dispatch.work import Run, Work, read_breaks, read_jobs, read_light_runs, read_moves
from solver.check.findings import Findings
from solver.plan import Job, Plan
from solver.rakes import put_off, rakes_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Closure


class Replay:
    """Reports what makes no sense, such as an unknown track or cars that are elsewhere."""

    def __init__(
        self, scenario: Scenario, plan: Plan, findings: Findings, now: datetime | None = None
    ) -> None:
        """Give `now` if `plan` is only what had begun by then."""
        self.scenario, self.plan, self.findings, self.now = scenario, plan, findings, now
        begun = now or plan.replanned_at(scenario.clock)
        record_until = begun if now or plan.replans else None
        self.calls = read_calls(scenario, plan, findings, record_until)
        self.moves = read_moves(scenario, plan, findings, record_until)
        self.runs = self.moves + read_light_runs(scenario, plan, findings, record_until)
        self.jobs = read_jobs(scenario, plan, findings, record_until)
        self.breaks = read_breaks(scenario, plan, findings, record_until)
        loaded = {
            work.job.train
            for work in self.jobs
            if work.job.job is Job.LOAD and (work.entry.time < begun or work.entry.recorded)
        }
        rakes = rakes_of(scenario) + put_off(scenario, loaded)
        owner = {train.number: index for index, rake in enumerate(rakes) for train in rake.trains}
        tasks: dict[int, list[Run | Work]] = defaultdict(list)
        work: list[Run | Work] = [*self.moves, *self.jobs]
        for task in work:
            if task.entry.train in owner:
                tasks[owner[task.entry.train]].append(task)
            else:
                task.entry.breaks(
                    tr("No train of this number is in the port or due within the plan's hours.")
                )
        self.journeys = [Journey(scenario, rake, self.calls, tasks[n], begun) for n, rake in enumerate(rakes)]

    def clash(self, closure: Closure, began: datetime, steps: range) -> range:
        """Which of `steps` are closed. Work under way now may finish, unless it began in spite of that."""
        closed, time, now = self.scenario.closed_steps(closure), self.scenario.clock.time, self.now
        both = range(max(closed.start, steps.start), min(closed.stop, steps.stop))
        spared = now and now < time(steps.stop) and (began < closure.start or now <= time(both.start))
        return range(0) if spared else both
