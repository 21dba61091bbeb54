"""The roping of a lift, with the car at the lowest landing. The scheme is not to scale."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from pipeline.figures import Drawing, Point, polar
from pipeline.figures.machine_parts import rope_path, sheave
from pipeline.works.sheaves.drive import Drive, Wheel

_PASS_GAP = 1.1
_PULLEY, _HEAD_PULLEY = 5.0, 8.5
_CAR_HEIGHT, _WEIGHT_HEIGHT = 22.0, 17.0
_TRAVEL = 40.0
# From the beams down to the counterweight, by the roping ratio.
_HEADROOM = {1: 15.0, 2: 23.0, 4: 31.0}
_WIDEST_TENSIONER = 36.0
# Where each part's number stands: a point on the part, the direction of the leader and its length.
_Marks = dict[str, tuple[Point, float, float]]


@dataclass(frozen=True)
class Roping:
    """`compensation` names what the compensating chains join; with a `tensioner` they are ropes."""

    drive: Drive = field(default_factory=Drive)
    ratio: int = 1
    compensation: Literal["none", "car_counterweight", "car_shaft", "counterweight_shaft"] = "none"
    tensioner: bool = False
    cable: bool = False

    def parts(self, sheave_name: str = "тяговый шкив") -> dict[str, str]:
        """The names of the parts that are drawn, in the order of their numbers."""
        is_compensated = self.compensation != "none"
        names = {
            "sheave": sheave_name,
            "pulley": self.drive.has_pulley and ("контршкив" if self.drive.wrap == "double" else "отводной блок"),
            "head": self.drive.below and "верхний блок",
            "ropes": "тяговые канаты",
            "car": "кабина",
            "counterweight": "противовес",
            "suspension": self.ratio > 1 and "блок подвески",
            "anchor": self.ratio > 1 and "крепление канатов",
            "compensation": is_compensated and f"уравновешивающие {'канаты' if self.tensioner else 'цепи'}",
            "tensioner": is_compensated and self.tensioner and "натяжное устройство",
            "cable": self.cable and "подвесной кабель",
        }
        return {key: name for key, name in names.items() if name}

    def legend(self, sheave_name: str = "тяговый шкив") -> list[str]:
        return list(self.parts(sheave_name).values())


@dataclass(frozen=True)
class _Body:
    """The car, on the `side` −1, or the counterweight, on the side 1, under the rope that comes down at `fall`."""

    fall: float
    side: int
    ratio: int
    top: float
    height: float
    least_half_width: float

    @property
    def x(self) -> float:
        return self.fall + self.side * _PULLEY * (self.ratio - 1)

    @property
    def half_width(self) -> float:
        return max(self.least_half_width, _PULLEY * (self.ratio - 2) + 3)

    @property
    def bottom(self) -> float:
        return self.top - self.height

    def wheels(self, ceiling: float) -> list[Wheel]:
        """From the fall to the rope's end: moving and fixed pulleys in turn, signed for a rope from left to right."""
        if self.ratio == 1:
            return [((self.fall, self.top), 0)]
        moving, fixed = (self.top + _PULLEY + 3, -_PULLEY), (ceiling - _PULLEY - 3, _PULLEY)
        pulleys = [
            ((self.fall + self.side * _PULLEY * (2 * number + 1), y), radius)
            for number, (y, radius) in enumerate((moving, fixed, moving)[: self.ratio - 1])
        ]
        return [*pulleys, ((self.fall + self.side * 2 * _PULLEY * (self.ratio - 1), ceiling), 0)]


