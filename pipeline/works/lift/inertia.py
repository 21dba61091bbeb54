"""Practical 6, first half: the torques on the motor's shaft, the handwheel, and the drive's inertia in each mode."""

import math

from pipeline.api import Sheet, Symbol, Term, maximum, pi, root, up
from pipeline.works.lift.inputs import Lift
from pipeline.works.lift.modes import MODES, Mode, greatest

_HANDWHEEL_STEP = 50
_STAGES = {
    "start": ("п", "при пуске"),
    "generator": ("г", "при генераторном торможении"),
    "coast": ("в", "при выбеге"),
}
# For each stage, the reducer's efficiency while the load is raised and while it is lowered, and whether it divides.
_EFFICIENCIES = {
    "corrected": {
        "start": (("efficiency_start", True), ("efficiency_start_reverse", False)),
        "generator": (("efficiency", True), ("efficiency_reverse", False)),
        "coast": (("efficiency_low", True), ("efficiency_low_reverse", False)),
    },
    "manual": {
        "start": (("efficiency_start_reverse", False), ("efficiency", True)),
        "generator": (("efficiency", False), ("efficiency_reverse", False)),
        "coast": (("efficiency_low", False), ("efficiency_low_reverse", False)),
    },
}


def drive_inertia(sheet: Sheet, lift: Lift) -> None:
    s = sheet.section("dynamics")
    for mode in MODES:
        _torques(s, lift, mode)
    J = _required_inertia(s, lift)
    sheet.check("inertia", J <= s["winch.motor_inertia_allowed"], "условие по моменту инерции привода")
    _handwheel(s, lift, J)
    for mode in MODES:
        _inertia(s, lift, mode)
    _peak_inertia(s)


def _torques(s: Sheet, lift: Lift, mode: Mode) -> None:
    i, P, D, U = mode.number, s[f"tension.effort_{mode.number}"], s["winch.sheave_diameter"], s["winch.ratio"]
    for stage, (index, when) in _STAGES.items():
        column, divides = _EFFICIENCIES[lift.load_torque_rule][stage][0 if mode.raises else 1]
        eta = s[f"winch.reducer_{column}"]
        M = P * D / (2 * U * eta) if divides else P * D * eta / (2 * U)
        s.step(f"torque_{stage}_{i}", f"M_с{i}^{index}", M, "N*m", f"момент нагрузки {when} в режиме {i}")
    starting = mode.hindered(lift.start_torque_factor * s["winch.motor_torque_max"], s[f"torque_start_{i}"])
    s.step(f"excess_start_{i}", f"M_ип{i}", starting, "N*m", f"избыточный момент при пуске в режиме {i}")
    braking = mode.helped(s["winch.motor_torque_generator"], s[f"torque_generator_{i}"])
    s.step(f"excess_generator_{i}", f"M_иг{i}", braking, "N*m", f"избыточный момент при торможении в режиме {i}")


def _required_inertia(s: Sheet, lift: Lift) -> Symbol:
    """The design acceleration is raised when the first choice would ask for more inertia than the motor allows."""
    D, U, U_roping = s["winch.sheave_diameter"], s["winch.ratio"], lift.roping
    M = greatest(s, "excess_start", "excess_generator")
    M = s.value("excess_max", "M_и", M, "N*m", "наибольший избыточный момент")
    least = D * M / (2 * s["winch.motor_inertia_allowed"] * U_roping * U)
    least = s.step("acceleration_least", "a_min", least, "m/s**2", "ускорение при наибольшем моменте инерции")
    adopted = maximum(lift.acceleration, up(0.1, "m/s**2")(least).value).to("m/s**2")
    a = s.value("acceleration", "a_р", round(adopted, 9), "m/s**2", "расчётное ускорение кабины")
    return s.step("inertia_required", "J_с", D * M / (2 * a * U_roping * U), "kg*m**2", "момент инерции привода")


def _handwheel(s: Sheet, lift: Lift, J_drive: Symbol) -> None:
    lacking = J_drive / lift.inertia_factor - s["winch.motor_rotor_inertia"] - s["winch.brake_coupling_inertia"]
    J = lacking if lacking >= 0 else maximum(lacking, 0)
    J = s.step("handwheel_inertia", "J_ш", J, "kg*m**2", "момент инерции штурвала")
    density, first = lift.handwheel_density, lift.handwheel_diameter

    def width(diameter: Symbol) -> Term:
        return 32 * J / (pi * density * diameter**4)

    s.step("handwheel_width_initial", "b_ш0", width(first), "mm", "ширина штурвала предварительного диаметра")
    shortfall = (root(32 * J / (pi * density * lift.handwheel_width_max), 4) - first).to("mm")
    diameter = first.value + _HANDWHEEL_STEP * max(0, math.ceil(shortfall / _HANDWHEEL_STEP))
    D = s.value("handwheel_diameter", "D_ш", diameter, "mm", "диаметр штурвала")
    s.step("handwheel_width", "b_ш", width(D), "mm", "ширина штурвала")


def _inertia(s: Sheet, lift: Lift, mode: Mode) -> None:
    i, D, U, eta = mode.number, s["winch.sheave_diameter"], s["winch.ratio"], s["tension.pulley_efficiency"]
    car, counterweight = mode.car_mass(s), mode.counterweight_mass(s)
    moved = car / eta**2 + counterweight * eta if mode.goes_up else car * eta**2 + counterweight / eta
    G = moved / lift.roping**2 + s["masses.ropes"]
    G = s.step(f"mass_{i}", f"G_{i}", G, "kg", f"масса, приведённая к ободу шкива, в режиме {i}")
    if mode.raises:
        J = G * D**2 / (4 * U**2 * s["winch.reducer_efficiency"])
    else:
        J = G * D**2 * s["winch.reducer_efficiency_reverse"] / (4 * U**2)
    J = s.step(f"inertia_load_{i}", f"J_п{i}", J, "kg*m**2", f"момент инерции поступательных масс в режиме {i}")
    rotating = s["winch.motor_rotor_inertia"] + s["winch.brake_coupling_inertia"] + s["handwheel_inertia"]
    s.step(f"inertia_{i}", f"J_с{i}", rotating + J, "kg*m**2", f"момент инерции привода в режиме {i}")


def _peak_inertia(s: Sheet) -> None:
    """The method checks the inertia that it aims at, but a fast lift's masses add more than `inertia_factor` allows."""
    peak = s.value("inertia_peak", "J_с.max", greatest(s, "inertia"), "kg*m**2", "наибольший момент инерции привода")
    allowed = s["winch.motor_inertia_allowed"]
    s.keep("peak_is_missed", bool(peak > allowed))
    if peak > allowed:
        s.warn(
            f"the drive passes the manual's check of inertia, but with the real masses it reaches {peak.value:.4g} "
            f"kg*m**2 against {allowed.value:g} allowed. The note says so; "
            "a larger inertia_factor lightens the handwheel."
        )
