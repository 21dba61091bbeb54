"""The car between its guides: where the weights and the hitch stand, and how the shoes answer them."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, beside, stacked

# The offsets are a few millimetres on a real car, so they are drawn larger: the hitch, and the car's centre of mass.
_HITCH, _CAR_CENTRE = -6.0, 3.0
_FRAME = 5.0
_WIDEST, _NARROWEST, _HEIGHT = 26.0, 18.0, 34.0


def shoe_scheme(s: Sheet) -> Drawing:
    """The load's offset is on one side of the car's axis and the hitch's on the other, so their arms add."""
    A, B = s["car_width"].value, s["car_depth"].value
    half_width, half_depth = (max(_NARROWEST, _WIDEST * size / max(A, B)) for size in (A, B))
    views = beside(_front(s, half_width), _side(half_depth), gap=5, captions=["а", "б"])
    return stacked(views, beside(_plan(s, half_width, half_depth), captions=["в"]), gap=3)


def _front(s: Sheet, half: float) -> Drawing:
    """The car tips towards its load, so the upper shoe on that side and the lower one opposite bear on the guides."""
    d = _car(half)
    low, high = -_FRAME, _HEIGHT + _FRAME
    d.rectangle((-half - 2, low), (half + 2, high))
    for side in (-1, 1):
        guide = side * (half + 5)
        d.line([(side * half * 0.6, low), (side * half * 0.6, 0)])
        d.line([(guide, low - 6), (guide, high + 6)], "bold")
        for level in (low, high):
            d.rectangle((side * (half + 2), level - 2), (guide, level + 2), fill="grey")
        level = high if side > 0 else low
        d.arrow((guide + side * 12, level), (guide + side * 0.5, level))
        d.text((guide + side * 7, level), "$N_*y*$", 90 * side, gap=1.5)
    d.vertical_dimension((-half - 5, high), (-half - 17, low), s.label("resistance.shoe_base"), -0.1)
    return d


def _side(half: float) -> Drawing:
    d = _car(half)
    low, high = -_FRAME, _HEIGHT + _FRAME
    d.line([(0, low - 6), (0, 0)], "bold")
    d.line([(0, _HEIGHT), (0, high + 6)], "bold")
    for side, level in ((-1, low), (1, high)):
        d.rectangle((-2, level - 2), (2, level + 2), fill="grey")
        d.arrow((side * 16, level), (side * 2, level))
        d.text((side * 16, level), "$2N_*x*$", 90 - 90 * side)
    d.line([(_HITCH, _HEIGHT), (_HITCH, high), (-2, high)])
    return d


def _car(half: float) -> Drawing:
    d = Drawing()
    d.rectangle((-half, 0), (half, _HEIGHT))
    d.line([(0, -_FRAME - 3), (0, _HEIGHT + _FRAME + 3)], "centre")
    d.arrow((_HITCH, _HEIGHT + _FRAME), (_HITCH, _HEIGHT + _FRAME + 13))
    d.text((_HITCH, _HEIGHT + _FRAME + 10), "$S$", 180, gap=2)
    d.dot((_HITCH, _HEIGHT + _FRAME))
    for x, top, name in ((_CAR_CENTRE, 30, "$P_к$"), (half / 3 + 2, 15, "$P_г$")):
        d.dot((x, top))
        d.arrow((x, top), (x, top - 11))
        d.text((x, top - 6), name, 0, gap=1.5)
    return d


def _plan(s: Sheet, half_width: float, half_depth: float) -> Drawing:
    """The load covers half of the floor, a triangle whose centre lies a sixth of each side from the middle."""
    d = Drawing()
    corner, opposite = (-half_width, -half_depth), (half_width, half_depth)
    d.polygon([(-half_width, half_depth), opposite, (half_width, -half_depth)], "thin", fill="grey")
    d.rectangle(corner, opposite)
    d.line([(-half_width - 10, 0), (half_width + 10, 0)], "centre")
    d.line([(0, -half_depth - 2), (0, half_depth + 2)], "centre")
    for side in (-1, 1):
        x = side * (half_width + 6)
        d.line([(side * (half_width + 1.5), 0), (x, 0)], "bold")
        d.line([(x, -3.5), (x, 3.5)], "bold")
    hitch, load = (1.5 * _HITCH, 1.3 * _HITCH), (half_width / 3, half_depth / 3)
    for point, name, towards in ((hitch, "П", 135), ((_CAR_CENTRE - 1, _CAR_CENTRE - 1), "К", 310), (load, "Г", 45)):
        d.dot(point, radius=0.9)
        d.label(point, name, towards)
    d.horizontal_dimension((0, half_depth), load, "$Y_г$", 6)
    d.vertical_dimension((half_width + 10, 0), load, "$X_г$", 5)
    d.horizontal_dimension((0, -half_depth), hitch, "$Y_п$", -8)
    d.vertical_dimension((-half_width - 10, 0), hitch, "$X_п$", -4)
    d.horizontal_dimension(corner, (half_width, -half_depth), s.label("car_width"), -16)
    d.vertical_dimension((half_width, -half_depth), opposite, s.label("car_depth"), 26)
    return d
