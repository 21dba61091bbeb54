"""The family and the style of a font, from its name or else from the embedded font itself."""

import ctypes
import re
import struct
from typing import Any

import pypdfium2.raw as raw

from pipeline.check.reading.calls import Handle
from pipeline.check.reading.model import Font

_SUBSET = re.compile(r"^([A-Z]{6}|CIDFont)\+")
_MEANINGLESS = re.compile(r"(?i)^(|[a-z]{1,2}[\d_+-]+|TT[\dA-F]\w*|MSTT\w+|(type3|font|unnamed|untitled|generic).*)$")
_STYLE_SUFFIX = re.compile(r"[-,].*|(PS)?(MT)?$")
_TEX_TEXT = re.compile(r"(?i)(sf|ec|la|cm)(rm?|bx|ti|bi|sl)\d+$")
_BOLD = re.compile(r"(?i)bold|black|heavy|demi|-medi(?!um)|^(sf|ec|la|cm)(bx|bi|b\d|sx)|полужирн")
_ITALIC = re.compile(r"(?i)ital|oblique|^(sf|ec|la|cm)(ti|bi|sl)|курсив")
_MATHS = re.compile(r"(?i)math|symbol|mt-?extra|euclid|^(cm|lm|r?tx|ntx|px)(mi|sy|ex)|^ms[ab]m")
_MONO = re.compile(r"(?i)mono(?!type)|courier|consol|menlo|monaco|cascadia|code|typewriter|nimbusmon|^(sf|ec|la|cm)tt")


class Fonts:
    """The fonts of one document."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, int], Font] = {}

    def describe(self, pointer: Handle) -> Font:
        font = ctypes.cast(pointer, raw.FPDF_FONT)
        name = _SUBSET.sub("", _string(raw.FPDFFont_GetBaseFontName, font))
        meaningless = bool(_MEANINGLESS.match(name))
        # A merged file may give the same empty name to different fonts.
        key = name, _data_size(font) if meaningless else 0
        if key not in self._known:
            self._known[key] = _embedded(font, key[1]) if meaningless else _named(name)
        return self._known[key]


def _named(name: str) -> Font:
    marks = (bool(pattern.search(name)) for pattern in (_BOLD, _ITALIC, _MATHS, _MONO))
    return Font("Computer Modern" if _TEX_TEXT.match(name) else _STYLE_SUFFIX.sub("", name), *marks)


def _embedded(font: Any, size: int) -> Font:
    if not size:
        return _named("")
    family = _SUBSET.sub("", _string(raw.FPDFFont_GetFamilyName, font))
    data = (ctypes.c_uint8 * size)()
    raw.FPDFFont_GetFontData(font, data, size, ctypes.c_size_t())
    style = _style_bits(bytes(data))
    named = _named("" if _MEANINGLESS.match(family) else family)
    return named._replace(bold=named.bold or bool(style & 1), italic=named.italic or bool(style & 2))


def _data_size(font: Any) -> int:
    """Zero unless the font is embedded: pdfium would describe its own substitute."""
    size = ctypes.c_size_t()
    if raw.FPDFFont_GetIsEmbedded(font) == 1:
        raw.FPDFFont_GetFontData(font, None, 0, size)
    return size.value


def _style_bits(data: bytes) -> int:
    """The macStyle field of a TrueType font's `head` table."""
    try:
        for index in range(struct.unpack_from(">H", data, 4)[0]):
            tag, _, offset, _ = struct.unpack_from(">4sIII", data, 12 + 16 * index)
            if tag == b"head":
                return int(struct.unpack_from(">H", data, offset + 44)[0])
    except struct.error:
        pass  # not a TrueType font
    return 0


def _string(function: Any, font: Any) -> str:
    buffer = ctypes.create_string_buffer(256)
    function(font, buffer, len(buffer))
    return buffer.value.decode("utf-8", "replace")
