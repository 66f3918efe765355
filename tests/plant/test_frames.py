import pytest

from precast.calc.errors import BadInput
from precast.plant import frames
from precast.plant.editing import Order, revise_mark
from precast.plant.frame_standing import standing_of
from precast.plant.projects import marks_named, project_named
from precast.plant.refusals import Forbidden, Refused
from precast.workflow import Role
from tests.support.frames import BEAM, COLUMN, JOINED_BEAM, of_marks
from tests.support.works import listed


class Office:
    def __init__(self, works):
        self.works = works

    def add(self, frame, *roles):
        with self.works.writing(*roles) as tx:
            frames.add_frame(tx, project_named(tx, "Shed"), frame)

    def do(self, use_case, *more, name="A", **options):
        with self.works.writing(name="analyst") as tx:
            return use_case(tx, frames.frame_named(tx, project_named(tx, "Shed"), name), *more, **options)

    def send(self, name="A"):
        return [mark.name for mark in self.do(frames.send_forces, name=name)]

    def revision(self, name="P-01"):
        with self.works.reading() as tx:
            return marks_named(tx, project_named(tx, "Shed"), [name])[0].revision

    def edit(self, name, order=None, **changes):
        with self.works.writing(name="analyst") as tx:
            (mark,) = marks_named(tx, project_named(tx, "Shed"), [name])
            revise_mark(tx, mark, mark.revision.design.changed(**changes), order)


@pytest.fixture
def office(works):
    works.import_marks(listed(COLUMN), listed(BEAM))
    office = Office(works)
    office.add(of_marks())
    return office


def test_the_forces_reach_the_column_in_one_step_and_it_is_released_as_verified(office, works):
    assert (office.revision().status, office.do(standing_of).unsent) == ("unverified", ["P-01"])
    assert office.send() == ["P-01"]
    assert (office.revision().number, office.revision().status, office.do(standing_of).caveat) == (2, "pass", None)
    assert office.send() == []
    with pytest.raises(Refused, match="analyst is its designer"):
        works.release("P-01", by="analyst")
    works.release("P-01")


def test_a_heavier_beam_puts_the_frame_out_of_date_and_holds_back_its_columns(office, works):
    office.send()
    before = max(row.nd_kn for row in office.revision().design.forces)
    office.edit("V-01", dead_load_kn_per_m=14)
    assert office.do(standing_of).changed == ["V-01"]
    with pytest.raises(Refused, match="lacks the present forces of frame A"):
        works.release("P-01", verified_elsewhere="Report 1")
    office.send()
    assert max(row.nd_kn for row in office.revision().design.forces) == pytest.approx(before + 1.4 * 2 * 3.75, abs=0.02)
    works.release("P-01")


def test_another_lifting_loop_leaves_the_frame_as_it_is(office):
    office.send()
    office.edit("V-01", loop_embedment_mm=520)
    assert office.do(standing_of).caveat is None


def test_forces_wiped_from_a_mark_are_missed(office):
    office.send()
    office.edit("P-01", forces=None)
    assert office.do(standing_of) == ([], ["P-01"], False)


def test_a_frame_whose_mark_is_gone_is_still_shown_but_not_sent(office):
    office.edit("V-01", Order(quantity=0, designer="designer"))
    assert office.do(standing_of).changed == ["V-01"]
    assert office.do(lambda _, stored: frames.analysis_of(stored)).status == "pass"
    with pytest.raises(BadInput, match="there is no mark “V-01”"):
        office.send()


def test_two_frames_share_a_mark_and_each_takes_only_its_own_away(office):
    office.add(of_marks(name="B", method="second_order"))
    office.send("A")
    office.send("B")
    assert [office.do(standing_of, name=name).caveat for name in "AB"] == [None, None]
    assert office.revision().design.buckling_length_x_mm == 10_000
    office.do(frames.remove_frame)
    design = office.revision().design
    assert ({row.name[0] for row in design.forces}, design.buckling_length_x_mm) == ({"B"}, 5000)
    office.do(frames.remove_frame, name="B")
    assert office.revision().design == COLUMN


def test_a_connection_gets_its_moment_and_a_corrected_load_lowers_it(office):
    office.edit("V-01", bearings=JOINED_BEAM.bearings)
    moments = []
    for load in (20, 8):
        office.do(frames.revise_frame, of_marks(beams=[{"mark": "V-01", "live_load_kn_per_m": load}]))
        assert office.send() == ["P-01", "V-01"]
        moments.append(office.revision("V-01").design.bearings[0].connection.md_rigid_knm)
    assert moments[0] > moments[1] > 0
    assert office.do(standing_of).caveat is None


def test_an_unstable_frame_sends_nothing_and_its_old_forces_release_nothing(office, works):
    office.send()
    office.do(frames.revise_frame, of_marks(loads=[{"dead_kn": 3000}]))
    with pytest.raises(Refused, match="gives no forces"):
        office.send()
    with pytest.raises(Refused, match="lacks the present forces"):
        works.release("P-01")
    assert office.revision().number == 2


def test_only_an_engineer_adds_a_frame_and_only_under_a_new_name(office):
    with pytest.raises(Forbidden):
        office.add(of_marks(name="B"), Role.PLANNER)
    with pytest.raises(BadInput, match="already has a frame"):
        office.add(of_marks(name="a"))


def test_a_change_made_meanwhile_is_not_overwritten(office):
    office.do(frames.revise_frame, of_marks(wind_kn=[25]), based_on=1)
    with pytest.raises(Refused, match="analyst saved this frame meanwhile"):
        office.do(frames.send_forces, based_on=1)
