"""Bring the translations up to date: python packaging/translate.py

Collects the text of every `tr("…")` into resources/translations/manovra_<language>.ts, keeping what is
translated, and compiles each with Qt's lrelease. Translate the rest in Qt Linguist, and run this again.

Qt's lupdate is not used, as it would file each `tr` under the class that it stands in, and ours has none.
"""

import ast
import subprocess
import sys
import sysconfig
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path
from shutil import which

from app.system.language import CONTEXT, LANGUAGES
from app.workbook.schema import SETTING_ROWS, SHEETS

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "translations"
CATALOGUES = {code: FOLDER / f"manovra_{code}.ts" for code in LANGUAGES if code != "en"}


def calls_of_tr() -> Iterator[tuple[str, ast.expr]]:
    """The file and the argument of each."""
    for path in sorted(path for folder in ("app", "solver") for path in (ROOT / folder).rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and ast.unparse(node.func) == "tr"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield path.relative_to(ROOT).as_posix(), call.args[0]


def schema_words() -> Iterator[str]:
    """The editor shows these in the user's language too."""
    for sheet in (*SHEETS, SETTING_ROWS):
        yield sheet.name
        for column in sheet.all_columns:
            yield column.title
            yield from map(str, column.choices)


def sources() -> dict[str, str]:
    """Each text, with the first file that has it."""
    found: dict[str, str] = {}
    for file, argument in calls_of_tr():
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
            found.setdefault(argument.value, file)
    for word in schema_words():
        found.setdefault(word, "app/workbook/schema.py")
    return found


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations."""
    messages = ET.parse(path).iter("message") if path.exists() else ()
    pairs = ((message.findtext("source"), message.find("translation")) for message in messages)
    return {
        source: entry.text
        for source, entry in pairs
        if source and entry is not None and entry.text and entry.get("type") != "unfinished"
    }


def write_catalogue(path: Path, code: str, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ET.SubElement(context, "message")
        # With no line number, so that the catalogue changes only when a text does.
        ET.SubElement(message, "location", filename=f"../../{file}")
        ET.SubElement(message, "source").text = text
        entry = ET.SubElement(message, "translation", {} if text in translations else {"type": "unfinished"})
        entry.text = translations.get(text)
    ET.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ET.tostring(root, 'unicode')}\n", encoding="utf-8", newline="\n")


def compile_catalogue(path: Path) -> None:
    lrelease = which("pyside6-lrelease", path=sysconfig.get_path("scripts")) or "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)


def main() -> int:
    texts, complete = sources(), True
    FOLDER.mkdir(exist_ok=True)
    for code, path in CATALOGUES.items():
        translations = read_catalogue(path)
        write_catalogue(path, code, texts, translations)
        compile_catalogue(path)
        missing = [text for text in texts if text not in translations]
        print(f"{path.name}: {len(texts) - len(missing)} of {len(texts)} translated", *missing, sep="\n  ")
        complete &= not missing
    return 0 if complete else 1


if __name__ == "__main__":
    sys.exit(main())
