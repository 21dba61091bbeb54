"""The basic rack that cuts all five wheels."""

from pipeline.api import Symbol

PROFILE_ANGLE = Symbol("α", 20, "deg", "угол профиля исходного контура")
ADDENDUM = Symbol("h_a^{*}", 1, "", "коэффициент высоты головки зуба")
CLEARANCE = Symbol("c^{*}", 0.25, "", "коэффициент радиального зазора")
# In modules.
FILLET_RADIUS = 0.38
# The fewest teeth that this rack cuts without undercut when it is not shifted.
UNDERCUT_TEETH = 17
