"""Many checks ask for the same figure. It is worked once, except for a report, where each shows its own lines."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import ParamSpec, TypeVar, cast

from precast.calc.rules import is_worked

P = ParamSpec("P")
T = TypeVar("T")


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    cached = cast(Callable[P, T], lru_cache(maxsize=32)(function))

    @wraps(function)
    def run(*args: P.args, **kwargs: P.kwargs) -> T:
        return (function if is_worked() else cached)(*args, **kwargs)

    return run
