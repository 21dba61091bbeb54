"""The lift's general view, its drive, its thread and the chart of stability."""

import math

from pipeline.api import Sheet
from pipeline.figures import Drawing, Plot, Point, beside
from pipeline.figures.machine_parts import bearing, coupling, motor, sheave
from pipeline.works.hoisting.threads_drawing import Profile, both_sides, screw_in_nut, threaded_rod

_SPAN, _POST_TOP = 104, 88
_ARM_LOW, _ARM_HIGH = 11, 66


def general_view(s: Sheet) -> Drawing:
    """A front view with the carriages raised: posts behind the front pair are hidden by it. Not to scale."""
    d = Drawing()
    is_single = s["posts"].value == 1
    right = 52 if is_single else _SPAN + 11
    d.rectangle((-11, 0), (right, 3), fill="white")
    d.ground((-17, 0), (right + 6, 0))
    _post(d, s, 0, 1)
    if not is_single:
        _post(d, s, _SPAN, -1)
    d.polygon([(7, _ARM_LOW - 3), (38, _ARM_LOW - 3), (38, _ARM_LOW), (7, _ARM_LOW)], "thin-dashed")
    d.vertical_dimension((38, _ARM_LOW), (38, _ARM_HIGH), s.label("lift_height"), 8)
    d.callout((0, 24), f"Різьба {s.text('thread')}", 25, 12)
    parts = [(-9, 1.5), (-5.5, 28), (0, 44), (-3.7, 63), (-3, 68.7), (-3, 76), (-8.5, 82), (-3, 92)]
    for number, point in enumerate(parts, start=1):
        d.callout(point, str(number), 195 if 1 < number < 7 else 165, 18 + point[0])
    d.callout((20, _ARM_HIGH - 1.5), "9", 300, 11)
    return d


def _post(d: Drawing, s: Sheet, axis: float, inwards: int) -> None:
    def box(x_0: float, y_0: float, x_1: float, y_1: float) -> None:
        d.rectangle((axis + inwards * x_0, y_0), (axis + inwards * x_1, y_1), fill="white")

    box(-7, 3, 7, _POST_TOP)
    box(-5.5, 61, 9, 79)
    box(-5.5, 79, 9, 81)
    box(9, _ARM_HIGH - 4, 27, _ARM_HIGH + 0.5)
    box(27, _ARM_HIGH - 3, 38, _ARM_HIGH)
    box(32, _ARM_HIGH, 37, _ARM_HIGH + 2.5)
    d.line([(axis + inwards * 11.5, _ARM_HIGH - 6), (axis + inwards * 11.5, _ARM_HIGH + 2.5)], "centre")
    for bottom, top, hatch in ((73, 79, 45), (67, 70.5, 135)):
        both_sides(d, [(1.6, bottom), (4.2, bottom), (4.2, top), (1.6, top)], hatch, 1, axis)
    threaded_rod(d, axis, 6, _POST_TOP, 3.2, 1.8)
    box(-4, 3, 4, 6)
    for level in (6, 80):
        box(-10, level, -7, level + 3.5)
    box(-6, _POST_TOP, 6, _POST_TOP + 9)
    box(6, _POST_TOP + 3.5, 9, _POST_TOP + 5.5)
    motor(d, (axis + inwards * 16, _POST_TOP + 4.5), (14, 8))
    pad = axis + inwards * 34.5
    d.arrow((pad, _ARM_HIGH + 14), (pad, _ARM_HIGH + 2.5))
    d.label((pad, _ARM_HIGH + 14), s.label("axial_force") if inwards > 0 else "$P$", 90)


def drive_scheme(s: Sheet) -> Drawing:
    return beside(_drive_section(s), _drive_plan(s), gap=10, captions=("а", "б"))


