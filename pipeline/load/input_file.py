"""Reads what the user gives: an input file and `--set` options."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from pipeline.decoding import read_text
from pipeline.errors import InputError, unknown
from pipeline.load.given import Setting, Title


@dataclass(frozen=True)
class InputFile:
    work: str | None = None
    variant: int | None = None
    style: str | None = None
    title: Title = field(default_factory=Title)
    settings: tuple[Setting, ...] = ()


def read_input_file(path: Path) -> InputFile:
    try:
        data = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}.") from None
    kinds = {"work": str, "variant": int, "style": str, "title": dict, "inputs": dict}
    faults = [unknown("key", key, kinds) for key in data if key not in kinds]
    faults += [
        f"'{key}' must be of type {kind.__name__}."
        for key, kind in kinds.items()
        if not isinstance(data.get(key, kind()), kind)
    ]
    if not faults:
        title_keys = [entry.name for entry in fields(Title)]
        faults = [unknown("title field", key, title_keys) for key in data.get("title", {}) if key not in title_keys]
    if faults:
        raise InputError("\n".join(f"{path}: {fault}" for fault in faults))
    return InputFile(
        data.get("work"),
        data.get("variant"),
        data.get("style"),
        Title(**{key: str(value) for key, value in data.get("title", {}).items()}),
        tuple(Setting(key, value, str(path)) for key, value in _flattened(data.get("inputs", {}))),
    )


def read_set_option(option: str) -> Setting:
    key, equals, value = option.partition("=")
    if not equals:
        raise InputError(f'--set {option}: write it as KEY=VALUE, for example --set load="50 kN".')
    return Setting(key.strip(), value.strip(), "--set")


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
