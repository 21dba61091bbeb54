"""Reads TOML a statement at a time, so that every fault has its line and a value may be left unquoted."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

_TABLE = re.compile(r"\[([^\[\]]+)\]\s*(?:#.*)?")
_ASSIGNMENT = re.compile(r"""([\w.\s"'-]+?)\s*=\s*(.*)""")
_QUOTED = re.compile(r"""["“„](.*)["”“]\s*(?:#[^"]*)?|['‘](.*)['’]\s*(?:#.*)?""")
_SPANS_LINES = ('"""', "'''", "[")


@dataclass(frozen=True)
class Statement:
    line: int
    # With the names of its tables, joined by dots.
    key: str
    value: Any


def read_statements(text: str) -> tuple[list[Statement], list[tuple[int, str]]]:
    """The statements, and what is wrong on which line."""
    statements: list[Statement] = []
    faults = []
    table = ""
    lines = enumerate(text.split("\n"), start=1)
    for number, raw in lines:
        line = raw.strip().strip("\ufeff\u200b\x1a")
        if not line or line.startswith("#"):
            continue
        if heading := _TABLE.fullmatch(line):
            table = _key(heading[1]) + "."
        elif assignment := _ASSIGNMENT.fullmatch(line):
            typed = assignment[2]
            while typed.startswith(_SPANS_LINES[:2]) and typed.count(typed[:3]) < 2 and (more := next(lines, None)):
                typed += "\n" + more[1]
            while typed.startswith("[") and "]" not in typed and (more := next(lines, None)):
                typed += "\n" + more[1]
            value = _value(typed)
            if value is None:
                faults.append((number, f"the quotation mark or bracket of '{_key(assignment[1])}' is not closed."))
            else:
                statements += _flattened(number, table + _key(assignment[1]), value)
        else:
            faults.append((number, f"cannot read '{line}': write it as key = value."))
    first_lines: dict[str, int] = {}
    for statement in statements:
        if first_lines.setdefault(statement.key, statement.line) != statement.line:
            faults.append((statement.line, f"'{statement.key}' is already given on line {first_lines[statement.key]}."))
    return statements, faults


def _key(typed: str) -> str:
    return ".".join(part.strip().strip("\"'").lower() for part in typed.split("."))


def _value(typed: str) -> Any:
    try:
        return tomllib.loads(f"value = {typed}")["value"]
    except (ValueError, RecursionError):
        pass
    if typed.startswith(_SPANS_LINES[:2]):
        return typed[3:].rpartition(typed[:3])[0] if typed.count(typed[:3]) > 1 else None
    if quoted := _QUOTED.fullmatch(typed):
        return quoted[1] or quoted[2] or ""
    return None if typed.startswith(('"', "'", "[", "{")) else re.sub(r"(?:^|\s)#.*", "", typed).strip()


def _flattened(line: int, key: str, value: Any) -> Iterator[Statement]:
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _flattened(line, f"{key}.{name}", inner)
    else:
        yield Statement(line, key, value)
