"""The build's decisions. The builds themselves are tried by packaging/smoke*.py."""

import json
import re
import struct
from importlib import import_module
from pathlib import Path

import numpy
import pytest
from PySide6.QtGui import QImage

from app.work.saved_work import SUFFIX

ROOT = Path(__file__).parents[1]
PACKAGING = ROOT / "packaging"
WHEELS = ("numpy", "openpyxl")


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(PACKAGING)
    return import_module


def test_every_command_is_bundled_though_none_is_imported(script):
    assert {"app.cli", "app.cli.plan", "app.cli.window", "resources"} <= set(script("contents").own_modules())


def test_resources_and_the_manual_go_where_the_program_looks(script):
    targets = {Path(source).name: folder for source, folder in script("contents").data_files()}
    assert targets["icon.svg"] == "resources"
    assert targets["template.xlsx"] == "resources/examples"
    assert targets["manovra_it.qm"] == "resources/translations"
    pages = {folder for source, folder in script("contents").data_files() if Path(source).name == "window.md"}
    assert pages == {"resources/manual/dispatchers", "resources/manual/it"}
    assert "manovra_it.ts" not in targets


@pytest.mark.parametrize(
    ("target", "source", "wanted"),
    [
        ("PySide6/Qt/plugins/platforms/libqxcb.so", "/venv/x", True),
        ("PySide6\\plugins\\platforms\\qwindows.dll", "C:\\x", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", "/venv/x", False),
        ("PySide6\\translations\\qtbase_it.qm", "C:\\x", True),
        ("PySide6\\translations\\qtbase_de.qm", "C:\\x", False),
        ("PySide6\\opengl32sw.dll", "C:\\x", False),
        ("libfontconfig.so.1", "/lib/x86_64-linux-gnu/libfontconfig.so.1", False),
        ("libxcb-cursor.so.0", "/lib/x86_64-linux-gnu/libxcb-cursor.so.0", True),
        ("libpython3.11.so.1.0", "/lib/x86_64-linux-gnu/libpython3.11.so.1.0", True),
    ],
)
def test_trimming(script, target, source, wanted):
    assert script("contents").is_wanted(target, source, ["en", "it"]) == wanted


def test_the_notices_follow_what_is_bundled(script, tmp_path, monkeypatch):
    notices = script("notices")
    monkeypatch.setattr(notices.metadata, "distributions", lambda: map(notices.metadata.distribution, WHEELS))
    notices.write_notices(tmp_path / "notices.txt", [numpy.__file__])
    text = (tmp_path / "notices.txt").read_text(encoding="utf-8")
    assert f"numpy {numpy.__version__}" in text and "NumPy Developers" in text
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in text and "PYTHON SOFTWARE FOUNDATION" in text
    assert "openpyxl" not in text


def test_the_notices_hold_those_of_the_code_inside_qt(script, tmp_path):
    script("notices").write_notices(tmp_path / "notices.txt", [])
    text = (tmp_path / "notices.txt").read_text(encoding="utf-8")
    assert script("qt_attributions").THIRD_PARTY.read_text(encoding="utf-8").strip() in text
    sections = re.split(r"\n-{79}\n(.+)\n-{79}\n", text)
    notices = dict(zip(sections[1::2], sections[2::2], strict=True))
    for name, holder, terms in [
        ("HarfBuzz", "Behdad Esfahbod", "Permission is hereby granted"),
        ("LibJPEG", "Thomas G. Lane", "NO WARRANTY"),
        ("PCRE2", "University of Cambridge", "Redistribution and use"),
        ("XSVG", "USC/Information Sciences Institute", "Permission to use"),
        ("XCB-XInput", "Bart Massey", "Permission is hereby granted"),  # Only on Linux.
        ("Wintab", "LCS/Telegraphics", "may be freely used"),  # Only on Windows.
    ]:
        notice = next(notice for title, notice in notices.items() if title.startswith(name))
        assert holder in notice and terms in notice, name


def test_a_new_qt_needs_its_notices_looked_at(script):
    lock = (PACKAGING / "requirements.lock").read_text(encoding="utf-8")
    (series,) = re.findall(r"pyside6-essentials==(\d+\.\d+\.)", lock)
    origin = script("qt_attributions").THIRD_PARTY.read_text(encoding="utf-8").partition("-" * 79)[0]
    assert series in origin


def test_qt_notices_are_copied_for_the_bundled_modules_only(script, tmp_path):
    (tmp_path / "LICENSES").mkdir()
    (tmp_path / "LICENSES" / "MIT.txt").write_text("The terms.", encoding="utf-8")
    parts = [("first", "qtcore"), ("second", "qtgui"), ("wayland", "qtgui"), ("cookies", "qtnetwork")]
    common = {"QtUsage": "Used.", "License": "MIT License", "LicenseId": "MIT"}
    entries = [
        {"Id": name, "Name": name, "QDocModule": module, "Copyright": [f"By {name}"], **common}
        for name, module in parts
    ]
    (tmp_path / "qt_attribution.json").write_text(json.dumps(entries), encoding="utf-8")
    text = script("qt_attributions").third_party_notices([tmp_path])
    assert re.findall(r"By (\w+)", text) == ["first", "second"]
    assert text.count("The terms.") == text.count('See the text under "first".') == 1


def test_only_this_platforms_search_library_is_bundled(script, tmp_path, monkeypatch):
    contents, folder = script("contents"), tmp_path / "solver" / "native"
    folder.mkdir(parents=True)
    for name in ("native-new.dll", "native-new.so", "native-old.dll", "repair.c"):
        (folder / name).touch()
    monkeypatch.setattr(contents, "ROOT", tmp_path)
    monkeypatch.setitem(contents.NATIVE, "library_path", lambda: folder / "native-new.dll")
    assert [Path(source).name for source, _ in contents.data_files()] == ["native-new.dll", "repair.c"]


def test_the_icon_has_a_picture_of_each_size_that_it_lists(script, tmp_path):
    content = script("icons").write_ico(tmp_path / "icon.ico").read_bytes()
    (count,) = struct.unpack_from("<H", content, 4)
    sizes = []
    for width, length, offset in struct.iter_unpack("<B7x2I", content[6 : 6 + 16 * count]):
        picture = QImage.fromData(content[offset : offset + length])
        assert picture.width() == (width or 256)
        assert picture.pixelColor(picture.rect().center()).alpha() == 255
        sizes.append(picture.width())
    assert {16, 32, 256} <= set(sizes)


@pytest.mark.parametrize(("version", "numbers"), [("0.1.0", (0, 1, 0, 0)), ("1.12rc3", (1, 12, 0, 0))])
def test_windows_gets_four_numbers(script, version, numbers):
    assert script("windows_packages").version_numbers(version) == numbers


@pytest.mark.parametrize("name", ["installer.nsi", "mime.xml"])
def test_the_installers_know_saved_work_by_its_suffix(name):
    assert f'{SUFFIX}"' in (PACKAGING / name).read_text(encoding="utf-8")
