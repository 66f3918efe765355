"""The sheet that goes with a mark to the bed, the yard and the site (NBR 9062 5.6.1.2)."""

from collections.abc import Iterator, Sequence

from precast.calc.checks import Phase, Status
from precast.calc.text import Text
from precast.calc.units import CM, DEG, GPA, KN, MM, MPA, M, Quantity
from precast.codes.nbr9062.lifting import LEAST_SLING_ANGLE, Device
from precast.design.description.rigging import Posture
from precast.design.mark import Mark
from precast.design.piece import Piece
from precast.design.prestress.jacking import jacking_of
from precast.design.prestress.strands import Prestress, StrandRow
from precast.design.settings import DesignSettings
from precast.design.verifying import if_known
from precast.language import say, show
from precast.reports.figures import quantity
from precast.reports.inputs import described
from precast.reports.letterhead import Letterhead
from precast.reports.mark_parts import identity, mark_title, tolerances
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import STATUS_COLOUR
from precast.reports.subject import Study, Subject

BODY = ("length_mm", "section", "envelope", "topping", "openings", "blocks", "regime", "exposure_class", "aggregate")
STEEL = ("cover_mm", "fyk_mpa", "bottom_bars", "top_bars", "stirrups", "cross_bars", "placed_bars")
LIFTING = (
    "loop",
    "loop_embedment_mm",
    "sling_angle_deg",
    "rigging",
    "standing",
    "storage",
    "truck",
    "stack",
)
JOINTS = ("bearings", "corbels", "head", "socket", "interface", "bonded_bars", "clearance")
JACKING = (
    Column(Text("Strands")),
    Column(Text("Above the soffit"), align="right"),
    Column(Text("Stress at the jack"), align="right"),
    Column(Text("Jack force, each"), align="right"),
    Column(Text("Elongation"), align="right"),
    Column(Text("Debonding"), 1.5),
)
WARNINGS = {
    Status.FAIL: Text("Not for casting: this design fails its checks."),
    Status.UNVERIFIED: Text("Not for casting until it is released: some of its checks are unverified."),
}


def piece_sheet(subjects: Sequence[Subject], settings: DesignSettings, letterhead: Letterhead) -> bytes:
    document = Document(say("Piece sheet"), letterhead, footnote="NBR 9062 5.6.1.2", titled=False)
    for index, subject in enumerate(subjects):
        if index:
            document.page_break()
        _print_sheet(document, Study(subject, settings, advise=False))
    return document.to_bytes()


def _print_sheet(document: Document, study: Study) -> None:
    mark, subject, status = study.mark, study.subject, study.assessment.status
    document.heading(f"{document.title}: {mark_title(subject)}", status=status)
    if status is Status.FAIL or (status is Status.UNVERIFIED and not subject.release):
        document.paragraph(Styled(WARNINGS[status], bold=True, colour=STATUS_COLOUR[status]))
    elif subject.revision and not subject.release:
        document.paragraph(Styled(say("Not for casting until it is released."), bold=True))
    document.pictures(*study.drawings())
    finish = [(Text("Surface treatment"), mark.surface_treatment or Text("None is specified"))]
    document.facts([*identity(study), *described(mark, BODY), *described(mark, STEEL), *finish], columns=3)
    _print_concrete(document, Piece(mark, study.settings))
    if mark.prestress:
        _print_jacking(document, mark.prestress)
    document.pictures(*study.handling(moments=False))
    document.facts(described(mark, LIFTING), columns=3)
    document.bullets(_care(mark))
    joints = described(mark, JOINTS) or [(Text("Joints"), say("None is described: see the assembly drawings."))]
    changes = [(Text("Revisions"), "\n".join(map(show, subject.changes)))] if subject.changes else []
    document.facts([*joints, *tolerances(study), *changes], columns=1)
    document.signatures((say("Designer"), subject.designer))


def _print_concrete(document: Document, piece: Piece) -> None:
    ages = {
        Phase.DEMOULDING: Text("Transfer and demoulding") if piece.mark.prestress else Phase.DEMOULDING,
        Phase.TRANSPORT: Phase.TRANSPORT,
        Phase.ERECTION: Phase.ERECTION,
        Phase.SERVICE: Text("At 28 days (fck)"),
    }

    def modulus(phase: Phase) -> Quantity | None:
        return quantity(if_known(lambda: piece.initial_modulus(piece.strength(phase))), GPA)

    strengths = [Styled(quantity(piece.mark.strength_for(phase), MPA), bold=True) for phase in ages]
    document.table(
        [Column(say("Concrete"), 1.3), *(Column(title, align="right") for title in ages.values())],
        [[say("Least strength, fcj"), *strengths], [say("Modulus of elasticity, Eci"), *map(modulus, ages)]],
    )


def _print_jacking(document: Document, prestress: Prestress) -> None:
    document.heading(say("Prestress"), 2)
    rows = [
        [
            f"{row.count}Ø{show(row.diameter_mm)} {show(prestress.grade)}",
            Quantity(row.y_mm, CM),
            Quantity(stress, MPA),
            Styled(Quantity(force, KN), bold=True),
            Styled(Quantity(elongation, MM), bold=True),
            _sleeves(row) or None,
        ]
        for row, stress, force, elongation in jacking_of(prestress)
    ]
    document.table(JACKING, rows)
    document.note(
        say(
            "The elongation is that of a bed of {length} with a modulus of {modulus}, from no force and before the "
            "wedges seat.",
            length=Quantity(prestress.bed_length_mm, M),
            modulus=Quantity(prestress.modulus_mpa, GPA),
        )
    )


def _sleeves(row: StrandRow) -> list[Text]:
    return [
        Text("{count} over {length} at each end", count=sleeve.count, length=Quantity(sleeve.length_mm, M))
        for sleeve in row.debonded
    ]


def _care(mark: Mark) -> Iterator[Text]:
    angle = Quantity(max((mark.sling_angle_deg or 0) * DEG, LEAST_SLING_ANGLE), DEG)
    if mark.sling_angle_deg == 90:
        yield Text("Lift only by the points shown, with a spreader that keeps the slings upright.")
    else:
        yield Text("Lift only by the points shown, with the slings at {angle} or more to the piece.", angle=angle)
    yield Text("Store and haul it on the supports shown, the way up that it was cast.")
    device = mark.loop.material if mark.loop else None
    if device in (Device.STRAND, Device.A36, Device.WIRE_ROPE):
        yield Text("Set each loop at the sling's angle, and pull it in its own plane (NBR 9062 5.3.3).")
        yield Text("Cut and treat the loops after erection, unless a topping covers them (NBR 9062 11.2.6).")
    if device in (Device.STRAND, Device.WIRE_ROPE):
        yield Text("Never grease a loop. Look for parted wires before lifting (NBR 9062 11.2.5).")
    if mark.loop and mark.loop.bundle > 1:
        yield Text("Set the strands of each loop level with one another: the shortest would carry the load alone.")
    if mark.final_posture is Posture.ON_END:
        yield Text("Stand it up with its foot on the ground, by the upper point alone.")
    if mark.handling_care:
        yield Text("{words}", words=mark.handling_care)
