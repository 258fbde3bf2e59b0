import pytest

from tests.store.mishaps import python
from zuglauf.ui.selection import Place

_STARTS = """
import builtins, os, sys
from zuglauf.cli.process.qt_start import ready_for_window
ready_for_window()
from PySide6.QtWidgets import QApplication
from zuglauf.ui import application, worker
worker._LONGEST_HOLD_S = None  # however busy the machine is
window = application.open_window(QApplication([]), None)
window.grab()
print(builtins.__import__.__name__, *sys.modules, flush=True)
os._exit(0)
"""
_LIBRARIES = "numba scipy sqlalchemy alembic ortools rasterio pyproj openpyxl yaml"
_OF_QT = "QtPrintSupport QtPdf QtNetwork"
_OUR_OWN = """
exchange.reading exchange.writing exchange.merging exchange.tables exchange.formats.terrain
sheets.compose mapping core.delays core.solving core.route_search core.rosters
ui.graph ui.tracks ui.diagram ui.roster ui.loads ui.energy ui.variants ui.worksheet ui.plan.view
ui.network.view ui.delays.panel ui.importing ui.printing ui.planner ui.manual
"""


def test_the_window_comes_up_without_what_its_first_screen_does_not_need():
    importer, *modules = python(_STARTS).split()
    heavy = {
        *_LIBRARIES.split(),
        *(f"PySide6.{name}" for name in _OF_QT.split()),
        *(f"zuglauf.{name}" for name in _OUR_OWN.split()),
    }
    assert "zuglauf.ui.profile.editor" in modules
    assert heavy.intersection(modules) == set()
    assert importer == "__import__"  # not PySide's


def test_a_late_panel_takes_the_window_as_it_finds_it(user):
    window = user.window
    assert window.desk.panels.if_built("graph") is None
    window._view_menu.buffers.setChecked(True)
    user.document.located.emit(place := Place(((4000, 6000),), 30_000))
    assert window.graph.buffers.isChecked()
    for view in (window.graph.graph, window.plan.view):
        assert view._marked == place
    assert user.show(window.tracks).view.chart
    assert window.diagram.slider.value() == pytest.approx(30_000, abs=60)
