"""Checks made before Qt starts, because it aborts where a display or a library is missing."""

import builtins
import ctypes
import gc
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.common.system_libraries import FOR_PRINTING, FOR_X11, missing_packages

_keep_alive: list[object] = []


def _require(libraries: Iterable[tuple[str, str]]) -> None:
    if packages := missing_packages(libraries):
        raise ZuglaufError(
            tr(
                "Qt needs system libraries that are not installed. All commands but print work "
                "without them: see “zuglauf --help”. To install them on Debian or Ubuntu run: "
                "sudo apt-get install {packages}",
                packages=" ".join(packages),
            )
        )


def load_qt() -> None:
    """Import PySide, without the hook that it puts on every later import.

    That reads and keeps each module's source to look for `__feature__`, which we do not use.
    """
    plain_import = builtins.__import__
    import PySide6.QtCore  # noqa: F401

    builtins.__import__ = plain_import


def start_headless() -> None:
    """Start Qt for painting pages, with no display."""
    _require(FOR_PRINTING)
    load_qt()
    from PySide6.QtGui import QGuiApplication

    if QGuiApplication.instance() is None:
        _keep_alive.append(QGuiApplication(["zuglauf", "-platform", "offscreen"]))


def ready_for_window() -> None:
    gc.disable()  # the window collects by itself, and its imports leave nothing to collect
    prepare_window()
    load_qt()


def prepare_window() -> None:
    if not sys.platform.startswith("linux"):
        return
    platform = os.environ.get("QT_QPA_PLATFORM", "").partition(":")[0] or "wayland;xcb"
    if not set(platform.split(";")) <= {"wayland", "xcb"} or (
        "wayland" in platform and _has_wayland_socket()
    ):
        _require(FOR_PRINTING)
        return
    if "xcb" in platform and os.environ.get("DISPLAY"):
        _require(FOR_PRINTING + FOR_X11)
        if _x_server_answers():
            return
    raise ZuglaufError(
        tr(
            "There is no display to open the window on. The commands work without one, such as "
            "run, timetable and print: see “zuglauf --help”."
        )
    )


def _has_wayland_socket() -> bool:
    name = os.environ.get("WAYLAND_DISPLAY")
    return bool(name and Path(os.environ.get("XDG_RUNTIME_DIR", ""), name).exists())


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # Left open: an X server that loses its last client resets, and would refuse Qt meanwhile.
    return not xcb.xcb_connection_has_error(connection)
