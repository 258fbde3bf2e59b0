"""Keeping a C library from choosing the exit status.

OpenBLAS, inside numpy, prints a line and calls exit(1) when it gets no memory. A script would read
that 1 as the answer no.
"""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def library_exits_as(status: int) -> Iterator[None]:
    """End with this status if a C library exits within.

    Only with the GNU C library, which can withdraw a handler before Python itself is gone.
    """
    libc = ctypes.CDLL(None) if sys.platform == "linux" else None
    if libc is None or not hasattr(libc, "gnu_get_libc_version"):
        yield
        return
    armed = True

    def at_exit(_: object) -> None:
        if armed:
            os._exit(status)

    handler = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(at_exit)
    libc["__cxa_atexit"](handler, None, handler)  # the last names it for withdrawing
    try:
        yield
    finally:
        armed = False
        libc["__cxa_finalize"](handler)
