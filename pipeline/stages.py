"""The stages of a note, in order."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pipeline.check import check_pdf
from pipeline.errors import InputError
from pipeline.figures.painter import paint, pictures_digest
from pipeline.figures.picture import Picture
from pipeline.fonts.locate import Typeface
from pipeline.order import Order
from pipeline.output import write_text
from pipeline.profiles import load_profile
from pipeline.typeset import tex
from pipeline.typeset.front import title_fields
from pipeline.typeset.note import write_note
from pipeline.typeset.results import results_json
from pipeline.works.answers import failed_checks, principal_results
from pipeline.works.calculation import Calculation, calculate
from pipeline.works.registry import blaming_code, find_course


@dataclass(frozen=True)
class Earlier:
    """What an earlier build of the same note left: its figures, and page numbers that may spare TeX a pass."""

    pictures_digest: str = ""
    figures: bytes | None = None
    page_numbers: bytes | None = None


def run_stages(order: Order, typeface: Typeface, folder: Path, earlier: Earlier) -> tuple[str, dict[str, Any]]:
    """Make the note's files in `folder`. Returns the digest of its pictures, and what the user is to be told."""
    course = find_course(order.work, order.tables)
    profile = load_profile(order.style or course.work.style)
    calculation = calculate(course, order.variant, order.part, order.settings)
    sheets = _drawing_sheets(calculation, order) if order.sheets else []
    source = write_note(calculation, profile, order.title, typeface.family, questions=order.questions)
    write_text(folder / "note.tex", source.latex)
    with ThreadPoolExecutor(1) as background:
        passes = background.submit(tex.typeset, folder, earlier.page_numbers)
        write_text(folder / "results.json", results_json(calculation))
        pictures = pictures_digest(source.pictures)
        if earlier.figures and earlier.pictures_digest == pictures:
            (folder / "figures.pdf").write_bytes(earlier.figures)
        else:
            paint(source.pictures, typeface, folder / "figures.pdf")
        paint(sheets, typeface, folder / "sheets.pdf")
        passes.result()
    report = check_pdf(tex.convert(folder), profile, course.work.language)
    return pictures, {
        "warnings": [*calculation.warnings, *source.warnings],
        "report": report.to_json(),
        "answers": principal_results(calculation),
        "failed_checks": failed_checks(calculation),
    }


def _drawing_sheets(calculation: Calculation, order: Order) -> list[Picture]:
    fields = {**title_fields(order.title), "variant": str(order.variant)}
    with blaming_code(calculation.course.code):
        pictures = [
            draw(solved.sheet, fields)._picture() for solved in calculation.parts for draw in solved.part.sheets
        ]
    if not pictures:
        raise InputError(f"'{calculation.course.name}' has no drawing sheets: leave out --sheets.")
    return pictures
