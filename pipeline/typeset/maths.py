"""Prints arithmetic as LaTeX, with the brackets that precedence needs and the width that it will take."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache

from pipeline.calc.arithmetic import Arithmetic, Call, Factor, Operand
from pipeline.calc.notation import symbol_spans
from pipeline.calc.numbers import Numeral, is_close, numeral
from pipeline.calc.terms import PI, Symbol
from pipeline.fonts.metrics import INDEX_SIZE, run_width, spans_width
from pipeline.typeset.text import latex_symbol

# Widths in ems, with the space that TeX puts round each.
_SIGNS = {"=": 1.25, "+": 1.12, "-": 1.12, r"\cdot ": 0.62, "/": 0.42, r";\ ": 0.75, r";\quad ": 1.45}
RELATION_WIDTH = _SIGNS["="]
_BRACKET, _TALL_BRACKET, _MINUS, _RADICAL, _FRACTION_BAR, _DEGREE, _SIDE_BEARINGS = (
    0.36,
    0.7,
    0.68,
    0.85,
    0.25,
    0.45,
    0.08,
)

_STANDARD_FUNCTIONS = ("sin", "cos", "arcsin", "arccos", "ln", "lg", "max", "min")
_TRIGONOMETRIC = ("sin", "cos", "tg")
_FACTOR_DIGITS = 12


class Rank(IntEnum):
    SUM = 0
    PRODUCT = 1
    # Binds tightly enough for any product, but needs brackets to be raised to a power.
    POWER = 2
    ATOM = 3


@dataclass(frozen=True)
class Token:
    """A piece that no line breaks. At a sign one may, and `depth` counts the brackets round it."""

    latex: str
    width: float
    is_sign: bool = False
    depth: int = 0


@dataclass(frozen=True)
class Maths:
    tokens: tuple[Token, ...]
    rank: Rank = Rank.ATOM
    starts_with_minus: bool = False
    is_tall: bool = False

    @property
    def latex(self) -> str:
        return "".join(token.latex for token in self.tokens)

    @property
    def width(self) -> float:
        return sum(token.width for token in self.tokens)


def atom(latex: str, width: float, rank: Rank = Rank.ATOM, *, is_tall: bool = False) -> Maths:
    return Maths((Token(latex, width),), rank, is_tall=is_tall)


def joined(left: Maths, sign: str, right: Maths, rank: Rank = Rank.SUM) -> Maths:
    """With no sign, the two simply follow each other."""
    between = (Token(sign, _SIGNS.get(sign, RELATION_WIDTH), is_sign=True),) if sign else ()
    return Maths((*left.tokens, *between, *right.tokens), rank, left.starts_with_minus, left.is_tall or right.is_tall)


@cache
def symbol_maths(name: str) -> Maths:
    spans = symbol_spans(name)
    base = "".join(span.text for span in spans if span.level == "base")
    rank = Rank.POWER if any(span.level == "super" or span.text in "′″ " for span in spans) else Rank.ATOM
    if base[:1] not in "[(|":
        rank = Rank.SUM if set(base) & set("+−-") else Rank.PRODUCT if set(base) & set("·/") else rank
    letters = sum(span.italic for span in spans)
    signs = sum(base.count(sign) for sign in "+−-·=")
    return atom(latex_symbol(name), spans_width(spans) + _SIDE_BEARINGS * (letters + 1) + 0.55 * signs, rank)


def number_maths(number: Numeral, *, degrees: bool = False) -> Maths:
    latex, width, rank = number.mantissa("{,}", r"\,"), run_width(number.mantissa(",", " ")), Rank.ATOM
    if number.exponent:
        power = rf"10^{{{number.exponent}}}"
        width += 1.1 + INDEX_SIZE * (0.5 * len(str(abs(number.exponent))) + _MINUS * (number.exponent < 0))
        if number.digits == "1":
            latex, width, rank = power, width - 0.5, Rank.POWER
        else:
            latex, width, rank = rf"{latex}\cdot {power}", width + _SIGNS[r"\cdot "], Rank.PRODUCT
    if degrees:
        latex = rf"({latex})^\circ " if number.exponent else rf"{latex}^\circ "
        width, rank = width + _DEGREE + 2 * _BRACKET * bool(number.exponent), Rank.POWER
    maths = atom(latex, width, rank)
    return _negated(maths) if number.negative else maths


@dataclass(frozen=True)
class Printer:
    """With `numerals` it prints the substitution, without them the formula. Nothing unbreakable exceeds `limit` ems."""

    numerals: Mapping[Symbol, Numeral] | None = None
    limit: float = math.inf
    # Inside a fraction or an exponent, where a division is written with a slash.
    is_flat: bool = False

    def print(self, tree: Arithmetic, *, before_factor: bool = False) -> Maths:
        if isinstance(tree, Operand):
            return self._operand(tree)
        if isinstance(tree, Factor):
            return _factor(tree)
        first, last = tree.arguments[0], tree.arguments[-1]
        match tree.name:
            case "add":
                return joined(self.print(first), "+", _right_operand(self.print(last), Rank.SUM))
            case "sub":
                return joined(self.print(first), "-", _right_operand(self.print(last), Rank.PRODUCT))
            case "neg":
                return _negated(_right_operand(self.print(first, before_factor=before_factor), Rank.PRODUCT))
            case "mul":
                return self._product(first, last, before_factor)
            case "div":
                return self._quotient(first, last, before_factor)
            case "pow":
                return self._power(first, last, before_factor)
            case "root":
                return self._root(first, last)
            case "exp":
                return self._exponential(first)
            case "abs":
                return _bracketed(self.print(first), r"\left|", r"\right|")
            case "max" | "min":
                return self._choice(tree)
            case "sin" | "cos" | "tg" | "arcsin" | "arccos" | "arctg" | "ln" | "lg":
                return self._applied(_function_name(tree.name), first, before_factor)
        raise NotImplementedError(f"no printer for '{tree.name}'")

    def _operand(self, operand: Operand) -> Maths:
        symbol = operand.symbol
        if symbol is PI:
            return _PI
        if self.numerals is None and symbol.name:
            return symbol_maths(symbol.name)
        return number_maths(self.numerals[symbol] if self.numerals else symbol._numeral(), degrees=operand.degrees)

    def _product(self, first: Arithmetic, last: Arithmetic, before_factor: bool) -> Maths:
        left = _left_operand(self.print(first, before_factor=not _is_function(last)))
        right = _right_operand(self.print(last, before_factor=before_factor), Rank.PRODUCT)
        return joined(left, r"\cdot ", right, Rank.PRODUCT)

    def _quotient(self, above: Arithmetic, below: Arithmetic, before_factor: bool) -> Maths:
        flat = replace(self, is_flat=True)
        if not self.is_flat:
            top, bottom = flat.print(above), flat.print(below)
            width = max(top.width, bottom.width) + _FRACTION_BAR
            if width <= self.limit:
                return atom(rf"\frac{{{top.latex}}}{{{bottom.latex}}}", width, Rank.POWER, is_tall=True)
        top = _left_operand(flat.print(above, before_factor=True))
        quotient = joined(top, "/", _right_operand(flat.print(below), Rank.POWER), Rank.PRODUCT)
        # A calculator reads a/b·c from the left, but a reader may not.
        return _bracketed(quotient) if before_factor else quotient

    def _power(self, base: Arithmetic, exponent: Arithmetic, before_factor: bool) -> Maths:
        raised = replace(self, is_flat=True).print(exponent)
        if isinstance(base, Call) and base.name in _TRIGONOMETRIC and raised.latex.isdigit():
            return self._applied(_raised(_function_name(base.name), raised), base.arguments[0], before_factor)
        return _raised(_right_operand(self.print(base), Rank.ATOM), raised)

    def _root(self, radicand: Arithmetic, degree: Arithmetic) -> Maths:
        inside, index = self.print(radicand), self.print(degree)
        width = inside.width + _RADICAL + 0.3 * inside.is_tall
        if width > self.limit:
            return _raised(_bracketed(inside), joined(atom("1", 0.5), "/", index))
        option = "" if index.latex == "2" else f"[{index.latex}]"
        return atom(rf"\sqrt{option}{{{inside.latex}}}", width, Rank.POWER, is_tall=inside.is_tall)

    def _exponential(self, exponent: Arithmetic) -> Maths:
        power = _raised(atom("e", 0.5), replace(self, is_flat=True).print(exponent))
        if power.width <= self.limit:
            return power
        return joined(atom(r"\exp", 1.5), "", _bracketed(self.print(exponent)), Rank.POWER)

    def _choice(self, tree: Call) -> Maths:
        listed, *others = map(self.print, tree.arguments)
        for other in others:
            listed = joined(listed, r";\ ", other)
        return joined(_function_name(tree.name), "", _bracketed(listed), Rank.POWER)

    def _applied(self, name: Maths, argument: Arithmetic, before_factor: bool) -> Maths:
        inside = self.print(argument)
        is_plain = not isinstance(argument, Call) or (inside.latex.startswith(r"\frac") and len(inside.tokens) == 1)
        is_bare = is_plain and inside.rank > Rank.PRODUCT and not inside.starts_with_minus and not before_factor
        return joined(name, "", inside if is_bare else _bracketed(inside), Rank.POWER)


_PI = atom(r"\pi ", 0.62)


def _factor(factor: Factor) -> Maths:
    if factor.value == math.pi:
        return _PI
    tens = round(math.log10(factor.value))
    if is_close(factor.value, 10.0**tens) and tens not in (1, 2):
        return number_maths(Numeral(False, "1", tens, 0))
    return number_maths(numeral(factor.value, _FACTOR_DIGITS), degrees=factor.degrees)


def _is_function(tree: Arithmetic) -> bool:
    return isinstance(tree, Call) and (
        tree.name in _TRIGONOMETRIC or (tree.name == "pow" and _is_function(tree.arguments[0]))
    )


def _function_name(name: str) -> Maths:
    return atom(f"\\{name} " if name in _STANDARD_FUNCTIONS else rf"\operatorname{{{name}}}", run_width(name) + 0.25)


def _negated(maths: Maths) -> Maths:
    return replace(joined(atom("-", _MINUS), "", maths, min(maths.rank, Rank.PRODUCT)), starts_with_minus=True)


def _raised(base: Maths, exponent: Maths) -> Maths:
    return joined(base, "", atom(f"^{{{exponent.latex}}}", exponent.width * INDEX_SIZE + 0.06), Rank.POWER)


def _left_operand(maths: Maths) -> Maths:
    return _bracketed(maths) if maths.rank < Rank.PRODUCT else maths


def _right_operand(maths: Maths, least: Rank) -> Maths:
    return _bracketed(maths) if maths.rank < least or maths.starts_with_minus else maths


def _bracketed(maths: Maths, opening: str = "", closing: str = "") -> Maths:
    if not opening:
        opening, closing = (r"\left(", r"\right)") if maths.is_tall else ("(", ")")
    width = _TALL_BRACKET if maths.is_tall else _BRACKET
    inside = (
        Token(token.latex, token.width, True, token.depth + 1) if token.is_sign else token for token in maths.tokens
    )
    return Maths((Token(opening, width), *inside, Token(closing, width)), is_tall=maths.is_tall)
