"""The stages of a note, in order."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from pipeline.check import check_pdf
from pipeline.errors import InputError
from pipeline.figures.painter import paint
from pipeline.figures.picture import Picture
from pipeline.machine import require_typeface
from pipeline.order import Order
from pipeline.output import Built, workshop
from pipeline.profiles import load_profile
from pipeline.typeset import tex
from pipeline.typeset.front import title_fields
from pipeline.typeset.note import write_note
from pipeline.typeset.results import results_json
from pipeline.works.calculation import Calculation, calculate
from pipeline.works.registry import find_course


def build(order: Order, out: Path, *, name: str | None = None, cache: bool = True) -> Built:
    """Write `name.pdf` and the folder `name` into `out`. The name defaults to the work's and the variant's."""
    course = find_course(order.work, order.tables)
    profile = load_profile(order.style or course.work.style)
    calculation = calculate(course, order.variant, order.part, order.settings)
    typeface = require_typeface()
    source = write_note(calculation, profile, order.title, typeface.family, questions=order.questions)
    with workshop(out, name or calculation.name) as shop:
        shop.write("results.json", results_json(calculation))
        shop.write("note.tex", source.latex)
        with ThreadPoolExecutor(1) as background:
            passes = background.submit(tex.typeset, shop.folder)
            paint(source.pictures, typeface, shop.folder / "figures.pdf")
            if order.sheets:
                paint(_drawing_sheets(calculation, order), typeface, shop.folder / "sheets.pdf")
            passes.result()
        pdf = tex.convert(shop.folder)
        report = check_pdf(pdf, profile, course.work.language)
        return shop.deliver((*calculation.warnings, *source.warnings), report)


def _drawing_sheets(calculation: Calculation, order: Order) -> list[Picture]:
    fields = {**title_fields(order.title), "variant": str(order.variant)}
    pictures = [draw(solved.sheet, fields)._picture() for solved in calculation.parts for draw in solved.part.sheets]
    if not pictures:
        raise InputError(f"'{calculation.course.name}' has no drawing sheets: leave out --sheets.")
    return pictures
