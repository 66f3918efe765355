import pytest

from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.design.assessment import assess
from precast.design.fields import field_title
from precast.design.mark import Mark
from precast.design.parts.checks import check_parts
from precast.design.parts.layout import supports_of
from precast.design.results import ConnectionFigures, PadFigures
from precast.design.settings import DEFAULT_SETTINGS
from tests.support.parts import BEAM, COLUMN, CONNECTION, CORBEL, NIB, PAD, SOCKET, beam, column
from tests.support.prestressed import check_of, hollow_core, i_beam

# The beam weighs 4.5 kN/m and carries 12 and 8 more, over 7.5 m.
N_G, N_Q = 61_875, 30_000
F_D = 1.4 * (N_G + N_Q)
HOLLOW_CORE = {
    "name": "L-01", "kind": "slab", "length_mm": 6000, "fck_mpa": 40, "hollow_core": True,
    "section": {"b_mm": 1200, "h_mm": 160}, "dead_load_kn_per_m": 1.2, "live_load_kn_per_m": 6,
    "prestress": {"bed_length_mm": 100_000, "rows": [{"count": 6, "diameter_mm": 9.5, "y_mm": 35}]},
}  # fmt: skip


def checks(mark, *carried, **settings):
    return {check.id: check for check in check_parts(mark, DEFAULT_SETTINGS.changed(**settings), carried).checks}


def not_passed(mark, *carried):
    return {
        check.id: check.status for check in assess(mark, carried=carried, advise=False).checks if check.status != "pass"
    }


def test_a_beam_on_pads_on_corbels_of_a_column_in_a_socket_passes_whole():
    assert (assess(beam()).status, assess(column(), carried=[beam()]).status) == ("pass", "pass")
    assert {"pad_lift_off_total", "corbel_tie", "corbel_edge", "socket_upright"} <= checks(column(), beam()).keys()


def test_a_corbel_takes_the_carried_beams_reaction():
    assert checks(column(), beam())["corbel_strut"].demand == pytest.approx(
        F_D * (0.81 + (160 / 260) ** 2) ** 0.5 / (0.18 * 300 * 260)
    )


@pytest.mark.parametrize(
    ("regime", "live", "gamma_n"), [("factory", 8, 1.0), ("factory", 17, 1.1), ("site", 8, 1.1), ("site", 17, 1.2)]
)
def test_gamma_n_follows_the_supports_regime_and_the_load_that_governs(regime, live, gamma_n):
    found = checks(column({"a_mm": 130}, regime=regime), beam(live_load_kn_per_m=live))
    assert found["corbel_strut"].demand == pytest.approx(gamma_n * 1.4 * (N_G + live * 3750) / (300 * 260))


def test_a_heavier_beam_fails_the_column_that_has_not_changed():
    assert not_passed(column(), beam(dead_load_kn_per_m=36))["corbel_tie"] == "fail"


def test_the_worst_of_the_marks_on_a_corbel_governs_and_pieces_side_by_side_add():
    heavy = beam(name="V-02", dead_load_kn_per_m=20)
    alone = checks(column(), heavy)["corbel_strut"].demand
    assert checks(column(), beam(), heavy)["corbel_strut"].demand == alone
    paired = checks(column({"pieces": 2}), heavy)
    assert (paired["corbel_strut"].demand, paired["seat_width"].status) == (pytest.approx(2 * alone), "fail")


def test_a_beam_on_another_corbel_or_another_column_does_not_load_this_one():
    two = column(corbels=[CORBEL, CORBEL | {"name": "C2", "level_mm": 3000}])
    ties = [check for check in check_parts(two, DEFAULT_SETTINGS, [beam()]).checks if check.id == "corbel_tie"]
    assert [(str(tie.where), tie.status) for tie in ties] == [("corbel C1", "pass"), ("corbel C2", "unverified")]
    assert checks(column(), beam({"support": "P-02"}))["corbel_tie"].missing == ("corbels.0.fd_kn",)


