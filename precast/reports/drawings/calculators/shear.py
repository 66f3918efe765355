"""The stirrups that each shear needs, up to that which crushes the struts."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import CM2_PER_M, KN
from precast.design.calculators.shear import ShearInputs
from precast.reports.drawings.charts import Axis, Limit, Series, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.style import MUTED


def draw(given: ShearInputs, calculation: Calculation) -> list[Picture]:
    unloaded = given.truss(0)
    shears = 0, unloaded.concrete_share, unloaded.strut_limit, given.vd_kn * KN
    *curve, here = ((V_d / KN, given.truss(V_d).stirrups / CM2_PER_M) for V_d in shears)
    series = [Series(curve, Text("up to the struts' limit")), Series([here], Text("this shear"), line=False)]
    least = Limit(unloaded.least_stirrups / CM2_PER_M, Text("least##stirrups"), MUTED)
    return [line_chart(Text("Stirrups needed"), series, Axis("Vd (kN)"), Axis("cm²/m"), [least], (260, 110))]
