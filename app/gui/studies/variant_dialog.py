"""Making a variant: its name, and a row for each change."""

from collections.abc import Collection

from PySide6.QtWidgets import QComboBox, QDialog, QDoubleSpinBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from app.gui.dialogs import warn
from app.gui.studies.fields import button, named, ok_and_cancel
from app.gui.style import plain_label
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.changes import Change, ChangeKind, Variant, present_values, target_text
from solver.studies.variants import check_variant
from solver.text import tr


class ChangeRow(QWidget):
    def __init__(self, scenario: Scenario, change: Change | None) -> None:
        super().__init__()
        self._network = scenario.network
        self.what = named(QComboBox(), tr("What changes"))
        self.what.addItems([what.label for what in ChangeKind])
        self.target = named(QComboBox(minimumContentsLength=28), tr("Where"))
        self.target.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.amount = named(QDoubleSpinBox(), tr("New value"))
        self._now = plain_label()
        for widget, sample in ((self.amount, "10000 cars/h 000000"), (self._now, "now 10000 cars/h 0")):
            widget.setFixedWidth(self.fontMetrics().horizontalAdvance(sample))
        self.remove = button(tr("Remove"), self.deleteLater)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.what, self.target, self.amount, self._now, self.remove):
            layout.addWidget(part, part is self.target)
        self.what.currentIndexChanged.connect(self._list_targets)
        self.target.currentIndexChanged.connect(self._suggest)
        self._list_targets()
        if change:
            self.what.setCurrentIndex(list(ChangeKind).index(change.what))
            if change.target in self._present:
                self.target.setCurrentIndex(list(self._present).index(change.target))
            self.amount.setValue(change.amount)

    @property
    def change(self) -> Change:
        amount = 0.0 if self._what is ChangeKind.SHUT else self.amount.value()
        return Change(self._what, list(self._present)[self.target.currentIndex()], amount)

    @property
    def _what(self) -> ChangeKind:
        return list(ChangeKind)[self.what.currentIndex()]

    def _list_targets(self) -> None:
        self._present = present_values(self._network, self._what)
        everything = tr("All trains") if self._what is ChangeKind.CARS else tr("All car types")
        self.target.clear()
        self.target.addItems([target_text(target) or everything for target in self._present])

    def _suggest(self, index: int) -> None:
        if index < 0:
            return
        what, now = self._what, list(self._present.values())[index]
        unit, suggestion = {
            ChangeKind.CRANES: (tr("cars/h"), 1.5 * now),
            ChangeKind.NEW_TRACK: ("m", now),
            ChangeKind.LENGTH: ("m", now + 100),
            ChangeKind.SHUT: ("m", now),
            ChangeKind.CHECKS: ("min", now // 2),
            ChangeKind.CARS: (tr("cars more"), 2),
        }.get(what, ("", now + 1))
        self.amount.setDecimals(1 if what is ChangeKind.CRANES else 0)
        self.amount.setRange(
            *(-200, 200) if what is ChangeKind.CARS else (int(what is not ChangeKind.CHECKS), 10_000)
        )
        self.amount.setSuffix(f" {unit}".rstrip())
        self.amount.setValue(suggestion)
        self.amount.setEnabled(what is not ChangeKind.SHUT)
        has_value = what not in (ChangeKind.NEW_TRACK, ChangeKind.SHUT, ChangeKind.CARS)
        self._now.setText(tr("now {value}").format(value=f"{now:g} {unit}") if has_value else "")


class VariantDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        scenario: Scenario,
        model: Model,
        variant: Variant | None,
        taken: Collection[str],
    ) -> None:
        super().__init__(parent)
        self._scenario, self._model, self._taken = scenario, model, taken
        self.setWindowTitle(tr("Variant"))
        self.name = named(QLineEdit(variant.name if variant else ""), tr("Name"))
        self.name.setPlaceholderText(tr("A name, such as “Second crane”. Blank names it after its changes."))
        self._rows = QVBoxLayout()
        bottom = QHBoxLayout()
        bottom.addWidget(button(tr("Add a change"), self.add_row))
        bottom.addWidget(ok_and_cancel(self), 1)
        layout = QVBoxLayout(self)
        layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        layout.addWidget(self.name)
        layout.addLayout(self._rows)
        layout.addLayout(bottom)
        for change in variant.changes if variant else (None,):
            self.add_row(change)

    @property
    def variant(self) -> Variant:
        changes = tuple(row.change for row in self.findChildren(ChangeRow))
        return Variant(self.name.text().strip() or Variant("", changes).description, changes)

    def add_row(self, change: Change | None = None) -> None:
        self._rows.addWidget(ChangeRow(self._scenario, change))

    def accept(self) -> None:
        variant = self.variant
        try:
            check_variant(self._scenario, variant, self._model)
        except StudyError as error:
            warn(self, str(error))
            return
        if variant.name in self._taken:
            warn(self, tr("Two variants are called “{name}”. Rename one.").format(name=variant.name))
        else:
            super().accept()
