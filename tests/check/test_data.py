"""The messages and the generated page of rules."""

import re
from pathlib import Path

import pytest

from pipeline.check.listing import rules_page
from pipeline.check.messages import messages_in, page_ranges

ROOT = Path(__file__).parents[2]


def test_the_page_of_rules_is_not_stale():
    stored = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert stored == rules_page(), "run: python -m pipeline.check.listing > docs/rules.md"


def placeholders(language):
    tables = messages_in(language).texts.items()
    return {
        (table, key): set(re.findall(r"\{(\w+)\}", str(text))) for table, own in tables for key, text in own.items()
    }


@pytest.mark.parametrize("language", ["uk", "ru"])
def test_each_language_has_the_same_messages_with_the_same_values(language):
    assert placeholders(language) == placeholders("en")


def test_the_rules_use_every_message_and_no_other():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "pipeline/check/rules").glob("*.py"))
    texts = messages_in("en").texts
    assert set(re.findall(r'fault\(\s*"([\w.-]+)"', source)) <= set(texts["faults"])
    assert set(re.findall(r'"(no-[a-z-]+)"', source)) <= set(texts["reasons"])
    assert set(re.findall(r'Term\("([a-z-]+)"', source)) <= set(texts["terms"])
    assert [key for key in [*texts["faults"], *texts["reasons"]] if f'"{key}"' not in source] == []


def test_pages_are_listed_as_ranges():
    assert page_ranges([7, 3, 2, 4, 4, 9, 10]) == "2–4, 7, 9–10"
