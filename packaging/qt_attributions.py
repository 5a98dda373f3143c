"""Rewrites licences/Qt-third-party.txt from the qt_attribution.json files in Qt's source."""

import json
import re
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from product import PACKAGING

THIRD_PARTY = PACKAGING / "licences" / "Qt-third-party.txt"
_BUNDLED_MODULES = {
    *("qtcore", "qtdbus", "qtgui", "qtopengl", "qtprintsupport", "qtsvg", "qtwidgets"),
    "qtforpython",
}
"""Qt lists the platform and image plugins under qtgui."""
_NOT_BUNDLED = re.compile(r"\b(examples|tests|wayland|android|wasm|cocoa|qeventdispatcher_cf)\b")
_RULE = "-" * 79


def third_party_notices(trees: Sequence[Path], note: str = "") -> str:
    sections = [f"These notices are copied from the source of:\n\n{_listed(trees)}\n\n{note}".strip()]
    first_with: dict[str, str] = {}
    for tree in trees:
        for folder, entry in _attributions(tree):
            title = f"{entry['Name']} {entry.get('Version', '')}".strip()
            parts = [f"{_RULE}\n{title}\n{_RULE}\n\n{entry['QtUsage']}\nLicence: {entry['License']}"]
            if "CopyrightFile" in entry:
                parts.append(_read(folder / entry["CopyrightFile"]))
            else:
                parts.append("\n".join(_as_list(entry["Copyright"])))
            for text in map(_read, _licence_files(tree, folder, entry)):
                parts.append(f'See the text under "{first_with[text]}".' if text in first_with else text)
                first_with.setdefault(text, title)
            sections.append("\n\n".join(parts))
    return "\n\n\n".join(sections) + "\n"


def _listed(trees: Sequence[Path]) -> str:
    return "\n".join(f"  {tree.resolve().name}" for tree in trees)


def _attributions(tree: Path) -> Iterator[tuple[Path, dict[str, Any]]]:
    for path in sorted(tree.rglob("qt_attribution.json")):
        content = json.loads(path.read_bytes(), strict=False)  # Some have line breaks in their strings.
        for entry in _as_list(content):
            if (
                entry["QDocModule"].lower() in _BUNDLED_MODULES
                and "libs" in entry.get("QtParts", ["libs"])
                and not _NOT_BUNDLED.search(f"{path.relative_to(tree)} {entry['Id']}")
            ):
                yield path.parent, entry


def _licence_files(tree: Path, folder: Path, entry: dict[str, Any]) -> list[Path]:
    if names := entry.get("LicenseFiles") or entry.get("LicenseFile"):
        return [folder / name for name in _as_list(names)]
    return [tree / "LICENSES" / f"{name}.txt" for name in re.split(" AND | OR ", entry["LicenseId"])]


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _read(path: Path) -> str:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".h":  # The licence is its first block comment.
        text = text.partition("/*")[2].partition("*/")[0]
    return text.strip("\n")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("trees", nargs="+", type=Path, help="unpacked sources, with their versions as names")
    parser.add_argument("--note", default="", help="what else the file must say of where it comes from")
    arguments = parser.parse_args()
    THIRD_PARTY.write_bytes(third_party_notices(arguments.trees, arguments.note).encode())


if __name__ == "__main__":
    main()
