"""The analytical kinematics, and the plans compared with it."""

from pipeline.api import Sheet, Symbol, arcsin, const, cos, pi, sin
from pipeline.works.mechanism.drafting import ERROR_LIMIT, MILLIMETRE, decimals, error
from pipeline.works.mechanism.inputs import Project
from pipeline.works.mechanism.kinematics.motion import Crank
from pipeline.works.mechanism.kinematics.scheme import POSITION_ANGLE, Linkage, lengths

# Each compared quantity's symbol, unit and name.
_COMPARED = {
    "v_b": ("V_B", "m/s", "скорость поршня 3"),
    "a_b": ("a_B", "m/s**2", "ускорение поршня 3"),
    "v_d": ("V_D", "m/s", "скорость поршня 5"),
    "a_d": ("a_D", "m/s**2", "ускорение поршня 5"),
    "omega_2": ("ω_2", "rad/s", "угловая скорость шатуна 2"),
    "epsilon_2": ("ε_2", "rad/s**2", "угловое ускорение шатуна 2"),
    "omega_4": ("ω_4", "rad/s", "угловая скорость шатуна 4"),
    "epsilon_4": ("ε_4", "rad/s**2", "угловое ускорение шатуна 4"),
}
_OF_PISTONS = ("v_b", "a_b", "v_d", "a_d")
_TABULATED = ("s_b", "v_b", "a_b", "s_d", "v_d", "a_d")


def solve(s: Sheet, given: Project) -> None:
    crank = Crank(Linkage(*(length.value for length in lengths(given))), s["omega_1"].value)
    s.keep("crank", crank)
    _first_group(s, given)
    _second_group(s, given)
    dead = crank.quantities(given.dead_position.value)
    for key, (symbol, unit, name) in _COMPARED.items():
        if key in _OF_PISTONS:
            s.value(f"{key}_exact", f"|{symbol}ан|", abs(s[f"{key}_signed"].value), unit, f"{name} по формулам")
        exact = abs(dead[key]) if key in _OF_PISTONS else dead[key]
        s.value(f"{key}_dead_exact", f"{symbol}ан", exact, unit, f"{name} по формулам")
    _whole_turn(s, given, crank)


def _first_group(s: Sheet, given: Project) -> None:
    l_OA, l_AB, w_1 = given.length_oa, given.length_ab, s["omega_1"]
    phi = s.step("crank_angle", "φ", const(POSITION_ANGLE, "deg") * given.position, "deg", "угол поворота кривошипа")
    phi_2 = s.step("rod_angle_2", "φ_2", arcsin(l_OA * sin(phi) / l_AB), "deg", "угол наклона шатуна 2 к оси цилиндров")
    w_2 = s.step("omega_2_exact", "ω_2ан", w_1 * l_OA * cos(phi) / (l_AB * cos(phi_2)), *_exact("omega_2"))
    e_2 = (w_2**2 * l_AB * sin(phi_2) - w_1**2 * l_OA * sin(phi)) / (l_AB * cos(phi_2))
    e_2 = s.step("epsilon_2_exact", "ε_2ан", e_2, *_exact("epsilon_2"))
    s.step("s_b_exact", "S_B", l_OA * (1 - cos(phi)) + l_AB * (1 - cos(phi_2)), "m", "перемещение поршня 3")
    s.step("v_b_signed", "V_Bан", w_1 * l_OA * sin(phi) + w_2 * l_AB * sin(phi_2), *_exact("v_b"))
    a_B = w_1**2 * l_OA * cos(phi) + l_AB * (e_2 * sin(phi_2) + w_2**2 * cos(phi_2))
    s.step("a_b_signed", "a_Bан", a_B, *_exact("a_b"))


def _second_group(s: Sheet, given: Project) -> None:
    phi_2, w_2, e_2, l_CD = s["rod_angle_2"], s["omega_2_exact"], s["epsilon_2_exact"], given.length_cd
    l_CB = s.step("length_cb", "l_CB", given.length_ab - given.length_ac, "m", "расстояние между шарнирами $C$ и $B$")
    phi_4 = -arcsin(l_CB * sin(phi_2) / l_CD)
    phi_4 = s.step("rod_angle_4", "φ_4", phi_4, "deg", "угол наклона шатуна 4 к оси цилиндров")
    w_4 = s.step("omega_4_exact", "ω_4ан", -(w_2 * l_CB * cos(phi_2) / (l_CD * cos(phi_4))), *_exact("omega_4"))
    e_4 = (w_4**2 * l_CD * sin(phi_4) + l_CB * (w_2**2 * sin(phi_2) - e_2 * cos(phi_2))) / (l_CD * cos(phi_4))
    e_4 = s.step("epsilon_4_exact", "ε_4ан", e_4, *_exact("epsilon_4"))
    S_D = s["s_b_exact"] - l_CB * (1 - cos(phi_2)) - l_CD * (1 - cos(phi_4))
    s.step("s_d_exact", "S_D", S_D, "m", "перемещение поршня 5")
    s.step("v_d_signed", "V_Dан", s["v_b_signed"] - w_2 * l_CB * sin(phi_2) - w_4 * l_CD * sin(phi_4), *_exact("v_d"))
    a_D = (
        s["a_b_signed"]
        - l_CB * (e_2 * sin(phi_2) + w_2**2 * cos(phi_2))
        - l_CD * (e_4 * sin(phi_4) + w_4**2 * cos(phi_4))
    )
    s.step("a_d_signed", "a_Dан", a_D, *_exact("a_d"))


def _exact(key: str) -> tuple[str, str]:
    _, unit, name = _COMPARED[key]
    return unit, f"{name} по формулам"


def _whole_turn(s: Sheet, given: Project, crank: Crank) -> None:
    count = round(given.diagram_points.value)
    searched = {12 * point / count: crank.quantities(12 * point / count) for point in range(count)}
    for key, (symbol, unit, name) in _COMPARED.items():
        peak, position = max((round(abs(values[key]), 10), -position) for position, values in searched.items())
        s.value(f"{key}_max", f"{symbol}max", peak, unit, name)
        s.keep(f"{key}_peak", -position)
    rows = [crank.quantities(position) for position in range(13)]
    s.keep("piston_rows", [[position, *(row[key] for key in _TABULATED)] for position, row in enumerate(rows)])
    s.keep("piston_decimals", [0, *(decimals([row[key] for row in rows]) for key in _TABULATED)])
    s.step("scale_angle", "μ_φ", 2 * pi / given.diagram_length, "rad/mm", "масштаб угла поворота кривошипа")


def compare(s: Sheet, given: Project) -> None:
    V, a = s["scale_velocity"] * MILLIMETRE, s["scale_acceleration"] * MILLIMETRE
    l_AB, l_CD = given.length_ab, given.length_cd
    floors = dict(zip(_COMPARED, (V, a, V, a, V / l_AB, a / l_AB, V / l_CD, a / l_CD), strict=True))
    errors: list[Symbol] = []
    for suffix in ("_dead", ""):
        for key, (symbol, _, _) in _COMPARED.items():
            formula = error(s[key + suffix], s[f"{key}{suffix}_exact"], floors[key])
            meaning = f"погрешность определения ${symbol}$ по плану"
            errors.append(s.step(f"{key}{suffix}_error", f"Δ_{symbol[0]}", formula, "%", meaning, digits=3))
    largest = max(errors, key=lambda each: each.value)
    largest = s.value("error_max", "Δ_max", largest, "%", "наибольшая погрешность планов скоростей и ускорений")
    s.check("plans", largest <= ERROR_LIMIT, "условие точности планов скоростей и ускорений")
