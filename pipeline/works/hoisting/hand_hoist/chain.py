"""The load chain and its tackle, seen along the sprocket's axle. The sprocket is at the origin."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, arc_points, between
from pipeline.figures.machine_parts import hook, local, rope_path, sheave

SPROCKET_RADIUS = 9
_SHEAVE_RADIUS = 11
_LINK_PITCH = 2.2


@dataclass(frozen=True)
class Tackle:
    """Points for labels: one of the hook, and the centre of each sheave from the sprocket on."""

    hook: Point
    sheaves: list[Point]


def chain(d: Drawing, path: list[Point]) -> None:
    """A round-link chain: every other link is seen from its edge."""
    links = list(pairwise(_evenly(path)))
    oval = [*arc_points((0.9, 0), 0.85, -90, 90)[::6], *arc_points((-0.9, 0), 0.85, 90, 270)[::6]]
    for start, end in links[::2]:
        heading = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        d.polygon(local(d, between(start, end), oval, heading), "thin", fill="white")
    for link in links[1::2]:
        d.line(link)


def _evenly(path: list[Point]) -> Iterator[Point]:
    length = sum(math.dist(*run) for run in pairwise(path))
    pitch, ahead = length / round(length / _LINK_PITCH), 0.0
    for start, end in pairwise(path):
        run = math.dist(start, end)
        while run and ahead <= run + 1e-6:
            yield between(start, end, ahead / run)
            ahead += pitch
        ahead -= run


def load_line(s: Sheet) -> float:
    """The x of the hook."""
    return -SPROCKET_RADIUS - (_SHEAVE_RADIUS if s["tackle_ratio"].value > 1 else 0)


def tackle(d: Drawing, s: Sheet, body: float, block: float) -> Tackle:
    """`body` is the level of the housing's underside, and `block` that of the hook block."""
    r, x, count = SPROCKET_RADIUS, load_line(s), int(s["tackle_ratio"].value)
    moving, fixed = (x, block), (x - _SHEAVE_RADIUS / 2, body - 10)
    end = (x, block + _SHEAVE_RADIUS + 4)
    ways: dict[int, list[tuple[Point, float]]] = {
        1: [((x, block), 0)],
        2: [(moving, _SHEAVE_RADIUS), ((x - _SHEAVE_RADIUS, body), 0)],
        3: [(moving, _SHEAVE_RADIUS), (fixed, _SHEAVE_RADIUS / 2), (end, 0)],
    }
    # From the slack end the chain passes the sprocket counter-clockwise, and each sheave clockwise.
    path = rope_path([((r, body - 12), 0), ((0, 0), -r), *ways[count]])
    sheave(d, (0, 0), r)
    for centre, radius in ways[count][:-1]:
        sheave(d, centre, radius)
    chain(d, path)
    d.dot(path[-1], "white", 1)
    if count == 3:
        _strap(d, fixed, (fixed[0], body))
        _strap(d, moving, end)
    eye = (x, block - (_SHEAVE_RADIUS + 3 if count > 1 else 1))
    if count > 1:
        _strap(d, moving, eye)
    return Tackle(load_hook(d, s, eye), [centre for centre, _ in ways[count][:-1]])


def _strap(d: Drawing, axle: Point, to: Point) -> None:
    d.line([axle, to], "bold")
    d.dot(axle, "white", 0.9)


def load_hook(d: Drawing, s: Sheet, eye: Point) -> Point:
    """The hook with its load. Returns a point of the hook."""
    x, y = hook(d, eye)
    d.line([(x - 8, y - 5), (x, y), (x + 8, y - 5)], "thin")
    d.rectangle((x - 11, y - 14), (x + 11, y - 5))
    d.text((x, y - 9.5), s.label("load_mass"))
    return x - 2.8, y + 2.8
