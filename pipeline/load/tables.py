"""Reads a work's tables: a head of `name [unit]` cells, then rows, with their provenance in `source`."""

import csv
import io
import re
from dataclasses import dataclass, field
from pathlib import Path

from pipeline.calc.catalogue import Catalogue, Row
from pipeline.decoding import read_text
from pipeline.errors import InputError

_HEAD = re.compile(r"(.*?)\s*(?:\[(.*)\])?")


@dataclass
class Tables:
    """The tables of one work, each read once."""

    folder: Path
    _read: dict[str, Catalogue] = field(default_factory=dict)

    def __call__(self, name: str) -> Catalogue:
        if name not in self._read:
            self._read[name] = read_table(self.folder / f"{name}.csv")
        return self._read[name]


def read_table(path: Path) -> Catalogue:
    lines = list(csv.reader(io.StringIO(read_text(path))))
    if len(lines) < 2:
        raise InputError(f"{path}: the table needs a head and at least one row.")
    heads = [(match[1], match[2] or "") for cell in lines[0] if (match := _HEAD.fullmatch(cell.strip()))]
    units = dict(heads)
    rows = []
    for number, line in enumerate(lines[1:], start=2):
        place = f"{path.name}, line {number}"
        if len(line) != len(heads):
            raise InputError(f"{place}: {len(line)} cells, but the head has {len(heads)}.")
        cells = {name: cell.strip() for (name, _), cell in zip(heads, line, strict=True)}
        rows.append(Row(cells, units, cells.get("source", ""), place))
    return Catalogue(path.name, tuple(rows))
