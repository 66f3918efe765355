"""All that others may write programs against, one promise a line. Run it to add what is new to surface.txt.

python -m tests.released.surface
"""

import dataclasses
import inspect
import re
from contextlib import closing
from enum import Enum
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from tempfile import TemporaryDirectory

import typer
from precast.web import create_app

import precast.cli
from precast import library

SNAPSHOT = Path(__file__).with_suffix(".txt")
DOCUMENTED = (
    "read", "changed", "to_json", "id", "title", "clause", "phase", "status", "demand", "limit", "utilisation",
    "missing", "advice",
)  # fmt: skip


def promised():
    return set(SNAPSHOT.read_text(encoding="utf-8").splitlines())


def offered(app):
    for module in iter_modules(precast.cli.__path__):
        import_module(f"precast.cli.{module.name}")
    return {*names(), *verbs(typer.main.get_command(precast.cli.app), "precast"), *calculators(), *routes(app)}


def names():
    for name, thing in [*((name, getattr(library, name)) for name in library.__all__), ("create_app", create_app)]:
        yield f"name {name}"
        if not inspect.isclass(thing):
            for index, each in enumerate(inspect.signature(thing).parameters.values()):
                yield f"name {name}({'*' if each.kind is each.KEYWORD_ONLY else index}: {each.name})"
        else:
            yield from (f"name {name}.{member}" for member in members(thing))


def members(kind):
    if issubclass(kind, Enum):
        return [member.name for member in kind]
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else ()
    return [*fields, *getattr(kind, "model_fields", ()), *(name for name in DOCUMENTED if hasattr(kind, name))]


def verbs(command, path):
    flags = (flag for each in command.params for flag in (*each.opts, *each.secondary_opts) if flag.startswith("-"))
    yield f"verb {path}"
    yield from (f"verb {path} {flag}" for flag in flags)
    for name, inner in getattr(command, "commands", {}).items():
        yield from verbs(inner, f"{path} {name}")


def calculators():
    for name in library.calculator_names():
        found = library.calculator(name)
        yield from (f"calculator {name} takes {key}" for key in found.inputs.model_fields)
        yield from (f"calculator {name} gives {value.key}" for value in found(**found.example).values)


def routes(app):
    for rule in app.url_map.iter_rules():
        yield from (
            f"route {method} {path}" for method in rule.methods - {"HEAD", "OPTIONS"} for path in paths(rule.rule)
        )


def paths(rule):
    """A route with a choice of words is one promise for each word."""
    if choice := re.search(r"<any\((.*?)\):\w+>", rule):
        words = re.findall(r"[\w.-]+", choice[1])
        return [path for word in words for path in paths(rule.replace(choice[0], word))]
    return [re.sub(r"<.*?>", "*", rule)]


if __name__ == "__main__":
    with TemporaryDirectory() as folder, closing((app := create_app(Path(folder, "plant.db"))).extensions["plant"]):
        SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted(promised() | offered(app))), encoding="utf-8")
