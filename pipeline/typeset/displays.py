"""Formulas on lines of their own, with their numbers and the list that explains their symbols."""

from collections.abc import Sequence

from pipeline.calc.numbers import NO_BREAK_SPACE
from pipeline.calc.spelling import unit_text
from pipeline.calc.terms import Symbol
from pipeline.typeset.breaking import broken
from pipeline.typeset.document import Document, Numbered
from pipeline.typeset.maths import Maths, atom, joined
from pipeline.typeset.text import latex_text

# In ems. Widths are estimates, and TeX can close up the spaces of a formula by about as much again.
_SAFETY = 0.4
_NUMBER_GAP = 2.1
_OFF_CENTRE = 0.8
_WIDEST_SIGNS = 2.6

Line = tuple[str, Maths | str]


def unbreakable_limit(document: Document) -> float:
    """The widest fraction or root that fits a line between two signs."""
    return document.line_width - _WIDEST_SIGNS - _SAFETY


def explanation(symbol: Symbol, language: str) -> str:
    """`$Q$ — вантажопідйомність, кН`."""
    unit = unit_text(symbol._unit, language)
    return f"${symbol.name}$ — {symbol.meaning}" + (f",{NO_BREAK_SPACE}{unit}" if unit else "")


def display(
    document: Document, formulas: Sequence[Line], explanations: Sequence[str], end: str, sequel: str = ""
) -> str:
    """Formulas under their keys, each as mathematics or as LaTeX that its author broke.

    `end` closes the whole. `sequel` is a sentence that follows it closely: a verdict or an adopted value.
    """
    marks = [";"] * (len(formulas) - 1) + ["," if explanations else end]
    lines = [_deferred(document, key, formula, mark) for (key, formula), mark in zip(formulas, marks, strict=True)]
    for number, text in enumerate(explanations, start=1):
        sentence = latex_text(text + (";" if number < len(explanations) else end))
        if number > 1 and number in (2, len(explanations)):
            lines.append(r"\RatherKeep")
        lines.append(rf"\Where{{{document.words['where']} {sentence}}}" if number == 1 else rf"\Also{{{sentence}}}")
    continuation = r"\noindent " if end in (",", "") else "\n"
    if sequel:
        lines.append(r"\RatherKeep")
        continuation += latex_text(f"{sequel}. ")
    return "\n".join([r"\begin{Formulas}", *lines, r"\end{Formulas}", continuation])


def _deferred(document: Document, key: str, formula: Maths | str, mark: str) -> str:
    item = document.add("formula", key) if key else Numbered("", 0)
    return document.later(lambda: _formula_lines(document, formula, mark, item.number))


def _formula_lines(document: Document, formula: Maths | str, mark: str, number: str) -> str:
    label = f"({number})" if number else ""
    if isinstance(formula, str):
        lines = [f"{{}}{line.strip()}{{}}" for line in (formula.strip() + mark).split(r"\\")]
    else:
        width = document.line_width - _SAFETY
        reserved = 2 * (0.5 * len(number) + 0.45 + _NUMBER_GAP - _OFF_CENTRE) if number else 0
        lines = broken(joined(formula, "", atom(mark, 0.3)), width, width - reserved)
    continued = [rf"\Line{{{line}}}" for line in lines[:-1]]
    return "\n".join([*continued, rf"\LastLine{{{lines[-1]}}}{{{label}}}"])
