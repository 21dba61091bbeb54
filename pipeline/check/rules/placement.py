"""Where a line stands between the edges of the text."""

from pipeline.check.geometry import MM, Box
from pipeline.check.layout.body import NEAR
from pipeline.check.layout.document import Document
from pipeline.check.rules.kit import Demand, Placed

CENTRE_TOLERANCE = 3 * MM


def indent_of(document: Document, demand: Demand) -> float:
    """The document's own indent: a wrong one is reported once, and not again for each heading."""
    return document.body.indent or demand.profile.text.indent * MM


def stands(
    align: str, thing: Placed, document: Document, demand: Demand, over: Box | None = None, slack: float = 0
) -> bool:
    """Whether it is at the left, indent, centre or right of the text, or else of the table or figure `over`."""
    body, box = document.body, thing.box
    if not document.has_usual_edges(thing.page):
        return True
    indents = (indent_of(document, demand), demand.profile.text.indent * MM)
    for left, right in [(body.left, body.right), *([(over.left, over.right)] if over else [])]:
        offsets, tolerance = {
            "left": ([box.left - left], NEAR),
            "indent": ([box.left - left - indent for indent in indents], NEAR),
            "right": ([box.right - right], 2 * NEAR),
            "centre": ([box.middle - (left + right + shift) / 2 for shift in (0, *indents)], CENTRE_TOLERANCE),
        }[align]
        if any(abs(offset) <= tolerance + slack for offset in offsets):
            return True
    # Ragged text does not show its right edge, which may lie further out.
    return not body.justified and align in ("centre", "right") and _fits_wider_text(align, box, document)


def _fits_wider_text(align: str, box: Box, document: Document) -> bool:
    implied = box.right if align == "right" else 2 * box.middle - document.body.left
    return document.body.right <= implied <= document.sheet_width + 5 * MM
