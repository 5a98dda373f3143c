"""The terms in which sheets and their columns are described."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property, lru_cache

from solver.validation.spelling import fold


class Kind(Enum):
    NAME = auto()
    NAMES = auto()
    NUMBER = auto()
    WHOLE_NUMBER = auto()
    CHOICE = auto()
    YES_NO = auto()
    MOMENT = auto()
    DATE = auto()
    DATES = auto()
    TIMES_OF_DAY = auto()
    DAYS = auto()
    ZONE = auto()
    ANY = auto()


@lru_cache(maxsize=4096)
def bare(title: str) -> str:
    """A title or keyword reduced to its letters and digits, which is how they are compared."""
    return "".join(filter(str.isalnum, fold(title)))


@dataclass(frozen=True)
class Column:
    """A column of a sheet, or a row of Settings."""

    key: str
    """The attribute that it fills in the scenario, which is how a finding is traced back to its cell."""
    name: str
    kind: Kind
    note: Callable[[], str]
    """Help for the user; a function, so that it is translated when shown."""
    also: tuple[str, ...] = ()
    """Other names that it goes by, the Italian one first."""
    unit: str = ""
    loosely: tuple[str, ...] = ()
    """Names that count only if no column has one of the others."""
    optional: bool = False
    """The column may be missing, and its cells blank."""
    may_be_blank: bool = False
    """The column must be there, but some rows leave it blank."""
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Each value, with the other words for it. A column of numbers takes these besides."""
    names_from: str = ""
    """The sheet whose first column lists the names that belong here."""
    may_be_own: bool = False
    """Workbooks older than the column may use its title for something else."""
    takes_other_words: bool = False
    """A word that is not even like one of the `choices` is no error."""
    explains_choices: bool = False
    """The `choices` are not plain without the note, so an error adds it."""

    @property
    def words(self) -> list[str]:
        return [word for value, others in self.choices.items() for word in (value, *others)]

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def italian(self) -> str:
        name = self.also[0] if self.also else self.name
        return f"{name} ({self.unit.replace('cars', 'carri')})" if self.unit else name

    def spellings(self, *names: str) -> set[str]:
        # A title with another unit is not among them, so feet are never read as metres.
        units = ("", self.unit, *UNITS.get(self.unit, ()))
        return {bare(name + unit) for name in names for unit in units}


UNITS = {
    "m": ("m", "mt", "metres", "meters", "metri"),
    "min": ("min", "mins", "minutes", "minuti"),
    "h": ("h", "hours", "ore"),
    "cars/h": ("cars/h", "carri/h", "carri/ora", "cars/hour", "cars per hour"),
}


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    also: tuple[str, ...]
    note: Callable[[], str]
    columns: tuple[Column, ...]
    optional: bool = False
    counts_cars: bool = False
    """It has a further column for each car type."""
    extras: tuple[Column, ...] = ()
    """Columns that are read if they are there, but that the template and the editor do not offer."""

    @property
    def italian(self) -> str:
        return self.also[0]

    @property
    def all_columns(self) -> tuple[Column, ...]:
        return self.columns + self.extras

    @cached_property
    def _loose(self) -> Mapping[str, Column]:
        return {one: column for column in self.all_columns for one in column.spellings(*column.loosely)}

    @cached_property
    def _by_spelling(self) -> Mapping[str, Column]:
        own = {one: c for c in self.all_columns for one in c.spellings(c.name, *c.also)}
        return {**self._loose, **own}

    def is_loose_title(self, title: object) -> bool:
        return isinstance(title, str) and bare(title) in self._loose

    def column_titled(self, title: object) -> Column | None:
        return self._by_spelling.get(bare(title)) if isinstance(title, str) else None

    def is_titled(self, title: str) -> bool:
        return bare(title) in map(bare, (self.name, *self.also))
