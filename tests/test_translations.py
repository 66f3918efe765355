"""Every message has its Portuguese. A failure prints the missing entries, ready to paste into a catalogue."""

import ast
import json
from collections import defaultdict
from functools import cache
from pathlib import Path
from string import Formatter

from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po
from jinja2.ext import babel_extract

from precast.calc.formula import symbol
from precast.calc.text import cited
from precast.language import portuguese, show, speaking, voice

ROOT = Path(__file__).parent.parent
MARKERS = {"Text", "label", "say", "entry", "rule", "table", "show_step", "Criterion", "Value"}
SOURCES = sorted(
    path for top in ("precast", "web") for path in (ROOT / top).rglob("*") if path.suffix in (".py", ".html")
)


@cache
def messages_in(path):
    if path.suffix == ".py":
        return set(python_messages(path))
    return {found[1] for found in extract_from_file(babel_extract, path, {"_": (1,)}, options={"silent": "no"})}


def python_messages(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[ast.Constant(value=str(message)), *_]) if name in MARKERS:
                yield message


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_every_message_has_its_portuguese():
    missing = {
        message: path.relative_to(ROOT) for path in SOURCES for message in messages_in(path) - portuguese().keys()
    }
    entries = [
        f'#: {path}\nmsgid {json.dumps(text, ensure_ascii=False)}\nmsgstr ""\n' for text, path in missing.items()
    ]
    assert not missing, "\n".join(entries)


def test_no_translation_is_left_over():
    assert portuguese().keys() - set().union(*map(messages_in, SOURCES)) == set()


def test_a_translation_keeps_its_placeholders():
    assert [text for text, said in portuguese().items() if placeholders(text) != placeholders(said)] == []


def test_a_message_is_translated_once():
    homes = defaultdict(list)
    for catalogue in (ROOT / "precast/language/pt_BR").iterdir():
        with catalogue.open("rb") as source:
            for message in read_po(source):
                homes[message.id].append(catalogue.name)
    assert {message: names for message, names in homes.items() if message and len(names) > 1} == {}


def test_a_clause_and_a_symbol_have_no_english_word_in_portuguese():
    with speaking("pt_BR"):
        clauses = [show(cited(each)) for each in ("NBR 9062 5.3.1.5 Tables 3, 4", "NBR 9062 Annex A", "NBR 6118 8.2")]
        assert clauses == ["NBR 9062 5.3.1.5 Tabelas 3, 4", "NBR 9062 Anexo A", "NBR 6118 8.2"]
        assert symbol("A_s_tie", voice()) == "A<sub>s,tir</sub>"
    assert (show(cited("NBR 6118 Table 7.2")), symbol("A_s_tie", voice())) == (
        "NBR 6118 Table 7.2",
        "A<sub>s,tie</sub>",
    )
