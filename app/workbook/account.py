"""What became of each row of a list, so that nothing is dropped or assumed in silence."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto

from solver.text import tr

_MOST_NAMED = 8


class Fate(Enum):
    USED = auto()
    WAGON = auto()
    CANCELLED = auto()
    STRUCK = auto()
    REPLACED = auto()
    OTHER_TIME = auto()
    ELSEWHERE = auto()
    LIGHT = auto()
    HEADING = auto()
    REMARK = auto()

    @property
    def label(self) -> str:
        return {
            Fate.USED: tr("with trains"),
            Fate.WAGON: tr("further wagons of a train"),
            Fate.CANCELLED: tr("cancelled"),
            Fate.STRUCK: tr("struck through"),
            Fate.REPLACED: tr("replaced by a dated row"),
            Fate.OTHER_TIME: tr("on other days or at other times"),
            Fate.ELSEWHERE: tr("not at the port"),
            Fate.LIGHT: tr("light engines"),
            Fate.HEADING: tr("headings"),
            Fate.REMARK: tr("totals or remarks"),
        }[self]


@dataclass(frozen=True)
class Account:
    rows: tuple[tuple[Fate, str], ...]
    """Each with the number of its train, if it has one."""
    trains: int
    defaults: Mapping[str, tuple[str, ...]]
    """What was assumed, and for which trains."""
    columns: tuple[str, ...]
    """Those that were not read, and likewise the sheets."""
    sheets: tuple[str, ...] = ()
    imported: bool = False

    def count(self, fate: Fate) -> int:
        return sum(its is fate for its, _ in self.rows)

    def lines(self) -> Iterator[str]:
        if self.imported:
            text = tr("Rows read in the list: {rows}. Imported: {used}. Trains that they make: {trains}.")
        else:
            text = tr("Rows read in the timetable: {rows}. Used: {used}. Trains in the plan: {trains}.")
        yield text.format(rows=len(self.rows), used=self.count(Fate.USED), trains=self.trains)
        for fate in Fate:
            if fate is not Fate.USED and (count := self.count(fate)):
                names = listed(name for its, name in self.rows if its is fate and name)
                text = tr("Other rows, {reason}: {count}").format(reason=fate.label, count=count)
                yield f"{text} ({names})." if names else f"{text}."
        for what, trains in self.defaults.items():
            yield tr("Assumed: {what} ({trains}).").format(what=what, trains=listed(trains))
        if self.columns:
            yield tr("Columns not read: {names}.").format(names=", ".join(self.columns))
        if self.sheets:
            yield tr("Sheets not read: {names}.").format(names=", ".join(self.sheets))


def listed(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join([*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)])