def roping_scheme(roping: Roping, labels: Mapping[str, str] | None = None) -> Drawing:
    """The parts are numbered as in `roping.legend()`.

    `labels` may hold `car` and `counterweight` for the tensions at the sheave, `sheave` for its diameter, `wrap`,
    `travel`, `car_mass` and `counterweight_mass`.
    """
    d, drive, labels = Drawing(), roping.drive, labels or {}
    car, weight, ceiling = _bodies(roping)
    runs = zip(drive.falls(_PASS_GAP), (car, weight), strict=True)
    heads = [(((run + body.fall) / 2, ceiling + 2), _HEAD_PULLEY) for run, body in runs if drive.below]
    car_side, weight_side = car.wheels(ceiling), weight.wheels(ceiling)
    drive.draw_wheels(d, hatch=45)
    for centre, radius in heads:
        sheave(d, centre, radius)
    for body, wheels in ((car, car_side), (weight, weight_side)):
        _suspension(d, body, wheels, ceiling)
    d.line(rope_path([*reversed(car_side), *heads[:1], *drive.wheels(_PASS_GAP), *heads[1:], *weight_side]))
    marks = _marks(roping, car, weight, ceiling) | _hanging(d, roping, car, weight)
    _label(d, roping, car, weight, labels)
    for number, part in enumerate(roping.parts(), start=1):
        d.callout(marks[part][0], str(number), *marks[part][1:])
    return d


def _bodies(roping: Roping) -> tuple[_Body, _Body, float]:
    """The car, the counterweight and the level of the beams that hold the ropes' ends."""
    drive, ratio = roping.drive, roping.ratio
    reach = max(drive.radius, abs(drive.pulley[1]) + drive.pulley_radius if drive.has_pulley else 0)
    headroom = _HEADROOM[ratio]
    spread = 2 * _HEAD_PULLEY * drive.below
    ceiling = _CAR_HEIGHT + _TRAVEL + headroom + drive.radius + 4 if drive.below else -reach - 3
    left, right = drive.falls(_PASS_GAP)
    car = _Body(left - spread, -1, ratio, ceiling - headroom - _TRAVEL, _CAR_HEIGHT, 11)
    return car, _Body(right + spread, 1, ratio, ceiling - headroom, _WEIGHT_HEIGHT, 4), ceiling


def _suspension(d: Drawing, body: _Body, wheels: list[Wheel], ceiling: float) -> None:
    left, right = body.x - body.half_width, body.x + body.half_width
    d.rectangle((left, body.bottom), (right, body.top), fill="white")
    if body.side > 0:
        for slab in range(1, 6):
            d.line([(x, body.bottom + body.height * slab / 6) for x in (left, right)], "thin")
    for (x, y), radius in wheels[:-1]:
        sheave(d, (x, y), _PULLEY)
        d.line([(x, y), (x, ceiling if radius > 0 else body.top)])
        d.dot((x, y), "white", 0.8)
    end = wheels[-1][0]
    d.dot(end)
    if body.ratio > 1:
        beam = (end[0] + body.side * 4, end[0] - body.side * (4 if body.ratio == 2 else 4 * _PULLEY - 1))
        d.ground((max(beam), ceiling), (min(beam), ceiling))


def _marks(roping: Roping, car: _Body, weight: _Body, ceiling: float) -> _Marks:
    drive = roping.drive
    pulley_x = weight.fall + _PULLEY * (2 * roping.ratio - 3)
    return {
        "sheave": (polar((0, 0), 0.65 * drive.radius, 215), 200, 11),
        "pulley": (polar(drive.pulley, 0.65 * drive.pulley_radius, 35), 25, 10),
        "head": (polar((weight.fall - _HEAD_PULLEY, ceiling + 2), 5.5, 50), 50, 10),
        "ropes": ((car.fall, weight.top - (0 if drive.below else 20)), 150 if roping.ratio == 1 else 40, 7),
        "car": ((car.x + car.half_width - 3, car.top - 4), 40, 9),
        "counterweight": ((weight.x + weight.half_width - 1.5, weight.top - 7), 25, 9),
        "suspension": (polar((pulley_x, weight.top + _PULLEY + 3), 3.3, 40), 20, 9),
        "anchor": ((pulley_x + _PULLEY, ceiling), -20, 10),
    }


