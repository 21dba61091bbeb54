"""The drawing of the teeth in mesh."""

import math

from pipeline.api import Sheet
from pipeline.figures import Drawing
from pipeline.works.mechanism.gears.teeth import Mesh, Wheel, drawn_mesh
from pipeline.works.mechanism.sketch import Room, Sketch, Style
from pipeline.works.mechanism.vectors import RIGHT, UP, Vector

_PAGE = Room(164, 160)
_MARGINS = (17, 26)
# In steps from the line of centres.
_SPAN = 2.05
_LEADER_PITCH = 8
_CIRCLES = {"tip": "d_a", "working": "d_w", "pitch": "d_", "base": "d_b", "root": "d_f"}


def mesh_geometry(s: Sheet, room: Room = _PAGE) -> Drawing:
    mesh = drawn_mesh(s)
    pinion, wheel = mesh.pinion, mesh.wheel
    arcs = [each.at(each.tip, _facing(each) + side * _span(each)) for each in (pinion, wheel) for side in (1, -1)]
    roots = [each.at(each.root, _facing(each) + _span(each)) for each in (pinion, wheel)]
    reach = [mesh.point(along) for along in (0, mesh.length) if abs(mesh.point(along).x) < 1.5 * abs(arcs[2].x)]
    d = Sketch(s["gears.scale_mesh"], [*arcs, *roots, *reach], room, _MARGINS)
    half_height = d.mm(min(room.free(_MARGINS).y / room.enlargement / 2, 0.5 * (d.high.x - d.low.x) * d.scale + 20))
    low = max(0, pinion.working - half_height * 1.15)
    window = (low, min(wheel.centre.y, low + 2 * half_height - (0 if low else d.mm(4))))

    d.dimension(UP * pinion.tip, wheel.centre - UP * wheel.root, "$c^{*}m_пр$")
    for number, each in ((4, pinion), (5, wheel)):
        _circles(d, each, number)
    _line_of_action(d, mesh, window, reach)
    for number, (each, axis) in zip((4, 5), mesh.touching(mesh.pole), strict=True):
        d.line([point for tooth in (-1, 0, 1) for point in each.outline(axis + tooth * each.step)])
        _thicknesses(d, each, axis + each.step, number)
    _active_profiles(d, mesh)
    _angles(d, mesh)
    _centres(d, s, mesh, window)
    d.reach(UP * low)
    d.caption(s, gap=9)
    return d


def _facing(wheel: Wheel) -> float:
    """The direction from its centre to the other wheel's."""
    return -math.pi / 2 if wheel.centre.y else math.pi / 2


def _span(wheel: Wheel) -> float:
    return min(_SPAN * wheel.step, 1.3)


def _line_of_action(d: Sketch, mesh: Mesh, window: tuple[float, float], ends: list[Vector]) -> None:
    A, W, B = (mesh.point(along) for along in (mesh.start, mesh.pole, mesh.end))
    for wheel, along, name in ((mesh.pinion, 0, "N_1"), (mesh.wheel, mesh.length, "N_2")):
        N = mesh.point(along)
        if N in ends:
            d.construction(W, N, beyond=7)
            d.line([N, _cut(N, wheel.centre, window)], "thin")
            d.right_angle(N, wheel.centre, W)
            d.letter({name: N}, W)
        else:
            d.line([W, W.towards(N, min(abs(d.low.x), d.high.x) / abs(N.x))], "thin")
    d.line([A, B], "bold")
    d.letter({"A": A, "W": W, "B": B})
    radius = 0.95 * min(-d.low.x, d.high.x)
    d.line([W - RIGHT * (radius + d.mm(3)), W + RIGHT * (radius + d.mm(3))], "thin")
    d.line([W, W + mesh.way * (radius + d.mm(2))], "thin")
    d.angle(W, radius * d.scale, 0, mesh.way.angle, "$α_w$")


def _cut(point: Vector, centre: Vector, window: tuple[float, float]) -> Vector:
    """Where the way from `point` to a wheel's centre leaves the picture."""
    level = min(max(centre.y, window[0]), window[1])
    return point.towards(centre, max(0, (level - point.y) / (centre.y - point.y)))


def _thicknesses(d: Sketch, wheel: Wheel, axis: float, number: int) -> None:
    """The pinion's tooth shows three of them and the wheel's two, since the pitch and working circles lie close."""
    shown = {"s_a": wheel.tip, **({"s_w": wheel.working, "s_b": wheel.base} if number == 4 else {"s_": wheel.pitch})}
    for name, radius in shown.items():
        if radius > wheel.root:
            ends = [wheel.at(radius, axis + side * wheel.half_angle(radius)) for side in (1, -1)]
            d.dimension(ends[0], ends[1], f"${name}{number}$", 4 if name == "s_a" else 0)


