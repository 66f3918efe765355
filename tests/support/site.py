"""A small building: columns A1 to A3 at 8 m and B1 across the bay, 6 m tall, and beams V1 and V2 on line A."""

from precast.design.survey.points import Point
from precast.exchange.job import Place
from precast.exchange.survey import write_points
from precast.plant.files import File
from precast.plant.projects import project_named
from precast.plant.site.building import position_named
from precast.plant.site.surveys import SurveyOptions, record_survey
from tests.support.works import BEAM, COLUMN, listed

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
GRID = {"A1": (0, 0), "A2": (8000, 0), "A3": (16_000, 0), "B1": (0, 12_000)}
A1, A2, A3, B1, V1, V2 = (f"SHE-000{number}" for number in range(1, 7))
COLUMNS = [A1, A2, A3, B1]


def build(works, to="received", serials=(*COLUMNS, V1, V2), at=None):
    columns = [Place((x, y, 3000), (6000, 300, 500), (Z, X, Y), name) for name, (x, y) in GRID.items()]
    beams = [Place((x, 0, 5700), (7500, 300, 600), (X, Y, Z), name) for name, x in (("V1", 4000), ("V2", 12_000))]
    works.import_marks(listed(COLUMN.changed(length_mm=6000), 4, places=columns), listed(BEAM, 2, places=beams))
    works.advance(list(serials), to, at=at)


def shed(tx):
    return project_named(tx, "Shed")


def place(tx, name):
    return position_named(tx, shed(tx), name)


def column(name, base=(0, 0), top=None, dz=0):
    """Its base and top as sighted, each so far from the design. The top is over the base unless given."""
    x, y = GRID[name]
    top = top or base
    return [Point(f"{name}.B", x + base[0], y + base[1], dz), Point(f"{name}.T", x + top[0], y + top[1], 6000 + dz)]


def survey(works, *points, **options):
    with works.writing() as tx:
        return record_survey(tx, shed(tx), File("s.gsi", write_points("s.gsi", points)), SurveyOptions(**options))


def held(works):
    return [serial for serial in works.serials() if works.piece(serial).on_hold]
