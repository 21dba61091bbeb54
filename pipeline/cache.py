"""What a rebuild can reuse. The cache is the previous note itself, with a stamp that says what it was made from.

A file is reused only if its hash is the stamp's, so a damaged cache, or one that two builds wrote at once, is a miss.
"""

import hashlib
import json
import os
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pipeline.fonts.locate import Typeface, maths_font_files
from pipeline.order import Order
from pipeline.paths import INPUTS, TEMPLATES
from pipeline.works import BUILT_IN

_CODE = Path(__file__).parent
# Files past this size are not sources, and are told apart by their size and time.
_LARGEST_READ = 2_000_000


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def file_digest(path: Path) -> str:
    try:
        return digest(path.read_bytes())
    except OSError:
        return ""


def tools_fingerprint(typeface: Typeface) -> str:
    """Of the program and all that is installed for it: libraries, TeX and fonts."""
    programs = [Path(found) for name in ("xelatex", "xdvipdfmx") if (found := shutil.which(name))]
    fonts = sorted(typeface.upright.parent.glob(f"{typeface.upright.name[:5]}*"))
    # A library's version is in the name of its metadata folder.
    folders = [Path(entry) for entry in sys.path if entry.endswith("-packages")]
    libraries = sorted(path.name for folder in folders for path in folder.glob("*.dist-info"))
    installed = [_identity(path) for path in (*programs, *fonts, *maths_font_files())]
    return digest(repr([sys.version, typeface, libraries, installed, list(_contents(_CODE))]).encode())


def order_fingerprint(order: Order, out: Path) -> str:
    """Of the order and every file that its note is made from."""
    return digest(repr([order, [list(_contents(place, out)) for place in sources(order)]]).encode())


def sources(order: Order) -> list[Path]:
    own_work = None if order.work in BUILT_IN else order.work
    return [TEMPLATES, INPUTS, *(Path(place) for place in (own_work, order.tables, order.style) if place)]


@dataclass(frozen=True)
class Stamp:
    """Kept in `out/.cache`. `files` are relative to `out`."""

    tools: str
    order: str
    pictures: str
    files: dict[str, str]
    outcome: dict[str, Any]

    def save(self, path: Path) -> None:
        body = json.dumps(vars(self))
        path.write_text(f"{digest(body.encode())}\n{body}", encoding="ascii")

    def intact(self, out: Path, name: str) -> bytes | None:
        """The file's bytes, if they are still those that were delivered."""
        try:
            data = (out / name).read_bytes()
        except OSError:
            return None
        return data if digest(data) == self.files.get(name) else None


@dataclass(frozen=True)
class Earlier:
    """What an earlier build of the note left: figures, page numbers that may spare TeX a pass, compiled templates."""

    pictures_digest: str = ""
    figures: bytes | None = None
    page_numbers: bytes | None = None
    templates: bytes | None = None

    def figures_for(self, pictures_digest: str) -> bytes | None:
        return self.figures if pictures_digest == self.pictures_digest else None


def load_stamp(path: Path, tools: str) -> Stamp | None:
    try:
        checksum, _, body = path.read_bytes().partition(b"\n")
        stamp = Stamp(**json.loads(body)) if checksum == digest(body).encode() else None
    except (OSError, TypeError):
        return None
    return stamp if stamp and stamp.tools == tools else None


def _contents(place: Path, out: Path | None = None) -> Iterator[tuple[str, object]]:
    if place.is_file():
        yield "", _content(place)
    skipped = out.resolve() if out else None
    for folder, subfolders, names in os.walk(place.resolve()):
        subfolders[:] = sorted(
            name for name in subfolders if not name.startswith((".", "__")) and Path(folder, name) != skipped
        )
        for name in sorted(names):
            yield f"{folder}/{name}", _content(Path(folder, name))


def _content(path: Path) -> object:
    identity = _identity(path)
    return file_digest(path) if identity[0] <= _LARGEST_READ else identity


def _identity(path: Path) -> tuple[int, int]:
    try:
        status = path.stat()
    except OSError:
        return 0, 0
    return status.st_size, status.st_mtime_ns
