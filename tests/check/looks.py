"""How a correct note looks under each standard. The values are the standards', not read from the profiles."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Look:
    """GOST 7.32-2017. Lengths are millimetres; a heading is (capitals, place, bold)."""

    language: str = "ru"
    paper: tuple = (210, 297)
    left: float = 30
    right: float = 15
    top: float = 20
    bottom: float = 20
    mirrored: bool = False
    font: str = "TimesNewRomanPSMT"
    colour: str = "0 0 0"
    size: float = 14
    spacing: float = 1.5
    indent: float = 12.5
    number_place: str = "bottom-centre"
    number_offset: int = 0
    title_number: bool = False
    frame: bool = False
    structural: tuple = (True, "centre", True)
    section: tuple = (False, "indent", True)
    subsection: tuple = (False, "indent", True)
    section_word: str = ""
    number_dot: str = ""
    heading_gap: float = 48.3
    abstract: bool = True
    symbols: str = "Перечень сокращений и обозначений"
    symbols_last: bool = False
    references: str = "Список использованных источников"
    figure: str = "Рисунок {} — {}"
    legend_first: bool = True
    table: str = "Таблица {} — {}"
    table_place: str = "left"
    continued: str = "Продолжение таблицы {}"
    row: float = 8
    where: str = "indent"
    note: str = "Примечание — {}"
    range: str = "от 1 до 5 мм"
    appendix: str = "ПРИЛОЖЕНИЕ А"
    # The frame's distance from the left edge, the sheets with the tall block, and what the block says.
    border: float = 20
    tall_sheets: tuple = (2,)
    block_lines: tuple = (7, 17, 40, 55, 65)
    extra_sheets: int = 0


_DSTU = Look(
    language="uk",
    left=25,
    right=10,
    number_place="top-right",
    section=(True, "centre", True),
    symbols="Скорочення та умовні познаки",
    references="Перелік джерел посилання",
    table="Таблиця {} — {}",
    table_place="indent",
    continued="Продовження таблиці {}",
    where="left",
    note="Примітка. {}",
    range="від 1 мм до 5 мм",
    appendix="ДОДАТОК А",
)
LOOKS = {
    "gost-7.32": Look(),
    "dstu-3008": _DSTU,
    "manual-uk": replace(
        _DSTU,
        left=30,
        section_word="РОЗДІЛ",
        number_dot=".",
        abstract=False,
        symbols="Перелік умовних скорочень",
        references="Список використаних джерел",
        figure="Рис. {}. {}",
        legend_first=False,
        table="Таблиця {}\n{}",
        table_place="right",
        continued="Продовження табл. {}",
        appendix="ДОДАТКИ\nДОДАТОК А",
    ),
    "eskd": Look(
        left=25,
        right=10,
        top=15,
        bottom=30,
        indent=15,
        number_place="frame",
        frame=True,
        structural=(False, "centre", True),
        abstract=False,
        symbols_last=True,
        references="Библиография",
        where="left",
        appendix="Приложение А",
    ),
}
