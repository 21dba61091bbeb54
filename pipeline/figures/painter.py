"""Paints pictures in a process of its own, which imports matplotlib while the note is still being calculated."""

import gc
import hashlib
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pipeline.errors import MachineError, ZapiskaError
from pipeline.figures.picture import Picture
from pipeline.fonts.locate import Typeface

# The pages of each PDF that is to be written.
Albums = Mapping[Path, Sequence[Picture]]


@dataclass(frozen=True)
class Painter:
    """Without a process it paints in this one."""

    typeface: Typeface
    process: "subprocess.Popen[bytes] | None" = None

    def paint(self, albums: Albums) -> None:
        """Can be called once."""
        albums = {path.resolve(): pictures for path, pictures in albums.items() if pictures}
        if not albums:
            return
        if self.process is None:
            _paint_here(albums, self.typeface)
            return
        answer, complaint = self.process.communicate(pickle.dumps((albums, self.typeface)))
        if answer:
            raise pickle.loads(answer)
        if self.process.returncode:
            raise MachineError(f"matplotlib could not paint the figures: {complaint.decode(errors='replace')[-400:]}")


@contextmanager
def waiting_painter(typeface: Typeface) -> Iterator[Painter]:
    search_path = filter(None, (str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")))
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(search_path)}
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [sys.executable, "-P", "-m", __name__], env=environment, stdin=pipe, stdout=pipe, stderr=pipe
    ) as process:
        try:
            yield Painter(typeface, process)
        finally:
            process.kill()


def pictures_digest(pictures: Sequence[Picture]) -> str:
    return hashlib.sha256(repr(pictures).encode()).hexdigest()


def _paint_here(albums: Albums, typeface: Typeface) -> None:
    from pipeline.figures.render import write_pictures

    for path, pictures in albums.items():
        write_pictures(pictures, typeface, path)


def _serve() -> None:
    gc.disable()
    import pipeline.figures.render  # noqa: F401

    try:
        _paint_here(*pickle.load(sys.stdin.buffer))
    except (ZapiskaError, OSError) as error:
        pickle.dump(error, sys.stdout.buffer)
    sys.stdout.flush()
    # The build is waiting, and taking matplotlib apart would cost it a tenth of a second.
    os._exit(0)


if __name__ == "__main__":
    _serve()
