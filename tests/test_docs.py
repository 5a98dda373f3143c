"""The manual's links lead somewhere, and its example port plans."""

import re
from pathlib import Path

import openpyxl
import pytest

from app import api

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.is_file()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if page.relative_to(ROOT).as_posix() not in readme] == []


def test_the_port_of_the_manual_plans_on_time(tmp_path):
    book, text = (
        openpyxl.Workbook(),
        (ROOT / "docs" / "dispatchers" / "your-port.md").read_text(encoding="utf-8"),
    )
    for name, table in re.findall(r"^\*\*([\w ]+)\.\*\*[^|]*((?:\|.*\n)+)", text, re.MULTILINE):
        sheet = book.create_sheet(name)
        for line in table.splitlines():
            if "---" not in line:
                sheet.append([cell.strip() or None for cell in line.split("|")[1:-1]])
    book.save(tmp_path / "port.xlsx")
    plan = api.solve(api.read(tmp_path / "port.xlsx"))
    assert [call.late for call in plan.trains] == [0, 0, 0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_source_files_that_a_page_names_exist(page):
    named = re.findall(r"`((?:app|solver|tests|packaging)/[\w/.]*)`", page.read_text(encoding="utf-8"))
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_architecture_page_has_every_folder():
    text = (ROOT / "docs" / "contributors" / "architecture.md").read_text(encoding="utf-8")
    folders = [
        path.parent.relative_to(ROOT)
        for top in ("app", "solver")
        for path in ROOT.glob(f"{top}/*/__init__.py")
    ]
    assert [folder for folder in folders if f"| `{folder.as_posix()}/`" not in text] == []
