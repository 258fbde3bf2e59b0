"""Compiling functions with numba, and keeping the result on disk where that can be done."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from types import CodeType
from typing import Any, TypeVar, cast

import numba
import numpy as np

from zuglauf.core.support.interpreting import interpreted

_Function = TypeVar("_Function", bound=Callable[..., Any])
# For compiled code to pass on. For a plain True or False, numba would compile the callee again.
YES, NO = cast(tuple[bool, bool], (np.True_, np.False_))


def inner(function: _Function) -> _Function:
    """For other compiled functions to call. It cannot make arrays, and so counts no references."""
    if numba.config.DISABLE_JIT:
        return interpreted(function)
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return cast(_Function, numba.njit(error_model="numpy", **options)(function))


def compiled(function: _Function) -> _Function:
    """For Python to call. All that it calls must stand above it, to be part of its cache's name."""
    return _cached(function, nogil=False)


def compiled_long(function: _Function) -> _Function:
    """The same, for work that lasts long enough to let other threads run meanwhile."""
    return _cached(function, nogil=True)


def _cached(function: _Function, *, nogil: bool) -> _Function:
    if numba.config.DISABLE_JIT:
        return interpreted(function)
    # numba notices a change in the function's own file only, but it names the cache after this.
    function.__qualname__ += "_" + hashlib.sha256(_recipe(function).encode()).hexdigest()[:12]
    # In a bundle the code's path is relative, which would give each working folder its own cache.
    function.__code__ = function.__code__.replace(co_filename=function.__globals__["__file__"])
    dispatcher = numba.njit(nogil=nogil, error_model="numpy", no_cfunc_wrapper=True)(function)
    with suppress(RuntimeError):  # nowhere to write: it is compiled at every start
        dispatcher.enable_caching()
        _forgive_failures(dispatcher._cache)
    return cast(_Function, dispatcher)


def _recipe(part: Any, names: dict[str, Any] | None = None) -> str:
    """All the code and constants that go into a function."""
    part = getattr(part, "py_func", part)
    if isinstance(part, CodeType):
        used = [names[name] for name in part.co_names if names and name in names]
        inside = [_recipe(each, names) for each in (*part.co_consts, *used)]
        return repr((part.co_code, part.co_names, inside))
    if hasattr(part, "__code__"):
        return _recipe(part.__code__, part.__globals__)
    if isinstance(part, int | float | tuple | np.bool_):
        return repr(part)
    return repr(getattr(part, "_fields", ()))


def _load_lightly(cache: Any, signature: object, context: object) -> object:
    """Without what only the compiler needs, SciPy among it: that is a third of a second."""
    with suppress(ImportError, AttributeError, TypeError):  # a numba that is built otherwise
        from numba.core.runtime import rtsys

        rtsys.initialize(context)
        return cache._load_overload(signature, context)
    return None


def _forgive_failures(cache: Any) -> None:
    """A full disk or a damaged cache costs the time to compile, and nothing else."""
    load, save = cache.load_overload, cache.save_overload

    def load_overload(signature: object, context: object) -> object:
        try:
            return _load_lightly(cache, signature, context) or load(signature, context)
        except Exception:  # unpickling a damaged file may raise anything
            with suppress(OSError):
                cache.flush()
            return None

    def save_overload(*arguments: object) -> None:
        with suppress(Exception):
            save(*arguments)

    cache.load_overload, cache.save_overload = load_overload, save_overload
