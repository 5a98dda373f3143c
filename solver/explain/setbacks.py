"""What the timetable's changes and the log say about a delay. No solve can find these."""

from collections.abc import Iterator
from datetime import timedelta

from solver.explain.sentences import Label
from solver.explain.troubles import Event, Trouble
from solver.plan import CraneJob, Move, Plan
from solver.rakes import Rake
from solver.replan.changes import subject_of
from solver.scenario import Scenario
from solver.text import tr

_MINUTE = timedelta(minutes=1)


def setbacks(scenario: Scenario, plan: Plan, rake: Rake, trouble: Trouble, label: Label) -> Iterator[str]:
    """In sentences. What cost less than a step, or under a third of the delay, explains nothing."""
    least = max(scenario.clock.step, trouble.minutes * _MINUTE / 3)
    calls = {call.train: call for call in plan.trains}
    if (
        (source := rake.arrival)
        and trouble.event is not Event.ARRIVAL
        and source.time - source.booked >= least
    ):
        text = tr(
            "Train {train}, which brings its wagons, is late for outside reasons: "
            "booked {booked}, here at {time}."
        )
        if source.number == trouble.train:
            text = tr("The train is late for outside reasons: booked {booked}, here at {time}.")
        yield text.format(train=source.number, booked=label(source.booked), time=label(source.time))
    work = [task for task in plan.work if task.train in rake.numbers and task.start < trouble.done]
    if (worst := max(work, key=_overrun, default=None)) and _overrun(worst) >= least:
        text = tr("{work}: it ends at {time}, {minutes} min later than planned.")
        yield text.format(work=subject_of(worst), time=label(worst.end), minutes=_overrun(worst) // _MINUTE)
    causes = [
        entry.cause for entry in (*map(calls.get, sorted(rake.numbers)), *work) if entry and entry.cause
    ]
    if causes:
        yield tr("The log gives as the cause: {causes}.").format(causes=", ".join(dict.fromkeys(causes)))


def _overrun(task: Move | CraneJob) -> timedelta:
    return task.end - task.planned.end if task.planned else timedelta()
