"""Made-up vehicles of the usual kinds. Their tares and sizes are plausible, and no maker's."""

from collections.abc import Callable

from precast.calc.text import Text
from precast.planning.loads.vehicles import Vehicle

_SIZES = ("payload_t", "length_m", "deck_length_m", "deck_height_m", "overhang_m", "kingpin_m")
# The sizes above; then each group of axles, with its place in m and its tare in t.
_EXAMPLES = (
    (Text("Rigid truck, 3 axles"), (15, 10.8, 8.5, 1.3, 1, None), (("steering", -0.9, 3.8), ("tandem", 5, 4.2))),
    (
        Text("Semi-trailer, 5 axles"),
        (28, 16.2, 12.5, 1.45, 1.5, 0.9),
        (("steering", -2.3, 5), ("single", 1.4, 3.5), ("triple", 8.4, 5.5)),
    ),
    (
        Text("Semi-trailer, 6 axles"),
        (35, 18.6, 15, 1.45, 2, 1),
        (("steering", -2.6, 4.9), ("tandem", 1.3, 5.3), ("triple", 11, 6.3)),
    ),
    (
        Text("Extendable semi-trailer"),
        (40, 26, 22.4, 1.5, 4, 1),
        (("steering", -2.6, 4.9), ("tandem", 1.3, 6.3), ("triple", 17.5, 8.3)),
    ),
)


def example_vehicles(say: Callable[[Text], str] = str) -> list[Vehicle]:
    return [
        Vehicle.read(
            {
                "name": say(Text("{vehicle} (made up)", vehicle=name)),
                "deck_width_m": 2.6,
                "axles": [{"kind": kind, "position_m": place, "tare_t": tare} for kind, place, tare in axles],
                **dict(zip(_SIZES, sizes, strict=True)),
            }
        )
        for name, sizes, axles in _EXAMPLES
    ]
