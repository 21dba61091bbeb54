"""Arrowheads, dimensions and part numbers, after GOST 2.307 and 2.109. All lengths are millimetres on paper."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from pipeline.figures.geometry import Point, arc_points, between, direction, polar
from pipeline.figures.picture import Shape, Text
from pipeline.figures.placement import Place, fanned, places_around, set_off

ARROWHEAD = 3.0
_TEXT_GAP = 0.7
_OVERSHOOT = 1.5
_SHORTEST_WITH_INNER_ARROWS = 2 * ARROWHEAD + 1.5


def arrowhead(tip: Point, heading: float, length: float = ARROWHEAD) -> Shape:
    return Shape((tip, polar(tip, length, heading + 169), polar(tip, length, heading - 169)), "none", True, "black")


def disc(centre: Point, radius: float) -> tuple[Point, ...]:
    return tuple(polar(centre, radius, angle) for angle in range(0, 360, 20))


def extension_line(start: Point, foot: Point) -> Shape:
    return Shape((start, polar(foot, _OVERSHOOT, direction(start, foot))), "thin")


def dimension_line(start: Point, end: Point) -> list[Shape]:
    """A short dimension has its arrows outside."""
    heading = direction(start, end)
    if math.dist(start, end) >= _SHORTEST_WITH_INNER_ARROWS:
        return [Shape((start, end), "thin"), arrowhead(start, heading + 180), arrowhead(end, heading)]
    line = (polar(start, ARROWHEAD + 1, heading + 180), polar(end, ARROWHEAD + 1, heading))
    return [Shape(line, "thin"), arrowhead(start, heading), arrowhead(end, heading + 180)]


def dimension_places(text: Text, start: Point, end: Point) -> Iterator[Place]:
    """Above the line, read from below or from the right; else on its extension, under it, or on a leader."""
    reading = -((90 - round(direction(start, end), 6)) % 180) + 90
    along = replace(text, angle=reading)
    length = math.dist(start, end)
    slack = max(0.0, length - text.width - 2) / 2 / max(length, 1e-9)
    for side in (reading + 90, reading - 90):
        for shift in (0, 0.33, -0.33, 0.66, -0.66, 1, -1) if length > text.width else ():
            yield Place(set_off(along, between(start, end, 0.5 + shift * slack), side, _TEXT_GAP))
        for clear, (near, far) in product((ARROWHEAD + 0.5, 8, 13, 19), ((end, start), (start, end))):
            outwards = direction(far, near)
            shelf = Shape((near, polar(near, clear + text.width, outwards)), "thin")
            yield Place(set_off(along, polar(near, clear + text.width / 2, outwards), side, _TEXT_GAP), (shelf,))
    yield from places_around(text, [between(start, end)], reading + 90)


def arc_with_heads(centre: Point, radius: float, start: float, end: float, *, both: bool) -> list[Shape]:
    sense = math.copysign(1, end - start)
    # A straight head on a curve looks right when it follows the chord, not the tangent at its tip.
    chord = math.degrees(ARROWHEAD / radius)
    is_short = both and math.radians(abs(end - start)) * radius < _SHORTEST_WITH_INNER_ARROWS
    beyond = sense * chord * 1.4 * is_short
    turn = sense * (90 - chord / 2) * (-1 if is_short else 1)
    shapes = [
        Shape(tuple(arc_points(centre, radius, start - beyond, end + beyond)), "thin"),
        arrowhead(polar(centre, radius, end), end + turn),
    ]
    return [*shapes, arrowhead(polar(centre, radius, start), start - turn)] if both else shapes


def callout_places(text: Text, point: Point, angle: float, length: float) -> Iterator[Place]:
    """On a shelf at the end of a leader, as near to the asked direction and length as is free."""
    for heading, extra in product(fanned(angle, 12, 14), (0, 4, 9, 15)):
        knee = polar(point, length + extra, heading)
        width = (text.width + 2) * (1 if math.cos(math.radians(heading)) >= 0 else -1)
        shelf_end = (knee[0] + width, knee[1])
        yield Place(set_off(text, between(knee, shelf_end), 90, _TEXT_GAP), (Shape((point, knee, shelf_end), "thin"),))
