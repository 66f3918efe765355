"""One beam designed under each code: its steel, its concrete, and the clause that decides each."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from precast.calc.checks import Status, worst
from precast.calc.errors import OutOfRange
from precast.calc.text import Text
from precast.calc.units import MPA, M, Unit
from precast.codes.editions import Code
from precast.design.comparison.answers import Answer, Question, Varied, answer_under
from precast.design.comparison.rows import ROWS, steel_clause, stirrup_clause
from precast.design.members.beam.design import DesignedBeam
from precast.design.members.member import html_table

__all__ = ["Comparison", "Question", "compare"]


@dataclass(frozen=True, repr=False)
class Comparison:
    question: Question
    answers: Sequence[Answer]

    @property
    def designs(self) -> list[DesignedBeam]:
        return [answer.design for answer in self.answers if answer.design]

    @property
    def status(self) -> Status:
        """Of the designs that could be made."""
        return worst(design.status for design in self.designs)

    @property
    def unit(self) -> Unit:
        """Of the chart's range."""
        return M if self.question.vary is Varied.SPAN else MPA

    @property
    def rows(self) -> list[tuple[Text, list[object]]]:
        """Side by side, for people."""
        verdicts: list[object] = [each.design.status if each.design else each.refusal for each in self.answers]
        rows = [
            (Text(title), [figure(each, each.design) if each.design else None for each in self.answers])
            for title, figure in ROWS
        ]
        return [(Text("Verdict"), verdicts), *rows]

    @property
    def assumptions(self) -> list[Text]:
        depth = Text("The least depth is searched to the centimetre, with the same web, flange and loads.")
        notes = []
        for note in dict.fromkeys(note for design in self.designs for note in design.assumptions):
            codes = [design.beam.code for design in self.designs if note in design.assumptions]
            is_plain = len(codes) == len(self.designs) or "code" in note.values
            notes.append(note if is_plain else Text("{where}: {cause}", where=codes, cause=note))
        return [*notes, depth]

    def to_json(self) -> dict[str, Any]:
        key = "span_mm" if self.question.vary is Varied.SPAN else "fck_mpa"
        return {
            "status": self.status.value,
            "vary": self.question.vary.value,
            "codes": [_json(each, key) for each in self.answers],
        }

    def __repr__(self) -> str:
        return f"<Comparison of {self.question.name}: {self.status.label}>"

    def _repr_html_(self) -> str:
        table = html_table(
            [["", *(each.code for each in self.answers)], *([title, *cells] for title, cells in self.rows)]
        )
        worked_out = (
            f"<details><summary>{escape(each.edition)}</summary>{each._repr_html_()}</details>" for each in self.designs
        )
        return table + "".join(worked_out)


def compare(question: Question) -> Comparison:
    """Refused only if no code covers the beam."""
    answers = [answer_under(question, code) for code in Code]
    if not any(answer.design for answer in answers):
        raise OutOfRange(*dict.fromkeys(answer.refusal for answer in answers if answer.refusal))
    return Comparison(question, answers)


def _json(answer: Answer, key: str) -> dict[str, Any]:
    samples = [{key: at, "steel_kg": steel, "status": status.value} for at, steel, status in answer.samples]
    if (design := answer.design) is None:
        return {"code": answer.code.value, "edition": answer.code.label, "error": str(answer.refusal), "range": samples}
    return {
        "code": answer.code.value,
        **design.to_json(),
        "governing": answer.governing and answer.governing.to_json(),
        "bars_clause": steel_clause(design).clause,
        "stirrups_clause": stirrup_clause(design).clause,
        "least_depth_mm": answer.least_depth,
        "range": samples,
    }
