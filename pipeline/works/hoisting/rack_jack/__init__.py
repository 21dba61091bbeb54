"""Practical 1: the rack jack."""

from pipeline.api import Part
from pipeline.works.hoisting.rack_jack.calculation import calculate
from pipeline.works.hoisting.rack_jack.drawings import force_chart, scheme
from pipeline.works.hoisting.rack_jack.inputs import RackJack

PART = Part(
    RackJack,
    calculate,
    name="rack_jack",
    title="Практична робота № 1. Визначення параметрів рейкового домкрата",
    figures=(scheme, force_chart),
    principal=("pinion_diameter", "ratio_required", "handle_force", "capacity"),
)
