"""What is read from the drawings of the gears: the contact ratio, and the speeds by Smirnov's plans."""

import math
from typing import NamedTuple

from pipeline.api import Sheet, const, maximum
from pipeline.works.mechanism.drafting import ERROR_LIMIT, Ruler, adopt_scale, error
from pipeline.works.mechanism.vectors import ORIGIN, RIGHT, Vector, crossing

_TOOTH_HEIGHT = 2.25
_DRAWN_TOOTH, _DRAWN_TRAIN, _DRAWN_VELOCITY, _DRAWN_SPEED = (const(length, "mm") for length in (50, 200, 80, 130))
# The links in the order of their lines: each one's key, index and name.
LINKS = {"1": ("1", "колеса 1"), "2": ("2", "сателлита"), "carrier": ("H", "водила"), "5": ("5", "колеса 5")}


class SpeedPlan(NamedTuple):
    """Millimetres of the drawing: x is a velocity, and y a height above the central axis."""

    P12: Vector
    O2: Vector
    P23: Vector
    P45: Vector
    O5: Vector
    a: Vector
    h: Vector
    e: Vector

    def lines(self) -> dict[str, tuple[Vector, Vector]]:
        """Each link's distribution of velocities, from its point at rest."""
        return {"1": (ORIGIN, self.a), "2": (self.P23, self.a), "carrier": (ORIGIN, self.h), "5": (self.O5, self.e)}


def read_mesh(s: Sheet, ruler: Ruler) -> None:
    scale = _TOOTH_HEIGHT * s["module_simple"] / _DRAWN_TOOTH
    mu = adopt_scale(s, "scale_mesh", "μ_з", scale, "m/mm", "масштаб чертежа зацепления", finer=True)
    r_b4, r_b5, r_a4, r_a5 = (
        ruler.read((s[f"{circle}_diameter_{i}"] / (2 * mu)).to("mm")) for circle in ("base", "tip") for i in (4, 5)
    )
    a_w = ruler.read((s["centre_distance"] / mu).to("mm"))
    chord = _leg(r_a4, r_b4) + _leg(r_a5, r_b5) - _leg(a_w, r_b4 + r_b5)
    AB = ruler.measure(s, "active_length", "AB'", chord, "длина активной линии зацепления на чертеже")
    r_b = ruler.measure(s, "base_radius_5", "r'_b5", r_b5, "радиус основной окружности колеса 5 на чертеже")
    phi = s.step("overlap_angle", "φ_α5", AB / r_b, "deg", "угол перекрытия колеса 5")
    epsilon = s.step(
        "contact_ratio_plan", "ε_граф", phi / s["angular_pitch_5"], "", "коэффициент перекрытия по чертежу"
    )
    found = s.step(
        "contact_error",
        "Δ_εграф",
        error(epsilon, s["contact_ratio"]),
        "%",
        "погрешность коэффициента перекрытия",
        digits=3,
    )
    s.check("contact_plan", found <= ERROR_LIMIT, "условие точности чертежа зацепления")


def _leg(hypotenuse: float, other: float) -> float:
    return math.sqrt(max(0, hypotenuse**2 - other**2))


def read_speeds(s: Sheet, ruler: Ruler) -> None:
    size = maximum(s["diameter_3"], 2 * s["centre_distance"])
    mu_l = adopt_scale(s, "scale_length", "μ_*l*", size / _DRAWN_TRAIN, "m/mm", "масштаб схемы передачи")
    mu_V = s["pitch_velocity"] / _DRAWN_VELOCITY
    mu_V = adopt_scale(s, "scale_velocity", "μ_*V*", mu_V, "m/s/mm", "масштаб плана линейных скоростей")
    mu_w = adopt_scale(
        s, "scale_omega", "μ_ω", s["omega_1"] / _DRAWN_SPEED, "rad/s/mm", "масштаб плана угловых скоростей"
    )
    OP = ruler.lay_off(s, "pole_distance", "h_P", mu_V / (mu_l * mu_w), "полюсное расстояние")
    plan = _speed_plan(s, ruler)
    s.keep("speed_plan", plan)

    segments = {}
    for key, (rest, end) in plan.lines().items():
        (index, name), line = LINKS[key], end - rest
        length = OP.value * line.x / line.y if line.y else 0
        reading = math.copysign(ruler.read(length), length)
        segments[key] = s.value(f"omega_{key}_segment", f"l_0{index}", reading, "mm", "отрезок плана", digits=7)
        s.step(
            f"omega_{key}_plan", f"ω_{index}граф", segments[key] * mu_w, "rad/s", f"угловая скорость {name} по плану"
        )
    ratio = segments["1"] / segments["5"] if segments["5"].value else const(0)
    u = s.step("ratio_plan", "u_граф", ratio, "", "передаточное отношение по плану")
    found = s.step(
        "ratio_error", "Δ_*u*граф", error(u, s["ratio_total"]), "%", "погрешность передаточного отношения", digits=3
    )
    s.check("ratio_plan", found <= ERROR_LIMIT, "условие точности планов скоростей передачи")


def _speed_plan(s: Sheet, ruler: Ruler) -> SpeedPlan:
    d_1, d_2, d_3, d_w4 = (s[key] for key in ("diameter_1", "diameter_2", "diameter_3", "working_diameter_4"))
    heights = (d_1 / 2, (d_1 + d_2) / 2, d_3 / 2, d_w4 / 2, s["centre_distance"])
    y_1, y_2, y_3, y_4, y_5 = (ruler.read((height / s["scale_length"]).to("mm")) for height in heights)
    P12, O2, P23, P45, O5 = (Vector(0, y) for y in (y_1, y_2, y_3, -y_4, -y_5))
    meaning = "отрезок плана, изображающий скорость $V_P12$"
    drawn = ruler.lay_off(s, "pitch_velocity_segment", "P_{12}a", s["pitch_velocity"] / s["scale_velocity"], meaning)
    a = P12 + RIGHT * drawn.value
    h = crossing(O2, RIGHT, P23, a - P23)
    return SpeedPlan(P12, O2, P23, P45, O5, a, h, crossing(P45, RIGHT, ORIGIN, h))
