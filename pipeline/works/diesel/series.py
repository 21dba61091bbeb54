"""The open-water torque curves of the Wageningen B-series, which stand in for the manual's nomograms."""

import numpy as np
from numpy.polynomial import Polynomial

from pipeline.api import Catalogue

DISC_RATIOS = (0.4, 1.0)
PITCH_RATIOS = (0.5, 1.4)

_BLADES = 4
_COLUMNS = ("coefficient", "advance_power", "pitch_power", "disc_power", "blades_power")
_TOLERANCE = 1e-10


class Series:
    """The four-bladed propellers of one disc ratio."""

    def __init__(self, terms: Catalogue, disc_ratio: float):
        table = np.array([[row.term(column).value for column in _COLUMNS] for row in terms])
        coefficients, advance_powers, self._pitch_powers, disc_powers, blades_powers = table.T
        self._advance_powers = advance_powers.astype(int)
        self._coefficients = coefficients * disc_ratio**disc_powers * _BLADES**blades_powers

    def torque_curve(self, pitch_ratio: float) -> Polynomial:
        """K_Q as a polynomial in the advance ratio."""
        return Polynomial(np.bincount(self._advance_powers, self._coefficients * pitch_ratio**self._pitch_powers))


def last_advance(pitch_ratio: float) -> float:
    """Where a curve ends. Up to here it is positive and falling."""
    return pitch_ratio + 0.1


def advance_at(curve: Polynomial, torque: float, low: float, high: float) -> float:
    """The advance ratio between `low` and `high` at which the falling `curve` passes through `torque`."""
    while high - low > _TOLERANCE:
        middle = (low + high) / 2
        low, high = (middle, high) if curve(middle) > torque else (low, middle)
    return (low + high) / 2
