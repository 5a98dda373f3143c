"""What is wrong with the input, and where."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

WARNING = "warning"


@dataclass(frozen=True)
class Problem:
    """An error or a note. What does not apply is an empty string."""

    file: str
    sheet: str
    cell: str
    message: str
    remedy: str = ""
    level: str = ""
    """`WARNING` for a note that may well mean a wrong plan."""

    def __str__(self) -> str:
        in_file = f"{self.sheet} {self.cell}".strip()
        where = ", ".join(part for part in (Path(self.file).name, in_file) if part)
        text = f"{self.message} {self.remedy}".strip()
        return f"{where}: {text}" if where else text


class InputError(ValueError):
    """The input cannot be planned. Holds every error that was found."""

    def __init__(self, problems: Sequence[Problem], notes: Sequence[Problem] = ()) -> None:
        super().__init__(tuple(problems), tuple(notes))
        self.problems = tuple(problems)
        self.notes = tuple(notes)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class ReadError(ValueError):
    """A value or a file cannot be read. Whoever catches this knows where it lies."""

    def __init__(self, message: str, remedy: str, sheet: str = "") -> None:
        super().__init__(f"{message} {remedy}")
        self.message = message
        self.remedy = remedy
        self.sheet = sheet
        """If a whole file is refused for one of its sheets."""


class Spot(NamedTuple):
    """A cell; or, with the later fields left out, a sheet or a file. Rows and columns count from 1."""

    file: str = ""
    sheet: str = ""
    row: int = 0
    column: int = 0

    @property
    def letters(self) -> str:
        letters, rest = "", self.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return letters

    @property
    def cell(self) -> str:
        return f"{self.letters}{self.row}" if self.row else ""

    def problem(self, message: str, remedy: str) -> Problem:
        return Problem(self.file, self.sheet, self.cell, message, remedy)


@dataclass
class ProblemLog:
    """Errors and notes as they turn up."""

    _errors: list[tuple[Spot, Problem]] = field(default_factory=list)
    _notes: dict[Problem, None] = field(default_factory=dict)
    _refused: set[Spot] = field(default_factory=set)

    def error(self, spot: Spot, message: str, remedy: str) -> None:
        # A merged cell serves many rows, and a daily train's row many trains: one error is enough.
        if not spot.column or spot not in self._refused:
            self._refused.add(spot)
            self._errors.append((spot, spot.problem(message, remedy)))

    def note(self, spot: Spot, message: str, remedy: str = "") -> None:
        self._notes[spot.problem(message, remedy)] = None

    def has_note(self, spot: Spot) -> bool:
        return any((note.file, note.sheet, note.cell) == (*spot[:2], spot.cell) for note in self._notes)

    def warn(self, spot: Spot, message: str, remedy: str) -> None:
        self._notes[replace(spot.problem(message, remedy), level=WARNING)] = None

    @property
    def errors(self) -> tuple[Problem, ...]:
        """Sheet by sheet, from the top down, as one would mend them."""
        sheets = list(dict.fromkeys(spot[:2] for spot, _ in self._errors))
        ordered = sorted(self._errors, key=lambda error: (sheets.index(error[0][:2]), error[0]))
        return tuple(dict.fromkeys(problem for _, problem in ordered))

    @property
    def notes(self) -> tuple[Problem, ...]:
        return tuple(self._notes)
