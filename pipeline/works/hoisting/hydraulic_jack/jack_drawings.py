"""How the jack works, its nut, and one turn of the thread."""

import math

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, polar
from pipeline.figures.machine_parts import break_line, pivot
from pipeline.works.hoisting.hydraulic_jack.shapes import check_valve, mirrored, number_parts, ring_section, size, whole

_PUMP, _TANK, _RAM = 0, 42, 84


def principle(s: Sheet) -> Drawing:
    """The pump on the left draws from the tank in the middle and delivers to the ram on the right."""
    d = Drawing()
    _vessel(d, _PUMP, 5, 10, 38, 26)
    _vessel(d, _TANK, 11, 10, 30, 26)
    _vessel(d, _RAM, 14, 10, 44, 26)
    d.rectangle((_PUMP - 5, 26), (_PUMP + 5, 43), fill="white")
    d.rectangle((_RAM - 14, 26), (_RAM + 14, 52), fill="white")
    for x, name in ((_PUMP, "А"), (_RAM, "Б"), (_TANK, "В")):
        d.text((x, 19), name)
    d.arrow((_RAM, 68), (_RAM, 52), s.label("load"))
    d.line([(_TANK - 5, 10), (_TANK - 5, 2), (_PUMP + 2, 2), (_PUMP + 2, 10)])
    d.line([(_PUMP - 2, 10), (_PUMP - 2, -9), (_RAM + 6, -9), (_RAM + 6, 10)])
    d.line([(_RAM - 6, 10), (_RAM - 6, 2), (_TANK + 5, 2), (_TANK + 5, 10)])
    check_valve(d, (17, 2), 180)
    check_valve(d, (40, -9), 0)
    d.polygon([(59, 4), (59, 0), (67, 4), (67, 0)], fill="white")
    d.line([(63, 2), (63, 7), (60.5, 7), (65.5, 7)])
    d.arrow((34, -1), (25, -1), style="thin")
    d.arrow((56, -12), (68, -12), style="thin")
    d.arrow((57, -1), (48, -1), style="thin-dashed")
    grip = _lever(d, s)
    valves = [((65.5, 2), 325, 8), ((17, 2), 75, 9), ((40, -9), 230, 9)]
    number_parts(d, [((-2, 40), 170, 12), (grip, 240, 8), ((_RAM + 9, 48), 10, 11), *valves])
    return d


def _vessel(d: Drawing, x: float, half: float, bottom: float, top: float, level: float) -> None:
    d.rectangle((x - half, bottom), (x + half, level), "thin", fill="grey")
    wall = [(x, bottom), (x + half, bottom), (x + half, top), (x + half + 2, top), (x + half + 2, bottom - 2)]
    d.polygon(whole(wall, x), hatch=45, hatch_pitch=1.3)


def _lever(d: Drawing, s: Sheet) -> Point:
    """Returns a point of the handle."""
    fulcrum, pin, end = (_PUMP + 15, 51), (_PUMP, 51), (_PUMP - 46, 51)
    d.line([fulcrum, end], "bold")
    d.line([pin, (_PUMP, 43)], "bold")
    d.line([fulcrum, (fulcrum[0], 36)])
    pivot(d, (fulcrum[0], 36))
    for hinge in (fulcrum, pin):
        d.dot(hinge, "white", 1)
    d.arrow(end, (end[0], 35))
    d.label((end[0], 35), s.label("worker_force"), 315)
    d.horizontal_dimension(pin, fulcrum, "$c$", 7)
    d.horizontal_dimension(end, fulcrum, "$ℓ$", 15)
    return _PUMP - 26, 51


def nut(s: Sheet) -> Drawing:
    """The top of the plunger with the nut in it, to scale. The screw is taken out."""
    keys = ("plunger_diameter", "nut_diameter", "plunger_bore", "thread_diameter", "thread_core")
    R, R_nut, R_bore, r, r_core = (s[key].value / 2 for key in keys)
    H = s["nut_height"].value
    d = Drawing(min(38 / R, 45 / H))
    low = -H - 14 / d.scale
    plunger = [(R_bore, low), (R_bore, -H), (R_nut, -H), (R_nut, 0), (R, 0), (R, low)]
    for side in (plunger, mirrored(plunger)):
        d.polygon(side, "none", hatch=45, hatch_pitch=3)
        d.line(side)
    d.line([(-R, low), (R, low)], "thin")
    ring_section(d, [(r_core, 0), (R_nut, 0), (R_nut, -H), (r_core, -H)], -45)
    for y in (0, -H):
        d.line([(-r_core, y), (r_core, y)])
    for x in (-r, r):
        d.line([(x, 0), (x, -H)], "thin")
    d.line([(0, low - 2 / d.scale), (0, 3 / d.scale)], "centre")
    d.horizontal_dimension((-r, 0), (r, 0), size(s, "thread_diameter"), 9)
    d.horizontal_dimension((-R_nut, 0), (R_nut, 0), size(s, "nut_diameter"), 25)
    d.horizontal_dimension((-R_bore, low), (R_bore, low), size(s, "plunger_bore"), -10)
    d.horizontal_dimension((-R, low), (R, low), size(s, "plunger_diameter"), -18)
    d.horizontal_dimension((R_nut, 0), (R, 0), size(s, "plunger_wall"), 9)
    d.horizontal_dimension((-r, 0), (-R_nut, 0), size(s, "nut_wall"), 17)
    d.vertical_dimension((R_nut, -H), (R, 0), size(s, "nut_height"), 22)
    d.callout((-(R_bore + R_nut) / 2, -H), "Е", 200, (R - R_bore) * d.scale + 8)
    d.callout((-(r + R_nut) / 2, -H / 2), "1", 170, (R - r) * d.scale + 6)
    d.callout(((R_bore + R) / 2, (low - H) / 2), "2", 335, (R - R_bore) * d.scale / 2 + 8)
    return d


def turn(s: Sheet) -> Drawing:
    """A turn of the nut as a cantilever. Every metric thread has this profile, so the unit is the pitch."""
    d = Drawing(46)
    H_1, root, wall, reach = 0.5413, 0.75 / 2, -0.4, 0.62
    tip = root - H_1 * math.tan(math.radians(30))
    profile = [(0, reach), (0, root), (H_1, tip), (H_1, -tip), (0, -root), (0, -reach)]
    d.polygon([(wall, reach), *profile, (wall, -reach)], "none", hatch=45, hatch_pitch=3)
    d.line(profile)
    d.line([(0, reach), (wall, reach)], "thin")
    d.line([(0, -reach), (wall, -reach)], "thin")
    break_line(d, (wall, -reach), (wall, reach))
    d.line([(0, -root), (0, root)], "dashed")
    for side in (1, -1):
        d.line([(0, side * (reach + 0.04)), (0, side * (reach + 0.16))], "bold")
        d.label((0, side * (reach + 0.12)), "I", 180)
    loaded = (H_1 / 2, (root + tip) / 2)
    d.arrow(polar(loaded, 0.5, 90), loaded)
    d.label(polar(loaded, 0.45, 90), "$G_вж$/$z$", 0)
    d.horizontal_dimension((0, -root), (H_1, -tip), size(s, "turn_height"), -7)
    d.vertical_dimension((0, -root), (0, root), size(s, "turn_root"), 36)
    return d
