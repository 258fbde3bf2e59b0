import runpy
import subprocess
import sys
from collections import namedtuple

import numba
import pytest
from numba.core import caching

from zuglauf.core.analysis import analyse
from zuglauf.store.shipped import example

INNER = """
from zuglauf.core.support.compiling import inner
FACTOR = {}
@inner
def scaled(x):
    return FACTOR * x
"""
OUTER = """
from zuglauf.core.support.compiling import compiled
@compiled
def outer(x):
    return scaled(x) + 1
"""


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Loads the two files afresh, as a new process would."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "outer.py").write_text(OUTER)

    def load(factor=2):
        (tmp_path / "inner.py").write_text(INNER.format(factor))
        inner = runpy.run_path(str(tmp_path / "inner.py"), run_name="builtins")
        names = {"scaled": inner["scaled"]}
        outer = runpy.run_path(str(tmp_path / "outer.py"), names, run_name="builtins")["outer"]
        return outer(10), bool(outer.stats.cache_hits)

    return load


def test_the_cache_is_used_until_something_that_is_called_changes(start):
    assert [start(), start(), start(3)] == [(21, False), (21, True), (31, False)]


def loaded(tmp_path, source, **names):
    """The file is written once, so that numba's own look at it finds no change."""
    if not (path := tmp_path / "kernel.py").exists():
        path.write_text("from zuglauf.core.support.compiling import compiled, inner\n" + source)
    return runpy.run_path(str(path), names, run_name="builtins")["outer"]


@pytest.mark.usefixtures("start")
def test_a_change_that_reaches_it_through_a_function_further_down_renews_it(tmp_path):
    source = "@compiled\ndef outer(x): return below(x)\n@inner\ndef below(x, by=BY): return by * x"
    found = []
    for by in (2, 2, 3):
        outer = loaded(tmp_path, source, BY=by)
        found.append((outer(10), bool(outer.stats.cache_hits)))
    assert found == [(20, False), (20, True), (30, False)]


@pytest.mark.usefixtures("start")
def test_a_record_that_is_passed_in_may_have_its_fields_reordered(tmp_path, monkeypatch):
    found = []
    for fields in ("start end", "end start"):
        span = namedtuple("Span", fields)
        monkeypatch.setitem(globals(), "Span", span)  # where the cache's index looks for it
        outer = loaded(tmp_path, "@compiled\ndef outer(span): return span.end - span.start")
        found.append(outer(span(start=1.0, end=5.0)))
    assert found == [4, 4]


def test_a_damaged_cache_is_replaced(start, tmp_path):
    start()
    for path in tmp_path.glob("cache/*/*"):
        path.write_bytes(b"damaged")
    assert [start(), start()] == [(21, False), (21, True)]


@pytest.mark.parametrize(
    ("owner", "step"),
    [(caching._CacheLocator, "ensure_cache_path"), (caching.IndexDataCacheFile, "save")],
    ids=["nowhere to write", "disk full"],
)
def test_it_works_without_a_cache(start, monkeypatch, owner, step):
    def refuse(*_):
        raise OSError

    monkeypatch.setattr(owner, step, refuse)
    assert [start(), start()] == [(21, False), (21, False)]


def test_a_bundle_has_one_cache_whichever_folder_it_is_started_in(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    folders = set()
    for folder in (tmp_path, tmp_path.parent):
        monkeypatch.chdir(folder)
        # As PyInstaller loads a module: no source, and a relative path in its code.
        names = {"__name__": "builtins", "__file__": str(tmp_path / "bundle/outer.pyc")}
        exec(compile(OUTER, "zuglauf/outer.py", "exec"), names)
        folders.add(names["outer"].stats.cache_path)
    assert len(folders) == 1
    assert None not in folders


def test_a_later_start_calculates_without_loading_what_only_the_compiler_needs():
    duration_s = next(iter(analyse(example()).timed_trains.values())).duration_s  # fills the cache
    script = (
        "import sys; from zuglauf.core.analysis import analyse;"
        "from zuglauf.store.shipped import example;"
        "print(next(iter(analyse(example()).timed_trains.values())).duration_s);"
        "print('numba.np.arraymath' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert output.split() == [str(duration_s), "False"]
