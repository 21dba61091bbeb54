"""A picture with its caption and legend."""

from collections.abc import Sequence

from pylatex import Command, Figure, NoEscape

from pipeline.calc.numbers import NO_BREAK_SPACE
from pipeline.figures.picture import Picture
from pipeline.profiles import LINE_HEIGHT
from pipeline.typeset.columns import wrapped
from pipeline.typeset.document import MILLIMETRES_PER_POINT, Document
from pipeline.typeset.text import latex_text

_PAGE_HEIGHT = 297
_GAPS = 10


def figure_block(document: Document, key: str, picture: Picture, caption: str, legend: str | Sequence[str]) -> str:
    """A legend that is a list names the parts 1, 2, 3 … of the drawing."""
    item = document.add("figure", key)
    if not isinstance(legend, str):
        legend = "; ".join(
            f"{number}{NO_BREAK_SPACE}—{NO_BREAK_SPACE}{part}" for number, part in enumerate(legend, start=1)
        )
    title = document.wording.figure_caption.format(number=item.mark, title=caption)
    texts = [("FigureCaption", title), *([("Legend", legend)] if legend else [])]
    if document.profile.figures.legend == "before-caption":
        texts.reverse()

    document.pictures.append(picture)
    document.on_picture(picture)
    page, below = document.profile.page, _caption_height(document, [text for _, text in texts])
    room = _PAGE_HEIGHT - page.margin_top - page.margin_bottom - below
    scale = min(1, page.text_width / picture.width, room / picture.height)
    item.height = picture.height * scale + below
    if scale < 1:
        document.warnings.append(
            f"figure '{key}' does not fit the page and is printed at {scale:.0%}: any scale on it is off."
        )
    document.warnings += [
        f"figure '{key}': the label '{text}' touches a line or a label." for text in picture.collisions
    ]

    block = Figure(position="!htp")
    sizes = (f"{length * scale:.3f}" for length in (picture.width, picture.height))
    block.append(Command("Picture", [len(document.pictures), *sizes]))
    block.extend(Command(command, NoEscape(latex_text(text))) for command, text in texts)
    return f"\n\n{block.dumps()}\n\n"


def _caption_height(document: Document, texts: list[str]) -> float:
    lines = sum(len(wrapped(text, document.line_width)) for text in texts)
    return lines * LINE_HEIGHT * document.profile.text.font_size * MILLIMETRES_PER_POINT + _GAPS
