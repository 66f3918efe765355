from datetime import date
from xml.etree import ElementTree

import pytest

from precast.design.settings import DEFAULT_SETTINGS
from precast.language import speaking
from precast.reports.drawings.charts import Axis, Bar, Series, bar_chart, day_label, line_chart, round_ticks
from precast.reports.drawings.section import section_picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.subject import Study, Subject
from tests.support.marks import beam, column
from tests.support.prestressed import i_beam
from tests.support.varied import VARIED


def elements(picture, tag):
    return list(ElementTree.fromstring(picture.svg()).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def words_in(picture):
    return [(text.text or "").replace("\xa0", " ") for text in elements(picture, "text")]


def study_of(mark):
    return Study(Subject(mark), DEFAULT_SETTINGS, advise=False)


def test_a_users_words_stay_text_in_a_drawing():
    sketch = Sketch("</title><script>", (100, 100))
    sketch.polygon(box(0, 0, 100, 100), hatched=True)
    sketch.text((0, 0), '<a href="x">&')
    picture = sketch.picture()
    assert (elements(picture, "title")[0].text, words_in(picture)) == ("</title><script>", ['<a href="x">&'])


def test_a_section_shows_each_bar_and_names_its_steel_and_its_sides():
    picture = section_picture(beam(top_bars=[{"count": 2, "diameter_mm": 12.5}]))
    assert len(elements(picture, "circle")) == 6
    assert {"30", "60", "4Ø20", "2Ø12.5", "Ø8 @ 15"} <= set(words_in(picture))


def test_a_section_is_labelled_in_the_readers_language():
    with speaking("pt_BR"):
        assert {"4Ø12,5", "Ø8 c/20", "4 cord. Ø12,7 (2 isol.)"} <= set(words_in(section_picture(i_beam())))


def test_phases_that_hold_a_beam_alike_share_a_moment_diagram():
    slung, resting = study_of(beam()).handling()
    assert slung.title.startswith("Demoulding, Erection")
    assert resting.title.startswith("Storage, Transport")
    # 4.5 kN/m: 4.5 × 1.5²/2 over the loops, and 4.5 × 4.5²/8 less that between them.
    assert {"-5.062 kN·m", "6.328 kN·m", "60°", "1.5", "4.5"} <= set(words_in(slung))


def test_supports_that_differ_from_the_loops_get_their_own_diagram():
    pictures = study_of(beam(truck={"position_mm": 500})).handling()
    assert [picture.title.partition(":")[0] for picture in pictures] == ["Demoulding, Erection", "Storage", "Transport"]
    assert "6.5" in words_in(pictures[2])


def test_a_column_is_also_drawn_being_stood_up():
    assert "being stood up" in study_of(column()).handling()[-1].title


def test_a_prestressed_beam_has_its_camber_drawn_against_time():
    assert {"28 d", "50 years"} <= set(words_in(study_of(i_beam()).diagrams()[-1]))


def test_the_least_cover_does_not_make_a_phase_look_fully_used():
    said = words_in(study_of(beam()).utilisation())
    assert said[said.index("Service") + 1] == "82 %"  # bending: 1.4 × 24.5 × 7.5²/8 over about 295 kN·m


def test_a_phase_that_fails_or_is_unverified_says_so_on_its_bar():
    said = " ".join(words_in(study_of(beam(release_strength_mpa=12, live_load_kn_per_m=None)).utilisation()))
    assert "Fails" in said.split("Demoulding")[1].split("Storage")[0]
    assert "Unverified" in said.split("Service")[1]


@pytest.mark.parametrize("mark", VARIED, ids=lambda mark: mark.name)
def test_every_sort_of_mark_is_drawn_narrow_enough_for_a_phone(mark):
    study = study_of(mark)
    pictures = [*study.drawings(), *study.diagrams(), study.utilisation()]
    assert all(words_in(picture) and picture.drawing.width < 380 for picture in pictures)


@pytest.mark.parametrize(
    ("values", "ticks"),
    [
        ([0, 47], [0, 10, 20, 30, 40, 50]),
        ([-3, 7], [-4, -2, 0, 2, 4, 6, 8]),
        ([0.1, 0.6], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]),
    ],
)
def test_an_axis_runs_in_round_steps_that_enclose_its_figures(values, ticks):
    assert round_ticks(values) == pytest.approx(ticks)


def test_a_chart_against_dates_keeps_its_coordinates_small():
    first = date(2027, 3, 1).toordinal()
    picture = line_chart("Lots", [Series([(first, 40), (first + 10, 45)], dots=True)], Axis(label=day_label), Axis())
    assert all(abs(float(dot.get("cx"))) < 500 for dot in elements(picture, "circle"))
    assert any(words.startswith("2027-03") for words in words_in(picture))


def test_a_chart_of_one_point_or_of_nothing_is_still_drawn():
    assert len(elements(line_chart("One", [Series([(3, 5)])], Axis(), Axis()), "circle")) == 1
    assert "days" in words_in(line_chart("None", [], Axis("days"), Axis()))
    assert words_in(bar_chart("Nil", [Bar("Cracks", 0)])) == ["Cracks", "0"]
