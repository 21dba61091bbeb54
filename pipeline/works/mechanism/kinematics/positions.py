"""The drawing of all twelve positions."""

from collections.abc import Sequence
from itertools import groupby

from pipeline.api import Sheet
from pipeline.figures import Drawing, stacked
from pipeline.figures.machine_parts import pivot
from pipeline.works.mechanism.kinematics.scheme import POSITIONS, Linkage, Pose
from pipeline.works.mechanism.kinematics.schemes import draw_linkage
from pipeline.works.mechanism.sketch import Room, Sketch, Style
from pipeline.works.mechanism.vectors import ORIGIN, RIGHT, Vector

_PATH_POINTS = 48
_ROW_PITCH = 7
_TRACED = ("C", "S2", "S4")


def positions(s: Sheet) -> Drawing:
    """A page is too narrow to letter the crank's positions on the whole scheme, so its middle is repeated larger."""
    return stacked(whole_scheme(s, Room(164, 80), lettered=False), _middle(s, Room(164, 105)), gap=5)


def whole_scheme(s: Sheet, room: Room, *, lettered: bool = True) -> Drawing:
    linkage, design = s.kept("kinematics.linkage"), s.kept("kinematics.pose")
    poses = [linkage.pose(position) for position in POSITIONS]
    marks = [
        mark
        for outwards, pin in ((RIGHT, poses[0].B), (-RIGHT, poses[6].D))
        for mark in ((pin, outwards * 12), (outwards * linkage.OA, outwards * (8 + 6 * _ROW_PITCH)))
    ]
    marks += [(design.B, RIGHT * 17), (design.D, RIGHT * -17)]
    d = Sketch(s["kinematics.scale_length"], [point for pose in poses for point in pose], room, (5, 36), marks=marks)
    draw_linkage(d, design, named=False)
    d.axis(poses[6].D, poses[0].B)
    _thin_positions(d, linkage, poses)
    d.hinges(*design[:5])
    if lettered:
        _letter_middle(d, poses, design)
    for name in "BD":
        pins = [getattr(pose, name) for pose in poses[:7]]
        _name_pins(d, name, pins, linkage.OA)
        d.horizontal_dimension(pins[6], pins[0], f"$H_{name}$", -(0.55 * linkage.OA * d.scale + 9))
    d.turn(ORIGIN, linkage.OA * d.scale + (10 if lettered else 4), 110, 70, "$ω_1$")
    _number_links(d, design)
    d.caption(s, gap=11)
    return d


def _middle(s: Sheet, room: Room) -> Drawing:
    linkage, design = s.kept("kinematics.linkage"), s.kept("kinematics.pose")
    poses = [linkage.pose(position) for position in POSITIONS]
    left = min(-linkage.OA, design.S4.x) - 0.2 * linkage.OA
    right = max(poses[0].C.x, design.S2.x) + 0.2 * linkage.OA
    d = Sketch(s["kinematics.scale_length"], [Vector(left, -linkage.OA), Vector(right, linkage.OA)], room, (12, 20))
    d.axis(RIGHT * left, RIGHT * right, 2)
    _thin_positions(d, linkage, poses)
    for links in ([design.O, design.A, design.B], [design.C, design.D]):
        _cropped(d, links, "bold")
    pivot(d, ORIGIN, 180 if design.A.y < 0 else 0)
    d.hinges(design.A, design.C)
    for centre in (design.S2, design.S4):
        d.dot(centre, radius=0.9)
    _letter_middle(d, poses, design)
    d.caption(s, before="Средняя часть схемы", gap=8)
    return d


def _thin_positions(d: Sketch, linkage: Linkage, poses: Sequence[Pose]) -> None:
    d.circle(ORIGIN, linkage.OA, "centre")
    turn = [linkage.pose(12 * step / _PATH_POINTS) for step in range(_PATH_POINTS + 1)]
    for point in _TRACED:
        for is_seen, path in groupby((getattr(pose, point) for pose in turn), lambda at: d.low.x <= at.x <= d.high.x):
            if is_seen and len(seen := list(path)) > 1:
                d.line(seen, "thin-dashed")
    for pose in poses:
        _cropped(d, [pose.O, pose.A, pose.B], "thin")
        _cropped(d, [pose.C, pose.D], "thin")
        for hinge in (pose.A, pose.C):
            d.dot(hinge, radius=0.45)


def _cropped(d: Sketch, links: list[Vector], style: Style) -> None:
    """The last link is cut off where it leaves the sketch."""
    *_, hinge, pin = links
    edge = min(max(pin.x, d.low.x), d.high.x)
    d.line([*links[:-1], hinge.towards(pin, (edge - hinge.x) / (pin.x - hinge.x))], style)


def _letter_middle(d: Sketch, poses: Sequence[Pose], design: Pose) -> None:
    for position, pose in enumerate(poses):
        d.label(pose.A, f"$A_{position}$", pose.A.angle)
    for name, point in (("C", design.C), ("S_2", design.S2), ("S_4", design.S4)):
        d.label(point, f"${name}$", 90 if point.y > 0 else 270)
    d.label(design.O, "$O$", 165)


def _name_pins(d: Sketch, name: str, pins: list[Vector], crank: float) -> None:
    """Positions k and 12 − k coincide, and crowd at the ends of the stroke: their names stand in a row above."""
    pitch = max(d.mm(_ROW_PITCH), 2 * crank / 6)
    middle = max(abs(pins[0].towards(pins[6]).x), crank + d.mm(4) + 3 * pitch) * (1 if name == "B" else -1)
    for position, pin in enumerate(pins):
        knee = Vector(middle + (3 - position) * pitch, 0.6 * crank + d.mm(5))
        d.dot(pin, radius=0.45)
        d.line([pin, knee], "thin")
        numbers = (12 - position, position) if 0 < position < 6 else (position,)
        d.text(knee, "\n".join(f"${name}_{number}$" for number in numbers), 90, gap=0.8, size=11)


def _number_links(d: Sketch, pose: Pose) -> None:
    """Leaders run out of the fan of thin lines, the crank's away from the rods."""
    side, crank = 1 if pose.A.y > 0 else -1, abs(pose.A) * d.scale
    d.callout(pose.A * 0.8, "1", side * 105, crank - 0.8 * abs(pose.A.y) * d.scale + 5)
    for number, point in (("2", pose.C.towards(pose.B, 0.12)), ("4", pose.C.towards(pose.D, 0.42))):
        d.callout(point, number, side * (75 if number == "2" else 105), crank - abs(point.y) * d.scale + 2)
    for number, pin, outwards in (("3", pose.B, 1), ("5", pose.D, -1)):
        d.callout(pin + Vector(outwards * 3, -1.5) * d.mm(1), number, -90 + outwards * 35, 11)
