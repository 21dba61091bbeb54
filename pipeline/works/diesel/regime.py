"""The engine's curves, the point where it runs with the propeller, and the four slopes at that point."""

from typing import TypeVar

from pipeline.api import Sheet, Symbol, Term, const, sqrt
from pipeline.works.diesel.inputs import Plant
from pipeline.works.diesel.nomogram import HEAVY, LIGHT
from pipeline.works.diesel.propeller import SAMPLE_SPEED, SPEEDS

# The rack positions of the two auxiliary curves, as shares of the assigned one.
MORE_FUEL, LESS_FUEL = 1.2, 0.8

_Speed = TypeVar("_Speed", Term, float)


def leiderman(x: _Speed) -> _Speed:
    """The relative power at full rack and the relative speed `x`."""
    return 0.5 * x + 1.5 * x**2 - x**3


def engine_curves(s: Sheet, plant: Plant) -> None:
    h = plant.rack
    h_high = s.step("rack_high", "h_Б", MORE_FUEL * h, "", "положение рейки при увеличенной подаче")
    h_low = s.step("rack_low", "h_М", LESS_FUEL * h, "", "положение рейки при уменьшенной подаче")
    x: Term = Symbol("x", SAMPLE_SPEED, "", "относительная угловая скорость")
    s.step("sample_ratio", "N_Д/N_ДН", h * leiderman(x), "", "относительная мощность двигателя")
    s.keep("powers", [(rack, [rack.value * leiderman(speed) for speed in SPEEDS]) for rack in (h, h_high, h_low)])


def working_point(s: Sheet, plant: Plant) -> None:
    h = plant.rack
    crossing = (1.5 * h + sqrt(4.25 * h**2 + 2 * h)) / (2 * (1 + h))
    x = s.step("speed_ratio", "x_0", crossing, "", "относительная угловая скорость на исследуемом режиме")
    s.step("power_ratio", "N_0/N_ДН", x**3, "", "относительная мощность на исследуемом режиме")
    s.step("omega", "ω_0", x * s["task.engine_omega"], "rad/s", "угловая скорость на исследуемом режиме")
    s.step("speed", "n_0", x * plant.engine_speed, "rpm", "частота вращения на исследуемом режиме")
    s.step("power", "N_0", x**3 * plant.power, "kW", "мощность на исследуемом режиме")
    s.step("tan_alpha", "tg α", 3 * x**2, "", "наклон винтовой характеристики")
    s.step("tan_beta", "tg β", h * (0.5 + 3 * x - 3 * x**2), "", "наклон скоростной характеристики двигателя")
    _rack_slope(s, x)
    _advance_slope(s, x)


def _rack_slope(s: Sheet, x: Term) -> None:
    h_high, h_low, meaning = s["engine.rack_high"], s["engine.rack_low"], "относительная мощность двигателя"
    high = s.step("engine_power_high", "N_ДБ/N_ДН", h_high * leiderman(x), "", f"{meaning} при увеличенной подаче")
    low = s.step("engine_power_low", "N_ДМ/N_ДН", h_low * leiderman(x), "", f"{meaning} при уменьшенной подаче")
    s.step("tan_xi", "tg ξ", (high - low) / (h_high - h_low), "", "наклон зависимости мощности от положения рейки")


def _advance_slope(s: Sheet, x: Term) -> None:
    """The middle tangent of a parabola through three evenly spaced points is parallel to the chord of the outer two."""
    K_2, K_light, K_heavy = (s[f"propeller.k2_{load}"] for load in ("nominal", "light", "heavy"))
    light = s.step("load_power_light", "N_СЛ/N_СН", K_light / K_2 * x**3, "", "относительная мощность лёгкого винта")
    heavy = s.step("load_power_heavy", "N_СТ/N_СН", K_heavy / K_2 * x**3, "", "относительная мощность тяжёлого винта")
    s.step("tan_gamma", "tg γ", (light - heavy) / (const(LIGHT) - HEAVY), "", "наклон зависимости мощности от поступи")
