import pytest
from hypothesis import given
from hypothesis import strategies as st
from precast.web.schema_forms.form import SchemaForm
from werkzeug.datastructures import MultiDict

from precast.design.calculators import calculator, calculator_names
from precast.design.mark import Mark
from precast.design.settings import DesignSettings
from precast.language import LANGUAGES, speaking
from tests.support.marks import WITH_ANCHORS, beam
from tests.support.prestressed import i_beam
from tests.support.varied import VARIED

EXAMPLES = [calculator(name).inputs.read(calculator(name).example) for name in calculator_names()]


def nodes(form):
    return {inner.name: inner for group in form.groups for node in group.nodes for inner, _ in node.walk()}


def sent_back(form, **typed):
    """What a browser would post: only the inputs that the form draws. A keyword's `__` stands for a dot."""
    drawn = nodes(form).values()
    sent = {name: value for node in drawn for name, value in node.hidden.items()}
    sent |= {node.name: node.value for node in drawn if node.is_input}
    return SchemaForm.posted(
        form.schema, MultiDict(sent | {key.replace("__", "."): text for key, text in typed.items()})
    )


def faults(form):
    assert form.read() is None
    return {fault.name: str(fault.text).replace("\xa0", " ") for fault in form.faults}


@pytest.mark.parametrize("language", LANGUAGES)
def test_what_is_left_alone_comes_back_exactly(language):
    with speaking(language):
        for value in [*VARIED, *EXAMPLES, WITH_ANCHORS]:
            assert sent_back(SchemaForm(type(value), value)).read() == value


@given(length=st.floats(1, 1e5), volume=st.floats(1e-3, 500), language=st.sampled_from(list(LANGUAGES)))
def test_a_figure_with_any_number_of_digits_comes_back_exactly(length, volume, language):
    mark = Mark.read({"name": "V", "kind": "beam", "length_mm": length, "volume_m3": volume})
    with speaking(language):
        assert sent_back(SchemaForm(Mark, mark)).read() == mark


def test_figures_are_shown_and_typed_in_the_trades_units_and_the_readers_language():
    with speaking("pt_BR"):
        form = SchemaForm(Mark, beam())
        assert (form.typed["length_mm"], form.typed["section.b_mm"]) == ("7,5", "30")
        assert sent_back(form, length_mm="8,15").read().length_mm == 8150


def test_every_fault_is_named_at_once_beside_its_field_and_in_its_unit():
    form = sent_back(SchemaForm(Mark, beam()), length_mm="long", stirrups__spacing_mm="1", name="")
    assert faults(form) == {
        "length_mm": "Length: must be a number, not “long”",
        "name": "Mark: is required",
        "stirrups.spacing_mm": "Stirrups › Spacing: must be at least 2 cm, not 1 cm",
    }
    assert nodes(form)["length_mm"].value == "long"


def test_a_number_that_reads_two_ways_is_asked_about():
    with speaking("pt_BR"):
        assert "two ways" in faults(sent_back(SchemaForm(Mark, beam()), weight_kn="2.788"))["weight_kn"]


def test_a_row_is_added_filled_in_and_removed_without_losing_the_others():
    added = sent_back(SchemaForm(Mark, beam()), _add="bottom_bars", length_mm="half typed")
    assert (added.read(), added.faults, nodes(added)["length_mm"].value) == (None, [], "half typed")
    removed = sent_back(added, _remove="bottom_bars.0", bottom_bars__1__count="3", bottom_bars__1__diameter_mm="2")
    assert list(faults(sent_back(removed, length_mm="7.5"))) == ["bottom_bars.1.diameter_mm"]
    mended = sent_back(removed, length_mm="7.5", bottom_bars__1__diameter_mm="25").read()
    assert mended.to_json()["bottom_bars"] == [{"count": 3, "diameter_mm": 25}]


def test_a_list_inside_a_list_takes_a_row():
    form = sent_back(SchemaForm(Mark, i_beam()), _add="prestress.rows.0.debonded")
    sleeve = {"prestress.rows.0.debonded.0.count": "1", "prestress.rows.0.debonded.0.length_mm": "1.2"}
    assert sent_back(form, **sleeve).read().prestress.rows[0].debonded[0].length_mm == 1200


@pytest.mark.parametrize("part", ["topping", "prestress", "corbels"])
def test_a_part_that_is_opened_and_left_blank_is_not_there(part):
    assert sent_back(sent_back(SchemaForm(Mark, beam()), _add=part)).read() == beam()


def test_having_no_top_bars_differs_from_not_knowing_them():
    form = sent_back(SchemaForm(Mark, beam()), _remove="top_bars.0")
    assert sent_back(form).read().top_bars is None
    assert sent_back(form, **{"top_bars!": "true"}).read().top_bars == ()


def test_another_shape_keeps_the_dimensions_that_it_shares_and_remembers_the_rest():
    as_rectangle = sent_back(SchemaForm(Mark, i_beam()), section__shape="rectangle", _redraw="")
    assert sent_back(as_rectangle).read().section.to_json() == {"shape": "rectangle", "b_mm": 400, "h_mm": 900}
    assert sent_back(sent_back(as_rectangle, section__shape="i", _redraw="")).read() == i_beam()


def test_impossible_geometry_is_refused_at_the_part_that_has_it():
    form = sent_back(SchemaForm(Mark, i_beam()), prestress__rows__1__y_mm="120")
    assert "outside the concrete" in faults(form)["prestress.rows.1"]


def test_a_blank_takes_the_default():
    form = sent_back(SchemaForm(DesignSettings), unit_weight_kn_per_m3="")
    assert (nodes(form)["unit_weight_kn_per_m3"].hint, form.read()) == ("25", DesignSettings())


@pytest.mark.parametrize(
    "typed", [{"_add": "no.such.0.part"}, {"length_mm~": "{"}, {"length_mm~": "1e999"}, {"kind": "?"}]
)
def test_inputs_that_no_form_of_ours_sends_are_no_error_of_ours(typed):
    form = sent_back(SchemaForm(Mark, beam()), **typed)
    assert form.read() in (None, beam())
    assert "length_mm" in nodes(form)
