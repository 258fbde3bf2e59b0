"""Running in plain Python what is written for numba, as NUMBA_DISABLE_JIT=1 asks.

Compiled, a division by zero or the root of a negative number quietly gives infinity or NaN, and the
code counts on that. So here it is given numpy's floats, and a `math` that does not raise.
"""

import math
from collections.abc import Callable
from functools import cache, wraps
from types import FunctionType, SimpleNamespace
from typing import Any, TypeVar, cast

import numpy as np

_Function = TypeVar("_Function", bound=Callable[..., Any])


def _quiet(name: str) -> Callable[..., np.float64]:
    # numpy's own may differ from the C library's in the last bit, so it is only the fallback.
    exact, forgiving = getattr(math, name), getattr(np, name)

    def calculate(x: float) -> np.float64:
        try:
            return np.float64(exact(x))
        except (ValueError, OverflowError):
            return np.float64(forgiving(x))

    return calculate


_MATH = SimpleNamespace(
    **vars(math)
    | {name: _quiet(name) for name in ("sqrt", "exp", "log")}
    | {"inf": np.float64(math.inf), "nan": np.float64(math.nan)}
)


def interpreted(function: _Function) -> _Function:
    """The function with the arithmetic, and the types of result, that it has when compiled."""

    @wraps(function)
    def call(*arguments: object, **named: object) -> object:
        given = {name: _for_numpy(value) for name, value in named.items()}
        with np.errstate(all="ignore"):
            return _for_python(_rebound(function)(*_for_numpy(arguments), **given))

    vars(call)["py_func"] = function  # as numba names it
    return cast(_Function, call)


@cache
def _rebound(function: Any) -> Callable[..., Any]:
    """A copy that sees our `math` and `float`, and calls its like without converting."""
    names = function.__globals__ | {"math": _MATH, "float": np.float64}
    for name in function.__code__.co_names:
        if (callee := getattr(names.get(name), "py_func", function)) is not function:
            names[name] = _rebound(callee)
    return FunctionType(function.__code__, names, None, function.__defaults__, function.__closure__)


def _for_numpy(value: Any) -> Any:
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(map(_for_numpy, value))
    return np.float64(value) if isinstance(value, float) else value


def _for_python(value: Any) -> Any:
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(map(_for_python, value))
    return value.item() if isinstance(value, np.generic) else value