def test_both_marks_show_the_joint_and_a_failed_pad_fails_both():
    figures = PadFigures("both", "P-01", 150, 250, 10, 1, 4.6875, pytest.approx(2.45))
    assert figures in assess(beam()).figures
    assert figures in assess(column(), carried=[beam()]).figures
    tiny = beam({"pad": PAD | {"a_mm": 100, "b_mm": 100}})
    assert not_passed(tiny)["pad_pressure"] == not_passed(column(), tiny)["pad_pressure"] == "fail"
    assert "V-01" in str(checks(column(), tiny)["pad_pressure"].advice)


def test_a_pad_turns_and_slides_with_the_end_of_its_beam():
    found, rigidity = checks(beam()), 0.5 * 5600 * 40**0.5 * 300 * 600**3 / 12
    assert found["pad_lift_off_permanent"].demand == pytest.approx(16.5 * 7500**3 / (24 * rigidity), rel=1e-4)
    assert found["pad_distortion"].demand == pytest.approx(0.0003 * 3750)


def test_stated_reactions_replace_the_marks_own():
    assert checks(beam({"ng_kn": 100, "nq_kn": 50}))["pad_pressure"].demand == pytest.approx(4)


def test_a_pad_wider_than_its_beam_or_over_the_corbels_edge_fails():
    assert not_passed(beam({"pad": PAD | {"b_mm": 310}}))["bearing_width"] == "fail"
    assert not_passed(column({"length_mm": 270}), beam()) == {"corbel_edge": "fail"}


def test_a_connection_takes_its_beams_rigidity_and_is_recorded_on_both_marks():
    joined = beam({"connection": CONNECTION, "hg_kn": 0})
    stiffness, rigidity = 0.75 * 982 * 210_000 * 550**2 / 785, 0.5 * 5600 * 40**0.5 * 5.4e9
    fixity = 1 / (1 + 3 * rigidity / (stiffness * 7500))
    figures = ConnectionFigures(
        "both", "P-01", 1, pytest.approx(stiffness), pytest.approx(fixity), "semi-rigid", pytest.approx(243.045e6)
    )
    assert figures in assess(joined).figures
    assert figures in assess(column(), carried=[joined]).figures
    assert not_passed(joined) == not_passed(column(), joined) == {}


def test_a_grouted_joint_must_state_its_horizontal_force():
    joined = beam({"connection": CONNECTION})
    assert checks(joined)["end_tie"].missing == ("bearings.0.hg_kn",)
    assert checks(column(), joined)["corbel_tie"].missing == ("carried",)


def test_a_dapped_end_takes_the_reaction_and_the_beams_effective_depth():
    dapped = beam({"plain_end": None, "dapped_end": NIB})
    assert not_passed(dapped) == {}
    assert checks(dapped)["dapped_hanger"].demand == pytest.approx(F_D / 435)
    assert checks(dapped)["dapped_hanger_zone"].limit == pytest.approx((600 - 25 - 8 - 10) / 4)


def test_a_dry_joint_is_limited_by_the_weaker_of_the_two_concretes():
    dry = beam({"pad": None, "contact": {"joint": "dry", "a_mm": 200, "b_mm": 300}})
    assert checks(dry)["dry_joint"].limit == 1
    assert checks(column(fck_mpa=26), dry)["dry_joint"].limit == pytest.approx(0.84)


def test_a_head_carries_the_beams_that_name_it():
    headed = column(corbels=[], head={"pieces": 2, "steel_mm2": 400, "top_steel_mm2": 200})
    found = checks(headed, beam({"seat": "head"}))
    assert found["head_steel"].demand == pytest.approx(2 * F_D * (0.3 * (1 - 250 / 400) + 0.16) * 1.1 / 500)
    assert not_passed(headed, beam({"seat": None})) == {}


@pytest.mark.parametrize(("seat", "corbels"), [("C9", [CORBEL]), ("head", [CORBEL]), (None, [])])
def test_a_column_that_lacks_the_seat_of_a_carried_beam_is_unverified(seat, corbels):
    assert checks(column(corbels=corbels), beam({"seat": seat}))["seat"].status == "unverified"


