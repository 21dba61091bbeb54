"""Paints pictures with matplotlib, as the pages of one vector PDF: the fonts are then subset and embedded once."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from pipeline.errors import WorkError
from pipeline.figures.geometry import turned
from pipeline.figures.lettering import POINT
from pipeline.figures.picture import LINE_STYLES, Picture, Run, Shape, Text
from pipeline.fonts.locate import Typeface

_INCH = 25.4
_COLOURS = {"white": (1.0, 1.0, 1.0), "black": (0.0, 0.0, 0.0), "grey": (0.82, 0.82, 0.82)}
_GRID = (0.5, 0.5, 0.5)
# Type 42 keeps the text searchable; matplotlib's default, Type 3, does not.
_SETTINGS: dict[Any, Any] = {"pdf.fonttype": 42, "path.simplify": False}


def write_pictures(pictures: Sequence[Picture], typeface: Typeface, path: Path) -> None:
    no_stamps = {"CreationDate": None, "Creator": None, "Producer": None}
    with matplotlib.rc_context(_SETTINGS), PdfPages(path, metadata=no_stamps) as pages:
        for picture in pictures:
            figure = Figure(figsize=(picture.width / _INCH, picture.height / _INCH), frameon=False)
            figure.add_artist(_Painter(picture, typeface))
            pages.savefig(figure)


class _Painter(Artist):
    """One artist for a whole picture: an artist for each hatch line would take most of a build's time."""

    def __init__(self, picture: Picture, typeface: Typeface):
        super().__init__()
        self._picture = picture
        self._typeface = typeface
        self._to_points = Affine2D().scale(1 / POINT)

    def draw(self, renderer: RendererBase) -> None:
        grid = [shape for shape in self._picture.shapes if shape.style == "grid"]
        grounds = [Shape(tuple(text.corners(0.3)), "none", True, "white") for text in self._picture.texts if grid]
        for shape in (*grid, *grounds, *(shape for shape in self._picture.shapes if shape.style != "grid")):
            self._draw_shape(renderer, shape)
        for text in self._picture.texts:
            for run in text.runs:
                self._draw_run(renderer, text, run)

    def _draw_shape(self, renderer: RendererBase, shape: Shape) -> None:
        width, dashes = LINE_STYLES[shape.style]
        pen = renderer.new_gc()
        pen.set_linewidth(width / POINT)
        pen.set_foreground(_GRID if shape.style == "grid" else _COLOURS["black"], isRGBA=False)
        pen.set_joinstyle("round")
        pen.set_capstyle("butt" if dashes else "round")
        if dashes:
            pen.set_dashes(0, [dash / POINT for dash in dashes])
        outline = Outline((*shape.points, shape.points[0]), closed=True) if shape.closed else Outline(shape.points)
        renderer.draw_path(pen, outline, self._to_points, _COLOURS[shape.fill] if shape.fill else None)

    def _draw_run(self, renderer: RendererBase, text: Text, run: Run) -> None:
        x, y = turned(run.offset, text.angle, text.centre)
        font = _font_for(run.text, self._typeface.italic if run.italic else self._typeface.upright)
        properties = FontProperties(fname=font, size=run.size)
        renderer.draw_text(renderer.new_gc(), x / POINT, y / POINT, run.text, properties, text.angle)


@cache
def _font_for(letters: str, preferred: Path) -> Path:
    """Signs that Times lacks, such as ⊥ and ∥, come from the Times-like STIX that matplotlib ships."""
    for font in (preferred, Path(matplotlib.get_data_path(), "fonts", "ttf", "STIXGeneral.ttf")):
        if all(get_font(font).get_char_index(ord(letter)) for letter in letters):
            return font
    raise WorkError(f"a figure's text '{letters}' has a character that the font lacks.")
