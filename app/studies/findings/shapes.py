"""The parts of a study's findings, before they are drawn or written. All text is plain."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from app.reports.sheets import Sheet, Value
from app.system.language import current_language
from solver.studies.sample_statistics import SampleStatistics
from solver.studies.study import Case


@dataclass(frozen=True)
class Curves:
    """The feasible share against the number of trains."""

    title: str
    curves: Mapping[str, Mapping[int, SampleStatistics]]
    cases_in_ten: int


@dataclass(frozen=True)
class Bar:
    label: str
    length: float
    text: str


@dataclass(frozen=True)
class Bars:
    title: str
    bars: Sequence[Bar]
    full: float = 0.0
    """The length that fills the width, unless a bar is longer."""


@dataclass(frozen=True)
class ResultTable(Sheet):
    cases: Sequence[Sequence[Case]] = ()
    """Those behind each row."""

    @property
    def numeric(self) -> set[int]:
        return {n for row in self.rows for n, value in enumerate(row) if isinstance(value, int | float)}

    @property
    def texts(self) -> list[list[str]]:
        return [[value_text(value) for value in row] for row in self.rows]


@dataclass(frozen=True)
class Findings:
    title: str
    answers: Sequence[str]
    figures: Sequence[Curves | Bars]
    tables: Sequence[ResultTable]
    cautions: Sequence[str] = ()


def value_text(value: Value) -> str:
    if not isinstance(value, int | float):
        return str(value or "")
    # In Italian, 3,000 is three.
    return f"{round(value):,}".replace(",", "," if current_language() == "en" else ".")
