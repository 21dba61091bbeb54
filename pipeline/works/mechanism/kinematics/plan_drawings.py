"""Drawings of the velocity and acceleration plans."""

from pipeline.api import Sheet
from pipeline.figures import Drawing, beside, stacked
from pipeline.works.mechanism.kinematics.plans import Plan
from pipeline.works.mechanism.kinematics.scheme import Pose
from pipeline.works.mechanism.kinematics.schemes import turning
from pipeline.works.mechanism.sketch import Room, Sketch, centroid
from pipeline.works.mechanism.vectors import DOWN, LEFT, ORIGIN, RIGHT, UP, Vector

_SCHEME = Room(150, 48)


def velocity_plans(s: Sheet) -> Drawing:
    plans = beside(*(velocity_plan(s, suffix, Room(112, 112)) for suffix in ("_dead", "")), gap=4)
    return stacked(turning(s, "_dead", "omega", _SCHEME), turning(s, "", "omega", _SCHEME), plans, gap=4)


def acceleration_plans(s: Sheet) -> Drawing:
    plans = (acceleration_plan(s, suffix, Room(164, 112)) for suffix in ("", "_dead"))
    return stacked(turning(s, "", "epsilon", _SCHEME), *plans, gap=4)


def velocity_plan(s: Sheet, suffix: str, room: Room) -> Drawing:
    d, plan, pose = _sketch(s, "velocities", "scale_velocity", suffix, room, (34, 26))
    middle = centroid([plan[letter] for letter in "pabd"])
    d.letter(plan, middle)
    for letter in ("b", "c", "d", "s_2", "s_4"):
        d.arrow(ORIGIN, plan[letter], style="thin" if "s" in letter else "thick")
    d.vector(ORIGIN, plan["a"], "$V_A$", plan["b"] + RIGHT * d.mm(0.1))
    for start, end, rod in (("a", "b", pose.B - pose.A), ("c", "d", pose.D - pose.C)):
        hinge, pin = start.upper(), end.upper()
        d.arrow(plan[start], plan[end])
        if abs(plan[end] - plan[start]) > d.mm(8) and not suffix:
            other = plan["d" if end == "b" else "b"]
            shares = (0.8, 0.7, 0.88, 0.6)
            d.label(
                [plan[start].towards(plan[end], share) for share in shares],
                f"$V_{pin}{hinge}$",
                (plan[end] - other).angle,
            )
        way = rod.unit.normal
        way = way if way.dot(plan[end] - plan[start] if abs(plan[start].y) > 0 else DOWN) > 0 else -way
        d.construction(plan[end] - way * d.mm(4), plan[end], f"$⊥{hinge}{pin}$", 9)
    _guide_line(d, plan)
    _state(d, s, suffix, between="\n" if suffix else "; ")
    return d


def acceleration_plan(s: Sheet, suffix: str, room: Room) -> Drawing:
    d, plan, pose = _sketch(s, "accelerations", "scale_acceleration", suffix, room, (38, 28))
    d.letter(plan, None if suffix else centroid([plan[letter] for letter in "πabd"]))
    for letter in ("b", "c", "d", "s_2", "s_4"):
        d.arrow(ORIGIN, plan[letter], style="thin" if "s" in letter else "thick")
    if suffix:
        d.arrow(ORIGIN, plan["a"])
    else:
        d.vector(ORIGIN, plan["a"], "$a_A$", Vector(plan["a"].x, 0) - plan["a"].normal * 1e-3)
    for start, corner, end, rod in (("a", "n_2", "b", pose.B - pose.A), ("c", "n_4", "d", pose.D - pose.C)):
        hinge, pin = start.upper(), end.upper()
        first, knee, last = plan[start], plan[corner], plan[end]
        d.line([first, last], "thin")
        for tail, tip, opposite, part in ((first, knee, last, "n"), (knee, last, first, "τ")):
            if suffix or abs(tip - tail) < d.mm(4):
                d.arrow(tail, tip)
            else:
                d.vector(tail, tip, f"$a_{pin}{hinge}^{part}$", opposite)
        d.right_angle(knee, first, last)
        way = rod.unit.normal if rod.unit.normal.dot(last - knee if knee.y else DOWN) > 0 else -rod.unit.normal
        d.construction(last - way * d.mm(1), last, f"$⊥{hinge}{pin}$", 9)
    _guide_line(d, plan)
    _state(d, s, suffix)
    return d


def _sketch(
    s: Sheet, kind: str, scale: str, suffix: str, room: Room, margins: tuple[float, float]
) -> tuple[Sketch, Plan, Pose]:
    plan, other = (s.kept(f"kinematics.{kind}{ending}") for ending in (suffix, "" if suffix else "_dead"))
    d = Sketch(s[f"kinematics.{scale}"], plan.values(), room, margins, alike=[other.values()])
    return d, plan, s.kept("kinematics.linkage").pose(_position(s, suffix))


def _position(s: Sheet, suffix: str) -> float:
    return s["dead_position" if suffix else "position"].value


def _guide_line(d: Sketch, plan: Plan) -> None:
    """The line through the pole on which both pistons' points lie."""
    way = LEFT if plan["b"].x + plan["d"].x < 0 else RIGHT
    on_line = [point for point in plan.values() if abs(point.dot(UP)) < d.mm(4)]
    near, far = (way * pick(point.dot(way) for point in on_line) for pick in (min, max))
    d.construction(near - way * d.mm(4), far, "$∥OB$", 9)


def _state(d: Sketch, s: Sheet, suffix: str, between: str = "; ") -> None:
    d.caption(s, before=f"Положение {_position(s, suffix):g}", gap=7, between=between)
