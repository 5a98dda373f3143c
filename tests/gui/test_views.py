from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPalette, QTextDocumentFragment, QWheelEvent
from PySide6.QtWidgets import QApplication, QTabWidget, QToolTip

from app.diagrams.drawing.theme import LOAD_COLOURS
from app.gui.views import PlanViews
from solver.timetable import Load
from tests.diagrams.samples import counted_cars, shuttle, split_train

Key, Mods = Qt.Key, Qt.KeyboardModifier


@pytest.fixture
def views(qtbot):
    tabs = QTabWidget()
    qtbot.addWidget(tabs)
    views = PlanViews(tabs)
    for _, title, page in views.pages:
        tabs.addTab(page, title)
    tabs.resize(1000, 500)
    tabs.show()
    yield views


def show(views, replay, page=None):
    views.show_plan(replay.scenario, replay.plan, replay.report)
    return turn_to(views, page or views.tracks)


def turn_to(views, page):
    views.parent().setCurrentWidget(page)
    QApplication.processEvents()
    return page.canvas


def point(canvas, row, step, down=0.35):
    box = canvas.chart_viewport.row_box(row)
    return QPoint(round(canvas.chart_viewport.x(15 * step)), round(box.top() + down * box.height()))


def colour_at(canvas, where):
    image = canvas.viewport().grab().toImage()
    return image.pixelColor(where * image.devicePixelRatio()).name()


def sight(canvas):
    return round(canvas.chart_viewport.start), round(canvas.chart_viewport.end)


def test_empty_pages_say_what_to_do(views):
    assert [key for key, _, _ in views.pages] == ["tracks", "buffers", "locomotives", "network"]
    assert views.tracks.advice.isVisible() and "Open a workbook" in views.tracks.advice.text()
    views.show_plan(split_train().scenario, None, None)
    assert views.tracks.advice.isVisible() and "Press Plan" in views.tracks.advice.text()
    canvas = turn_to(views, views.network)
    assert canvas.isVisible() and set(canvas.item.drawing.boxes) == {"Quay", "Main"}
    assert not views.network.slider.isEnabled()


def test_a_plan_that_fails_its_check_is_not_shown(views):
    replay = split_train()
    views.show_plan(replay.scenario, replace(replay.plan, light_runs=()), None)
    assert not views.tracks.canvas.isVisible() and "breaks the rules" in views.tracks.advice.text()


def test_hidden_pages_wait_until_they_are_shown(views):
    show(views, split_train())
    assert views.buffers.canvas.chart_viewport is None
    assert turn_to(views, views.buffers).chart_viewport.chart.rows[1].name == "Quay"


def test_bars_are_painted_where_and_as_the_plan_says(views):
    canvas = show(views, split_train())
    painted = [colour_at(canvas, point(canvas, 0, step, down=0.17)) for step in (1.5, 5.5, 28.2, 35.5)]
    assert painted == [*(LOAD_COLOURS[load] for load in Load), "#ffffff"]


def test_a_plot_is_painted_as_high_as_its_value(views):
    canvas = show(views, counted_cars(), views.buffers)
    area = canvas.chart_viewport.plot_box(canvas.chart_viewport.row_box(1))
    x = round(canvas.chart_viewport.x(4.5 * 15))  # 4 cars, on a scale of 10.
    filled = [
        colour_at(canvas, QPoint(x, round(area.bottom() - area.height() * cars / 10))) for cars in (3.5, 4.5)
    ]
    assert [colour == LOAD_COLOURS[Load.EXPORT] for colour in filled] == [True, False]


def test_a_click_selects_everywhere_and_escape_clears(views, qtbot):
    canvas = show(views, split_train())
    with qtbot.waitSignal(views.selected) as signal:
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=point(canvas, 0, 10))
    assert signal.args == ["51201", None]
    assert turn_to(views, views.locomotives).highlight.trains == {"51201", "52302"}
    qtbot.keyClick(views.locomotives.canvas, Key.Key_Escape)
    assert not turn_to(views, views.tracks).highlight


def test_a_click_on_an_arrow_selects_its_move(views, qtbot):
    replay = counted_cars()
    canvas = show(views, replay)
    ((_, line),) = canvas.chart_viewport.arrows()
    with qtbot.waitSignal(views.selected) as signal:
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=line.pointAt(0.7).toPoint())
    assert signal.args == [None, replay.plan.moves[0]]


def test_selecting_fades_the_rest_and_tells_no_one(views, qtbot):
    canvas = show(views, split_train())
    with qtbot.assertNotEmitted(views.selected):
        views.select("51203")
    assert colour_at(canvas, point(canvas, 0, 1.5, down=0.17)) not in (LOAD_COLOURS[Load.EXPORT], "#ffffff")


