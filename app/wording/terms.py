"""The names of things in a port and a plan, in the user's language."""

from collections.abc import Iterable

from solver.clock import Clock
from solver.network import PlaceKind
from solver.plan import Job, PlanEntry, Spot
from solver.progress import Phase
from solver.text import tr
from solver.timetable import Closed, Closure, Direction, Load, Part, Train
from solver.train_numbers import undated


def phase_text(phase: Phase) -> str:
    return {
        Phase.PREPARING: tr("Preparing"),
        Phase.BOUNDING: tr("Working out how good a plan can be"),
        Phase.SEARCHING: tr("Looking for better plans"),
        Phase.PROVING: tr("Ruling out better plans"),
        Phase.ADDING_SLACK: tr("Adding slack for delays"),
    }[phase]


def part_text(part: Part) -> str:
    return {
        Part.WHOLE: tr("whole"),
        Part.FRONT: tr("front half"),
        Part.REAR: tr("rear half"),
        Part.GROUP: tr("group"),
    }[part]


def load_text(load: Load) -> str:
    return {Load.EXPORT: tr("export"), Load.EMPTY: tr("empty"), Load.IMPORT: tr("import")}[load]


def direction_text(direction: Direction) -> str:
    return tr("arrival") if direction is Direction.ARRIVAL else tr("departure")


def job_text(job: Job) -> str:
    return tr("unloading") if job is Job.UNLOAD else tr("loading")


def record_text(entry: PlanEntry) -> str:
    """How far the log vouches for it. Empty for work that is only planned."""
    return tr("confirmed") if entry.actual else tr("estimated") if entry.inferred else ""


def kind_text(kind: PlaceKind) -> str:
    return {
        PlaceKind.TERMINAL: tr("terminal"),
        PlaceKind.INTERNAL_STATION: tr("station inside the port"),
        PlaceKind.EXTERNAL_STATION: tr("main-line station"),
        PlaceKind.STORAGE: tr("storage"),
    }[kind]


def spot_text(spot: Spot) -> str:
    return tr("{place}, track {track}").format(place=spot.place, track=spot.track)


def via_text(spots: Iterable[Spot]) -> str:
    """The tracks that a through run passes."""
    return ", ".join(f"{spot.place} · {spot.track}" if spot.track else spot.place for spot in spots)


def closure_text(closure: Closure) -> str:
    """What is closed."""
    if closure.what is Closed.CRANE and closure.which is not None:
        text = tr("1 crane gang of {place}") if closure.which == "1" else tr("{count} crane gangs of {place}")
        return text.format(count=closure.which, place=closure.place)
    text = {
        Closed.TRACK: tr("{place}, track {which}"),
        Closed.LINK: tr("One track between {place} and {which}"),
        Closed.CRANE: tr("The cranes of {place}"),
        Closed.LOCOMOTIVE: tr("Locomotive {which}"),
    }[closure.what]
    return text.format(place=closure.place, which=closure.which)


def short_number(train: str) -> str:
    """`51201` for `51201/2026-03-04`: on a time axis the date goes without saying."""
    return undated(train)


def slot_text(train: Train, clock: Clock) -> str:
    """Empty if it has none."""
    start, end = (clock.label(time) if time else "" for time in (train.slot_from, train.slot_until))
    text = tr("{start} to {end}") if start and end else tr("from {start}") if start else tr("until {end}")
    return text.format(start=start, end=end) if start or end else ""
