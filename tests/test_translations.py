"""Every text has a translation that fits it, and the compiled catalogue is current."""

import ast
import importlib.util
import os
import subprocess
import sys
from pathlib import Path
from string import Formatter

import pytest

from app.system.language import system_language, use_language
from app.workbook.schema import SETTING_ROWS, SHEETS
from solver.text import tr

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


def test_the_compiled_catalogue_is_current(catalogue):
    assert {source: tr(source) for source in catalogue} == catalogue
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
