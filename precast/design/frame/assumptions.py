"""What a frame's analysis takes for granted, as its report states it."""

from precast.calc.text import Text
from precast.design.frame.members import Members
from precast.design.frame.states import State


def assumptions_of(members: Members, finished: State) -> list[Text]:
    frame, model = members.frame, finished.model
    has_marks = any(post.given.mark for post in members.posts)
    stated = {
        Text("Wind is as stated, from either side: its pressure and coefficients (NBR 6123) are not worked out."): True,
        Text("Bases are fixed unless their stiffness is stated. Shrinkage and temperature are left out."): True,
        Text("The frame is plane: what acts across it needs a frame of its own."): True,
        Text("A column takes Annex A's share for the joints on its own line: 0.4 if all are pins, at any height."): any(
            not column.stiffness_share for column in frame.columns
        ),
        Text("Drift is found with the same reduced rigidities as stability."): not frame.uncracked_drift,
        Text("Drift is found with the secant modulus and uncracked sections."): frame.uncracked_drift,
        Text("Joints take no moment from the beams' own weight, nor from the load placed before they are made."): bool(
            model.joints
        ),
        Text("A grouted dowel under sagging moment is a pin (NBR 9062 5.1.2.11)."): any(
            case.pins for case in finished.cases
        ),
        Text(
            "Erection is analysed in second order, with no bracing and no live load. Columns count 0.4 of their "
            "rigidity at that age, and beams carry all their dead load unless its early part is stated."
        ): True,
        Text("A column's mark adds its own lean of H/400 and its own second-order moment to these forces."): has_marks,
        Text("The strength of a plain section is not checked, nor any beam's: a mark's page checks its span."): True,
    }
    return list(dict.fromkeys([*(text for text, holds in stated.items() if holds), *members.assumptions]))
