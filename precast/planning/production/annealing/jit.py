"""How the loop's functions are compiled. They allocate nothing, so Numba's reference counting is left out."""

from collections.abc import Callable
from typing import Any, TypeVar, cast, get_type_hints

import numba
from numba.extending import is_jitted

from precast.planning.production.annealing.records import layout

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_rewrites": True, "no_cfunc_wrapper": True}
_SCALARS = {bool: numba.boolean, int: numba.int64, float: numba.float64}


def compiled(function: Function) -> Function:
    """Called only from compiled code."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: Function) -> Function:
    """Too small to be worth a call."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function))


def entry_point(function: Function) -> Function:
    return cast(Function, numba.njit(nogil=True, cache=True, **_OPTIONS)(function))


def compile_callees(caller: Any, done_one: Callable[[], object]) -> None:
    """Compiles each function for the types of its annotations, or Numba would for every mix of int32 and literals."""
    source = caller.py_func
    for callee in filter(is_jitted, map(source.__globals__.get, source.__code__.co_names)):
        if not callee.signatures:
            compile_callees(callee, done_one)
            hints = [hint for name, hint in get_type_hints(callee.py_func).items() if name != "return"]
            callee.compile(tuple(_SCALARS.get(hint) or numba.from_dtype(layout(hint)) for hint in hints))
            callee.disable_compile()
            done_one()
