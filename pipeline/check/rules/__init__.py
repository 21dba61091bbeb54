"""The rules, a module for each subject. Importing a module registers its rules."""

from pipeline.check.rules import (  # noqa: F401
    abstract,
    appendices,
    captions,
    contents,
    crossrefs,
    formulas,
    frame,
    headings,
    lists,
    margins,
    notes,
    numbering,
    pages,
    quantities,
    sources,
    structure,
    tables,
    text,
    unmeasurable,
)
from pipeline.check.rules.kit import CHECKS, Demand, Fault, NotChecked, Remark

__all__ = ["CHECKS", "Demand", "Fault", "NotChecked", "Remark"]
