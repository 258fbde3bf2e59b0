"""Zuglauf: railway profiles, running times and timetables.

The names in `__all__`, the commands and the project file are the public interface. Every module
below this one is private, and may change in any release.
"""

from typing import TYPE_CHECKING, Any

from zuglauf.common.errors import ZuglaufError

if TYPE_CHECKING:
    from zuglauf._api import CallTimes, TrainTimes, open_project, save_project, timetable

__all__ = ["CallTimes", "TrainTimes", "ZuglaufError", "open_project", "save_project", "timetable"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that importing one layer does not import them all.
    if name not in __all__:
        raise AttributeError(f"module 'zuglauf' has no attribute {name!r}")
    from zuglauf import _api

    return getattr(_api, name)