def test_a_socket_takes_the_columns_worst_forces_with_gamma_n():
    bent = column(forces=[{"nd_kn": 300, "mxd_knm": 10}, {"nd_kn": 100, "myd_knm": -150, "vyd_kn": 20}])
    assert checks(bent)["socket_embedment"].demand == 800
    assert checks(bent)["socket_upright"].demand == pytest.approx(1.2 * 166e6 / 700 * 1.15 / 500)
    assert not_passed(column(socket=SOCKET | {"embedment_mm": 600}), beam()).keys() == {
        "socket_embedment",
        "socket_anchorage",
    }


def test_corbels_add_to_a_columns_volume():
    assert assess(column(), advise=False).volume == pytest.approx(400 * 400 * 6000 + 2 * 300 * 300 * 250)
    assert column().corbels[0].centroid == pytest.approx(4500 - (200 * 100 + 50 * 700 / 3) / 250)


@pytest.mark.parametrize(
    ("core", "rain", "status"), [(250, False, "pass"), (252, False, "fail"), (150, True, "pass"), (152, True, "fail")]
)
def test_a_hollow_columns_wall_is_thicker_where_rain_touches_it(core, rain, status):
    section = {"shape": "hollow_column", "b_mm": 400, "h_mm": 400, "core_mm": core}
    assert checks(column(section=section, rainwater_inside=rain))["hollow_wall"].status == status


def test_a_topping_is_unverified_until_its_interface_is_described():
    topped = HOLLOW_CORE | {"topping": {"h_mm": 50, "fck_mpa": 25}}
    assert checks(Mark.read(topped))["interface_shear"].missing == ("interface",)
    found = checks(Mark.read(topped | {"interface": {"least_topping_mm": 35}}))
    moment = 1.4 * (4.8 + 1.5 + 1.2 + 6) * 6000**2 / 8
    assert found["interface_shear"].demand == pytest.approx(moment / (0.7 * 210) / (3000 * 1200))
    assert {check.status for check in found.values()} == {"pass"}


def test_a_pad_under_a_prestressed_piece_whose_camber_is_unknown_needs_its_rotations_stated():
    found = checks(Mark.read(HOLLOW_CORE | {"bearings": [{"pad": PAD}]}))
    assert found["pad_pressure"].status == "pass"
    assert "bearings.0.theta_g_rad" in found["pad_lift_off_total"].missing


def test_a_pad_under_a_prestressed_beam_moves_as_the_beam_does_unless_told_otherwise():
    pad = PAD | {"layer_mm": 20}
    assert not_passed(i_beam(bearings=[{"pad": pad}])) == {}
    stated = {"pad": pad, "displacement_mm": 2, "theta_g_rad": 0.001, "theta_q_rad": 0}
    found = checks(i_beam(bearings=[stated]))
    assert (found["pad_distortion"].demand, found["pad_lift_off_total"].demand) == pytest.approx((2, 0.001))


def test_a_hollow_core_slab_brings_its_own_shear_to_the_fire():
    """It weighs 3.599 kN/m and its topping 1.5625. Table 5 keeps 75 % at 60 minutes, for 25 cm."""
    mark = hollow_core(fire={"rating_min": 60})
    load, cold = 1.2 * (3.599 + 1.5625 + 1.25) + 0.6 * 3.75, check_of(mark, "shear", "service").limit
    shear = checks(mark)["fire_shear"]
    assert (shear.demand, shear.limit) == pytest.approx((load * (3700 - 210), 0.75 * cold), rel=1e-3)


def test_a_corbel_says_which_carried_mark_lacks_its_horizontal_force():
    tie = checks(column(), beam({"connection": CONNECTION}))["corbel_tie"]
    assert str(tie.advice) == "State the horizontal force at the bearing of mark V-01 (7.3.9)."


