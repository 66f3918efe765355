"""The command line. Each module adds its verbs to `app`, and imports what is heavy only when a verb runs."""

import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app
from precast.cli.output import complain, wanting_json
from precast.plant.refusals import Refused

NO, BAD_INPUT, INTERRUPTED = 1, 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Gives the exit code: 0 done, 1 the answer is no, 2 bad input."""
    words = list(sys.argv[1:] if arguments is None else arguments) or ["--help"]
    # Scripts call the calculators in loops, so those start without the other verbs.
    for name in ["calc"] if words[0] == "calc" else [module.name for module in iter_modules(__path__)]:
        import_module(f"{__name__}.{name}")
    options = words[: words.index("--")] if "--" in words else words
    without_json = [word for word in options if word != "--json"] + words[len(options) :]
    with wanting_json("--json" in options):
        return _run(without_json)


def _run(words: list[str]) -> int:
    try:
        return app(words, prog_name="precast", standalone_mode=False) or 0
    except Refused as refusal:
        complain(*(lack.text for lack in refusal.lacks))
        return NO
    except BadInput as error:
        complain(*(problem.text for problem in error.problems))
    except typer.TyperException as error:
        complain(Text("{mistake} (see --help)", mistake=getattr(error, "format_message", error.__str__)()))
    except BrokenPipeError:
        return 0
    except OSError as error:
        complain(Text("{where}: {cause}", where=error.filename or "precast", cause=error.strerror or str(error)))
    except typer.Abort:
        return INTERRUPTED
    return BAD_INPUT
