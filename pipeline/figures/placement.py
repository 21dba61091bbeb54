"""Keeps labels clear of lines and of each other: each label takes the first of its places that is free."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, product

from pipeline.figures.geometry import Bounds, Point, Segment, bounds, clipped, contains, edges, polar, turned
from pipeline.figures.picture import Shape, Text

_CLEARANCE = 0.45
_CELL = 6.0
_TEXT_COST = 100
# Gaps between a point and its label. Beyond the first two, a leader ties them together.
_GAPS = (1.3, 2.6, 6, 10, 15, 21, 28)
_LEADER_FROM = 4


@dataclass(frozen=True)
class Place:
    """Where a text may stand, with the leader or shelf that it then needs."""

    text: Text
    lines: tuple[Shape, ...] = ()


Places = Callable[[], Iterable[Place]]


def set_off(text: Text, point: Point, angle: float, gap: float) -> Text:
    """`text` in the direction `angle` from `point`, with its box `gap` away."""
    along = turned((1, 0), angle - text.angle)
    reach_x, reach_y = (max(-1, min(1, component * math.sqrt(2))) for component in along)
    offset = (reach_x * text.width / 2 + along[0] * gap, reach_y * text.height / 2 + along[1] * gap)
    return replace(text, centre=turned(offset, text.angle, point))


def fanned(angle: float, step: float, count: int) -> Iterator[float]:
    """`angle`, then directions further and further to either side."""
    yield angle
    for turn in range(1, count + 1):
        yield from (angle + turn * step, angle - turn * step)


def places_around(text: Text, anchors: list[Point], angle: float) -> Iterator[Place]:
    """Close to any of `anchors` if possible, else further off on a leader."""
    for gap, anchor in product(_GAPS, anchors):
        for heading in fanned(angle, 22.5, 8):
            leader = (Shape((anchor, polar(anchor, gap - 0.7, heading)), "thin"),) if gap > _LEADER_FROM else ()
            yield Place(set_off(text, anchor, heading, gap), leader)


class Layout:
    """The lines and texts that are on the paper so far."""

    def __init__(self, shapes: Iterable[Shape]):
        self.shapes: list[Shape] = []
        self.texts: list[Text] = []
        self.collisions: list[str] = []
        self._segments: dict[tuple[int, int], list[tuple[int, Segment, Bounds]]] = defaultdict(list)
        self._covers: list[tuple[int, Bounds, Shape]] = []
        self._text_reaches: list[Bounds] = []
        for shape in shapes:
            self._add_shape(shape)

    def place(self, places: Iterable[Place]) -> None:
        tried = []
        for place in places:
            if not self._cost(place, enough=1):
                break
            tried.append(place)
        else:
            place = min(tried, key=lambda each: self._cost(each, math.inf))
            self.collisions.append(place.text.source)
        self.texts.append(place.text)
        self._text_reaches.append(bounds(place.text.corners(_CLEARANCE)))
        for line in place.lines:
            self._add_shape(line)

    def _add_shape(self, shape: Shape) -> None:
        order = len(self.shapes)
        self.shapes.append(shape)
        if shape.fill:
            self._covers.append((order, bounds(shape.points), shape))
        # Grid lines give way: a label's own white ground hides them.
        if shape.style not in ("grid", "none") or shape.fill == "black":
            for segment in edges(shape.points) if shape.closed else pairwise(shape.points):
                entry = order, segment, _segment_bounds(segment)
                for cell in _cells(entry[2]):
                    self._segments[cell].append(entry)

    def _cost(self, place: Place, enough: float) -> float:
        """How badly `place` is obstructed. Counting stops at `enough`."""
        text = place.text
        box = bounds(text.corners(_CLEARANCE))
        leaders = [(segment, _segment_bounds(segment)) for line in place.lines for segment in pairwise(line.points)]
        cost = 0
        for other, reach in zip(self.texts, self._text_reaches, strict=True):
            overlaps = _intersect(box, reach) and (
                any(_crosses(edge, text) for edge in edges(other.corners())) or contains(other.corners(), text.centre)
            )
            if overlaps or (
                leaders and any(_intersect(at, reach) and _crosses(leader, other) for leader, at in leaders)
            ):
                cost += _TEXT_COST
                if cost >= enough:
                    return cost
        left, bottom, right, top = box
        hidden_below = self._covered_up_to(text, box)
        counted = set()
        for cell in _cells(box):
            for order, segment, (x0, y0, x1, y1) in self._segments.get(cell, ()):
                is_near = x0 <= right and left <= x1 and y0 <= top and bottom <= y1 and order >= hidden_below
                if is_near and (order, segment) not in counted and _crosses(segment, text):
                    counted.add((order, segment))
                    if cost + len(counted) >= enough:
                        return cost + len(counted)
        return cost + len(counted)

    def _covered_up_to(self, text: Text, box: Bounds) -> int:
        """The last filled shape that lies under the whole text: what was painted before it cannot be seen there."""
        for order, cover, shape in reversed(self._covers):
            encloses = cover[0] <= box[0] and cover[1] <= box[1] and box[2] <= cover[2] and box[3] <= cover[3]
            if encloses and all(contains(shape.points, corner) for corner in text.corners()):
                return order
        return 0


def _crosses(segment: Segment, text: Text) -> bool:
    (x, y), half_width, half_height = text.centre, text.width / 2 + _CLEARANCE, text.height / 2 + _CLEARANCE
    start, end = (segment[0][0] - x, segment[0][1] - y), (segment[1][0] - x, segment[1][1] - y)
    if text.angle:
        start, end = turned(start, -text.angle), turned(end, -text.angle)
    return clipped((start, end), (-half_width, -half_height, half_width, half_height)) is not None


def _segment_bounds(segment: Segment) -> Bounds:
    (x0, y0), (x1, y1) = segment
    return (x0 if x0 < x1 else x1), (y0 if y0 < y1 else y1), (x1 if x0 < x1 else x0), (y1 if y0 < y1 else y0)


def _intersect(first: Bounds, second: Bounds) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def _cells(box: Bounds) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = box
    return product(
        range(int(left // _CELL), int(right // _CELL) + 1), range(int(bottom // _CELL), int(top // _CELL) + 1)
    )
