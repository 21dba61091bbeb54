"""Documents laid out by a real word processor, with its own fonts, page breaks, tables and fields."""

import re
import shutil
import subprocess

import pytest

from pipeline.check import check_pdf
from pipeline.profiles import load_profile
from tests.check.samplenote import FILLER

pytestmark = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")

_NAMESPACES = {
    **{name: name for name in ("office", "style", "text", "table")},
    "draw": "drawing",
    "fo": "xsl-fo-compatible",
    "svg": "svg-compatible",
}
_BARE_TITLE = "<style:footer-first><text:p/></style:footer-first>"
_STYLES = {
    "Body": ('fo:text-indent="12.5mm" fo:text-align="justify"', ""),
    "Centre": ('fo:text-align="center"', ""),
    "Plain": ('fo:line-height="100%"', ""),
    "Part": ('fo:text-align="center" fo:break-before="page"', 'fo:font-weight="bold"'),
    "Section": ('fo:text-indent="12.5mm" fo:break-before="page"', 'fo:font-weight="bold"'),
}


def paragraph(style, text):
    return f'<text:p text:style-name="{style}">{text}</text:p>'


def table(rows):
    def row(*cells):
        inner = "".join(
            f'<table:table-cell table:style-name="Cell">{paragraph("Plain", c)}</table:table-cell>' for c in cells
        )
        return f"<table:table-row>{inner}</table:table-row>"

    head = f"<table:table-header-rows>{row('Деталь', 'Длина, мм')}</table:table-header-rows>"
    body = "".join(row("Вал", 40 + n) for n in range(rows))
    return f'<table:table><table:table-column table:number-columns-repeated="2"/>{head}{body}</table:table>'


def gost_note(rows=3):
    """A flat OpenDocument text that keeps GOST 7.32-2017."""
    text = paragraph("Body", FILLER["ru"] * 2).replace(".Р", ". Р")
    drawing = '<draw:ellipse text:anchor-type="as-char" svg:width="80mm" svg:height="50mm"/>'
    content = [
        *(paragraph("Centre", line) for line in ("Кафедра механики", "ПОЯСНИТЕЛЬНАЯ ЗАПИСКА", "Выполнил Студент 1")),
        paragraph("Part", "РЕФЕРАТ"),
        paragraph("Body", "Записка содержит 1 рис., 1 табл., 1 источник."),
        paragraph("Body", "КАНАТ, БАРАБАН, БЛОК, ВАЛ, ПРИВОД"),
        paragraph("Part", "ВВЕДЕНИЕ") + text * 7,
        paragraph("Section", "1 Подбор каната"),
        paragraph("Body", "Схема из книги [1] дана на рисунке 1, а размеры в таблице 1."),
        paragraph("Centre", drawing) + paragraph("Centre", "Рисунок 1 — Схема привода"),
        paragraph("Plain", "Таблица 1 — Размеры") + table(rows) + text,
        paragraph("Part", "ЗАКЛЮЧЕНИЕ") + text,
        paragraph("Part", "СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ"),
        paragraph("Body", "1. Автор А.А. Канаты. — М.: Наука, 2003. — 351 с."),
    ]
    spaces = " ".join(
        f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in _NAMESPACES.items()
    )
    styles = "".join(
        f'<style:style style:name="{name}" style:family="paragraph"><style:paragraph-properties {layout}/>'
        f"<style:text-properties {font}/></style:style>"
        for name, (layout, font) in _STYLES.items()
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {spaces} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><style:default-style style:family="paragraph"><style:paragraph-properties fo:line-height="150%"/>
<style:text-properties fo:font-family="Liberation Serif" fo:font-size="14pt"/></style:default-style>{styles}
</office:styles><office:automatic-styles><style:style style:name="Cell" style:family="table-cell">
<style:table-cell-properties fo:border="0.5pt solid #000000" fo:padding="1mm"/></style:style>
<style:page-layout style:name="A4"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm"
fo:margin-left="30mm" fo:margin-right="15mm" fo:margin-top="20mm" fo:margin-bottom="12mm"/>
<style:footer-style><style:header-footer-properties fo:min-height="8mm"/></style:footer-style></style:page-layout>
</office:automatic-styles><office:master-styles><style:master-page style:name="Standard" style:page-layout-name="A4">
<style:footer>{paragraph("Centre", "<text:page-number/>")}</style:footer>{_BARE_TITLE}</style:master-page>
</office:master-styles><office:body><office:text>{"".join(content)}</office:text></office:body></office:document>"""


def changed(old, new):
    assert old in gost_note()
    return gost_note().replace(old, new)


DOCUMENTS = {
    "correct": (gost_note(), set()),
    "twelve-point": (changed("14pt", "12pt"), set()),
    "margin": (changed('margin-left="30mm"', 'margin-left="20mm"'), {"margin.left"}),
    "single-spaced": (changed("150%", "100%"), {"line.spacing"}),
    "small": (changed("14pt", "10pt"), {"font.size"}),
    "sans": (changed("Liberation Serif", "Liberation Sans"), {"font.family"}),
    "blue": (changed('fo:font-size="14pt"', 'fo:font-size="14pt" fo:color="#000080"'), {"font.color"}),
    "indent": (changed("12.5mm", "20mm"), {"paragraph.indent"}),
    "letter": (changed('"210mm" fo:page-height="297mm"', '"215.9mm" fo:page-height="279.4mm"'), {"page.size"}),
    "numbered-title": (changed(_BARE_TITLE, ""), {"page.number.title"}),
    "underlined": (changed('"bold"', '"bold" style:text-underline-style="solid"'), {"heading.underline"}),
    "caption": (changed("Рисунок 1 —", "Рисунок 1."), {"figure.caption"}),
    "long-table": (gost_note(rows=30), {"table.continuation"}),
}


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("libreoffice")
    for name, (source, _) in DOCUMENTS.items():
        (folder / f"{name}.fodt").write_text(source, encoding="utf-8")
    settings = f"-env:UserInstallation={(folder / 'settings').as_uri()}"
    command = ["soffice", settings, "--headless", "--convert-to", "pdf", *(f"{name}.fodt" for name in DOCUMENTS)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    return folder


def test_each_document_breaks_its_own_rule_and_no_other(exported):
    reports = {name: check_pdf(exported / f"{name}.pdf", load_profile("gost-7.32"), "en") for name in DOCUMENTS}
    found = {name: {finding.rule for finding in report.findings} for name, report in reports.items()}
    assert found == {name: rules for name, (_, rules) in DOCUMENTS.items()}
    assert set().union(*found.values()) - {"table.continuation"} <= set(reports["correct"].passed)
    assert "table.header-repeat" in reports["long-table"].passed


@pytest.mark.parametrize("name, findings", [("correct", []), ("sans", ["font.family"])])
def test_a_font_with_a_meaningless_name_is_known_by_its_embedded_one(exported, tmp_path, name, findings):
    path = tmp_path / "printed.pdf"
    pdf = (exported / f"{name}.pdf").read_bytes()
    pdf, count = re.subn(rb"/[A-Z]{6}\+Liberation(Serif|Sans)(?!-)", lambda m: b"/CIDFont+F2".ljust(len(m[0])), pdf)
    path.write_bytes(pdf)
    report = check_pdf(path, load_profile("gost-7.32"))
    assert count and "font.family" not in report.not_checked
    assert [finding.rule for finding in report.findings] == findings
