"""Waits for a file to be saved. Polling needs no library and sees the editors that save by renaming."""

import time
from collections.abc import Iterable, Sequence
from pathlib import Path

_INTERVAL = 0.2

Snapshot = dict[Path, tuple[int, int]]


def snapshot(places: Iterable[Path], out: Path) -> Snapshot:
    """The files at `places`, without those that a build itself writes."""
    found: Snapshot = {}
    for place in places:
        for path in (place, *place.rglob("*")):
            is_made = path != place and (out.resolve() in path.resolve().parents or "__pycache__" in path.parts)
            try:
                if path.is_file() and not is_made:
                    status = path.stat()
                    found[path] = status.st_mtime_ns, status.st_size
            except OSError:
                continue
    return found


def wait_for_change(places: Sequence[Path], out: Path, before: Snapshot) -> None:
    """Returns once the files differ from `before` and have stopped changing."""
    last = before
    while True:
        time.sleep(_INTERVAL)
        now = snapshot(places, out)
        if now == last != before:
            return
        last = now
