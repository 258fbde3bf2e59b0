"""Keeping an error in painting from ending the program."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def reporting_errors() -> Iterator[None]:
    """An exception that escapes into Qt's painting can bring the whole process down."""
    try:
        yield
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
