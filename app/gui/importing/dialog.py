"""The Import dialog: the user's choices on the left, the file and their result on the right."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from app.gui.dialogs import choose_target, warn
from app.gui.importing.choosers import Choice, ColumnChooser, DefaultsChooser
from app.gui.importing.names import NameChooser
from app.gui.importing.previews import PreviewTable
from app.gui.importing.result_panel import ResultPanel
from app.importing.guessing import completed, guess
from app.importing.mapping import (
    EVERY_TRAIN,
    NO_TRAIN,
    SHARED_ROLES,
    Rows,
    TimetableMapping,
)
from app.importing.mapping_file import file_name, save_mapping
from app.importing.preview import ImportPreview, preview_import
from app.importing.source_table import SourceTable, fitting_name, source_table_for
from app.system.files import WriteError
from app.workbook import Book
from app.workbook.train_list import Known
from solver.network import PlaceKind
from solver.plan import Model
from solver.text import tr

_SIZE = QSize(1240, 660)


class ImportDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        sources: Sequence[SourceTable],
        book: Book,
        model: Model,
        saved: Mapping[str, TimetableMapping],
    ) -> None:
        """It starts with the first of the `saved` mappings that fits, or else with a guess."""
        super().__init__(parent)
        self._sources, self._book, self._model, self._saved = sources, book, model, saved
        self._source = source = max(
            sources, key=lambda one: (not one.grid.hidden, len(guess(one).columns), len(one.rows))
        )
        self._path = Path(source.file)
        self.import_preview = ImportPreview(None)
        self.setWindowTitle(tr("Import {file}").format(file=self._path.name))
        self._known = known = Known.of(book)
        stations, terminals = (known.places_of(k) for k in (PlaceKind.EXTERNAL_STATION, PlaceKind.TERMINAL))
        self.name = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.name.addItems(list(saved))
        self.name.setToolTip(
            tr("The mapping is saved under this name, and offered for the next file like this.")
        )
        self.sheet = Choice({one.grid.title: one.grid.title for one in sources})
        self.header_row = QSpinBox()
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(tr("none"))
        self.rows = Choice(
            {
                Rows.CALLS.value: tr("an arrival or a departure"),
                Rows.PAIRS.value: tr("an arrival and its departure"),
                Rows.RUNS.value: tr("a run from origin to destination"),
            }
        )
        self.rows.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.columns = ColumnChooser()
        self.names = NameChooser(stations, terminals, book.car_types)
        self.defaults = DefaultsChooser(stations, terminals, book.car_types)
        self.source, self.outcome = PreviewTable(tr("The file as it is")), ResultPanel()
        of_company = tr("Replace only the trains of {company}")
        companies = {name: of_company.format(company=name) for name in known.companies.values() if name}
        self.replaces = Choice(
            {
                EVERY_TRAIN: tr("Replace the whole timetable"),
                NO_TRAIN: tr("Add to the timetable"),
                **companies,
            }
        )
        self.replaces.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.replaces.setAccessibleName(tr("What happens to the timetable"))
        self.move_start = QCheckBox()
        self.move_start.setChecked(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.ok = buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.export = buttons.addButton(tr("Save the &mapping as…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.export.setToolTip(tr("For a colleague, or for the command line"))
        self._lay_out(buttons)
        self._join(buttons)

        if (name := fitting_name(saved, sources)) is not None:
            self._use_saved(name)
        else:
            taken = {name.casefold() for name in saved}
            free = (f"{self._path.stem} {n}" if n > 1 else self._path.stem for n in range(1, len(saved) + 2))
            self.name.setEditText(next(name for name in free if name.casefold() not in taken))
            self._show(guess(source), source)
        self.ok.setDefault(True)
        (self.ok if self.ok.isEnabled() else self.rows).setFocus()

    def mapping(self) -> TimetableMapping:
        return TimetableMapping(
            self.columns.columns(),
            Rows(self.rows.value),
            self.names.places(),
            self.names.directions(),
            self.defaults.defaults(),
            self._source.grid.title,
            self.names.car_types(),
            self.replaces.value,
        )

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        top = QHBoxLayout()
        fields = {tr("Ma&pping"): self.name, tr("&Sheet"): self.sheet, tr("&Titles in row"): self.header_row}
        for text, field in {**fields, tr("Each &row is"): self.rows}.items():
            label = QLabel(text)
            label.setBuddy(field)
            if field is not self.sheet or len(self._sources) > 1:
                top.addWidget(label)
                top.addWidget(field, field in (self.name, self.sheet))
                top.addSpacing(14)
        top.addStretch(1)
        previews = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        source = QGroupBox(self.source.accessibleName())
        QVBoxLayout(source).addWidget(self.source)
        previews.addWidget(source)
        previews.addWidget(self.outcome)
        previews.setSizes([2100, 3900])
        middle = QGridLayout()
        middle.addWidget(self.columns, 0, 0, 2, 1)
        middle.addWidget(self.names, 0, 1)
        middle.addWidget(self.defaults, 1, 1)
        middle.addWidget(previews, 0, 2, 2, 1)
        for column, share in enumerate((22, 28, 50)):
            middle.setColumnStretch(column, share)
        foot = QHBoxLayout()
        foot.addWidget(self.replaces)
        foot.addSpacing(14)
        foot.addWidget(self.move_start)
        foot.addWidget(buttons, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addLayout(middle, 1)
        layout.addLayout(foot)
        self.resize(_SIZE.boundedTo(self.screen().availableSize()))

    def _join(self, buttons: QDialogButtonBox) -> None:
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.export.clicked.connect(self._export)
        self.name.textActivated.connect(self._use_saved)
        self.sheet.activated.connect(lambda index: self._look_at(self._sources[index]))
        self.header_row.valueChanged.connect(lambda row: self._look_at(replace(self._source, header_row=row)))
        self.rows.activated.connect(self._change_rows)
        self.columns.changed.connect(self._follow_columns)
        self.names.changed.connect(self._try)
        self.replaces.activated.connect(self._try)
        self.defaults.changed.connect(self._try)

    def _use_saved(self, name: str) -> None:
        if (mapping := self._saved.get(name)) is not None:
            self.name.setCurrentIndex(self.name.findText(name))
            source = source_table_for(mapping, self._sources)
            self._show(completed(mapping, source, self._known.car_lengths), source)

    def _look_at(self, source: SourceTable) -> None:
        mapping = self.mapping()
        if not source.fits(mapping):
            guessed = guess(source)
            mapping = replace(mapping, columns=guessed.columns, rows=guessed.rows)
        self._show(mapping, source)

    def _change_rows(self) -> None:
        mapping = self.mapping()
        shared = {role: title for role, title in mapping.columns.items() if role in SHARED_ROLES}
        if mapping.rows is not self.columns.rows:
            columns = {**guess(self._source, mapping.rows).columns, **shared}
            self._show(replace(mapping, columns=columns), self._source)

    def _show(self, mapping: TimetableMapping, source: SourceTable) -> None:
        self._source = source
        self.sheet.choose(source.grid.title)
        self.header_row.blockSignals(True)
        self.header_row.setMaximum(max(source.grid.rows))
        self.header_row.setValue(source.header_row)
        self.header_row.blockSignals(False)
        self.rows.choose(mapping.rows.value)
        self.replaces.choose(mapping.replaces)
        self.source.show_source(source)
        self.columns.show_mapping(mapping, source)
        self.names.show_mapping(mapping)
        self.defaults.show_mapping(mapping)
        self._follow_columns()

    def _follow_columns(self) -> None:
        self.names.show_names(self._source, self.columns.columns(), self.columns.rows is Rows.RUNS)
        self._try()

    def _try(self) -> None:
        self.import_preview = import_preview = preview_import(
            self.mapping(), self._source, self._sources, self._book, self._model
        )
        self.outcome.show_preview(import_preview)
        imported = import_preview.imported
        self.ok.setEnabled(bool(imported and imported.table.rows and not imported.problems))
        self.export.setEnabled(import_preview.imported is not None)
        self.move_start.setVisible(import_preview.start is not None)
        if import_preview.start:
            self.move_start.setText(
                tr("Mo&ve Start to {start:%Y-%m-%d %H:%M}").format(start=import_preview.start)
            )

    def _export(self) -> None:
        suggestion = self._path.absolute().with_name(file_name(self.name.currentText()))
        if path := choose_target(self, tr("Save the mapping"), tr("Mapping"), suggestion):
            try:
                save_mapping(self.mapping(), path)
            except WriteError as error:
                warn(self, str(error))
