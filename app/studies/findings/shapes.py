"""The parts of a study's findings, before they are drawn or written. All text is plain."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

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
    rest: float = 0.0
    """A second part, drawn hatched after the first."""


@dataclass(frozen=True)
class Bars:
    title: str
    bars: Sequence[Bar]
    full: float = 0.0
    """The length that fills the width, unless a bar is longer."""
    legend: tuple[str, ...] = ()
    """What the two parts of a bar are."""


@dataclass(frozen=True)
class ResultTable(Sheet):
    cases: Sequence[Sequence[Case]] = ()
    """Those behind each row."""
    decimals: Collection[int] = ()
    """The columns that are not rounded to whole numbers."""

    @property
    def numeric(self) -> set[int]:
        return {n for row in self.rows for n, value in enumerate(row) if isinstance(value, int | float)}

    @property
    def texts(self) -> list[list[str]]:
        return [[value_text(value, n in self.decimals) for n, value in enumerate(row)] for row in self.rows]


@dataclass(frozen=True)
class Findings:
    title: str
    answers: Sequence[str]
    figures: Sequence[Curves | Bars]
    tables: Sequence[ResultTable]
    cautions: Sequence[str] = ()


def value_text(value: Value, decimals: bool = False) -> str:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M}"
    if not isinstance(value, int | float):
        return str(value or "")
    text = f"{value:,.2f}" if decimals else f"{round(value):,}"
    # In Italian, 3,000 is three.
    return text if current_language() == "en" else text.translate(str.maketrans(",.", ".,"))
