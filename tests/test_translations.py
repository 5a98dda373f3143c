"""Every text has a translation that fits it, and the compiled catalogue is current."""

import ast
import importlib.util
import os
import re
import subprocess
import sys
from pathlib import Path
from string import Formatter

import pytest

from app.system.language import system_language, use_language
from app.workbook.layout.user_titles import column_named
from app.workbook.schema import SETTING_ROWS, SHEETS, TRAINS
from solver.text import Titled, tr

# By its path: the name `packaging` belongs to another library.
_spec = importlib.util.spec_from_file_location(
    "translate", Path(__file__).parents[1] / "packaging/translate.py"
)
translate = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(translate)


@pytest.fixture(params=translate.CATALOGUES)
def catalogue(request):
    use_language(request.param)
    yield translate.read_catalogue(translate.CATALOGUES[request.param])
    use_language("en")


def placeholders(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


MARK = re.compile(r"\[([A-Z.{][^\[\]]*)\]")
COLUMNS = [column for sheet in (*SHEETS, SETTING_ROWS) for column in sheet.all_columns]


def marked(text):
    """What its marks mean. It fails on one that means nothing."""
    sheets = {sheet.name: sheet for sheet in SHEETS}
    for mark in MARK.findall(text):
        sheet, _, name = mark.partition(".")
        if "{" in mark:
            yield mark
        elif not name:
            yield sheets[sheet].name
        else:
            column = column_named(sheets[sheet] if sheet else TRAINS, name)
            own = (*sheets[sheet].all_columns, *SETTING_ROWS.columns) if sheet else COLUMNS
            assert column in own or column.key == "car_type", mark
            yield f"{sheet}.{column.key}"


def about_the_input():
    folders = ("app/workbook/", "app/importing/", "solver/validation/")
    # These are help and labels, not problems.
    others = ("schema.py", "blank.py", "account.py", "mapping.py", "new_workbook.py")
    calls = translate.calls_of_tr()
    return {text.value for file, text in calls if file.startswith(folders) and not file.endswith(others)}


def test_every_text_is_translated(catalogue):
    missing = [text for text in translate.sources() if text not in catalogue]
    assert not missing, "run packaging/translate.py, and translate these"


def test_tr_is_given_literals_only():
    others = [
        (file, ast.unparse(text))
        for file, text in translate.calls_of_tr()
        if not isinstance(text, ast.Constant)
    ]
    assert others == [("app/gui/editing/cells.py", "word")]


def test_placeholders_and_menu_keys_match(catalogue):
    for source, text in catalogue.items():
        assert placeholders(text) == placeholders(source), source
        assert text.count("&") == source.count("&"), source


def test_a_translation_marks_the_same_titles(catalogue):
    for source, text in catalogue.items():
        assert sorted(marked(text)) == sorted(marked(source)), source
        # With no file at hand, a mark is shown as its translation.
        assert all("{" in mark or mark.split(".")[-1] in catalogue for mark in MARK.findall(text)), source


def test_no_title_in_a_problem_goes_unmarked(catalogue):
    titles = {name for each in (*SHEETS, *COLUMNS) for name in (each.name, *each.also)}
    within = re.compile(rf"(?<!^)(?<![.?] )\b({'|'.join(titles)})\b")
    texts = [text for source in about_the_input() for text in (source, catalogue.get(source, ""))]
    assert [text for text in texts if within.search(MARK.sub("x", text))] == []


def test_a_word_to_type_is_one_that_the_reader_takes(catalogue):
    for source in filter(catalogue.__contains__, about_the_input()):
        asked = re.findall(r"(?:“|[Ww]rite |to |as |or )(?=([a-z]+)(?:”|\.| or | to leave))", source)
        for column in COLUMNS:
            for value in column.choices.keys() & {*asked} - {"arrival", "departure", "locomotive"}:
                words = "|".join((value, *column.choices[value]))
                assert re.search(rf"\b({words})\b", catalogue[source]), source


def test_the_compiled_catalogue_is_current(catalogue):
    def shown(text):
        return text.with_titles("[{}]".format) if isinstance(text, Titled) else text

    assert {source: shown(tr(source)) for source in catalogue} == catalogue
    assert tr("No such text") == "No such text"


def test_the_editor_shows_titles_that_a_workbook_may_use(catalogue):
    assert all(sheet.is_titled(tr(sheet.name)) for sheet in SHEETS)
    for sheet in (*SHEETS, SETTING_ROWS):
        for column in sheet.columns:
            assert sheet.column_titled(tr(column.title)) is column, column.title
            assert len({tr(choice) for choice in column.choices}) == len(column.choices)


@pytest.mark.parametrize(
    ("setting", "code"), [("it_IT.UTF-8", "it"), ("de_CH:it_CH:en", "it"), ("en_GB:it", "en"), ("C", "en")]
)
def test_the_system_language_is_the_first_that_manovra_speaks(monkeypatch, setting, code):
    monkeypatch.setenv("LANGUAGE", setting)
    assert system_language() == code


def test_it_needs_no_display():
    script = (
        "from app.system.language import *; from solver.text import tr; "
        "use_language(None); print(tr('on time'))"
    )
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden} | {
        "LANGUAGE": "it"
    }
    assert (
        subprocess.check_output([sys.executable, "-c", script], env=environment, text=True) == "in orario\n"
    )
