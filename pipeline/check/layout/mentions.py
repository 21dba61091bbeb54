"""References in the text to figures, tables, formulas, appendices and sources."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pipeline.check.layout.captions import NUMBER, plain_number
from pipeline.check.layout.lines import Line
from pipeline.check.layout.names import cyrillic
from pipeline.check.layout.prose import Hit, Prose

_AND = r"(?:\s*[,;–—-]\s*|\s+(?:і|й|и|та|або|или|по)\s+)"
_BRACKETED = rf"\(\s?{NUMBER}\.?[а-яa-z]?\s?\)"
_LETTER = r"[A-ZА-ЯІЇЄ](?![\w.]\w|\w)"
_FORMULA_WORDS = r"формул|рівнян|рівн[іо]ст|вираз|залежн|умов|співвіднош|уравнен|равенств|выражен|зависимост|услови"
_WORDS = {
    "figure": r"[Рр]ис(?:ун\w+|\.|(?=\s))|[Мм]ал(?:юн\w+|\.(?!\n))",
    "table": r"[Тт]абл(?:иц\w*|\.|(?=\s))",
}
_FORMULAS = re.compile(
    rf"(?P<word>\b(?i:{_FORMULA_WORDS})\w*\s+)?(?:(?<![\w)])|(?<=[а-яіїє]{{4}}))(?P<numbers>{_BRACKETED}(?:{_AND}{_BRACKETED})*)"
)
_BARE_FORMULAS = re.compile(rf"(?P<word>[Фф]ормул\w*)\s+(?P<numbers>{NUMBER}(?:{_AND}{NUMBER})*)(?![\d,]\d)")
_APPENDICES = re.compile(
    rf"(?P<word>[Дд]одат(?:ок|к\w+)|[Дд]од\.|[Пп]риложени\w+|[Пп]рил\.|ДОДАТ\w+|ПРИЛОЖЕНИ\w+)\s+[«\"]?"
    rf"(?P<numbers>(?:{_LETTER}|\d{{1,2}}\b)(?:{_AND}(?:{_LETTER}|\d{{1,2}}\b))*)"
)
# «рисунков 17» tells how many there are.
_COUNT = re.compile(r"(?i)(рисунков|рисунків|таблиц|таблиць|приложений|додатків) \d+")
_CITATIONS = re.compile(r"\[(?P<numbers>\d{1,3}(?:\s*[,;–—-][^\[\]]{0,60})?)\](?:\s*[–—-]\s*\[(?P<to>\d{1,3})\])?")
_INTERVAL = re.compile(r"(?i)([∈=×·]|(інтервал|интервал|діапазон|диапазон|відрізк|отрезк|проміжк|промежутк)\w*)\s*$")
# What is named next to another document is that document's.
_FOREIGN_AFTER = re.compile(
    r"[\s,(]*(?:(?:[ву]|из|із|з)\s+)?(?:\[\d|ГОСТ|ДСТУ|СНиП|ДБН|ПУЭ|ISO|[Мм]етоди|[Пп]особи|[Пп]осібник|[Дд]овідник"
    r"|[Сс]правочник|[Уу]чебник|[Пп]ідручник|[Сс]тандарт|[Пп]равил|[Кк]аталог|[Дд]окументац)|[^\[\]\n]{0,25}\]"
)
_FOREIGN_BEFORE = re.compile(r"(\[\d[^\]]*|\d\]|(ГОСТ|ДСТУ)[^\n]{3,18}\d)[\s,(]*$")
_LOOSE_LABELS = {
    # One caption may serve several figures: «Рис. 3.4 – 3.5».
    "figure": re.compile(rf"(?m)(?:Рисунок|Рис\.|Малюнок|^рис\.?)\s*(?:{NUMBER}\s?[–—,-]\s?(?=\d+\.))?({NUMBER})"),
    "appendix": re.compile(r"(?m)^(?:ДОДАТОК|Додаток|ПРИЛОЖЕНИЕ|Приложение)\s+(\w)\b"),
    "table": re.compile(rf"(?:Таблиц[ая]|Табл\.)\s*({NUMBER})"),
    "formula": re.compile(rf"(?m)(?:^|[^а-яіїє\s]\s?)\(\s?({NUMBER})\s?\)$"),
}
_LONGEST_RANGE = 60


@dataclass(frozen=True)
class Mention:
    hit: Hit
    word: str
    # The first is certain; the others come from reading a list or a range.
    numbers: list[str]
    foreign: bool = False

    @property
    def index(self) -> int:
        return self.hit.line.index


def find_mentions(prose: Prose, own_words: dict[str, list[str]]) -> dict[str, list[Mention]]:
    mentions = {}
    for kind, words in _WORDS.items():
        stems = [rf"(?i:{re.escape(word[: max(3, len(word) - 2)])})\w*\.?" for word in own_words[kind]]
        others = [stem for stem, word in zip(stems, own_words[kind], strict=True) if not re.match(words, word + " ")]
        pattern = rf"\b(?P<word>{'|'.join([words, *others])})\s*[(№]?\s*(?P<numbers>{NUMBER}(?:{_AND}{NUMBER})*)"
        mentions[kind] = [_mention(hit) for hit in prose.find(re.compile(pattern)) if not _COUNT.fullmatch(hit.text)]
    formulas = [_mention(hit) for pattern in (_FORMULAS, _BARE_FORMULAS) for hit in prose.find(pattern)]
    mentions["formula"] = sorted(formulas, key=lambda mention: mention.index)
    mentions["appendix"] = [
        Mention(hit, hit.match["word"], _letters(hit.match["numbers"]), _is_foreign(hit))
        for hit in prose.find(_APPENDICES)
        if not _COUNT.fullmatch(hit.text)
    ]
    mentions["source"] = [mention for hit in prose.find(_CITATIONS) if (mention := _citation(hit))]
    return mentions


def find_loose_numbers(lines: list[Line]) -> dict[str, set[str]]:
    text = "\n".join(line.text for line in lines)
    return {
        kind: {plain_number(number).rstrip(".") for number in pattern.findall(text)}
        for kind, pattern in _LOOSE_LABELS.items()
    }


def _is_foreign(hit: Hit) -> bool:
    return bool(_FOREIGN_AFTER.match(hit.after(40)) or _FOREIGN_BEFORE.search(hit.before(40)))


def _mention(hit: Hit) -> Mention:
    return Mention(hit, (hit.match["word"] or "").strip(), list(_numbers(hit.match["numbers"])), _is_foreign(hit))


def _numbers(text: str) -> Iterator[str]:
    previous, end = "", 0
    for match in re.finditer(NUMBER, text):
        number = plain_number(match[0])
        if previous and re.search(r"[–—-]|по", text[end : match.start()]):
            (head, _, start), (other_head, _, stop) = previous.rpartition("."), number.rpartition(".")
            if head == other_head and int(stop) - int(start) < _LONGEST_RANGE:
                yield from (f"{head}.{value}".lstrip(".") for value in range(int(start) + 1, int(stop)))
        yield number
        previous, end = number, match.end()


def _letters(text: str) -> list[str]:
    letters = [cyrillic(letter) for letter in re.findall(rf"\b(?:{_LETTER}|\d+)", text)]
    if len(letters) == 2 and re.search("[–—-]", text) and all(letter.isalpha() for letter in letters):
        return [chr(code) for code in range(ord(letters[0]), ord(letters[1]) + 1)] or letters
    return letters


def _citation(hit: Hit) -> Mention | None:
    """An index, an interval and an array are no citations."""
    if (re.search(r"[A-Za-z_]$", hit.before(1)) and hit.line.cyrillic < 10) or _INTERVAL.search(hit.before(20)):
        return None
    if hit.line.cyrillic == 0 and re.search(r"[=;{]", hit.line.text):
        return None
    numbers: list[str] = []
    for source in hit.match["numbers"].split(";"):
        # After the first word come pages, not sources.
        leading = re.match(r"[\d\s,–—-]*", source)
        numbers += _numbers(leading[0] if leading else "")
    if hit.match["to"]:
        numbers += list(_numbers(f"{numbers[-1]}-{hit.match['to']}"))[1:]
    if any(number.startswith("0") for number in numbers) or re.search(r"\d\.\d", hit.match["numbers"][:6]):
        return None
    # After a Latin name it may be a citation or an index, so it counts but is never blamed.
    return Mention(hit, "", numbers, foreign=bool(re.fullmatch(r"[A-Za-z_\]]", hit.before(1))))
