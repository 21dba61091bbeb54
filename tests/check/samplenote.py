"""A note that has one of everything and keeps every rule, unless it is told to break one."""

from dataclasses import replace

from tests.check.compositor import Compositor
from tests.check.looks import LOOKS
from tests.check.pdfwriter import MM, write_pdf

# Russian, then Ukrainian.
_TEXTS = {
    "filler": (
        "Расчет выполнен по допускаемым напряжениям для наиболее нагруженного сечения, а полученные размеры "
        "округлены до ближайших стандартных значений и проверены повторно при наибольшей рабочей нагрузке.",
        "Розрахунок виконано за допустимими напруженнями для найбільш навантаженого перерізу, а отримані розміри "
        "округлено до найближчих стандартних значень і перевірено ще раз за найбільшого робочого навантаження.",
    ),
    "title": (
        "Министерство образования\nКафедра механики\nПОЯСНИТЕЛЬНАЯ ЗАПИСКА\nВыполнил Студент 1",
        "Міністерство освіти\nКафедра механіки\nПОЯСНЮВАЛЬНА ЗАПИСКА\nВиконав Студент 1",
    ),
    "counts": ("Записка {} с., 1 рис., 1 табл., 2 источника.", "Записка {} с., 1 рис., 1 табл., 2 джерела."),
    "contents": ("Содержание", "Зміст"),
    "introduction": ("Введение", "Вступ"),
    "conclusions": ("Заключение", "Висновки"),
    "section": ("Подбор каната", "Вибір каната"),
    "subsection": ("Схема привода", "Схема привода"),
    "sources": (
        "Метод взят из пособия [1], а данные из справочника [2] и по ГОСТ 2688-80 (приложение А).",
        "Метод узято з посібника [1], а дані з довідника [2] і за ГОСТ 2688-80 (додаток А).",
    ),
    "figure": ("Привод показан на рисунке 1.1.", "Привод показано на рисунку 1.1."),
    "table": ("Размеры даны в таблице 1.1.", "Розміри подано в таблиці 1.1."),
    "formula": ("Усилие находим по формуле (1.1):", "Зусилля знаходимо за формулою (1.1):"),
    "where": ("где", "де"),
}
HEAD = ["Деталь", "Ширина, мм", "Марка"]
FILLER = dict(zip(("ru", "uk"), _TEXTS["filler"], strict=True))


def sample_note(path, style, edits=None, extra=None, keywords="", **changes):
    """`changes` alter the look, `edits` the text, and `extra` adds to the second section."""
    look = replace(LOOKS[style], **changes)
    draft = _compose(Compositor(look, edits), extra, [], 0)
    final = _compose(Compositor(look, edits), extra, draft.outline, len(draft.sheets))
    return write_pdf(path, final.finish(), keywords)


def _compose(c, extra, outline, pages):
    look = c.look
    text = {key: pair[look.language == "uk"] for key, pair in _TEXTS.items()}
    _front_matter(c, text, outline, pages)
    c.heading(text["introduction"], look.structural)
    for paragraph in (text["filler"], text["sources"], text["filler"]):
        c.paragraph(paragraph)
    _first_section(c, text)
    c.heading("Барабан", look.section, _section_number(look, 2))
    c.paragraph(text["filler"])
    c.paragraph(f"Зазор {look.range} при ходе 2,5~мм.")
    c.paragraph(look.note.format("Зазор мал."))
    if extra:
        extra(c)
    c.heading(text["conclusions"], look.structural)
    for _ in range(2):
        c.paragraph(text["filler"])
    footnote(c, "1)")
    _back_matter(c, text)
    return c


def _section_number(look, number):
    return f"{look.section_word} {number}\n" if look.section_word else str(number)


def _front_matter(c, text, outline, pages):
    look = c.look
    c.new_page()
    c.y += 60
    c.line(text["title"], "centre")
    if look.abstract:
        c.heading("Реферат", look.structural, listed=False)
        c.paragraph(text["counts"].format(pages + look.number_offset))
        c.line("КАНАТ, БАРАБАН, БЛОК, ВАЛ, ПРИВОД", "indent")
        c.paragraph(text["filler"])
    c.heading(text["contents"], look.structural, listed=False)
    for title, page in outline:
        room = int((c.right - c.left) * 2 / look.size)
        c.line(f"{title} ".ljust(room - 3, ".") + f"{page + look.number_offset:3}")
    if not look.symbols_last:
        _symbols(c)


def _symbols(c):
    c.heading(c.look.symbols, c.look.structural)
    c.line("ВМ — вал мотора\nПМ — привод машины")


def _first_section(c, text):
    look = c.look
    c.heading(text["section"], look.section, _section_number(look, 1))
    c.heading(text["subsection"], look.subsection, f"1.1{look.number_dot}", new_page=False)
    c.paragraph(text["figure"])
    c.picture()
    caption, legend = look.figure.format("1.1", "Схема машины"), "1 — барабан; 2 — канат"
    c.line(f"{legend}\n{caption}" if look.legend_first else f"{caption}\n{legend}", "centre", step=16.1)
    c.skip()
    c.paragraph(text["formula"])
    c.formula(["S = m·g +", "+ F,"], "(1.1)")
    c.line(f"{text['where']} m — масса груза, кг;", look.where)
    c.line("F — сила привода, Н.", "indent")
    c.skip()
    c.paragraph(text["table"])
    table_caption(c, "1.1")
    c.grid([HEAD, ["Вал", "40", "Ст3"], ["Блок", "55", "Ст5"]])
    c.new_page()
    c.line(look.continued.format("1.1"), look.table_place)
    c.grid([HEAD, ["Крюк", "62", "Ст4"]])
    c.heading("Состав привода", look.subsection, f"1.2{look.number_dot}", new_page=False)
    c.paragraph("Привод включает детали:")
    for item in ("— канат стальной;", "— барабан литой."):
        c.paragraph(item)
    for point in (1, 2):
        c.paragraph(f"1.2.{point}{look.number_dot} {text['filler']}")


def table_caption(c, number):
    c.need(5 * c.pitch)
    label, _, title = c.look.table.format(number, "Размеры деталей").partition("\n")
    c.line(label, c.look.table_place)
    c.line(title, "centre")


def footnote(c, mark, length=35):
    c.sheet.line(c.left, c.limit - 22, c.left + length * MM, c.limit - 22)
    mark = c.edited(f"^{mark}")[1:]
    c.put(c.left, c.limit - 8, mark, 8)
    c.put(c.left + 14, c.limit - 4, "Канат стальной.", 12)


def _back_matter(c, text):
    look = c.look
    if look.symbols_last:
        _symbols(c)
    c.heading(look.references, look.structural)
    c.paragraph("1. Автор А.А. Канаты. — М.: Наука, 2003. — 351 с.")
    c.paragraph("2. Автор Б.Б. Блоки. — М.: Наука, 1999. — 120 с.")
    c.new_page()
    c.outline.append((c.edited(look.appendix).split("\n")[-1] + " Схемы", len(c.sheets)))
    c.line(look.appendix, "centre", bold=True)
    c.line("Схемы", "centre", bold=True)
    c.paragraph(text["filler"])
