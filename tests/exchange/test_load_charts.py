import pytest

from precast.calc.errors import BadInput
from precast.calc.units import TONNE
from precast.exchange.load_charts import Rating, as_table, made_up_ratings, read_ratings
from precast.exchange.tables.writer import write_table
from precast.language import speaking

RATINGS = [Rating("", 15_000, 3000, 80_000), Rating("", 15_000, 4500, 70_500), Rating("", 24_000, 4500, 50_000)]


def read(text, unit=None):
    return read_ratings("chart.csv", text.encode("cp1252"), unit)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Boom (m),Radius (m),Capacity (t)\n24,4.5,50\n15,4.5,70.5\n15,3,80\n", None),
        ("Lança (m);Raio de operação (m);Carga (kg)\n15;3;80.000\n15;4,5;70.500\n24;4,5;50.000\n", None),
        ("Tabela de carga\n\nRaio (m);15 m (t);24 m (t)\n3;80;-\n4,5;70,5;50\n", None),
        ("Raio (m);Lança 15 m;Lança 24 m\n3;80;\n4,5;70,5;50\n", TONNE),
    ],
)
def test_a_list_and_a_makers_grid_give_the_same_chart(text, unit):
    assert read(text, unit) == RATINGS


@pytest.mark.parametrize("name", ["chart.csv", "chart.xlsx"])
@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_the_example_reads_back_as_it_was_written(name, language):
    with speaking(language):
        content = write_table(name, as_table(made_up_ratings("20 t")))
    assert read_ratings(name, content) == made_up_ratings("20 t")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Radius (m),Capacity\n10,25\n", "does not say its unit"),
        ("Radius (m),Capacity (lb)\n10,25000\n", "does not say its unit"),
        ("Raio (m);15 m;24 m\n3;80;60\n", "does not say the unit of its capacities"),
        ("Raio (m);50 ft (t)\n3;80\n", "not a boom's length in m"),
        ("Raio (m);Capacidade (kg)\n10;2.500\n", "can be read two ways"),
        ("Raio (m);15 m (t)\n3;80*\n", "row 2.*must be a number"),
        ("Raio (m);15 m (t)\n6;50\n8;355\n10;20\n", "row 3.*more than twice"),
        ("Raio (m);15 m (t)\n6;50\n6;60\n", "row 3.*differs from an earlier row"),
        ("Raio (m);15 m (t)\n16;5\n", "must be from"),
        ("Raio (m);Carga (t)\n6;-5\n", "must be from"),
        ("Raio (m);Carga (t)\n6;0\n", "gives no capacity"),
        ("Lança (m);Raio (m);Carga (t)\n15;3;80\n;4;70\n", "row 3.*is blank"),
        ("Modelo;Raio (m);Carga (t)\nA;3;80\nB;4;70\n", "names a second crane"),
    ],
)
def test_a_chart_that_could_be_read_too_high_is_refused_with_its_cause(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text)
