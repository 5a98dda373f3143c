"""What is remembered from one printing to the next: sections, paper and folder."""

from pathlib import Path

from PySide6.QtCore import QLocale, QStandardPaths

from app.gui.state.preferences import Preferences
from app.reports.options import FULL_PLAN, PACKS, Paper, PrintOptions, Section
from app.system.files import is_folder
from app.system.home import home_folder

_LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


class PrintSettings:
    @property
    def sections(self) -> frozenset[Section]:
        if chosen := _read("sections"):
            return frozenset(section for section in Section if section in chosen.split(","))
        # Earlier versions stored the paper, and the sections that were left out, which may be none.
        if _read("left_out") or _read("paper"):
            return frozenset(section for section in FULL_PLAN if section not in _read("left_out").split(","))
        return frozenset(PACKS.values())

    @property
    def paper(self) -> Paper:
        usual = Paper.LETTER if QLocale.system().territory() in _LETTER_LANDS else Paper.A4
        return next((paper for paper in Paper if paper == _read("paper")), usual)

    @property
    def folder(self) -> Path:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return next(
            (Path(name) for name in (_read("folder"), documents) if name and is_folder(Path(name))),
            Path.home(),
        )

    @folder.setter
    def folder(self, folder: Path) -> None:
        _write("folder", str(folder))

    def remember(self, choices: PrintOptions) -> None:
        _write("sections", ",".join(sorted(choices.sections)))
        _write("paper", choices.paper.value)


def _read(key: str) -> str:
    return Preferences(home_folder()).text(f"printing/{key}")


def _write(key: str, value: str) -> None:
    Preferences(home_folder()).set(f"printing/{key}", value)
