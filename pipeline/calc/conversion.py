"""Writes the unit factors into an expression, so that its bare numbers give the result in the declared unit.

Every operand is printed in its own unit. A subexpression's *scale* is the SI worth of one of its printed units;
where a scale differs from the one that is wanted, the difference is printed as 10³, 60 or π/180.
"""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import product

from pipeline.calc.arithmetic import Arithmetic, Call, Factor, Operand, call, operands
from pipeline.calc.numbers import is_close
from pipeline.calc.terms import PI, Operation, Symbol, Term, symbols
from pipeline.calc.units import Unit

_DEGREE = math.pi / 180
_PER_MINUTE = 1 / 60
_SUMS = ("add", "sub", "neg")
_CHOICES = ("max", "min")
_TRIGONOMETRIC = ("sin", "cos", "tg")
_INVERSE_TRIGONOMETRIC = ("arcsin", "arccos", "arctg")

# The powers of ten that an engineer writes beside the operand itself (21·10³ for 21 kN), not at the end.
_POWERS_BESIDE = {
    "kN": (3,),
    "t": (3,),
    "kW": (3,),
    "N*m": (3,),
    "kN*m": (3, 6),
    "MPa": (6,),
    "mm": (-3,),
    "cm": (-2, 1),
    "cm**3": (-6,),
    "cm**4": (4,),
    "L/s": (-3,),
}


def with_unit_factors(term: Term, result_unit: Unit) -> Arithmetic:
    # The manuals print the 60 of revolutions per minute in the formula itself: π·D·n/60.
    per_minute = any(kind.revolutions for kind in (result_unit.kind, *(leaf._kind for leaf in symbols(term))))
    converter = _Converter(sixty_in_formula=per_minute)
    return converter.in_degrees(term) if result_unit.name == "deg" else converter.fit(term, result_unit.scale)


class _Converter:
    def __init__(self, sixty_in_formula: bool):
        self.sixty_in_formula = sixty_in_formula

    def fit(self, term: Term, wanted: float) -> Arithmetic:
        """`term` as arithmetic whose result counts units of the SI size `wanted`."""
        if isinstance(term, Operation):
            if term.name in _CHOICES or (term.name in _SUMS and _has_addend_of(term, wanted)):
                return self._spread(term, wanted)
            if term.name == "root" and len({leaf.unit for leaf in symbols(term) if leaf.unit}) > 1:
                return self._root(term, wanted)
        return self._multiplied(self._natural(term), _scale(term) / wanted)

    def in_degrees(self, term: Term) -> Arithmetic:
        """An angle whose operands carry the degree sign, which makes them their own unit."""
        if isinstance(term, Symbol) and term.unit == "deg":
            return Operand(term, degrees=True)
        if isinstance(term, Operation):
            if term.name in (*_SUMS, *_CHOICES, "abs"):
                return Call(term.name, tuple(map(self.in_degrees, term.operands)))
            if term.name in _INVERSE_TRIGONOMETRIC:
                return self._natural(term)
            if term.name in ("mul", "div") and _is_angle(term):
                return self._angle_product(term)
        return _over(_times(self.fit(term, 1), Factor(180, degrees=True)), Factor(math.pi))

    def _angle_product(self, term: Operation) -> Arithmetic:
        angle = next(factor for factor, power in _factors(term) if power > 0 and _is_angle(factor))

        def rebuilt(part: Term) -> Arithmetic:
            if part is angle:
                return self.in_degrees(part)
            if isinstance(part, Operation) and part.name in ("mul", "div"):
                return Call(part.name, tuple(map(rebuilt, part.operands)))
            return self._natural(part)

        return self._multiplied(rebuilt(term), _scale(term) / _scale(angle))

    def _natural(self, term: Term) -> Arithmetic:
        """`term` at its own scale, which needs no factor outside it."""
        if not isinstance(term, Operation):
            assert isinstance(term, Symbol)
            return Operand(term)
        first = term.operands[0]
        match term.name:
            case "add" | "sub" | "neg" | "max" | "min":
                return self._spread(term, _scale(term))
            case "mul" | "div" | "abs":
                return Call(term.name, tuple(map(self._natural, term.operands)))
            case "root":
                return self._root(term, _scale(term))
            case "pow":
                base = self._natural(first) if _keeps_scale(term) else self.fit(first, 1)
                return call("pow", base, self.fit(term.operands[1], 1))
            case "angular":
                return call("div", call("mul", Operand(PI), self.fit(first, _PER_MINUTE)), Factor(30, in_formula=True))
            case "revolutions":
                return call("div", call("mul", Factor(30, in_formula=True), self.fit(first, 1)), Operand(PI))
            case "number_in" | "taken_as":
                return self.fit(first, term.bare_unit.scale if term.bare_unit and term.name == "number_in" else 1)
        return call(
            term.name,
            self.in_degrees(first) if term.name in _TRIGONOMETRIC and _is_angle(first) else self.fit(first, 1),
        )

    def _spread(self, term: Term, scale: float) -> Arithmetic:
        if isinstance(term, Operation) and term.name in (*_SUMS, *_CHOICES):
            return Call(term.name, tuple(self._spread(operand, scale) for operand in term.operands))
        return self._natural(term) if isinstance(term, Symbol) and term.value == 0 else self.fit(term, scale)

    def _root(self, term: Operation, scale: float) -> Arithmetic:
        radicand, degree = term.operands
        return call("root", self.fit(radicand, scale**degree._si), self._natural(degree))

    def _multiplied(self, tree: Arithmetic, factor: float) -> Arithmetic:
        parts = _decomposed(factor)
        if parts is None:
            return call("mul", tree, Factor(factor))
        tens, sixties, degrees = parts
        beside = _with_power_beside(tree, tens) if tens else None
        tree = beside or tree
        if sixties:
            sixty = Factor(60.0 ** abs(sixties), in_formula=self.sixty_in_formula)
            tree = _times(tree, sixty, in_front=True) if sixties > 0 else _over(tree, sixty)
        above, below = (Factor(math.pi), Factor(180)) if degrees > 0 else (Factor(180), Factor(math.pi))
        for _ in range(abs(degrees)):
            tree = _over(_times(tree, above), below)
        return call("mul", tree, Factor(10.0**tens)) if tens and not beside else tree


