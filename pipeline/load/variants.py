"""Finds a variant's row in its table."""

from pipeline.calc.catalogue import Catalogue, Row
from pipeline.load.declaration import Source


def variant_numbers(table: Catalogue) -> list[int]:
    return sorted(int(row.term("variant").value) for row in table)


def row_number(table: Catalogue, variant: int) -> int:
    """The row that serves `variant`: a short table wraps round, and row 1 stands in for a missing example."""
    numbers = variant_numbers(table)
    if variant in numbers:
        return variant
    numbered = [number for number in numbers if number > 0] or numbers
    return numbered[(variant - 1) % len(numbered)] if variant > 0 else numbered[0]


def cell_source(row: Row, key: str) -> Source:
    """A row's `source` is `manual`, `generated`, or `assumed:` with the keys that are not the manual's."""
    kind, _, keys = row.source.partition(":")
    if kind == "assumed":
        return "assumed" if key in keys.split() or not keys.strip() else "manual"
    if kind == "generated":
        return "generated"
    return "manual" if kind == "manual" else "user"
