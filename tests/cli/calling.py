"""Calling the commands as a user does, but within the test's process."""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

from zuglauf.cli.main import main

CASES = Path(__file__).parents[1] / "data" / "cases"
LINE, TRAINS = CASES / "single-line.csv", CASES / "single-line-trains.csv"
P8 = ("--loco", "Prussian P 8", "--load", "200")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def zuglauf(*arguments):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(each) for each in arguments])
    return Outcome(status, out.getvalue(), err.getvalue())


def answer(*arguments, status=0):
    outcome = zuglauf(*arguments, "--json")
    assert outcome.status == status, outcome.err
    return json.loads(outcome.out)


def refusal(*arguments):
    """Status 2, one message, and no other output."""
    status, out, err = zuglauf(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1), err
    assert err.startswith("zuglauf: ")
    return err


def project_of(folder, *changes):
    """The single line with its two trains, after exchanging each pair of old and new text."""
    paths = []
    for source in (LINE, TRAINS):
        text = source.read_text(encoding="utf-8")
        for old, new in changes:
            text = text.replace(old, new)
        paths.append(folder / source.name)
        paths[-1].write_text(text, encoding="utf-8")
    assert zuglauf("import", *paths, "-o", folder / "p.zuglauf").status == 0
    return folder / "p.zuglauf"
