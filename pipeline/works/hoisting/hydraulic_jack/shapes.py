"""What the drawings of the jack and the lift share."""

from collections.abc import Iterable

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point
from pipeline.figures.machine_parts import local

# A point of a part, and the direction and length of its leader.
Callout = tuple[Point, float, float]


def number_parts(d: Drawing, parts: Iterable[Callout]) -> None:
    for number, (point, towards, length) in enumerate(parts, start=1):
        d.callout(point, str(number), towards, length)


def mirrored(points: list[Point], axis: float = 0) -> list[Point]:
    return [(2 * axis - x, y) for x, y in points]


def whole(half: list[Point], axis: float = 0) -> list[Point]:
    """The outline of a symmetric part from its right half."""
    return half + mirrored(half, axis)[::-1]


def ring_section(d: Drawing, half: list[Point], hatch: float, pitch: float = 2, axis: float = 0) -> None:
    """Both cuts through a ring."""
    for side in (half, mirrored(half, axis)):
        d.polygon(side, hatch=hatch, hatch_pitch=pitch)


def size(s: Sheet, key: str) -> str:
    """A dimension's text, without the millimetres."""
    return s.label(key).removesuffix("мм").rstrip()


def check_valve(d: Drawing, at: Point, flow: float) -> None:
    """A ball on its seat, which lets the liquid pass in the direction `flow`."""
    d.polygon(local(d, at, [(-2.6, -1), (0, -1), (0, 1), (-2.6, 1)], flow), "none", fill="white")
    d.line(local(d, at, [(0.2, 2.8), (-2.6, 0), (0.2, -2.8)], flow))
    d.circle(at, 1.7, fill="white")
