"""How long to search and what is good enough, as the user last chose."""

from app.gui.state.preferences import Preferences
from solver.progress import Options

SECONDS = (10.0, 30.0, 60.0, 120.0, 300.0, 900.0, 3600.0)
GAPS = (0.05, 0.01, 0.001, 0.0)


class SearchLimits:
    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences

    @property
    def seconds(self) -> float:
        seconds = self._preferences.number("time_limit", Options.time_limit)
        return seconds if seconds in SECONDS else Options.time_limit

    @property
    def gap(self) -> float:
        gap = self._preferences.number("gap", Options.gap)
        return gap if gap in GAPS else Options.gap

    @property
    def robust(self) -> bool:
        """Whether a new plan leaves slack for delays."""
        return bool(self._preferences.number("robust", 1))
