"""Writes pictures to a PDF."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from pipeline.figures.picture import Picture
from pipeline.fonts.locate import Typeface


def paint(pictures: Sequence[Picture], typeface: Typeface, path: Path) -> None:
    if pictures:
        from pipeline.figures.render import write_pictures

        write_pictures(pictures, typeface, path)


def pictures_digest(pictures: Sequence[Picture]) -> str:
    return hashlib.sha256(repr(pictures).encode()).hexdigest()
