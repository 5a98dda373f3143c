"""Plans that continue another: a replan from now, and the next shift. See docs/dispatchers/replanning.md.

- Save a fresh plan `with_basis`, so that it can be continued. `restore` gives a saved plan its scenario back.
- `replan` takes a `Request`. `contradictions` tells beforehand, at no cost, what would stop it.
- `situation` gives the past as the log corrects it, what was still to come, and the state between them.
- `drag_stay` and `drag_task` show what a drag breaks, and give its pins. `pin_of` pins what is there.
- `continue_from` gives the next shift's scenario, for a plain `solve`. `join` makes one plan of several.
- `look_ahead_hours` says how far to look ahead, and `shift_of` takes it off again for showing.
"""

from solver.replan.basis import shift_of, with_basis
from solver.replan.changes import Change, Difference, changes_between, subject_of
from solver.replan.drags import Draft, drag_stay, drag_task
from solver.replan.entries import time_of, train_of
from solver.replan.errors import ReplanError
from solver.replan.inferred_basis import first_moment
from solver.replan.look_ahead import departures_ahead, look_ahead_hours
from solver.replan.next_shift import Handover, continue_from, join, restore
from solver.replan.pins import BrokenPin, broken_pins, pin_of, pin_text
from solver.replan.replanning import Replan, contradictions, replan
from solver.replan.situation import Request, Situation, situation

__all__ = [
    "BrokenPin",
    "Change",
    "Difference",
    "Draft",
    "Handover",
    "Replan",
    "ReplanError",
    "Request",
    "Situation",
    "broken_pins",
    "changes_between",
    "continue_from",
    "contradictions",
    "departures_ahead",
    "drag_stay",
    "drag_task",
    "first_moment",
    "join",
    "look_ahead_hours",
    "pin_of",
    "pin_text",
    "replan",
    "restore",
    "shift_of",
    "situation",
    "subject_of",
    "time_of",
    "train_of",
    "with_basis",
]
