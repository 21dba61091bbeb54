"""Keeps each figure and table within a page of its first mention.

A figure that does not fit waits for the top of the next page while the text runs on. If it would leave no room there
for the next figure or table, the page is ended before the paragraph that announces that one.
"""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

_HEADING = re.compile(r"\s*\\(?:Heading|NewPart|RunIn)\b")
_LETTERS_IN_A_LINE = 60
_LINES_OF_A_FORMULA = 4
_MORE_THAN_A_PAGE = 300


@dataclass(frozen=True)
class Announced:
    """`mention` and `caption` are the marks that stand at those two places; `height` is in millimetres."""

    mention: str
    caption: str
    height: float


def with_barriers(source: str, announced: Iterable[Announced], pitch: float) -> str:
    paragraphs = [paragraph for paragraph in re.split(r"\n\s*\n", source) if paragraph.strip()]
    places = {mark: index for index, text in enumerate(paragraphs) for mark in re.findall("\ue001\\d+\ue002", text)}
    room: dict[int, float] = {}
    for each in announced:
        if each.mention not in places or each.caption not in places:
            continue
        index = places[each.mention]
        between = [paragraphs[index].partition(each.mention)[2], *paragraphs[index + 1 : places[each.caption]]]
        while index and _HEADING.match(paragraphs[index - 1]):
            index -= 1
        room[index] = room.get(index, 0) + each.height + pitch * sum(map(_lines, between))
    return "\n\n".join(
        f"\\FlushFigures{{{min(room[index], _MORE_THAN_A_PAGE):.0f}}}\n{text}" if index in room else text
        for index, text in enumerate(paragraphs)
    )


def _lines(paragraph: str) -> int:
    """At most. The line after a mention counts too, since a page never begins with a paragraph's last line."""
    formulas = paragraph.count("\ue001") if "{Formulas}" in paragraph else 0
    return math.ceil(len(paragraph) / _LETTERS_IN_A_LINE) + 1 + _LINES_OF_A_FORMULA * formulas
