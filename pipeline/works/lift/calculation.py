"""The practicals in order. The first seven are repeated until no failed check has a remedy."""

from pipeline.api import Sheet
from pipeline.works.lift import masses
from pipeline.works.lift.design import Design, assigned, remedied
from pipeline.works.lift.escalator import escalator
from pipeline.works.lift.inertia import drive_inertia
from pipeline.works.lift.inputs import Lift
from pipeline.works.lift.modes import MODES
from pipeline.works.lift.motion import motion
from pipeline.works.lift.parts import advise_on_doubtful_parts
from pipeline.works.lift.resistance import resistance
from pipeline.works.lift.ropes import ropes
from pipeline.works.lift.schemes import arrangement
from pipeline.works.lift.tension import tensions
from pipeline.works.lift.traction import traction
from pipeline.works.lift.winch import winch

_MOST_PASSES = 20


def calculate(s: Sheet, lift: Lift) -> None:
    s.redesign(
        "passes",
        assigned(lift),
        lambda sheet, design: _lift(sheet, lift, design),
        lambda trial: remedied(lift, trial),
        _MOST_PASSES,
    )
    escalator(s.section("escalator"), lift)
    advise_on_doubtful_parts(s)
    s.keep("modes", MODES)
    s.keep("arrangements", {"roping": arrangement(s, balanced=False), "balancing": arrangement(s, balanced=True)})


def _lift(s: Sheet, lift: Lift, design: Design) -> None:
    masses.counterweight(s.section("masses"), lift)
    ropes(s, lift, design)
    masses.flexible_parts(s.section("masses"), lift)
    resistance(s.section("resistance"), lift)
    tensions(s.section("tension"), lift)
    winch(s, lift, design)
    drive_inertia(s, lift)
    motion(s, lift)
    traction(s, lift, design)
