"""Runs XeLaTeX without shell escape and with a timeout, and turns what its log reports into errors."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from pipeline.errors import MachineError, TexFailure
from pipeline.paths import TEMPLATES

TIMEOUT = 90
_MOST_PASSES = 4
_ENVIRONMENT = {
    # A fixed date makes the same source give the same bytes.
    "SOURCE_DATE_EPOCH": "946684800",
    "FORCE_SOURCE_DATE": "1",
    "max_print_line": "2000",
    "openout_any": "p",
    "MKTEXTFM": "0",
}


def typeset(folder: Path, page_numbers: bytes | None = None) -> None:
    """Pass over `note.tex` until its page numbers stand still. Figures are not needed yet."""
    shutil.copyfile(TEMPLATES / "zapiska.cls", folder / "zapiska.cls")
    aux = folder / "note.aux"
    if page_numbers:
        aux.write_bytes(page_numbers)
    for _ in range(_MOST_PASSES):
        before = aux.read_bytes() if aux.exists() else b""
        options = ["-no-pdf", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]
        finished = _run(["xelatex", *options, "note.tex"], folder)
        log = folder / "note.log"
        text = log.read_text(encoding="utf-8", errors="replace") if log.exists() else finished.stdout
        if finished.returncode:
            raise TexFailure(_error(text))
        if aux.read_bytes() == before:
            if faults := _faults(text, folder / "note.tex"):
                raise TexFailure("\n".join(faults))
            return
    raise TexFailure(f"the page numbers still move after {_MOST_PASSES} passes.")


def convert(folder: Path) -> Path:
    """Join the typeset pages and the figures into a PDF."""
    finished = _run(["xdvipdfmx", "-q", "-E", "-z", "6", "-o", "note.pdf", "note.xdv"], folder)
    if finished.returncode:
        raise TexFailure(f"xdvipdfmx could not write the PDF: {finished.stdout.strip()}")
    return folder / "note.pdf"


def _run(command: list[str], folder: Path) -> subprocess.CompletedProcess[str]:
    program = shutil.which(command[0])
    if program is None:
        raise MachineError(f"{command[0]} is not installed. `zapiska doctor` shows the command that installs it.")
    try:
        return subprocess.run(
            [program, *command[1:]],
            cwd=folder,
            env={**os.environ, **_ENVIRONMENT},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=TIMEOUT,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise TexFailure(f"{command[0]} was stopped after {TIMEOUT} s.") from None


def _error(log: str) -> str:
    message = re.search(r"^! (.*)", log, re.MULTILINE)
    if not message:
        return f"XeLaTeX failed: {log.strip()[-300:]}"
    place = re.search(r"^l\.(\d+) (.*\n.*)", log[message.end() :], re.MULTILINE)
    at = f" at line {place[1]} of note.tex" if place else ""
    return f"TeX error{at}: {message[1]}" + (f"\n  {' '.join(place[2].split())}" if place else "")


def _faults(log: str, source: Path) -> list[str]:
    lines = source.read_text(encoding="utf-8").split("\n")
    faults = [
        f"the font has no character '{character}' (U+{ord(character):04X}): take it out of the text."
        for character in re.findall(r"Missing character: There is no (.)", log)
    ]
    for excess, line in re.findall(r"Overfull \\hbox \(([\d.]+)pt too wide\).*? lines? (\d+)", log):
        text = lines[min(int(line), len(lines)) - 1][:120]
        faults.append(f"line {line} of note.tex runs {float(excess):.0f} pt into the margin: {text}")
    if re.search(r"Overfull \\vbox|Float too large", log):
        faults.append("something is taller than the page.")
    faults += [
        f"unresolved reference '{key}'." for key in re.findall(r"(?:Reference|Citation) `(.*?)' .*undefined", log)
    ]
    return list(dict.fromkeys(faults))
