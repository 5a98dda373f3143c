"""The choice between the two models, by what each is for."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox

from app.gui.state.document import Document
from app.gui.style import plain_tip
from solver.plan import Model
from solver.text import tr


def model_name(model: Model) -> str:
    return tr("Orders for the crews") if model is Model.DISPATCH else tr("Car counts only, no orders")


def model_purpose(model: Model) -> str:
    if model is Model.DISPATCH:
        return tr("The dispatch model follows each train, and names the track and locomotive of every move.")
    return tr("The flow model only counts cars. It shows whether the port can cope, and gives no orders.")


class ModelChoice(QComboBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setAccessibleName(tr("Kind of plan"))
        for number, model in enumerate(Model):
            self.addItem(model_name(model))
            self.setItemData(number, plain_tip(model_purpose(model)), Qt.ItemDataRole.ToolTipRole)
        self._follow()
        self.currentIndexChanged.connect(self._choose)
        document.input_changed.connect(self._follow)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # A wheel turned over the toolbar must not end a search.

    def _choose(self, number: int) -> None:
        self._document.use_model(list(Model)[number])

    def _follow(self) -> None:
        self.setCurrentIndex(list(Model).index(self._document.model))
        self.setToolTip(plain_tip(model_purpose(self._document.model)))
