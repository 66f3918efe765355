"""The demo's site: foundations, surveys from a turned total station, grouted columns, a log and a hand-over."""

import cmath
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from random import Random

from precast.demo import layout
from precast.demo.people import ENGINEER, SITE
from precast.design.mark import Kind
from precast.design.measures import Measure
from precast.design.readings import Direction, Reading
from precast.design.survey.points import TOP, Point, Stand
from precast.exchange.grid.lines import Grid
from precast.exchange.survey import write_points
from precast.plant.files import File
from precast.plant.measuring import record_readings
from precast.plant.pieces import piece_named, pieces_of
from precast.plant.site.building import Location, locations_of
from precast.plant.site.control import save_control_points
from precast.plant.site.foundations import FoundationSurvey, accept_foundations, survey_foundation
from precast.plant.site.grid import save_grid
from precast.plant.site.handover import hand_over, remaining
from precast.plant.site.joints import JointRecord, record_grout_test, record_joint
from precast.plant.site.log import Note, add_note
from precast.plant.site.rules import JointStrength, SiteRules, save_site_rules
from precast.plant.site.surveys import SurveyOptions, record_survey
from precast.plant.transaction import Plant
from precast.store.models.projects import Position, Project
from precast.store.models.site import JointKind
from precast.workflow import Action

CONTROL = (Point("RN1", -8000, -6000, 150), Point("RN2", 60_000, -7000, 320), Point("RN3", 20_000, 38_000, -80))
TURN, ORIGIN, DATUM = cmath.rect(1, 0.61), complex(5e6, 1e7), 100_000
RULES = SiteRules(foundations_first=True, joint_strengths=(JointStrength(kind=Kind.COLUMN, strength_mpa=20),))
FOUNDATIONS_AHEAD = 9
WEATHER = ("Sol, vento fraco", "Nublado, vento de 15 km/h", "Chuva à tarde")


def add_to(plant: Plant, project_id: int) -> None:
    with plant.reading(SITE) as tx:
        project = tx.get(Project, project_id)
        locations = list(locations_of(tx, project).values())
        days: dict[datetime, list[Location]] = defaultdict(list)
        for each in locations:
            if each.standing:
                days[next(step.at for step in each.standing.steps if step.action is Action.ERECT)].append(each)
        holds = [found for piece in pieces_of(tx, project) if piece.on_hold for found in piece.non_conformities]
        leaning = [(found.piece.serial, found.opened_at) for found in holds if found.measure == Measure.PLUMB]
        accepted = [step.at for piece in remaining(tx, project).ready for step in piece.steps]
    if not days:
        return
    chance = Random(5226)
    _lay_foundations(plant, project_id, locations, min(days) - timedelta(4), chance)
    for number, at in enumerate(sorted(days), 1):
        _survey(plant, project_id, days[at], at, number, chance)
        _grout(plant, project_id, days[at], at, number, chance.uniform(24, 29))
    for serial, at in leaning:
        with plant.writing(SITE, at + timedelta(minutes=20)) as tx:
            readings = [Reading(Measure.PLUMB, 31, Direction.X), Reading(Measure.PLUMB, -9, Direction.Y)]
            record_readings(tx, piece_named(tx, serial), readings)
    if accepted:
        with plant.writing(ENGINEER, max(accepted) + timedelta(hours=2)) as tx:
            hand_over(tx, tx.get(Project, project_id), "Fiscal do cliente (fictício)", note="Primeira etapa.")


