"""The numbers of headings, figures, tables and formulas."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from pipeline.check.layout.captions import Caption
from pipeline.check.layout.document import Document
from pipeline.check.layout.formulas import Formula
from pipeline.check.layout.headings import Heading
from pipeline.check.messages import Term
from pipeline.check.rules.kit import Demand, Faults, NotChecked, fault, rule, some
from pipeline.check.rules.placement import stands

_ANOTHER_SHEET = re.compile(r"(?i)продовж|продолж|закінч|оконч|аркуш|лист\b|часть|частина|^\(?[а-я]\)")


def _numbered(document: Document) -> Sequence[Heading]:
    return some([heading for heading in document.outline if heading.number], "no-sections")


@rule("heading.number")
def heading_numbers(document: Document, demand: Demand) -> Faults:
    """Sections, subsections and points are numbered within their parents, with no gap, repeat or «№»."""
    previous: tuple[int, ...] = ()
    start = 0
    for heading in _numbered(document):
        number, depth = heading.number, len(heading.number)
        padded = (*previous, *[0] * depth)
        expected = (*padded[: depth - 1], padded[depth - 1] + 1)
        if number != expected and not _follows_unseen(number, previous, document, start, heading.index):
            unsure = heading.kind == "point" or bool(document.unread_pages - document.front_pages)
            after = ".".join(map(str, previous))
            yield fault(
                "number.after" if previous else "number.first",
                heading,
                weak=unsure,
                found=heading.numeral,
                before=after,
            )
        if "№" in heading.label:
            yield fault("heading.sign", heading, text=heading.text)
        previous, start = number, heading.index + 1


def _follows_unseen(
    number: tuple[int, ...], previous: tuple[int, ...], document: Document, start: int, end: int
) -> bool:
    """Whether the heading that should come just before is there, though it was not taken for one."""
    if number <= previous:
        return False
    missing = number[:-1] if number[-1] <= 1 else (*number[:-1], number[-1] - 1)
    opening = re.compile(rf"(?i)(\w+ )?(робота |работа )?(№ ?)?{r'[.]'.join(map(str, missing))}(?!\.?\d)")
    return bool(missing) and any(
        opening.match(line.text) for line in document.lines[start:end] if line.role != "contents"
    )


@rule("heading.number-dot")
def number_dot(document: Document, demand: Demand) -> Faults:
    """A dot after the number of a heading, or none, as the profile says."""
    wanted = demand.profile.headings.number_dot
    for heading in _numbered(document):
        if heading.dotted != wanted and not (wanted and len(heading.number) == 1):
            yield fault(
                "heading.dot-missing" if wanted else "heading.dot-extra", heading.lines[0], number=heading.numeral
            )


@rule("heading.single-child")
def single_child(document: Document, demand: Demand) -> Faults:
    """A lone point has no number; a lone subsection is advice. Not checked where a lone point must have one."""
    if demand["numbered"]:
        raise NotChecked("meaning")
    headings = _numbered(document)
    children = Counter(heading.number[:-1] for heading in headings)
    for heading in headings:
        if len(heading.number) > 1 and heading.number[-1] == 1 and children[heading.number[:-1]] == 1:
            sibling = f"{heading.numeral[:-1]}2"
            if not any(
                line.text.startswith(sibling) for line in document.lines_under(document.division(heading.index))
            ):
                yield fault("heading.lone", heading, weak=len(heading.number) == 2, number=heading.numeral)


@rule("figure.number", "table.number")
def caption_numbers(document: Document, demand: Demand) -> Faults:
    """One permitted scheme, no gap or repeat, and the number of the section or the letter of the appendix."""
    figures = demand.subject == "figure"
    captions = some(document.captions_of("figure" if figures else "table"), f"no-{demand.subject}s")
    # A table's label repeated over its next part is the fault of another rule.
    repeats = {
        caption
        for before, caption in pairwise(captions)
        if caption.number == before.number
        and (_ANOTHER_SHEET.search(caption.title) or (not figures and document.continues_table(caption)))
    }
    scheme = (demand.profile.figures if figures else demand.profile.tables).numbering
    yield from _sequence([caption for caption in captions if caption not in repeats], scheme, document, demand)


@rule("formula.number")
def formula_numbers(document: Document, demand: Demand) -> Faults:
    """Numbered as figures are, in brackets within 3 mm of the right edge."""
    formulas = some([formula for formula in document.formulas if formula.number], "no-numbered-formulas")
    for formula in formulas:
        if formula.label and not stands("right", formula.label, document, demand):
            yield fault("place", formula.label, text=formula.label.text, wanted=Term("at-right"))
        if formula.label and formula.dotted:
            yield fault("number.dot", formula.label, weak=True, text=formula.label.text)
    # (2а) and (2б) share a number.
    lettered = [f for f in formulas if f.label and re.search(r"\d[б-яb-z]\s?\)", f.label.text)]
    yield from _sequence(
        [f for f in formulas if f not in lettered], demand.profile.formulas.numbering, document, demand
    )


def _sequence(items: Sequence[Caption | Formula], scheme: str, document: Document, demand: Demand) -> Faults:
    main = [item for item in items if item.page < document.first_appendix_page and item.number[0].isdigit()]
    schemes = Counter(_scheme(item.number) for item in main)
    usual = schemes.most_common(1)[0][0] if main else scheme
    wanted = usual if usual in demand["also"] or (usual == "continuous" and not document.sections) else scheme
    last: dict[str, int] = {}
    for item in items:
        head, _, count = item.number.rpartition(".")
        division = document.division(item.index)
        place = (item.label or item) if isinstance(item, Formula) else item.lines[0]
        if division and division.kind == "appendix":
            if division.label.isalpha() and head.partition(".")[0] != division.letter:
                yield fault(
                    "number.appendix", place, weak=not head[:1].isalpha(), found=item.number, letter=division.letter
                )
                continue
        elif item.number[0].isdigit() and _scheme(item.number) != wanted:
            yield fault("number.scheme", place, found=item.number, wanted=Term(wanted))
            continue
        elif head.isdigit() and _is_other_section(int(head), section := document.section_at(item.index), document):
            yield fault("number.section", place, found=item.number, section=section)
            continue
        expected = last.get(head, 0) + 1
        before = f"{head}.{int(count) - 1}".lstrip(".")
        if int(count) != expected and not (int(count) > expected and before in document.loose_numbers[demand.subject]):
            key = "number.after" if head in last else "number.first"
            unsure = bool(document.unread_pages - document.front_pages)
            yield fault(key, place, weak=unsure, found=item.number, before=f"{head}.{expected - 1}".lstrip("."))
        last[head] = int(count)


def _is_other_section(named: int, section: int | None, document: Document) -> bool:
    """A section whose heading was missed would seem a part of the one before."""
    return section is not None and named != section and (named < section or named in document.section_numbers)


def _scheme(number: str) -> str:
    return ("continuous", "section", "subsection")[min(number.count("."), 2)]
