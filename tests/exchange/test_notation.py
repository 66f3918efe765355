from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.calc.units import CM, MM
from precast.design.description.rigging import Loop
from precast.design.description.steel import Bars, Stirrups
from precast.exchange.notation import as_bars, as_loop, as_section, as_stirrups, show_bars, show_loop, show_stirrups
from precast.exchange.tables.cells import Spelling
from precast.language import speaking

IN_CM = Spelling(CM, MM, ",")
DIAMETERS = st.sampled_from([5, 6.3, 8, 12.5, 12.7, 20])


@pytest.mark.parametrize(
    "typed", ["4Ø12,5", "4 ø 12.5", "4Φ12,5mm", "4⌀12,5", "4 fi 12,5", "4x12,5", "4 barras de 12,5 mm", "4D12.5 CA-50"]
)
def test_four_bars_are_read_however_the_diameter_sign_is_typed(typed):
    assert as_bars(typed) == (Bars(count=4, diameter_mm=12.5),)


def test_groups_of_bars_add_up_and_zero_is_none():
    assert [(bars.count, bars.diameter_mm) for bars in as_bars("2Ø20 + 3Ø16")] == [(2, 20), (3, 16)]
    assert as_bars(0.0) == as_bars("sem") == ()


@pytest.mark.parametrize("typed", ["Ø6,3 c/15", "ø6.3 @ 15", "6,3c15", "Ø6,3/15", "Ø6,3 a cada 15 cm", "6.3mm @ 150mm"])
def test_a_stirrups_spacing_is_in_centimetres_unless_it_says_otherwise(typed):
    assert as_stirrups(typed) == Stirrups(diameter_mm=6.3, spacing_mm=150, legs=2)


@pytest.mark.parametrize("typed", ["4 ramos Ø8 c/15", "Ø8 c/15 (4 ramos)", "Ø8 @ 15, 4 legs", "4R Ø8 c/15"])
def test_stirrups_may_have_more_legs(typed):
    assert as_stirrups(typed) == Stirrups(diameter_mm=8, spacing_mm=150, legs=4)


@pytest.mark.parametrize(
    ("typed", "material", "diameter", "bundle"),
    [
        ("2 cordoalhas 12,7", "strand", 12.7, 2),
        ("2 CORDOALHAS DE 12,7 MM", "strand", 12.7, 2),
        ("cordoalha CP-190 RB Ø15,2", "strand", 15.2, 1),
        ('3x strand 1/2"', "strand", 12.7, 3),
        ("2Ø9,5 cordoalha", "strand", 9.5, 2),
        ("CA-50 Ø16", "ca50", 16, 1),
        ("ca25 20", "ca25", 20, 1),
        ("Ø20 ASTM A36", "a36", 20, 1),
        ("cabo de aço 16mm", "wire_rope", 16, 1),
        ("furo Ø50", "hole", 50, 1),
    ],
)
def test_a_loop_is_its_material_diameter_and_strands(typed, material, diameter, bundle):
    assert as_loop(typed) == Loop(material=material, diameter_mm=diameter, bundle=bundle)


@pytest.mark.parametrize("typed", ["30x60", "30 × 60", "30/60", "300X600 mm", "0,3m x 60cm", "30,0*60,0"])
def test_a_section_is_width_then_depth(typed):
    section = as_section(typed, IN_CM)
    assert (section.width, section.depth) == (300, 600)


def test_a_diameter_is_a_round_pile():
    assert as_section("Ø30", IN_CM).to_json() == {"shape": "pile", "diameter_mm": 300}


@pytest.mark.parametrize(
    ("parse", "typed"),
    [
        *(
            (as_bars, typed)
            for typed in ("420", "Ø20", "4Ø", "4#6", "4Ø20 c/15", "4Ø20 +", "0Ø20", "4Ø200", "4Ø20 CA-60")
        ),
        *((as_stirrups, typed) for typed in ("Ø8", "Ø8 c/10 e c/20", "Ø8 @ 150", "Ø8 c/0")),
        *((as_loop, typed) for typed in ("Ø16", "2 cordoalhas", "cordoalha CA-50 16", "CA-5016", "9 strands 12.7")),
        *((as_section, typed) for typed in ("30", "30x60x750", "-30x60", "0x60", "I 30x60")),
    ],
)
def test_shorthand_that_would_need_a_guess_is_refused(parse, typed):
    with pytest.raises(BadInput):
        parse(typed, IN_CM)


@given(
    st.lists(st.builds(Bars, count=st.integers(1, 40), diameter_mm=DIAMETERS), max_size=3),
    st.builds(Stirrups, diameter_mm=DIAMETERS, spacing_mm=st.integers(20, 1000), legs=st.integers(1, 8)),
    st.builds(
        Loop,
        material=st.sampled_from(["strand", "a36", "wire_rope", "hole", "ca25", "ca50", "ca60"]),
        diameter_mm=DIAMETERS,
        bundle=st.integers(1, 4),
    ),
    st.sampled_from(["en", "pt_BR"]),
)
def test_what_is_shown_reads_back(bars, stirrups, loop, language):
    with speaking(language):
        assert as_bars(show_bars(bars)) == tuple(bars)
        assert as_stirrups(show_stirrups(stirrups)) == stirrups
        assert as_loop(show_loop(loop)) == loop


@settings(max_examples=400)
@given(
    st.lists(
        st.sampled_from([*'0124,.Øx/@+ ()"§٣', "c/", "cm", "12,7", "cordoalha", "CA-50", "ramos", "1/2"]), max_size=8
    ),
    st.sampled_from([as_bars, as_stirrups, as_loop, as_section]),
)
def test_any_shorthand_is_read_or_refused(words, parse):
    with suppress(BadInput):
        assert parse("".join(words), IN_CM) is not None
