"""Eight practicals on hoisting machines, each a part with its own inputs and variant table."""

from pipeline.api import Work
from pipeline.works.hoisting import (
    hand_hoist,
    hand_winch,
    hydraulic_jack,
    motor_winch,
    rack_jack,
    rope_drum,
    screw_jack,
    screw_lift,
)
from pipeline.works.hoisting.sources import REFERENCES

WORK = Work(
    title="Розрахунок вантажопідйомних машин і механізмів",
    language="uk",
    kind="до практичних робіт",
    discipline="Розрахунок і конструювання вантажопідйомних машин",
    style="manual-uk",
    keywords=("домкрат", "підйомник", "лебідка", "таль", "канат", "барабан", "вантажопідйомність"),
    references=REFERENCES,
    parts=[
        part.PART
        for part in (rack_jack, screw_jack, hydraulic_jack, screw_lift, hand_winch, motor_winch, hand_hoist, rope_drum)
    ],
)
