"""The formatting check on a long file.

`python -m benchmarks.checker NOTE.pdf LONG.pdf PAGES` repeats a note to that length; with `LONG.pdf` alone, it prints
the milliseconds that a page takes to check. They are two processes, so that the peak memory is the check's own.
"""

import sys
import time
from pathlib import Path

import pypdfium2

from pipeline.check.inspection import inspect
from pipeline.profiles import load_profile


def repeat(source: Path, path: Path, pages: int) -> None:
    original, long = pypdfium2.PdfDocument(source), pypdfium2.PdfDocument.new()
    while len(long) < pages:
        long.import_pages(original, list(range(min(len(original), pages - len(long)))))
    long.save(path)


def milliseconds_a_page(path: Path) -> float:
    profile, start = load_profile("gost-7.32"), time.perf_counter()
    return 1000 / inspect(path, profile, None).pages * (time.perf_counter() - start)


if __name__ == "__main__":
    match sys.argv[1:]:
        case [source, path, pages]:
            repeat(Path(source), Path(path), int(pages))
        case [path]:
            print(milliseconds_a_page(Path(path)))
