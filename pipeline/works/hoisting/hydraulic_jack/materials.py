"""Yield stresses, allowable stresses and the standard sizes that the jack's parts share."""

from pipeline.api import InputError, Rounding, Sheet, Symbol
from pipeline.works.hoisting.hydraulic_jack.inputs import HydraulicJack

TOO_HEAVY = "Lower the load, or take a stronger steel."


def yield_stress(s: Sheet, key: str, grade: str, symbol: str, meaning: str) -> Symbol:
    """`key` is the input that names the steel."""
    try:
        row = s.catalogue("steels").row("grade", grade)
    except InputError as error:
        raise InputError(f"{key}: {error}") from None
    return s.value(f"{key}_yield", symbol, row.term("yield_min"), "MPa", meaning)


def allowables(s: Sheet, jack: HydraulicJack) -> None:
    sigma = yield_stress(s, "steel", jack.steel, "σ_пл", "границя текучості сталі")
    s.step("allowable", "[σ]", sigma / jack.safety, "MPa", "допустиме напруження стиску й розтягу")
    s.step("allowable_bearing", "[σ_зм]", 0.4 * sigma, "MPa", "допустиме напруження зминання")
    s.step("allowable_bending", "[σ_зг]", jack.bending_ratio * sigma, "MPa", "допустиме напруження згину")
    s.step("allowable_shear", "[τ_зр]", 0.2 * sigma, "MPa", "допустиме напруження зрізу")


def normal_size(s: Sheet, advice: str = TOO_HEAVY) -> Rounding:
    return s.catalogue("linear_sizes").series("size", advice)
