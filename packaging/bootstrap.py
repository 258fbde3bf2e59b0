"""Set up and compile Zuglauf in .venv with nothing but Python, then open the window or run tests.

python3 packaging/bootstrap.py [run] [ARGUMENTS...]   the program
python3 packaging/bootstrap.py test [ARGUMENTS...]    pytest, on all cores
"""

from __future__ import annotations  # so that an older Python gets as far as the message

import hashlib
import importlib.util
import os
import platform
import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
CALCULATING = "core", "model", "common"  # the parts of the program that the kernels are made of


def python_in(venv: Path) -> Path:
    return venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


PYTHON = python_in(VENV)


def base_python() -> str:
    """This one, or the system's of the same version if this was built without optimisation.

    pyenv builds it so by default, and the window then takes about a third longer to start.
    """
    built_with = sysconfig.get_config_var("CONFIG_ARGS")
    if built_with is None or "--enable-optimizations" in built_with or sys.base_prefix == "/usr":
        return sys.executable
    system = shutil.which("python{}.{}".format(*sys.version_info), path="/usr/bin")
    is_whole = "import ensurepip, sqlite3, ssl"
    if not system or subprocess.run([system, "-c", is_whole], capture_output=True).returncode:
        return sys.executable
    print(f"Using {system}: {sys.executable} was built without optimisation.", file=sys.stderr)
    return system


def has_pip() -> bool:
    """Where Debian's venv package is absent, a first try leaves a Python without pip."""
    ask = [str(PYTHON), "-m", "pip", "--version"]
    return PYTHON.exists() and subprocess.run(ask, capture_output=True).returncode == 0


def missing_system_packages(*, window: bool) -> list[str]:
    known = runpy.run_path(str(ROOT / "app/zuglauf/common/system_libraries.py"))
    libraries = known["FOR_PRINTING"] + (known["FOR_X11"] if window else ())
    missing: list[str] = known["missing_packages"](libraries)
    if importlib.util.find_spec("ensurepip") is None and not has_pip():
        missing.append("python{}.{}-venv".format(*sys.version_info))
    return missing


def install_system_packages(packages: list[str]) -> str | None:
    """Returns what the user has to do, if they are not installed now."""
    if not packages:
        return None
    names = " ".join(packages)
    if shutil.which("apt-get") is None:
        return f"Please install what your system calls these Debian packages: {names}"
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
    if os.geteuid() != 0:
        by_hand = f"Please run as root: apt-get install {names}"
        if not sys.stdin.isatty() or shutil.which("sudo") is None:
            return by_hand
        if input(f"Zuglauf needs {names}. Install with sudo? [y/N] ").lower() not in ("y", "yes"):
            return by_hand
        apt.insert(0, "sudo")
    subprocess.run([*apt, "update", "-qq"], check=False)  # one dead mirror need not stop us
    subprocess.run([*apt, "install", "-y", "-qq", "--no-install-recommends", *packages], check=True)
    return None


def install_with_uv(requirement: str) -> bool:
    """In a fraction of pip's time. Says whether it was done."""
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
    settings = subprocess.run([*pip, "config", "list"], capture_output=True, text=True)
    if settings.returncode or re.search(r"\.(index-url|no-index)=", settings.stdout):
        return False  # uv would not heed them
    into = ["--quiet", "--python", str(PYTHON)]
    steps = (
        [base_python(), "-m", "venv", "--without-pip", str(VENV)],
        [*pip, *into, "install", "--no-compile", "uv"],
        [str(PYTHON), "-m", "uv", "pip", "install", *into, "pip", "--editable", requirement],
    )
    return all(subprocess.run(step, cwd=ROOT).returncode == 0 for step in steps)


def install_with_pip(requirement: str) -> None:
    if not has_pip():
        subprocess.run([base_python(), "-m", "venv", VENV], check=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--editable", requirement], cwd=ROOT, check=True)


def install_project(*, dev: bool) -> None:
    """Does nothing, and so needs no network, while pyproject.toml is as it was."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / "installed.txt"
    if (
        PYTHON.exists()
        and stamp.exists()
        and stamp.read_text() in (f"{digest} True", f"{digest} {dev}")
    ):
        return
    print("Setting up .venv; this takes a minute or two.", file=sys.stderr, flush=True)
    # uv leaves the libraries' bytecode to their first import, which suits tests but not a window.
    requirement = ".[dev]" if dev else "."
    if not (dev and not PYTHON.exists() and install_with_uv(requirement)):
        install_with_pip(requirement)
    stamp.write_text(f"{digest} {dev}")


def compiled_from() -> str:
    """A digest of what the machine code depends on, and of which of its files are there."""
    package = ROOT / "app/zuglauf"
    sources = [VENV / "installed.txt", *ROOT.glob("packaging/compile_kernels.py")]
    sources += (path for part in CALCULATING for path in (package / part).rglob("*.py"))
    settings = sorted(item for item in os.environ.items() if item[0].startswith("NUMBA_"))
    kept = sorted(package.rglob("*.nbi"))
    digest = hashlib.sha256(repr((platform.node(), settings, kept)).encode())
    for path in sorted(sources):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def compile_project() -> None:
    """A failure is told and stops nothing: the program compiles what it lacks."""
    stamp = VENV / "compiled.txt"
    if os.environ.get("NUMBA_DISABLE_JIT", "0") != "0":
        return
    if stamp.exists() and stamp.read_text() == compiled_from():
        return
    print("Compiling the calculations; this takes a minute or two.", file=sys.stderr, flush=True)
    for step in (["-m", "compileall", "-q", "-j", "0", "app"], ["packaging/compile_kernels.py"]):
        if subprocess.run([str(PYTHON), *step], cwd=ROOT, stdout=subprocess.DEVNULL).returncode:
            print("Compiling failed. Each calculation will try it again.", file=sys.stderr)
            return
    stamp.write_text(compiled_from())


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Zuglauf needs Python 3.11 or newer.")
    testing = arguments[:1] == ["test"]
    if arguments[:1] in (["test"], ["run"]):
        arguments = arguments[1:]
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process compiles its imports anew
    try:
        advice = install_system_packages(missing_system_packages(window=not testing))
        if advice:
            print(advice, file=sys.stderr)  # most commands work without them
        install_project(dev=testing)
    except subprocess.CalledProcessError as error:
        sys.exit(f"Setting up failed at: {' '.join(map(str, error.cmd))}")
    compile_project()  # before the tests too, or each of their workers would compile everything
    module, folder = ("pytest", ROOT) if testing else ("zuglauf", None)
    if testing:  # on all cores; a later -n of the caller's own overrides it
        arguments = ["-n", "auto", "--dist", "worksteal", *arguments]
    return subprocess.run(
        [str(PYTHON), "-m", module, *arguments], cwd=folder, check=False
    ).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