def _hanging(d: Drawing, roping: Roping, car: _Body, weight: _Body) -> _Marks:
    """The compensation and the travelling cable."""
    marks: _Marks = {}
    middle = car.bottom + _TRAVEL / 2
    if roping.cable:
        anchor = (car.x - car.half_width - 5, middle)
        _loop(d, anchor, (car.x - car.half_width + 3, car.bottom), car.bottom - 3, "thick")
        _wall(d, anchor, -1)
        marks["cable"] = ((anchor[0] + 4, car.bottom - 7), 230, 7)
    if roping.compensation == "car_counterweight":
        return marks | _compensation_loop(d, roping, car, weight)
    if roping.compensation != "none":
        body = car if roping.compensation == "car_shaft" else weight
        anchor = (body.x + body.half_width + 7, middle if body is car else min(middle, body.bottom - 5))
        level = min(body.bottom, anchor[1]) - 6
        _loop(d, (body.x, body.bottom), anchor, level, "dashed")
        _wall(d, anchor, 1)
        marks["compensation"] = ((anchor[0], level), -25, 9)
    return marks


def _compensation_loop(d: Drawing, roping: Roping, car: _Body, weight: _Body) -> _Marks:
    drive = roping.drive
    inset = -3 if drive.below else (car.half_width - 2) * (roping.ratio > 1 or drive.has_pulley)
    start, end = (car.x + inset, car.bottom), (weight.x, weight.bottom)
    span, x = end[0] - start[0], (start[0] + end[0]) / 2
    radius = span / 2 if span <= _WIDEST_TENSIONER else 7 if roping.tensioner else 16
    level = -drive.radius - radius - 2 if drive.below else car.bottom - (radius + 4 if roping.tensioner else 3)
    wheels = [((x + side * (span / 2 - radius), level), -radius) for side in (-1, 1)][: 1 + (span > 2 * radius)]
    marks: _Marks = {"compensation": ((end[0], car.bottom + 6), 25, 9)}
    if roping.tensioner:
        for centre, _ in wheels:
            sheave(d, centre, radius)
        block = level - radius - 3
        d.line([*(centre for centre, _ in wheels), (x, level), (x, block)])
        d.rectangle((x - 6, block), (x + 6, block - 5), fill="grey")
        marks["tensioner"] = ((x + 4, block - 2.5), -12, 10)
    d.line(rope_path([(start, 0), *wheels, (end, 0)]), "dashed")
    d.dot(start)
    d.dot(end)
    return marks


def _loop(d: Drawing, left: Point, right: Point, level: float, style: Literal["thick", "dashed"]) -> None:
    radius = (right[0] - left[0]) / 2
    d.line(rope_path([(left, 0), ((left[0] + radius, level), -radius), (right, 0)]), style)
    d.dot(left)
    d.dot(right)


def _wall(d: Drawing, anchor: Point, side: int) -> None:
    x, y = anchor[0] + 2.5 * side, anchor[1]
    d.line([anchor, (x, y)])
    d.ground((x, y - 4 * side), (x, y + 4 * side))


def _label(d: Drawing, roping: Roping, car: _Body, weight: _Body, labels: Mapping[str, str]) -> None:
    drive = roping.drive
    start = car.top + 8 if drive.below else weight.top + _HEADROOM[roping.ratio] + 2
    for key, x, side in zip(("car", "counterweight"), drive.falls(_PASS_GAP), (1, -1), strict=True):
        if key in labels:
            tail, tip = (x, start), (x, start - drive.up * 9)
            d.arrow(tail, tip)
            d.label([(x, start - drive.up * along) for along in (6, 3, 9)], labels[key], 90 - 90 * side)
    if "wrap" in labels:
        drive.draw_angle(d, labels["wrap"], 5)
    if "sheave" in labels:
        d.callout(polar((0, 0), drive.radius, 150 * drive.up), labels["sheave"], 150 * drive.up, 13)
    if "car_mass" in labels:
        d.text((car.x, car.bottom + car.height / 2), labels["car_mass"])
    if "counterweight_mass" in labels:
        d.label((weight.x + weight.half_width, weight.bottom + 3), labels["counterweight_mass"], 0)
    if "travel" in labels:
        edge = min(car.x - car.half_width - 7 * roping.cable, car.fall - 2 * _PULLEY * (car.ratio - 1)) - 4
        for level in (car.bottom, car.bottom + _TRAVEL):
            d.ground((edge - 8, level), (edge, level))
        d.vertical_dimension((edge - 8, car.bottom), (edge - 8, car.bottom + _TRAVEL), labels["travel"], -4)
