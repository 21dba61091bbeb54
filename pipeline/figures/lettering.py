"""Sets a label's text as runs of letters."""

import re
from functools import lru_cache

from pipeline.calc.notation import Span, text_spans
from pipeline.figures.picture import Run, Text
from pipeline.fonts.metrics import run_width

POINT = 25.4 / 72
LABEL_SIZE = 12
# No letter of a figure, an index included, is printed smaller.
SMALLEST_SIZE = 10

# In ems of the label's size.
_ASCENT, _DESCENT, _LINE_PITCH = 0.7, 0.2, 1.2
_RISE = {"base": 0.0, "sub": -0.22, "super": 0.4}
_ITALIC_OVERHANG = 0.06


@lru_cache(4096)
def set_text(source: str, size: float = LABEL_SIZE) -> Text:
    """Lines are centred on each other. `source` may hold `$symbols$`."""
    size = max(size, SMALLEST_SIZE)
    em = size * POINT
    lines = [_set_line(_spans(line), size) for line in source.split("\n")]
    placed = [
        (run, run.offset[0] - width / 2, run.offset[1] - number * _LINE_PITCH * em)
        for number, (runs, width) in enumerate(lines)
        for run in runs
    ]
    top = max((y + _ASCENT * run.size * POINT for run, _, y in placed), default=0)
    bottom = min((y - _DESCENT * run.size * POINT for run, _, y in placed), default=0)
    runs = tuple(Run(run.text, run.italic, run.size, (x, y - (top + bottom) / 2)) for run, x, y in placed)
    return Text(source, runs, max(width for _, width in lines), top - bottom)


def _spans(line: str) -> list[Span]:
    """A sign that comes from the fallback font is a span of its own."""
    return [span._replace(text=piece) for span in text_spans(line) for piece in re.split("([⊥∥])", span.text) if piece]


def _set_line(spans: list[Span], size: float) -> tuple[list[Run], float]:
    runs: list[Run] = []
    end = start = 0.0
    previous = Span("")
    for span in spans:
        span_size = size if span.level == "base" else max(SMALLEST_SIZE, size * 0.75)
        is_stacked = {previous.level, span.level} == {"sub", "super"} or (previous.text, span.level) == ("′", "sub")
        if not is_stacked:
            start = end + (_ITALIC_OVERHANG * size * POINT if previous.italic and span.level != "sub" else 0)
        runs.append(Run(span.text, span.italic, span_size, (start, _RISE[span.level] * size * POINT)))
        end = max(end, start + run_width(span.text, span.italic) * span_size * POINT)
        previous = span
    return runs, end
