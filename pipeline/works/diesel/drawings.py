"""The seven graphs of the note."""

import math

from pipeline.api import Sheet, spell
from pipeline.figures import Drawing, Plot, Point
from pipeline.works.diesel.nomogram import HEAVY, LIGHT
from pipeline.works.diesel.plotting import equal_scales, parabola, read_off, sampled, slope_angle, tangent
from pipeline.works.diesel.regime import leiderman
from pipeline.works.diesel.series import Series, last_advance

_SPEED_AXIS = "Относительная угловая скорость $ω/ω_Н$"
_ENGINE_AXIS = "Мощность $N_Д/N_ДН$"
_LOAD_AXIS = "Мощность $N_С/N_СН$"
_LOADS = {"heavy": "Т", "nominal": "Н", "light": "Л"}
_DRAWN_PITCHES = [tenths / 10 for tenths in range(5, 14)]
_POWERS_OF_TEN = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def nomogram(s: Sheet) -> Drawing:
    """The series' curves, or with the student's own readings, only the curve through them."""
    exponent = -math.floor(math.log10(s["propeller.k2_heavy"].value))
    points = [(s[f"propeller.advance_{load}"].value, s[f"propeller.k2_{load}"].value * 10**exponent) for load in _LOADS]
    y_title = "Коэффициент момента $K_2$" + (f"·10{str(exponent).translate(_POWERS_OF_TEN)}" if exponent else "")
    x_title, own = "Относительная поступь $λ$", s.label("pitch_ratio")
    if "advance_read" in s:
        plot = Plot(x_title, (0.6 * points[1][0], 1.4 * points[1][0]), y_title, (0, 1.15 * points[0][1]))
        plot.curve(parabola(points), style="bold")
    else:
        per_chart_unit = 10**exponent / (math.tau**2 if s.text("propeller.chart_scale") == "standard" else 1)
        curves = _series_curves(s.kept("propeller.series"), s["pitch_ratio"].value, per_chart_unit)
        top = max(curves)
        plot = Plot(x_title, (0, last_advance(top)), y_title, (0, 1.04 * curves[top][0][1]), size=(135, 115))
        for pitch, curve in curves.items():
            plot.curve(curve, style="bold" if pitch == s["pitch_ratio"].value else "thin")
            _name_curve(plot, curve, spell(pitch) + ",0" * pitch.is_integer(), points)
    plot.text(plot.at(plot.x_range[1], plot.y_range[1]), f"{s.label('disc_ratio')}; {own}", 225, gap=4)
    for point, name in zip(points, _LOADS.values(), strict=True):
        plot.mark(*point, name, guides=True, towards=45)
    return plot


def _series_curves(series: Series, own: float, factor: float) -> dict[float, list[Point]]:
    """By pitch ratio. A standard curve gives way to the propeller's own when they would crowd each other."""
    pitches = [own, *(pitch for pitch in _DRAWN_PITCHES if abs(pitch - own) > 0.08)]
    return {pitch: sampled(series.torque_curve(pitch) * factor, 0, last_advance(pitch)) for pitch in pitches}


def _name_curve(plot: Plot, curve: list[Point], name: str, marked: list[Point]) -> None:
    """Above the curve and clear of the guides to the marked points, or not at all: below, it would name the next."""
    corners = [plot.at(*point) for point in marked]
    for x, y in (plot.at(*point) for point in curve):
        is_clear = not any(-1.5 < level - y < 5.5 for _, level in corners)
        if is_clear and 4 < x < min(corners)[0] - 7:
            plot.label((x, y), name, 67.5, size=10)
            return


def static_curves(s: Sheet) -> Drawing:
    """Enlarged round the working point. Each angle is shown where its tangent has left the curves."""
    h, (x_0, N_0) = s["rack"].value, _working_point(s)
    tan_alpha, tan_beta = s["regime.tan_alpha"].value, s["regime.tan_beta"].value
    x_span, y_span = (max(0, x_0 - 0.45), x_0 + 0.35), (max(0, N_0 - 0.35), N_0 + 0.25)
    plot = equal_scales(_SPEED_AXIS, x_span, "Относительная мощность $N/N_ДН$", y_span)
    end = x_0 + 0.12
    engine = sampled(lambda x: h * leiderman(x), plot.x_range[0], end)
    plot.curve(engine, "1", at=0.15)
    plot.curve(sampled(lambda x: x**3, plot.x_range[0], end), "2", at=0.9)
    tangent(plot, (x_0, N_0), tan_alpha, (0, x_0 + 0.2))
    tangent(plot, (x_0, N_0), tan_beta, (x_0 - 0.25, x_0 + 0.33))
    bottom = plot.y_range[0]
    slope_angle(plot, (x_0 - (N_0 - bottom) / tan_alpha, bottom), tan_alpha, "$α$", max(11, 8 / math.atan(tan_alpha)))
    slope_angle(plot, (x_0 + 0.17, N_0 + 0.17 * tan_beta), tan_beta, "$β$", 17)
    plot.mark(x_0, N_0, "$A$", guides=True)
    return plot


def engine_family(s: Sheet) -> Drawing:
    x_0, end = s["regime.speed_ratio"].value, _last_speed(s)
    racks = [s[key] for key in ("engine.rack_high", "rack", "engine.rack_low")]
    curves = {f"${h.name}$": [(x, h.value * N) for x, N in sampled(leiderman, 0, end)] for h in racks}
    return _family(_ENGINE_AXIS, curves, x_0, [N for _, N in _rack_points(s)])


