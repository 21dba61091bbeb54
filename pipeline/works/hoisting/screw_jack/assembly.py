"""The jack's axial section, to scale, with the screw a little raised. Units are millimetres of the jack."""

import math
from dataclasses import dataclass

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point
from pipeline.figures.machine_parts import break_line
from pipeline.works.hoisting.threads_drawing import both_sides, threaded_rod

_PAPER_HEIGHT, _PAPER_WIDTH = 128, 62
# In thread diameters: a longer stroke is drawn with a break, so that the details stay readable.
_LONGEST_STROKE = 5.5
_LEADER_SLOPES = {1: 10, 2: 6, 3: 55, 5: -8, 6: -20, 8: 15, 10: 0}


@dataclass(frozen=True)
class _Levels:
    """Heights above the ground as drawn."""

    screw_end: float
    nut_bottom: float
    body_top: float
    nut_top: float
    head_bottom: float
    head_top: float
    crown_bottom: float
    crown_top: float
    is_shortened: bool

    @property
    def handle(self) -> float:
        return (self.head_bottom + self.head_top) / 2


def _levels(s: Sheet) -> _Levels:
    thread, stroke = s["outer_diameter"].value, s["lift_height"].value
    left_out = stroke - _LONGEST_STROKE * thread if stroke > (_LONGEST_STROKE + 1) * thread else 0
    body_top = s["body_height"].value - left_out
    nut_top = body_top + s["collar_height"].value
    head_bottom = nut_top + min(1.2 * thread, 0.5 * stroke)
    head_top = head_bottom + s["head_height"].value
    crown_bottom = head_top + (0.2 * s["head_diameter"].value if s.text("crown_support") == "bearing" else 0)
    return _Levels(
        screw_end=head_bottom - s["thread_length"].value + left_out,
        nut_bottom=nut_top - s["nut_height"].value,
        body_top=body_top,
        nut_top=nut_top,
        head_bottom=head_bottom,
        head_top=head_top,
        crown_bottom=crown_bottom,
        crown_top=crown_bottom + s["crown_height"].value,
        is_shortened=left_out > 0,
    )


def _radius(s: Sheet, part: str) -> float:
    return s[f"{part}_diameter"].value / 2


def assembly(s: Sheet) -> Drawing:
    """The parts are numbered as in the table of materials."""
    y = _levels(s)
    widest = max(_radius(s, part) for part in ("base", "crown", "collar"))
    d = Drawing(min(_PAPER_HEIGHT / y.crown_top, _PAPER_WIDTH / 2 / widest))
    edge = widest + 5 / d.scale
    parts = {**_body(d, s, y), **_screw(d, s, y), **_crown(d, s, y), 3: _handle(d, s, y, edge)}
    if y.is_shortened:
        _break(d, y.screw_end + 0.4 * (y.nut_bottom - y.screw_end), _radius(s, "body"))
    d.line([(0, -2 / d.scale), (0, y.crown_top + 2 / d.scale)], "centre")
    _dimensions(d, s, y, edge)
    for number, (x, level) in sorted(parts.items()):
        slope = _LEADER_SLOPES.get(number, -15)
        to_column = ((edge - x) * d.scale + 3) / math.cos(math.radians(slope))
        d.callout((x, level), str(number), slope, 9 if number == 3 else to_column)
    return d


def _body(d: Drawing, s: Sheet, y: _Levels) -> dict[int, Point]:
    """The neck is bored to fit the nut and carries its collar; the wider cavity begins below it."""
    thread, nut, collar, outer, base = (_radius(s, part) for part in ("outer", "nut", "collar", "body", "base"))
    bore, neck = s["body_bore"].value / 2, max(outer, collar)
    foot = min(1.3 * (outer - bore), y.nut_bottom / 3)
    fillet = min(foot, base - outer)
    inside = [(nut, y.body_top), (nut, y.nut_bottom), (bore, y.nut_bottom), (bore, 0)]
    outside = [(base, 0), (base, foot), (outer + fillet, foot), (outer, foot + fillet)]
    outside += [(outer, max(y.nut_bottom - (neck - outer), foot + fillet)), (neck, y.nut_bottom), (neck, y.body_top)]
    d.rectangle((-bore, 0), (bore, y.nut_bottom))
    both_sides(d, inside + outside, 45)
    barrel = [(thread, y.nut_top), (thread, y.nut_bottom), (nut, y.nut_bottom), (nut, y.body_top)]
    both_sides(d, [*barrel, (collar, y.body_top), (collar, y.nut_top)], 135, 1.2)

    level, half = (y.nut_bottom + y.body_top) / 2, min(0.22 * thread, (y.body_top - y.nut_bottom) / 4)
    tip = (thread + nut) / 2
    set_screw = [(tip, 0), (tip + half, half), (neck, half), (neck, -half), (tip + half, -half)]
    d.polygon([(x, level + rise) for x, rise in set_screw], fill="white")
    d.line([(neck - 0.6 * half, level), (neck, level)])
    return {
        5: (tip, (y.body_top + y.nut_top) / 2),
        6: ((nut + neck) / 2 - half / 2, level),
        7: ((bore + outer) / 2, y.nut_bottom - 0.36 * (y.nut_bottom - y.screw_end)),
    }


