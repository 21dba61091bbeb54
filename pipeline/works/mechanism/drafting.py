"""The conventions of graphical work: standard scales, the reading of lengths, and the error of a plan."""

import math
from dataclasses import dataclass

from pipeline.api import Adopted, Sheet, Symbol, Term, const, maximum

SCALE_SERIES = (1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7.5, 8, 9)
ERROR_LIMIT = Symbol("[Δ]", 5, "%", "допускаемая погрешность графического метода")
MILLIMETRE = const(1, "mm")

_SLACK = 1e-9
# Midpoints often fall on half a step, and binary noise must not decide which way they go.
_HALF_UP = 0.5 + 1e-6


def scale_up(least: float) -> float:
    return min(scale for scale in _scales_near(least) if scale >= least * (1 - _SLACK))


def scale_down(most: float) -> float:
    return max(scale for scale in _scales_near(most) if scale <= most * (1 + _SLACK))


def _scales_near(value: float) -> list[float]:
    decade = math.floor(math.log10(value))
    return [float(f"{member}e{power}") for power in (decade, decade + 1) for member in SCALE_SERIES]


def adopt_scale(s: Sheet, key: str, symbol: str, formula: Term, unit: str, meaning: str, finer: bool = False) -> Symbol:
    """A step whose result goes to the next standard scale: the coarser one, unless `finer`."""
    standard = scale_down if finer else scale_up
    return s.step(key, symbol, formula, unit, meaning, adopt=lambda term: Adopted(const(standard(term.to(unit)), unit)))


@dataclass(frozen=True)
class Ruler:
    """Every length that is laid off or measured on a drawing is a multiple of `step` millimetres."""

    step: float

    def read(self, length: float) -> float:
        return round(self.step * math.floor(abs(length) / self.step + _HALF_UP), 9)

    def lay_off(self, s: Sheet, key: str, symbol: str, formula: Term, meaning: str) -> Symbol:
        """A segment that is calculated, then drawn."""
        return s.step(
            key, symbol, formula, "mm", meaning, adopt=lambda term: Adopted(const(self.read(term.to("mm")), "mm"))
        )

    def measure(self, s: Sheet, key: str, symbol: str, length: float, meaning: str) -> Symbol:
        """The segment that stands for the result `key`, as read from the drawing."""
        return s.value(f"{key}_segment", symbol, self.read(length), "mm", meaning, digits=7)


def error(plan: Symbol, exact: Symbol, floor: Term | None = None) -> Term:
    """The difference over the mean magnitude. `floor`, the worth of a millimetre of the plan, settles 0/0."""
    mean = (_magnitude(plan) + _magnitude(exact)) / 2
    return abs(plan - exact) / (mean if floor is None or mean >= floor else maximum(mean, floor))


def _magnitude(quantity: Symbol) -> Term:
    return abs(quantity) if quantity.value < 0 else quantity


def signed(term: Term, sense: float) -> Term:
    return -term if sense < 0 else term


def decimals(values: list[float], digits: int = 4) -> int:
    """The places of a table's column that show its largest value to `digits` figures."""
    return max(0, digits - 1 - math.floor(math.log10(max(map(abs, values)) or 1)))
