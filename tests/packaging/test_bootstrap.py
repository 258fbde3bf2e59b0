"""Nothing is installed here: the commands are only written down."""

import os
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import PySide6
import pytest

from tests.store.mishaps import posix_only
from zuglauf.common.system_libraries import FOR_PRINTING, FOR_X11

pytestmark = posix_only


@pytest.fixture
def machine(script, tmp_path, monkeypatch):
    bootstrap = script("bootstrap")
    state = SimpleNamespace(
        main=bootstrap.main, ran=[], missing=[], user=0, answer="", fails="never", status=0
    )
    state.tools, state.terminal = {"apt-get", "sudo"}, True
    state.pip_settings = "global.extra-index-url='more'"
    python = bootstrap.python_in(tmp_path / ".venv")

    def run(command, *, check=False, **_):
        words = " ".join(map(str, command))
        if "config list" in words:
            return SimpleNamespace(returncode=0, stdout=state.pip_settings)
        if state.fails in words:
            if check:
                raise subprocess.CalledProcessError(1, command)
            return SimpleNamespace(returncode=1)
        if "-m venv" in words:
            python.parent.mkdir(parents=True, exist_ok=True)
            python.touch()
        if "--version" not in command:
            state.ran.append(words)
        return SimpleNamespace(returncode=state.status)

    (tmp_path / "pyproject.toml").write_text("first")
    for name, value in {
        "ROOT": tmp_path,
        "VENV": tmp_path / ".venv",
        "PYTHON": python,
        "missing_system_packages": lambda window: state.missing,
    }.items():
        monkeypatch.setattr(bootstrap, name, value)
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    monkeypatch.setattr("subprocess.run", run)
    monkeypatch.setattr(
        "shutil.which", lambda name, path="": f"{path}/{name}" if name in state.tools else None
    )
    monkeypatch.setattr("os.geteuid", lambda: state.user)
    monkeypatch.setattr("sys.stdin", SimpleNamespace(isatty=lambda: state.terminal))
    monkeypatch.setattr("builtins.input", lambda _: state.answer)
    return state


def installs(machine):
    return [words.split()[-1] for words in machine.ran if "pip install" in words]


def test_it_sets_up_once_and_again_only_when_more_is_needed(machine, tmp_path):
    for arguments in ([], ["run", "check", "p"], ["test"], [], ["test", "-x"]):
        assert machine.main(arguments) == 0
    assert installs(machine) == [".", ".[dev]"]
    started = [words.split(" -m ")[1] for words in machine.ran if re.search("-m [zp][uy]", words)]
    tests = "pytest -n auto --dist worksteal"
    assert started == ["zuglauf", "zuglauf check p", tests, "zuglauf", f"{tests} -x"]
    (tmp_path / "pyproject.toml").write_text("second")
    machine.main([])
    assert installs(machine) == [".", ".[dev]", "."]


@pytest.mark.parametrize(
    ("change", "installer"),
    [
        ({}, "uv"),
        ({"fails": "--no-compile uv"}, "pip"),
        ({"fails": "-m uv"}, "pip"),
        ({"pip_settings": "global.index-url='mirror'"}, "pip"),
        ({"pip_settings": ":env:.no-index='1'"}, "pip"),
    ],
)
def test_uv_sets_up_for_tests_unless_it_fails_or_pip_has_its_own_index(machine, change, installer):
    vars(machine).update(change)
    assert machine.main(["test"]) == 0
    assert [words.split()[2] for words in machine.ran if words.endswith(".[dev]")] == [installer]
    assert "PYTHONDONTWRITEBYTECODE" not in os.environ


