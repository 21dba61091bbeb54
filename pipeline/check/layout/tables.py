"""Ruled tables, followed from page to page."""

from dataclasses import dataclass

from pipeline.check.layout.captions import Caption
from pipeline.check.layout.grids import Grid
from pipeline.check.layout.pages import Page


@dataclass(eq=False)
class TablePart:
    grid: Grid
    caption: Caption | None
    # The part that this one continues.
    before: "TablePart | None" = None

    def __post_init__(self) -> None:
        self.first: TablePart = self.before.first if self.before else self

    @property
    def number(self) -> str:
        return self.first.caption.number if self.first.caption else ""


def find_table_parts(pages: list[Page], captions: list[Caption]) -> list[TablePart]:
    by_grid = {caption.grid: caption for caption in captions if caption.grid}
    parts: list[TablePart] = []
    for position, page in enumerate(pages):
        # A caption may be left behind at the foot of the page before.
        stranded = _stranded(pages[position - 1], captions) if position and page.grids else None
        for grid in page.grids:
            caption = by_grid.get(grid) or (stranded if _opens(page, grid) else None)
            if not grid.rows or (len(grid.columns) < 3 and caption is None):
                continue
            last = parts[-1] if parts else None
            follows = last is not None and _continues(last, grid, caption, page, pages[position - 1])
            parts.append(TablePart(grid, caption, last if follows else None))
    return parts


def _stranded(page: Page, captions: list[Caption]) -> Caption | None:
    if not page.lines or page.lines[-1].role != "caption":
        return None
    own = (c for c in captions if c.page == page.number and c.kind != "figure" and (c.grid is None or c.misplaced))
    return next((caption for caption in own if page.lines[-1] in caption.lines), None)


def _opens(page: Page, grid: Grid) -> bool:
    return grid is page.grids[0] and not (page.lines and page.lines[0].baseline < grid.box.top)


def _continues(last: TablePart, grid: Grid, caption: Caption | None, page: Page, previous: Page) -> bool:
    if caption:
        repeated = caption.number == last.number and grid.has_columns_of(last.grid) and last.grid.page < page.number
        return caption.kind == "continuation" or (repeated and _ends(previous, last.grid))
    adjoins = last.grid.page == previous.number == page.number - 1 and _ends(previous, last.grid)
    return adjoins and _opens(page, grid) and grid.has_columns_of(last.grid)


def _ends(page: Page, grid: Grid) -> bool:
    return not any(line.baseline > grid.box.bottom for line in page.lines)
