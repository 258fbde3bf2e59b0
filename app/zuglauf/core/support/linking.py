"""Compiling a function only as far as its callers need it.

Left to itself, numba optimises each function together with all that it calls and makes machine
code of that, so the innermost are worked through again at every level. A kernel does both anyway.
"""

from types import SimpleNamespace
from typing import Any

from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class _Library(JITCodeLibrary):  # type: ignore[misc]
    """Holds a function and its callees for linking. It cannot be run."""

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalize_dynamic_globals()
        self._finalized = True

    def get_pointer_to_function(self, _name: str) -> int:
        """numba asks for this last, and then gives the machine code an environment."""
        self._ensure_finalized()
        self._codegen = SimpleNamespace(set_env=lambda *_: None)
        return 0


class OnlyToLink(Compiler):  # type: ignore[misc]
    """A `pipeline_class` for functions that Python never calls."""

    def compile_extra(self, function: Any) -> Any:
        self.state.library = _Library(self.state.targetctx.codegen(), function.__qualname__)
        return super().compile_extra(function)
