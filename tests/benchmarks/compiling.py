"""The first calculation of a process: when the integrator must be compiled, and ever after."""

import os
import subprocess
import sys
import tempfile

from tests.benchmarks.timing import report, seconds

_SCRIPT = """
from tests.benchmarks.usual import repeating_project
from zuglauf.core.analysis import analyse
analyse(repeating_project()).problems
"""


def main():
    with tempfile.TemporaryDirectory() as cache:

        def calculate():
            environment = os.environ | {"NUMBA_CACHE_DIR": cache}
            environment.pop(
                "PYTHONDONTWRITEBYTECODE", None
            )  # an installed program has its bytecode
            subprocess.run([sys.executable, "-c", _SCRIPT], env=environment, check=True)

        report("process start to the repeating one's result, first time", seconds(calculate), "s")
        report("process start to the repeating one's result, later", seconds(calculate), "s")
