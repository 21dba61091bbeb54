import pytest

from tests.support.notes import Case, assert_typesets_cleanly, unreached_prose


def lift(variant, style=None, **sets):
    return Case("traction", variant, sets=sets, style=style)


NOTES = [
    lift(7),
    lift(24, "eskd", counterweight_mass=210, drum_diameter=300, wear_factor=1.2),
    lift(10, "dstu-3008", speed=6, travel=200, rope_spacing=400, pulley_diameter=300, drum_diameter=600, period_1=0.25),
    lift(16, "manual-uk", contact_angle=170),
    lift(27, sheave_diameter=600, pulley_diameter=640, tensioner_diameter=400),
]


@pytest.mark.parametrize("case", NOTES, ids=str)
def test_note_typesets(case, tmp_path):
    assert_typesets_cleanly(case, tmp_path)


def test_typeset_notes_reach_every_branch():
    assert unreached_prose("traction", NOTES) == []
