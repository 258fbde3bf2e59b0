"""A digest of all that numba builds into a function, to tell when its cache is out of date."""

import hashlib
import sys
from collections.abc import Mapping
from enum import Enum
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

# Their functions are known by name: numba has its own versions, and watches its own release.
_LIBRARIES = sys.stdlib_module_names - {"builtins"} | {"numpy", "numba"}


def fingerprint(*parts: object) -> str:
    """Of functions and values, with all that they call and read. The same in every process."""
    reader = _Reader()
    reader.spell(parts, ())
    return hashlib.sha256("\0".join(reader.words).encode()).hexdigest()[:16]


def _names_in(code: CodeType) -> tuple[str, ...]:
    """The globals and attributes that the code, or code inside it, reads."""
    inside = (_names_in(each) for each in code.co_consts if isinstance(each, CodeType))
    return sum(inside, code.co_names)


class _Reader:
    """Spells things out, each function once, so that those that call each other come to an end."""

    def __init__(self) -> None:
        self.words: list[str] = []
        self._seen: dict[object, int] = {}

    def spell(self, part: Any, names: tuple[str, ...]) -> None:
        """Of a module or a class, only the attributes in `names` count."""
        self.words.append(type(part).__name__)
        if isinstance(part, Enum):
            self.spell((part.name, part.value), names)
        elif part is None or isinstance(part, int | float | complex | str | bytes | np.dtype):
            self.words.append(repr(part))
        elif isinstance(part, np.ndarray | np.generic):
            self.words.append(
                repr((part.dtype, part.shape, hashlib.sha256(part.tobytes()).hexdigest()))
            )
        elif isinstance(part, tuple | list):
            self.words.append(repr((len(part), getattr(part, "_fields", ()))))
            for each in part:
                self.spell(each, names)
        elif isinstance(part, Mapping):
            self.spell(sorted(part.items(), key=lambda item: repr(item[0])), names)
        elif isinstance(part, set | frozenset):
            self.spell(sorted(part, key=repr), names)
        elif isinstance(part, CodeType):
            arguments = part.co_varnames, part.co_argcount, part.co_kwonlyargcount, part.co_flags
            self.words.append(
                repr((part.co_code, part.co_exceptiontable, part.co_names, arguments))
            )
            self.spell(part.co_consts, names)
        elif isinstance(part, ModuleType | type):
            self._namespace(part, names)
        elif hasattr(part, "py_func"):  # compiled, with options of its own
            options = getattr(part, "targetoptions", None), repr(getattr(part, "locals", None))
            self.spell((part.py_func, options), names)
        elif isinstance(part, FunctionType) and not _is_library(part):
            self._function(part)
        else:
            self.words.append(str(getattr(part, "__name__", "")))

    def _function(self, function: FunctionType) -> None:
        if function in self._seen:
            self.words.append(str(self._seen[function]))
            return
        self._seen[function] = len(self._seen)
        names, known = _names_in(function.__code__), function.__globals__
        read = [(name, known[name]) for name in names if name in known]
        enclosed = [cell.cell_contents for cell in function.__closure__ or ()]
        defaults = function.__defaults__, function.__kwdefaults__
        self.spell((function.__code__, read, enclosed, defaults), names)

    def _namespace(self, space: ModuleType | type, names: tuple[str, ...]) -> None:
        self.words.append(space.__name__)
        if (space, names) in self._seen:
            return
        self._seen[space, names] = len(self._seen)
        known = vars(space)  # not getattr, at which numpy would import more of itself
        self.spell([(name, known[name]) for name in names if name in known], names)
        if isinstance(space, type):
            layout = [getattr(space, name, None) for name in ("_fields", "_field_defaults")]
            self.spell((layout, getattr(space, "__members__", None)), names)


def _is_library(function: FunctionType) -> bool:
    return (function.__module__ or "").partition(".")[0] in _LIBRARIES
