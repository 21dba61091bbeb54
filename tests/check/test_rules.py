"""Each rule has a document that keeps it and one that breaks it."""

import pytest

from pipeline.check.rules import CHECKS
from pipeline.check.rules.unmeasurable import UNMEASURABLE
from pipeline.profiles import load_profile
from pipeline.profiles.catalogue import RULES
from tests.check.breaches import BREACHES
from tests.check.looks import LOOKS

MEASURED = set(RULES) - set(UNMEASURABLE)


def test_every_rule_of_the_catalogue_is_implemented():
    assert set(CHECKS) == set(RULES)


def test_a_correct_note_has_no_findings_and_passes_every_measured_rule(checked):
    passed = set()
    for style in LOOKS:
        report = checked(style)
        assert [finding.message for finding in report.findings] == [], style
        assert sorted([*report.passed, *report.not_checked]) == sorted(load_profile(style).rules)
        passed |= set(report.passed)
    # A PDF can hint that a note is printed on both sides, but cannot prove that it is not.
    assert passed == MEASURED - {"page.one-sided"}


def test_every_measured_rule_has_a_breach():
    # The volume is counted, and no standard limits it.
    assert {breach[0] for breach in BREACHES} == MEASURED - {"structure.volume"}


@pytest.mark.parametrize("rule, style, severity, words, changes", BREACHES, ids=[breach[0] for breach in BREACHES])
def test_a_breach_is_found(checked, rule, style, severity, words, changes):
    report = checked(style, **changes)
    found = [(finding.severity, finding.message) for finding in report.findings if finding.rule == rule]
    assert any(level == severity and words in message for level, message in found), found
    assert rule not in report.passed and rule not in report.not_checked


def test_a_finding_has_its_page_its_box_and_its_clause(checked):
    (finding,) = checked("dstu-3008", figure="Рисунок {} {}").findings
    left, top, right, bottom = finding.places[0].box
    assert (finding.page, finding.clause) == (6, "ДСТУ 3008:2015, 7.5.1, 7.5.9")
    # 24 letters of 7 pt, centred between the margins of 25 and 10 mm.
    assert (left, right, bottom - top) == pytest.approx((235, 403, 14), abs=3)


def test_a_repeated_finding_is_one_with_its_pages(checked):
    (finding,) = checked("gost-7.32", number_place="top-right").findings
    assert finding.pages == list(range(2, 12))


def test_the_volume_leaves_out_sources_and_appendices(checked):
    report = checked("manual-uk")
    assert f"Pages of the main text: {report.pages - 2}." in report.remarks
