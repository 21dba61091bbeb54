"""All the text that may cite something: sentences, the cells of tables and the titles of captions."""

from pipeline.check.layout.captions import Caption
from pipeline.check.layout.lines import Line
from pipeline.check.layout.pages import Page


def citing_lines(pages: list[Page], captions: list[Caption], sources: list[Line]) -> list[Line]:
    """A line from a table or a caption gets the index of the nearest line before it."""
    skipped = set(sources)
    lines = [line for page in pages for line in page.lines if line.role in ("text", "front", "label", "cell")]
    lines = [line for line in lines if line not in skipped]
    last = 0
    for page in pages:
        for grid in page.grids:
            above = max((line.index for line in page.lines if line.baseline < grid.box.top), default=last)
            lines += _placed([line for row in grid.rows for cell in row for line in cell.lines], above)
        last = page.lines[-1].index if page.lines else last
    for caption in captions:
        first, *rest = caption.lines
        titled = [first.part(2)] if len(first.words) > 3 and caption.kind != "continuation" else []
        lines += _placed(titled, first.index) + rest + caption.legend
    return lines


def _placed(lines: list[Line], index: int) -> list[Line]:
    for line in lines:
        line.index, line.role = index, "cell"
    return lines
