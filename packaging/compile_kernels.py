"""Compile every kernel now, so that nobody waits for it later. Needs Zuglauf installed.

python packaging/compile_kernels.py [FOLDER]   with FOLDER, for `core.support.shipped_code`

Each kind of calculation is rehearsed on an example, so that the kernels get the signatures of real
use. Progress goes to standard error, and the names of the kernels to standard output.
"""

import gc
import io
import os
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, as_completed
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from multiprocessing import get_context
from pathlib import Path

_WORKERS = 2  # more would all begin by compiling the integrator, which most kernels call
_RUN = "run", "--loco", "Prussian P 8", "--load", "200"


def _command(name: str, *options: str) -> None:
    """Run a command on the first example."""
    from zuglauf.cli.main import main
    from zuglauf.store.project_file import save_project
    from zuglauf.store.shipped import example

    with tempfile.TemporaryDirectory() as folder:
        save_project(example(), path := Path(folder, "example.zuglauf"))
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()) as said:
            status = main([name, str(path), *options])
    if status > 1:
        raise RuntimeError(said.getvalue())


def _timetable() -> None:
    import numpy as np

    from zuglauf.core.analysis import analyse
    from zuglauf.core.running.motion.leg_kernel import body_of
    from zuglauf.store.shipped import example

    _command("timetable")
    timed_train = next(iter(analyse(example()).timed_trains.values()))
    makeup = timed_train.pattern.schedule.journey.makeups[0]
    # As the check of weak brakes calls it, which no train of the examples needs.
    body_of(np.array(makeup.figures, float), float(makeup.load.mass_kg), strip=True)


def _tables() -> None:
    from dataclasses import replace

    from zuglauf.core.analysis import analyse
    from zuglauf.model.tabular import Method, TabularRules
    from zuglauf.store.shipped import example

    project, rules = example(), TabularRules(Method.TABULAR)
    lines = tuple(replace(line, tabular=rules) for line in project.lines)
    len(analyse(replace(project, lines=lines)).problems)


def _route() -> None:
    import numpy as np

    from zuglauf.core.route_search.brief import Brief, with_rules
    from zuglauf.core.route_search.proposing import propose_routes
    from zuglauf.model.edits.project import new_line
    from zuglauf.model.land.terrain import Terrain

    plain = Terrain.of("Plain", "", 3000j, 50.0, np.full((61, 61), 100.0))
    like = with_rules(new_line("Line"), 25.0, 200.0)
    propose_routes(Brief(plain, 1000 + 1500j, 2000 + 1500j, like), effort=0.01)


# The first two share no kernel. Those that call the integrator come when it is ready.
REHEARSALS: dict[str, Callable[[], None]] = {
    "running times, loads and conflicts": _timetable,
    "route search": _route,
    "the tabular method": _tables,
    "economical driving": partial(_command, *_RUN, "--in-time", "7200"),
    "delays": partial(_command, "delays", "--runs", "2"),
}


def _rehearse(name: str, folder: str | None) -> set[str]:
    from zuglauf.core.support.compiling import kernels, ship_kernels

    gc.set_threshold(200_000)  # the compiler keeps most of the objects that it makes
    REHEARSALS[name]()
    if folder:
        ship_kernels(folder)
    return {f"{k.__module__}.{k.__name__}" for k in kernels if k.signatures}


def compile_kernels(folder: str | None) -> set[str]:
    """Returns the names of the kernels that are ready."""
    if folder:
        from zuglauf.core.support.shipped_code import plain_processor

        Path(folder).mkdir(parents=True, exist_ok=True)
        os.environ.update(NUMBA_CPU_NAME=plain_processor(), NUMBA_CPU_FEATURES="")
    ready = set[str]()
    with (
        tempfile.TemporaryDirectory() as home,
        ProcessPoolExecutor(_WORKERS, get_context("spawn")) as pool,
    ):
        # The user's own catalogue and log have no part in this.
        os.environ.update(ZUGLAUF_HOME=home, ZUGLAUF_LANGUAGE="en", OPENBLAS_NUM_THREADS="1")
        names = {pool.submit(_rehearse, name, folder): name for name in REHEARSALS}
        for nth, done in enumerate(as_completed(names), 1):
            ready |= done.result()
            print(f"  {nth} of {len(names)}: {names[done]}", file=sys.stderr, flush=True)
    return ready


if __name__ == "__main__":
    if len(sys.argv) > 2 or any(argument.startswith("-") for argument in sys.argv[1:]):
        sys.exit(__doc__)
    print(*sorted(compile_kernels(sys.argv[1] if sys.argv[1:] else None)), sep="\n")
