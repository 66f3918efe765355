"""Short ways to bring a plant to the state that a test starts from."""

from sqlalchemy import select

from precast.design.mark import Mark
from precast.exchange.job import Job, ListedMark
from precast.plant import auditing
from precast.plant.checklists import inspect
from precast.plant.files import File
from precast.plant.gates import CHECKLISTS
from precast.plant.importing import import_job
from precast.plant.lab.lots import lot_named, record_strength
from precast.plant.pieces import piece_named, pieces_named
from precast.plant.projects import marks_named, project_named
from precast.plant.release import release
from precast.plant.steps import step
from precast.plant.transaction import Actor
from precast.store.models.events import Channel
from precast.store.models.pieces import Piece
from precast.workflow import JOURNEY, NEXT_ACTION, Action, Purpose, Role, State

BEAM = Mark.read(
    {
        "name": "V-01",
        "kind": "beam",
        "length_m": 7.5,
        "section": {"shape": "rectangle", "b_cm": 30, "h_cm": 60},
        "fck_mpa": 40,
        "release_strength_mpa": 21,
        "regime": "factory",
        "exposure_class": "II",
        "cover_mm": 25,
        "bottom_bars": [{"count": 4, "diameter_mm": 20}],
        "top_bars": [{"count": 2, "diameter_mm": 16}],
        "stirrups": {"diameter_mm": 8, "spacing_cm": 15},
        "loop": {"material": "strand", "diameter_mm": 12.7, "bundle": 2},
        "loop_position_m": 1.5,
        "loop_embedment_cm": 50,
        "sling_angle_deg": 60,
        "dead_load_kn_per_m": 12,
        "live_load_kn_per_m": 8,
    }
)
# Its forces in service are not given, so it is unverified.
COLUMN = BEAM.changed(
    name="P-01",
    kind="column",
    length_mm=5500,
    section={"shape": "rectangle", "b_mm": 300, "h_mm": 500},
    cover_mm=35,
    bottom_bars=[{"count": 3, "diameter_mm": 20}],
    top_bars=[{"count": 3, "diameter_mm": 20}],
    loop={"material": "strand", "diameter_mm": 12.7, "bundle": 3},
    loop_position_mm=1150,
    loop_embedment_mm=440,
    sling_angle_deg=90,
    dead_load_kn_per_m=None,
    live_load_kn_per_m=None,
)


def listed(mark=BEAM, quantity=3, designer="designer", **more):
    return ListedMark(mark, quantity, designer, **more)


class Works:
    def __init__(self, plant):
        self.plant = plant

    def writing(self, *roles, name="operator", at=None):
        """With every role unless some are named."""
        return self.plant.writing(Actor(name, frozenset(roles or Role), Channel.WEB), at)

    def reading(self):
        return self.plant.reading(Actor("operator", frozenset(Role), Channel.WEB))

    def import_marks(self, *marks, project="Shed", is_model=False, **options):
        """Three of BEAM unless given `listed(...)` marks. Gives the totals; serials run from SHE-0001."""
        with self.writing() as tx:
            job = Job(marks or [listed()], is_model=is_model)
            return import_job(tx, project, job, File("list.csv", b"made in a test"), **options).to_json()

    def release(self, *names, project="Shed", by="operator", **documents):
        with self.writing(name=by) as tx:
            release(tx, marks_named(tx, project_named(tx, project), names), **documents)

    def serials(self, state=None):
        with self.reading() as tx:
            return [p.serial for p in tx.db.scalars(select(Piece).order_by(Piece.id)) if state in (None, p.state)]

    def piece(self, serial):
        """With its design and record loaded, as it is now."""
        with self.reading() as tx:
            return piece_named(tx, serial)

    def advance(self, serials, to, lot="L-1", at=None):
        """Takes pieces that are in one state through every gate up to `to`, with all that each gate needs."""
        serials = [serials] if isinstance(serials, str) else serials
        with self.writing(at=at) as tx:
            pieces = pieces_named(tx, serials)
            if unreleased := {piece.mark for piece in pieces if piece.state is State.DESIGNED}:
                release(tx, list(unreleased), verified_elsewhere="Report 1")
            while JOURNEY.index(pieces[0].state) < JOURNEY.index(State(to)):
                action = NEXT_ACTION[pieces[0].state]
                for stage in CHECKLISTS[action]:
                    inspect(tx, stage, serials)
                if action is Action.DEMOULD:
                    record_strength(tx, lot_named(tx, lot), [30], Purpose.RELEASE, pieces[0].cast_on)
                if action is Action.ACCEPT:
                    record_strength(tx, lot_named(tx, lot), [50] * 6, Purpose.DESIGN)
                step(tx, action, serials, lot=lot if action is Action.CAST else None)

    def audit(self):
        with self.reading() as tx:
            return [str(finding) for finding in auditing.verify(tx).findings]