def test_a_selection_is_brought_into_sight(views):
    replay = shuttle(trains=60, tracks=60, every=4)
    canvas = show(views, replay)
    assert sight(canvas) == (0, 24 * 60)
    views.select(None, replay.plan.moves[-1])
    assert canvas.chart_viewport.start < 59 * 60 < canvas.chart_viewport.end
    assert canvas.chart_viewport.box.contains(canvas.chart_viewport.row_box(60))
    turn_to(views, views.network)
    assert views.network.slider.value() == 59 * 4


def test_keys_zoom_and_pan_within_the_plan_and_the_pages_follow(views, qtbot):
    canvas = show(views, split_train())
    qtbot.keyClick(canvas, Key.Key_Plus)
    assert sight(canvas) == (100, 500)
    for _ in range(5):
        qtbot.keyClick(canvas, Key.Key_Right)
    assert sight(canvas) == (200, 600) == sight(turn_to(views, views.buffers))
    assert views.buffers.across.value() == 200
    qtbot.keyClick(views.buffers.canvas, Key.Key_Home)
    assert sight(turn_to(views, views.tracks)) == (0, 600)
    for _ in range(20):
        qtbot.keyClick(canvas, Key.Key_Plus)
    assert sight(canvas) == (270, 330)


def test_the_wheel_scrolls_and_with_control_zooms_about_the_pointer(views):
    canvas = show(views, shuttle(trains=40, tracks=40))
    where = QPointF(canvas.chart_viewport.x(600), 200)
    for modifiers, turn in ((Mods.NoModifier, -120), (Mods.ControlModifier, 240)):
        phase, button = Qt.ScrollPhase.NoScrollPhase, Qt.MouseButton.NoButton
        wheel = QWheelEvent(where, where, QPoint(), QPoint(0, turn), button, modifiers, phase, False)
        QApplication.sendEvent(canvas.viewport(), wheel)
    assert canvas.chart_viewport.scroll == views.tracks.down.value() > 0
    assert sight(canvas) == (200, 1400)


def test_dragging_pans_and_selects_nothing(views, qtbot):
    canvas = show(views, split_train())
    canvas.zoom(2)
    start = QPoint(600, 200)
    with qtbot.assertNotEmitted(views.selected):
        qtbot.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=start)
        for pixels in (40, 80):
            qtbot.wait(20)  # pyqtgraph drops moves that come faster than a hand's.
            qtbot.mouseMove(canvas.viewport(), start - QPoint(pixels, 0))
        qtbot.mouseRelease(canvas.viewport(), Qt.MouseButton.LeftButton, pos=start - QPoint(80, 0))
    assert canvas.chart_viewport.start == pytest.approx(150 + 80 / canvas.chart_viewport.scale, abs=1)


def test_a_better_plan_for_the_same_hours_keeps_the_zoom(views):
    show(views, split_train()).zoom(2)
    assert sight(show(views, split_train("1", "2"))) == (150, 450)
    assert sight(show(views, counted_cars())) == (0, 120)


def test_the_cursor_gives_the_values_of_its_step(views, qtbot):
    canvas = show(views, split_train(), views.buffers)
    where = point(canvas, 1, 3.5)
    qtbot.mouseMove(canvas.viewport(), where)
    assert canvas.cursor_minute == 45
    assert canvas.tip_at(QPointF(where)) == "Quay, 06:45\nexport: 4\nimport: 0\nempty: 4"


def test_a_tooltip_shows_a_name_as_it_is_written(views):
    canvas = show(views, split_train(inward="<b>7</b>"))
    where = point(canvas, 0, 10)
    QApplication.sendEvent(
        canvas.viewport(), QHelpEvent(QEvent.Type.ToolTip, where, canvas.mapToGlobal(where))
    )
    assert (
        QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().startswith("Train <b>7</b>, front half")
    )
    QToolTip.hideText()


def test_the_slider_moves_the_network_and_a_click_there_selects(views, qtbot):
    replay = split_train()
    canvas = show(views, replay, views.network)
    views.network.slider.setValue(30)
    assert views.network.time.text() == "Mon 2026-03-02  13:30"
    (chip,) = (chip for chip in canvas.item.drawing.chips(canvas.item.minute) if chip.heading)
    with qtbot.waitSignal(views.selected) as signal:
        where = canvas.box.mapViewToScene(chip.box.center()).toPoint()
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert signal.args == ["52302", replay.plan.moves[2]]


def test_the_pages_follow_the_theme(views, qapp):
    canvas = show(views, split_train())
    usual, dark = qapp.palette(), QPalette(QColor("#303030"))
    dark.setColor(QPalette.ColorRole.Base, QColor("#101010"))
    qapp.setPalette(dark)
    try:
        QApplication.processEvents()
        assert colour_at(canvas, point(canvas, 0, 35.5)) == "#101010"
    finally:
        qapp.setPalette(usual)
