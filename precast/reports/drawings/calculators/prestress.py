"""The pictures of the mark that the calculator describes."""

from precast.calc.calculator import Calculation
from precast.design.calculators.prestress import PrestressInputs
from precast.design.settings import DEFAULT_SETTINGS
from precast.reports.drawings.behaviour import prestress_pictures
from precast.reports.drawings.elevation import elevation_picture
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.section import section_picture


def draw(given: PrestressInputs, calculation: Calculation) -> list[Picture]:
    mark = given.as_mark()
    return [
        *filter(None, [section_picture(mark), elevation_picture(mark, ())]),
        *prestress_pictures(mark, DEFAULT_SETTINGS),
    ]
