"""The reeving of a tackle, unfolded into one plane."""

from dataclasses import dataclass

from pipeline.api import Sheet, Symbol
from pipeline.figures import Drawing, Point, between, polar
from pipeline.figures.machine_parts import hook, rope_path, sheave, tangent

# A wheel's centre and its radius, which is positive where the rope passes it clockwise on its way from the drum.
Wheel = tuple[Point, float]

_DROP = 27
_DRUM_RADIUS = 9


@dataclass(frozen=True)
class Tackle:
    """The first fall hangs at `origin`, level with the axles of the fixed sheaves; the others follow to the right."""

    ratio: int
    branches: int = 1
    origin: Point = (0, 0)
    widest: float = 60

    @property
    def falls(self) -> int:
        return self.ratio * self.branches

    @property
    def radius(self) -> float:
        return min(6, self.widest / 2 / self.falls)

    @property
    def middle(self) -> float:
        return self.origin[0] + self.radius * (self.falls - 1)

    @property
    def guide(self) -> Wheel:
        return (self.origin[0] - self.radius, self.origin[1]), self.radius

    @property
    def sheaves(self) -> list[Wheel]:
        """Moving and fixed ones in turn."""
        (x, y), r = self.origin, self.radius
        return [((x + (2 * k - 1) * r, y - k % 2 * _DROP), -r if k % 2 else r) for k in range(1, self.falls)]

    @property
    def ceiling(self) -> float:
        return self.origin[1] + self.radius + 5

    @property
    def crosshead(self) -> Point:
        """The top of the hook."""
        return self.middle, self.origin[1] - _DROP - self.radius - 4

    @property
    def last_fall(self) -> Point:
        """A point halfway down it."""
        return self.mirrored((self.origin[0], self.origin[1] - _DROP / 2))

    def mirrored(self, point: Point) -> Point:
        return 2 * self.middle - point[0], point[1]


@dataclass(frozen=True)
class Reeving:
    """What a part keeps under the key `reeving` for the figure of that name."""

    tackle: Tackle
    tension: Symbol
    load: Symbol
    guides: int = 1

    @property
    def drum(self) -> Wheel:
        x, y = self.tackle.guide[0]
        return (x - 25, y - _DROP - 6) if self.guides else (-_DRUM_RADIUS, 2), _DRUM_RADIUS

    @property
    def parts(self) -> dict[str, tuple[Point, float]]:
        """Each named part, with a point on it and the way that its leader takes."""
        tackle = self.tackle
        parts = {"барабан": (polar(self.drum[0], 6, 215), 205.0), "канат": (tackle.last_fall, 340.0)}
        if self.guides:
            name = "напрямний блок" + f" (показано один із {self.guides})" * (self.guides > 1)
            parts[name] = polar(tackle.guide[0], 0.65 * tackle.radius, 135), 160
        for number, (centre, radius) in enumerate(tackle.sheaves, start=1):
            name = "рухомий блок" if radius < 0 else "нерухомий блок"
            way = 235 if radius < 0 else 65
            spot = polar(centre, 0.65 * tackle.radius, way)
            parts.setdefault("зрівнювальний блок" if number == tackle.ratio else name, (spot, way))
        x, y = tackle.crosshead
        return {**parts, "гакова підвіска" if tackle.sheaves else "гак": ((x + 2.7, y - 7.5), 345)}

    @property
    def legend(self) -> list[str]:
        return list(self.parts)


def reeving(s: Sheet) -> Drawing:
    """A twin tackle is mirrored about its equaliser, so its one drum appears on both sides."""
    scheme: Reeving = s.kept("reeving")
    d, tackle = Drawing(), scheme.tackle
    centre, radius = scheme.drum
    for axle in (centre, tackle.mirrored(centre))[: tackle.branches]:
        _drum(d, axle, is_overhead=not scheme.guides)
    d.turn(centre, radius - 3, 10, 80)
    hang(d, tackle, scheme.drum, s.label(scheme.load), has_guide=scheme.guides > 0)

    if scheme.guides:
        run = tangent(centre, radius, *tackle.guide)
        start, tip = (polar(between(*run, share), 3, 145) for share in (0.75, 0.3))
    else:
        start, tip = (-3, -_DROP + 3), (-3, -_DROP / 2 + 1)
    d.arrow(start, tip)
    d.label(between(start, tip), s.label(scheme.tension), 170)
    for number, (point, towards) in enumerate(scheme.parts.values(), start=1):
        d.callout(point, str(number), towards, 13 if towards == 65 else 10)
    return d


def hang(d: Drawing, tackle: Tackle, drum: Wheel, load: str, *, has_guide: bool = True) -> None:
    """The rope from `drum` through `tackle`, with the sheaves, the hook block and the load."""
    lead = [drum, tackle.guide] if has_guide else [drum]
    last_fall = tackle.last_fall[0]
    ends_on_block = tackle.falls % 2 == 1
    if tackle.branches == 2:
        tail = [(tackle.mirrored(centre), radius) for centre, radius in reversed(lead)]
    else:
        tail = [((last_fall, tackle.crosshead[1] if ends_on_block else tackle.ceiling), 0)]
    wheels = [*lead, *tackle.sheaves, *tail]
    fixed = [centre for centre, radius in wheels[1:-1] if radius > 0]
    moving = [centre for centre, radius in wheels[1:-1] if radius < 0]

    for centres, level in ((fixed, tackle.ceiling), (moving, tackle.crosshead[1])):
        for centre in centres:
            sheave(d, centre, tackle.radius)
            d.line([centre, (centre[0], level)])
            d.dot(centre, "white", 0.8)
    d.line(rope_path(wheels))
    on_frame, on_block = [x for x, _ in fixed], [tackle.middle, *(x for x, _ in moving)]
    if tackle.branches == 1:
        d.dot(tail[0][0])
        (on_block if ends_on_block else on_frame).append(last_fall)
    if on_frame:
        d.ground((max(on_frame) + 5, tackle.ceiling), (min(on_frame) - 5, tackle.ceiling))
    d.line([(min(on_block), tackle.crosshead[1]), (max(on_block), tackle.crosshead[1])], "bold")
    _load(d, hook(d, tackle.crosshead), load)


def _load(d: Drawing, sling: Point, text: str) -> None:
    x, y = sling
    d.line([(x - 5, y - 4), (x, y + 0.6), (x + 5, y - 4)], "thin")
    d.rectangle((x - 7, y - 4), (x + 7, y - 11), fill="grey")
    d.text((x, y - 11), text, 270, gap=1.5)


def _drum(d: Drawing, centre: Point, *, is_overhead: bool) -> None:
    x, y = centre
    side = -1 if is_overhead else 1
    base = y - 13 * side
    d.polygon([centre, (x - 6, base), (x + 6, base)])
    d.ground((x - 8 * side, base), (x + 8 * side, base))
    sheave(d, centre, _DRUM_RADIUS)
