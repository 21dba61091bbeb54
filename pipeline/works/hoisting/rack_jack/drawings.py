"""The rack jack's kinematic scheme, and its force on the handle against the load."""

from itertools import pairwise

from pipeline.api import Sheet
from pipeline.figures import Drawing, Plot, Point, polar
from pipeline.figures.machine_parts import ratchet, sheave

_PITCH_LINE = 4.0
_RACK_TOP = 92
_PINION_RADIUS, _WHEEL_RADIUS, _DRIVER_RADIUS = 9, 17, 6


def scheme(s: Sheet) -> Drawing:
    """Gears are shown by their pitch circles. The parts are numbered as in the legend."""
    d = Drawing()
    pairs = int(s["gear_pairs"].value)
    pinion = (_PITCH_LINE + _PINION_RADIUS, 62.0)
    shafts = [pinion]
    for heading in (-30, 0)[-pairs:]:
        shafts.append(polar(shafts[-1], _WHEEL_RADIUS + _DRIVER_RADIUS, heading))
    _housing(d, right=shafts[-1][0] + 21)
    for wheel, driver in pairwise(shafts):
        d.circle(wheel, _WHEEL_RADIUS, "centre")
        d.circle(driver, _DRIVER_RADIUS, "centre")
    _rack(d, s)
    sheave(d, pinion, _PINION_RADIUS)
    for shaft in shafts[1:]:
        d.dot(shaft, "white", 0.8)
    lowest, highest = (polar(pinion, _PINION_RADIUS, angle) for angle in (270, 90))
    d.vertical_dimension(lowest, highest, s.label("pinion_diameter"), -38)
    pawl, grip = _handle(d, s, shafts[-1])

    wheels = [polar(shaft, _WHEEL_RADIUS, 290) for shaft in shafts[:-1]]
    parts = [((12, 10), 10, 8), ((-1, 88), 160, 14), (polar(pinion, 6, 60), 75, 26)]
    parts += [(wheel, 290, 6) for wheel in wheels]
    for number, (point, towards, length) in enumerate([*parts, (grip, 250, 10), (pawl, 70, 32)], start=1):
        d.callout(point, str(number), towards, length)
    return d


def _housing(d: Drawing, right: float) -> None:
    d.polygon([(-7, 3), (-7, 84), (right, 84), (right, 24), (12, 24), (12, 3)])
    d.rectangle((-16, 0), (24, 3), fill="white")
    d.ground((-24, 0), (32, 0))


def _rack(d: Drawing, s: Sheet) -> None:
    teeth = [(x, y + rise) for y in range(20, 80, 4) for x, rise in ((3, 0), (5, 1), (5, 2), (3, 3))]
    d.polygon(
        [(-4, _RACK_TOP), (-4, 16), (-20, 16), (-20, 13), (-4, 11), (3, 11), *teeth, (3, _RACK_TOP)], fill="white"
    )
    head = [(-6, 0), (5, 0), (9, 4), (9, 6), (6, 4.5), (-7, 4.5), (-10, 6), (-10, 4)]
    d.polygon([(x, _RACK_TOP + y) for x, y in head], fill="white")
    d.arrow((-0.5, _RACK_TOP + 20), (-0.5, _RACK_TOP + 4.5), s.label("load"))


def _handle(d: Drawing, s: Sheet, shaft: Point) -> tuple[Point, Point]:
    """Returns a point of the ratchet's pawl and one of the handle."""
    # The rack rises when the pinion turns clockwise, and each gear pair reverses the rotation.
    upwards = 1 if s["gear_pairs"].value == 1 else -1
    pawl = ratchet(d, shaft, 4.8, teeth=10, stops_clockwise=upwards > 0)
    end = (shaft[0] + 52, shaft[1])
    d.line([shaft, end], "bold")
    d.dot(shaft, "white", 0.8)
    d.dot(end, "white", 1.6)
    start, tip = ((end[0], end[1] + rise) for rise in (1.6, 20)[::upwards])
    d.arrow(start, tip)
    d.label((end[0], end[1] + 20), s.label("handle_force"), 90)
    d.horizontal_dimension(shaft, end, s.label("handle_radius"), 16 - shaft[1])
    return pawl, (shaft[0] + 42, shaft[1])


def force_chart(s: Sheet) -> Drawing:
    Q, Q_max = s["load"].value, s["capacity"].value
    F, limit = s["handle_force"].value, s["force_limit"].value
    reach = 1.15 * max(Q, Q_max)
    plot = Plot("Навантаження $Q$, кН", (0, reach), "Зусилля $F_р$, Н", (0, F / Q * reach))
    plot.curve([(load, F / Q * load) for load in plot.x_range])
    plot.level(limit, s.label("force_limit"))
    plot.mark(Q, F, "$A$", guides=True)
    plot.mark(Q_max, limit, "$B$", guides=True)
    return plot
