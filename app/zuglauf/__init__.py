"""Zuglauf: railway profiles, running times and timetables.

The public interface is the names in `__all__`, the commands with their flags and JSON keys, and the
project file. All subpackages and all other modules are private: they may change or go in any
release, whether or not their names begin with an underscore.
"""

from typing import TYPE_CHECKING

from zuglauf.common.errors import ZuglaufError

__all__ = [
    "CallTimes",
    "Project",
    "TrainTimes",
    "ZuglaufError",
    "open_project",
    "running_time_s",
    "save_project",
    "timetable",
]

if TYPE_CHECKING:
    from zuglauf._api import (
        CallTimes,
        Project,
        TrainTimes,
        open_project,
        running_time_s,
        save_project,
        timetable,
    )
else:

    def __getattr__(name: str) -> object:
        # Loaded on first use, so that importing one layer does not import them all.
        if name not in __all__:
            raise AttributeError(f"module 'zuglauf' has no attribute {name!r}")
        from zuglauf import _api

        return getattr(_api, name)

    def __dir__() -> list[str]:
        return __all__
