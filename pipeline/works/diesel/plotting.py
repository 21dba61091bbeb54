"""What the graphs of this work share: sampled curves, equal scales, and the angles of tangents."""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import Polynomial

from pipeline.api import spell
from pipeline.figures import Plot, Point, polar

Span = tuple[float, float]

_SAMPLES = 41
_ROOM = (135, 105)
_LEAST_DIVISION = 10
_DIVISIONS = (0.1, 0.2, 0.5, 1)


def sampled(function: Callable[[float], float] | Polynomial, start: float, end: float) -> list[Point]:
    return [(x, float(function(x))) for x in np.linspace(start, end, _SAMPLES).tolist()]


def parabola(points: list[Point]) -> list[Point]:
    """The curve through three points, from the first to the last."""
    xs, ys = zip(*points, strict=True)
    return sampled(Polynomial.fit(xs, ys, 2), min(xs), max(xs))


def equal_scales(x_title: str, x_span: Span, y_title: str, y_span: Span, room: Point = _ROOM) -> Plot:
    """A plot with a square grid, on which an angle can be measured with a protractor."""
    for step in _DIVISIONS:
        xs, ys = (_ticks(span, step) for span in (x_span, y_span))
        division = min(room[0] // (len(xs) - 1), room[1] // (len(ys) - 1))
        if division >= _LEAST_DIVISION:
            break
    size = division * (len(xs) - 1), division * (len(ys) - 1)
    return Plot(x_title, (xs[0], xs[-1]), y_title, (ys[0], ys[-1]), size=size, x_ticks=xs, y_ticks=ys)


def _ticks(span: Span, step: float) -> list[float]:
    first, last = math.floor(span[0] / step + 1e-9), math.ceil(span[1] / step - 1e-9)
    return [round(count * step, 9) for count in range(first, last + 1)]


def tangent(plot: Plot, point: Point, slope: float, span: Span) -> None:
    plot.curve([(x, point[1] + slope * (x - point[0])) for x in span], style="thin")


def slope_angle(plot: Plot, vertex: Point, slope: float, name: str, radius: float) -> None:
    """The angle from the horizontal to a line through `vertex`. The plot's scales must be equal."""
    corner = plot.at(*vertex)
    plot.line([corner, polar(corner, radius + 3, 0)], "thin")
    plot.angle(corner, radius, 0, math.degrees(math.atan(slope)), name)


def read_off(plot: Plot, x: float, levels: list[float]) -> None:
    """Points on one vertical, each with a guide to the axis that bears its value. Call it before drawing curves."""
    feet = [plot.at(plot.x_range[0], level) for level in levels]
    # A grid line running into a number would read as a minus sign.
    for _, height in feet:
        plot.rectangle((0.3, height + 1), (20, height + 5.5), "none", fill="white")
    for level, (_, height) in zip(levels, feet, strict=True):
        plot.curve([(plot.x_range[0], level), (x, level)], style="thin-dashed")
        plot.mark(x, level)
        plot.label([(offset, height) for offset in (9, 28, 47)], spell(level), 90)
