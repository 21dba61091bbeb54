"""Plane geometry for drawings. Angles are degrees, counter-clockwise from the x axis."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

Point = tuple[float, float]
Segment = tuple[Point, Point]
Bounds = tuple[float, float, float, float]

# A chord of this angle departs from a 50 mm circle by less than a thin line's width.
_ARC_STEP = 5


def polar(origin: Point, distance: float, angle: float) -> Point:
    """The point at `distance` from `origin` in the direction `angle`."""
    return origin[0] + distance * math.cos(math.radians(angle)), origin[1] + distance * math.sin(math.radians(angle))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    """The point that lies `share` of the way from `start` to `end`."""
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arc_points(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """An arc as points, to be used in a line or a polygon. It runs clockwise when `end` is below `start`."""
    steps = max(2, math.ceil(abs(end - start) / _ARC_STEP))
    return [polar(centre, radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def direction(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def turned(point: Point, angle: float, shift: Point = (0, 0)) -> Point:
    """`point` turned about the origin, then moved by `shift`."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return shift[0] + point[0] * cos - point[1] * sin, shift[1] + point[0] * sin + point[1] * cos


def bounds(points: Iterable[Point]) -> Bounds:
    """Left, bottom, right, top."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def edges(polygon: Sequence[Point]) -> Iterator[Segment]:
    return pairwise((*polygon, polygon[0]))


def contains(polygon: Sequence[Point], point: Point) -> bool:
    return sum(x > point[0] for x in _crossings(edges(polygon), point[1])) % 2 == 1


def clipped(segment: Segment, box: Bounds) -> Segment | None:
    """The part of `segment` inside an upright box."""
    (x, y), (end_x, end_y) = segment
    enter, leave = 0.0, 1.0
    for start, run, low, high in ((x, end_x - x, box[0], box[2]), (y, end_y - y, box[1], box[3])):
        if run:
            first, second = (low - start) / run, (high - start) / run
            enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
        elif not low <= start <= high:
            return None
    return (between(*segment, enter), between(*segment, leave)) if enter <= leave else None


def hatching(rings: Sequence[Sequence[Point]], angle: float, pitch: float) -> Iterator[Segment]:
    """Parallel lines across the area that `rings` enclose; a ring inside another is a hole."""
    level_rings = [[turned(point, -angle) for point in ring] for ring in rings]
    outline = [edge for ring in level_rings for edge in edges(ring)]
    _, bottom, _, top = bounds(level_rings[0])
    # Lines sit on one grid for the whole drawing, so that the two halves of a sectioned part agree.
    for line in range(math.ceil(bottom / pitch), math.floor(top / pitch) + 1):
        y = line * pitch
        xs = sorted(_crossings(outline, y))
        for start, end in zip(xs[::2], xs[1::2], strict=True):
            yield turned((start, y), angle), turned((end, y), angle)


def _crossings(segments: Iterable[Segment], y: float) -> Iterator[float]:
    for (x1, y1), (x2, y2) in segments:
        if (y1 > y) != (y2 > y):
            yield x1 + (y - y1) * (x2 - x1) / (y2 - y1)
