"""`precast calc`: the calculators."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, get_args, get_origin

import typer

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import split_key
from precast.cli.app import app
from precast.cli.arguments import number, pairs
from precast.cli.letterhead import Art, Crea, Engineer, Logo, PlantName, letterhead
from precast.cli.output import Table, answer, checks_table, in_chosen_language, save

if TYPE_CHECKING:
    from precast.calc.calculator import Calculation
    from precast.calc.schema import Schema


@app.command()
def calc(
    name: Annotated[str | None, typer.Argument(help="The calculator; leave it out to list them.")] = None,
    inputs: Annotated[
        list[str] | None, typer.Argument(metavar="KEY=VALUE...", help="Leave them out to see the keys.")
    ] = None,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the calculation report.")] = None,
    plant: PlantName = None,
    engineer: Engineer = None,
    crea: Crea = None,
    art: Art = None,
    logo: Logo = None,
) -> None:
    """Work one calculation, with no database. A key ends in its unit; lists are separated by semicolons."""
    from precast.design.calculators import calculator

    if name is None:
        return _list_calculators()
    chosen = calculator(name)
    if not inputs:
        raise BadInput(*usage(f"precast calc {name}", chosen.inputs, chosen.example))
    given = chosen.inputs.read(typed_inputs(chosen.inputs, pairs(inputs)))
    calculation = chosen.work(given)
    wrote = []
    if pdf:
        from precast.reports.calculator import calculator_report

        with in_chosen_language():
            wrote.append(save(pdf, calculator_report(name, given, letterhead(plant, engineer, crea, art, logo))))
    values = Table((Text(chosen.title), ""), ((Text(value.title), value.shown) for value in calculation.values))
    for_people = (
        values,
        *_bars(calculation),
        checks_table(calculation.checks),
        *dict.fromkeys(calculation.assumptions),
        *wrote,
    )
    return answer(calculation.to_json(), *for_people, status=calculation.status)


def _bars(calculation: "Calculation") -> Iterator[Table]:
    if member := getattr(calculation, "member", None):  # asking for its class would import every member's design
        from precast.cli.house import bars_table

        yield bars_table(member)


def _list_calculators() -> None:
    from precast.design.calculators import calculator, calculator_names

    found = {name: calculator(name) for name in calculator_names()}
    answer(
        [{"name": name, "title": each.title, "keys": list(each.inputs.model_fields)} for name, each in found.items()],
        Table(
            (Text("Calculator"), "", Text("Clause")), ((n, Text(each.title), each.clause) for n, each in found.items())
        ),
    )


def usage(command: str, schema: "type[Schema]", example: Mapping[str, object]) -> Iterator[Problem | Text]:
    yield Text("Give the inputs of {name}:", name=command.split()[-1])
    for key, field in schema.model_fields.items():
        title = Text(field.title or key)
        yield Problem(title if field.is_required() else Text("{title} (optional)", title=title), f"  {key}")
    yield Text("For example: {command}", command=" ".join([command, *_written(example)]))


def _written(inputs: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    for key, value in inputs.items():
        if isinstance(value, Mapping):
            yield from _written(value, f"{prefix}{key}.")
        elif isinstance(value, list | tuple) and value and isinstance(value[0], Mapping):
            yield from _written({str(index): item for index, item in enumerate(value)}, f"{prefix}{key}.")
        elif isinstance(value, list | tuple):
            yield f'{prefix}{key}="{";".join(map(str, value))}"'
        else:
            yield f"{prefix}{key}={str(value).lower() if isinstance(value, bool) else value}"


def typed_inputs(schema: "type[Schema]", words: Mapping[str, str]) -> dict[str, Any]:
    """A dotted key reaches into a part, as in `section.b_cm=20` or `bars.0.count=2`."""
    lists = {split_key(key)[0] for key, field in schema.model_fields.items() if _is_list(field.annotation)}
    inputs: dict[str, Any] = {}
    for key, value in words.items():
        *parents, last = key.split(".")
        part = inputs
        for parent in parents:
            if not isinstance(part := part.setdefault(parent, {}), dict):
                raise BadInput(Problem(Text("is given twice"), parent))
        if ";" in value or split_key(key)[0] in lists:
            part[last] = [_figure(key, item) for item in value.split(";") if item.strip()]
        else:
            part[last] = _figure(key, value)
    return {key: _with_lists(value) for key, value in inputs.items()}


def _with_lists(part: Any) -> Any:
    if not isinstance(part, dict):
        return part
    if all(key.isdecimal() for key in part):
        return [_with_lists(part[key]) for key in sorted(part, key=int)]
    return {key: _with_lists(value) for key, value in part.items()}


def _is_list(annotation: object) -> bool:
    return get_origin(annotation) in (tuple, list, Sequence) or any(map(_is_list, get_args(annotation)))


def _figure(key: str, typed: str) -> str | float:
    """Only a decimal comma is read here. The schema reads the rest, and names what is wrong."""
    return number(typed, key) if re.fullmatch(r"\s*[-+]?[\d.]*,[\d,.]+\s*", typed) else typed.strip()
