"""One made-up mark of each sort that forms, drawings and reports must cope with. Not all of them pass."""

from precast.design.mark import Mark
from tests.support.marks import bars, beam, column, rectangle, slab, strands
from tests.support.prestressed import hollow_core, i_beam

BRACKET = {"a_mm": 160, "d_mm": 260, "b_mm": 300, "h_mm": 300, "tie_bars": 3, "tie_bar_mm": 12.5}
PAD = {"a_mm": 150, "b_mm": 250, "layer_mm": 10, "shore": 60}
CORNERS = [[0, 0], [500, 0], [500, 250], [380, 600], [120, 600], [0, 250]]
RIBS = {"shape": "double_t", "b_mm": 2400, "h_mm": 500, "web_mm": 110, "web_top_mm": 160, "flange_mm": 60}

VARIED = [
    beam(),
    beam(
        name="V-dapped",
        openings=[{"position_mm": 3000, "length_mm": 400, "width_mm": 150}],
        bearings=[{"support": "P-01", "seat": "C1", "pad": PAD, "dapped_end": BRACKET}],
    ),
    column(
        corbels=[BRACKET | {"name": "C1", "level_mm": 4500, "faces": 2, "length_mm": 300, "outer_h_mm": 200}],
        socket={"interface": "rough", "embedment_mm": 800},
    ),
    i_beam(),
    hollow_core(),
    slab(
        name="TT", length_mm=9000, section=RIBS, bottom_bars=bars(4, 16), stirrups={"diameter_mm": 5, "spacing_mm": 200}
    ),
    slab(
        name="Panel",
        kind="panel",
        posture="on_edge",
        section=rectangle(2400, 150),
        openings=[{"position_mm": 1600, "length_mm": 900, "width_mm": 800, "offset_mm": 100}],
    ),
    slab(
        name="Stair",
        kind="stair",
        section={"shape": "stair", "b_mm": 1200, "h_mm": 150, "riser_mm": 175, "going_mm": 280},
    ),
    beam(
        name="Pile", kind="pile", section={"shape": "pile", "diameter_mm": 400}, loop=strands(1), top_bars=bars(4, 20)
    ),
    beam(name="Polygon", section={"shape": "polygon", "corners": CORNERS}),
    beam(name="No loops", loop=None, loop_position_mm=None, loop_embedment_mm=None, top_bars=[]),
    Mark.read({"name": "Modelled", "kind": "beam", "length_mm": 6123.456789012, "envelope": rectangle(300, 550)}),
    Mark.read({"name": "Bare", "kind": "other"}),
]
