"""A step or a condition as one line of mathematics: the formula, the numbers and the result."""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise

from pipeline.calc.arithmetic import Operand, without_factors
from pipeline.calc.comparison import Comparison, compare
from pipeline.calc.numbers import Numeral
from pipeline.calc.records import Step
from pipeline.calc.spelling import unit_text
from pipeline.calc.substitution import Substitution
from pipeline.calc.terms import Condition, Relation, Symbol, Term, is_plain_zero
from pipeline.calc.units import Unit
from pipeline.fonts.metrics import text_width
from pipeline.typeset.maths import Maths, Printer, atom, joined, number_maths, symbol_maths
from pipeline.typeset.text import latex_text

_RELATIONS: dict[Relation, str] = {"<": "<", "≤": r"\le ", "=": "=", "≥": r"\ge ", ">": ">"}


def substitution_latex(substitution: Substitution) -> str:
    return Printer(substitution.numerals).print(substitution.tree).latex.strip()


def step_maths(step: Step, language: str, limit: float, *, symbols: bool = True, numbers: bool = True) -> Maths:
    substitution = step.substitution
    stages = [symbol_maths(step.symbol.name)]
    if symbols:
        stages.append(_formula(substitution, limit))
    if numbers:
        stages += _evaluated(substitution, step.calculated._unit, language, limit)
    return _equated(stages)


def conditions_maths(conditions: Sequence[Condition], language: str, limit: float) -> list[Maths]:
    """Each condition in symbols, then in numbers. Bounds on both sides of one quantity make one chain."""
    comparisons = [compare(condition) for condition in conditions]
    pairs = list(zip(conditions, comparisons, strict=True))
    is_chain = all(
        first.right is second.left and (left.unit, left.right.result) == (right.unit, right.left.result)
        for (first, left), (second, right) in pairwise(pairs)
    )
    return [_chain(chain, language, limit) for chain in ([pairs] if is_chain else [[pair] for pair in pairs])]


def _chain(pairs: list[tuple[Condition, Comparison]], language: str, limit: float) -> Maths:
    first = pairs[0][1]

    def side(term: Term, substitution: Substitution) -> Maths:
        if is_plain_zero(term):
            return number_maths(substitution.result)
        stages = _evaluated(substitution, first.unit, language, limit)
        return stages[-1] if isinstance(term, Symbol) else _equated(stages)

    general = _formula(first.left, limit)
    particular = side(pairs[0][0].left, first.left)
    for condition, comparison in pairs:
        general = joined(general, _RELATIONS[condition.relation], _formula(comparison.right, limit))
        # Equal sides are set apart, or they would run into one chain: «19 + 47 = 66 = 113 − 47 = 66».
        are_sums = not isinstance(condition.left, Symbol) and not isinstance(condition.right, Symbol)
        between = r";\ " if are_sums and comparison.actual == "=" else _RELATIONS[comparison.actual]
        particular = joined(particular, between, side(condition.right, comparison.right))
    return joined(general, r";\quad ", particular)


def _formula(substitution: Substitution, limit: float) -> Maths:
    return Printer(limit=limit).print(without_factors(substitution.tree))


def _evaluated(substitution: Substitution, unit: Unit, language: str, limit: float) -> list[Maths]:
    result = _quantity(substitution.result, unit, language)
    if isinstance(substitution.tree, Operand):
        return [result]
    return [Printer(substitution.numerals, limit).print(substitution.tree), result]


def _quantity(number: Numeral, unit: Unit, language: str) -> Maths:
    maths = number_maths(number, degrees=unit.name == "deg")
    if unit.name in ("", "deg"):
        return maths
    name = unit_text(unit, language)
    return joined(maths, "", atom(rf"\text{{~{latex_text(name)}}}", text_width(f" {name}")))


def _equated(stages: list[Maths]) -> Maths:
    """A stage that would only repeat the one before it is left out."""
    distinct = [stages[0], *(stage for before, stage in pairwise(stages) if stage.latex != before.latex)]
    return reduce(lambda left, right: joined(left, "=", right), distinct)
