"""The choices that a failed check can change, and the remedy for each such check."""

from dataclasses import dataclass, replace

from pipeline.api import Sheet, Symbol, Trial
from pipeline.works.lift.inputs import Lift
from pipeline.works.lift.parts import BRAKE

_MOST_ADDED_ROPES = 2


@dataclass(frozen=True)
class Design:
    """Sizes are in millimetres and the torque in N·m. `remedy` names the last change, for the note."""

    groove: str
    groove_angle: Symbol
    added_ropes: int = 0
    least_rope_diameter: float = 0
    least_sheave_diameter: float = 0
    rejected_brake_torque: float = 0
    remedy: str = ""


def assigned(lift: Lift) -> Design:
    return Design(lift.groove, lift.undercut_angle if lift.groove == "undercut" else lift.v_angle)


def remedied(lift: Lift, trial: Trial[Design]) -> Design | None:
    """The design that answers the first failed check, or None when that check has no remedy."""
    design, s = trial.candidate, trial.sheet
    match trial.failed[0]:
        case "stop_accuracy" if _has_stronger_brake(s):
            return replace(design, rejected_brake_torque=s["winch.brake_torque"].value, remedy="brake")
        case "traction" if design.groove == "undercut":
            return replace(design, groove="v", groove_angle=lift.v_angle, remedy="groove")
        case "pressure" if design.added_ropes < _MOST_ADDED_ROPES:
            # Without the two floors, the relieved ropes would be chosen thinner and the pressure would not fall.
            return replace(
                design,
                added_ropes=design.added_ropes + 1,
                least_rope_diameter=s["ropes.diameter"].value,
                least_sheave_diameter=s["ropes.sheave_diameter"].value,
                remedy="rope",
            )
        case "pressure":
            return replace(design, groove_angle=s["traction.angle"], remedy="sheave")
    return None


def _has_stronger_brake(s: Sheet) -> bool:
    stronger = (row.term("torque") > s["winch.brake_torque"] for row in BRAKE.catalogue(s))
    return not s.kept("brake_chosen").is_fixed and any(stronger)
