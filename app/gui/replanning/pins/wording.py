"""Stays, moves and what a drag comes to, in words."""

from collections.abc import Sequence
from dataclasses import replace

from app.gui.replanning.pins.preview import Item
from app.gui.style import StatusIcon
from solver.check import Stay
from solver.check.dispatch.work import name_of
from solver.clock import Clock
from solver.plan import TrainCall
from solver.replan import Draft, pin_text, subject_of
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Part

_MOST_RULES = 4


def item_text(item: Item, clock: Clock) -> str:
    if isinstance(item, Stay):
        text = tr("Stay of {train} at {place}, track {track}")
        what = text.format(train=name_of(item.train, item.part), place=item.place, track=item.track)
    else:
        what = subject_of(item)
    return f"{clock.label(item.start)} – {clock.label(item.end)} · {what}"


def draft_text(draft: Draft, scenario: Scenario, rebooked: Sequence[TrainCall]) -> tuple[StatusIcon, str]:
    """An error if it cannot be pinned at all."""
    icon_kind, rules = _about_rules(draft, scenario.clock)
    text = tr("The timetable will have {train} on track {track}.")
    bookings = [
        text.format(train=call.train, track=call.track)
        for call in rebooked
        if icon_kind is not StatusIcon.ERROR
    ]
    return icon_kind, "\n".join([rules, *bookings])


def _about_rules(draft: Draft, clock: Clock) -> tuple[StatusIcon, str]:
    rules = list(dict.fromkeys(violation.message for violation in draft.violations))
    if draft.rewrites_past:
        return StatusIcon.ERROR, rules[0]
    first, *others = draft.pins
    pin = pin_text(replace(first, part=Part.WHOLE) if others else first, clock.label)
    if not rules:
        return StatusIcon.GOOD, tr("“{pin}” breaks no rule.").format(pin=pin)
    lines = [tr("“{pin}” breaks these rules, until a replan makes room for it:").format(pin=pin)]
    lines += [f"• {rule}" for rule in rules[:_MOST_RULES]]
    if rest := rules[_MOST_RULES:]:
        lines.append(tr("… and {count} more.").format(count=len(rest)))
    return StatusIcon.WARNING, "\n".join(lines)
