"""How quickly the window starts, and follows a drag.

It uses the display if there is one, and otherwise paints off screen. A piece runs by itself as

    python -m tests.benchmarks.window first | start | drag [PROJECT [VIEW]]

where PROJECT is usual, repeating or tabular, and VIEW is a panel below the profile, or graph.
"""

import argparse
import json
import math
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from itertools import pairwise
from pathlib import Path

from tests.benchmarks.timing import report

MOVES = 300
WINDOW = (1500, 900)
TICK_MS = 200  # looking more often would keep taking the GIL from the work
PROJECTS = ("usual", "repeating", "tabular")
# A panel in view, and the time between moves: each by itself, or as fast as a screen shows them.
# The point of the profile is dragged above the panel; in the graph, a train is.
DRAGS = (
    ("timetable", 100),
    ("timetable", 16),
    ("graph", 16),
    ("problems", 16),
    ("slots", 16),
    ("worksheet", 16),
)


def application_of(path):
    """As the command starts it."""
    from zuglauf.cli.process.qt_start import ready_for_window

    ready_for_window()
    from PySide6.QtWidgets import QApplication

    from zuglauf.ui.application import open_window

    application = QApplication(["zuglauf"])
    return application, open_window(application, path and Path(path))


def wait(condition):
    from PySide6.QtCore import QEventLoop, QTimer

    loop, tick = QEventLoop(), QTimer(interval=TICK_MS)
    tick.timeout.connect(lambda: condition() and loop.quit())
    tick.start()
    loop.exec()


def watch_paints(widget, painted):
    """`painted` is called as the widget is, and returns what to call once the window is flushed."""
    from PySide6.QtCore import QEvent, QObject, QTimer

    unflushed = []

    def flushed():
        while unflushed:
            unflushed.pop(0)()

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint and watched is widget:
                unflushed.append(painted())
                QTimer.singleShot(0, flushed)  # for a paint that no request has caused
            elif event.type() == QEvent.Type.UpdateRequest:
                watched.event(event)  # paints all that is due, and flushes it
                flushed()
                return True
            return False

    watcher = Watcher(widget)
    for watched in (widget, widget.window()):
        watched.installEventFilter(watcher)


def _start(launched, path=None):
    _, window = application_of(path)
    document, paints = window.document, []

    def painted():
        ready = document.is_current and (document.path or not path)
        return lambda: paints.append((time.time() - launched, ready))

    watch_paints(window.editor.viewport(), painted)
    wait(lambda: paints and paints[-1][1])
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    window.close()
    ready_s = next(after_s for after_s, ready in paints if ready)
    return {"up_s": paints[0][0], "ready_s": ready_s, "peak_mb": peak_mb}


