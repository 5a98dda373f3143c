"""The settings of random timetables that are seldom changed."""

from typing import Any

from PySide6.QtWidgets import (
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QGridLayout,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from app.gui.studies.choices import BOUNDS, StudyChoices
from app.gui.studies.fields import ok_and_cancel, whole_field
from app.gui.style import plain_label
from solver.scenario import Scenario
from solver.studies.parking import usual_parking
from solver.studies.sampling import MOST_PARKED, Parked
from solver.text import tr


class SettingsDialog(QDialog):
    def __init__(self, parent: QWidget, scenario: Scenario, choices: StudyChoices) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Random timetables"))
        self._usual = usual_parking(scenario)
        self.due = QDoubleSpinBox(suffix=" h", singleStep=0.5)
        self.due.setRange(*BOUNDS["due_hours"])
        self.due.setValue(choices.due_hours)
        self.cases = whole_field(BOUNDS["cases_in_ten"], choices.cases_in_ten, unit=tr("cases of 10"))
        self.seed = whole_field(BOUNDS["seed"], choices.seed)
        form = QFormLayout()
        form.addRow(tr("Each arrival is unloaded within"), self.due)
        form.addRow(tr("The capacity must hold in"), self.cases)
        form.addRow(tr("Seed (another gives other timetables)"), self.seed)
        self.parked: dict[str, tuple[QSpinBox, QSpinBox]] = {}
        places = QScrollArea(widgetResizable=True)
        places.setWidget(self._places(self._usual | {bounds.place: bounds for bounds in choices.parked}))
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addSpacing(8)
        layout.addWidget(plain_label(tr("Cars that stand in the port at the start:")))
        layout.addWidget(places, 1)
        layout.addWidget(ok_and_cancel(self))

    @property
    def changes(self) -> dict[str, Any]:
        parked = (Parked(place, least.value(), most.value()) for place, (least, most) in self.parked.items())
        return {
            "due_hours": self.due.value(),
            "cases_in_ten": self.cases.value(),
            "seed": self.seed.value(),
            # The rest go on following the workbook.
            "parked": tuple(bounds for bounds in parked if bounds != self._usual[bounds.place]),
        }

    def _places(self, bounds: dict[str, Parked]) -> QWidget:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setVerticalSpacing(3)
        titles = tr("Fewest"), tr("Most")
        for column, title in enumerate(titles, 1):
            grid.addWidget(plain_label(title), 0, column)
        for row, place in enumerate(self._usual, 1):
            least, most = (
                whole_field((0, MOST_PARKED), min(max(cars, 0), MOST_PARKED), f"{place}: {title}")
                for cars, title in zip(bounds[place][1:], titles, strict=True)
            )
            most.setMinimum(least.value())
            least.valueChanged.connect(most.setMinimum)
            self.parked[place] = least, most
            for column, widget in enumerate((plain_label(place), least, most)):
                grid.addWidget(widget, row, column)
        grid.setRowStretch(grid.rowCount(), 1)
        return page
