"""Stays, moves and what a drag comes to, in words."""

from dataclasses import replace

from app.gui.replanning.pins.preview import Item
from app.gui.state.steering import Steering
from app.gui.style import StatusIcon
from app.work.amendments import amendments_between
from solver.check import Stay
from solver.check.dispatch.work import name_of
from solver.clock import Clock
from solver.replan import Draft, pin_text, subject_of
from solver.steering import JobPin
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
    else:
        count = len(amendments_between(steering.planned.scenario, steering.planned.plan, draft.plan))
        lines += [tr("Orders that change: {count}.").format(count=count)] * (count > 1)
    text = tr("The timetable will have {train} on track {track}.")
    lines += [text.format(train=call.train, track=call.track) for call in steering.rebooked(draft)]
    return StatusIcon.WARNING if clashes else StatusIcon.GOOD, "\n".join(lines)
