"""Making a variant: its name, and a row for each change."""

from collections.abc import Collection

from PySide6.QtWidgets import QComboBox, QDialog, QDoubleSpinBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from app.gui.dialogs import warn
from app.gui.studies.fields import button, named, ok_and_cancel
from app.gui.style import plain_label
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.changes import Change, ChangeKind, Variant, kinds_for, present_values
from solver.studies.variants import MOST_MORE, check_variant
from solver.text import tr

_RANGES = {
    ChangeKind.CARS: (-200, 200),
    ChangeKind.CHECKS: (0, 10_000),
    ChangeKind.COUPLING: (0, 10_000),
    ChangeKind.CREWS: (1, MOST_MORE),
    ChangeKind.CREW_HOURS: (0.1, MOST_MORE),
}


class ChangeRow(QWidget):
    def __init__(self, scenario: Scenario, model: Model, change: Change | None) -> None:
        super().__init__()
        self._scenario = scenario
        self._kinds = [what for what in kinds_for(model) if present_values(scenario, what)]
        self.what = named(QComboBox(), tr("What changes"))
        self.what.addItems([what.label for what in self._kinds])
        self.what.setMaxVisibleItems(len(self._kinds))
        self.target = named(QComboBox(minimumContentsLength=28), tr("Where"))
        self.target.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.amount = named(QDoubleSpinBox(), tr("New value"))
        policy = self.amount.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.amount.setSizePolicy(policy)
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
        if change and change.what in self._kinds:
            self.what.setCurrentIndex(self._kinds.index(change.what))
            if change.target in self._present:
                self.target.setCurrentIndex(list(self._present).index(change.target))
            self.amount.setValue(change.amount)

    @property
    def change(self) -> Change:
        amount = self.amount.value() if self._what.has_amount else 0.0
        return Change(self._what, list(self._present)[self.target.currentIndex()], amount)

    @property
    def _what(self) -> ChangeKind:
        return self._kinds[self.what.currentIndex()]

    def _list_targets(self) -> None:
        self._present = present_values(self._scenario, self._what)
        everything = tr("All car types") if self._what is ChangeKind.CHECKS else tr("All trains")
        self.target.clear()
        self.target.addItems(
            [Change(self._what, target).target_label or everything for target in self._present]
        )

    def _suggest(self, index: int) -> None:
        if index < 0:
            return
        what, now = self._what, list(self._present.values())[index]
        unit, suggestion = {
            ChangeKind.CRANES: (tr("cars/h"), 1.5 * now),
            ChangeKind.NEW_TRACK: ("m", now),
            ChangeKind.LENGTH: ("m", now + 100),
            ChangeKind.CHECKS: ("min", now // 2),
            ChangeKind.CARS: (tr("cars more"), 2),
            ChangeKind.CREWS: (tr("more a day"), 1),
            ChangeKind.CREW_HOURS: (tr("h more"), 2),
            ChangeKind.COUPLING: ("min", now // 2 if now else 5),
        }.get(what, ("", now + 1))
        self.amount.setDecimals(int(what in (ChangeKind.CRANES, ChangeKind.CREW_HOURS)))
        self.amount.setRange(*_RANGES.get(what, (1, 10_000)))
        self.amount.setSuffix(f" {unit}".rstrip())
        self.amount.setValue(suggestion)
        self.amount.setVisible(what.has_amount)
        has_value = what.has_amount and not what.is_addition and what is not ChangeKind.NEW_TRACK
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
        self._rows.addWidget(ChangeRow(self._scenario, self._model, change))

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
