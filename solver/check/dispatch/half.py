"""One half of a rake, and the tracks that it visits."""

from dataclasses import dataclass, field

from solver.check.entry import Entry
from solver.plan import Spot
from solver.timetable import Load, Part


@dataclass
class Visit:
    """One unbroken time on one track. Its steps may reach outside the horizon."""

    spot: Spot
    held_from: int
    start: int
    end: int
    held_until: int
    loads: list[tuple[int, Load]]
    """The load that it came with and each later one, from which step."""
    brought_by: Entry | None = None

    @property
    def since_start(self) -> bool:
        """It stands there at Start, or is on its way there then."""
        return self.brought_by is None

    def load_at(self, step: int) -> Load:
        return next((load for since, load in reversed(self.loads) if since <= step), self.loads[0][1])


@dataclass
class Half:
    part: Part
    count: int
    metres: float
    horizon: int
    visits: list[Visit] = field(default_factory=list)
    here: Visit | None = None
    """Where it stands or is heading; None outside the port."""
    busy_until: int = 0
    steps_under_way: int = 0
    export_from: int | None = None
    """Since when its export cargo waits; None if it has none."""
    unloaded_at: int | None = None
    loading_from: int | None = None
    loaded_at: int | None = None

    @property
    def load(self) -> Load | None:
        return self.here.loads[-1][1] if self.here else None

    def come(self, spot: Spot, load: Load, step: int, held_from: int, by: Entry | None) -> None:
        """Until it goes, it is taken to stay to the end."""
        self.here = Visit(spot, held_from, step, self.horizon, self.horizon, [(step, load)], by)
        self.visits.append(self.here)
        self.busy_until = step

    def go(self, step: int, held_until: int) -> None:
        if self.here:
            self.here.end = max(step, self.here.start)
            self.here.held_until = held_until
        self.here = None

    def become(self, load: Load, step: int) -> None:
        if self.here:
            self.here.loads.append((step, load))
