"""The grooved drum in half section, the profile of its grooves, and its bending as a beam."""

import math
from dataclasses import dataclass
from itertools import pairwise

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, arc_points, between, polar
from pipeline.figures.machine_parts import pivot

# Millimetres on paper.
_DIAMETER, _GROOVED, _LONGEST_PLAIN, _GAP = 54, 84, 16, 3


@dataclass(frozen=True)
class Grooves:
    """The drum's surface in millimetres on paper, with y counted from its axis."""

    pitch: float
    radius: float
    depth: float
    root: float
    rope: float

    @classmethod
    def scaled(cls, s: Sheet, scale: float) -> "Grooves":
        pitch, radius, depth = (s[f"groove_{size}"].value * scale for size in ("pitch", "radius", "depth"))
        return cls(pitch, radius, depth, s["root_diameter"].value * scale / 2, s["design_rope_diameter"].value * scale)

    @property
    def crest(self) -> float:
        return self.root + self.depth

    def centres(self, start: float, count: int) -> list[float]:
        return [start + (number + 0.5) * self.pitch for number in range(count)]

    def profile(self, centres: list[float]) -> list[Point]:
        # Grooves that are wider than the pitch meet in a sharp crest.
        half = math.degrees(
            min(math.acos(1 - self.depth / self.radius), math.asin(min(1, self.pitch / 2 / self.radius)))
        )
        arcs = (arc_points((x, self.root + self.radius), self.radius, 270 - half, 270 + half) for x in centres)
        return [point for arc in arcs for point in arc]

    def draw_rope(self, d: Drawing, x: float) -> Point:
        centre = (x, self.root + self.rope / 2)
        d.circle(centre, self.rope / 2, fill="grey")
        return centre


