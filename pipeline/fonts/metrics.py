"""Widths of text without opening a font. Liberation Serif has the widths of Times New Roman, so one table serves."""

import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from pipeline.calc.notation import Span, text_spans

INDEX_SIZE = 10 / 14
# For a character outside the table; wide rather than narrow, so that what was measured still fits.
_OTHER_WIDTH = 0.8


@cache
def _widths(italic: bool) -> dict[str, float]:
    table = json.loads(Path(__file__).with_name("widths.json").read_text(encoding="utf-8"))
    by_width = table["italic" if italic else "upright"]
    return {character: int(width) / 1000 for width, characters in by_width.items() for character in characters}


def run_width(text: str, italic: bool = False) -> float:
    """In ems."""
    widths = _widths(italic)
    return sum(widths.get(character, _OTHER_WIDTH) for character in text)


def spans_width(spans: Iterable[Span]) -> float:
    return sum(run_width(span.text, span.italic) * (1 if span.level == "base" else INDEX_SIZE) for span in spans)


def text_width(text: str) -> float:
    """Of a sentence that may hold `$symbols$`, in ems."""
    return spans_width(text_spans(text))
