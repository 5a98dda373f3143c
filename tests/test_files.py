import errno
from pathlib import Path
from types import SimpleNamespace

import pytest

from app.system.files import WriteError, write_atomically


def test_a_file_is_replaced_whole(tmp_path):
    target = tmp_path / "piano é.json"
    target.write_text("old")
    write_atomically(target, lambda draft: draft.write_text("new"))
    assert target.read_text() == "new"
    assert list(tmp_path.iterdir()) == [target]


@pytest.mark.parametrize(
    ("code", "remedy"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "another program")]
)
def test_a_failure_half_way_leaves_the_old_file_and_says_why(tmp_path, code, remedy):
    def write(draft):
        draft.write_text("ne")
        raise OSError(code, "failed")

    target = tmp_path / "plan.json"
    target.write_text("old")
    with pytest.raises(WriteError, match=remedy):
        write_atomically(target, write)
    assert target.read_text() == "old"
    assert list(tmp_path.iterdir()) == [target]


@pytest.mark.parametrize(("name", "remedy"), [(".", "is a folder"), ("nowhere/plan.json", "does not exist")])
def test_a_place_that_takes_no_file_is_refused(tmp_path, name, remedy):
    with pytest.raises(WriteError, match=remedy):
        write_atomically(tmp_path / name, lambda draft: draft.write_text("new"))


@pytest.mark.parametrize("succeeds", [True, False])
def test_on_windows_a_file_is_replaced_so_that_it_keeps_its_permissions(tmp_path, monkeypatch, succeeds):
    asked = []

    def replace_file(replaced, replacement, backup, *_):
        asked.append(Path(replaced).rename(backup).read_text())
        return succeeds and Path(replacement).rename(replaced)

    windows = SimpleNamespace(kernel32=SimpleNamespace(ReplaceFileW=replace_file))
    monkeypatch.setattr("ctypes.windll", windows, raising=False)
    for text in ("old", "new"):
        write_atomically(tmp_path / "port.xlsx", lambda draft, text=text: draft.write_text(text))
    assert asked == ["old"]
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"port.xlsx": "new"}
