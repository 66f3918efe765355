"""Whatever a page does, a route does too. A new use case or document fails here until it has one, or a reason."""

import ast
import inspect
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

import precast.web

PAGES_ONLY = {
    "users.sign_in": "a program has a token instead",
    "users.change_own_password": "a token must not be a way to its user's password",
    "tokens.issue_token": "a token that could issue tokens would outlive its own revocation",
    "outbox.take_entry": "the phone's queue; each of its entries has a route, and idempotency keys do the rest",
}


@cache
def functions_named_in(thing):
    """The functions of ours that a module's or a function's source names."""
    scope = vars(inspect.getmodule(thing))

    def resolved(node):
        if isinstance(node, ast.Name):
            return scope.get(node.id)
        owner = resolved(node.value) if isinstance(node, ast.Attribute) else None
        return getattr(owner, node.attr, None) if inspect.ismodule(owner) else None

    named = map(resolved, ast.walk(ast.parse(inspect.cleandoc("\n" + inspect.getsource(thing)))))
    ours = ("precast.plant.", "precast.reports.")
    return {each for each in named if inspect.isfunction(each) and each.__module__.startswith(ours)}


def records(function, callers=()):
    if any(word in inspect.getsource(function) for word in ("tx.record(", "jobs.start(")):
        return True
    inner = functions_named_in(function) - {function, *callers}
    return any(records(each, (*callers, function)) for each in inner if each.__module__.startswith("precast.plant"))


def work_of(modules):
    """What adds to the record, and what writes a document."""
    named = {function for module in modules for function in functions_named_in(module)}
    return {
        f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
        for function in named
        if function.__name__ in ("sign_in", "change_own_password")
        or function.__annotations__.get("return") is bytes
        or (function.__module__.startswith("precast.plant") and records(function))
    }


def test_every_use_case_and_document_of_the_pages_has_a_route_or_a_reason():
    modules = [import_module(each.name) for each in walk_packages(precast.web.__path__, "precast.web.")]
    pages = work_of(module for module in modules if ".api" not in module.__name__)
    routes = work_of(module for module in modules if ".api" in module.__name__)
    assert {"steps.step", "release.release", "whole.project_dossier", "breaks.break_specimens"} <= pages
    assert pages - routes == PAGES_ONLY.keys()
