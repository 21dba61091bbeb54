"""Chooses the digits of a substitution so that a calculator reproduces the printed result."""

import math
from dataclasses import dataclass

from pipeline.calc.arithmetic import Arithmetic, evaluate, operands
from pipeline.calc.conversion import with_unit_factors
from pipeline.calc.numbers import MOST_DIGITS, Numeral, numeral
from pipeline.calc.terms import Symbol, Term
from pipeline.calc.units import Unit

# A hair under one unit of the last digit, so that the order of a calculator's operations cannot tip it over.
_ALLOWED_UNITS = 0.98


@dataclass(frozen=True)
class Substitution:
    tree: Arithmetic
    numerals: dict[Symbol, Numeral]
    result: Numeral


def substitute(formula: Term, result_unit: Unit, result: Numeral) -> Substitution:
    """Start from each operand as the note prints it, and lengthen the one that errs most until the result holds."""
    tree = with_unit_factors(formula, result_unit)
    digits = {symbol: symbol._digits for symbol in operands(tree)}
    numerals = {symbol: symbol._numeral() for symbol in digits}

    def miss(printed: dict[Symbol, Numeral], target: float) -> float:
        try:
            value = evaluate(tree, printed)
        except (ArithmeticError, ValueError):
            return math.inf
        return abs((math.degrees(value) if result_unit.name == "deg" else value) - target)

    exact = formula.to(result_unit.name)
    while miss(numerals, result.value) > _ALLOWED_UNITS * result.last_place:
        rounded = [
            symbol for symbol in digits if numerals[symbol].value != symbol.value and digits[symbol] < MOST_DIGITS
        ]
        if not rounded:
            break
        worst = max(rounded, key=lambda symbol: miss({symbol: numerals[symbol]}, exact))
        digits[worst] += 1
        numerals[worst] = numeral(worst.value, digits[worst])
    return Substitution(tree, numerals, result)


def distinct_numerals(left: float, right: float, left_digits: int, right_digits: int) -> tuple[Numeral, Numeral]:
    """Two unequal numbers with enough digits to show which is the greater."""
    for least in range(1, MOST_DIGITS):
        shown = numeral(left, max(left_digits, least)), numeral(right, max(right_digits, least))
        if (shown[0].value - shown[1].value) * (left - right) > 0:
            break
    return shown
