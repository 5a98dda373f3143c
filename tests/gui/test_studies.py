"""The Studies tab, from the question to a sample's own window."""

import json

import pytest
from PySide6.QtCore import QCoreApplication

from app.gui.studies.choices import StudyChoices, choices_from_json, choices_to_json
from app.gui.studies.form import questions
from app.gui.studies.variant_dialog import ChangeRow
from app.studies.workers import LocalWorkers
from solver.studies.changes import Change, ChangeKind, Variant
from solver.studies.sampling import Mix, Parked
from solver.studies.study import Case, Question
from tests.gui.gestures import PATIENCE, type_in
from tests.gui.small_port import NETWORK, TRAINS, write_sheets
from tests.studies import faulty
from tests.studies.paper_port import InProcess


@pytest.fixture
def page(window, monkeypatch):
    monkeypatch.setattr("app.studies.cluster.LocalWorkers", lambda _: InProcess())
    return small_study(window)


def small_study(window):
    window.tabs.show_page("studies")
    form = window.tabs.studies.form
    form.search.setChecked(False)
    for field, value in ((form.fewest, 1), (form.most, 2), (form.samples, 1), (form.seconds, 600)):
        field.setValue(value)
    form.mix.activated.emit(1)
    return window.tabs.studies


def ask(page, question, of_capacity):
    page.form.question.activated.emit(list(questions()).index((question, of_capacity)))


def study(qtbot, window):
    with qtbot.waitSignal(window.app_state.study_controller.ended, timeout=PATIENCE):
        window.tabs.studies.start.click()


def test_a_study_fills_in_and_its_sample_opens_as_a_plan(qtbot, start, book, monkeypatch):
    monkeypatch.setattr("app.studies.cluster.LocalWorkers", lambda _: LocalWorkers(1))
    session = start(book)
    page = small_study(session.window)
    study(qtbot, session.window)
    assert page.answers.text() == "Balanced: At least 2 trains a shift, in 9 cases of 10."
    assert [row[:3] for row in page.tables.model.texts] == [["Balanced", "1", "1"], ["Balanced", "2", "1"]]
    page.tables.table.selectRow(1)
    page.tables.open.click()
    (sample,) = session.samples
    try:
        assert len(sample.app_state.document.current.plan.trains) == 2
        assert session.app_state.document.files == [book]
    finally:
        sample.window.close()


def test_stop_leaves_a_study_to_go_on_with(qtbot, window, page, monkeypatch):
    monkeypatch.setattr("app.studies.cluster.LocalWorkers", lambda _: LocalWorkers(1, faulty.endless))
    page.start.click()
    qtbot.waitUntil(lambda: "0 of 2" in page.status.text(), timeout=PATIENCE)
    assert not page.form.isEnabled()
    with qtbot.waitSignal(window.app_state.study_controller.ended, timeout=PATIENCE):
        page.stop.click()
    assert (page.start.text(), page.status.text()) == ("Go on", "The study was stopped before its end.")
    page.start.click()
    window.close()
    assert not window.app_state.study_controller.running


def test_the_next_run_has_the_same_study_and_its_samples(qtbot, start, book, window, page):
    study(qtbot, window)
    later = start(book).window
    later.tabs.show_page("studies")
    study(qtbot, later)
    assert later.app_state.study_controller.progress.recalled == 2
    assert later.tabs.studies.answers.text() == page.answers.text()


def test_a_variant_is_made_compared_and_exported(qtbot, window, page, user, tmp_path):
    def fill_in(dialog):
        dialog.name.setText("<b>Fast</b>")
        dialog.findChild(ChangeRow).what.setCurrentIndex(list(ChangeKind).index(ChangeKind.CRANES))
        dialog.findChild(ChangeRow).amount.setValue(64)
        dialog.accept()

    ask(page, Question.WHAT_IF, False)
    user.will("OK", fill_in, tmp_path / "study.json")
    page.start.click()
    assert user.read == ["There is nothing to compare: add a variant."]
    page.form.add.click()
    study(qtbot, window)
    assert "<b>Fast</b>: It saves" in page.answers.text()
    page.export.menu().actions()[2].trigger()
    (variant,) = json.loads((tmp_path / "study.json").read_text())["variants"]
    assert variant["changes"] == [{"what": "cranes", "target": ["Quay"], "amount": 64}]


def test_crews_repeat_over_the_whole_period_and_a_variant_adds_one(qtbot, start, user, tmp_path, monkeypatch):
    def fill_in(dialog):
        dialog.findChild(ChangeRow).what.setCurrentText(ChangeKind.CREWS.label)
        dialog.accept()

    monkeypatch.setattr("app.studies.cluster.LocalWorkers", lambda _: InProcess())
    crews = [("Locomotive", "From", "Until"), ("Port 1", "06:00", "14:00")]
    window = start(
        write_sheets(tmp_path / "crews.xlsx", {**NETWORK, "Trains": TRAINS, "Crews": crews})
    ).window
    page = small_study(window)
    ask(page, Question.WHAT_IF, True)
    page.form.hours.setValue(32)
    user.will(fill_in)
    page.form.add.click()
    study(qtbot, window)
    made = window.app_state.study_controller.results.study
    as_it_is, with_more = (made.trial(Case(variant, Mix.BALANCED, 1, 1)).scenario for variant in (0, 1))
    assert [(duty.start.day, duty.start.hour) for duty in as_it_is.duties] == [(2, 6), (3, 6)]
    assert [(duty.start.day, duty.start.hour) for duty in with_more.duties[2:]] == [(2, 14)]
    assert "Crews of Port: +1 a day" in page.answers.text()


def test_results_say_when_the_input_has_changed(qtbot, window, page):
    study(qtbot, window)
    type_in(window, 0, "time", "07:00")
    window.tabs.show_page("studies")
    QCoreApplication.processEvents()
    assert page.status.text().startswith("These results are for port as it was earlier.")


def test_bounds_on_standing_cars_are_set_in_a_dialog(window, page, user):
    user.will(lambda dialog: (dialog.parked["Main"][0].setValue(5), dialog.accept()))
    page.form.more.click()
    assert window.app_state.study_controller.choices.parked == (Parked("Main", 5, 5),)


def test_choices_are_remembered_unless_damaged():
    variants = (Variant("A", (Change(ChangeKind.LINK, ("Quay", "Main"), 2),)),)
    choices = StudyChoices(Question.WHAT_IF, False, variants, mix=Mix.OWN, parked=(Parked("Main", 1, 2),))
    assert choices_from_json(choices_to_json(choices)) == choices
    assert choices_from_json('{"format": 1, "question": 7}') == choices_from_json("") == StudyChoices()
