import pytest
from PySide6.QtCore import QByteArray, Qt, QTranslator
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMainWindow, QToolButton

from tests.ui.user import LEFT, press_button
from zuglauf.common.i18n import install_translator
from zuglauf.ui.appearance import use_language
from zuglauf.ui.widgets.dialogs import settings
from zuglauf.ui.widgets.live import is_on_show
from zuglauf.ui.workspaces.kinds import WORKSPACES


def on_show(user):
    return {name for name, panel in user.window.desk.panels.items() if is_on_show(panel)}


def tools(user):
    buttons = user.window.toolbar.findChildren(QToolButton)
    named = Qt.ToolButtonStyle.ToolButtonTextBesideIcon
    return {each.text() for each in buttons if each.isVisible() and each.toolButtonStyle() == named}


def choose_tab(user, index):
    tabs = user.window.desk.middle.tabs
    QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(index).center())
    user.settle()


@pytest.fixture(params=["en", "de"])
def language(request, qapp):
    use_language(request.param)
    yield
    install_translator(str)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


def test_each_workspace_shows_its_panels_and_only_its_tools(user):
    assert on_show(user) == {"profile", "catalogue", "timetable", "properties"}
    drawing = {"Select", "Pen", "Gradient", "Station", "Zoom to fit"}
    planning = {
        "New train",
        "Add return working",
        "Repeat at an interval",
        "Find a slot",
        "Zoom to fit",
    }
    assert tools(user) == drawing | {"New train"}
    for title, panels, own in (
        ("Route", {"plan", "profile"}, drawing | {"Curve", "Limit", "Ground"}),
        ("Timetable", {"graph", "timetable"}, planning),
        (
            "Traction",
            {"loads", "slots", "catalogue"},
            {"Loads and brakes", "Running-time worksheet"},
        ),
        (
            "Study",
            {"variants", "diagram"},
            {"Copy as a variant", "Fit to ground", "Plan a service", "Report"},
        ),
    ):
        press_button(user.window.switch, title)
        user.settle()
        assert on_show(user) == panels | {"properties"}
        assert tools(user) == own
    user.keys("Ctrl+1")
    assert user.window.exaggeration.isVisible()
    assert user.editor.hasFocus()


def test_every_view_has_half_the_height_and_nothing_widens_the_window(language, user):
    window, desk = user.window, user.window.desk
    window.resize(1366, 768)
    for number, workspace in enumerate(WORKSPACES, 1):
        user.keys(f"Ctrl+{number}")
        for _ in workspace.views:
            window.resizeDocks(
                list(desk.docks.values()), [700] * len(desk.docks), Qt.Orientation.Vertical
            )
            user.settle()
            assert desk.middle.stack.height() >= 384
            assert (window.width(), window.height()) == (1366, 768)
            assert window.minimumSizeHint().width() <= 1366
            assert window.toolbar.sizeHint().width() <= 1366
            for panel in filter(is_on_show, desk.panels.values()):
                assert panel.width() <= panel.parentWidget().width(), panel
            user.keys("F6")


def test_a_large_window_can_be_made_small_again(user):
    for size in ((2400, 1500), (1000, 600)):
        user.window.resize(*size)
        user.settle()
        assert user.window.size().toTuple() == size
        assert user.editor.height() >= size[1] / 2


@pytest.mark.parametrize(
    ("keys", "name", "tab"), [(["Ctrl+2", "Alt+6"], "tables", 2), (["Ctrl+3"], "timetable", 1)]
)
def test_a_table_goes_to_the_middle_and_back(user, keys, name, tab):
    user.keys(*keys)
    panel = user.window.desk.panels[name]
    before = (panel.size(), on_show(user))
    choose_tab(user, tab)
    assert is_on_show(panel)
    assert panel.height() >= user.window.height() / 2 > before[0].height()
    choose_tab(user, 0)
    assert (panel.size(), on_show(user)) == before


def test_arrangements_last_across_workspaces_and_starts(start, user):
    user.keys("Alt+4", "Ctrl+3", "F6")
    user.window.desk.docks["properties"].close()
    user.keys("Ctrl+1")
    sketch = {"profile", "catalogue", "worksheet", "properties"}
    assert on_show(user) == sketch
    user.keys("Ctrl+3", "F11")
    assert on_show(user) == {"timetable"}
    user.window.close()
    again = start(user.document.project)
    assert on_show(again) == {"timetable", "problems"}
    choose_tab(again, 0)
    assert on_show(again) == {"graph", "timetable"}
    again.keys("Ctrl+1")
    assert on_show(again) == sketch
    again.menu("View", "Reset the layout")
    assert on_show(again) == {"profile", "catalogue", "timetable", "properties"}


def test_an_older_or_damaged_layout_does_no_harm(start, single_line):
    stored = settings()
    stored.setValue("layout", QMainWindow().saveState())
    stored.setValue("workspace", "gone")
    stored.setValue("workspaces/sketch/docks", QByteArray(b"damaged"))
    stored.setValue("workspaces/sketch/view", "profile")
    stored.sync()
    assert on_show(start(single_line)) == {"profile", "catalogue", "timetable", "properties"}


def test_a_command_brings_up_the_panel_that_it_needs(user):
    user.keys("Ctrl+5")
    user.menu("Edit", "Pen")
    assert user.editor.hasFocus()
    user.keys("Escape", "F11")
    user.menu("Line", "Line settings")
    assert "properties" in on_show(user)
    user.keys("Ctrl+4", "Ctrl+T")
    assert "timetable" in on_show(user)
    user.menu("View", "Panels", "Variants")
    assert user.window.desk.workspace.name == "study"


def test_a_notice_stays_in_front_of_the_panels(user):
    user.document.told.emit("Saved.")
    for keys in ("Ctrl+3", "Alt+4"):
        user.keys(keys)
        stacked = user.window.children()
        assert stacked.index(user.window.notice) > max(
            map(stacked.index, user.window.desk.docks.values())
        )


def test_a_dock_comes_to_the_front_while_a_notice_is_showing(user):
    window = user.window
    user.document.told.emit("Noted.")
    for panel in (window.diagram, window.problems, window.timetable):
        assert is_on_show(user.show(panel))
        order = window.children()
        assert all(order.index(d) < order.index(window.notice) for d in window.desk.docks.values())
