"""How quickly plan and profile follow a dragged intersection point, over a very large terrain."""

import json
import math
import resource
import statistics
import tempfile
import time
from dataclasses import replace

import numpy as np

from tests.benchmarks import window as in_window
from tests.benchmarks.timing import BY_PROCESSOR, now_s, report
from tests.benchmarks.usual import usual_project
from zuglauf.model.edits.alignment import moved_along
from zuglauf.model.edits.land.drawn import first_leg, placed
from zuglauf.model.edits.project import new_line
from zuglauf.model.land.plan import IntersectionPoint, Plan
from zuglauf.model.land.terrain import TILE, Terrain, Tile, overview_step, packed, tiles_of

CELLS, CELL_M, NORTH_WEST, CRS = 10_000, 5.0, complex(400_000, 5_400_000), "EPSG:25832"
LENGTH_KM, POINTS, TRAINS, MOVES, EVERY_MS = 30, 40, 6, 400, 16


def _heights_m(columns, rows):
    """Fictional hills, from 9 km across down to 60 m."""
    dice, heights_m = np.random.default_rng(1), np.full((len(rows), len(columns)), 500, np.float32)
    sizes_m = np.geomspace(9000, 60, 40)
    across, down = (
        np.sin(np.outer(cells * CELL_M, dice.uniform(2, 9, 40) / sizes_m) + dice.uniform(0, 7, 40))
        for cells in (columns, rows)
    )
    return heights_m + (down * 45 * (sizes_m / 9000) ** 1.1) @ across.T


def large_terrain(cells=CELLS):
    nodes, tiles = np.arange(cells), []
    for top in range(0, cells - 1, TILE):
        strip = _heights_m(nodes, nodes[top : top + TILE + 1])
        tiles += [
            Tile(left // TILE, top // TILE, False, packed(strip[:, left : left + TILE + 1]))  # noqa: FBT003
            for left in range(0, cells - 1, TILE)
        ]
    coarse = nodes[:: overview_step(cells, cells)]
    tiles += tiles_of(_heights_m(coarse, coarse), coarse=True)
    west_m, north_m = NORTH_WEST.real, NORTH_WEST.imag
    return Terrain("Hills (fictional)", CRS, west_m, north_m, CELL_M, cells, cells, tuple(tiles))


def winding_project(terrain):
    """The usual line and trains, laid on the terrain."""
    project, nth = usual_project(LENGTH_KM, TRAINS), np.arange(POINTS)
    corners = nth * 700 + 1j * (1500 * np.sin(nth / 4) + 130 * (-1) ** nth)
    corners *= 1000 * LENGTH_KM / abs(np.diff(corners)).sum() * 1.01
    corners += NORTH_WEST + 5000 - 12_000j
    plan = Plan(
        tuple(IntersectionPoint(z.real, z.imag, 500, 40, 40) for z in corners.tolist()), CRS
    )
    laid = first_leg(new_line("Laid"), plan, terrain, 12.5)
    usual = moved_along(project.lines[0], lambda m: laid.end_m * (m / (1000 * LENGTH_KM)))
    line = placed(replace(usual, profile=laid.profile), plan, terrain)
    return replace(project, lines=(line,), terrains=(terrain,))


def _drag():
    """Each move is timed from when it was due until plan, profile and results show it."""
    from PySide6.QtCore import QEvent, QPointF, Qt, QTimer

    from tests.ui.user import User
    from zuglauf.ui.worker import Worker

    project = winding_project(large_terrain())
    _, window = in_window.application_of(None)
    document, user, view = window.document, User(window, None), window.plan.view

    def rest():
        until = time.perf_counter() + 1
        workers = window.findChildren(Worker)
        in_window.wait(lambda: time.perf_counter() > until and not any(w.is_busy for w in workers))

    rest()
    document.load(project)
    window.desk.work_in(window.plan)
    rest()
    assert (window.width(), window.height()) == in_window.WINDOW, "the screen is too small"
    assert view.backdrop.step_m
    at = view.pixel_at(document.line.plan.points[POINTS // 2].at)
    asked, shown, ages, sent, taken, led, in_hand = [], {}, [], [], [], [], []

    def watch(canvas):
        def painted():
            if not canvas.lead.is_behind:
                shown[canvas] = document.analysis.project
            return flushed

        in_window.watch_paints(canvas.viewport(), painted)

    def flushed():
        for nth, (wanted, moved_s) in enumerate(asked):
            if len(shown) == 2 and all(each is wanted for each in shown.values()):
                ages.append(now_s() - moved_s)
                del asked[: nth + 1]
                return

    def paint_hand(*arguments):
        draw_lead(*arguments)
        # Each move that has fallen due counts, also one that a newer one has overtaken.
        due, now = min(int((led[0] - began) * 1000 / EVERY_MS), MOVES), time.perf_counter()
        in_hand.extend(now - began - (n + 1) * EVERY_MS / 1000 for n in range(len(in_hand), due))

    def move():
        late_s = (time.perf_counter() - began) % (EVERY_MS / 1000)
        hand.start(math.ceil(EVERY_MS - 1000 * late_s))  # a repeating timer would keep any delay
        # On a busy machine there is no saying when a move was due in processor time.
        sent.append(now_s() - late_s * (not BY_PROCESSOR))
        led[:] = [time.perf_counter()]
        to = at + QPointF(3 + len(sent) * 0.01, 2 + len(sent) % 2 + len(sent) * 0.005)
        user.mouse(QEvent.Type.MouseMove, view, to)
        if led[0] - began > MOVES * EVERY_MS / 1000:
            hand.stop()

    def heeded():
        asked.append((document.project, sent[-1]))
        taken.append(time.perf_counter())

    draw_lead, view._draw_lead = view._draw_lead, paint_hand
    watch(view)
    watch(window.editor)
    user.mouse(QEvent.Type.MouseButtonPress, view, at)
    document.changed.connect(heeded)
    hand = QTimer(interval=EVERY_MS, timerType=Qt.TimerType.PreciseTimer)
    hand.timeout.connect(move)
    began = time.perf_counter()
    hand.start()
    in_window.wait(lambda: not hand.isActive() and not asked)
    assert not view.refusal()
    figures = {
        "length_km": document.line.end_m / 1000,
        "hand_ms": 1000 * statistics.quantiles(in_hand, n=20)[-1],
        "median_ms": 1000 * statistics.median(ages),
        "shown_ms": 1000 * statistics.quantiles(ages, n=20)[-1],
        "frames_per_s": len(ages) / (taken[-1] - taken[0]),
        "peak_mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    }
    view.cancel_drag()
    window.close()
    return figures


def main():
    with tempfile.TemporaryDirectory() as folder:
        figures = in_window.child(folder, module="plan")
    print(f"{figures['length_km']:.1f} km, {TRAINS} trains, {CELLS} × {CELLS} cells")
    report("the point and its curves on screen, 95th percentile", figures["hand_ms"], "ms", most=50)
    report("profile, earthwork and times on screen, median", figures["median_ms"], "ms")
    report("the same, 95th percentile", figures["shown_ms"], "ms")
    report("results shown", figures["frames_per_s"], "/s")
    report("peak memory", figures["peak_mb"], "MB", most=1000)


if __name__ == "__main__":
    print(json.dumps(_drag()))
