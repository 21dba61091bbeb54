"""Reads a quantity as a person types it. Pint's own parser would take `1,5 m` for 15 m."""

import math
import re

from pipeline.calc.units import convert, unit
from pipeline.errors import InputError, WorkError

_QUANTITY = re.compile(r"([-+]?(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d+)?(?:[eE][-+]?\d+)?) ?(.*)")


def read_quantity(text: str, unit_name: str) -> float:
    """The number of `unit_name` that `text` means. A bare number is taken in that unit."""
    match = _QUANTITY.fullmatch(" ".join(text.split()))
    target = unit(unit_name)
    if not match:
        raise InputError(f"'{text}' is not a number.")
    number = float(match[1].replace(" ", "").replace(",", "."))
    if not math.isfinite(number):
        raise InputError(f"'{text}' is not a finite number.")
    try:
        return convert(number, unit(match[2].replace("^", "**")), target) if match[2] else number
    except WorkError:
        raise InputError(f"'{match[2]}' is not a unit of this quantity.") from None