def test_fire_is_checked_only_where_a_rating_is_stated_and_says_so():
    slab = Mark.read(HOLLOW_CORE)
    assert checks(slab) == {}
    assert "Fire is not checked" in str(check_parts(slab, DEFAULT_SETTINGS).assumptions[0])
    found = {name: check.status for name, check in checks(slab, fire_rating_min=90).items()}
    assert found == {"fire_depth": "fail", "fire_axis": "fail", "fire_shear": "unverified"}
    panel = Mark.read(
        {"name": "PA", "kind": "panel", "section": {"b_mm": 1250, "h_mm": 100}, "fire": {"rating_min": 90}}
    )
    assert checks(panel, fire_rating_min=240)["fire_thickness"].status == "pass"
    assert checks(column(), fire_rating_min=30)["fire"].status == "unverified"


def test_a_stack_and_a_clearance_take_their_figures_from_the_mark():
    found = checks(beam(stack={"pieces": 3, "batten_mm": 100}, clearance={"clearance_mm": 18}))
    assert (found["stack_contact"].demand, found["stack_contact"].phase) == (
        pytest.approx(3 * 33_750 / 2 / 30_000),
        "storage",
    )
    assert (found["stack_toppling"].status, found["stack_soil"].status) == ("fail", "unverified")
    assert (found["clearance"].demand, found["clearance"].status) == (pytest.approx(325**0.5), "fail")


def blanked(design):
    """The design with each one of its figures left out in turn."""
    for key, value in enumerate(design) if isinstance(design, list) else design.items():
        if isinstance(design, dict):
            yield {other: kept for other, kept in design.items() if other != key}
        if isinstance(value, dict | list):
            for inner in blanked(value):
                yield [*design[:key], inner, *design[key + 1 :]] if isinstance(design, list) else design | {key: inner}


@pytest.mark.parametrize("design", [BEAM, COLUMN, beam({"plain_end": None, "dapped_end": NIB}).to_json()])
def test_whatever_is_left_out_is_refused_or_named_and_never_raises(design):
    named = set()
    for poorer in blanked(design):
        try:
            mark = Mark.read(poorer)
        except BadInput:
            continue
        with worked():
            found = [*checks(mark, beam()).values(), *checks(column(), mark).values()]
        named |= {key for check in found for key in check.missing}
    assert {"fck_mpa", "section"} <= named
    assert "method" not in named
    assert all(str(field_title(key)) != key for key in named)


@pytest.mark.parametrize(
    "change", [{"fck_mpa": None}, {"forces": None}, {"corbel": {"tie_bars": None, "tie_bar_mm": None}}]
)
def test_leaving_an_input_out_keeps_its_checks_on_the_record_as_unverified(change):
    found = checks(column(**change), beam())
    assert found.keys() == checks(column(), beam()).keys()
    assert {check.status for check in found.values()} == {"pass", "unverified"}


def test_a_mark_names_the_marks_that_it_bears_on():
    ends = [{"end": "start", "support": "P-01", "pad": PAD}, {"end": "end", "support": "P-02", "pad": PAD}]
    assert supports_of(beam(bearings=ends).bearings) == {"P-01", "P-02"}


@pytest.mark.parametrize(
    ("build", "named"),
    [
        (lambda: beam(bearings=[{"pad": PAD}, {"end": "end", "pad": PAD}]), "bearings.1.end"),
        (lambda: beam({"dapped_end": NIB}), "bearings.0.plain_end"),
        (lambda: beam({"plain_end": None, "dapped_end": NIB | {"h_mm": 600}}), "bearings.0.dapped_end.h_mm"),
        (lambda: column(corbels=[CORBEL, CORBEL]), "corbels.1.name"),
        (lambda: column({"level_mm": 6001}), "corbels.0.level_mm"),
        (lambda: column({"fd_kn": 100}), "corbels.0.hd_kn"),
    ],
)
def test_parts_that_cannot_be_built_are_refused_by_name(build, named):
    with pytest.raises(BadInput, match=named):
        build()


def test_a_nib_leaves_beyond_its_pad_no_more_than_their_sizes_allow():
    for stated in (None, 200):
        nib = NIB | {"edge_mm": stated}
        assert (
            checks(beam({"dapped_end": nib, "plain_end": None}))["corbel_edge"].limit == 250 - (180 - 120 / 2) - 150 / 2
        )
