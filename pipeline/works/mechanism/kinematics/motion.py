"""The exact motion of the linkage, in SI units. It takes nothing from the plans."""

import math
from typing import NamedTuple

from pipeline.works.mechanism.kinematics.scheme import POSITION_ANGLE, Linkage
from pipeline.works.mechanism.vectors import Vector, heading


class Particle(NamedTuple):
    r: Vector
    v: Vector
    a: Vector


class Rod(NamedTuple):
    """A rod from its driven hinge to its piston's pin. Counter-clockwise is positive."""

    hinge: Particle
    span: Vector
    omega: float
    epsilon: float

    def point(self, share: float) -> Particle:
        t = self.span * share
        r, v, a = self.hinge
        return Particle(r + t, v + t.normal * self.omega, a + t.normal * self.epsilon - t * self.omega**2)


class Motion(NamedTuple):
    rod_2: Rod
    rod_4: Rod
    B: Particle
    D: Particle
    S2: Particle
    S4: Particle


class Crank(NamedTuple):
    """The true linkage with its crank's speed."""

    linkage: Linkage
    omega: float

    def motion(self, position: float) -> Motion:
        l = self.linkage
        r = heading(-POSITION_ANGLE * position) * l.OA
        rod_2 = _rod(Particle(r, r.normal * -self.omega, r * -(self.omega**2)), l.AB, side=1)
        rod_4 = _rod(rod_2.point(l.AC / l.AB), l.CD, side=-1)
        return Motion(
            rod_2, rod_4, rod_2.point(1), rod_4.point(1), rod_2.point(l.AS2 / l.AB), rod_4.point(l.CS4 / l.CD)
        )

    def quantities(self, position: float) -> dict[str, float]:
        """By result key. The pistons' travel from position 0, velocity and acceleration count leftwards."""
        l, (rod_2, rod_4, B, D, _, _) = self.linkage, self.motion(position)
        return {
            "s_b": round(l.OA + l.AB - B.r.x, 14),
            "v_b": -B.v.x,
            "a_b": -B.a.x,
            "s_d": round(l.OA + l.AC - l.CD - D.r.x, 14),
            "v_d": -D.v.x,
            "a_d": -D.a.x,
            "omega_2": rod_2.omega,
            "epsilon_2": rod_2.epsilon,
            "omega_4": rod_4.omega,
            "epsilon_4": rod_4.epsilon,
        }


def _rod(hinge: Particle, length: float, side: int) -> Rod:
    """The pin stays on the axis: its y, and so its vertical velocity and acceleration, are zero."""
    span = Vector(side * math.sqrt(length**2 - hinge.r.y**2), -hinge.r.y)
    omega = -hinge.v.y / span.x
    return Rod(hinge, span, omega, (omega**2 * span.y - hinge.a.y) / span.x)