def _point_to_drag(window, user):
    """The canvas, where to take hold, and which way to go."""
    from PySide6.QtCore import QPointF

    point = user.line.profile[len(user.line.profile) // 2]
    window.editor.zoom_to(point.position_m - 15_000, point.position_m + 15_000)
    return window.editor, lambda: user.at(point.position_m), QPointF(0, -1)


def _train_to_drag(window, _user):
    from PySide6.QtCore import QPointF

    graph = window.graph.graph

    def between_two_stations():
        xs, ys = graph.paths.pixels
        path = abs(xs[:, 25] - graph.plot.mapping.width / 2).argmin()
        middle = QPointF(xs[path, 25:27].mean(), ys[25:27].mean())
        return graph.viewportTransform().map(graph.plot.mapToScene(middle))

    return graph, between_two_stations, QPointF(2, 0)


def _drag(path, panel_name, every_ms):
    """A steady hand. Each move is timed until it is painted, and until results as new as it are.

    The hand does not wait for a busy window: a move counts from when it was due. The longest
    time from one being taken to the next bounds a block.
    """
    from PySide6.QtCore import QEvent, Qt, QTimer

    from tests.ui.user import User
    from zuglauf.ui.worker import Worker

    _, window = application_of(path)
    document, user, panel = window.document, User(window, None), getattr(window, panel_name)
    wait(lambda: document.path and document.is_current)
    assert (window.width(), window.height()) == WINDOW, "the screen is too small"
    window.desk.bring_up(panel)
    choose = _train_to_drag if panel_name == "graph" else _point_to_drag
    canvas, place, way = choose(window, user)
    until, workers = time.perf_counter() + 3, partial(window.findChildren, Worker)
    wait(lambda: time.perf_counter() > until and not any(w.is_busy for w in workers()))
    waiting, delays, ages, unpainted, in_hand, at = [], [], [], [], [], place()

    def painted():
        shown = None if canvas.lead.is_behind else document.analysis.project
        count = next((i + 1 for i, (p, _) in reversed(list(enumerate(waiting))) if p is shown), 0)
        done, waiting[:] = waiting[:count], waiting[count:]
        followed, unpainted[:] = unpainted[:], []

        def flushed():
            in_hand.extend(time.perf_counter() - moved for moved in followed)
            delays.extend(time.perf_counter() - moved for _, moved in done)
            ages.extend(delays[-1:] if done else ())

        return flushed

    def move():
        due = min(int((elapsed_ms := (time.perf_counter() - began) * 1000) / every_ms) + 1, MOVES)
        if due < MOVES:  # a repeating timer would keep any delay, and add it to all later moves
            hand.start(math.ceil(due * every_ms - elapsed_ms))
        if due == len(moves):
            return
        fallen_due = [began + step * every_ms / 1000 for step in range(len(moves), due)]
        unheeded.extend(fallen_due)
        unpainted.extend(fallen_due)
        step, moves[:] = due - 1, range(due)
        turns.append(time.perf_counter())
        # Every move is to a new place, so that no result can be remembered.
        to = at + way * (6 + 0.02 * step + 4 * (len(turns) % 2))
        user.mouse(QEvent.Type.MouseMove, canvas, to, Qt.KeyboardModifier.AltModifier)

    def heeded():
        waiting.extend((document.project, moved) for moved in unheeded)
        unheeded.clear()

    def found():
        search = document.slot_search
        if moves and document.is_current and not (search._wanted or search._is_searching):
            due = began + (len(moves) - 1) * every_ms / 1000
            QTimer.singleShot(0, lambda: slot_ages.append(time.perf_counter() - due))

    moves, turns, unheeded, slot_ages = [], [], [], []
    document.slot_search.found.connect(found)
    document.changed.connect(heeded)
    watch_paints(canvas.viewport(), painted)
    hand = QTimer(interval=every_ms, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
    hand.timeout.connect(move)
    user.mouse(QEvent.Type.MouseButtonPress, canvas, at)
    assert canvas.drag.leads
    began = time.perf_counter() + every_ms / 1000
    used_s = time.thread_time()
    hand.start()
    wait(lambda: len(delays) == MOVES and not document.slot_search.is_busy)
    used_s = time.thread_time() - used_s
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    canvas.cancel_drag()
    window.close()
    return {
        "hand_ms": 1000 * statistics.quantiles(in_hand, n=20)[-1],
        "shown_ms": 1000 * statistics.quantiles(ages, n=20)[-1],
        "all_ms": 1000 * statistics.quantiles(delays, n=20)[-1],
        "frames_per_s": len(ages) / (turns[-1] - turns[0]),
        "longest_block_ms": 1000 * max(b - a for a, b in pairwise(turns)),
        "window_ms": 1000 * used_s / len(ages),
        "slots_ms": 1000 * statistics.median(slot_ages) if slot_ages else None,
        "peak_mb": peak_mb,
    }


def child(folder, *arguments, module="window", **more):
    environment = os.environ | {"ZUGLAUF_HOME": tempfile.mkdtemp(dir=folder)} | more
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    if not environment.get("DISPLAY"):
        screen = {"name": "screen", "x": 0, "y": 0, "width": 1920, "height": 1080}
        (settings := Path(folder) / "screens.json").write_text(json.dumps({"screens": [screen]}))
        environment["QT_QPA_PLATFORM"] = f"offscreen:configfile={settings}"
        environment["QT_LOGGING_RULES"] = "default.warning=false"  # it tells of its own limits
    command = [sys.executable, "-m", f"tests.benchmarks.{module}", *map(str, arguments)]
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def _starts(folder, name, *arguments):
    starts = [child(folder, "--start", time.time(), *arguments) for _ in range(5)]
    up_s, ready_s, peak_mb = (statistics.median(s[key] for s in starts) for key in starts[0])
    report(f"{name}: window up", up_s, "s", most=2)
    report(f"{name}: results shown", ready_s, "s", most=2)
    report(f"{name}: peak memory", peak_mb, "MB", most=400)


def _first_start(folder):
    """With nothing compiled, as after a plain pip install."""
    first = child(folder, "--start", time.time(), NUMBA_CACHE_DIR=tempfile.mkdtemp(dir=folder))
    report("very first start: window up", first["up_s"], "s", most=2)
    report("very first start: results shown", first["ready_s"], "s")
    report("very first start: peak memory", first["peak_mb"], "MB", most=400)


def _drags(folder, name, view):
    path, most_ms = _saved(folder, name), 66 if name == "tabular" else 33
    chosen = [each for each in DRAGS if view in (None, each[0])]
    for panel, every_ms in chosen if view or name == "usual" else chosen[:3]:
        figures = child(folder, "--drag", path, panel, every_ms)
        what = "a train in the graph" if panel == "graph" else f"a point above the {panel} panel"
        print(f"{name} project, {what}, a move every {every_ms} ms; 95th percentiles")
        report(
            "what is in hand on screen, overtaken moves included", figures["hand_ms"], "ms", most=16
        )
        report("results on screen", figures["shown_ms"], "ms", most=most_ms)
        if every_ms < 50:
            report("the same, overtaken moves included", figures["all_ms"], "ms", most=most_ms)
            report("results shown", figures["frames_per_s"], "/s")
            report("longest block, at most", figures["longest_block_ms"], "ms")
        if figures["slots_ms"]:
            report(
                "slot loads, pale until the hand leaves a gap, median", figures["slots_ms"], "ms"
            )
        report("processor time of the window's thread for each result", figures["window_ms"], "ms")
        report("peak memory", figures["peak_mb"], "MB", most=400)


def _saved(folder, name):
    from tests.benchmarks.usual import repeating_project, tabular, usual_project
    from zuglauf.store.project_file import save_project

    if not (path := Path(folder) / f"{name}.zuglauf").exists():
        project = repeating_project() if name == "repeating" else usual_project()
        save_project(tabular(project) if name == "tabular" else project, path)
    return path


def main(piece=None, project=None, view=None):
    with tempfile.TemporaryDirectory() as folder:
        if piece in (None, "first"):
            _first_start(folder)
        if piece in (None, "start"):
            child(folder, "--start", time.time())  # compiles what is not yet, and is not counted
            _starts(folder, "later, with the example")
            _starts(folder, "later, with the usual project", _saved(folder, "usual"))
        if piece in (None, "drag"):
            for name in [project] if project else PROJECTS:
                _drags(folder, name, view)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["--start", launched, *path]:
            print(json.dumps(_start(float(launched), *path)))
        case ["--drag", path, panel, every_ms]:
            print(json.dumps(_drag(path, panel, int(every_ms))))
        case _:
            parser = argparse.ArgumentParser(prog="python -m tests.benchmarks.window")
            parser.add_argument("piece", nargs="?", choices=("first", "start", "drag"))
            parser.add_argument("project", nargs="?", choices=PROJECTS)
            parser.add_argument("view", nargs="?", choices=sorted(dict(DRAGS)))
            main(**vars(parser.parse_args()))
