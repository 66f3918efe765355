"""A route is a typed function, and its signature is all that is said of it.

- `tx` is its transaction, which writes for `post`, `put` and `delete`.
- A parameter that the path names comes from there: `lot: Lot` is the row of `{lot_id}`, `piece` that of `{serial}`.
- The other parameters are the keys of the query or of the JSON body. `body` stands for all the keys of its schema.
- `ready` is what the route's `first` gave: slow work, done before the transaction takes the plant's write lock.
- It returns a resource, a `Listing`, a `Download` or nothing. Its docstring's first line is its summary.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from inspect import Parameter, signature
from typing import Annotated, Any, TypeVar, get_args, get_origin

from pydantic import Field, create_model

from precast.calc.schema import Schema
from precast.workflow import Role

from .listing import PAGING, Listing

PREFIX = "/api/v1"
WHEN = Annotated[
    datetime | None, Field(description="When it happened, if not now. In the plant's zone, unless it names one.")
]
Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True)
class Route:
    """`bodies` gives a schema for each value of the path's `{name}`, where `body` depends on it."""

    method: str
    writes: bool
    path: str
    roles: tuple[Role, ...]
    function: Callable[..., Any]
    first: Callable[..., object] | None = None
    bodies: Callable[[], Mapping[str, type[Schema]]] | None = None
    chosen_body: type[Schema] | None = None

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def has_body(self) -> bool:
        return self.method in ("POST", "PUT")

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        return signature(self.function).parameters

    @cached_property
    def from_path(self) -> dict[str, Parameter]:
        """By placeholder, the parameter that it fills."""
        names = {each: "piece" if each == "serial" else each for each in re.findall(r"{(\w+)}", self.path)}
        return {
            each: self.parameters.get(name) or self.parameters[name.removesuffix("_id")] for each, name in names.items()
        }

    @cached_property
    def keys(self) -> list[str]:
        """The parameters that are keys of the query or of the body."""
        others = {"tx", "body", "ready", *(parameter.name for parameter in self.from_path.values())}
        return [name for name in self.parameters if name not in others]

    @property
    def body(self) -> type[Schema]:
        return self.chosen_body or (self.parameters["body"].annotation if "body" in self.parameters else Schema)

    @cached_property
    def inputs(self) -> type[Schema]:
        """Everything that a caller may send, apart from the path."""
        own = (self.parameters[key] for key in self.keys)
        fields: dict[str, Any] = {p.name: (p.annotation, ... if p.default is p.empty else p.default) for p in own}
        fields |= PAGING if self.item else {}
        fields |= {"at": (WHEN, None)} if self.writes else {}
        if not fields and self.body is not Schema:
            return self.body
        title = self.name.title().replace("_", "") + (self.chosen_body.__name__ if self.chosen_body else "")
        return create_model(f"{title}Request", __base__=self.body, **fields)

    @cached_property
    def answer(self) -> Any:
        return signature(self.function).return_annotation

    @property
    def item(self) -> Any:
        """What it lists, if it gives a list."""
        return get_args(self.answer)[0] if get_origin(self.answer) is Listing else None

    @cached_property
    def variants(self) -> dict[str, "Route"]:
        bodies = self.bodies() if self.bodies else {}
        return {name: replace(self, bodies=None, chosen_body=body) for name, body in bodies.items()}


@dataclass
class Area:
    """Its routes are open to the roles that each names, and to no others."""

    title: str
    routes: list[Route] = field(default_factory=list)

    def _add(self, method: str, writes: bool, path: str, *roles: Role, **more: Any) -> Callable[[Function], Function]:
        def register(function: Function) -> Function:
            self.routes.append(Route(method, writes, path, roles, function, **more))
            return function

        return register

    def get(self, path: str, *roles: Role) -> Callable[[Function], Function]:
        return self._add("GET", False, path, *roles)

    def ask(self, path: str, *roles: Role, **more: Any) -> Callable[[Function], Function]:
        """A POST that adds nothing to the record, such as a preview or a calculation."""
        return self._add("POST", False, path, *roles, **more)

    def post(self, path: str, *roles: Role, **more: Any) -> Callable[[Function], Function]:
        return self._add("POST", True, path, *roles, **more)

    def put(self, path: str, *roles: Role, **more: Any) -> Callable[[Function], Function]:
        return self._add("PUT", True, path, *roles, **more)

    def delete(self, path: str, *roles: Role) -> Callable[[Function], Function]:
        return self._add("DELETE", True, path, *roles)
