"""Names the vectors of a plan. In a thin polygon a name that is merely near its vector may be nearer to another."""

from collections.abc import Sequence

from pipeline.works.mechanism.sketch import Sketch
from pipeline.works.mechanism.vectors import Vector

Segment = tuple[Vector, Vector]

_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
# Millimetres on paper: from a vector to the middle of its name, and from there to any other line.
_STAND_OFF, _CLEAR = 4.5, 5
_SHORTEST = 7


def name_vector(d: Sketch, vector: Segment, text: str, lines: Sequence[Segment]) -> None:
    """Beside the vector where no other of `lines` is as close; else on a leader from where it runs alone."""
    start, end = vector
    others = [line for line in lines if line != vector and line[0] != line[1]]
    anchors = [start.towards(end, share) for share in _SHARES]
    normal = (end - start).unit.normal

    def room(point: Vector) -> float:
        return min((_distance(point, line) for line in others), default=d.mm(100)) * d.scale

    if abs(end - start) > d.mm(_SHORTEST):
        sides = {
            way: [at for at in anchors if room(at + way * d.mm(_STAND_OFF)) > _CLEAR and room(at) > 1]
            for way in (normal, -normal)
        }
        way = max(sides, key=lambda way: len(sides[way]))
        if sides[way]:
            d.label(sides[way], text, way.angle)
            return
    anchor = max(anchors, key=lambda at: round(min(room(at), 2.5), 3))
    way = max((normal, -normal), key=lambda way: room(anchor + way * d.mm(10)))
    d.callout(anchor, text, way.turned(20).angle, 8)


def _distance(point: Vector, line: Segment) -> float:
    (x, y), (end_x, end_y) = line
    run_x, run_y, to_x, to_y = end_x - x, end_y - y, point.x - x, point.y - y
    share = min(1, max(0, (to_x * run_x + to_y * run_y) / (run_x**2 + run_y**2)))
    return abs(Vector(to_x - share * run_x, to_y - share * run_y))
