"""The status when the output cannot be delivered, or the program itself fails."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.cli.calling import zuglauf
from tests.store.mishaps import disk_full_at, posix_only

pytestmark = posix_only
YES = ["brakes", "--speed", "50", "--gradient", "-10"]
NO = ["brakes", "--speed", "20", "--gradient", "-60"]
has_full_device = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")


def run(arguments, unbuffered="", **streams):
    done = subprocess.run(
        [sys.executable, "-m", "zuglauf", *arguments],
        env=os.environ | {"PYTHONUNBUFFERED": unbuffered, "PYTHONDONTWRITEBYTECODE": "1"},
        text=True,
        **{"stderr": subprocess.PIPE} | streams,
    )
    return done.returncode, done.stderr


@pytest.mark.parametrize(("arguments", "status"), [(YES, 0), (NO, 1)])
def test_a_closed_pipe_keeps_the_status(arguments, status):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w") as pipe:
        assert run(arguments, stdout=pipe) == (status, zuglauf(*arguments).err)


@has_full_device
@pytest.mark.parametrize("arguments", [[*NO, "--json"], ["--version"], ["brakes", "--help"]])
def test_a_full_disk_is_one_message(arguments):
    with Path("/dev/full").open("w") as full:
        assert run(arguments, stdout=full) == (
            3,
            "zuglauf: The output could not be written: No space left on device.\n",
        )


@has_full_device
def test_the_status_holds_where_not_even_the_message_can_be_written():
    with Path("/dev/full").open("w") as full:
        assert run(YES, stdout=full, stderr=full)[0] == 3
        assert run(["rnu"], stderr=full)[0] == 2


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_disk_that_fills_up_halfway_is_noticed(tmp_path, unbuffered):
    with (tmp_path / "out").open("w") as file, disk_full_at(2):
        status, message = run(YES, unbuffered, stdout=file)
    assert (status, message.count("\n")) == (3, 1)


def test_no_standard_output_at_all():
    status, message = run(YES, preexec_fn=lambda: os.close(1))
    assert (status, "could not be written" in message) == (3, True)


def failing_with(error, monkeypatch):
    def fail(*_):
        print("half an answer")
        raise error

    monkeypatch.setattr("zuglauf.cli.dispatch._command", fail)
    return zuglauf(*YES)


def test_no_memory_is_one_message(monkeypatch):
    wrapped = SystemError("returned a result with an exception set")
    wrapped.__cause__ = MemoryError()
    for error in (MemoryError(), wrapped):
        assert failing_with(error, monkeypatch) == (3, "", "zuglauf: There is not enough memory.\n")


def test_an_error_of_its_own_is_one_message_and_is_logged(monkeypatch, user_folder):
    status, out, err = failing_with(ValueError("first\nsecond"), monkeypatch)
    assert (status, out, err.count("\n")) == (3, "", 1)
    assert "(ValueError: first)" in err
    log = (user_folder / "errors.log").read_text(encoding="utf-8")
    assert "Traceback" in log
    assert f"zuglauf.cli.main: Arguments: ['{YES[0]}'" in log.splitlines()[-2]


def test_an_answer_too_long_to_wait_in_memory_arrives_whole(monkeypatch):
    text = "Böhmte – Süd\n" * 20_000
    monkeypatch.setattr("zuglauf.cli.process.streams._IN_MEMORY_BYTES", 100)
    monkeypatch.setattr("zuglauf.cli.dispatch._command", lambda *_: print(text, end="") or 1)
    assert zuglauf(*YES) == (1, text, "")
