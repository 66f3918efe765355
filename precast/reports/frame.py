"""A frame's figures as tables, for a page or a terminal, and its calculation report."""

from collections.abc import Iterator, Sequence
from math import isfinite
from typing import NamedTuple

from precast.calc.checks import Check, Phase
from precast.calc.text import Text
from precast.calc.units import CM, KN, KNM, KNM2, KNM_PER_RAD, MM, Quantity
from precast.design.frame.analysis import EDITIONS, FrameAnalysis
from precast.design.frame.description import Beam, Frame
from precast.design.frame.members import Girder, Post
from precast.design.frame.model import RIGHT
from precast.design.frame.states import Case
from precast.language import say, show
from precast.reports.drawings.frames import frame_pictures, stage_pictures
from precast.reports.figures import quantity
from precast.reports.inputs import described, phrase
from precast.reports.letterhead import Letterhead
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.structure import title_at
from precast.reports.wording import with_needs

UNNAMED = Letterhead()
Row = tuple[tuple[object, object], ...]


class Listing(NamedTuple):
    """Each row pairs its cells with their headers."""

    title: Text
    pairs: Sequence[Row]

    @property
    def headers(self) -> list[object]:
        return [header for header, _ in self.pairs[0]]

    @property
    def rows(self) -> list[list[object]]:
        return [[cell for _, cell in row] for row in self.pairs]


def headline(analysis: FrameAnalysis) -> list[tuple[object, object]]:
    case = analysis.finished.governing
    return [
        ("γz", analysis.gamma_z),
        (Text("Amplifier of horizontal actions"), _amplifier(case)),
        (Text("Drift of the frame"), quantity(analysis.drift.demand, MM)),
        (Text("Acting sideways"), analysis.finished.model.lean.action),
    ]


def worded_checks(analysis: FrameAnalysis, phase: Phase | None = None) -> list[Check]:
    chosen = (check for check in analysis.checks if phase in (None, check.phase))
    return with_needs(chosen, lambda key: title_at(Beam if key in Beam.model_fields else Frame, key))


def listings(analysis: FrameAnalysis) -> list[Listing]:
    found = [
        Listing(Text("Members"), list(dict.fromkeys(_members(analysis)))),
        Listing(Text("Wind and out-of-plumb"), list(_leans(analysis))),
        Listing(Text("Combinations"), [_case(case) for case in analysis.finished.cases]),
        Listing(Text("Combinations during erection"), [_case(c) for state in analysis.stages for c in state.cases]),
        Listing(Text("Joints##of a frame"), list(_joints(analysis))),
        forces_listing(analysis),
    ]
    return [listing for listing in found if listing.pairs]


def forces_listing(analysis: FrameAnalysis) -> Listing:
    rows = [
        (
            (Text("Mark"), given.mark),
            (Text("Combination · line/storey"), (row.name or "").removeprefix(analysis.frame.name).strip(" ·")),
            ("Nd", Quantity(row.nd_kn * KN, KN)),
            ("Mxd", Quantity(row.mxd_knm * KNM, KNM)),
            ("Myd", Quantity(row.myd_knm * KNM, KNM)),
            ("Vd", Quantity((row.vxd_kn or row.vyd_kn) * KN, KN)),
        )
        for given in analysis.deliveries or ()
        for row in given.forces
    ]
    return Listing(Text("Forces for the marks"), rows)


def frame_report(analysis: FrameAnalysis, letterhead: Letterhead = UNNAMED, caveat: Text | None = None) -> bytes:
    frame = analysis.frame
    title = Text("Frame {name}", name=frame.name)
    document = Document(title, letterhead, say("Calculation report"), status=analysis.status, footnote=EDITIONS)
    if caveat:
        document.paragraph(Styled(caveat, bold=True))
    document.facts((name, Styled(figure, bold=True)) for name, figure in headline(analysis))
    document.pictures(*frame_pictures(analysis))
    document.heading(say("Verdicts"))
    document.checks(worded_checks(analysis))
    document.pictures(*stage_pictures(analysis))
    document.heading(say("Inputs"))
    document.facts(described(frame, but=("name",)))
    document.heading(say("Assumptions"))
    document.bullets(analysis.assumptions)
    document.heading(say("Calculation"))
    for listing in listings(analysis):
        document.heading(listing.title, 2)
        first, *others = listing.headers
        columns = [Column(first, 2), *(Column(header, 1.5 if header == "Rsec" else 1) for header in others)]
        document.table(columns, listing.rows, 7.5)
    document.heading(say("Rigidities and out-of-plumb, worked"), 2)
    document.steps(analysis.steps)
    document.checks(worded_checks(analysis), worked=True)
    document.signatures()
    return document.to_bytes()


def _amplifier(case: Case) -> object:
    if case.response is None:
        return Text("Unstable")
    return case.amplifier or Text("Second order")


def _members(analysis: FrameAnalysis) -> Iterator[Row]:
    def row(place: Text, member: Post | Girder, arms: Sequence[float] = ()) -> Row:
        return (
            (Text("Member"), place),
            (Text("Mark or section"), member.given.mark or phrase(member.body.shape)),
            ("(EI)sec", Quantity(member.EI, KNM2)),
            (Text("From the column's axis to the bearing"), "; ".join(show(Quantity(arm, CM)) for arm in arms)),
        )

    for post in analysis.members.posts:
        yield row(Text("Column, line {line}", line=post.line), post)
    for girder in analysis.members.girders:
        yield row(Text("Beam, storey {storey}", storey=girder.span.storey), girder, girder.arms)


def _leans(analysis: FrameAnalysis) -> Iterator[Row]:
    for state in (analysis.finished, *analysis.stages):
        lean = state.model.lean
        yield (
            (Text("State##of a frame"), state.title),
            (Text("Base moment of the wind"), Quantity(lean.wind_moment, KNM)),
            (Text("Base moment of the out-of-plumb"), Quantity(lean.lean_moment, KNM)),
            ("θa", f"1/{round(1 / lean.theta_a)}"),
            (Text("Acting sideways"), lean.action),
            ("γz", state.gamma_z),
        )


def _case(case: Case) -> Row:
    factors = case.combination
    live = "Q" if factors.pattern is None else f"Q{'ab'[factors.pattern]}"
    terms = ((factors.g, "G"), (factors.q, live), (factors.w, "H→" if factors.side == RIGHT else "H←"))
    return (
        (Text("Combination"), f"{factors.name}: " + " + ".join(f"{show(k)} {load}" for k, load in terms if k)),
        ("M1,tot,d", Quantity(case.M_1, KNM)),
        ("ΔMtot,d", quantity(case.Delta_M, KNM)),
        ("γz", case.gamma_z),
        (Text("Amplifier of horizontal actions"), _amplifier(case)),
    )


def _joints(analysis: FrameAnalysis) -> Iterator[Row]:
    for moments in analysis.joints:
        if (joint := moments.joint).alpha_R:
            yield (
                (Text("Joint##of a frame"), joint.place.text),
                (Text("Class"), joint.restraint),
                ("Rsec", Quantity(joint.R_sec, KNM_PER_RAD) if isfinite(joint.R_sec) else "∞"),
                ("αR", joint.alpha_R),
                ("MSd", Quantity(moments.hogging, KNM)),
                ("MSd,rig", Quantity(moments.rigid, KNM)),
                ("My,lim", quantity(joint.M_y_lim, KNM)),
            )
