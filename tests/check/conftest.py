import pytest

from pipeline.check import check_pdf
from pipeline.profiles import load_profile
from tests.check.samplenote import sample_note


@pytest.fixture
def checked(tmp_path):
    """The report, in English, on the sample note with some changes."""

    def report(style, **changes):
        return check_pdf(sample_note(tmp_path / "note.pdf", style, **changes), load_profile(style), "en")

    return report
