"""Keeping an error in painting from ending the program."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def reporting_errors() -> Iterator[None]:
    """Report an error instead of letting it into Qt's painting, where it can end the process."""
    try:
        yield
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
