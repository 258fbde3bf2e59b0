import logging
import subprocess
import sys

from zuglauf.common.trail import Trail


def trail_of(*messages):
    trail = Trail()
    for message, *values in messages:
        trail.handle(
            logging.LogRecord("zuglauf.x", logging.INFO, "", 0, message, tuple(values), None)
        )
    return [line.split(" ", 1)[1] for line in trail.lines()]


def test_only_the_last_hundred_are_kept():
    assert trail_of(*(("%d", n) for n in range(250))) == [
        f"zuglauf.x: {n}" for n in range(150, 250)
    ]


def test_repeats_are_counted_in_one_line():
    lines = trail_of(["a"], *[["b"]] * 300, ["a"])
    assert lines == ["zuglauf.x: a", "zuglauf.x: b (300 times)", "zuglauf.x: a"]


def test_a_record_is_one_short_line_even_if_it_is_faulty():
    broken, long, faulty = trail_of(["%s", "a\nb"], ["x" * 9000], ["%d trains", "no"])
    assert (broken, faulty) == ("zuglauf.x: a b", "zuglauf.x: %d trains")
    assert len(long) < 450


def test_a_script_hears_nothing_and_finds_logging_untouched(data):
    script = """
import logging, pathlib, sys, zuglauf
from zuglauf.workspace import open_files
[getattr(zuglauf, name) for name in zuglauf.__all__]
open_files([pathlib.Path(sys.argv[1])], [])
for logger in (logging.getLogger(), logging.getLogger("zuglauf")):
    assert not logger.handlers and logger.getEffectiveLevel() == logging.WARNING
"""
    command = [sys.executable, "-c", script, data / "cases" / "single-line.csv"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
