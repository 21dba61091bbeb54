import json
from contextlib import closing

import pypdfium2 as pdfium
import pypdfium2.raw as raw
import pytest

from pipeline.check import check_pdf
from pipeline.cli import main
from pipeline.cli.check import print_report
from pipeline.profiles import load_profile
from tests.check.pdfwriter import A4, Sheet, write_pdf
from tests.check.samplenote import sample_note


@pytest.fixture
def run(monkeypatch, capsys):
    def command(*arguments):
        monkeypatch.setattr("sys.argv", ["zapiska", "check", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return command


@pytest.fixture
def good(tmp_path):
    return sample_note(tmp_path / "добра записка.pdf", "gost-7.32")


@pytest.fixture
def bad(tmp_path):
    return sample_note(tmp_path / "bad [v2].PDF", "gost-7.32", figure="Рисунок {} {}")


def test_a_correct_note_exits_0_and_the_default_style_is_named(run, good):
    code, out, _ = run(good)
    assert code == 0
    assert "стиль gost-7.32" in out and "по умолчанию" in out and "Ошибок: 0, советов: 0." in out
    assert "это видно только на бумаге: page.one-sided, print.quality" in out


def test_errors_exit_1_with_rule_page_and_clause(run, bad):
    code, out, _ = run(bad, "--language", "en")
    assert code == 1
    assert "figure.caption  Required: «Рисунок 2.1 — …» (ГОСТ 7.32-2017, 6.5.7, 6.5.8)" in out
    assert "p. 6: In «Рисунок 1.1 Схема машины»" in out


def test_advice_alone_exits_0(run, tmp_path):
    code, out, _ = run(sample_note(tmp_path / "note.pdf", "gost-7.32", font="Calibri"))
    assert (code, "Ошибок: 0, советов: 1." in out) == (0, True)


def test_the_style_is_taken_from_the_file_unless_one_is_given(run, tmp_path):
    path = sample_note(tmp_path / "note.pdf", "eskd", keywords="zapiska style=eskd")
    assert json.loads(run(path, "--json")[1])["style"] == "eskd"
    assert json.loads(run(path, "--json", "--style", "dstu-3008")[1])["style"] == "dstu-3008"
    path = sample_note(tmp_path / "note.pdf", "eskd", keywords="zapiska style=my.toml")
    assert json.loads(run(path, "--json")[1])["style"] == "gost-7.32"


def test_a_ukrainian_note_is_held_to_the_ukrainian_standard(run, tmp_path):
    code, out, _ = run(sample_note(tmp_path / "note.pdf", "dstu-3008"))
    assert (code, "стиль dstu-3008" in out) == (0, True)


def test_json_has_the_documented_keys(run, bad):
    code, out, _ = run(bad, "--json")
    data = json.loads(out)
    (finding,) = data["findings"]
    assert (code, data["format"], data["style"], data["pages"]) == (1, 1, "gost-7.32", 11)
    assert (finding["rule"], finding["severity"], finding["page"]) == ("figure.caption", "error", 6)
    assert len(finding["box"]) == 4 and "6.5.7" in finding["message"]
    assert "page.size" in data["passed"] and "print.quality" in data["not_checked"]


def annotations(path):
    """The kind and the rectangle of each, by page."""
    found = {}
    with closing(pdfium.PdfDocument(path)) as document:
        for number, page in enumerate(document, 1):
            for index in range(raw.FPDFPage_GetAnnotCount(page)):
                annotation, box = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF()
                raw.FPDFAnnot_GetRect(annotation, box)
                found[number, raw.FPDFAnnot_GetSubtype(annotation)] = box.left, box.top, box.right, box.bottom
                assert raw.FPDFAnnot_GetStringValue(annotation, b"Contents", None, 0) > 100
                raw.FPDFPage_CloseAnnot(annotation)
    return found


def test_the_annotated_copy_boxes_each_finding_and_the_original_is_untouched(run, bad, tmp_path):
    before, copy = bad.read_bytes(), tmp_path / "out" / "marked.pdf"
    left, top, right, bottom = json.loads(run(bad, "--json", "--annotate", copy)[1])["findings"][0]["box"]
    marks = annotations(copy)
    assert set(marks) == {(6, raw.FPDF_ANNOT_SQUARE), (6, raw.FPDF_ANNOT_TEXT)}
    assert marks[6, raw.FPDF_ANNOT_SQUARE] == pytest.approx((left, A4[1] - top, right, A4[1] - bottom), abs=2.1)
    assert bad.read_bytes() == before


def test_the_copy_never_replaces_the_original(run, bad):
    before = bad.read_bytes()
    for target in (bad, bad.parent):
        code, _, err = run(bad, "--annotate", target)
        assert (code, "would replace" in err, bad.read_bytes()) == (2, True, before)


def test_a_folder_ends_with_a_table_and_a_bad_file_stops_nothing(run, good, bad, tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"")
    (tmp_path / "notes.txt").write_text("not checked")
    code, out, err = run(tmp_path, "--lang", "en", "--annotate", tmp_path / "marked")
    assert (code, "a.pdf is empty" in err) == (2, True)
    assert [" ".join(line.split()) for line in out.splitlines()[-4:]] == [
        "File Style Pages Errors Advice",
        "a.pdf Not checked – – –",
        "bad [v2].PDF gost-7.32 11 1 0",
        "добра записка.pdf gost-7.32 11 0 0",
    ]
    assert {path.name for path in (tmp_path / "marked").iterdir()} == {good.name, bad.name}


def test_several_files_give_one_json(run, good, bad):
    code, out, _ = run(good, bad, "--json")
    assert code == 1
    assert [(entry["file"], len(entry["findings"])) for entry in json.loads(out)["files"]] == [
        (str(good), 0),
        (str(bad), 1),
    ]


def test_a_scan_is_reported_and_does_not_pass(run, tmp_path):
    sheet = Sheet()
    sheet.picture(0, 0, *A4)
    code, out, _ = run(write_pdf(tmp_path / "scan.pdf", [sheet]))
    assert (code, "no text to check" in out) == (2, True)


@pytest.mark.parametrize(
    "options, cause",
    [(["--style", "gost"], "unknown style 'gost'"), (["--language", "de"], "Accepted: uk, ru, en")],
)
def test_a_bad_option_exits_2(run, good, options, cause):
    code, _, err = run(good, *options)
    assert (code, cause in err) == (2, True)


def test_a_missing_file_and_an_empty_folder_exit_2(run, tmp_path):
    assert run(tmp_path / "none.pdf")[::2] == (2, f"error: {tmp_path / 'none.pdf'}: no such file.\n")
    assert run(tmp_path)[::2] == (2, f"error: {tmp_path}: the folder has no PDF files.\n")


def test_the_brief_report_is_one_line_unless_there_are_errors(good, bad, capsys):
    print_report(check_pdf(good, load_profile("gost-7.32"), "en"), brief=True)
    assert capsys.readouterr().out == "Formatting (gost-7.32): no errors, advice: 0.\n"
    print_report(check_pdf(bad, load_profile("gost-7.32"), "en"), brief=True)
    assert "figure.caption" in capsys.readouterr().out