def _scale(term: Term) -> float:
    if not isinstance(term, Operation):
        assert isinstance(term, Symbol)
        return term._unit.scale
    first, last = term.operands[0], term.operands[-1]
    match term.name:
        case "add" | "sub" | "neg" | "max" | "min":
            scales = Counter(float(f"{_scale(addend):.12g}") for addend in _addends(term))
            if 1 in scales and not term._kind.dimension:
                return 1
            return min(scales, key=lambda scale: (-scales[scale], scale))
        case "mul":
            return _scale(first) * _scale(last)
        case "div":
            return _scale(first) / _scale(last)
        case "abs":
            return _scale(first)
        case "pow" if _keeps_scale(term):
            return math.pow(_scale(first), last._si)
        case "root" if term._kind.dimension:
            return _root_scale(math.pow(_scale(first), 1 / last._si))
        case "revolutions":
            return _PER_MINUTE
        case "taken_as" if term.bare_unit:
            return term.bare_unit.scale
    return 1


def _root_scale(exact: float) -> float:
    """A root of a mixed scale such as kN/MPa is no unit, so the nearest of metres, millimetres, … stands for it."""
    return exact if _decomposed(exact) else math.pow(1000, math.floor(math.log(exact, 1000)))


def _keeps_scale(power: Operation) -> bool:
    exponent = power.operands[1]
    return bool(power._kind.dimension) and exponent._si == round(exponent._si)


def _addends(term: Term) -> Iterator[Term]:
    if isinstance(term, Operation) and term.name in (*_SUMS, *_CHOICES):
        for operand in term.operands:
            yield from _addends(operand)
    else:
        yield term


def _has_addend_of(term: Term, scale: float) -> bool:
    return any(is_close(_scale(addend), scale) for addend in _addends(term))


def _factors(term: Term, power: int = 1) -> Iterator[tuple[Term, int]]:
    if isinstance(term, Operation) and term.name in ("mul", "div"):
        yield from _factors(term.operands[0], power)
        yield from _factors(term.operands[1], power if term.name == "mul" else -power)
    else:
        yield term, power


def _is_angle(term: Term) -> bool:
    """Whether `term` is proportional to angles that are known in degrees."""
    if not isinstance(term, Operation):
        return isinstance(term, Symbol) and term.unit == "deg"
    if term.name in ("mul", "div"):
        return [power for factor, power in _factors(term) if _is_angle(factor)] == [1]
    if term.name in (*_SUMS, *_CHOICES, "abs"):
        return all(map(_is_angle, term.operands))
    return term.name in _INVERSE_TRIGONOMETRIC


def _decomposed(factor: float) -> tuple[int, int, int] | None:
    """The powers of 10, 60 and π/180 whose product is `factor`."""
    for degrees, sixties in product((0, 1, -1, 2, -2), (0, 1, -1, 2, -2, 3, -3)):
        rest = factor / _DEGREE**degrees / 60.0**sixties
        tens = round(math.log10(rest))
        if is_close(rest, 10.0**tens):
            return tens, sixties, degrees
    return None


def _with_power_beside(tree: Arithmetic, tens: int) -> Arithmetic | None:
    """`tree` with 10**tens beside the one operand whose unit accounts for it, if there is such an operand."""
    units = Counter(symbol.unit for symbol in operands(tree))

    def placed(part: Arithmetic, power: int) -> Arithmetic | None:
        if isinstance(part, Operand):
            accounts = units[part.symbol.unit] == 1 and power in _POWERS_BESIDE.get(part.symbol.unit, ())
            return call("mul", part, Factor(10.0**power)) if accounts else None
        if isinstance(part, Call) and part.name in ("mul", "div"):
            left, right = part.arguments
            if new_left := placed(left, power):
                return call(part.name, new_left, right)
            if new_right := placed(right, power if part.name == "mul" else -power):
                return call(part.name, left, new_right)
        return None

    return placed(tree, tens)


def _times(tree: Arithmetic, factor: Factor, *, in_front: bool = False) -> Arithmetic:
    if isinstance(tree, Call) and tree.name == "div":
        return call("div", _times(tree.arguments[0], factor, in_front=in_front), tree.arguments[1])
    return call("mul", factor, tree) if in_front else call("mul", tree, factor)


def _over(tree: Arithmetic, factor: Factor) -> Arithmetic:
    if isinstance(tree, Call) and tree.name == "div":
        return call("div", tree.arguments[0], call("mul", tree.arguments[1], factor))
    return call("div", tree, factor)
