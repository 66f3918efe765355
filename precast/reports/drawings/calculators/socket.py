"""The drawing of `precast calc socket`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.socket import SocketInputs
from precast.reports.drawings.parts_pens import figure_of
from precast.reports.drawings.parts_seats import socket_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: SocketInputs, calculation: Calculation) -> list[Picture]:
    return [
        socket_picture(
            inputs, inputs.h_mm, inputs.embedment_mm or figure_of(calculation, "embedment_min_mm"), inputs.foot()
        )
    ]
