"""The style that a PDF says it was printed in."""

import re
from pathlib import Path

from pipeline.check.reading import open_pdf
from pipeline.profiles import profile_names


def stamped_style(path: Path) -> str | None:
    """The built-in profile that the keywords name as `zapiska style=NAME`."""
    with open_pdf(path) as pdf:
        match = re.search(r"zapiska style=([^\s,;]+)", pdf.keywords)
    return match[1] if match and match[1] in profile_names() else None
