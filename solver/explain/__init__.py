"""Why a dispatch plan has a train late, what would help, and how much time each departure has to spare."""

from solver.explain.causes import Cause
from solver.explain.explanation import Advice, Explanation, why_late
from solver.explain.remedies import Measure, Remedy
from solver.explain.slack import Slack, ready_in_time, slack_of
from solver.explain.troubles import Event, Trouble, troubles_of

__all__ = [
    "Advice",
    "Cause",
    "Event",
    "Explanation",
    "Measure",
    "Remedy",
    "Slack",
    "Trouble",
    "ready_in_time",
    "slack_of",
    "troubles_of",
    "why_late",
]
