"""The winch seen from above. The parts are numbered as in the legend."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point
from pipeline.figures.machine_parts import bearing, coupling, motor, shoe_brake

_MOTOR, _BRAKE, _WORM, _HANDWHEEL = 0.0, 33.0, 77.0, 115.0
_WHEEL_RADIUS, _SHEAVE_RADIUS, _SHEAVE_LEVEL = 17.0, 27.0, -33.0
_MOST_GROOVES = 8
# A groove as depths under the rim, at shares of its pitch.
_NOTCH = ((0.0, 0.0), (1.6, 0.5))


def winch_scheme(s: Sheet) -> Drawing:
    """The worm lies under its wheel, whose shaft carries the sheave outside its bearings."""
    d = Drawing()
    d.line([(_MOTOR, 0), (_HANDWHEEL, 0)])
    motor(d, (_MOTOR, 0), (30, 20))
    d.text((_MOTOR, -10), s.label("winch.motor_power"), 270, gap=2)
    d.text((_MOTOR, -16), s.label("winch.motor_speed"), 270, gap=2)
    coupling(d, (_BRAKE - 10, 0))
    shoe_brake(d, (_BRAKE, 0), 9)
    d.text((_BRAKE, 13), s.label("winch.brake_torque"), 90, gap=2)
    parts = [((_MOTOR - 8, 6), 120, 11), ((_BRAKE + 1, -6), 235, 17), *_reducer(d, s), _sheave(d, s), _handwheel(d, s)]
    for number, (point, towards, length) in enumerate(parts, start=1):
        d.callout(point, str(number), towards, length)
    return d


def _reducer(d: Drawing, s: Sheet) -> list[tuple[Point, float, float]]:
    left, right = _WORM - _WHEEL_RADIUS - 10, _WORM + _WHEEL_RADIUS + 10
    d.rectangle((left, -18), (right, 18), "thin")
    d.rectangle((_WORM - 10, -6.5), (_WORM + 10, 6.5), fill="white")
    for turn in range(-8, 8, 3):
        d.line([(_WORM + turn - 1, -6.5), (_WORM + turn + 2, 6.5)], "thin")
    d.line([(_WORM, 16), (_WORM, _SHEAVE_LEVEL)])
    d.rectangle((_WORM - _WHEEL_RADIUS, -3), (_WORM + _WHEEL_RADIUS, 3), fill="white")
    _key(d, (_WORM, 0))
    for x in (left + 4.5, right - 4.5):
        bearing(d, (x, 0))
    for y in (-13.5, 13.5):
        bearing(d, (_WORM, y), 90)
    d.text((_WORM, 18), s.label("winch.ratio"), 90, gap=2)
    return [((right - 7, 13), 70, 11)]


def _sheave(d: Drawing, s: Sheet) -> tuple[Point, float, float]:
    grooves = min(int(s["ropes.count"].value), _MOST_GROOVES)
    top, pitch = _SHEAVE_LEVEL + 6, 2.2
    bottom = top - pitch * grooves - 2
    notches = [(depth, top - 1 - pitch * (groove + share)) for groove in range(grooves) for depth, share in _NOTCH]
    rim = [(0.0, top), *notches, (0.0, bottom + 1), (0.0, bottom)]
    right = [(_WORM + _SHEAVE_RADIUS - depth, y) for depth, y in rim]
    d.polygon([*right, *((2 * _WORM - x, y) for x, y in reversed(right))], fill="white")
    _key(d, (_WORM, (top + bottom) / 2))
    start, end = ((_WORM + side * (_SHEAVE_RADIUS - 1.6), bottom + 2) for side in (-1, 1))
    d.horizontal_dimension(start, end, s.label("winch.sheave_diameter"), -11)
    return (_WORM + 18, top - 3), -20, 17


def _handwheel(d: Drawing, s: Sheet) -> tuple[Point, float, float]:
    radius = min(
        max(_SHEAVE_RADIUS * s["dynamics.handwheel_diameter"].value / s["winch.sheave_diameter"].value, 15), 22
    )
    d.rectangle((_HANDWHEEL - 2.5, -radius), (_HANDWHEEL + 2.5, radius), fill="white")
    _key(d, (_HANDWHEEL, 0))
    d.vertical_dimension(
        (_HANDWHEEL + 2.5, -radius), (_HANDWHEEL + 2.5, radius), s.label("dynamics.handwheel_diameter"), 9
    )
    return (_HANDWHEEL, radius - 3), 100, 10


def _key(d: Drawing, at: Point) -> None:
    """The cross that marks a wheel as fixed on its shaft."""
    for side in (1, -1):
        d.line([(at[0] - 1.2, at[1] - 1.2 * side), (at[0] + 1.2, at[1] + 1.2 * side)], "thin")
