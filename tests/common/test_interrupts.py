import signal
import subprocess
import sys

import pytest

from tests.store.mishaps import posix_only

pytestmark = posix_only
PROGRAM = """
import pathlib, signal, sys, time
signal.signal(signal.SIGINT, signal.default_int_handler)  # the tests may run in the background
from zuglauf.cli import dispatch
from zuglauf.cli.main import main

def wait():
    print(file=sys.__stdout__, flush=True)
    while True:
        time.sleep(0.01)

{}
dispatch._command = command
sys.exit(main())
"""
COMPILED = """
import threading, numba, numpy

@numba.njit("void(float64[:])", nogil=True)
def spin(x):
    while x[0] >= 0:
        x[0] = abs(numpy.cos(x[0]))

def command(*_):
    threading.Timer(0.2, wait).start()
    spin(numpy.zeros(1))
"""
IN_A_CALLBACK = """
import ctypes

def command(*_):
    ctypes.CFUNCTYPE(None)(wait)()  # as the compiler has them; an exception there is only printed
"""
WRITING = """
from zuglauf.common.files import replacing

def command(*_):
    with replacing(pathlib.Path("old.csv")) as draft:
        draft.write_text("half")
        wait()
"""
WINDOW = """
from zuglauf.ui.window.files import Files

command = None
Files.begin = lambda *_: print(flush=True)
sys.argv[1:] = []
"""


@pytest.mark.parametrize(
    "doing",
    [COMPILED, IN_A_CALLBACK, WRITING, WINDOW],
    ids=["compiled", "callback", "writing", "window"],
)
def test_ctrl_c_ends_it_in_silence_and_leaves_nothing_half_written(doing, tmp_path):
    (old := tmp_path / "old.csv").write_text("old")
    command = [sys.executable, "-c", PROGRAM.format(doing), "--version"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=tmp_path, text=True, **pipes) as child:
        try:
            assert child.stdout.readline() == "\n"
            child.send_signal(signal.SIGINT)
            out, err = child.communicate(timeout=120)
        finally:
            child.kill()
    said = [line for line in err.splitlines() if "This plugin does not support" not in line]
    assert (child.returncode, out, said) == (130, "", [])
    assert (old.read_text(), list(tmp_path.iterdir())) == ("old", [old])
