"""Run the tests with every dependency at the lower bound that pyproject.toml states.

python3.11 packaging/try_oldest.py [ARGUMENTS...]   they go to pytest
"""

import os
import re
import subprocess
import sys
import tomllib

from bootstrap import ROOT, python_in

VENV = ROOT / "build" / "oldest"


def oldest() -> list[str]:
    """Each dependency, pinned to its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [re.sub(r">=([\d.]+).*", r"==\1", each) for each in project["dependencies"]]


def main(arguments: list[str]) -> int:
    python = str(python_in(VENV))
    subprocess.run([sys.executable, "-m", "venv", VENV], check=True)
    install = [python, "-m", "pip", "install", "--quiet", "--editable", ".[dev]", *oldest()]
    subprocess.run(install, cwd=ROOT, check=True)
    # Two versions of numba would keep overwriting each other's cache.
    variables = os.environ | {"NUMBA_CACHE_DIR": str(VENV / "numba")}
    tests = [python, "-m", "pytest", *arguments]
    return subprocess.run(tests, cwd=ROOT, env=variables, check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
