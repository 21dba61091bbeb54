"""The hydraulic circuit of one plunger of the lift, in the signs of GOST 2.781 and 2.782."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, arc_points
from pipeline.works.hoisting.hydraulic_jack.shapes import Callout, check_valve, number_parts

# The x of the pressure and return lines, and the bottom and top of the distributor.
_P, _T = 0, 6
_LOW, _HIGH = 46, 58


def circuit(s: Sheet) -> Drawing:
    """The distributor stands in the middle position: the pump is unloaded, and the lock holds the load."""
    d = Drawing()
    number_parts(d, [*_supply(d, s), _distributor(d), *_lock_and_throttle(d), _cylinder(d, s)])
    return d


def _supply(d: Drawing, s: Sheet) -> list[Callout]:
    pump, relief, drain = (-24, 16), (-2, 16), 30
    d.line([(-34, 4), (-34, -3), (drain + 8, -3), (drain + 8, 4)])
    d.line([(pump[0], 0), (pump[0], 39), (_P, 39), (_P, _LOW)])
    d.line([(_T, _LOW), (_T, 39), (drain, 39), (drain, 0)])
    d.circle(pump, 5.5, fill="white")
    d.polygon([(pump[0], 21.5), (pump[0] - 1.8, 18.3), (pump[0] + 1.8, 18.3)], fill="black")
    check_valve(d, (pump[0], 33), 90)
    d.line([(pump[0], 26), (relief[0], 26), (relief[0], 0)])
    d.dot((pump[0], 26))
    _relief_valve(d, relief)
    d.label((pump[0], 7), s.label("lift_suction_bore"), 180)
    d.label((pump[0], 39), s.label("lift_delivery_bore"), 180)
    d.label((drain, 30), s.label("lift_return_bore"), 0)
    return [
        ((drain + 8, 0), 20, 8),
        ((pump[0] - 3, 16), 160, 10),
        ((relief[0] + 3, 19), 50, 8),
        ((pump[0], 33), 195, 10),
    ]


def _relief_valve(d: Drawing, at: Point) -> None:
    x, y = at
    d.rectangle((x - 4.5, y - 4.5), (x + 4.5, y + 4.5), fill="white")
    d.arrow((x - 2.3, y + 4.5), (x - 2.3, y - 4.5), style="thin")
    d.line([(x, y + 7), (x - 9, y + 7), (x - 9, y), (x - 4.5, y)], "thin-dashed")
    _spring(d, (x + 4.5, y), 1)


def _spring(d: Drawing, start: Point, side: int) -> None:
    rises = (0, 1.8, -1.8, 1.8, -1.8, 1.8, 0)
    d.line([(start[0] + side * step, start[1] + rise) for step, rise in enumerate(rises)], "thin")


def _distributor(d: Drawing) -> Callout:
    cell = _HIGH - _LOW
    for shift in (-cell, 0, cell):
        d.rectangle((_P - 3 + shift, _LOW), (_T + 3 + shift, _HIGH))
    d.arrow((_P - cell, _LOW), (_P - cell, _HIGH), style="thin")
    d.arrow((_T - cell, _HIGH), (_T - cell, _LOW), style="thin")
    d.arrow((_P + cell, _LOW), (_T + cell, _HIGH), style="thin")
    d.arrow((_P + cell, _HIGH), (_T + cell, _LOW), style="thin")
    middle = (_LOW + _HIGH) / 2
    for x in (_P, _T):
        d.line([(x, _LOW), (x, _HIGH)], "thin")
        d.dot((x, middle), radius=0.5)
    d.line([(_P, middle), (_T, middle)], "thin")
    left, right = _P - 3 - cell, _T + 3 + cell
    _spring(d, (left, _HIGH - 3), -1)
    _spring(d, (right, _HIGH - 3), 1)
    d.line([(left, _LOW + 5), (left - 8, _LOW + 5), (left - 6.5, _LOW + 1.5), (left, _LOW + 1.5)], "thin")
    d.line([(left - 8, _LOW + 5), (left - 9, _LOW + 7.3)], "thin")
    d.dot((left - 9, _LOW + 7.3), "white")
    return (right, _LOW + 3), 10, 12


def _lock_and_throttle(d: Drawing) -> list[Callout]:
    """The throttle is between the lock and the cylinder, so that its back pressure does not shut the lock."""
    lock, throttle, bypass = 70, 88, _P - 11
    d.line([(_P, _HIGH), (_P, 101)])
    d.rectangle((_P - 5, lock - 5), (_P + 5, lock + 5))
    check_valve(d, (_P, lock + 0.5), 90)
    d.line([(_T, _HIGH), (_T, 62), (_T + 5, 62), (_T + 5, lock - 2), (_P + 5, lock - 2)], "thin-dashed")
    d.line([(_P, throttle - 8), (bypass, throttle - 8), (bypass, throttle + 8), (_P, throttle + 8)])
    check_valve(d, (bypass, throttle), 90)
    for side in (1, -1):
        d.dot((_P, throttle + 8 * side))
        d.line(arc_points((_P + 7 * side, throttle), 6, 90 + 90 * side - 35, 90 + 90 * side + 35))
    d.arrow((_P - 4, throttle - 3), (_P + 6, throttle + 4), style="thin")
    return [((_P - 5, lock + 2), 170, 12), ((_P + 1.6, throttle - 2.5), 350, 12)]


def _cylinder(d: Drawing, s: Sheet) -> Callout:
    bottom, top = 101, 121
    has_piston = s["lift_piston_diameter"] > s["lift_rod_diameter"]
    d.rectangle((_P - 7, bottom), (_P + 7, top))
    rod = 2 if has_piston else 4.5
    d.rectangle((_P - rod, bottom + 6), (_P + rod, top + 5), fill="white")
    if has_piston:
        d.rectangle((_P - 7, bottom + 6), (_P + 7, bottom + 9), fill="white")
    d.line([(_P - 14, top + 5), (_P + 14, top + 5)], "bold")
    d.arrow((_P, top + 16), (_P, top + 5), s.label("lift_force"))
    d.label((_P + 7, bottom + 10), s.label("lift_piston_diameter"), 0)
    return (_P - 7, bottom + 12), 165, 10