def _active_profiles(d: Sketch, mesh: Mesh) -> None:
    for (wheel, axis), along in zip(mesh.touching(mesh.pole), (mesh.start, mesh.end), strict=True):
        contact = mesh.point(along) - wheel.centre
        flank = wheel.flank(axis, abs(contact))
        d.line(flank, "bold")
        d.line(wheel.arc(abs(contact), math.radians(contact.angle), axis - wheel.half_angle(abs(contact))), "thin")
    for along in (mesh.start, mesh.end):
        for wheel, axis in mesh.touching(along):
            d.line(wheel.flank(axis), "dashed")


def _circles(d: Sketch, wheel: Wheel, number: int) -> None:
    """Named at the end of the arcs that has no dimensioned tooth."""
    start, end = _facing(wheel) - _span(wheel), _facing(wheel) + _span(wheel)
    by_size = sorted(((getattr(wheel, circle), circle) for circle in _CIRCLES), reverse=True)
    # The arcs, the pinion's above all, are too short for five leaders inwards.
    outward = 2 if number == 4 else 1
    for order, (radius, circle) in enumerate(by_size):
        d.line(wheel.arc(radius, start, end), "centre" if circle in ("pitch", "working") else "thin")
        is_outward = order < outward
        angle = start + d.mm(1 + _LEADER_PITCH * (order if is_outward else order - outward)) / wheel.root
        depth = abs(radius - by_size[0 if is_outward else -1][0]) * d.scale + 5
        depth += 5 if number == 5 and order == outward else 0
        text = f"${_CIRCLES[circle]}{number}$"
        d.callout(wheel.at(radius, angle), text, math.degrees(angle) + (25 if is_outward else 180), depth)


def _angles(d: Sketch, mesh: Mesh) -> None:
    """The angles of overlap, between the dashed flanks on the working circles, and the angular pitches."""
    first, middle, last = (mesh.touching(along) for along in (mesh.start, mesh.pole, mesh.end))
    for number, (wheel, start), (_, axis), (_, end) in zip((4, 5), first, middle, last, strict=True):
        inner = min(wheel.root, wheel.base)
        depth = min(d.mm(17 if number == 4 else 24), 0.27 * inner)
        crossings = [angle - wheel.half_angle(wheel.working) for angle in (start, end)]
        for angles, outer, radius, text in (
            (crossings, wheel.working, inner - depth, f"$φ_α{number}$"),
            ([axis, axis + wheel.step], wheel.tip, inner - depth - min(depth, d.mm(10)), f"$τ_{number}$"),
        ):
            for angle in angles:
                style: Style = "thin" if angles is crossings else "centre"
                d.line([wheel.at(outer, angle), wheel.at(radius - d.mm(1.5), angle)], style)
            low, high = sorted(map(math.degrees, angles))
            d.angle(wheel.centre, radius * d.scale, low, high, text)


def _centres(d: Sketch, s: Sheet, mesh: Mesh, window: tuple[float, float]) -> None:
    """A centre outside the picture is named at the cut end of the line of centres."""
    bottom, top = (UP * level for level in window)
    d.line([bottom, top], "centre")
    for end, wheel, number, outwards in ((bottom, mesh.pinion, 4, 270), (top, mesh.wheel, 5, 90)):
        if end == wheel.centre:
            d.hinges(end)
        d.label(end, f"$O_{number}$" if end == wheel.centre else f"к $O_{number}$", outwards)
        radius = abs(end - wheel.centre) + d.mm(12 if end == wheel.centre else 5)
        half = math.degrees(min(0.7, d.mm(9) / radius)) * (-1 if number == 4 else 1)
        middle = math.degrees(_facing(wheel))
        d.turn(wheel.centre, radius * d.scale, middle - half, middle + half, f"$ω_{number}$")
    _distance(d, s, mesh, window)


def _distance(d: Sketch, s: Sheet, mesh: Mesh, window: tuple[float, float]) -> None:
    """A dimension that is broken off has no arrowhead at the break."""
    x = d.low.x - d.mm(4)
    ends = [Vector(x, level) for level in window]
    d.line(ends, "thin")
    for end, wheel in zip(ends, (mesh.pinion, mesh.wheel), strict=True):
        if end.y == wheel.centre.y:
            d.arrow(ends[0].towards(ends[1]), end, style="thin")
            d.line([wheel.centre, end - RIGHT * d.mm(1.5)], "thin")
    d.text(ends[0].towards(ends[1]), s.label("centre_distance"), 180, angle=90)
