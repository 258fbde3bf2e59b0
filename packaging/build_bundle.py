"""Build the stand-alone program for the system that this runs on, with nothing but Python.

python3 packaging/build_bundle.py [FOLDER]   FOLDER is dist/ unless given
"""

import os
import platform
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from bootstrap import ROOT, install_system_packages, missing_system_packages, python_in


def build(folder: Path) -> Path:
    """In an environment of its own, so that nothing else that is installed gets in."""
    work = folder / "work"
    python = python_in(work / "venv")
    pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    places = ["--distpath", folder, "--workpath", work]
    spec = ROOT / "packaging/bundle/zuglauf.spec"
    shutil.rmtree(work / "machine_code", ignore_errors=True)
    # A later build need not compile again, and numba's own cache stays out of the bundle.
    variables = os.environ | {"NUMBA_CACHE_DIR": str(work / "numba")}
    variables.pop("PYTHONPATH", None)
    for command in (
        [sys.executable, "-m", "venv", work / "venv"],
        [*pip, "--no-compile", f"{ROOT}[bundle]"],
        [python, ROOT / "packaging/compile_kernels.py", work / "machine_code"],
        [python, "-m", "PyInstaller", "--noconfirm", "--clean", "--log-level=WARN", *places, spec],
    ):
        subprocess.run(command, env=variables, check=True)
    return folder / ("Zuglauf.app" if sys.platform == "darwin" else "zuglauf")


def archive(bundle: Path) -> str:
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    name = f"zuglauf-{version}-{platform.system()}-{platform.machine()}".lower()
    kind = "zip" if os.name == "nt" else "gztar"  # a zip would lose the links
    return shutil.make_archive(str(bundle.with_name(name)), kind, bundle.parent, bundle.name)


def main(folder: Path) -> None:
    try:
        # The bundle takes its copies of Qt's system libraries from this machine.
        if advice := install_system_packages(missing_system_packages(window=True)):
            sys.exit(advice)
        print(archive(build(folder.resolve())))
    except subprocess.CalledProcessError as error:
        sys.exit(f"Building failed at: {' '.join(map(str, error.cmd))}")


if __name__ == "__main__":
    if len(sys.argv) > 2 or any(argument.startswith("-") for argument in sys.argv[1:]):
        sys.exit(__doc__)
    main(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist")
