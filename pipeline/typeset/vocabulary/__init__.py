"""The functions that a template calls. Each public method of the classes here is one of them.

Those that return `str` give text, which may hold `$symbols$` and is escaped; those that return `Markup` give LaTeX.
"""

from typing import Any

from pipeline.typeset.vocabulary.formulas import Formulas
from pipeline.typeset.vocabulary.quantities import Quantities
from pipeline.typeset.vocabulary.references import References
from pipeline.typeset.vocabulary.scope import Scope
from pipeline.typeset.vocabulary.structure import Structure
from pipeline.typeset.vocabulary.tables import Tables

GROUPS = (Structure, Quantities, Formulas, References, Tables)


def vocabulary(scope: Scope) -> dict[str, Any]:
    return {name: getattr(group(scope), name) for group in GROUPS for name in vars(group) if not name.startswith("_")}
