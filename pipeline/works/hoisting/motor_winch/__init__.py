"""Practical 6: the electric reversing winch."""

from pipeline.api import Part
from pipeline.works.hoisting.motor_winch.calculation import calculate
from pipeline.works.hoisting.motor_winch.drawings import drum_section, scheme
from pipeline.works.hoisting.motor_winch.inputs import MotorWinch
from pipeline.works.hoisting.ropes_tackle import reeving

PART = Part(
    MotorWinch,
    calculate,
    name="motor_winch",
    title="Практична робота № 6. Конструкція та основні параметри моторної лебідки",
    figures=(reeving, drum_section, scheme),
    principal=(
        "rope_tension",
        "rope_diameter",
        "drum_diameter",
        "drum_speed",
        "required_power",
        "motor",
        "reducer",
        "required_brake_torque",
        "brake",
    ),
)
