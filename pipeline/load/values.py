"""Turns what was typed for one input into its value, or says what would be accepted."""

from pipeline.calc.terms import Symbol
from pipeline.errors import InputError
from pipeline.load.declaration import AnyField, Choice, Numeric, OptionalNumber, Text, Whole
from pipeline.load.quantities import read_quantity


def read_value(field: AnyField, typed: str | float) -> Symbol | str | None:
    """None stands for an optional number that is left to the calculation."""
    text = str(typed).strip()
    if isinstance(field, Text):
        return text
    if isinstance(field, Choice):
        return _read_choice(field, text)
    if isinstance(field, OptionalNumber) and text.lower() in ("", "auto"):
        return None
    number = read_quantity(text, field.unit)
    if not _is_allowed(field, number):
        raise InputError(f"{text} is not allowed.")
    return Symbol(field.symbol, number, field.unit, field.meaning)


def accepted(field: AnyField) -> str:
    """What `field` takes, in words."""
    if isinstance(field, Text):
        return "any text"
    if isinstance(field, Choice):
        return "one of " + ", ".join(field.options)
    unit = f" in {field.unit} (or with another unit of that kind)" if field.unit else ""
    if field.among:
        return "one of " + ", ".join(f"{value:g}" for value in field.among) + unit
    kind = "a whole number" if isinstance(field, Whole) else "a number"
    bounds = [] if field.signed else ["0 or more" if field.zero else "above 0"]
    if field.limits:
        low, high = field.limits
        bounds = [f"from {low:g} to {high:g}"] if low or not bounds or field.zero else [*bounds, f"up to {high:g}"]
    return f"{kind} {' and '.join(bounds)}".strip() + unit + (", or auto" if isinstance(field, OptionalNumber) else "")


def range_warning(key: str, field: AnyField, value: Symbol | str) -> str | None:
    if not isinstance(field, Numeric) or field.advised is None or isinstance(value, str):
        return None
    low, high = field.advised
    if low <= value.value <= high:
        return None
    return (
        f"{key} = {value.value:g} {field.unit}".strip()
        + f" is outside the advised range {low:g}…{high:g} {field.unit}".rstrip()
        + "."
    )


def _read_choice(field: Choice, text: str) -> str:
    for option, name in field.options.items():
        if text.casefold() in (option.casefold(), name.casefold()):
            return option
    raise InputError(f"'{text}' is not among the choices.")


def _is_allowed(field: Numeric, number: float) -> bool:
    return (
        (field.signed or number > 0 or (field.zero and number == 0))
        and (field.limits is None or field.limits[0] <= number <= field.limits[1])
        and (not field.among or number in field.among)
        and (not isinstance(field, Whole) or number.is_integer())
    )
