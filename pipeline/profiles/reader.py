"""Reads a profile's TOML into its model."""

import tomllib
from dataclasses import fields, is_dataclass
from typing import Any, get_args, get_origin

from pipeline.errors import InputError, unknown
from pipeline.paths import TEMPLATES
from pipeline.profiles.model import Profile

_FOLDER = TEMPLATES / "profiles"


def profile_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


def load_profile(style: str) -> Profile:
    """The profile that `--style` names."""
    if style not in profile_names():
        raise InputError(unknown("style", style, profile_names()))
    data = tomllib.loads((_FOLDER / f"{style}.toml").read_text(encoding="utf-8"))
    profile: Profile = _build(Profile, {"name": style, "rules": {}, **data})
    return profile


def _build(kind: Any, data: Any) -> Any:
    if isinstance(kind, type) and is_dataclass(kind):
        return kind(**{field.name: _build(field.type, data[field.name]) for field in fields(kind)})
    if get_origin(kind) is dict:
        return {key: _build(get_args(kind)[1], value) for key, value in data.items()}
    return data
