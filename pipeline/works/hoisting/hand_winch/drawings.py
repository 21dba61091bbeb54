"""The hand winch's kinematic scheme. The drum's shaft stands upright at x = 0, and the gearing lies to its left."""

from dataclasses import replace

from pipeline.api import Sheet, Symbol
from pipeline.figures import Drawing, Point, polar
from pipeline.figures.machine_parts import bearing, gear, local, ratchet, sheave
from pipeline.works.hoisting.ropes_tackle import Tackle, hang

Callout = tuple[Point, float, float]

_CENTRE_DISTANCE, _LEAST_GEAR = 25, 4
_DRUM_RADIUS, _DRUM_END = 10, 14
_GEAR_LEVEL, _BEARING_LEVEL = 21, 31
_ROPE_LEVEL = 11
_WORM_WHEEL, _WORM = 15, 4


def scheme(s: Sheet) -> Drawing:
    """The parts are numbered as in the legend."""
    d = Drawing()
    _shaft(d, 0, -_BEARING_LEVEL - 4)
    drive = _worm_drive(d, s) if s.text("gear_type") == "worm" else _spur_drive(d, s)
    _drum(d, s)
    tackle = Tackle(int(s["tackle_ratio"].value), widest=36)
    tackle = replace(tackle, origin=(39, _ROPE_LEVEL - tackle.radius))
    hang(d, tackle, ((_DRUM_RADIUS, _ROPE_LEVEL), 0), s.label("final_load_mass"))
    hoist: list[Callout] = [((8, 2.5), 325, 12), (tackle.last_fall, 20, 6)]
    for number, (point, towards, length) in enumerate([*drive, *hoist], start=1):
        d.callout(point, str(number), towards, length)
    return d


def _shaft(d: Drawing, x: float, bottom: float) -> None:
    d.line([(x, _BEARING_LEVEL + 4), (x, bottom)], "bold")
    for side in (1, -1):
        bearing(d, (x, side * _BEARING_LEVEL), 90)


def _drum(d: Drawing, s: Sheet) -> None:
    d.rectangle((-_DRUM_RADIUS, -_DRUM_END), (_DRUM_RADIUS, _DRUM_END), fill="white")
    for flange in (-_DRUM_END, _DRUM_END):
        d.line([(-_DRUM_RADIUS - 3, flange), (_DRUM_RADIUS + 3, flange)], "bold")
    for turn in range(5):
        y = _ROPE_LEVEL - 1.6 * turn
        d.line([(_DRUM_RADIUS, y), (-_DRUM_RADIUS, y - 0.8)])
    in_two_lines = s.label("final_drum_diameter").replace("=\N{NO-BREAK SPACE}", "=\n")
    d.dimension((-_DRUM_RADIUS, -11), (_DRUM_RADIUS, -11), in_two_lines)


def _spur_drive(d: Drawing, s: Sheet) -> list[Callout]:
    pairs: list[tuple[Symbol, Symbol]] = s.kept("gear_pairs")
    handle_shaft = -_CENTRE_DISTANCE * len(pairs)
    pinions = [(handle_shaft, _GEAR_LEVEL), (-_CENTRE_DISTANCE, -_GEAR_LEVEL)][: len(pairs)]
    handle = (handle_shaft, -_BEARING_LEVEL - 24)
    for x, _ in pinions:
        _shaft(d, x, handle[1] if x == handle_shaft else -_BEARING_LEVEL - 4)
    for (x, y), (pinion, wheel) in zip(pinions, pairs, strict=True):
        share = _CENTRE_DISTANCE * pinion.value / (pinion.value + wheel.value)
        radius = min(max(share, _LEAST_GEAR), _CENTRE_DISTANCE - _LEAST_GEAR)
        gear(d, (x, y), radius, 90)
        gear(d, (x + _CENTRE_DISTANCE, y), _CENTRE_DISTANCE - radius, 90)
        d.label((x - radius, y), s.label(pinion), 180)
        d.label((x + _CENTRE_DISTANCE + 11, y + (2 if y > 0 else -2)), s.label(wheel), 90 if y > 0 else 270)
    wheels: list[Callout] = [((x + _CENTRE_DISTANCE - 9, y), 110 if y > 0 else 250, 10) for x, y in pinions]
    return [*_handle(d, s, handle), *wheels]


def _worm_drive(d: Drawing, s: Sheet) -> list[Callout]:
    """The worm's shaft is square to the paper, so the pair is shown again, seen along the drum's shaft."""
    [(worm, wheel)] = s.kept("gear_pairs")
    gear(d, (0, _GEAR_LEVEL), _WORM_WHEEL, 90)
    sheave(d, (-_WORM_WHEEL - _WORM, _GEAR_LEVEL), _WORM)
    d.label((_WORM_WHEEL - 3, _GEAR_LEVEL + 2), s.label(wheel), 90)
    d.arrow((0, _BEARING_LEVEL + 15), (0, _BEARING_LEVEL + 6), "А", at=0.3)

    x, y = -55, -6
    centre = (x + _WORM + _WORM_WHEEL, y)
    d.text((x + 12, y + 26), "А")
    sheave(d, centre, _WORM_WHEEL)
    d.line([(x, y + 20), (x, y - 41)], "bold")
    d.rectangle((x - _WORM, y - 9), (x + _WORM, y + 9), fill="white")
    for thread in range(-7, 8, 3):
        d.line([(x - _WORM, y + thread - 1), (x + _WORM, y + thread + 1)], "thin")
    for side in (1, -1):
        bearing(d, (x, y + 16 * side), 90)
    d.label((x - _WORM, y), s.label(worm), 180)
    return [*_handle(d, s, (x, y - 41)), (polar(centre, 10, 300), 300, 11)]


def _handle(d: Drawing, s: Sheet, shaft_end: Point) -> list[Callout]:
    """The crank, and the ratchet turned into the plane of the paper."""
    x, y = shaft_end
    wheel = (x, y + 10)
    hinge = ratchet(d, wheel, 5.5, teeth=10, stops_clockwise=False)
    d.dot(wheel, "white", 0.8)
    d.polygon(local(d, hinge, [(0, 0), (-3.5, 1.8), (-3.5, -1.8)]))
    d.ground(*local(d, hinge, [(-3.5, 3), (-3.5, -3)]))
    d.dot(hinge, "white", 0.9)
    grip = x - 26
    d.line([shaft_end, (grip, y), (grip, y - 3)], "bold")
    d.rectangle((grip - 1.4, y - 3), (grip + 1.4, y - 13), fill="white")
    d.horizontal_dimension((grip, y - 13), shaft_end, s.label("handle_radius"), -6)
    return [((grip + 5, y), 115, 8), (polar(wheel, 2.8, 330), 325, 9)]
