"""What an answer key shows of a calculation, as plain data that can be stored and sent between processes."""

from typing import TypedDict

from pipeline.calc.records import Fact
from pipeline.calc.spelling import unit_text
from pipeline.works.calculation import Calculation, SolvedPart


class Answer(TypedDict):
    key: str
    part: str
    symbol: str
    meaning: str
    unit: str
    value: float | str
    printed: str


def principal_results(calculation: Calculation) -> list[Answer]:
    return [
        _answer(solved, key) for solved in calculation.parts for key in solved.part.principal if key in solved.sheet
    ]


def failed_checks(calculation: Calculation) -> list[str]:
    """Their titles; in a work of several parts, each after its part's number."""
    is_one = len(calculation.parts) == 1
    return [
        check.title if is_one else f"{check.title} (№ {number})"
        for number, solved in enumerate(calculation.parts, start=1)
        for check in solved.sheet._records.checks.values()
        if not check.holds
    ]


def _answer(solved: SolvedPart, key: str) -> Answer:
    entry, part, full_key = solved.sheet._entry(key), solved.part.title, solved.prefix + key
    if isinstance(entry, Fact):
        meaning = entry.meaning or key
        return Answer(
            key=full_key, part=part, symbol="", meaning=meaning, unit="", value=entry.text, printed=entry.text
        )
    symbol = entry.symbol
    unit, printed = unit_text(symbol._unit, solved.sheet._language), str(symbol._numeral())
    return Answer(
        key=full_key,
        part=part,
        symbol=symbol.name,
        meaning=symbol.meaning,
        unit=unit,
        value=symbol.value,
        printed=printed,
    )
