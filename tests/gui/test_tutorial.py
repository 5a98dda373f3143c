"""The tutorial, in both languages, is followed in the window as it first opens."""

import re
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.gui import launch
from app.gui.manual import manual_folder
from solver.timetable import Direction


@pytest.fixture
def first_files(monkeypatch, tmp_path):
    """What the window opens when it is given no file."""
    opened = []
    monkeypatch.setattr(launch, "take_screenshots", lambda _window, paths, _folder: opened.extend(paths))
    launch.run_window([], screenshots=tmp_path)
    return opened


@pytest.mark.parametrize(
    ("language", "folder", "counts"),
    [
        (
            "en",
            "dispatchers",
            r"day of (\d+) hours.* (\d+) arrivals and (\d+) departures.* (\d+) more trains",
        ),
        (
            "it",
            "it",
            r"giornata di (\d+) ore.* (\d+) arrivi e (\d+) partenze.* altri (\d+) treni",
        ),
    ],
)
def test_the_tutorial_describes_what_the_window_opens(
    start, plan, first_files, monkeypatch, language, folder, counts
):
    text = " ".join((manual_folder() / folder / "first-plan.md").read_text(encoding="utf-8").split())
    hours, arrivals, departures, in_port = map(int, re.search(counts, text).groups())
    before, after = re.findall(r'"(.+?)"', text)
    number, old_time, new_time = re.search(r"(\d{5}),.*? (\d\d:\d\d)\..*?`(\d\d:\d\d)`", text).groups()
    monkeypatch.setenv("LANGUAGE", language)
    window = start(*first_files).window
    document, headline = window.app_state.document, window.status_panel.headline

    scenario, timetable = document.shift, window.tabs.currentWidget()
    directions = [train.direction for train in scenario.to_run]
    assert scenario.clock.end - scenario.clock.start == timedelta(hours=hours)
    assert [directions.count(way) for way in (Direction.ARRIVAL, Direction.DEPARTURE)] == [
        arrivals,
        departures,
    ]
    assert timetable.shown.rowCount() == arrivals + departures + in_port + sum(
        t.free_set for t in scenario.trains
    )
    assert headline.text().startswith(before)
    plan(window)
    assert headline.text().startswith(after)

    times = (timetable.shown.index(row, 0) for row in range(timetable.shown.rowCount()))
    (cell,) = (time for time in times if time.siblingAtColumn(1).data() == number)
    assert cell.data() == old_time
    timetable.table.activated.emit(cell)
    grid = window.tabs.editor.grid
    QTest.keyClicks(QApplication.focusWidget(), new_time[0])
    QTest.keyClicks(grid.indexWidget(grid.currentIndex()), new_time[1:])
    QTest.keyClick(grid.indexWidget(grid.currentIndex()), Qt.Key.Key_Return)
    QApplication.processEvents()
    assert f"{document.scenario.train[number].time:%H:%M}" == new_time
    assert document.current is None
    assert plan(window) is not None
