"""The escalator's chain loop with its twelve points. The incline keeps its slope; the landings are drawn longer."""

import math

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, arc_points, between, polar
from pipeline.figures.machine_parts import sheave

_SPROCKET, _BEND, _LANDING = 6.5, 20.0, 18.0
_INCLINE_ROOM = (58.0, 42.0)
# Outside these slopes, in degrees, the points on the bends would run together.
_SLOPES = (18, 45)


def escalator_scheme(s: Sheet) -> Drawing:
    d = Drawing()
    slope = math.degrees(math.atan2(s["escalator_rise"].value, s["escalator_run"].value))
    slope = min(max(slope, _SLOPES[0]), _SLOPES[1])
    length = min(_INCLINE_ROOM[0] / math.cos(math.radians(slope)), _INCLINE_ROOM[1] / math.sin(math.radians(slope)))
    lower_bend = (_LANDING, _BEND)
    upper_bend = polar(polar(lower_bend, 2 * _BEND, slope - 90), length, slope)
    tail, drive = (0.0, 0.0), (upper_bend[0] + _LANDING, upper_bend[1] + _BEND)

    def run(offset: float) -> tuple[list[Point], list[Point]]:
        """A run from the lower sprocket to the upper one, `offset` above the loop's axis, and its six points."""
        lower = arc_points(lower_bend, _BEND - offset, -90, slope - 90)
        upper = arc_points(upper_bend, _BEND + offset, slope + 90, 90)
        ends = (tail[0], offset), (drive[0], drive[1] + offset)
        return [ends[0], *lower, *upper, ends[1]], [ends[0], lower[0], lower[-1], upper[0], upper[-1], ends[1]]

    (loaded_path, loaded), (return_path, returning) = run(_SPROCKET), run(-_SPROCKET)
    for centre, path in ((tail, loaded_path), (drive, return_path)):
        sheave(d, centre, _SPROCKET, hatch=45 if centre is drive else None)
        d.line(path)
    _points(d, [*reversed(returning), *loaded], slope)
    _directions(d, loaded, returning, slope)
    d.callout(polar(drive, 4, 20), "Привод", 65, 12)
    d.arrow(polar(tail, _SPROCKET + 1.5, 180), polar(tail, _SPROCKET + 11, 180))
    _dimensions(d, s, returning)
    return d


def _points(d: Drawing, points: list[Point], slope: float) -> None:
    headings = (290, 305, 300, slope - 90, 235, 235, 90, 90, slope + 90, slope + 90, 90, 100)
    for number, (point, towards) in enumerate(zip(points, headings, strict=True), start=1):
        d.dot(point, radius=0.9)
        d.label(point, str(number), towards)


def _directions(d: Drawing, loaded: list[Point], returning: list[Point], slope: float) -> None:
    for (start, end), side, name in ((loaded[2:4], 90, "$v$"), (returning[3:1:-1], -90, "")):
        tail, tip = (polar(between(start, end, share), 4, slope + side) for share in (0.36, 0.64))
        d.arrow(tail, tip, name)


def _dimensions(d: Drawing, s: Sheet, returning: list[Point]) -> None:
    foot, head, level = returning[1], returning[4], -_SPROCKET - 14
    spans = ((returning[0], foot, "lower_landing"), (foot, head, "run"), (head, returning[5], "upper_landing"))
    for start, end, key in spans:
        d.horizontal_dimension(start, end, f"${s[f'escalator_{key}'].name}$", level - min(start[1], end[1]))
    d.vertical_dimension(foot, returning[5], s.label("escalator_rise"), _SPROCKET + 8)