def drum_section(s: Sheet) -> Drawing:
    """The diameters, the wall and the grooves are to scale. A length that does not fit is shown with a break."""
    d, scale = Drawing(), _DIAMETER / s["drum_diameter"].value
    grooves, zones = Grooves.scaled(s, scale), int(s["drum_branches"].value)
    end, middle = (min(s[key].value * scale, _LONGEST_PLAIN) for key in ("end_length", "middle_length"))
    shown = min(int(s["turns"].value), int((_GROOVED - middle * (zones - 1)) / zones / grooves.pitch))
    starts = [end + zone * (shown * grooves.pitch + middle) for zone in range(zones)]
    ends = [start + shown * grooves.pitch for start in starts]
    length, bore = ends[-1] + end, grooves.root - s["wall"].value * scale

    centres = [grooves.centres(start, shown) for start in starts]
    _shell(d, grooves, centres, length, bore)
    if shown < s["turns"].value:
        for start in starts:
            _break(d, start + (shown // 2 + 0.5) * grooves.pitch, grooves.crest)
    d.line([(-3, 0), (length + 3, 0)], "centre")
    last = centres[-1][-1]
    for x in centres[-1][-2:]:
        grooves.draw_rope(d, x)
    d.circle((last, -_DIAMETER / 2), grooves.rope / 2, "thin")

    top, bottom = grooves.crest, -grooves.crest
    for start, finish in zip(starts, ends, strict=True):
        d.horizontal_dimension((start, top), (finish, top), s.label("grooved_length"), 8)
    d.horizontal_dimension((end, top), (0, top), s.label("end_length"), 8)
    if zones == 2:
        d.horizontal_dimension((ends[0], top), (starts[1], top), s.label("middle_length"), 17)
    d.horizontal_dimension((0, bottom), (length, bottom), s.label("drum_length"), -9)
    for offset, key, radius in ((11, "root_diameter", grooves.root), (20, "drum_diameter", _DIAMETER / 2)):
        d.vertical_dimension((last, -radius), (last, radius), s.label(key), length - last + offset)
    first = centres[0][0]
    d.vertical_dimension((first, grooves.root), (first, bore), s.label("wall"), -first - 6)
    return d


def _shell(d: Drawing, grooves: Grooves, zones: list[list[float]], length: float, bore: float) -> None:
    """Cut above the axis and seen from outside below it, where a twin drum's two threads run opposite ways."""
    surface = [
        (0, grooves.crest),
        *(point for zone in zones for point in grooves.profile(zone)),
        (length, grooves.crest),
    ]
    d.polygon([*surface, (length, bore), (0, bore)], hatch=45, hatch_pitch=1.5)
    d.line([(0, bore), *((x, -y) for x, y in surface), (length, bore)])
    for hand, zone in zip((1, -1), zones, strict=False):
        for x in (zone[0] - grooves.pitch, *zone):
            crest = x + grooves.pitch / 2
            d.line([(crest, -grooves.crest), (crest - hand * grooves.pitch / 4, 0)], "thin")


def _break(d: Drawing, x: float, radius: float) -> None:
    edges = [_wave((edge, -radius - 0.6), (edge, radius + 0.6)) for edge in (x - _GAP / 2, x + _GAP / 2)]
    d.polygon([*edges[0], *reversed(edges[1])], "none", fill="white")
    for edge in edges:
        d.line(edge, "thin")


def _wave(start: Point, end: Point) -> list[Point]:
    """A broken edge as points, so that it can also bound a filled or hatched area."""
    across = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90
    return [polar(between(start, end, step / 24), 0.9 * math.sin(math.tau * step / 24), across) for step in range(25)]


def groove_profile(s: Sheet) -> Drawing:
    d, pitch = Drawing(), 33
    grooves = Grooves.scaled(s, pitch / s["groove_pitch"].value)
    centres = grooves.centres(0, 3)
    left, right, bottom = -6, 3 * pitch + 6, grooves.root - 9
    surface = [(left, grooves.crest), *grooves.profile(centres), (right, grooves.crest)]
    edges = pairwise([surface[-1], (right, bottom), (left, bottom), surface[0]])
    d.polygon([*surface, *(point for edge in edges for point in _wave(*edge))], "thin", hatch=45)
    d.line(surface)

    ropes = [grooves.draw_rope(d, x) for x in centres[:2]]
    for centre in ropes:
        for angle in (0, 90):
            d.line([polar(centre, grooves.rope / 2 + 1.5, angle + turn) for turn in (0, 180)], "centre")
    d.horizontal_dimension(ropes[0], ropes[1], s.label("groove_pitch"), grooves.rope / 2 + 6)
    lowest, highest = (polar(ropes[0], grooves.rope / 2, angle) for angle in (270, 90))
    d.vertical_dimension(lowest, highest, s.label("design_rope_diameter"), -pitch / 2 - 12)
    centre = (centres[2], grooves.root + grooves.radius)
    d.arrow(centre, polar(centre, grooves.radius, 295), style="thin")
    d.dot(centre, radius=0.45)
    d.label(centre, s.label("groove_radius"), 80)
    d.vertical_dimension((centres[2], grooves.root), (right, grooves.crest), s.label("groove_depth"), 9)
    return d


def bending_diagram(s: Sheet) -> Drawing:
    d, span, base = Drawing(), 100, -27
    is_twin = s["drum_branches"].value == 2
    spread = min(max(span * s["middle_length"].value / s["drum_length"].value, 8), 70) if is_twin else 0
    ropes = sorted({(span - spread) / 2, (span + spread) / 2})
    d.line([(0, 0), (span, 0)], "bold")
    pivot(d, (0, 0))
    _roller(d, span)
    for x in ropes:
        d.arrow((x, 18), (x, 0.4))
    d.label((ropes[-1], 15), s.label("rope_tension"), 0)
    if is_twin:
        d.label((ropes[0], 15), f"${s['rope_tension'].name}$", 180)
        d.horizontal_dimension((ropes[0], 0), (ropes[1], 0), s.label("middle_length"), -8)
    d.horizontal_dimension((0, -7.5), (span, -7.5), s.label("drum_length"), -11)
    d.polygon([(0, base), *((x, base - 17) for x in ropes), (span, base)], hatch=90, hatch_pitch=2.5)
    d.text((span / 2, base - 17), s.label("bending_moment"), 270, gap=1.5)
    return d


def _roller(d: Drawing, x: float) -> None:
    d.line([(x, 0), (x, -4)])
    d.ground((x - 5, -5), (x + 5, -5))
    for y in (0, -4):
        d.dot((x, y), "white", 1.1)
