"""Compiling functions with numba, and keeping the result on disk where that can be done."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache, NullCache
from numba.core.sigutils import normalize_signature

from zuglauf.common.progress import tell_of_compiling
from zuglauf.core.support.fingerprint import fingerprint
from zuglauf.core.support.interpreting import interpreted
from zuglauf.core.support.linking import OnlyToLink
from zuglauf.core.support.shipped_code import load_shipped, ship

_Function = TypeVar("_Function", bound=Callable[..., Any])
# For compiled code to pass on. For a plain True or False, numba would compile the callee again.
YES, NO = cast(tuple[bool, bool], (np.True_, np.False_))
# Those of numba's settings from the environment that change the code.
_SETTINGS = "BOUNDSCHECK", "OPT", "LOOP_VECTORIZE", "SLP_VECTORIZE", "DEBUGINFO_DEFAULT"
kernels: list[Any] = []  # those for Python to call, of the modules that have been imported


def inner(function: _Function) -> _Function:
    """For other compiled functions to call. It cannot make arrays, and so counts no references.

    So only another of its kind may take an array from it, even within a tuple.
    """
    return _inner(function, forceinline=False)


def inlined(function: _Function) -> _Function:
    """Like `inner`, for a part of a hot loop: it is built into its caller, and costs no call."""
    return _inner(function, forceinline=True)


def compiled(function: _Function) -> _Function:
    """For Python to call. It is kept on disk until anything that goes into it changes."""
    return _cached(function, nogil=False)


def compiled_long(function: _Function) -> _Function:
    """Like `compiled`, for work that lasts long enough to let other threads run meanwhile."""
    return _cached(function, nogil=True)


def ship_kernels(folder: str) -> None:
    """Put all that this process has compiled or loaded into `folder`, for `shipped_code`."""
    for kernel in kernels:
        for signature in kernel.signatures:
            kernel._cache.ship(folder, signature)


def _inner(function: _Function, *, forceinline: bool) -> _Function:
    if numba.config.DISABLE_JIT:
        return interpreted(function)
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    jit = numba.njit(
        error_model="numpy", forceinline=forceinline, pipeline_class=OnlyToLink, **options
    )
    return cast(_Function, jit(function))


def _cached(function: _Function, *, nogil: bool) -> _Function:
    if numba.config.DISABLE_JIT:
        return interpreted(function)
    # In a bundle the code's path is relative, which would give each working folder its own cache.
    function.__code__ = function.__code__.replace(co_filename=function.__globals__["__file__"])
    dispatcher = numba.njit(nogil=nogil, error_model="numpy", no_cfunc_wrapper=True)(function)
    dispatcher._cache = _DiskCache(dispatcher)
    kernels.append(dispatcher)
    return cast(_Function, dispatcher)


class _DiskCache:
    """Keeps a function's machine code under a name that tells all that went into it.

    numba itself notices a change in the function's own file only. The name is found at the first
    call, when all that the function reads is defined. A full disk or a damaged cache costs the
    time to compile, and nothing else.
    """

    def __init__(self, dispatcher: Any) -> None:
        self._dispatcher = dispatcher
        self._files: dict[object, Any] = {}
        self._names: dict[object, str] = {}

    @property
    def cache_path(self) -> object:
        return self._files_for(()).cache_path

    def load_overload(self, signature: object, context: object) -> object:
        loaded = load_shipped(self._name_for(signature), signature, context)
        loaded = loaded or self._load_own(signature, context)
        if loaded is None:
            tell_of_compiling()
        return loaded

    def _load_own(self, signature: object, context: object) -> object:
        files = self._files_for(signature)
        try:
            loaded = _load_lightly(files, signature, context)
            return loaded or files.load_overload(signature, context)
        except Exception:  # unpickling a damaged file may raise anything
            with suppress(OSError):
                files.flush()
            return None

    def save_overload(self, signature: object, result: object) -> None:
        with suppress(Exception):
            self._files_for(signature).save_overload(signature, result)

    def flush(self) -> None:
        for files in self._files.values():
            files.flush()
        self._files.clear()
        self._names.clear()

    def ship(self, folder: str, signature: object) -> None:
        # From the disk, since numba cannot write out again what it has loaded.
        files, codegen = self._files_for(signature), self._dispatcher.targetctx.codegen()
        code = files._cache_file.load(files._index_key(signature, codegen))
        if code is None:
            raise LookupError(f"{self._name_for(signature)} is not in numba's cache")
        ship(folder, self._name_for(signature), signature, codegen.magic_tuple(), code)

    def _name_for(self, signature: object) -> str:
        if signature not in self._names:
            own, (arguments, _) = self._dispatcher.py_func, normalize_signature(signature)
            settings = [repr(getattr(numba.config, name, None)) for name in _SETTINGS]
            digest = fingerprint(self._dispatcher, [*_records(arguments)], settings, np.__version__)
            self._names[signature] = f"{own.__qualname__}_{digest}"
        return self._names[signature]

    def _files_for(self, signature: object) -> Any:
        if signature not in self._files:
            own = self._dispatcher.py_func
            named = FunctionType(own.__code__, own.__globals__, closure=own.__closure__)
            named.__qualname__ = self._name_for(signature)
            try:
                self._files[signature] = FunctionCache(named)
            except RuntimeError:  # nowhere to write: it is compiled at every start
                self._files[signature] = NullCache()
        return self._files[signature]


def _records(kinds: Any) -> Iterator[object]:
    """The classes among the arguments' types, whose fields the code reads by position."""
    for kind in kinds:
        yield getattr(kind, "instance_class", None)
        yield from _records(getattr(kind, "types", ()))


def _load_lightly(cache: Any, signature: object, context: object) -> object:
    """Without what only the compiler needs, SciPy among it: that is a third of a second."""
    with suppress(ImportError, AttributeError, TypeError):  # a numba that is built otherwise
        from numba.core.runtime import rtsys

        rtsys.initialize(context)
        return cache._load_overload(signature, context)
    return None
