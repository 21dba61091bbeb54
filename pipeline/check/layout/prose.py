"""The running text as one string, so that a search sees across the ends of lines and pages."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from pipeline.check.geometry import Box, around
from pipeline.check.layout.lines import Line, is_hyphenated


class Hit(NamedTuple):
    match: re.Match[str]
    line: Line
    # Where the match begins in the text of its line.
    offset: int

    @property
    def page(self) -> int:
        return self.line.page

    @property
    def text(self) -> str:
        return " ".join(self.match[0].split())

    @property
    def box(self) -> Box:
        boxes, position = [], 0
        for word in self.line.words:
            position = self.line.text.find(word.text, position) + len(word.text)
            if position > self.offset and position - len(word.text) < self.offset + len(self.match[0]):
                boxes.append(word.box)
        return around(boxes or [self.line.box])

    def before(self, length: int) -> str:
        return self.match.string[max(self.match.start() - length, 0) : self.match.start()]

    def after(self, length: int) -> str:
        return self.match.string[self.match.end() : self.match.end() + length]


class Prose:
    """Lines are parted by a line feed, and hyphenated words are whole. No phrase runs from one passage to the next."""

    def __init__(self, *passages: list[Line]) -> None:
        self._lines = [line for passage in passages for line in passage]
        lasts = {passage[-1] for passage in passages if passage}
        self._starts = []
        pieces, length = [], 0
        for line in self._lines:
            piece = line.text[:-1] if is_hyphenated(line.text) else line.text + "\n"
            piece += "¶" * (line in lasts)
            self._starts.append(length)
            pieces.append(piece)
            length += len(piece)
        self.text = "".join(pieces)

    def find(self, pattern: re.Pattern[str]) -> Iterator[Hit]:
        for match in pattern.finditer(self.text):
            place = bisect_right(self._starts, match.start()) - 1
            yield Hit(match, self._lines[place], match.start() - self._starts[place])
