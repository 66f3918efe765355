"""Frames for tests to vary."""

from precast.design.frame.description import Frame
from precast.design.mark import Mark
from tests.support import marks

PLAIN_COLUMN = {"section": {"b_mm": 400, "h_mm": 400}, "fck_mpa": 40}
PLAIN_BEAM = {"section": {"b_mm": 300, "h_mm": 600}, "fck_mpa": 40, "dead_load_kn_per_m": 20, "live_load_kn_per_m": 10}
JOINT = {"typology": 1, "as_mm2": 1000, "bar_mm": 20, "d_mm": 550, "la_mm": 100, "grout_mpa": 30}

COLUMN = Mark.read(marks.COLUMN | {"forces": None, "buckling_length_x_mm": None, "buckling_length_y_mm": 5000})
BEAM = Mark.read(marks.BEAM)
JOINED_BEAM = BEAM.changed(bearings=[{"connection": JOINT}])


def portal(column=(), beam=(), **changes):
    """One bay of 7.5 m and one storey of 5 m, of plain sections with pinned beams."""
    given = {
        "name": "A",
        "building": "single_storey",
        "bays_mm": [7500],
        "storeys_mm": [5000],
        "wind_kn": [20],
        "erection_wind_kn_per_m": 0.5,
        "columns": [PLAIN_COLUMN | dict(column)],
        "beams": [PLAIN_BEAM | dict(beam)],
    }
    return Frame.read(given | changes)


def of_marks(**changes):
    return portal(**{"columns": [{"mark": "P-01"}], "beams": [{"mark": "V-01"}]} | changes)
