"""Time and memory of the formatting check as a note grows: `python -m benchmarks.checker [FILE.pdf]`.

Without a file it makes notes of full pages with figures, tables and formulas. A given file is repeated to each length.
Each length is checked in a process of its own, so that its peak memory is its own.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LENGTHS = (50, 250, 1000)
STYLE = "gost-7.32"
RUNS = 3


def make_note(path: Path, pages: int) -> None:
    from tests.check.samplenote import FILLER, HEAD, sample_note, table_caption

    def grow(c):
        count = 0
        while len(c.sheets) < pages - 4:
            count += 1
            c.paragraph(f"{FILLER['ru']} " * 6 + f"См. рисунок 2.{count}, таблицу 2.{count} и формулу (2.{count}).")
            c.picture()
            c.line(f"Рисунок 2.{count} — Схема привода", "centre")
            c.formula(["P = S·v."], f"(2.{count})")
            c.need(10 * c.pitch)
            c.skip()
            table_caption(c, f"2.{count}")
            c.grid([HEAD, *[["Вал", "40", "Ст3"]] * 5])
            c.paragraph(f"{FILLER['ru']} " * 6)

    sample_note(path, STYLE, extra=grow)


def repeat_file(source: Path, path: Path, pages: int) -> None:
    import pypdfium2 as pdfium

    original, long = pdfium.PdfDocument(source), pdfium.PdfDocument.new()
    while len(long) < pages:
        long.import_pages(original, list(range(min(len(original), pages - len(long)))))
    long.save(path)


def measure(path: Path) -> None:
    from pipeline.check.inspection import inspect
    from pipeline.profiles import load_profile

    profile, wall, cpu = load_profile(STYLE), time.perf_counter(), time.process_time()
    pages = inspect(path, profile, None).pages
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    # Linux counts kilobytes, macOS bytes.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps([1000 * cpu / pages, 1000 * wall / pages, peak, pages]))


def _child(*arguments: object) -> str:
    command = [sys.executable, "-m", "benchmarks.checker", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def main(sources: list[str]) -> None:
    print(f"{'pages':>6} {'CPU ms/page':>12} {'wall ms/page':>13} {'peak MB':>8}   (median of {RUNS} runs)")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "note.pdf"
        for length in LENGTHS:
            _child("--make", path, length, *sources)
            cpu, wall, peak, pages = sorted(json.loads(_child("--measure", path)) for _ in range(RUNS))[RUNS // 2]
            print(f"{pages:6} {cpu:12.1f} {wall:13.1f} {peak:8.0f}")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["--measure", note]:
            measure(Path(note))
        case ["--make", note, length]:
            make_note(Path(note), int(length))
        case ["--make", note, length, source]:
            repeat_file(Path(source), Path(note), int(length))
        case files:
            main(files[:1])
