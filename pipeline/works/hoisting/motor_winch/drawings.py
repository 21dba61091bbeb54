"""The electric winch's drum in section, and its kinematic scheme."""

from pipeline.api import Sheet
from pipeline.figures import Drawing
from pipeline.figures.machine_parts import bearing, coupling, gear, motor, shoe_brake

# More turns than this merge into a band on paper, so only the first are drawn.
_MOST_TURNS = 120
_FAST, _MIDDLE, _SLOW = 38, 21, 0


def drum_section(s: Sheet) -> Drawing:
    """To scale, but for the wall, the flanges' thickness and the hubs, which the practical does not size."""
    D, D_mean, D_flange, length = (
        s[key].value for key in ("drum_diameter", "mean_diameter", "flange_diameter", "drum_length")
    )
    d = Drawing(min(78 / D_flange, 100 / length))
    wall, bore = 0.06 * D, 0.09 * D
    hub, web = bore + wall, 0.8 * wall
    left = [(0, D / 2), (0, D_flange / 2), (-web, D_flange / 2), (-web, hub), (-2 * web, hub), (-2 * web, bore)]
    left += [(web, bore), (web, hub), (0, hub), (0, D / 2 - wall)]
    outline = [*left, *((length - x, y) for x, y in reversed(left))]
    for side in (1, -1):
        d.polygon([(x, y * side) for x, y in outline], hatch=45, hatch_pitch=1.5)
        _turns(d, s, side)
        d.line([(0, D_mean / 2 * side), (length, D_mean / 2 * side)], "centre")
    d.rectangle((-4 * web, -bore), (length + 4 * web, bore), fill="white")
    d.line([(-4 * web - 3 / d.scale, 0), (length + 4 * web + 3 / d.scale, 0)], "centre")

    beyond = 4 * web * d.scale
    for number, (key, size) in enumerate(
        (("drum_diameter", D), ("mean_diameter", D_mean), ("flange_diameter", D_flange))
    ):
        d.vertical_dimension((length, -size / 2), (length, size / 2), s.label(key), beyond + 11 + 8.5 * number)
    d.horizontal_dimension((0, -D_flange / 2), (length, -D_flange / 2), s.label("drum_length"), -9)
    rope = s["rope_diameter"].value
    outer_turn = (min(4.5 * rope, length / 2), D / 2 + (s["layers"].value - 0.5) * rope)
    d.callout(outer_turn, s.label("rope_diameter"), 60, 12)
    return d


def _turns(d: Drawing, s: Sheet, side: int) -> None:
    rope, radius = s["rope_diameter"].value, s["drum_diameter"].value / 2
    for layer in range(int(s["layers"].value)):
        for turn in range(min(int(s["turns_per_layer"].value), _MOST_TURNS)):
            d.circle(((turn + 0.5) * rope, side * (radius + (layer + 0.5) * rope)), rope / 2, "thin", fill="grey")


def scheme(s: Sheet) -> Drawing:
    """The motor and the drum stand on opposite sides of the reducer. The parts are numbered as in the legend."""
    d = Drawing()
    _reducer(d, s)
    d.line([(-50, _FAST), (-31, _FAST)], "bold")
    motor(d, (-56, _FAST), (26, 17))
    d.text((-56, _FAST - 8.5), f"{s.text('motor')}\n{s.label('motor_power')}\n{s.label('motor_speed')}", 270, gap=2)
    coupling(d, (-30, _FAST))
    for pin in (_FAST + 2.6, _FAST - 2.6):
        d.line([(-32, pin), (-28, pin)])
    shoe_brake(d, (-26, _FAST), 8)
    d.text((-26, _FAST + 11.2), f"{s.text('brake')}\n{s.label('brake_torque')}", 90, gap=2)
    _drum(d, s)
    parts = [((-63, _FAST + 5), 110, 9), ((-31, _FAST - 3.5), 262, 27), ((-26, _FAST - 10), 280, 12)]
    parts += [((20, 43), 40, 12), ((68, -6), 270, 14), ((81, 1.9), 80, 12)]
    for number, (point, towards, length) in enumerate(parts, start=1):
        d.callout(point, str(number), towards, length)
    return d


def _reducer(d: Drawing, s: Sheet) -> None:
    d.rectangle((-10, -20), (24, _FAST + 9), "thin")
    for y, start, end in ((_FAST, -26, 21), (_MIDDLE, -7, 21), (_SLOW, -7, 85)):
        d.line([(start, y), (end, y)], "bold")
        for x in (-5, 19):
            bearing(d, (x, y))
    for x, pinion, wheel in ((2, _FAST, _MIDDLE), (12, _MIDDLE, _SLOW)):
        gear(d, (x, pinion), 4.5)
        gear(d, (x, wheel), pinion - wheel - 4.5)
    d.text((7, -20), f"{s.text('reducer')}\n{s.label('reducer_ratio')}", 270, gap=2)


def _drum(d: Drawing, s: Sheet) -> None:
    coupling(d, (30, _SLOW))
    d.rectangle((37, -10), (74, 10), fill="white")
    for x in (37, 74):
        d.line([(x, -14), (x, 14)], "bold")
    for turn in range(9):
        d.line([(39.5 + 1.8 * turn, 10), (40.4 + 1.8 * turn, -10)])
    bearing(d, (81, _SLOW))
    d.arrow((54.8, -10), (54.8, -27))
    d.text((54.8, -27), s.label("rope_tension"), 270)
    d.text((55.5, 14), f"{s.label('drum_diameter')}\n{s.label('drum_speed')}", 90)
