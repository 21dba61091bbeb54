"""The jack's details: the thread's profile, the loads along the screw and the nut."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, polar
from pipeline.works.hoisting.screw_jack.screw import BACK_FLANK, WORKING_FLANK
from pipeline.works.hoisting.threads_drawing import Profile, both_sides, screw_in_nut, threaded_rod

_PITCH_ON_PAPER = 23
_DIAGRAM_WIDTH = 22


def profile(s: Sheet) -> Drawing:
    pitch, mm = s["pitch"].value, 1 / _PITCH_ON_PAPER
    crest, height = 1 - s["root_width"].value / pitch, s["profile_height"].value / pitch
    tooth = Profile(crest, WORKING_FLANK, BACK_FLANK)
    d = screw_in_nut(s, tooth, (crest / 2, 2 + crest / 2), 5, _PITCH_ON_PAPER)

    for turn in (1, 2):
        d.line([(turn, 0), polar((turn, 0), height, 270 - WORKING_FLANK)], "bold")
    d.callout(polar((1, 0), 0.65 * height, 270 - WORKING_FLANK), "3", 290, 27)
    d.line([(1 + crest, 0), (2, 0)], "dashed")
    d.callout((1.75, 0), "4", 20, 19)
    d.line([(2 - height / 2, -height), (4 + crest, -height)], "thin")
    d.horizontal_dimension((1 + crest, 0), (2, 0), s.label("root_width"), 15)
    d.horizontal_dimension((3, 0), (4, 0), s.label("pitch"), 22)

    # Both angles are measured from lines square to the axis; for the smaller, it is the pitch's extension line.
    back, working = (3 + crest, 0), (4, 0)
    foot = polar(back, 0.75 * height, 270 + BACK_FLANK)
    d.line([foot, (foot[0], 8 * mm)], "thin")
    d.line([back, polar(back, 7 * mm, 90 + BACK_FLANK)], "thin")
    d.angle(foot, 18, 90, 90 + BACK_FLANK, f"{BACK_FLANK}°")
    d.line([working, polar(working, 14 * mm, 90 - WORKING_FLANK)], "thin")
    d.angle(working, 12, 90 - WORKING_FLANK, 90, f"{WORKING_FLANK}°")
    level = -height - 10 * mm
    d.arrow((4 + crest + 16 * mm, level), (4 + crest, level), "$G_вж$")
    return d


def load_diagrams(s: Sheet) -> Drawing:
    """The nut takes the force and the torque off the screw turn by turn, so both fall to zero across it."""
    d = Drawing()
    top, handle, nut_top, nut_bottom = 62, 53, 18, 6
    both_sides(d, [(3, nut_bottom), (8, nut_bottom), (8, nut_top), (3, nut_top)], 45)
    threaded_rod(d, 0, 0, handle, 7, 5)
    d.rectangle((-7, handle - 5), (7, top), fill="white")
    d.line([(-22, handle), (10, handle)], "bold")
    d.polygon([(-7, top), (7, top), (10, top + 7), (-10, top + 7)], fill="white")
    d.line([(0, -2), (0, top + 7)], "centre")
    d.arrow((0, top + 19), (0, top + 7), "$G_вж$")
    d.text((-17, handle), "$T_р$", 90, gap=1.5)

    force_axis, torque_axis = 22, 88
    T_1, T_2 = s["crown_torque"].value, s["thread_torque"].value
    left, right = (_DIAGRAM_WIDTH * torque / max(T_1, T_2) for torque in (-T_1, T_2))
    for y, start in ((top, 7), (handle, 10), (nut_top, 8), (nut_bottom, 8)):
        d.line([(start, y), (torque_axis, y)], "thin-dashed")
    _diagram(d, force_axis, [(0, top), (14, top), (14, nut_top), (0, nut_bottom)])
    _diagram(d, torque_axis, [(0, top), (left, top), (left, handle), (0, handle)])
    _diagram(d, torque_axis, [(0, handle), (right, handle), (right, nut_top), (0, nut_bottom)])
    for axis, title in ((force_axis, "Осьова сила"), (torque_axis, "Крутний момент")):
        d.line([(axis, 0), (axis, top + 3)])
        d.text((axis + 5, top + 10), title)
    d.text((force_axis + 14, 35), s.label("load"), 0, gap=1.5)
    d.text((torque_axis, (top + handle) / 2 + 0.5), s.label("crown_torque"), 0, gap=1.5)
    d.text((torque_axis + right, 35), s.label("thread_torque"), 0, gap=1.5)
    return d


def _diagram(d: Drawing, axis: float, points: list[Point]) -> None:
    d.polygon([(axis + x, y) for x, y in points], hatch=0)


def nut_section(s: Sheet) -> Drawing:
    keys = ("nut_bore", "outer_diameter", "nut_diameter", "collar_diameter")
    bore, thread, outer, collar = (s[key].value / 2 for key in keys)
    height = s["nut_height"].value
    seat = height - s["collar_height"].value
    d = Drawing(min(40 / collar, 52 / height))
    mm = 1 / d.scale

    d.rectangle((-bore, 0), (bore, height))
    both_sides(d, [(bore, 0), (outer, 0), (outer, seat), (collar, seat), (collar, height), (bore, height)], 45)
    for side in (-1, 1):
        d.line([(side * thread, 0), (side * thread, height)], "thin")
    d.line([(0, -2 * mm), (0, height + 2 * mm)], "centre")
    d.line([(outer, seat), (outer, height + 3 * mm)], "bold")
    d.text((outer, height + 3 * mm), "I", 90)
    d.label((outer + 1.5 * mm, seat - 1.5 * mm), "I", 315)

    d.horizontal_dimension((-collar, height), (collar, height), s.label("collar_diameter"), 11)
    d.horizontal_dimension((-thread, 0), (thread, 0), s.label("outer_diameter"), -10)
    d.horizontal_dimension((-outer, 0), (outer, 0), s.label("nut_diameter"), -19)
    d.vertical_dimension((-outer, 0), (-collar, height), s.label("nut_height"), -9)
    d.vertical_dimension((collar, seat), (collar, height), s.label("collar_height"), 14)
    return d
