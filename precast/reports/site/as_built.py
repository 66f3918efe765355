"""The as-built report."""

from precast.calc.checks import Status, worst
from precast.calc.text import Text
from precast.plant.site.as_built import as_built, tally
from precast.plant.site.building import locations_of
from precast.plant.site.foundations import foundations_of
from precast.plant.site.joints import joints_of
from precast.plant.site.surveys import surveys_of
from precast.plant.transaction import Transaction
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.recorded import letterhead_of
from precast.reports.site.plans import deviation_plans
from precast.reports.site.tables import add_foundations, add_joints, add_readings
from precast.store.models.projects import Project

PLAN_SIZE = (440, 255)
ASSUMPTIONS = (
    Text("Consecutive supports are columns that are neighbours on the grid; the plan tolerance is on their spacing."),
    Text("The cumulative limit in plan is on the greatest change in the distance between any two surveyed columns."),
    Text("The cumulative limits on level are on the highest deviation less the lowest."),
    Text("A support's level is read at the top of the end of the piece that it carries."),
    Text("A foundation or a pile is held to the limits of a precast block: ±40 mm in plan and ±10 mm in level."),
)


def as_built_report(tx: Transaction, project: Project) -> bytes:
    built = as_built(tx, project)
    document = Document(
        Text("As-built report"),
        letterhead_of(tx, project),
        Text("Erection tolerances of NBR 9062 5.2.2.6 and 5.2.3, as on record on {day}", day=tx.today),
        status=worst(each.status for each in built),
    )
    document.facts(tally(built))
    if beyond := [row for each in built for row in each.readings if row.status is not Status.PASS]:
        document.heading(Text("Readings that do not show conformity"))
        add_readings(document, tx, beyond)
    if plans := deviation_plans(locations_of(tx, project).values(), built, PLAN_SIZE):
        document.heading(Text("Deviations on the plan"))
        document.note(
            Text("Green conforms, red does not, and amber was approved or has no known limit. Figures are X; Y.")
        )
        for plan in plans:
            document.pictures(plan)
    if unmeasured := [each.piece.serial for each in built if not each.readings]:
        document.heading(Text("Erected and not measured"))
        document.paragraph(unmeasured)
    _add_groundwork(document, tx, project)
    if readings := [row for each in built for row in each.piece.measurements if row.measure.is_erection]:
        document.heading(Text("Every reading"))
        add_readings(document, tx, readings)
    document.heading(Text("Assumptions"))
    document.bullets(ASSUMPTIONS)
    document.signatures((Text("Erection engineer"), project.erection_engineer or ""))
    return document.to_bytes()


def _add_groundwork(document: Document, tx: Transaction, project: Project) -> None:
    if surveys := surveys_of(tx, project):
        document.heading(Text("Surveys"))
        columns = [
            Column(Text("File"), 3),
            Column(Text("Recorded"), 3),
            Column(Text("Points"), 1, "right"),
            Column(Text("Control points"), 2, "right"),
            Column(Text("Greatest residual"), 2, "right"),
        ]
        rows = (
            (each.file_name, [tx.day_of(each.at), each.by], each.points, len(each.residuals), each.greatest_residual)
            for each in surveys
        )
        document.table(columns, rows)
    if foundations := foundations_of(tx, project.id):
        document.heading(Text("Foundations"))
        add_foundations(document, tx, foundations.values())
    if joints := joints_of(tx, project.id):
        document.heading(Text("Joints"))
        add_joints(document, tx, joints)
