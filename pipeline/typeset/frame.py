"""The frame and the title blocks of GOST 2.104. Millimetres run from the frame's lower left corner."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from pipeline.typeset.columns import measured, wrapped
from pipeline.typeset.document import MILLIMETRES_PER_POINT
from pipeline.typeset.text import latex_text

_THICK, _THIN = 0.5, 0.2
_WIDTH, _HEIGHT = 185, 287
_CHANGE_COLUMNS = (0, 7, 17, 40, 55, 65)
_STRIP_LEVELS = (0, 25, 60, 85, 110, 145)
_LABEL_SIZE = 9

Box = tuple[float, float, float, float]


def border(words: Mapping[str, list[str]]) -> str:
    """With the binding strip to its left."""
    lines = [*_across(0, _WIDTH, (0, _HEIGHT)), *_upright((0, _WIDTH), 0, _HEIGHT)]
    lines += [*_across(-12, 0, _STRIP_LEVELS), *_upright((-12, -7), 0, _STRIP_LEVELS[-1])]
    for (low, high), label in zip(pairwise(_STRIP_LEVELS), words["strip"], strict=True):
        lines.append(rf"\FrameTurned{{-8.5}}{{{(low + high) / 2}}}{{{_LABEL_SIZE}}}{{{latex_text(label)}}}")
    return "\n".join(lines)


def first_block(words: Mapping[str, list[str]], fields: Mapping[str, str], name: str) -> str:
    """Form 2."""
    lines = [
        *_changes(words, 25),
        *_across(0, _WIDTH, (25, 40)),
        *_across(0, 65, (5, 10, 15, 20), _THIN),
        *_upright(_CHANGE_COLUMNS[2:], 0, 25),
        *_across(135, _WIDTH, (15, 20)),
        *_upright((135,), 0, 25),
        *_upright((150, 165), 15, 25),
        *_upright((140, 145), 15, 20, _THIN),
        _text((65, 25, 120, 15), fields["designation"], 16),
        _text((65, 0, 70, 25), name, 11),
        _text((135, 0, 50, 15), fields["group"] or fields["institution"], 12),
        _text((17, 20, 23, 5), fields["student"]),
        _text((17, 15, 23, 5), fields["teacher"]),
        # The letter of a study document.
        _text((140, 15, 5, 5), words["letter"][0]),
        _page_cell((150, 15, 15, 5), r"\thepage", _LABEL_SIZE),
        _page_cell((165, 15, 20, 5), r"\PageCount", _LABEL_SIZE),
    ]
    lines += [_text((0, y, 17, 5), role) for y, role in zip((20, 15, 5, 0), words["roles"], strict=True)]
    cells = zip(pairwise((135, 150, 165, _WIDTH)), words["sheets"], strict=True)
    return "\n".join([*lines, *(_text((left, 20, right - left, 5), label) for (left, right), label in cells)])


def following_block(words: Mapping[str, list[str]], fields: Mapping[str, str]) -> str:
    """Form 2а."""
    lines = [
        *_changes(words, 0),
        *_across(0, _WIDTH, (15,)),
        *_upright((175,), 0, 15),
        *_across(175, _WIDTH, (8,)),
        _text((65, 0, 110, 15), fields["designation"], 16),
        _text((175, 8, 10, 7), words["sheets"][1]),
        _page_cell((175, 0, 10, 8), r"\thepage", 12),
    ]
    return "\n".join(lines)


def _changes(words: Mapping[str, list[str]], bottom: float) -> Iterator[str]:
    yield from _upright(_CHANGE_COLUMNS[1:], bottom, bottom + 15)
    yield from _across(0, 65, (bottom + 5,))
    yield from _across(0, 65, (bottom + 10,), _THIN)
    for (left, right), label in zip(pairwise(_CHANGE_COLUMNS), words["changes"], strict=True):
        yield _text((left, bottom, right - left, 5), label)


def _across(left: float, right: float, levels: tuple[float, ...], width: float = _THICK) -> Iterator[str]:
    return (_rule(left - width / 2, y - width / 2, right - left + width, width) for y in levels)


def _upright(places: tuple[float, ...], bottom: float, top: float, width: float = _THICK) -> Iterator[str]:
    return (_rule(x - width / 2, bottom, width, top - bottom) for x in places)


def _rule(*box: float) -> str:
    return r"\FrameRule" + "".join(f"{{{length:g}}}" for length in box)


def _text(box: Box, text: str, size: float = _LABEL_SIZE) -> str:
    """In the largest size, up to `size`, at which it fits its cell."""
    while True:
        em = size * MILLIMETRES_PER_POINT
        room = (box[2] - 1) / em
        lines = wrapped(" ".join(text.split("\n")), room)
        if size <= 1 or (max(map(measured, lines)) <= room and len(lines) * em * 1.1 <= box[3] - 0.5):
            return _page_cell(box, latex_text("\n".join(lines)), size)
        size -= 0.5


def _page_cell(box: Box, latex: str, size: float) -> str:
    return r"\FrameText" + "".join(f"{{{length:g}}}" for length in (*box, size)) + f"{{{latex}}}"
