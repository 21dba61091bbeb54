"""The captions of figures and tables, told from sentences that begin with the same word."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from pipeline.check.geometry import Box, around
from pipeline.check.layout.body import Body
from pipeline.check.layout.grids import Grid
from pipeline.check.layout.lines import Line, run_together
from pipeline.check.layout.names import cyrillic
from pipeline.check.layout.pages import Page

Kind = Literal["figure", "table", "continuation"]

NUMBER = r"(?:[A-ZА-ЯІЇЄ]\.?\s?)?\d{1,3}(?:\.\d{1,3})*"
_WORDS: dict[Kind, str] = {
    "continuation": r"(?:продовження|продолжение|кінець|закінчення|окончание|конец|продовж\.|продолж\.)\s*табл\w*\.?",
    "figure": r"рисунок|рис\.?|малюнок|мал\.|figure|fig\.",
    "table": r"таблиця|таблица|табл\.?|table",
}
_CONTINUED = re.compile(r"(?i)[\s.–—-]*\(?(продовження|продолжение|закінчення|окончание)\)?\.?$")
_LEGEND = re.compile(r"(\d{1,2}(, ?\d{1,2})*|[а-яa-z]\)?)\s*[-–—]\s*\w|[а-я]\)\s")
_MOST_LINES = 6


@dataclass(eq=False)
class Caption:
    kind: Kind
    lines: list[Line]
    word: str
    number: str
    separator: str
    title: str = ""
    # The figure or table that it stands by, and whether that is on the wrong side of it.
    subject: Box | None = None
    misplaced: bool = False
    grid: Grid | None = None
    legend: list[Line] = field(default_factory=list)
    shares_line: bool = False

    @property
    def page(self) -> int:
        return self.lines[0].page

    @property
    def index(self) -> int:
        return self.lines[0].index

    @property
    def box(self) -> Box:
        return around(line.box for line in self.lines)

    @property
    def label(self) -> str:
        return f"{self.word} {self.number}"

    @property
    def text(self) -> str:
        return run_together(self.lines)


def plain_number(text: str) -> str:
    """«A 1», «А1» and «А.1» as one spelling."""
    return re.sub(r"^(\D)\.?\s?", lambda match: cyrillic(match[1]) + ".", text)


class CaptionFinder:
    def __init__(self, body: Body, own_words: dict[Kind, list[str]]) -> None:
        self._body = body
        self._patterns = {
            kind: re.compile(
                rf"(?P<word>(?i:{'|'.join([words, *map(re.escape, own_words[kind])])}))\s*(?P<sign>№\s*)?"
                rf"(?P<number>{NUMBER}){'?' if kind == 'continuation' else ''}(?!\d)(?P<separator>[\s.:–—―−-]*)"
            )
            for kind, words in _WORDS.items()
        }

    def find(self, page: Page, previous: Line | None) -> list[Caption]:
        """`previous` is the last line of the page before."""
        captions: list[Caption] = []
        for position, line in enumerate(page.lines):
            if line.role != "text" or not self._match(line.text):
                continue
            before = page.lines[position - 1] if position else previous if page.opens_with(line) else None
            parts = self._side_by_side(line)
            for part in parts:
                caption = self._caption(part, page)
                if caption is None or (len(parts) == 1 and self._is_prose(caption, before, page)):
                    continue
                caption.shares_line = len(parts) > 1
                self._complete(caption, page, position)
                for own in (line, *caption.lines, *caption.legend):
                    own.role = "caption"
                captions.append(caption)
        for caption in captions:
            self._claim_subject(caption, page)
        return captions

    def _match(self, text: str) -> tuple[Kind, re.Match[str]] | None:
        return next(((kind, m) for kind, pattern in self._patterns.items() if (m := pattern.match(text))), None)

    def _side_by_side(self, line: Line) -> list[Line]:
        cuts = [
            n
            for n, gap in enumerate(line.gaps, 1)
            if gap > 0.7 * line.size and line.words[n].text[0].isupper() and self._match(line.part(n).text)
        ]
        parts = [line.part(start, end) for start, end in pairwise([0, *cuts, len(line.words)])] if cuts else [line]
        for part in parts:
            part.index = line.index
        return parts

    def _caption(self, line: Line, page: Page) -> Caption | None:
        if (found := self._match(line.text)) is None:
            return None
        kind, match = found
        word = match["word"] + (" №" if match["sign"] else "")
        title = line.text[match.end() :]
        if kind == "table" and _CONTINUED.search(title):
            kind = "continuation"
        caption = Caption(kind, [line], word, plain_number(match["number"] or ""), match["separator"], title)
        above = _nearest(page, line, upwards=True, among=page.blocks if kind == "figure" else _grid_boxes(page))
        below = _nearest(page, line, upwards=False, among=page.figures if kind == "figure" else page.blocks)
        right, wrong = (above, below) if kind == "figure" else (below, above)
        caption.subject, caption.misplaced = right or wrong, right is None and wrong is not None
        return caption

    def _is_prose(self, caption: Caption, before: Line | None, page: Page) -> bool:
        body, line, mark = self._body, caption.lines[0], caption.separator.strip()
        set_off = line.left > body.left + 70 or (body.right - line.right > 20 < line.left - body.left - 40)
        attached = caption.subject is not None and not caption.misplaced
        if caption.title[:1] in (",", ")", ";", "(", "[") and not set_off:
            return not (attached and mark) and caption.kind != "continuation"
        titled = attached and mark and caption.title[:1].isupper()
        if (line.text[0].islower() and not titled) or (caption.title[:1].islower() and not mark):
            return not (set_off and attached)
        if before is None or before.role != "text" or set_off:
            return False
        parted = any(before.baseline < box.bottom < line.baseline for box in page.blocks if before.page == line.page)
        unfinished = not before.text.endswith((".", ":", "!", "?", ";")) and body.runs_on(before, line)
        return unfinished and not parted and not (caption.kind != "figure" and attached and mark != ".")

    def _complete(self, caption: Caption, page: Page, position: int) -> None:
        """Add the lines that continue the caption, and a legend above or below it."""
        line, subject = caption.lines[0], caption.subject
        following = [other for other in page.lines[position + 1 : position + _MOST_LINES] if other.role == "text"]
        for other in following if not caption.shares_line else ():
            last = (caption.legend or caption.lines)[-1]
            parted = any(last.baseline < box.bottom and box.top < other.baseline - other.size for box in page.blocks)
            if self._match(other.text) or (parted and other.baseline - last.baseline > 1.3 * self._body.pitch):
                break
            if caption.kind != "figure" and subject and not caption.misplaced:
                if other.baseline > subject.top:
                    break
                caption.lines.append(other)
            elif not self._continues(last, other, caption):
                break
            elif caption.kind == "figure" and (caption.legend or _LEGEND.match(other.text)):
                caption.legend.append(other)
            else:
                caption.lines.append(other)
        caption.title = run_together(caption.lines)[len(line.text) - len(caption.title) :].strip()
        if caption.kind == "figure" and subject and not caption.misplaced:
            between = [other for other in page.lines[:position] if other.baseline > subject.bottom]
            start = next((n for n, other in enumerate(between) if _LEGEND.match(other.text)), len(between))
            caption.legend = caption.legend or between[start:]

    def _continues(self, upper: Line, lower: Line, caption: Caption) -> bool:
        body = self._body
        if not body.follows(upper, lower) or lower.size > upper.size + 0.5:
            return False
        if caption.kind == "table" and not caption.title and len(caption.lines) == 1:
            return not body.is_full(lower) and max(lower.gaps, default=0) < 2 * lower.size
        paragraph = body.is_full(lower) and 20 < lower.left - body.left < 55
        centred = abs(lower.middle - upper.middle) < 22 and not paragraph and not body.at_left(lower)
        wrapped = upper.right - upper.left > 0.6 * (body.right - body.left) and not upper.text.endswith(".")
        if _LEGEND.match(lower.text) and caption.kind == "figure":
            return abs(lower.middle - upper.middle) < 22 or upper.text.endswith((":", ";"))
        if max(lower.gaps, default=0) > 2 * lower.size:
            return False
        return (lower.text[0].islower() and (centred or wrapped)) or (centred and wrapped and lower.bold == upper.bold)

    def _claim_subject(self, caption: Caption, page: Page) -> None:
        """A grid with a figure's caption is a diagram; loose lines under a table's caption are its rows."""
        grid = next((grid for grid in page.grids if grid.box == caption.subject), None)
        if caption.kind == "figure":
            if grid:
                page.grids.remove(grid)
                page.figures.append(grid.box)
                page.labels += grid.words
            for line in reversed([line for line in page.lines if line.baseline < caption.lines[0].baseline - 2]):
                if line in caption.legend:
                    continue
                if line.role != "text" or _reads_as_text(line, self._body) or caption.misplaced:
                    break
                line.role = "label"
        elif grid:
            caption.grid = grid
        elif caption.subject is None or caption.misplaced:
            self._claim_open_table(caption, page)

    def _claim_open_table(self, caption: Caption, page: Page) -> None:
        top = caption.lines[-1].baseline
        rules = [stroke for stroke in page.sheet.art.horizontals if stroke.at > top + 2 and stroke.length > 100]
        below = [line for line in page.lines if line.baseline > top]
        ruled = bool(rules) and rules[0].at < top + 2 * self._body.pitch
        rules = [stroke for stroke in rules if ruled and abs(stroke.length - rules[0].length) < 2]
        rows = []
        for line in below:
            columns = max(line.gaps, default=0) > 0.8 * line.size and not self._body.is_full(line)
            ruled_in = len(rules) > 1 and line.baseline < rules[-1].at
            if line.role != "text" or not (columns or ruled_in or max(line.gaps, default=0) > 2.5 * line.size):
                break
            line.role = "cell"
            rows.append(line)
        if rows:
            caption.subject, caption.misplaced = around(line.box for line in rows), False
            if len(rules) > 1:
                box = Box(rules[0].start, rules[0].at, rules[0].end, max(rows[-1].baseline, rules[1].at))
                caption.subject = box
                caption.grid = Grid(page.number, box, rules, [], [word for line in rows for word in line.words])


def _grid_boxes(page: Page) -> list[Box]:
    return [grid.box for grid in page.grids]


def _reads_as_text(line: Line, body: Body) -> bool:
    at_edge = line.left < body.left + 55 and body.is_size(line)
    return at_edge or (line.cyrillic > 30 and body.is_size(line)) or line.text.endswith(")")


def _nearest(page: Page, line: Line, upwards: bool, among: list[Box]) -> Box | None:
    """The block next to a line, with no more than a legend or the rest of a title between them."""
    if upwards:
        boxes = [box for box in among if box.top < line.baseline - line.size and box.bottom < line.baseline + 30]
    else:
        boxes = [box for box in among if box.top > line.baseline - line.size / 2]
    boxes = [box for box in boxes if box.left < line.right and box.right > line.left] or boxes
    if not boxes:
        return None
    box = max(boxes, key=lambda box: box.bottom) if upwards else min(boxes, key=lambda box: box.top)
    low, high = (box.bottom, line.baseline - 2) if upwards else (line.baseline + 2, box.top)
    between = [other for other in page.lines if low < other.baseline < high]
    if any(other.role == "heading" or re.match(r"(Рис|Табл)\S*\s*\S*\d", other.text) for other in between):
        return None
    wordy = [other for other in between if other.cyrillic > 12]
    if upwards:
        return box if not wordy or _LEGEND.match(wordy[0].text) or len(wordy) == 1 else None
    return box if len(wordy) < 4 and not any(other.text.endswith((".", ":")) for other in wordy[:-1]) else None
