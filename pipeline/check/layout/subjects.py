"""The figure or table that a caption stands by."""

import re

from pipeline.check.geometry import Box, around
from pipeline.check.layout.body import Body
from pipeline.check.layout.captions import LEGEND, Caption
from pipeline.check.layout.grids import Grid
from pipeline.check.layout.lines import Line
from pipeline.check.layout.pages import Page


def find_subject(caption: Caption, page: Page) -> None:
    kind, line = caption.kind, caption.lines[0]
    above = _nearest(page, line, upwards=True, among=page.blocks if kind == "figure" else _grid_boxes(page))
    below = _nearest(page, line, upwards=False, among=page.figures if kind == "figure" else page.blocks)
    right, wrong = (above, below) if kind == "figure" else (below, above)
    caption.subject, caption.misplaced = right or wrong, right is None and wrong is not None


def claim_subject(caption: Caption, page: Page, body: Body) -> None:
    """A grid with a figure's caption is a diagram; loose lines under a table's caption are its rows."""
    grid = next((grid for grid in page.grids if grid.box == caption.subject), None)
    if caption.kind == "figure":
        for part in [other for other in page.grids if caption.subject and other.box.meets(caption.subject.grown(-8))]:
            page.grids.remove(part)
            page.figures.append(part.box)
            page.labels += part.words
        top = caption.subject.top if caption.subject else 0
        for line in reversed([line for line in page.lines if line.baseline < caption.lines[0].baseline - 2]):
            if line in caption.legend:
                continue
            if line.role != "text" or _reads_as_text(line, body) or caption.misplaced:
                break
            if line.baseline < top and (line.bold or line.size > body.size - 0.5):
                break
            line.role = "label"
    elif grid:
        caption.grid = grid
    elif caption.subject is None or caption.misplaced:
        _claim_open_table(caption, page, body)


def _claim_open_table(caption: Caption, page: Page, body: Body) -> None:
    top = caption.lines[-1].baseline
    rules = [stroke for stroke in page.sheet.art.horizontals if stroke.at > top + 2 and stroke.length > 100]
    below = [line for line in page.lines if line.baseline > top]
    ruled = bool(rules) and rules[0].at < top + 2 * body.pitch
    rules = [stroke for stroke in rules if ruled and abs(stroke.length - rules[0].length) < 2]
    rows = []
    for line in below:
        columns = max(line.gaps, default=0) > 0.8 * line.size and not body.is_full(line)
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
        return box if not wordy or LEGEND.match(wordy[0].text) or len(wordy) == 1 else None
    return box if len(wordy) < 4 and not any(other.text.endswith((".", ":")) for other in wordy[:-1]) else None
