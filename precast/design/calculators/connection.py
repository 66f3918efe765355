"""`precast calc connection`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import entry
from precast.calc.text import label
from precast.calc.units import KNM2, M
from precast.codes.nbr9062.connections import moment_ratio
from precast.design.calculators._advice import advising
from precast.design.parts.connection import Connection, check_connection
from precast.design.parts.sheet import Sheet


class ConnectionInputs(Connection):
    ei_knm2: Annotated[float, entry("Secant rigidity of the beam", ge=1, le=1e10)]
    span_mm: Annotated[float, entry("Effective span of the beam", M, ge=100, le=100_000)]


@advising
def calculate(given: ConnectionInputs) -> Calculation:
    sheet = Sheet(given)
    found = check_connection(sheet, given, given.ei_knm2 * KNM2, given.span_mm)
    return sheet.calculation(
        Value("Secant stiffness", "rsec_knm_per_rad", found.R_sec),
        Value("Fixity factor", "alpha_r", found.alpha_R),
        Value("Class of the connection", "class", found.restraint),
        Value("Moment at first yield", "my_lim_knm", found.M_y_lim),
        Value("End moment over the fully fixed one", "moment_ratio", moment_ratio(found.alpha_R)),
    )


CALCULATOR = Calculator(
    label("Beam-to-column connection"),
    label("Secant stiffness, fixity factor, class and greatest moment of a connection with continuity bars."),
    "NBR 9062 5.1.2",
    ConnectionInputs,
    calculate,
    {
        "typology": "1",
        "as_mm2": 1470,
        "bar_mm": 25,
        "d_mm": 650,
        "la_mm": 200,
        "ei_knm2": 150_000,
        "span_mm": 7500,
        "md_rigid_knm": 320,
    },
)
