"""The pdfium functions that run for each word or object, bound without argument checks.

The checks cost more than the functions do. So a caller passes a `Handle`, an int or a `byref`, and nothing else.
"""

import ctypes
from typing import Any

import pypdfium2.raw as raw


class Handle(ctypes.c_void_p):
    """A pointer that ctypes hands back as it is, where it would turn a plain one into an int."""


def handle(pointer: Any) -> Handle:
    return ctypes.cast(pointer, Handle)


def _bare(function: Any, result: Any = ctypes.c_int) -> Any:
    return ctypes.PYFUNCTYPE(result)(ctypes.cast(function, ctypes.c_void_p).value or 0)


char_code = _bare(raw.FPDFText_GetUnicode)
char_origin = _bare(raw.FPDFText_GetCharOrigin)
char_box = _bare(raw.FPDFText_GetLooseCharBox)
char_matrix = _bare(raw.FPDFText_GetMatrix)
char_size = _bare(raw.FPDFText_GetFontSize, ctypes.c_double)
char_object = _bare(raw.FPDFText_GetTextObject, Handle)
text_font = _bare(raw.FPDFTextObj_GetFont, Handle)
text_mode = _bare(raw.FPDFTextObj_GetTextRenderMode)
page_object = _bare(raw.FPDFPage_GetObject, Handle)
form_size = _bare(raw.FPDFFormObj_CountObjects)
object_type = _bare(raw.FPDFPageObj_GetType)
object_bounds = _bare(raw.FPDFPageObj_GetBounds)
object_matrix = _bare(raw.FPDFPageObj_GetMatrix)
fill_colour = _bare(raw.FPDFPageObj_GetFillColor)
stroke_colour = _bare(raw.FPDFPageObj_GetStrokeColor)
path_mode = _bare(raw.FPDFPath_GetDrawMode)
path_size = _bare(raw.FPDFPath_CountSegments)
path_segment = _bare(raw.FPDFPath_GetPathSegment, Handle)
segment_point = _bare(raw.FPDFPathSegment_GetPoint)
segment_type = _bare(raw.FPDFPathSegment_GetType)
_form_object = raw.FPDFFormObj_GetObject


def form_object(form: Handle, index: int) -> Handle:
    # Its index is a C long, whose width differs between systems, so this one keeps the checked binding.
    return handle(_form_object(ctypes.cast(form, raw.FPDF_PAGEOBJECT), index))


class Slots:
    """Room for the numbers that a function returns through pointers."""

    def __init__(self, kind: Any, count: int) -> None:
        self.values = (kind * count)()
        self.pointers = [ctypes.byref(self.values, index * ctypes.sizeof(kind)) for index in range(count)]
