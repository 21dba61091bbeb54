"""Drawings of the force plans."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, stacked
from pipeline.works.mechanism.forces.groups import GROUPS, ForcePlan, Side
from pipeline.works.mechanism.forces.schemes import loaded_group
from pipeline.works.mechanism.sketch import Room, Sketch, centroid
from pipeline.works.mechanism.vectors import UP

_PLAN = Room(164, 92)


def group_forces(s: Sheet, rod: int) -> Drawing:
    return stacked(loaded_group(s, rod, Room(164, 104)), force_plan(s, rod), gap=4)


def force_plan(s: Sheet, rod: int, room: Room = _PLAN) -> Drawing:
    plan: ForcePlan = s.kept(f"forces.plan_{rod}")
    d = _polygon(s, rod, room, [*plan.known, plan.guide, plan.normal], plan.outer, plan.inner)
    closing = plan.corners[plan.guide.end]
    d.construction(plan.corners[plan.normal.end], closing, beyond=5)
    d.construction(closing - (plan.way(plan.guide) if plan.length(plan.guide) else UP), closing, beyond=5)
    d.caption(s, gap=9)
    return d


def rod_balance(s: Sheet, rod: int, room: Room = _PLAN) -> Drawing:
    """The polygon of the rod alone, closed by the piston's reaction."""
    plan: ForcePlan = s.kept(f"forces.plan_{rod}")
    d = _polygon(s, rod, room, plan.known[1 : len(GROUPS[rod].rod_loads) + 1], plan.outer, plan.inner)
    d.caption(s, gap=9)
    return d


def _polygon(s: Sheet, rod: int, room: Room, sides: list[Side], outer: Side, inner: Side) -> Sketch:
    plan: ForcePlan = s.kept(f"forces.plan_{rod}")
    used = {letter for side in (*sides, outer, inner) for letter in (side.start, side.end)}
    corners = {letter: point for letter, point in plan.corners.items() if letter in used}
    d = Sketch(s[f"forces.scale_{rod}{rod + 1}"], corners.values(), room, (20, 28), alike=[plan.corners.values()])
    middle = centroid(list(corners.values()))
    d.letter(corners, middle)
    for side in sorted((*sides, outer, inner), key=plan.length, reverse=True):
        if side.force.value:
            start, end, name = corners[side.start], corners[side.end], f"${side.force.name}$"
            if abs(end - start) < d.mm(2):
                d.line([start, end])
                d.callout(start.towards(end), name, 100 if start.y > middle.y else 260, 9)
            else:
                d.vector(start, end, name, middle, "bold" if side is outer else "dashed" if side is inner else "thick")
    return d
