"""Where a note is made and how it reaches its place: a failed or interrupted build leaves the previous one whole."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from pipeline.errors import InputError, TexFailure

if TYPE_CHECKING:
    from pipeline.check import Report

# `note.aux` holds the page numbers, so that a single run of xelatex gives the same note.
_KEPT = ("results.json", "note.tex", "zapiska.cls", "figures.pdf", "note.aux")
_FAILED = "failed"


@dataclass(frozen=True)
class Built:
    pdf: Path
    sheets: Path | None
    warnings: tuple[str, ...]
    report: "Report"


@dataclass(frozen=True)
class Workshop:
    """A private folder beside the note's place, so that each finished file can be moved there in one step."""

    folder: Path
    out: Path
    name: str

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text(text, encoding="utf-8", newline="\n")

    def deliver(self, warnings: tuple[str, ...], report: "Report") -> Built:
        pdf, sheets, home = self.out / f"{self.name}.pdf", self.out / f"{self.name}-sheets.pdf", self.out / self.name
        has_sheets = (self.folder / "sheets.pdf").exists()
        home.mkdir(exist_ok=True)
        # The PDFs go first: a viewer that holds one open stops the delivery before anything has changed.
        (self.folder / "note.pdf").replace(pdf)
        if has_sheets:
            (self.folder / "sheets.pdf").replace(sheets)
        for name in _KEPT:
            if (self.folder / name).exists():
                (self.folder / name).replace(home / name)
        shutil.rmtree(home / _FAILED, ignore_errors=True)
        return Built(pdf, sheets if has_sheets else None, warnings, report)


@contextmanager
def workshop(out: Path, name: str) -> Iterator[Workshop]:
    try:
        out.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".making-", dir=out, ignore_cleanup_errors=True) as folder:
            try:
                yield Workshop(Path(folder), out, name)
            except TexFailure as failure:
                kept = shutil.copytree(folder, out / name / _FAILED, dirs_exist_ok=True)
                raise TexFailure(f"{failure}\nThe log is {Path(kept, 'note.log')}, beside note.tex.") from None
    except OSError as error:
        place = error.filename2 or error.filename or out
        advice = "If a viewer has it open, close it; else choose another folder with --out."
        raise InputError(f"cannot write {place}: {error.strerror}. {advice}") from None
