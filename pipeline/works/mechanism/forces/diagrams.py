"""The indicator diagrams and the diagram of the balancing moment."""

from itertools import pairwise

from pipeline.api import Sheet, Symbol, spell
from pipeline.figures import Drawing
from pipeline.works.mechanism.axes import Axes, turn_scale
from pipeline.works.mechanism.drafting import scale_up
from pipeline.works.mechanism.kinematics.scheme import POSITIONS
from pipeline.works.mechanism.kinematics.schemes import draw_linkage, show_rotation
from pipeline.works.mechanism.sketch import PISTON, Room, Sketch, centroid
from pipeline.works.mechanism.vectors import LEFT, ORIGIN, RIGHT, UP, Vector, sign

_INDICATORS, _MOMENT = Room(164, 150), Room(164, 105)
_LOOP_HEIGHT = 55
_STEPS = 8


def indicators(s: Sheet, room: Room = _INDICATORS) -> Drawing:
    """The design position, with each cylinder's gas force over its stroke."""
    linkage, design = s.kept("kinematics.linkage"), s.kept("kinematics.pose")
    poses = [linkage.pose(position) for position in POSITIONS]
    bounds = [poses[6].D, poses[0].B, poses[3].A, poses[9].A]
    marks = [(poses[6].D, LEFT * 16), (design.D, LEFT * 19), (poses[0].B, RIGHT * 16), (design.B, RIGHT * 19)]
    d = Sketch(s["kinematics.scale_length"], bounds, room, (3, _LOOP_HEIGHT + 36), marks=marks)
    draw_linkage(d, design)
    d.circle(ORIGIN, linkage.OA, "centre")
    show_rotation(d, design)
    peak = max(abs(gas.force) for piston in (3, 5) for gas in s.kept(f"forces.cycle_{piston}")) or 1
    mu_F = Symbol("μ_*F*", scale_up(peak / (_LOOP_HEIGHT * room.enlargement)), "N/mm")
    base, rise = linkage.OA + d.mm(10), d.mm(1 / mu_F.value / room.enlargement)
    for piston, name in ((3, "B"), (5, "D")):
        cycle = zip(poses, s.kept(f"forces.cycle_{piston}"), strict=True)
        loop = [Vector(getattr(pose, name).x, base + gas.force * rise) for pose, gas in cycle]
        _loop(d, s, piston, loop, base)
    d.caption(s, mu_F, gap=7)
    return d


def _loop(d: Sketch, s: Sheet, piston: int, loop: list[Vector], base: float) -> None:
    outwards = 1 if piston == 3 else -1
    inner, outer = (loop[6], loop[0])[::outwards]
    corner, current = Vector(outer.x, base), loop[round(s["position"].value)]
    d.polygon(loop)
    d.line([inner, corner, outer], "thin")
    for start, end in sorted(pairwise(loop), key=lambda side: -abs(side[1] - side[0]))[:5]:
        d.arrow(start, start.towards(end, 0.62))
    d.vertical_dimension(corner, outer, "$F_max$", 10 * outwards)
    d.horizontal_dimension(inner, outer, "$H$", 9)
    d.line([(current.x, d.mm(PISTON.y + 3)), current], "thin-dashed")
    gas, knee = s[f"forces.gas_{piston}"], Vector(inner.x - outwards * d.mm(7), current.y + d.mm(7))
    d.callout(current, s.label(gas), (knee - current).angle, abs(knee - current) * d.scale)
    middle = centroid(loop)
    for position, point in enumerate(loop):
        d.dot(point, radius=0.6)
        towards = 270 if point.y == base else 90 if point.y == outer.y else 90 - 70 * sign(point.x - middle.x)
        d.label(point, str(position), towards, size=10)
    d.dot(current, "white", 1)
    if gas.value:
        face = RIGHT * (current.x + outwards * d.mm(PISTON.x))
        d.arrow(tail := face + RIGHT * (outwards * d.mm(10)), face)
        d.label(tail - RIGHT * (outwards * d.mm(4)) - UP * d.mm(0.5), f"${gas.name}$", 270)


def moment_diagram(s: Sheet, room: Room = _MOMENT) -> Drawing:
    moments, d = [s[f"forces.moment_{position % 12}"].value for position in range(13)], Drawing()
    length, mu_phi = turn_scale(s["diagram_length"], room, 32)
    axes = Axes(d, ("μ_*M*", "N*m/mm"), moments, Vector(length, room.free((0, 24)).y), room)
    axes.draw("$M_ур$, Н·м", "$φ$", (position / 12 for position in range(13)))
    axes.number_positions()
    d.line([axes.at(position / 12, moment) for position, moment in _smooth(moments)])
    points = [axes.at(position / 12, moment) for position, moment in enumerate(moments)]
    for point in points:
        d.dot(point, radius=0.8)
    design = round(s["position"].value)
    d.line([axes.at(design / 12, 0), points[design]], "dashed")
    d.dot(points[design], "white", 1.2)
    highest, lowest = s.kept("forces.moment_max"), s.kept("forces.moment_min")
    for position in sorted({highest, lowest, design}):
        towards = 90 if position == highest else 270 if position == lowest else 0
        d.label(points[position], spell(moments[position]), towards, size=11)
    d.text((points[6].x, axes.bottom), f"{s.label(mu_phi)}; {s.label(axes.mu)}", 270, gap=9)
    return d


def _smooth(values: list[float]) -> list[tuple[float, float]]:
    """A periodic cubic through equally spaced values that never overshoots them, so the extremes stay extreme."""
    rises = [after - before for before, after in pairwise(values)]
    slopes = [
        2 * before * after / (before + after) if before * after > 0 else 0
        for before, after in pairwise([rises[-1], *rises, rises[0]])
    ]
    return [
        (
            k + t,
            values[k] + rise * t * t * (3 - 2 * t) + t * (1 - t) * (slopes[k] * (1 - t) - slopes[k + 1] * t),
        )
        for k, rise in enumerate(rises)
        for t in (step / _STEPS for step in range(_STEPS + 1))
    ]
