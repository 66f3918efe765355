"""What a program or a notebook may import. These names stay as they are; every other module may change."""

from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.design.assessment import assess
from precast.design.calculators import calculator, calculator_names
from precast.design.comparison import Question, compare
from precast.design.frame.analysis import analyse_frame
from precast.design.house.design import design_house
from precast.design.mark import Mark
from precast.design.results import Assessment
from precast.design.settings import DesignSettings
from precast.exchange.house import example_house, read_house
from precast.exchange.reading import read_job
from precast.exchange.toml_frame import read_frame
from precast.reports.comparison import steel_chart
from precast.reports.drawings.members import member_pictures

__all__ = [
    "Assessment",
    "BadInput",
    "Check",
    "DesignSettings",
    "Mark",
    "Phase",
    "Question",
    "Status",
    "analyse_frame",
    "assess",
    "calculator",
    "calculator_names",
    "compare",
    "design_house",
    "example_house",
    "member_pictures",
    "read_frame",
    "read_house",
    "read_job",
    "steel_chart",
    "worked",
]
