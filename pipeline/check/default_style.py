"""The style that a PDF is checked against when none is asked for."""

import re
from pathlib import Path
from typing import Literal

from pipeline.check.layout.names import language_of
from pipeline.check.reading import open_pdf
from pipeline.profiles import profile_names

_SAMPLED_PAGES = 4


def default_style(path: Path) -> tuple[str, Literal["stamped", "default"]]:
    """The built-in style that the keywords name as `zapiska style=NAME`, or else the standard of the text's country."""
    with open_pdf(path) as pdf:
        match = re.search(r"zapiska style=([^\s,;]+)", pdf.keywords)
        if match and match[1] in profile_names():
            return match[1], "stamped"
        numbers = range(1, len(pdf) + 1, max(len(pdf) // _SAMPLED_PAGES, 1))
        text = " ".join(word.text for number in numbers for word in pdf.sheet(number).words)
    return ("dstu-3008" if language_of(text) == "uk" else "gost-7.32"), "default"