@pytest.mark.parametrize("command", ["run", "test"])
@pytest.mark.parametrize(
    ("built_with", "system", "is_taken"),
    [
        ("'--enable-shared'", "whole", True),
        ("'--enable-shared'", "without venv", False),
        ("'--enable-shared'", "absent", False),
        ("'--enable-optimizations'", "whole", False),
        (None, "whole", False),
    ],
)
def test_the_systems_python_stands_in_for_one_that_is_not_optimised(
    machine, monkeypatch, capsys, command, built_with, system, is_taken
):
    name = "python{}.{}".format(*sys.version_info)
    machine.tools |= set() if system == "absent" else {name}
    machine.fails = "ensurepip" if system == "without venv" else "never"
    monkeypatch.setattr("sysconfig.get_config_var", {"CONFIG_ARGS": built_with}.get)
    monkeypatch.setattr("sys.base_prefix", "/own")
    machine.main([command])
    (maker,) = (words.partition(" -m venv")[0] for words in machine.ran if "-m venv" in words)
    assert maker == (f"/usr/bin/{name}" if is_taken else sys.executable)
    assert ("without optimisation" in capsys.readouterr().err) == is_taken


def test_it_compiles_before_it_starts_and_again_only_after_a_change(machine, tmp_path, capsys):
    def compiles(*arguments):
        machine.ran.clear()
        machine.main(list(arguments))
        return any(re.search("compileall|compile_kernels", words) for words in machine.ran[:-1])

    (core := tmp_path / "app/zuglauf/core").mkdir(parents=True)
    (core / "kernel.nbi").touch()
    assert [compiles("test"), compiles("test"), compiles()] == [True, False, False]
    (core / "kernel.py").write_text("changed")
    assert [compiles(), compiles()] == [True, False]
    (core / "kernel.nbi").unlink()
    machine.status = 1
    assert [compiles(), compiles()] == [True, True]
    said = capsys.readouterr()
    assert said.out == ""
    assert "Compiling failed" in said.err


def test_it_passes_on_the_exit_status(machine):
    machine.status = 1
    assert machine.main(["test"]) == 1


def test_a_failed_installation_is_told_and_tried_again(machine):
    machine.fails = "pip install"
    with pytest.raises(SystemExit, match=r"Setting up failed at: .*pip install"):
        machine.main([])
    machine.fails = "never"
    machine.main([])
    assert installs(machine) == ["."]


@pytest.mark.parametrize(("user", "answer", "first"), [(0, "", "env"), (1000, "Y", "sudo")])
def test_libraries_are_installed_by_root_or_with_consent(machine, user, answer, first):
    machine.missing, machine.user, machine.answer = ["libegl1", "libxcb-cursor0"], user, answer
    machine.main([])
    assert re.fullmatch(f"{first} .*apt-get install .* libegl1 libxcb-cursor0", machine.ran[1])


@pytest.mark.parametrize(
    "change", [{"answer": ""}, {"terminal": False}, {"tools": {"apt-get"}}, {"tools": {"sudo"}}]
)
def test_otherwise_they_are_named(machine, change, capsys):
    vars(machine).update({"missing": ["libegl1"], "user": 1000, "answer": "y"} | change)
    machine.main([])
    assert not any("apt-get" in words for words in machine.ran)
    assert "libegl1" in capsys.readouterr().err


def test_an_old_python_is_told_so(machine, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("sys.version_info", (3, 10, 13))
        with pytest.raises(SystemExit, match=r"3\.11 or newer"):
            machine.main([])


@pytest.mark.skipif(sys.platform != "linux", reason="the list is for Linux")
@pytest.mark.parametrize(
    ("files", "listed"),
    [
        ("lib/libQt6Gui.so.6 lib/libQt6DBus.so.6 plugins/platforms/libqoffscreen.so", FOR_PRINTING),
        ("lib/libQt6XcbQpa.so.6 plugins/platforms/libqxcb.so", FOR_PRINTING + FOR_X11),
    ],
)
def test_the_list_has_every_library_that_qt_names(files, listed):
    qt = Path(PySide6.__file__).with_name("Qt")
    content = b"".join((qt / file).read_bytes() for file in files.split())
    named = {name.decode() for name in re.findall(rb"(?<=\0)lib[\w.+-]+\.so\.\d+(?=\0)", content)}
    # Qt brings these, every Debian has them, or they come in the package of a listed one.
    there = re.compile(r"lib(Qt6.*|icu.*|c|m|dl|rt|z|zstd|pthread|gcc_s|stdc\+\+|gthread.*)\.so")
    assert len(named) > 10
    assert {name for name in named if not there.match(name)} <= dict(listed).keys()
