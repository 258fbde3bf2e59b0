import sys

import pytest

from tests.cli.calling import refusal
from zuglauf.cli.process import qt_start

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks a display")


@pytest.fixture(autouse=True)
def bare_machine(monkeypatch, tmp_path):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(tmp_path))
    monkeypatch.setattr(qt_start, "missing_packages", lambda _: [])
    monkeypatch.setattr(qt_start, "_x_server_answers", lambda: False)


@pytest.mark.parametrize(
    "variables", [{}, {"DISPLAY": ":7"}, {"WAYLAND_DISPLAY": "gone"}, {"QT_QPA_PLATFORM": "xcb"}]
)
def test_without_a_display_it_points_to_the_commands(monkeypatch, variables):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    message = refusal()
    assert "no display" in message
    assert "zuglauf --help" in message


def test_missing_libraries_are_named(monkeypatch):
    monkeypatch.setenv("DISPLAY", ":7")
    monkeypatch.setattr(qt_start, "missing_packages", lambda _: ["libegl1", "libxcb-cursor0"])
    message = refusal()
    assert message.endswith("apt-get install libegl1 libxcb-cursor0\n")
    assert "zuglauf --help" in message


def test_wayland_needs_no_x_libraries(monkeypatch, tmp_path):
    (tmp_path / "wayland-0").touch()
    asked = []
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    monkeypatch.setattr(qt_start, "missing_packages", asked.append)
    qt_start.prepare_window()
    assert asked == [qt_start.FOR_PRINTING]
