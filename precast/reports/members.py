"""The calculation report of a designed building or member, with its bill."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import CM, KG, KN, M2, M3, Quantity
from precast.design.house.description import General
from precast.design.house.result import HouseDesign
from precast.design.members.member import Bill, Member
from precast.language import say, show
from precast.reports.drawings.house import house_plans
from precast.reports.drawings.members import member_pictures
from precast.reports.inputs import described
from precast.reports.letterhead import Letterhead
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.wording import percentage


class Listing(NamedTuple):
    """A table for a page, a PDF or a terminal. Its first `worded` columns hold words, and the rest figures."""

    title: Text
    headers: Sequence[Text]
    rows: Sequence[Sequence[object]]
    worded: int = 1
    #: The columns that a phone leaves out.
    minor: Collection[int] = ()


def bar_schedule(member: Member) -> Listing:
    rows = [
        (
            Text("N{number} · {role}", number=number, role=bar.role),
            bar.callout,
            " + ".join(show(round(leg / CM)) for leg in bar.legs),
            round(bar.length / CM),
            round(bar.mass, 1),
        )
        for number, bar in enumerate(member.bars, 1)
    ]
    headers = Text("Bar"), Text("Ø mm at cm"), Text("Legs (cm)"), Text("Total (cm)"), Text("Mass (kg)")
    return Listing(Text("Bar schedule"), headers, rows, worded=3, minor=(3, 4))


def totals(bill: Bill) -> list[tuple[Text, Quantity]]:
    return [
        (Text("Steel"), Quantity(round(bill.steel_mass, 1), KG)),
        (Text("Concrete"), Quantity(round(bill.concrete, -7), M3)),
        (Text("Formwork"), Quantity(round(bill.formwork, -5), M2)),
    ]


def steel_by_size(bill: Bill) -> Listing:
    rows = [(Text("Ø{size}", size=size), round(mass, 1)) for size, mass in bill.steel.items()]
    return Listing(Text("Steel CA-50, by diameter"), (Text("Bar"), Text("Mass (kg)")), rows)


def bill_by_kind(members: Sequence[Member]) -> Listing:
    kinds = dict.fromkeys(member.kind for member in members)
    bills = [(kind, Bill.of(member for member in members if member.kind is kind)) for kind in kinds]
    rows = [
        (name, *(amount.shown for _, amount in totals(bill)))
        for name, bill in [*bills, (Text("Total"), Bill.of(members))]
    ]
    return Listing(Text("Bill of quantities"), (Text("Kind"), *AMOUNTS), rows)


def load_account(design: HouseDesign) -> Listing:
    rows = [(entry, round(dead / KN, 1), round(live / KN, 1)) for entry, (dead, live) in design.account.lines()]
    return Listing(Text("Where the loads go"), (Text("Load"), Text("Dead (kN)"), Text("Live (kN)")), rows)


def member_list(title: Text, members: Sequence[Member]) -> Listing:
    rows = [
        (
            each.name,
            each.kind,
            each.status,
            percentage(each.effort or 0),
            *(amount.shown for _, amount in totals(each.bill)),
        )
        for each in members
    ]
    return Listing(
        title, (Text("Member"), Text("Kind"), Text("Verdict"), Text("Utilisation"), *AMOUNTS), rows, worded=3
    )


AMOUNTS = Text("Steel (kg)"), Text("Concrete (m³)"), Text("Formwork (m²)")


def house_report(design: HouseDesign, letterhead: Letterhead, *, calculations: bool = True) -> bytes:
    """Without `calculations`, each member has only its drawings, its bars and any check that it does not pass."""
    kind = Text("Calculation report, to {edition}") if calculations else Text("Drawings and bill, to {edition}")
    subtitle = kind.given(edition=design.edition)
    document = Document(design.given.name, letterhead, subtitle, status=design.status, footnote=design.edition)
    document.facts(described(design.given, General.model_fields, but=("name",)))
    document.contents()
    document.heading(say("Assumptions"))
    document.bullets(design.assumptions)
    document.heading(say("The building as a whole"))
    _print(document, load_account(design))
    document.checks(design.checks, worked=calculations)
    document.heading(say("Bill of quantities"))
    _print(document, bill_by_kind(design.members))
    _print(document, steel_by_size(design.bill))
    for (title, members), plan in zip(design.groups, house_plans(design), strict=True):
        document.page_break()
        document.heading(title)
        document.pictures(plan)
        _print(document, member_list(title, members))
        for member in members:
            document.heading(_title(member), 2, member.status)
            _detail(document, member, design.assumptions)
            if calculations:
                _calculate(document, member, but=General.model_fields)
            else:
                document.checks(check for check in member.checks if check.status is not Status.PASS)
    document.signatures()
    return document.to_bytes()


def member_report(member: Member, letterhead: Letterhead) -> bytes:
    subtitle = Text("Calculation report, to {edition}", edition=Text(member.edition))
    document = Document(_title(member), letterhead, subtitle, status=member.status, footnote=Text(member.edition))
    _detail(document, member)
    _calculate(document, member, but=("name",))
    document.signatures()
    return document.to_bytes()


def _title(member: Member) -> Text:
    return Text("{kind} {name}", kind=member.kind, name=member.name)


def _detail(document: Document, member: Member, said: Sequence[Text] = ()) -> None:
    document.pictures(*member_pictures(member))
    _print(document, bar_schedule(member))
    document.facts(totals(member.bill), columns=3)
    if notes := [note for note in dict.fromkeys(member.assumptions) if note not in said]:
        document.heading(say("Assumptions"), 3)
        document.bullets(notes)


def _calculate(document: Document, member: Member, but: Collection[str]) -> None:
    document.heading(say("Inputs"), 3)
    document.facts(described(member.given, but=but))
    document.heading(say("Results"), 3)
    document.facts((Text(value.title), Styled(value.shown, bold=True)) for value in member.values)
    document.heading(say("Calculation"), 3)
    document.forget_worked_lines()
    document.checks(member.checks, worked=True)


def _print(document: Document, listing: Listing) -> None:
    columns = [
        Column(header, 2.2 if listing.worded > index else 1.7, "left" if index < listing.worded else "right")
        for index, header in enumerate(listing.headers)
    ]
    document.table(columns, listing.rows)
    document.note("")