def _screw(d: Drawing, s: Sheet, y: _Levels) -> dict[int, Point]:
    thread, head, stop = _radius(s, "outer"), _radius(s, "head"), s["washer_height"].value
    threaded_rod(d, 0, y.screw_end, y.head_bottom, 2 * thread, s["core_diameter"].value)
    d.rectangle((-head, y.head_bottom), (head, y.head_top), fill="white")
    washer, under = (thread + _radius(s, "nut")) / 2, y.screw_end - 0.4 * stop
    d.rectangle((-washer, under), (washer, y.screw_end), fill="white")
    _bolt_head(d, 0.55 * thread, under, y.screw_end - stop)
    return {
        4: (0.4 * thread, y.nut_bottom - 0.08 * (y.nut_bottom - y.screw_end)),
        8: (0.8 * washer, y.screw_end - 0.2 * stop),
        9: (0.4 * thread, y.screw_end - 0.7 * stop),
    }


def _bolt_head(d: Drawing, half_width: float, seat: float, top: float) -> None:
    for share in (1, 0.5):
        d.rectangle((-share * half_width, seat), (share * half_width, top), fill="white")


def _crown(d: Drawing, s: Sheet, y: _Levels) -> dict[int, Point]:
    tail, head, rim = (_radius(s, part) for part in ("tail", "head", "crown"))
    height = y.crown_top - y.crown_bottom
    floor, recess = y.crown_bottom + 0.45 * height, 0.72 * head
    teeth = [(rim + (recess - rim) * step / 6, y.crown_top - 0.07 * height * (step % 2)) for step in range(7)]
    d.rectangle((-recess, floor), (recess, y.crown_top))
    cup = [(tail, y.crown_bottom), (head, y.crown_bottom), (rim, y.crown_top - 0.25 * height), *teeth]
    both_sides(d, [*cup, (recess, floor), (tail, floor)], 45)
    d.rectangle((-tail, y.head_top), (tail, floor), fill="white")
    d.rectangle((-1.6 * tail, floor), (1.6 * tail, floor + 0.08 * height), fill="white")
    _bolt_head(d, tail, floor + 0.08 * height, floor + 0.26 * height)
    parts = {1: (0.75 * tail, floor + 0.17 * height), 2: (0.9 * head, y.crown_bottom + 0.25 * height)}
    if gap := y.crown_bottom - y.head_top:
        for bottom in (y.head_top, y.crown_bottom - 0.33 * gap):
            top = bottom + 0.33 * gap
            both_sides(d, [(tail, bottom), (0.9 * head, bottom), (0.9 * head, top), (tail, top)], 135, 1)
        ball = ((tail + 0.9 * head) / 2, y.head_top + gap / 2)
        for side in (-1, 1):
            d.circle((side * ball[0], ball[1]), 0.32 * gap, fill="white")
        parts[10] = ball
    return parts


def _handle(d: Drawing, s: Sheet, y: _Levels, edge: float) -> Point:
    """It passes through the head's hole, which the uncut head hides, and is always shown broken."""
    head, half, hole, mm = _radius(s, "head"), _radius(s, "handle"), _radius(s, "hole"), 1 / d.scale
    low, high, cut, end = y.handle - half, y.handle + half, edge + 20 * mm, edge + 36 * mm
    d.rectangle((-head - 3 * mm, low), (-head, high))
    for side in (-1, 1):
        d.line([(-head, y.handle + side * hole), (head, y.handle + side * hole)], "thin-dashed")
        d.line([(head, y.handle + side * half), (cut, y.handle + side * half)])
    d.line([(cut + 2 * mm, low), (end, low), (end, high), (cut + 2 * mm, high)])
    for x in (cut, cut + 2 * mm):
        break_line(d, (x, low), (x, high))
    d.line([(-head - 5 * mm, y.handle), (end + 2 * mm, y.handle)], "centre")
    d.vertical_dimension((end, low), (end, high), s.label("handle_diameter"), 9)
    # The arm ends at the middle of the hand, short of the bar's end.
    d.horizontal_dimension((0, y.crown_top), (end - 4 * mm, y.handle), s.label("handle_length"), 27)
    return edge + 14 * mm, y.handle + half / 2


def _break(d: Drawing, level: float, reach: float) -> None:
    mm = 1 / d.scale
    d.rectangle((-reach - mm, level - mm), (reach + mm, level + mm), "none", fill="white")
    for y in (level - mm, level + mm):
        d.line([(-reach - mm, y), (reach + mm, y)], "thin")


def _dimensions(d: Drawing, s: Sheet, y: _Levels, edge: float) -> None:
    def across(key: str, level: float, offset: float) -> None:
        half = s[key].value / 2
        d.horizontal_dimension((-half, level), (half, level), s.label(key), offset)

    def along(key: str, low: Point, high: Point, column: int) -> None:
        d.vertical_dimension(low, high, s.label(key), -(edge + min(low[0], high[0])) * d.scale - 8 * column - 2)

    thread, head, collar = (-_radius(s, part) for part in ("outer", "head", "collar"))
    above_head = (y.crown_top - y.head_top) * d.scale
    across("tail_diameter", y.head_top, above_head + 5)
    across("head_diameter", y.head_top, above_head + 12)
    across("crown_diameter", y.crown_top, 19.5)
    across("body_bore", 0, -9)
    across("body_diameter", 0, -17)
    across("base_diameter", 0, -25)
    across("outer_diameter", (y.nut_top + y.head_bottom) / 2 - 1.5 / d.scale, 0)
    along("crown_height", (head, y.crown_bottom), (-_radius(s, "crown"), y.crown_top), 0)
    along("head_height", (head, y.head_bottom), (head, y.head_top), 1)
    along("nut_height", (-_radius(s, "nut"), y.nut_bottom), (collar, y.nut_top), 0)
    along("body_height", (-_radius(s, "base"), 0), (collar, y.body_top), 2)
    along("thread_length", (thread, y.screw_end), (head, y.head_bottom), 3)
