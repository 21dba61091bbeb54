"""The lowered jack in axial section. The origin is the middle of the base's sole, and the unit is a millimetre.

Calculated sizes are to scale. The method gives none for the base's thickness, the cap, the head or the pump's body,
which take their proportions from the room that is left.
"""

import math

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point
from pipeline.figures.machine_parts import break_line
from pipeline.works.hoisting.hydraulic_jack.shapes import Callout, number_parts, ring_section, size, whole

# Millimetres on paper: the room for the jack itself, and the handle's share of it beyond the pump.
_WIDTH, _HEIGHT, _HANDLE = 120, 128, 28
_ROW = 8


def axial_section(s: Sheet) -> Drawing:
    section = _Section(s)
    parts = [*section.support(), *section.cylinder(), *section.plunger(), *section.screw(), *section.pump()]
    section.dimensions()
    number_parts(section.d, parts)
    return section.d


class _Section:
    """Each method draws a group of parts and returns their callouts, in the legend's order."""

    def __init__(self, s: Sheet):
        self.s = s
        self.ram, self.sleeve, self.tank, self.tube, self.base = (
            s[key].value / 2
            for key in ("plunger_diameter", "sleeve_diameter", "tube_bore", "tube_diameter", "base_width")
        )
        self.height, self.timber = s["closed_height"].value, s["timber_thickness"].value
        spare = self.height - max(s["plunger_length"].value, s["sleeve_length"].value)
        self.floor = 0.4 * spare
        self.deck = self.floor + min(0.15 * spare, 0.1 * s["stroke"].value)
        self.ram_top = self.floor + s["plunger_length"].value
        self.sleeve_top = self.floor + s["sleeve_length"].value
        self.cap_top = self.sleeve_top + min(0.25 * spare, 12)
        self.nut_bottom = self.ram_top - s["nut_height"].value
        self.screw_end = self.nut_bottom - s["screw_travel"].value
        self.pump_radius = s["pump_diameter"].value / 2
        self.link_x = max(self.base, self.tube + 36)
        self.pump_x = self.link_x + s["short_arm"].value
        span = self.base + self.pump_x
        self.d = Drawing(min((_WIDTH - _HANDLE) / span, _HEIGHT / (self.height + self.timber)))
        self.mm = 1 / self.d.scale
        self.lever_y = self.deck + s["pump_stroke"].value + 4 * self.pump_radius + 14 * self.mm
        self.edge = self.pump_x + 2.5 * self.pump_radius + 2 * self.mm

    def support(self) -> list[Callout]:
        d, mm, reach = self.d, self.mm, self.base + 3 * self.mm
        d.rectangle((-reach, -self.timber), (reach, 0))
        for share in (0.25, 0.5, 0.75):
            grain = [(reach * (x / 10 - 1), -self.timber * (share + 0.03 * abs(x % 8 - 4) - 0.06)) for x in range(21)]
            d.line(grain, "thin")
        seat = [
            (self.sleeve, self.deck),
            (self.sleeve, self.floor),
            (-self.sleeve, self.floor),
            (-self.sleeve, self.deck),
        ]
        lug = [(self.base, 0), (self.base, 0.2 * self.floor), (self.edge, 0.2 * self.floor), (self.edge, self.deck)]
        d.polygon([(-self.base, 0), *lug, *seat, (-self.base, self.deck)], hatch=45, hatch_pitch=2.5)
        return [((mm - reach, -0.85 * self.timber), 215, 10), ((self.edge - 2 * mm, 0.6 * self.floor), 330, 9)]

    def cylinder(self) -> list[Callout]:
        d, mm, level = self.d, self.mm, self.deck + self.s["plug_height"].value
        for side in (1, -1):
            d.rectangle((side * self.sleeve, self.deck), (side * self.tank, level), "thin", fill="grey")
        ring_section(d, _box(self.ram, self.sleeve, self.floor, self.sleeve_top), -45, 1.5)
        ring_section(d, _box(self.tank, self.tube, self.deck, self.sleeve_top), -45, 1)
        ring_section(d, _box(self.ram, self.tube, self.sleeve_top, self.cap_top), 45, 1.5)
        d.rectangle((-self.tank, level), (-self.tube, level + 3 * mm), fill="white")
        d.rectangle((-self.tube, level - 0.7 * mm), (-self.tube - 2 * mm, level + 3.7 * mm), fill="white")
        return [
            self._to_right((self.ram + self.sleeve) / 2, self._up(0.56)),
            self._to_right((self.tank + self.tube) / 2, self._up(0.73)),
            ((mm - self.tube, self.cap_top - mm), 130, 8),
            ((-self.tube - mm, level + 2.5 * mm), 110, 8),
        ]

    def plunger(self) -> list[Callout]:
        d, s = self.d, self.s
        nut, bore, thread = (s[key].value / 2 for key in ("nut_diameter", "plunger_bore", "thread_diameter"))
        bore_end = self.screw_end - min(5, (self.screw_end - self.floor) / 3)
        hollow = [(nut, self.ram_top), (nut, self.nut_bottom), (bore, self.nut_bottom), (bore, bore_end)]
        d.polygon(whole([(0, self.floor), (self.ram, self.floor), (self.ram, self.ram_top), *hollow]), hatch=45)
        ring_section(d, _box(thread, nut, self.nut_bottom, self.ram_top), -45, 1)
        foot_top = self.sleeve_top - s["stroke"].value
        foot, depth = foot_top - self.floor, min(5, 0.6 * (self.ram - bore))
        for side in (1, -1):
            corners = (side * self.ram, self.floor + 0.3 * foot), (side * (self.ram - depth), self.floor + 0.6 * foot)
            d.rectangle(*corners, fill="black")
            # A groove marks the top of the foot, which stays in the sleeve at full stroke.
            d.rectangle((side * self.ram, foot_top), (side * (self.ram - depth / 2), foot_top + self.mm), fill="white")
        return [
            self._to_right((self.ram + bore) / 2, self._up(0.86)),
            self._below_base(depth / 2 - self.ram, self.floor + 0.45 * foot),
            self._to_right((nut + thread) / 2, self.ram_top - self.mm),
        ]

    def screw(self) -> list[Callout]:
        d, mm = self.d, self.mm
        r, core = self.s["thread_diameter"].value / 2, self.s["thread_core"].value / 2
        neck = self.height - 0.6 * (self.height - max(self.ram_top, self.sleeve_top))
        head = min(1.3 * r, 0.9 * self.ram)
        d.rectangle((-r, self.screw_end), (r, neck), fill="white")
        for x in (-core, core):
            d.line([(x, self.screw_end), (x, neck)], "thin")
        d.rectangle((-head, neck), (head, self.height), fill="white")
        d.line([(0, -self.timber - 2 * mm), (0, self.height + 2 * mm)], "centre")
        return [self._to_right(head / 2, (neck + self.height) / 2)]

    def pump(self) -> list[Callout]:
        d, mm, x, r, y = self.d, self.mm, self.pump_x, self.pump_radius, self.lever_y
        stroke, bar = self.s["pump_stroke"].value, self.s["handle_diameter"].value / 2
        barrel_top, end = self.deck + stroke + 4 * r + 3 * mm, x + _HANDLE * mm
        d.rectangle((x - r, self.deck), (x + r, self.deck + stroke), "thin", fill="grey")
        ring_section(d, _box(x + r, self.edge, self.deck, barrel_top), -45, 1.2, x)
        d.rectangle((x - r, self.deck + stroke), (x + r, y), fill="white")
        gap = x + 0.6 * _HANDLE * mm
        for start, edge in ((x, gap - mm), (end, gap + mm)):
            d.line([(edge, y - bar), (start, y - bar), (start, y + bar), (edge, y + bar)])
            break_line(d, (edge, y - bar), (edge, y + bar))
        link, pin = self.s["link_width"].value / 2, max(0.6, self.s["pin_diameter"].value / 2 / mm)
        d.rectangle((self.link_x - link, y - 1.4 * bar), (x + 8 * mm, y + 1.4 * bar), fill="white")
        d.rectangle((self.link_x - 1.6 * link, self.deck), (self.link_x + 1.6 * link, self.deck + 3.4 * link))
        d.rectangle((self.link_x - link, self.deck + link / 2), (self.link_x + link, y + link), fill="white")
        for hinge in ((self.link_x, self.deck + 1.7 * link), (self.link_x, y), (x, y)):
            d.dot(hinge, "white", pin)
        d.horizontal_dimension((self.link_x, y), (x, y), size(self.s, "short_arm"), bar / mm + 7)
        d.horizontal_dimension((self.link_x, y), (end, y), size(self.s, "handle_length"), bar / mm + 15)
        d.horizontal_dimension(
            (x - r, self.deck), (x + r, self.deck), size(self.s, "pump_diameter"), -self.deck / mm - 12
        )
        return [
            ((x, barrel_top + 2 * mm), 340, 13),
            ((end - 4 * mm, y), 280, bar / mm + 7),
            ((self.link_x, (y + self.deck) / 2), 20, 4),
        ]

    def dimensions(self) -> None:
        d, s, mm = self.d, self.s, self.mm
        tops = (
            ("plunger_diameter", self.ram_top),
            ("sleeve_diameter", self.sleeve_top),
            ("tube_diameter", self.cap_top),
        )
        for row, (key, y) in enumerate(tops, start=1):
            r = s[key].value / 2
            d.horizontal_dimension((-r, y), (r, y), size(s, key), (self.height - y) / mm + row * _ROW)
        d.horizontal_dimension((-self.base, 0), (self.base, 0), size(s, "base_width"), -self.timber / mm - 10)
        heights = (
            ("screw_travel", s["thread_diameter"].value / 2, self.screw_end),
            ("stroke", self.ram, self.sleeve_top - s["stroke"].value),
            ("plug_height", self.tube, self.deck),
            ("closed_height", s["thread_diameter"].value / 2, 0),
        )
        for row, (key, x, y) in enumerate(heights):
            offset = -(self.base - x) / mm - 6 - row * _ROW
            d.vertical_dimension((-x, y), (-x, y + s[key].value), size(s, key), offset)

    def _up(self, share: float) -> float:
        return self.floor + share * (self.sleeve_top - self.floor)

    def _to_right(self, x: float, y: float) -> Callout:
        return (x, y), 12, (self.tube - x) / self.mm + 4

    def _below_base(self, x: float, y: float) -> Callout:
        run, drop = (self.base + x) / self.mm + 7, y / self.mm + 8
        return (x, y), 180 + math.degrees(math.atan2(drop, run)), math.hypot(run, drop)


def _box(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
