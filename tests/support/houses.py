"""Small buildings to design: a box of one bay, and irregular ones from a seed."""

from itertools import accumulate, pairwise
from random import Random

FLOOR = {"h_mm": 120, "finishes_kn_per_m2": 1, "live_kn_per_m2": 2}


def slab(name, xs, ys, **more):
    """`xs` and `ys` are its edges, in metres."""
    return {"name": name, "west_m": xs[0], "east_m": xs[1], "south_m": ys[0], "north_m": ys[1]} | FLOOR | more


def beam(name, along, at, ends, **more):
    return {
        "name": name,
        "along": along,
        "at_m": at,
        "from_m": ends[0],
        "to_m": ends[1],
        "b_mm": 200,
        "h_mm": 500,
    } | more


def column(name, x, y, **more):
    return {"name": name, "x_m": x, "y_m": y, "hx_mm": 250, "hy_mm": 250} | more


def box(slabs=None, beams=(), columns=(), stairs=(), **more):
    """One storey of 4 by 5 m, with a column in each corner. `beams` and `columns` are added to its own."""
    ring = [
        beam("V1", "x", 0, (0, 4)),
        beam("V2", "x", 5, (0, 4)),
        beam("V3", "y", 0, (0, 5)),
        beam("V4", "y", 4, (0, 5)),
    ]
    corners = [column("P1", 0, 0), column("P2", 4, 0), column("P3", 0, 5), column("P4", 4, 5)]
    storey = {
        "name": "Roof",
        "height_m": 3,
        "slabs": [slab("L1", (0, 4), (0, 5))] if slabs is None else slabs,
        "beams": list({each["name"]: each for each in (*ring, *beams)}.values()),
        "stairs": list(stairs),
    }
    general = {"name": "Box", "fck_mpa": 30, "allowable_kpa": 200}
    return general | {"columns": [*corners, *columns], "storeys": [storey]} | more


def any_house(seed):
    """Uneven bays, openings, balconies, overhangs, walls, and beams that bear on beams where a column is left out."""
    random = Random(seed)
    xs, ys = ([0, *accumulate(round(random.uniform(1.2, 6), 2) for _ in range(random.randint(1, 3)))] for _ in "xy")
    bare = random.choice([None, *xs[1:-1]])
    columns = [column(f"P{i}.{j}", x, y) for i, x in enumerate(xs) for j, y in enumerate(ys) if x != bare]
    storeys = []
    for level in range(random.randint(1, 2)):
        reach = xs[-1] + random.choice([0, 0, 1.1])
        wall = {"wall": {"height_m": 2.7}} if random.random() < 0.5 else {}
        beams = [beam(f"X{level}.{j}", "x", y, (0, reach), overhangs=True, **wall) for j, y in enumerate(ys)]
        for i, x in enumerate(xs):
            crossed = [f"X{level}.{j}" for j in range(1, len(ys) - 1) if x == bare]
            beams.append(beam(f"Y{level}.{i}", "y", x, (0, ys[-1]), rests_on=crossed))
        slabs = []
        for i, across in enumerate(pairwise([*xs, reach] if reach > xs[-1] else xs)):
            for j, up in enumerate(pairwise(ys)):
                loads = {"h_mm": random.choice([100, 120, 150]), "live_kn_per_m2": random.choice([0, 1.5, 3])}
                walls = [{"along": random.choice("xy"), "length_m": 1, "height_m": 2.7}] * (random.random() < 0.3)
                if random.random() < 0.85:
                    slabs.append(
                        slab(f"L{level}.{i}.{j}", across, up, walls=walls, sunken=random.random() < 0.1, **loads)
                    )
        if random.random() < 0.5:
            slabs.append(slab(f"B{level}", (xs[0], xs[1]), (-1.2, 0)))
        storeys.append({"name": f"Storey {level}", "height_m": 3, "slabs": slabs, "beams": beams})
    return {"name": f"House {seed}", "fck_mpa": 30, "allowable_kpa": 250, "columns": columns, "storeys": storeys}
