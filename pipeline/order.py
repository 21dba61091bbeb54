"""All that decides what a note is, gathered from the options and the input file."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pipeline.errors import InputError
from pipeline.load.given import Setting, Title
from pipeline.load.input_file import InputFile, read_input_file, read_set_option


@dataclass(frozen=True)
class Order:
    # A built-in work's name or the path of a work's folder; empty when none was named.
    work: str
    variant: int
    part: str | None = None
    settings: tuple[Setting, ...] = ()
    title: Title = field(default_factory=Title)
    style: str | None = None
    # The folder of the user's own variant tables and catalogues.
    tables: Path | None = None
    questions: bool = True
    sheets: bool = False


def read_order(
    work: str | None,
    variant: int | None,
    part: str | None,
    input_file: Path | None,
    sets: Sequence[str],
    tables: Path | None,
) -> Order:
    """An option outranks the file."""
    file = read_input_file(input_file) if input_file else InputFile()
    if work and file.work and Path(work).name != Path(file.work).name:
        raise InputError(f"{input_file} is written for the work '{file.work}', not for '{work}'.")
    variant = file.variant if variant is None else variant
    if variant is None:
        raise InputError("no variant is given: add --var N (with make, VAR=N), or `variant = N` to the input file.")
    settings = (*file.settings, *map(read_set_option, sets))
    return Order(work or file.work or "", variant, part, settings, file.title, file.style, tables)