def _drive_section(s: Sheet) -> Drawing:
    d = Drawing()
    d.rectangle((-20, -13), (30, 13), "thin")
    d.ground((-20, -13), (-8, -13))
    d.ground((8, -13), (30, -13))
    hub: list[Point] = [(3, -9), (7, -9), (7, -4), (16, -4), (15, 0), (16, 4), (7, 4), (7, 9), (3, 9)]
    both_sides(d, hub, 45, 1.5)
    for x in (-5.3, 5.3):
        for y in (-11, 11):
            d.circle((x, y), 1.7, fill="white")
    threaded_rod(d, 0, -27, 28, 6, 4)
    d.rectangle((-9, 28), (9, 30.5), fill="white")
    d.line([(0, -29), (0, 30.5)], "centre")
    sheave(d, (20.5, 0), 5.5)
    d.arrow((0, 44), (0, 30.5), s.label("axial_force"))
    d.arrow((7, 16), (7, 26))
    d.label((7, 21), s.label("speed"), 0)
    _number(d, {1: ((-1, -22), 200, 14), 2: ((-12, 1.5), 130, 20), 3: ((22.5, -2.5), 300, 22)})
    return d


def _drive_plan(s: Sheet) -> Drawing:
    """A nut that turns clockwise, seen from above, raises a right-hand screw."""
    d, worm = Drawing(), 20.5
    d.circle((0, 0), 15)
    d.circle((0, 0), 7)
    sheave(d, (0, 0), 3)
    d.line([(worm, 17), (worm, -33)])
    d.rectangle((worm - 5.5, -9), (worm + 5.5, 9), fill="white")
    for y in range(-8, 7, 3):
        d.line([(worm - 5.5, y), (worm + 5.5, y + 2)], "thin")
    for y in (-14, 14):
        bearing(d, (worm, y), 90)
    coupling(d, (worm, -25), 90)
    motor(d, (worm, -43), (15, 20))
    d.turn((0, 0), 18.5, 150, 85, s.label("wheel_speed"))
    d.label((worm - 7.5, -43), s.label("motor_speed"), 180)
    parts = {2: ((-8, -8), 225, 11), 3: ((worm + 3, 2), 30, 10), 4: ((worm + 3, -24), 30, 10)}
    _number(d, {**parts, 5: ((worm + 5, -38), 30, 8)})
    return d


def _number(d: Drawing, parts: dict[int, tuple[Point, float, float]]) -> None:
    for number, (point, towards, length) in parts.items():
        d.callout(point, str(number), towards, length)


def profile(s: Sheet) -> Drawing:
    flank, turns = s["flank_angle"].value, s["nut_turns"].value
    tooth = Profile(0.5 - 0.5 * math.tan(math.radians(flank)), flank, flank)
    start = 1 + tooth.crest / 2
    crests = math.ceil(start + turns) + 3
    pitch_on_paper = 114 / crests
    d = screw_in_nut(s, tooth, (start, start + turns), crests, pitch_on_paper)
    d.horizontal_dimension((start, 0), (start + turns, 0), s.label("nut_height"), 17)
    d.horizontal_dimension((crests - 2, 0), (crests - 1, 0), s.label("pitch"), 23)
    return d


def stability_chart(s: Sheet) -> Drawing:
    """From the smallest thread to two sizes past the accepted one."""
    accepted, required = s["outer_diameter"].value, s["buckling_safety"].value
    margins: list[Point] = sorted(s.kept("margins"))
    shown = margins[: sum(diameter <= accepted for diameter, _ in margins) + 2]
    highest = max(required, *(margin for _, margin in shown))
    left, right = math.floor(shown[0][0]) - 1, math.ceil(shown[-1][0]) + 1
    step = 2 if right - left <= 32 else 5
    plot = Plot(
        "Зовнішній діаметр різьби $d$, мм",
        (left, right),
        "Запас стійкості $n_у$",
        (0, 1.05 * highest),
        x_ticks=[tick for tick in range(left + 1, right) if tick % step == 0],
    )
    plot.curve(shown)
    plot.level(required, s.label("buckling_safety"))
    for point in shown:
        plot.dot(plot.at(*point), "white", 0.8)
    plot.mark(accepted, s["buckling_margin"].value, s.text("thread"), guides=True)
    return plot
