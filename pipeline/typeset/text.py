"""Sentences and symbols as LaTeX."""

import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import groupby

from pylatex.utils import escape_latex

from pipeline.calc.notation import FUNCTION_NAMES, Span, prose_spans, symbol_spans, text_pieces
from pipeline.calc.numbers import NO_BREAK_SPACE
from pipeline.calc.spelling import UNIT_NAMES

_UNIT = "|".join(sorted({re.escape(name) for names in UNIT_NAMES.values() for name in names.values()}))
_UNBREAKABLE_SPACE = re.compile(
    rf"(?<=\d) (?=(?:{_UNIT}|°C)(?!\w))| (?=[—–=] )|(?<==) |(?<=№) |(?<=\bрис\.) |(?<=табл\.) |(?<=ГОСТ) |(?<=ДСТУ) "
    r"|(?<=\b[А-ЯІЇЄ]\.) (?=[А-ЯІЇЄ]\.)"
)
_BEFORE_LONE_LETTER = re.compile(r"(?<=[^\W\d]) (?=\$\w(?:_\w)?\$[.,;:])")
_INDEX = re.compile(r"_(?:\{[^\\{}]*\}|(?:[^\W_]|\*|\.(?=\w))+)")
_APOSTROPHE = re.compile(r"(?<=[а-яіїєґА-ЯІЇЄҐ])'(?=[яюєїЯЮЄЇ])")
# No language has such words, but a user's text may, and it must still fit its line.
_ENDLESS_WORD = 32
_DESIGNATION = re.compile(r"(?<!\S)(?=\S*\d)\S*-\S*")
_FIXED_HYPHEN = "\u2011"
_BREAK_MARK = "\u200b"
_MATHS_ESCAPES = {**{sign: f"\\{sign}" for sign in "%#&${}_"}, "\\": r"\backslash ", "^": r"\text{\^{}}", "~": "∼"}


@lru_cache(4096)
def latex_text(text: str) -> str:
    """A sentence that may hold `$symbols$`. Nothing in it can act as a command."""
    return _converted(text, _escaped, latex_symbol)


def latex_prose(source: str) -> str:
    """A template's own text: LaTeX, except that `$symbols$` are in the sheet's notation and `%` is a per cent sign."""
    return _converted(
        source,
        lambda prose: re.sub(r"(?<!\\)%", r"\\%", prose).replace(NO_BREAK_SPACE, "~"),
        lambda maths: latex_formula(maths) if "\\" in maths else latex_symbol(maths),
    )


def latex_formula(written: str) -> str:
    """A hand-written formula, which may spell its indices as the sheet does: `M_ст`."""
    # It has passed for prose, where the spaces round «=» are tied; in mathematics a tie is a gap.
    untied = " ".join(re.sub("~?=~?", " = ", written).split())
    return _INDEX.sub(lambda index: latex_symbol(index[0]), untied)


@cache
def latex_symbol(symbol: str) -> str:
    """For maths mode."""
    pieces = []
    for is_base, run in groupby(map(_raised_if_prime, symbol_spans(symbol)), key=lambda span: span.level == "base"):
        spans = list(run)
        pieces.append("".join(map(_base, spans)) if is_base else _indices(spans))
    return "".join(pieces)


def breakable(text: str, length: int) -> str:
    """Words of `length` letters or more may be cut anywhere, if no line holds them."""
    return re.sub(rf"[^\s{_BREAK_MARK}]{{{length},}}", lambda word: _BREAK_MARK.join(word[0]), text)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """An abbreviation keeps its capitals."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def in_capitals(text: str) -> str:
    """Symbols keep their case."""
    return "".join(f"${piece}$" if is_symbol else piece.upper() for piece, is_symbol in text_pieces(text))


def _converted(text: str, plain: Callable[[str], str], maths: Callable[[str], str]) -> str:
    pieces = []
    for piece, is_symbol in text_pieces(_BEFORE_LONE_LETTER.sub(NO_BREAK_SPACE, text)):
        if is_symbol:
            pieces.append(rf"\ensuremath{{{maths(piece)}}}")
            continue
        for span in prose_spans(_APOSTROPHE.sub("’", _UNBREAKABLE_SPACE.sub(NO_BREAK_SPACE, piece))):
            pieces.append(plain(span.text) if span.level == "base" else rf"\textsuperscript{{{span.text}}}")
    return "".join(pieces)


def _escaped(text: str) -> str:
    whole = _DESIGNATION.sub(lambda word: word[0].replace("-", _FIXED_HYPHEN), breakable(text, _ENDLESS_WORD))
    escaped = str(escape_latex(whole)).replace(_FIXED_HYPHEN, r"\mbox{-}")
    return escaped.replace("\\newline%\n", r"\NewLine{}").replace(_BREAK_MARK, r"\LastResort{}")


def _raised_if_prime(span: Span) -> Span:
    return Span("′" * (1 + "′″‴".index(span.text)), level="super") if span.text in ("′", "″", "‴") else span


def _base(span: Span) -> str:
    if span.text in FUNCTION_NAMES:
        return rf"\operatorname{{{span.text}}}"
    return _MATHS_ESCAPES.get(span.text, span.text)


def _indices(spans: list[Span]) -> str:
    lower, upper = (_index(span for span in spans if span.level == level) for level in ("sub", "super"))
    return (f"_{{{lower}}}" if lower else "") + (f"^{{{upper}}}" if upper else "")


def _index(spans: Iterable[Span]) -> str:
    return "".join(
        r"\prime " * len(span.text)
        if span.text.startswith("′")
        else latex_symbol(span.text)
        if span.italic
        else rf"\text{{{escape_latex(span.text.replace(chr(39), '′'))}}}"
        for span in spans
    )
