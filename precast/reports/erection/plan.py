"""The erection plan of NBR 9062 11.2.2, item by item. What no one has stated is printed as missing."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from precast.calc.checks import Phase, Status, worst
from precast.calc.text import Text
from precast.calc.units import GPA, MPA, PERCENT, TONNE, M, Quantity
from precast.design.mark import Kind
from precast.design.piece import Piece
from precast.design.verifying import if_known
from precast.planning.erection.cranes import Crane
from precast.plant.erection.review import PRECAUTIONS, Entry, Review, review_of
from precast.plant.erection.setup import Arrangements
from precast.plant.erection.supports import name_of
from precast.plant.transaction import Transaction
from precast.reports.erection.pictures import chart_pictures, site_picture
from precast.reports.erection.rigging import add_rigging_sheets, by_mark
from precast.reports.figures import quantity
from precast.reports.inputs import described
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.piece_sheet import JOINTS
from precast.reports.recorded import letterhead_of
from precast.reports.style import AMBER, RED
from precast.store.models.projects import Project

SMALL = 7
NOT_STATED = Styled(Text("Not stated yet."), bold=True, colour=AMBER)
_SEAT = Text("Seat it on all its bearings, and fix it, before the crane lets go.")
INSTRUCTIONS = {
    Kind.PILE: Text("The crane only pitches it: driving follows the foundation design."),
    Kind.FOOTING: Text("Survey what it sits on first. Set it to position and level."),
    Kind.COLUMN: Text("Survey its foundation first. Plumb it, and wedge or brace it before the crane lets go."),
    Kind.SLAB: Text("Keep to the order given, which loads each beam from its two sides in turn."),
    Kind.PANEL: Text("Fix or brace it before the crane lets go. The wind acts on its whole face."),
}


def erection_plan(tx: Transaction, project: Project) -> bytes:
    return _Writer(tx, review_of(tx, project)).document.to_bytes()


def unstated(review: Review) -> Iterator[Text]:
    """What the printed plan still lacks."""
    arrangements, marks = review.site.setup.arrangements, [entries[0].position.mark for entries in by_mark(review)]
    needless = {"instructions"}
    if not any(mark.revision.kind is Kind.SLAB or mark.revision.design.topping for mark in marks):
        needless.add("topping")
    for key, field in Arrangements.model_fields.items():
        if key not in needless and not getattr(arrangements, key):
            yield Text(field.title or key)
    if not review.site.project.erection_engineer:
        yield Text("Erection engineer")
    if not review.job.grouted_kinds:
        yield Text("Strength of grouted joints")
    if not all(mark.revision.design.strength_for(Phase.ERECTION) for mark in marks):
        yield Text("Strength for erection")
    if any(review.site.hangings[mark.id].assumed for mark in marks):
        yield Text("Lifting points")
    for crane in review.cranes:
        if not _is_inspected(crane, review):
            yield Text("Inspection of {crane}, valid to the last day", crane=crane.name)


def _is_inspected(crane: Crane, review: Review) -> bool:
    return bool(crane.maintenance and crane.inspected_until and crane.inspected_until >= review.plan.days[-1])


class _Writer:
    def __init__(self, tx: Transaction, review: Review) -> None:
        self.tx, self.review, self.said = tx, review, review.site.setup.arrangements
        self.lacking = list(unstated(review))
        self.document = Document(
            Text("Erection plan"),
            letterhead_of(tx, review.site.project),
            Text("With the rigging plan, under NBR 9062 11.2.2"),
            status=worst([review.status, Status.UNVERIFIED if self.lacking else Status.PASS]),
            footnote="NBR 9062 11.2.2",
        )
        self._summary()
        items: tuple[tuple[str, Text, Callable[[], None]], ...] = (
            ("a", Text("Instructions and sequence"), self._sequence),
            ("b", Text("Age, strength and modulus of the pieces"), self._strengths),
            ("c", Text("Strength of the joints before work goes on"), self._joint_strengths),
            ("d", Text("Joints"), self._joints),
            ("e", Text("Temporary supports"), self._temporary_supports),
            ("f", Text("Sequence of the topping"), self._topping),
            ("g", Text("Equipment"), self._equipment),
            ("h", Text("Safety at work"), self._safety),
            ("i, k, l", Text("Responsibilities and hand-over"), self._responsibilities),
            ("m", Text("Stages"), self._stages),
            ("j", Text("Rigging plan"), self._rigging),
        )
        for letter, title, write in items:
            self.document.heading(Text("{title} ({where})", title=title, where=f"11.2.2 {letter}"))
            write()

    def _summary(self) -> None:
        document, review, plan, project = self.document, self.review, self.review.plan, self.review.site.project
        adopted = review.adopted
        document.facts(
            [
                (Text("Client"), project.client),
                (Text("Erection engineer"), project.erection_engineer),
                (Text("Revision"), adopted and adopted.number),
                (Text("Adopted by"), adopted and [adopted.adopted_by, self.tx.day_of(adopted.adopted_at)]),
                (Text("First day of erection"), plan.days[0]),
                (Text("Last day"), plan.days[-1]),
                (Text("Lifts"), len(plan.lifts)),
                (Text("Crane stations"), len(plan.stations)),
            ]
        )
        for title, faults in (
            (Text("The plan no longer holds: plan again"), review.breaches),
            (Text("Left out of the plan"), review.left_out),
        ):
            if faults:
                document.paragraph(Styled(title, bold=True, colour=RED))
                document.bullets(faults)
        lacks = [Text("Still to be stated: {items}", items=self.lacking)] if self.lacking else []
        document.bullets(Styled(words, colour=AMBER) for words in (*review.cautions, *lacks))
        document.pictures(site_picture(review, (470, 230)))
        document.note(Text("A circle is the room that the crane needs, and its arrow is the way out."))
        self._state(self.said.access, Text("Access and obstacles"))
        document.contents()

    def _state(self, words: str | None, title: Text) -> None:
        self.document.facts([(title, words or NOT_STATED)], columns=1)

    def _sequence(self) -> None:
        kinds = dict.fromkeys(entry.position.mark.revision.kind for entry in self.review.entries)
        self.document.facts([(kind, INSTRUCTIONS.get(kind, _SEAT)) for kind in kinds], columns=1)
        if self.said.instructions:
            self.document.paragraph(self.said.instructions)
        figures = (Text("Weight (t)"), Text("Radius (m)"), Text("Boom (m)"), Text("Hook (m)"), Text("Use (%)"))
        columns = [
            Column(Text("Lift"), 1.15, "right"),
            Column(Text("Day"), 1.4),
            Column(Text("Mark and place"), 2.7),
            Column(Text("Age (d)"), 0.8, "right"),
            *(Column(title, 0.9, "right") for title in figures),
            Column("", 2),
        ]
        for number, station, entries in self.review.shifts:
            x, y = Quantity(station.x_mm, M), Quantity(station.y_mm, M)
            title = Text("Station {number}: X {x}, Y {y}", number=number, x=x, y=y)
            self.document.heading(title, 2)
            self.document.note(list(filter(None, (station.crane, station.setup))))
            self.document.table(columns, map(self._line, entries), SMALL)

    def _line(self, entry: Entry) -> Sequence[object]:
        lift, checked, member = entry.lift, entry.checked, self.review.job.members[entry.lift.place]
        cast_on = entry.piece and entry.piece.cast_on
        figures = (
            (member.mass, TONNE, 2),
            (checked and checked.radius, M, 1),
            (lift.boom_mm, M, 1),
            (checked and checked.height.demand, M, 1),
            (entry.utilisation, PERCENT, 0),
        )
        return (
            entry.number,
            lift.day,
            member.name,
            cast_on and (lift.day - cast_on).days,
            *(None if figure is None else round(figure / unit, digits) for figure, unit, digits in figures),
            (entry.precautions or "") if entry.status is Status.PASS else entry.status,
        )

    def _strengths(self) -> None:
        self.document.paragraph(
            Text(
                "No piece is erected until its lot has shown this strength. The sequence gives the age, on its day, of "
                "each piece that is already cast."
            )
        )
        alike: dict[tuple[Quantity | None, ...], list[str]] = defaultdict(list)
        for entries in by_mark(self.review):
            revision = entries[0].position.mark.revision
            alike[_concrete(Piece(revision.design, revision.settings))].append(entries[0].position.mark.name)
        titles = (Text("fck"), Text("Least strength, fcj"), Text("Modulus of elasticity, Eci"))
        columns = [Column(Text("Marks"), 3.5), *(Column(title, 1, "right") for title in titles)]
        self.document.table(columns, ((names, *figures) for figures, names in alike.items()))

    def _joint_strengths(self) -> None:
        rules, days = self.review.site.rules, self.review.job.method.joint_days
        kinds = [kind for kind in Kind if kind in self.review.job.grouted_kinds]
        self.document.facts((kind, quantity(rules.strength_for(kind), MPA)) for kind in kinds)
        words = Text(
            "Nothing is erected on such a piece until a test shows it. The sequence allows {days} working days."
        )
        self.document.paragraph(words.given(days=days) if kinds else NOT_STATED)

    def _joints(self) -> None:
        self._state(self.said.joints, Text("How the joints are made"))
        marks = (entries[0].position.mark for entries in by_mark(self.review))
        rows = [(mark.name, *joint) for mark in marks for joint in described(mark.revision.design, JOINTS)]
        self.document.table([Column(Text("Mark")), Column(Text("Joint"), 1.5), Column("", 6)], rows, SMALL)

    def _temporary_supports(self) -> None:
        self.document.paragraph(Text("Bracing goes on before the crane lets go (NBR 9062 11.4.2)."))
        self._state(self.said.supports, Text("Props and bracing to be used"))
        for key, precaution in PRECAUTIONS.items():
            if names := [name_of(entry.position) for entry in self.review.entries if getattr(entry.lift, key)]:
                self.document.facts([(precaution.reason, names)], columns=1)

    def _topping(self) -> None:
        is_needed = Text("Sequence of the topping") in self.lacking
        self.document.paragraph(self.said.topping or (NOT_STATED if is_needed else Text("No piece has a topping.")))

    def _equipment(self) -> None:
        for crane in self.review.cranes:
            self.document.heading(crane.name, 3)
            self.document.facts(described(crane.machine, but=("name",)))
            if not _is_inspected(crane, self.review):
                self._state(None, Text("Inspection of {crane}, valid to the last day", crane=crane.name))
            self.document.pictures(*chart_pictures(crane))

    def _safety(self) -> None:
        self._state(self.said.safety, Text("Safety at work"))
        winds = [crane.wind_km_h for crane in self.review.cranes]
        self.document.bullets(
            [
                Text("Lifting stops when the wind passes {speed} km/h.", speed=min(winds, default=None)),
                Text("After a collision, both pieces are examined (NBR 9062 11.2.10)."),
            ]
        )

    def _responsibilities(self) -> None:
        self._state(self.said.responsibilities, Text("Responsibilities agreed with the client"))
        self._state(self.said.hand_over, Text("How the structure is handed over"))

    def _stages(self) -> None:
        self.document.paragraph(
            Text(
                "No stage rises more than two floors or 12 m above what is tied, unless it is braced. Its joints are "
                "made, and gain their strength, before the next begins."
            )
        )
        stages = [list(group) for _, group in groupby(self.review.entries, key=lambda entry: entry.lift.stage)]
        titles = (Text("Stage"), Text("Lifts"), Text("First day of erection"), Text("Last day"), Text("Highest level"))
        self.document.table([Column(title) for title in titles], map(self._stage_line, stages))
        self._state(self.said.approval, Text("Designer's approval of the stages"))

    def _stage_line(self, entries: Sequence[Entry]) -> Sequence[object]:
        first, last = entries[0], entries[-1]
        top = max(self.review.job.members[entry.lift.place].box.top for entry in entries)
        return (
            first.lift.stage,
            f"{first.number}–{last.number}",
            first.lift.day,
            last.lift.day,
            Quantity(round(top, -1), M),
        )

    def _rigging(self) -> None:
        margins = ("weight_factor", "chart_share", "pickup_mm", "headroom_mm", "slings_kg", "spreader_kg")
        self.document.paragraph(
            Text(
                "NBR 9062 gives no figures for a rigging plan: those below are this project's assumptions. A chart is "
                "read at its least figure between the truck and the place, and never between rows."
            )
        )
        self.document.facts(described(self.review.job.method, margins))
        self.document.paragraph(
            Text(
                "Not checked here: the ground under the outriggers, the boom's clearance from the building and from "
                "power lines, and the road to each station."
            )
        )
        engineer = self.review.site.project.erection_engineer
        self.document.signatures((Text("Erection engineer"), engineer or ""), (Text("Designer"), ""))
        add_rigging_sheets(self.document, self.review)


def _concrete(piece: Piece) -> tuple[Quantity | None, ...]:
    modulus = if_known(lambda: round(piece.initial_modulus(piece.strength(Phase.ERECTION)), -2))
    strengths = (quantity(piece.mark.strength_for(phase), MPA) for phase in (Phase.SERVICE, Phase.ERECTION))
    return *strengths, quantity(modulus, GPA)
