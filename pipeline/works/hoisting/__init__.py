"""Eight practicals on hoisting machines, each a part with its own inputs and variant table."""

from importlib import import_module

from pipeline.api import Work
from pipeline.works.hoisting.sources import REFERENCES


def _parts():
    for name in [
        "rack_jack",
        "screw_jack",
        "hydraulic_jack",
        "screw_lift",
        "hand_winch",
        "motor_winch",
        "hand_hoist",
        "rope_drum",
    ]:
        try:
            yield import_module(f"pipeline.works.hoisting.{name}").PART
        except Exception as error:
            import sys

            if name in " ".join(sys.argv) and "--part" in sys.argv:
                raise error


WORK = Work(
    title="Розрахунок вантажопідйомних машин і механізмів",
    language="uk",
    kind="до практичних робіт",
    discipline="Розрахунок і конструювання вантажопідйомних машин",
    style="manual-uk",
    keywords=("домкрат", "підйомник", "лебідка", "таль", "канат", "барабан", "вантажопідйомність"),
    references=REFERENCES,
    parts=list(_parts()),
)
