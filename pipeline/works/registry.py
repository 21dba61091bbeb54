"""Finds a work by its name."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from pipeline.errors import InputError, unknown
from pipeline.load.tables import Tables
from pipeline.load.variants import variant_numbers
from pipeline.paths import INPUTS, TEMPLATES
from pipeline.works import BUILT_IN
from pipeline.works.definition import Part, Work



@dataclass(frozen=True)
class Course:
    """A work with its files."""

    name: str
    work: Work
    templates: Path
    tables: Tables

    def variant_table(self, part: Part) -> str:
        return f"variants_{part.name}" if part.name else "variants"

    def variants(self, part: Part) -> list[int]:
        return variant_numbers(self.tables(self.variant_table(part)))

    def last_variant(self) -> int:
        return max(self.variants(part)[-1] for part in self.work.parts)

    def parts(self, name: str | None) -> list[Part]:
        """The part called `name`, or all of them."""
        if name is None:
            return list(self.work.parts)
        names = [part.name for part in self.work.parts if part.name]
        if not names:
            raise InputError(f"'{self.name}' is one whole and has no parts: leave out the part '{name}'.")
        if name not in names:
            raise InputError(unknown("part", name, names))
        return [part for part in self.work.parts if part.name == name]


def find_course(name: str, tables: Path | None = None) -> Course:
    if name not in BUILT_IN:
        raise InputError(unknown("work", name, BUILT_IN))
    return Course(name, import_module(f"pipeline.works.{name}").WORK, TEMPLATES / name, Tables(INPUTS / name))
