"""Whatever people do, in whatever order, no piece is past a gate without the record that opens it."""

from contextlib import suppress

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.plant.checklists import inspect
from precast.plant.holds import hold, return_to_plant, settle
from precast.plant.lab.lots import lot_named, record_strength
from precast.plant.pieces import with_record
from precast.plant.refusals import Refused
from precast.plant.steps import step
from precast.plant.transaction import Plant
from precast.store.models.pieces import Piece
from precast.workflow import JOURNEY, NEXT_ACTION, Action, Decision, Purpose, Stage
from tests.support.works import BEAM, Works, listed

PIECE = "SHE-0001"
# Written out from the standard, and not taken from the gates.
SIGNED_BEFORE = {
    "cast": ["reinforcement", "mould"],
    "demoulded": ["concreting"],
    "stored": ["storage"],
    "shipped": ["transport"],
    "accepted": ["erection"],
}


class Walk(RuleBasedStateMachine):
    def __init__(self, location):
        super().__init__()
        self.works = Works(Plant(location))
        self.works.import_marks(listed(quantity=1))
        self.best = dict.fromkeys(Purpose, 0)

    def attempt(self, use_case):
        with suppress(Refused, BadInput), self.works.writing() as tx:
            use_case(tx)
            return True

    @initialize(state=st.sampled_from(JOURNEY[:-1]))
    def start(self, state):
        if state != "designed":
            self.works.advance(PIECE, state)
        if JOURNEY.index(state) > JOURNEY.index("cast"):
            self.best[Purpose.RELEASE] = 30

    @rule(cover=st.sampled_from([15, 25, 30]))
    def revise_and_release(self, cover):
        self.works.import_marks(listed(BEAM.changed(cover_mm=cover), quantity=1))
        with suppress(Refused):
            self.works.release("V-01", verified_elsewhere="Report 1")

    @rule(stages=st.lists(st.sampled_from(Stage), min_size=1))
    def sign(self, stages):
        for stage in stages:
            self.attempt(lambda tx, stage=stage: inspect(tx, stage, [PIECE]))

    @rule(purpose=st.sampled_from(Purpose), result=st.sampled_from([12, 30, 50]))
    def crush(self, purpose, result):
        if self.attempt(lambda tx: record_strength(tx, lot_named(tx, "L-1"), [result], purpose)):
            self.best[purpose] = max(self.best[purpose], result)

    @rule(action=st.none() | st.sampled_from(Action))
    def move(self, action):
        before = self.works.piece(PIECE)
        action = action or NEXT_ACTION.get(before.state, Action.CAST)
        if self.attempt(lambda tx: step(tx, action, [PIECE], lot="L-1" if action is Action.CAST else None)):
            assert not before.on_hold
            assert JOURNEY.index(self.works.piece(PIECE).state) == JOURNEY.index(before.state) + 1

    @rule(decision=st.none() | st.sampled_from(Decision), send_back=st.booleans())
    def find_a_fault(self, decision, send_back):
        self.attempt(lambda tx: hold(tx, [PIECE], "A fault"))
        if send_back:
            self.attempt(lambda tx: return_to_plant(tx, [PIECE]))
        if decision:
            self.attempt(lambda tx: settle(tx, [PIECE], decision, approval="Letter 1"))

    @invariant()
    def has_the_record_of_every_gate_behind_it(self):
        with self.works.reading() as tx:
            for piece in tx.db.scalars(with_record(select(Piece).where(Piece.state.in_(JOURNEY)))):
                passed = JOURNEY[: JOURNEY.index(piece.state) + 1]
                signed = {found.stage for found in piece.inspections if found.passed and not found.voided}
                assert signed >= {stage for state in passed for stage in SIGNED_BEFORE.get(state, [])}
                assert piece.on_hold == any(found.is_open for found in piece.non_conformities)
                assert "released" not in passed or (piece.revision.released_by and piece.revision.status == "pass")
                assert "demoulded" not in passed or self.best[Purpose.RELEASE] >= 21
                assert "accepted" not in passed or self.best[Purpose.DESIGN] >= 40

    def teardown(self):
        assert self.works.audit() == []
        self.works.plant.close()


def test_no_walk_takes_a_piece_past_a_gate_without_its_record(new_database):
    run_state_machine_as_test(lambda: Walk(new_database()), settings=settings(max_examples=20, stateful_step_count=14))
