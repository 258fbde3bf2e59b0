import os
import subprocess
import sys

import pytest

from zuglauf.core.support.fingerprint import fingerprint

SOURCE = """
import enum, math, types, typing
import numba, numpy as np
FACTOR, UNUSED, WORD = 2.0, 1, "up"
TABLE = np.arange(5000.0)
TABLE[2500] = 7
other = types.ModuleType("other")
other.deeper = types.ModuleType("deeper")
other.SHARE, other.deeper.SHARE, other.IDLE = 0.5, 0.25, 1
class Pair(typing.NamedTuple):
    first: float = 0.0
    second: float = 3.0
class Kind(enum.IntEnum):
    GOODS = 4
FIXED = Pair(8.0, 9.0)
def enclosing(offset):
    return numba.njit(lambda x: x + offset)
shifted = enclosing(11)
def outer(x, scale=6):
    inside = [other.deeper.SHARE for _ in range(2)]
    return below(x) * scale + other.SHARE + Pair().second + Kind.GOODS + FIXED.first + inside[0]
@numba.njit(fastmath=False)
def below(x, power=12):
    return below(x - 1) if x else FACTOR * TABLE[x] ** power + shifted(math.sin(x)) + len(WORD)
"""
CHANGES = {
    "a constant": ("= 2.0,", "= 2.5,"),
    "a constant's type": ("= 2.0,", "= 2,"),
    "a string": ('"up"', '"down"'),
    "the middle of an array": ("= 7", "= 8"),
    "an array's type": ("5000.0", "5000"),
    "a module's attribute": ("0.5,", "0.6,"),
    "an attribute read in nested code": ("0.25", "0.3"),
    "a record's default": ("= 3.0", "= 3.5"),
    "a record's fields": ("first: float", "last: float"),
    "a record's value": ("8.0", "8.5"),
    "an enum's value": ("= 4", "= 5"),
    "an enclosed value": ("(11)", "(13)"),
    "its default argument": ("=6", "=7"),
    "a callee's default argument": ("=12", "=14"),
    "a callee's option": ("False", "True"),
    "a callee's code": ("x - 1", "x + 1"),
    "a library's function": ("sin", "cos"),
}


def of(source):
    names = {"__name__": "kernel"}
    exec(source, names)
    return fingerprint(names["outer"])


@pytest.mark.parametrize(("old", "new"), CHANGES.values(), ids=CHANGES)
def test_whatever_reaches_a_function_changes_its_fingerprint(old, new):
    assert of(SOURCE.replace(old, new)) != of(SOURCE)


@pytest.mark.parametrize(
    ("old", "new"), [("2.0, 1", "2.0, 9"), ("0.25, 1", "0.25, 9"), ("\ndef", "\n\ndef")]
)
def test_what_it_does_not_read_leaves_it_as_it_is(old, new):
    assert old in SOURCE
    assert of(SOURCE.replace(old, new)) == of(SOURCE)


def test_it_is_the_same_in_another_process():
    script = f"from {fingerprint.__module__} import fingerprint\n{SOURCE}print(fingerprint(outer))"
    output = subprocess.check_output(
        [sys.executable, "-c", script], text=True, env=os.environ | {"PYTHONHASHSEED": "1"}
    )
    assert output.strip() == of(SOURCE)
