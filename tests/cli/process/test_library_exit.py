import platform
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="needs the GNU C library")
PROGRAM = """
import ctypes, sys
from zuglauf.cli import dispatch
from zuglauf.cli.main import main
dispatch._command = lambda *_: {}
sys.exit(main())
"""


@pytest.mark.parametrize(("command", "status"), [("ctypes.CDLL(None).exit(1)", 3), ("1", 1)])
def test_a_library_that_gives_up_is_not_taken_for_the_answer_no(command, status):
    done = subprocess.run([sys.executable, "-c", PROGRAM.format(command), "--version"])
    assert done.returncode == status