def _lay_foundations(
    plant: Plant, project_id: int, locations: Sequence[Location], at: datetime, chance: Random
) -> None:
    columns = [each for each in locations if each.stand.is_column]
    used = [each.position.id for each in columns if each.standing]
    ahead = [each.position.id for each in columns if not each.standing][:FOUNDATIONS_AHEAD]
    with plant.writing(ENGINEER, at) as tx:
        save_site_rules(tx, tx.get(Project, project_id), RULES)
        save_control_points(tx, tx.get(Project, project_id), CONTROL)
        save_grid(tx, tx.get(Project, project_id), _grid(max(each.position.x for each in columns)))
    with plant.writing(SITE, at) as tx:
        for place in (*used, *ahead):
            dx = 55 if [place] == ahead[-1:] else chance.randint(-18, 18)
            found = FoundationSurvey(dx_mm=dx, dy_mm=chance.randint(-18, 18), dz_mm=chance.randint(-8, 6))
            survey_foundation(tx, tx.get(Position, place), found)
        if accepted := [tx.get(Position, place) for place in (*used, *ahead[:-3])]:
            accept_foundations(tx, tx.get(Project, project_id), accepted)


def _grid(length: float) -> Grid:
    frames = {"count": round(length / layout.BAY) + 1, "spacing_mm": layout.BAY}
    levels = {layout.GROUND: 0, layout.MEZZANINE: layout.CORBEL, layout.ROOF: layout.EAVES}
    across = layout.LINES | {"M": layout.MEZZANINE_LINE}
    lines = [
        {"name": "1", "measured": "x", "at_mm": 0} | frames,
        *({"name": name, "measured": "y", "at_mm": at} for name, at in across.items()),
        *({"name": name, "measured": "level", "at_mm": at} for name, at in levels.items()),
    ]
    return Grid.read({"lines": lines})


def _survey(
    plant: Plant, project_id: int, erected: Sequence[Location], at: datetime, number: int, chance: Random
) -> None:
    """On the first day one column leans too far, and is pulled back within the hour."""
    framed = [each for each in erected if each.stand.kind in (Kind.COLUMN, Kind.BEAM)]
    leaning = [each.standing.serial for each in framed if each.stand.is_column and each.standing and number == 1][:1]
    for serial in leaning:
        for minutes, lean in ((10, -28), (45, -6)):
            with plant.writing(SITE, at + timedelta(minutes=minutes)) as tx:
                readings = [Reading(Measure.PLUMB, 4, Direction.X), Reading(Measure.PLUMB, lean, Direction.Y)]
                record_readings(tx, piece_named(tx, serial), readings)
    seen = [point for each in framed for point in _as_erected(each.stand, chance)]
    with plant.writing(SITE, at + timedelta(hours=2)) as tx:
        project = tx.get(Project, project_id)
        add_note(
            tx, project, Note(weather=chance.choice(WEATHER), crew=chance.randint(6, 9), equipment="Guindaste de 70 t")
        )
        if seen:
            name = f"levantamento-{number:02}.gsi"
            content = write_points(name, [_in_the_field(point, chance) for point in (*CONTROL, *seen)])
            record_survey(tx, project, File(name, content), SurveyOptions())


def _as_erected(stand: Stand, chance: Random) -> Iterator[Point]:
    for role in stand.roles:
        name, x, y, z = stand.point(role)
        spread = (stand.end[2] - stand.start[2]) / 900 if role == TOP else 2.5
        yield Point(
            name,
            x + chance.uniform(-spread, spread),
            y + chance.uniform(-spread, spread),
            (z or 0) + chance.uniform(-6, 6),
        )


def _in_the_field(point: Point, chance: Random) -> Point:
    seen = complex(point.x + chance.uniform(-1, 1), point.y + chance.uniform(-1, 1)) * TURN + ORIGIN
    return Point(point.name, seen.real, seen.imag, (point.z or 0) + DATUM + chance.uniform(-1, 1))


def _grout(
    plant: Plant, project_id: int, erected: Sequence[Location], at: datetime, number: int, strength: float
) -> None:
    if columns := [each.standing.serial for each in erected if each.stand.is_column and each.standing]:
        batch = f"G-{number:02}"
        with plant.writing(SITE, at + timedelta(hours=3)) as tx:
            record_joint(tx, columns, JointRecord(kind=JointKind.GROUT, spot="Cálice", batch=batch))
        with plant.writing(SITE, at + timedelta(days=1)) as tx:
            record_grout_test(tx, tx.get(Project, project_id), batch, [round(strength, 1), round(strength + 1.3, 1)])
