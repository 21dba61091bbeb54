"""The cross-section of a six-strand rope."""

from typing import NamedTuple

from pipeline.api import Sheet
from pipeline.figures import Drawing, Point, polar


class Layer(NamedTuple):
    """A ring of equal wires, in radii of the strand."""

    wires: int
    ring: float
    radius: float
    first_angle: float = 0


# Each wire touches those under it.
_STRANDS = {
    "gost2688": (Layer(1, 0, 0.218), Layer(6, 0.436, 0.218), Layer(6, 0.769, 0.231, 30), Layer(6, 0.827, 0.173)),
    "gost3077": (Layer(1, 0, 0.264), Layer(9, 0.402, 0.137, 20), Layer(9, 0.745, 0.255)),
}
_STRAND = 8.5


def rope_section(s: Sheet) -> Drawing:
    """The parts are numbered as in the legend."""
    d, radius = Drawing(), 3 * _STRAND
    d.circle((0, 0), radius, "thin")
    d.circle((0, 0), 1.5 * _STRAND, "none", fill="grey")
    for angle in range(30, 390, 60):
        _strand(d, polar((0, 0), 2 * _STRAND, angle), angle, _STRANDS[s.kept("rope_standard")])
    d.vertical_dimension((0, -radius), (0, radius), s.label("design_rope_diameter"), -radius - 7)
    wire = polar((0, 0), 2.8 * _STRAND, 30)
    strand = polar(polar((0, 0), 2 * _STRAND, 330), _STRAND, 285)
    for number, (point, towards, length) in enumerate([(wire, 30, 11), ((3, 0), 0, 32), (strand, 330, 14)], start=1):
        d.callout(point, str(number), towards, length)
    return d


def _strand(d: Drawing, centre: Point, outwards: float, layers: tuple[Layer, ...]) -> None:
    d.circle(centre, _STRAND, "thin", fill="white")
    for layer in layers:
        for number in range(layer.wires):
            wire = polar(centre, layer.ring * _STRAND, outwards + layer.first_angle + 360 * number / layer.wires)
            d.circle(wire, layer.radius * _STRAND - 0.15, fill="white")
