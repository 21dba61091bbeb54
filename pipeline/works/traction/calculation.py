"""The chapters in their order. The first six are repeated until the drive passes its checks."""

from pipeline.api import Sheet
from pipeline.works.traction import drum, grooves, sheave, system, tension, torque, traction
from pipeline.works.traction.design import Design, Remedies, as_given, record
from pipeline.works.traction.inputs import Lift

# More than two wraps, eleven grooves and nine numbers of ropes can take: the remedies run out first.
_PASSES = 200


def calculate(s: Sheet, lift: Lift) -> None:
    lift.refuse_contradictions()
    given = as_given(lift)
    s.redesign("trials", given, lambda sheet, design: _check_drive(sheet, lift, design), Remedies(given), _PASSES)
    traction.from_periods(s, lift)
    torque.calculate(s, lift)
    drum.calculate(s, lift)


def _check_drive(s: Sheet, lift: Lift, design: Design) -> None:
    record(s, lift, design)
    system.calculate(s, lift)
    sheave.calculate(s, lift, design)
    tension.calculate(s, lift, design)
    grooves.pressure(s, lift, design)
    grooves.friction(s, lift, design)
    traction.by_euler(s, lift, design)
