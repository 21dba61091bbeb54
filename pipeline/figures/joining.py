"""Several drawings as one figure."""

from collections.abc import Sequence

from pipeline.figures.drawing import Drawing
from pipeline.figures.lettering import set_text
from pipeline.figures.picture import cropped

_CAPTION_GAP = 1.4


def beside(*drawings: Drawing, gap: float = 8, captions: Sequence[str] = ()) -> Drawing:
    """Drawings side by side, centred on one level, with an optional caption such as «а» under each."""
    paper, pictures = Drawing(), [drawing._picture() for drawing in drawings]
    height, x = max(picture.height for picture in pictures), 0.0
    for number, picture in enumerate(pictures):
        paper._paste(picture, (x, (height - picture.height) / 2))
        if captions:
            caption = cropped([], [set_text(captions[number])], [])
            paper._paste(caption, (x + (picture.width - caption.width) / 2, -_CAPTION_GAP - caption.height))
        x += picture.width + gap
    return paper


def stacked(*drawings: Drawing, gap: float = 6, captions: Sequence[str] = ()) -> Drawing:
    """Drawings one under another, centred, with an optional caption under each."""
    paper, y = Drawing(), 0.0
    for number, drawing in enumerate(drawings):
        picture = (beside(drawing, captions=[captions[number]]) if captions else drawing)._picture()
        y -= picture.height
        paper._paste(picture, (-picture.width / 2, y))
        y -= gap
    return paper
