"""Reads the later half of a file's pages in a second process."""

import os
import pickle
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from pipeline.check.layout.pages import Page, sort_page
from pipeline.check.reading import PdfFile, open_pdf

# Fewer pages are read sooner than a process can hand them over.
_LEAST_PAGES = 30


def read_pages(pdf: PdfFile, *, spare_core: bool) -> list[Page]:
    numbers = range(1, len(pdf) + 1)
    # Starting a process any other way than by a fork costs more than it saves, and a fork is safe only here.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    if not (spare_core and can_fork and len(numbers) >= _LEAST_PAGES):
        return _read(pdf, numbers)
    # The other process gets less: it starts later, and has to hand its pages over.
    own, other = numbers[: len(numbers) * 4 // 7], numbers[len(numbers) * 4 // 7 :]
    collect = _read_in_a_fork(pdf.path, other)
    try:
        first = _read(pdf, own)
    finally:
        later = collect()
    # Whatever stopped the other process happens again here, where it can be reported.
    return first + (later or _read(pdf, other))


def _read(pdf: PdfFile, numbers: range) -> list[Page]:
    return [sort_page(pdf.sheet(number)) for number in numbers]


def _read_in_a_fork(path: Path, numbers: range) -> Callable[[], list[Page]]:
    reading_end, writing_end = os.pipe()
    if (child := os.fork()) == 0:
        code = 1
        try:
            os.close(reading_end)
            # The file is opened again: two processes cannot share one position in it.
            with open_pdf(path) as pdf, os.fdopen(writing_end, "wb") as pipe:
                pipe.write(pickle.dumps(_read(pdf, numbers)))
            code = 0
        finally:
            os._exit(code)
    os.close(writing_end)

    def collect() -> list[Page]:
        with os.fdopen(reading_end, "rb") as pipe:
            packed = pipe.read()
        return [] if os.waitpid(child, 0)[1] else list(pickle.loads(packed))

    return collect
