"""Breaks a long formula into lines: at `=` if it can, else at `+` or `−`, last at a product. The sign is repeated."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from pipeline.typeset.maths import RELATION_WIDTH, Maths, Token

_LINE_COST = 30
_BRACKET_COST = 20
_OVERFLOW_COST = 10_000
# For each sign: what a break at it costs, what ends the line, and what opens the next.
_BREAKS = {
    r";\quad ": (0, ";", ""),
    r";\ ": (8, ";", ""),
    "+": (18, "+{}", "{}+"),
    "-": (18, "-{}", "{}-"),
    r"\cdot ": (36, r"\times{}", r"{}\times "),
    "/": (50, "/", "/"),
}
_RELATION_COST = 0
_LONE_RESULT_COST = 3


def broken(formula: Maths, width: float, last_width: float) -> list[str]:
    """The LaTeX of each line. The last line may have less room, because the formula's number stands on it."""
    tokens = formula.tokens
    if formula.width <= last_width:
        return [formula.latex]
    ends = [0.0, *accumulate(token.width for token in tokens)]
    stops = [-1, *(index for index, token in enumerate(tokens) if token.is_sign), len(tokens)]

    def line_cost(start: int, stop: int) -> float:
        is_last = stop == len(tokens)
        taken = ends[stop] - ends[start + 1] + RELATION_WIDTH * ((start >= 0) + (not is_last))
        spare = (last_width if is_last else width) - taken
        # Among equally good breaks, lines of like length read best.
        return _LINE_COST + (_OVERFLOW_COST * (1 - spare) if spare < 0 else (spare / width) ** 2)

    best: dict[int, tuple[float, list[int]]] = {-1: (0, [-1])}
    for stop in stops[1:]:
        at_sign = _break_at(tokens[stop])[0] + _BRACKET_COST * tokens[stop].depth if stop < len(tokens) else 0
        at_sign += _LONE_RESULT_COST * (stop == stops[-2])
        best[stop] = min(
            (cost + line_cost(start, stop) + at_sign, [*path, stop]) for start, (cost, path) in best.items()
        )
    return [_line(tokens, start, stop) for start, stop in pairwise(best[len(tokens)][1])]


def _break_at(sign: Token) -> tuple[int, str, str]:
    return _BREAKS.get(sign.latex, (_RELATION_COST, f"{sign.latex}{{}}", f"{{}}{sign.latex}"))


def _line(tokens: Sequence[Token], start: int, stop: int) -> str:
    """A tall bracket that has its partner on another line gets an invisible one."""
    inside = [token.latex for token in tokens[start + 1 : stop]]
    depths = [
        0,
        *accumulate(latex in (r"\left(", r"\left|") or -(latex in (r"\right)", r"\right|")) for latex in inside),
    ]
    strut = r"\vphantom{\frac{0}{0}}"
    opening = (_break_at(tokens[start])[2] if start >= 0 else "") + rf"\left.{strut}" * -min(depths)
    closing = rf"{strut}\right." * (depths[-1] - min(depths)) + (
        _break_at(tokens[stop])[1] if stop < len(tokens) else ""
    )
    return opening + "".join(inside) + closing