def propeller_family(s: Sheet) -> Drawing:
    x_0, end = s["regime.speed_ratio"].value, _last_speed(s)
    powers = [N for _, N in _advance_points(s)]
    curves = {
        f"$λ_{name}$": [(x, N * share) for x, share in sampled(lambda x: (x / x_0) ** 3, 0, end)]
        for name, N in zip(_LOADS.values(), powers, strict=True)
    }
    return _family(_LOAD_AXIS, curves, x_0, powers)


def _family(y_title: str, curves: dict[str, list[Point]], x_0: float, powers: list[float]) -> Plot:
    """Named curves against speed, cut by the vertical of the working point."""
    end, top = max(curve[-1] for curve in curves.values())
    plot = Plot(_SPEED_AXIS, (0, end + 0.09), y_title, (0, 1.04 * top), size=(130, 80))
    read_off(plot, x_0, powers)
    for name, curve in curves.items():
        plot.curve(curve)
        plot.label(plot.at(*curve[-1]), name, 0)
    plot.vertical(x_0)
    plot.label(plot.at(x_0, 0.05 * plot.y_range[1]), f"$x_0$ = {spell(x_0)}", 0)
    return plot


def power_by_rack(s: Sheet) -> Drawing:
    points, slope = _rack_points(s), s["regime.tan_xi"].value
    end = 1.08 * points[0][0]
    plot = equal_scales("Положение рейки $h$", (0, end), _ENGINE_AXIS, (0, slope * end), room=(120, 90))
    plot.curve([(0, 0), (end, slope * end)])
    slope_angle(plot, (0, 0), slope, "$ξ$", 16)
    for point, name in zip(points, ("Б", "$A$", "М"), strict=True):
        plot.mark(*point, name, guides=True)
    return plot


def power_by_advance(s: Sheet) -> Drawing:
    points, slope = _advance_points(s), s["regime.tan_gamma"].value
    (_, most), middle, (_, least) = points
    reach = max(0.4, 0.6 * (most - least))
    y_span = max(0, least - 0.12), most + 0.12
    plot = equal_scales("Относительная поступь $λ/λ_Н$", (max(0, 1 - reach), 1 + reach), _LOAD_AXIS, y_span, (120, 90))
    plot.curve(parabola(points))
    tangent(plot, middle, slope, (0.65, 1.35))
    slope_angle(plot, middle, slope, "$γ$", 20)
    for point, name in zip(points, _LOADS.values(), strict=True):
        plot.mark(*point, name, guides=True, towards=45)
    return plot


def transient(s: Sheet) -> Drawing:
    T = s["dynamics.time_constant"].value
    finals = [s["response.rack_deviation"], s["response.load_deviation"]]
    low, high = min(0, *(final.value for final in finals)), max(0, *(final.value for final in finals))
    margin = 0.15 * (high - low) or 0.01
    plot = Plot("Время $t$, с", (0, 5 * T), "Отклонение скорости $φ$", (low - margin, high + margin), size=(130, 85))
    end = plot.x_range[1]
    plot.level(0, style="thin")
    rise = sampled(lambda t: 1 - math.exp(-t / T), 0, end)
    for number, final in enumerate(finals, start=1):
        phi = final.value
        plot.level(phi, style="thin-dashed")
        plot.curve([(0, 0), (T, phi)], style="thin")
        plot.curve([(t, phi * share) for t, share in rise])
        plot.mark(3 * T, phi * (1 - math.exp(-3)))
        inwards, outwards = (270, 90) if phi >= 0 else (90, 270)
        plot.label([plot.at(k * T, phi * (1 - math.exp(-k))) for k in (2, 1.6, 2.4, 3.6)], str(number), inwards)
        plot.label([plot.at(share * end, phi) for share in (0.85, 0.7, 0.45)], s.label(final), outwards)
    for time, name in ((T, "$T_Д$"), (3 * T, "$t_п$")):
        plot.curve([(time, low), (time, high)], style="thin-dashed")
        plot.label(plot.at(time, 0), name, 45)
    return plot


def _working_point(s: Sheet) -> Point:
    return s["regime.speed_ratio"].value, s["regime.power_ratio"].value


def _last_speed(s: Sheet) -> float:
    """The curves run to the rated speed, unless the working point is very near it or very far from it."""
    x_0 = s["regime.speed_ratio"].value
    return min(max(1, x_0 + 0.05), 1.3 * x_0)


def _rack_points(s: Sheet) -> list[Point]:
    """The relative power at the working speed against the rack, from the most fuel to the least."""
    racks, powers = (
        ("engine.rack_high", "rack", "engine.rack_low"),
        ("engine_power_high", "power_ratio", "engine_power_low"),
    )
    return [(s[rack].value, s[f"regime.{power}"].value) for rack, power in zip(racks, powers, strict=True)]


def _advance_points(s: Sheet) -> list[Point]:
    """The same against the relative advance, from the heavy propeller to the light one."""
    powers = (s[f"regime.{key}"].value for key in ("load_power_heavy", "power_ratio", "load_power_light"))
    return list(zip((HEAVY, 1.0, LIGHT), powers, strict=True))


FIGURES = (nomogram, static_curves, engine_family, power_by_rack, propeller_family, power_by_advance, transient)
