"""Stays, moves and what a drag comes to, in words."""

from dataclasses import replace

from app.gui.replanning.pins.preview import Item
from app.gui.state.steering import Steering
from app.gui.style import StatusIcon
from solver.check import Stay
from solver.check.dispatch.work import name_of
from solver.clock import Clock
from solver.plan import CraneJob, Move, Plan
from solver.replan import Draft, changes_between, pin_text, subject_of
from solver.replan.rosters import through_runs
from solver.steering import JobPin, TrackPin
from solver.text import tr
from solver.timetable import Part

_MOST_CLASHES = 3


def item_text(item: Item, clock: Clock) -> str:
    if isinstance(item, Stay):
        text = tr("{train} stands at {place}, track {track}")
        what = text.format(train=name_of(item.train, item.part), place=item.place, track=item.track)
    else:
        what = subject_of(item)
    return f"{clock.label(item.start)} – {clock.label(item.end)} · {what}"


def draft_text(draft: Draft, steering: Steering) -> tuple[StatusIcon, str]:
    """An error if it cannot be pinned at all."""
    if draft.is_refused:
        return StatusIcon.ERROR, draft.violations[0].message
    assert steering.planned is not None
    clock, (first, *others) = steering.planned.scenario.clock, draft.pins
    pin = pin_text(
        replace(first, part=Part.WHOLE) if isinstance(first, JobPin) and others else first, clock.label
    )
    # One clash often breaks a rule at each of several steps or tracks.
    clashes = list({each.rule: each.message for each in reversed(draft.violations)}.values())[::-1]
    lines = [(tr("“{pin}” clashes:") if clashes else tr("“{pin}” breaks no rule.")).format(pin=pin)]
    lines += [f"• {message}" for message in clashes[:_MOST_CLASHES]]
    if clashes:
        lines.append(tr("Manovra will try to plan around it."))
    elif count := _followers(steering.planned.plan, draft, clock):
        text = (
            tr("1 other order changes with it.") if count == 1 else tr("{count} other orders change with it.")
        )
        lines.append(text.format(count=count))
    text = tr("The timetable will have {train} on track {track}.")
    lines += [text.format(train=call.train, track=call.track) for call in steering.rebooked(draft)]
    return StatusIcon.WARNING if clashes else StatusIcon.GOOD, "\n".join(lines)


def _followers(plan: Plan, draft: Draft, clock: Clock) -> int:
    """The through runs and crane jobs that change, besides what was dragged."""
    if isinstance(draft.pins[0], TrackPin):
        return 0
    changed = [change.new for change in changes_between(plan, draft.plan, clock)]
    jobs = {(job.train, job.job) for job in changed if isinstance(job, CraneJob)}
    return max(0, len(jobs) + len(through_runs(move for move in changed if isinstance(move, Move))) - 1)
