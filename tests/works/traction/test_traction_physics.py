"""The arrangements that the reference results do not cover, against mechanics and geometry."""

import math

import pytest

from pipeline.figures.geometry import direction
from pipeline.figures.machine_parts import tangent
from tests.support.notes import Case

g = 9.81


def solved(variant, **sets):
    sheet = Case("traction", variant, sets=sets).sheet()
    return lambda key: sheet[key].value


@pytest.mark.parametrize("variant", [5, 11, 12, 16, 30])
def test_double_wrap_follows_the_common_tangents(variant):
    value = solved(variant)
    sheave = (0, 0), value("sheave.diameter") / 2
    pulley = (value("sheave.offset"), -value("pulley_drop")), value("sheave.pulley_diameter") / 2
    leaving, returning = (
        direction((0, 0), tangent(*sheave, *pulley)[0]),
        direction((0, 0), tangent(*pulley, *sheave)[1]),
    )
    assert value("sheave.wrap_first") == pytest.approx(180 - leaving)
    assert value("sheave.wrap_second") == pytest.approx((returning - leaving) % 360)
    between = value("tension.between_wraps")
    first = math.log(value("tension.a_static_1") / between) / value("sheave.wrap_first")
    assert math.log(between / value("tension.a_static_2")) / value("sheave.wrap_second") == pytest.approx(first)


def test_machine_below_takes_a_falls_weight_off_both_sides():
    below, above = solved(8), solved(8, machine="above")
    for key in ("rated_1", "rated_2", "b_static_1", "b_static_2"):
        assert above(f"tension.{key}") - below(f"tension.{key}") == pytest.approx(below("system.rope_mass") * g)
    assert below("traction.stall_pull") == 0


@pytest.mark.parametrize("variant", [0, 5, 7, 8, 10, 13, 16, 17, 20])
def test_starting_torque_balances_the_dynamic_tensions(variant):
    value = solved(variant)
    radius, rope_acceleration = value("sheave.diameter") / 2000, value("roping") * value("acceleration")
    own = value("sheave_inertia") * rope_acceleration / radius
    pull = value("tension.b_dynamic_1") - value("tension.b_dynamic_2")
    torques = value("torque.static_empty") + value("torque.inertia_empty") + value("torque.friction")
    assert pull * radius + own == pytest.approx(torques)


def test_full_compensation_makes_the_unbalance_independent_of_the_travel():
    short, tall = (solved(7, travel=travel, rope_count=6) for travel in (20, 60))
    assert short("torque.static_loaded") == pytest.approx(tall("torque.static_loaded"))


def test_liner_grips_with_its_own_friction_and_its_slot_with_that_of_iron():
    value = solved(10)
    assert value("friction.factor") == pytest.approx(0.2 * 4 / math.pi)
    assert value("traction.liner_lost") == pytest.approx(math.exp(0.09 * 3.32551 * math.radians(270)), rel=1e-5)


@pytest.mark.parametrize(("trips", "factor"), [(30, 1), (60, 1), (120, 0.92), (180, 0.8), (240, 0.64)])
def test_traffic_factor_never_exceeds_one(trips, factor):
    assert solved(0, trips=trips)("pressure.traffic_factor") == pytest.approx(factor)
