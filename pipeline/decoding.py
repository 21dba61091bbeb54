"""Reads a text file in whichever encoding an editor or a spreadsheet saved it."""

import codecs
from pathlib import Path

from pipeline.errors import InputError

MAX_BYTES = 5_000_000


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from error
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: the file is larger than the limit of {MAX_BYTES // 1_000_000} MB.")
    return data


def read_text(path: Path) -> str:
    """The file's text with plain line ends, from UTF-8, UTF-16 or Windows-1251."""
    data = read_bytes(path)
    marked_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked_utf16 else ("utf-8-sig", "cp1251"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path}: not a text file in UTF-8, UTF-16 or Windows-1251. Save it again as UTF-8.")
