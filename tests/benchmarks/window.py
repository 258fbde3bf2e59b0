"""How quickly the window starts, and follows a dragged point.

It uses the display if there is one, and otherwise paints off screen.
"""

import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

MOVES = 150
# The longest gap between beats bounds a block. A quicker pulse would keep taking the GIL itself.
PULSE_MS = 10
# A panel in view, and the time between moves: each by itself, or faster than they can be shown.
DRAGS = (("timetable", 100), ("timetable", 16), ("problems", 16), ("slots", 16), ("worksheet", 16))


def _application(path):
    from PySide6.QtWidgets import QApplication

    from zuglauf.ui.application import open_window

    application = QApplication(["zuglauf"])
    return application, open_window(application, path)


def _wait(application, condition):
    from PySide6.QtCore import QEventLoop, QTimer

    tick = QTimer(interval=50)
    tick.start()
    while not condition():
        application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def _watch_paints(widget, painted):
    from PySide6.QtCore import QEvent, QObject, QTimer

    class Watcher(QObject):
        def eventFilter(self, _watched, event):
            if event.type() == QEvent.Type.Paint:
                QTimer.singleShot(0, painted())  # runs once the whole window is flushed
            return False

    widget.installEventFilter(Watcher(widget))


def _start(launched):
    application, window = _application(None)
    paints = []
    _watch_paints(window.editor.viewport(), lambda: lambda: paints.append(time.time()))
    _wait(application, lambda: paints and window.document.is_current)
    ready = time.time()
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    window.close()
    return {"up_s": paints[0] - launched, "ready_s": ready - launched, "peak_mb": peak_mb}


def _drag(path, panel_name, every_ms):
    """A point follows a steady hand. Each move is timed until results as new as it are painted."""
    from PySide6.QtCore import QEvent, QPointF, Qt, QTimer

    from tests.ui.user import User

    application, window = _application(Path(path))
    document, user, panel = window.document, User(window, None), getattr(window, panel_name)
    _wait(application, lambda: document.path and document.is_current)
    window.docks[panel].raise_()
    point = document.line.profile[len(document.line.profile) // 2]
    window.editor.zoom_to(point.position_m - 15_000, point.position_m + 15_000)
    until = time.perf_counter() + 3
    _wait(application, lambda: time.perf_counter() > until)
    waiting, delays, beats, at = [], [], [], user.at(point.position_m)

    def painted():
        shown = document.analysis.project
        count = next((i + 1 for i, (p, _) in reversed(list(enumerate(waiting))) if p is shown), 0)
        done, waiting[:] = waiting[:count], waiting[count:]
        return lambda: delays.extend(time.perf_counter() - moved for _, moved in done)

    def move():
        step = len(moves)
        moves.append(step)
        unheeded.append(time.perf_counter())
        # Every move is to a new place, so that no result can be remembered.
        to = at + QPointF(0, -6 - 0.02 * step - 4 * (step % 2))
        user.mouse(QEvent.Type.MouseMove, window.editor, to, Qt.KeyboardModifier.AltModifier)
        if len(moves) == MOVES:
            hand.stop()

    def heeded():
        waiting.extend((document.project, moved) for moved in unheeded)
        unheeded.clear()

    moves, unheeded = [], []
    document.changed.connect(heeded)
    _watch_paints(window.editor.viewport(), painted)
    hand, pulse = QTimer(interval=every_ms), QTimer(interval=PULSE_MS)
    hand.timeout.connect(move)
    pulse.timeout.connect(lambda: beats.append(time.perf_counter()))
    user.mouse(QEvent.Type.MouseButtonPress, window.editor, at)
    assert document.subject.indices
    hand.start()
    pulse.start()
    _wait(application, lambda: len(delays) == MOVES)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    window.editor.cancel_drag()
    window.close()
    return {
        "median_ms": 1000 * statistics.median(delays),
        "p95_ms": 1000 * statistics.quantiles(delays, n=20)[-1],
        "longest_block_ms": 1000 * max(b - a for a, b in pairwise(beats)),
        "peak_mb": peak_mb,
    }


def _child(folder, *arguments, **more):
    environment = os.environ | {"ZUGLAUF_HOME": tempfile.mkdtemp(dir=folder)} | more
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    if not environment.get("DISPLAY"):
        environment["QT_QPA_PLATFORM"] = "offscreen"
    command = [sys.executable, "-m", "tests.benchmarks.window", *map(str, arguments)]
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def _report(name, figures):
    print(f"{name}: " + ", ".join(f"{key} {value:.3g}" for key, value in figures.items()))


def main():
    from tests.benchmarks.usual import usual_project
    from zuglauf.store.project_file import save_project

    with tempfile.TemporaryDirectory() as folder:
        cache = {"NUMBA_CACHE_DIR": str(Path(folder) / "compiled")}
        _report("very first start", _child(folder, "start", time.time(), **cache))
        starts = [_child(folder, "start", time.time(), **cache) for _ in range(5)]
        _report(
            "later starts, median", {k: statistics.median(s[k] for s in starts) for k in starts[0]}
        )
        save_project(usual_project(), path := Path(folder) / "usual.zuglauf")
        for panel, every_ms in DRAGS:
            figures = _child(folder, "drag", path, panel, every_ms, **cache)
            _report(f"a move every {every_ms} ms, above the {panel} panel", figures)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["start", launched]:
            print(json.dumps(_start(float(launched))))
        case ["drag", path, panel, every_ms]:
            print(json.dumps(_drag(path, panel, int(every_ms))))
        case _:
            main()
