"""The analytical forces over a turn, their check by virtual power, and the plans compared with them."""

from pipeline.api import Sheet, Symbol, const, total
from pipeline.works.mechanism.drafting import ERROR_LIMIT, MILLIMETRE, decimals, error
from pipeline.works.mechanism.forces.loads import g
from pipeline.works.mechanism.forces.statics import Loaded
from pipeline.works.mechanism.inputs import Project
from pipeline.works.mechanism.kinematics.motion import Particle
from pipeline.works.mechanism.kinematics.scheme import POSITIONS

_IDENTITY_TOLERANCE = 1e-6
_GROUP_OF_REACTION = {"12": "23", "32": "23", "03": "23", "24": "45", "54": "45", "05": "45"}


def loaded(s: Sheet, position: int) -> Loaded:
    return Loaded(
        s.kept("kinematics.crank").motion(position),
        {link: s[f"mass_{link}"].value for link in (2, 3, 4, 5)},
        {rod: s[f"inertia_{rod}"].value for rod in (2, 4)},
        {piston: s.kept(f"forces.cycle_{piston}")[position].force for piston in (3, 5)},
    )


def solve(s: Sheet, given: Project) -> None:
    turn = [loaded(s, position) for position in POSITIONS]
    moments = [each.moment() for each in turn]
    virtual = [each.power() / s["kinematics.omega_1"].value for each in turn]
    for position, moment in enumerate(moments):
        s.value(
            f"moment_{position}", f"M_ур{position}", moment, "N*m", f"уравновешивающий момент в положении {position}"
        )
    for key, extreme, name in (("min", min(moments), "наименьший"), ("max", max(moments), "наибольший")):
        s.value(f"moment_{key}", f"M_ур.{key}", extreme, "N*m", f"{name} уравновешивающий момент")
        s.keep(f"moment_{key}", moments.index(extreme))
    s.keep("moment_rows", list(zip(POSITIONS, moments, virtual, strict=True)))
    s.keep("moment_decimals", decimals(moments, 5))
    gap = max(abs(moment - other) for moment, other in zip(moments, virtual, strict=True))
    allowed = _IDENTITY_TOLERANCE * max(map(abs, moments))
    s.check("virtual_power", const(gap, "N*m") <= const(allowed, "N*m"), "условие баланса мощностей")

    design = turn[round(given.position.value)]
    for index, reaction in design.reactions().items():
        s.value(f"reaction_{index}_exact", f"R_{index}ан", abs(reaction), "N", f"реакция $R_{index}$ по формулам")
    s.value("moment_exact", "M_ур.ан", design.moment(), "N*m", "уравновешивающий момент по формулам")
    _virtual_power(s, design)


def _virtual_power(s: Sheet, design: Loaded) -> None:
    a_B, V_B, a_D, V_D = (s[f"kinematics.{key}_signed"] for key in ("a_b", "v_b", "a_d", "v_d"))
    powers = [
        _rod_power(s, 2, design.motion.S2),
        s.step("power_3", "P_3", (s["gas_3"] - s["mass_3"] * a_B) * V_B, "W", "мощность нагрузок поршня 3"),
        _rod_power(s, 4, design.motion.S4),
        s.step("power_5", "P_5", -((s["gas_5"] + s["mass_5"] * a_D) * V_D), "W", "мощность нагрузок поршня 5"),
    ]
    moment = total(powers) / s["kinematics.omega_1"]
    s.step("moment_virtual", "M_ур.м", moment, "N*m", "уравновешивающий момент по балансу мощностей")


def _rod_power(s: Sheet, rod: int, centre: Particle) -> Symbol:
    V_x, V_y, a_x, a_y = (
        s.value(f"{letter.lower()}_s{rod}_{axis}", f"{letter}_S{rod}{axis}", value, unit, f"проекция на ось ${axis}$")
        for letter, vector, unit in (("V", centre.v, "m/s"), ("a", centre.a, "m/s**2"))
        for axis, value in zip("xy", vector, strict=True)
    )
    epsilon, omega = s[f"kinematics.epsilon_{rod}_exact"], s[f"kinematics.omega_{rod}_exact"]
    power = -(s[f"mass_{rod}"] * (a_x * V_x + (a_y + g) * V_y)) - s[f"inertia_{rod}"] * epsilon * omega
    return s.step(f"power_{rod}", f"P_{rod}", power, "W", f"мощность нагрузок шатуна {rod}")


def compare(s: Sheet) -> None:
    for index, group in _GROUP_OF_REACTION.items():
        key = f"reaction_{index}"
        formula = error(s[key], s[f"{key}_exact"], s[f"scale_{group}"] * MILLIMETRE)
        s.step(f"{key}_error", "Δ_R", formula, "%", f"погрешность определения $R_{index}$ по плану", digits=3)
    formula = error(s["moment"], s["moment_exact"], s["reaction_01"] * s["kinematics.scale_length"] * MILLIMETRE)
    found = s.step("moment_error", "Δ_M", formula, "%", "погрешность уравновешивающего момента", digits=3)
    s.check("plans", found <= ERROR_LIMIT, "условие точности планов сил")
