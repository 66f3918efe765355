"""Frames and cranes whose figures can be worked by hand. Arguments are in metres and tonnes."""

from dataclasses import replace
from datetime import date

from precast.design.mark import Kind
from precast.design.survey.resting import Bounds, Footprints
from precast.planning.erection.cranes import Crane
from precast.planning.erection.planner import plan
from precast.planning.erection.problem import Job, Member, Method
from precast.plant.erection import proposals
from precast.plant.erection.cranes import import_charts
from precast.plant.erection.setup import save_method, setup_of
from precast.plant.files import File
from tests.support.production import Casting
from tests.support.site import build, shed

MONDAY = date(2027, 3, 1)
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
ALONG, ACROSS, UPRIGHT = (X, Y, Z), (Y, (-1, 0, 0), Z), (Z, X, Y)
ROWS = {4: 40, 8: 24, 12: 14, 16: 9, 20: 6, 24: 4}
CHART = File("chart.csv", b"Boom (m);Radius (m);Capacity (t)\n" + b"".join(b"40;%d;%d\n" % row for row in ROWS.items()))


def chart(rows=ROWS, boom=40, **more):
    """A row is a capacity, or a capacity and a hook height."""
    figures = {radius: row if isinstance(row, tuple) else (row, None) for radius, row in rows.items()}
    listed = [{"radius_m": radius, "capacity_t": t, "hook_height_m": h} for radius, (t, h) in figures.items()]
    return {"boom_m": boom, "rows": listed, **more}


def crane(*charts, name="Crane", **more):
    return Crane.read({"name": name, "charts": charts or [chart()], "hook_block_kg": 500, **more})


def member(name, kind, centre, size, axes=ALONG, tonnes=3):
    box = Bounds.of(tuple(1000 * each for each in centre), tuple(1000 * each for each in size), axes)
    return Member(0, name, Kind(kind), box, tonnes and 1000 * tonnes, rigging_mass=100, rigging_height=3000)


def frame(bays=2, spans=1, floors=1, storey=4, slabs=True):
    """Columns on an 8 m grid, spliced at each floor; beams along X on their heads; two slabs across each bay."""
    for floor in range(floors):
        foot, head = floor * storey, (floor + 1) * storey
        for x in range(bays + 1):
            for y in range(spans + 1):
                yield member(
                    f"P{floor}.{x}.{y}", "column", (8 * x, 8 * y, foot + storey / 2), (storey, 0.4, 0.4), UPRIGHT
                )
        for x in range(bays):
            for y in range(spans + 1):
                yield member(f"V{floor}.{x}.{y}", "beam", (8 * x + 4, 8 * y, head - 0.5), (7.56, 0.4, 0.6))
            for y in range(spans if slabs else 0):
                for n in (0, 1):
                    centre = 8 * x + 2.5 + 3 * n, 8 * y + 4, head - 0.1
                    yield member(f"L{floor}.{x}.{y}.{n}", "slab", centre, (7.9, 2.9, 0.2), ACROSS)


def job(members=None, cranes=None, grouted=(), **method):
    """Numbers the members from 1, and finds what each bears on."""
    numbered = [replace(each, id=number) for number, each in enumerate(members or frame(), 1)]
    footprints = Footprints((each.kind, each.box, each.id) for each in numbered)
    found = {each.id: replace(each, supports=footprints.beneath(each.kind, each.box)) for each in numbered}
    return Job(found, cranes or [crane()], Method.read(method), MONDAY, grouted_kinds=frozenset(map(Kind, grouted)))


def named(given, name):
    return next(each for each in given.members.values() if each.name == name)


def with_member(given, name, **changes):
    changed = replace(named(given, name), **changes)
    return replace(given, members={**given.members, changed.id: changed})


def add_crane(works, name="Crane", file=CHART):
    with works.writing() as tx:
        return import_charts(tx, name, file).id


def propose(works):
    with works.reading() as tx:
        return plan(proposals.job_to_plan(tx, shed(tx)), tactics=2)


def adopt(works, proposal=None):
    proposal = proposal or propose(works)
    with works.writing() as tx:
        proposals.adopt(tx, shed(tx), proposal)
    return proposal


def ready_to_plan(works, to="released"):
    """The small building with a crane, at a plant that never stops: two lifts a day, from thirty days on."""
    casting = Casting(works)
    build(works, to)
    add_crane(works)
    set_method(works, start=casting.day(30), lift_min=240)
    return casting


def set_method(works, **changes):
    with works.writing() as tx:
        setup = setup_of(tx, shed(tx))
        save_method(tx, shed(tx), Method.read(setup.method.to_json() | changes), setup.cranes)
