"""The left side of the tab: the question, and what to try."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QSizePolicy,
    QSpinBox,
    QWidget,
)

from app.gui.state.document import Document
from app.gui.studies.choices import BOUNDS
from app.gui.studies.controller import StudyController
from app.gui.studies.fields import button, named, whole_field
from app.gui.studies.settings_dialog import SettingsDialog
from app.gui.studies.variant_dialog import VariantDialog
from app.gui.style import plain_label, plain_tip
from solver.studies.sampling import Mix
from solver.studies.study import Question
from solver.text import tr

_MIXES = (None, *Mix)


def questions() -> dict[tuple[Question, bool], tuple[str, str]]:
    """The title and the purpose of each, by the question and whether it is about the capacity."""
    return {
        (Question.CAPACITY, True): (
            tr("Capacity"),
            tr("How many trains can the port take? Manovra plans many random timetables like yours."),
        ),
        (Question.WHAT_IF, True): (
            tr("What-if, for the capacity"),
            tr("How many more trains would a change bring? Each variant gets the same random timetables."),
        ),
        (Question.WHAT_IF, False): (
            tr("What-if, for this timetable"),
            tr("What would a change do for the open timetable? Manovra plans it once for each variant."),
        ),
        (Question.BOTTLENECK, True): (
            tr("Bottleneck of the capacity"),
            tr("What limits the number of trains? Manovra tries one more of each resource, and ranks them."),
        ),
        (Question.BOTTLENECK, False): (
            tr("Bottleneck of this timetable"),
            tr("What makes the open timetable late or dear? Manovra tries one more of each resource."),
        ),
    }


class StudyForm(QWidget):
    def __init__(self, document: Document, controller: StudyController) -> None:
        super().__init__()
        self._document, self._controller = document, controller
        self.question = named(QComboBox(), tr("Study"))
        self.question.addItems([title for title, _ in questions().values()])
        self.question.activated.connect(self._choose_question)
        self.variants = named(QListWidget(), tr("Variants"))
        self.variants.setFixedHeight(5 * self.fontMetrics().height())
        self.variants.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.variants.itemActivated.connect(self._edit_variant)
        self.add = button(tr("Add…"), partial(self._ask_variant, None), tr("Add a variant of the port"))
        self.edit = button(tr("Change…"), self._edit_variant)
        self.remove = button(tr("Remove"), self._remove_variant)
        self.mix = QComboBox()
        self.mix.addItems([mix.label if mix else tr("Each mix in turn") for mix in _MIXES])
        self.mix.setToolTip(plain_tip(tr("Of 10 trains, 4 to 6 arrive; or 7 to 9; or 1 to 3.")))
        self.mix.activated.connect(self._choose_mix)
        self.search = QCheckBox(tr("Search for the limit"))
        self.search.toggled.connect(partial(self._choose, "search"))
        self.delays = QCheckBox(tr("Also under delays"))
        self.delays.setToolTip(
            plain_tip(tr("With 90% of departures on time, under the delays set on the Risk tab"))
        )
        self.delays.toggled.connect(partial(self._choose, "delays"))
        self.scheduler = QLineEdit(controller.scheduler, placeholderText=tr("this computer"))
        self.scheduler.setToolTip(plain_tip(tr("To run on a Dask cluster, its scheduler: tcp://HOST:8786")))
        self.scheduler.textChanged.connect(controller.use_scheduler)
        self.fewest, self.most = self._number("fewest", tr("Fewest")), self._number("most", tr("Most"))
        self.hours, self.samples = self._number("hours", unit="h"), self._number("samples")
        self.samples.setToolTip(
            plain_tip(tr("How many random timetables to try, for each mix and number of trains"))
        )
        self.seconds = self._number("seconds", unit="s")
        self.seconds.setToolTip(plain_tip(tr("The longest that the search for one plan may take")))
        self.more = button(tr("More settings…"), self._ask_settings)
        self._lay_out()
        controller.chosen.connect(self._refresh)
        document.input_changed.connect(self._refresh_if_shown)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh_if_shown(self) -> None:
        if self.isVisible():  # It reads the workbook again, which a fact of the shift must not wait for.
            self._refresh()

    def _number(self, key: str, name: str = "", unit: str = "") -> QSpinBox:
        field = whole_field(BOUNDS[key], getattr(self._controller.choices, key), name, unit)
        field.valueChanged.connect(partial(self._choose, key))
        field.setObjectName(key)
        return field

    def _lay_out(self) -> None:
        self._buttons, self._range = QHBoxLayout(), QHBoxLayout()
        for each in (self.add, self.edit, self.remove):
            self._buttons.addWidget(each)
        for widget, stretch in ((self.fewest, 1), (plain_label("–"), 0), (self.most, 1)):
            self._range.addWidget(widget, stretch)
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self.question)
        form.addRow(self.variants)
        form.addRow(self._buttons)
        form.addRow(tr("Period"), self.hours)
        form.addRow(tr("Mix"), self.mix)
        form.addRow(tr("Trains"), self._range)
        form.addRow("", self.search)
        form.addRow("", self.delays)
        form.addRow(tr("Timetables"), self.samples)
        form.addRow(tr("Time limit"), self.seconds)
        form.addRow(tr("Run on"), self.scheduler)
        form.addRow("", self.more)

    def _refresh(self) -> None:
        choices, form = self._controller.choices, self._form
        bottleneck, what_if = choices.question is Question.BOTTLENECK, choices.question is Question.WHAT_IF
        self.question.setCurrentIndex(list(questions()).index((choices.question, choices.of_capacity)))
        self.mix.setCurrentIndex(_MIXES.index(choices.mix or (Mix.BALANCED if bottleneck else None)))
        for row in (self.hours, self.mix, self.samples, self.more):
            form.setRowVisible(row, choices.of_capacity)
        form.setRowVisible(self._range, choices.of_capacity and not bottleneck)
        form.setRowVisible(self.search, choices.of_capacity and not bottleneck)
        form.setRowVisible(self.delays, choices.of_capacity and not bottleneck)
        self.delays.setChecked(choices.delays)
        form.setRowVisible(self.variants, what_if)
        form.setRowVisible(self._buttons, what_if)
        self.search.setChecked(choices.search)
        for field in self.findChildren(QSpinBox, options=Qt.FindChildOption.FindDirectChildrenOnly):
            if field.value() != (value := getattr(choices, field.objectName())):
                field.setValue(value)
        for field in (self.fewest, self.most):
            field.setEnabled(not choices.search)
        self._list_variants()
        valid = self._document.shift is not None
        for each, wanted in ((self.add, True), (self.more, True), (self.edit, bool(choices.variants))):
            each.setEnabled(valid and wanted)
        self.remove.setEnabled(bool(choices.variants))

    def _list_variants(self) -> None:
        variants, row = self._controller.choices.variants, self.variants.currentRow()
        self.variants.clear()
        for number, variant in enumerate(variants):
            self.variants.addItem(variant.name)
            self.variants.item(number).setToolTip(plain_tip(variant.description))
        self.variants.setCurrentRow(min(max(row, 0), len(variants) - 1))

    def _choose(self, key: str, value: object) -> None:
        self._controller.choose(**{key: value})

    def _choose_mix(self, index: int) -> None:
        self._controller.choose(mix=_MIXES[index])

    def _choose_question(self, index: int) -> None:
        question, of_capacity = list(questions())[index]
        self._controller.choose(question=question, of_capacity=of_capacity)

    def _edit_variant(self) -> None:
        self._ask_variant(self.variants.currentRow())

    def _remove_variant(self) -> None:
        variants = list(self._controller.choices.variants)
        del variants[self.variants.currentRow()]
        self._controller.choose(variants=tuple(variants))

    def _ask_variant(self, row: int | None) -> None:
        document, variants = self._document, list(self._controller.choices.variants)
        if document.shift is None:
            return
        old = None if row is None else variants.pop(row)
        dialog = VariantDialog(self, document.shift, document.model, old, [v.name for v in variants])
        if dialog.exec():
            row = len(variants) if row is None else row
            variants.insert(row, dialog.variant)
            self._controller.choose(variants=tuple(variants))
            self.variants.setCurrentRow(row)
        dialog.deleteLater()

    def _ask_settings(self) -> None:
        assert self._document.shift is not None
        dialog = SettingsDialog(self, self._document.shift, self._controller.choices)
        if dialog.exec():
            self._controller.choose(**dialog.changes)
        dialog.deleteLater()
