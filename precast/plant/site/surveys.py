"""A total station's file, from its points to the verdicts on the pieces that they name."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from hashlib import sha256

from sqlalchemy import select

from precast.calc.checks import Check, Criterion, Phase, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.measures import Measure
from precast.design.readings import Reading
from precast.design.survey.between import between_pieces
from precast.design.survey.findings import Finding, of_each_piece
from precast.design.survey.matching import Design, How
from precast.design.survey.placing import Placing, place
from precast.design.survey.points import FOUNDATION, Point, Sighting, folded
from precast.exchange.survey import LengthUnit, read_points
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.measuring import MEASURERS, judge_reading, record_readings
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Refused
from precast.plant.site.building import Location, locations_of
from precast.plant.site.control import control_points
from precast.plant.site.foundations import FoundationSurvey, judge_foundation, survey_foundation
from precast.plant.transaction import Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.store.models.site import Survey, SurveyedPoint

JUDGED = Criterion("The point can be judged", "survey_point", "NBR 9062 5.2.2.6")


@dataclass(frozen=True)
class SurveyOptions:
    """`order` and `unit` are those of a table. Points matched only by nearness count if `by_nearness`."""

    order: str = ""
    unit: LengthUnit | None = None
    by_nearness: bool = False


@dataclass(frozen=True)
class Preview:
    """`points` are as in the file. `verdicts` pairs each check with the name of its place or point."""

    points: Sequence[Point]
    placing: Placing
    locations: dict[str, Location]
    sightings: Sequence[Sighting]
    findings: Sequence[Finding]
    verdicts: Sequence[tuple[str, Check]]

    @property
    def status(self) -> Status:
        return status_of(check for _, check in self.verdicts)

    def serial_at(self, name: str) -> str | None:
        piece = self.locations[name].standing if name in self.locations else None
        return piece.serial if piece else None

    @property
    def recordable(self) -> list[Sighting]:
        return [each for each in self.sightings if each.role == FOUNDATION or self.locations[each.stand.name].standing]


def preview_survey(tx: Transaction, project: Project, file: File, options: SurveyOptions) -> Preview:
    """Stores nothing."""
    points = read_points(file.name, file.data, options.order, options.unit)
    locations = locations_of(tx, project)
    stands = [location.stand for location in locations.values()]
    placing = place(points, Design(stands, control_points(tx, project)))
    sightings = placing.sightings(by_nearness=options.by_nearness)
    earlier = sightings_on_record(tx, project, locations)
    findings = of_each_piece(sightings, earlier)
    findings += between_pieces(stands, sightings, earlier, _in_question(tx, project, locations))
    verdicts = [
        (stand.name, check) for stand, reading in findings for check in _judge(project, locations[stand.name], reading)
    ]
    for found in (each for each in sightings if each.role == FOUNDATION):
        checks = judge_foundation(project, locations[found.stand.name].position, _as_foundation(found))
        verdicts += [(found.design.name, check) for check in checks]
    if not placing.fault:
        verdicts += _not_judged(tx, project, placing, sightings, locations)
    return Preview(points, placing, locations, sightings, findings, verdicts)


def record_survey(tx: Transaction, project: Project, file: File, options: SurveyOptions) -> Preview:
    """A reading goes to the piece that stands in its place, and holds it if it is out of tolerance."""
    tx.require(*MEASURERS)
    preview = preview_survey(tx, project, file, options)
    if reason := cannot_record(preview):
        raise BadInput(reason)
    digest = sha256(file.data).hexdigest()
    recorded = tx.db.scalar(
        select(Survey).filter_by(project_id=project.id, sha256=digest, points=len(preview.recordable))
    )
    if recorded:
        raise Refused(Text("This file was already recorded, on {day}", day=tx.day_of(recorded.at)))
    survey = _store(tx, project, file, digest, preview)
    readings: dict[str, list[Reading]] = defaultdict(list)
    for stand, reading in preview.findings:
        if piece := preview.locations[stand.name].standing:
            readings[piece.serial].append(reading)
    for piece in pieces_named(tx, readings) if readings else ():
        record_readings(tx, piece, readings[piece.serial], survey)
    for found in preview.sightings:
        if found.role == FOUNDATION:
            survey_foundation(tx, preview.locations[found.stand.name].position, _as_foundation(found))
    return preview


def cannot_record(preview: Preview) -> Text | None:
    if preview.placing.fault:
        return preview.placing.fault
    if not preview.locations:
        return Text("The project has no places to compare the points with: import its model, or give its grid.")
    if preview.sightings:
        return None
    if near := preview.placing.count(How.NEARNESS):
        return Text(
            "No point names a place, but {count} lies near one: look at the preview, then match by nearness."
            "|No point names a place, but {count} lie near one: look at the preview, then match by nearness.",
            count=near,
        )
    return Text("No point matches a place of the project, by name or by nearness.")


def surveys_of(tx: Transaction, project: Project) -> Sequence[Survey]:
    return tx.db.scalars(select(Survey).filter_by(project_id=project.id).order_by(Survey.at, Survey.id)).all()


def sightings_on_record(tx: Transaction, project: Project, locations: dict[str, Location]) -> list[Sighting]:
    """Oldest first, and only of the pieces that still stand where they were seen."""
    stands = {(each.position.id, each.standing.id): each.stand for each in locations.values() if each.standing}
    query = select(SurveyedPoint).filter_by(project_id=project.id).join(Survey).where(Survey.at <= tx.at)
    return [
        Sighting(stand, row.role, row.dx, row.dy, row.dz, row.z)
        for row in tx.db.scalars(query.order_by(Survey.at, SurveyedPoint.id))
        if (stand := stands.get((row.position_id, row.piece_id)))
    ]


def _store(tx: Transaction, project: Project, file: File, digest: str, preview: Preview) -> Survey:
    survey = Survey(
        project_id=project.id,
        sha256=digest,
        points=len(preview.recordable),
        residuals=[residual._asdict() for residual in preview.placing.fit.residuals],
        status=preview.status,
        file_name="",
        by=tx.actor.name,
        at=tx.at,
    )
    survey.file_name = attach(tx, tx.add(survey), file, project.id).name
    rows = [
        {"project_id": project.id, "survey_id": survey.id, "position_id": location.position.id, "piece_id": piece.id}
        | {"role": found.role, "dx": float(found.dx), "dy": float(found.dy), "dz": found.dz, "z": found.z}
        for found in preview.sightings
        if found.role != FOUNDATION and (piece := (location := preview.locations[found.stand.name]).standing)
    ]
    tx.journal.insert_many(SurveyedPoint, rows)
    summary = Text(
        "Survey {file}: {count} point recorded|Survey {file}: {count} points recorded",
        file=survey.file_name,
        count=survey.points,
    )
    tx.record("site.surveyed", summary, project=project)
    return survey


def _judge(project: Project, location: Location, reading: Reading) -> list[Check]:
    if location.standing:
        return judge_reading(location.standing, reading)
    complete = reading._replace(structure_length=project.structure_length or reading.structure_length)
    return complete.judged(location.position.mark.revision.design, project.tolerances)


def _as_foundation(found: Sighting) -> FoundationSurvey:
    return FoundationSurvey(dx_mm=found.dx, dy_mm=found.dy, dz_mm=found.dz)


def _in_question(tx: Transaction, project: Project, locations: dict[str, Location]) -> set[tuple[str, Measure]]:
    names = {each.standing.id: name for name, each in locations.items() if each.standing}
    query = select(NonConformity.piece_id, NonConformity.measure).filter_by(settled_at=None).join(Piece)
    held = tx.db.execute(query.where(Piece.project_id == project.id))
    return {(names[piece_id], Measure(measure)) for piece_id, measure in held if measure and piece_id in names}


def _not_judged(
    tx: Transaction, project: Project, placing: Placing, sightings: Sequence[Sighting], locations: dict[str, Location]
) -> Iterator[tuple[str, Check]]:
    """A point that names something and leaves no verdict on record is never passed over in silence."""
    placeless = select(Piece.serial).filter_by(project_id=project.id, position_id=None)
    serials = set(map(folded, tx.db.scalars(placeless)))
    for point, how, _ in placing.matches:
        if how in (How.TOO_FAR, How.NO_HEIGHT, How.AMBIGUOUS):
            yield point.name, JUDGED.unverified(Phase.ERECTION, "point").advising(Text(how.label))
        elif how is How.UNMATCHED and not serials.isdisjoint(
            (folded(point.name), folded(point.name).rpartition(".")[0])
        ):
            yield (
                point.name,
                JUDGED.unverified(Phase.ERECTION, "place").advising(Text("Its piece has no place in the design")),
            )
    for name in dict.fromkeys(each.stand.name for each in sightings if each.role != FOUNDATION):
        if not locations[name].standing:
            advice = Text("No piece is on record as erected here, so its readings are not kept")
            yield name, JUDGED.unverified(Phase.ERECTION, "piece").advising(advice)
