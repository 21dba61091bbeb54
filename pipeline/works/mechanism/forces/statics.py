"""The exact reactions and the balancing moment, in SI units, and the same moment from the balance of powers."""

from collections.abc import Mapping
from dataclasses import dataclass

from pipeline.works.mechanism.forces.loads import g
from pipeline.works.mechanism.kinematics.motion import Motion, Particle, Rod
from pipeline.works.mechanism.vectors import UP, Vector


@dataclass(frozen=True)
class Loaded:
    """The moving linkage in one position. Masses, moments of inertia and gas forces are by link number."""

    motion: Motion
    mass: Mapping[int, float]
    inertia: Mapping[int, float]
    gas: Mapping[int, float]

    def reactions(self) -> dict[str, Vector]:
        """By the indices of R."""
        rod_2, rod_4, _, _, S2, S4 = self.motion
        Phi_2, Phi_4 = self._body_force(2, S2), self._body_force(4, S4)
        R_54 = _pin_reaction(rod_4, self._thrust(5), (S4.r - rod_4.hinge.r).cross(Phi_4) + self._couple(4, rod_4))
        R_24 = -Phi_4 - R_54
        moment = (S2.r - rod_2.hinge.r).cross(Phi_2) - (rod_4.hinge.r - rod_2.hinge.r).cross(R_24)
        R_32 = _pin_reaction(rod_2, self._thrust(3), moment + self._couple(2, rod_2))
        return {
            "12": R_24 - Phi_2 - R_32,
            "24": R_24,
            "32": R_32,
            "54": R_54,
            "03": UP * (R_32.y + self.mass[3] * g.value),
            "05": UP * (R_54.y + self.mass[5] * g.value),
        }

    def moment(self) -> float:
        return self.motion.rod_2.hinge.r.cross(self.reactions()["12"])

    def power(self) -> float:
        """Of all loads together. No reaction takes part."""
        rod_2, rod_4, B, D, S2, S4 = self.motion
        of_rods = (
            self._body_force(number, centre).dot(centre.v) + self._couple(number, rod) * rod.omega
            for number, rod, centre in ((2, rod_2, S2), (4, rod_4, S4))
        )
        return sum(of_rods) + self._thrust(3) * B.v.x + self._thrust(5) * D.v.x

    def _body_force(self, rod: int, centre: Particle) -> Vector:
        return (centre.a + UP * g.value) * -self.mass[rod]

    def _couple(self, number: int, rod: Rod) -> float:
        return -self.inertia[number] * rod.epsilon

    def _thrust(self, piston: int) -> float:
        """Gas and inertia along x. The gas pushes each piston towards the crank."""
        pin, inwards = (self.motion.B, -1) if piston == 3 else (self.motion.D, 1)
        return inwards * self.gas[piston] - self.mass[piston] * pin.a.x


def _pin_reaction(rod: Rod, thrust: float, moment: float) -> Vector:
    """The piston's force on the rod, which balances the other loads' `moment` about the rod's hinge."""
    return Vector(thrust, (rod.span.y * thrust - moment) / rod.span.x)
