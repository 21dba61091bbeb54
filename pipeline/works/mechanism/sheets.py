"""The three A1 sheets. Room allowing, a view has the calculation's scale, so a ruler finds the note's segments."""

from collections.abc import Mapping, Sequence

from pipeline.api import Sheet, spell
from pipeline.figures import Drawing
from pipeline.figures.a1 import ENLARGEMENT, A1Sheet
from pipeline.works.mechanism.forces.diagrams import indicators, moment_diagram
from pipeline.works.mechanism.forces.plan_drawings import force_plan
from pipeline.works.mechanism.forces.schemes import inertia_reduction, loaded_crank, loaded_group
from pipeline.works.mechanism.gears.contact_drawings import contact_zones, sliding_graph
from pipeline.works.mechanism.gears.mesh_drawing import mesh_geometry
from pipeline.works.mechanism.gears.train_drawings import neighbours, train
from pipeline.works.mechanism.kinematics.diagrams import diagrams
from pipeline.works.mechanism.kinematics.plan_drawings import acceleration_plan, velocity_plan
from pipeline.works.mechanism.kinematics.positions import whole_scheme
from pipeline.works.mechanism.kinematics.schemes import structure, turning
from pipeline.works.mechanism.sketch import Room, extent

_SUBJECT = "Курсовой проект по теории механизмов и машин"
_HEADING = 12
_ROW = 7
_AROUND_PLAN, _LOWEST_GROUP = 50, 135


def kinematics_sheet(s: Sheet, fields: Mapping[str, str]) -> Drawing:
    sheet = A1Sheet(fields, _SUBJECT, "Кинематическое исследование механизма", 1, 3)
    sheet.arrange(
        (25, 10, 550, 574),
        [("Планы положений механизма", whole_scheme(s, _room(525, 180)))],
        [
            ("План скоростей", velocity_plan(s, "_dead", _room(225, 225))),
            ("План скоростей", velocity_plan(s, "", _room(225, 225))),
            ("План ускорений", acceleration_plan(s, "", _room(265, 225))),
        ],
        [
            ("Направления вращения звеньев", turning(s, "", "both", _room(255, 90))),
            ("План ускорений", acceleration_plan(s, "_dead", _room(265, 225))),
        ],
        [("Структурные группы", structure(s, _room(420, 80)))],
    )
    compared = [
        f"kinematics.{key}" for key in ("v_b", "v_d", "omega_2", "omega_4", "a_b", "a_d", "epsilon_2", "epsilon_4")
    ]
    sheet.arrange(
        (550, 65, 831, 584),
        [("Кинематические диаграммы поршней", diagrams(s, _room(280, 410)))],
        [(f"Результаты для положения {s['position'].value:g}", _comparison(s, compared))],
    )
    return sheet


def forces_sheet(s: Sheet, fields: Mapping[str, str]) -> Drawing:
    sheet = A1Sheet(fields, _SUBJECT, "Кинетостатическое исследование механизма", 2, 3)
    heights = _group_heights(s, 330)
    groups = [
        [
            (f"Схема нагружения группы {rod}–{rod + 1}", loaded_group(s, rod, _room(305, heights[rod]))),
            (f"План сил группы {rod}–{rod + 1}", force_plan(s, rod, _room(325, heights[rod]))),
        ]
        for rod in (4, 2)
    ]
    sheet.arrange((25, 10, 650, 340), *groups)
    sheet.arrange(
        (25, 340, 545, 574), [("Схема механизма с индикаторными диаграммами", indicators(s, _room(520, 234)))]
    )
    sheet.arrange(
        (545, 340, 831, 584),
        [("Диаграмма уравновешивающего момента", moment_diagram(s, _room(284, 140)))],
        [(f"Приведение сил инерции звена {rod}", inertia_reduction(s, rod, _room(142, 104))) for rod in (4, 2)],
    )
    compared = [f"forces.reaction_{index}" for index in ("12", "24", "32", "54", "03", "05")] + ["forces.moment"]
    sheet.arrange(
        (650, 65, 831, 340),
        [("Схема нагружения кривошипа", loaded_crank(s, _room(175, 165)))],
        [(f"Результаты для положения {s['position'].value:g}", _comparison(s, compared))],
    )
    return sheet


def gears_sheet(s: Sheet, fields: Mapping[str, str]) -> Drawing:
    sheet = A1Sheet(fields, _SUBJECT, "Проектирование зубчатой передачи", 3, 3)
    sheet.arrange(
        (25, 10, 500, 574),
        [("Эвольвентное зацепление колёс 4 и 5", mesh_geometry(s, _room(470, 390)))],
        [
            ("График удельных скольжений", sliding_graph(s, _room(305, 170))),
            ("Зоны зацепления", contact_zones(s, _room(165, 170))),
        ],
    )
    sheet.arrange(
        (500, 65, 831, 584),
        [("Схема передачи, планы линейных и угловых скоростей", train(s, _room(320, 362)))],
        [("Условие соседства", neighbours(s, _room(170, 157))), ("Параметры колёс", _wheels(s))],
    )
    return sheet


def _group_heights(s: Sheet, both: float) -> dict[int, float]:
    """The group with the taller plan takes height from the other."""
    extents = (extent(s.kept(f"forces.plan_{rod}").corners.values()) for rod in (4, 2))
    need_4, need_2 = (max(high.y - low.y + _AROUND_PLAN, _LOWEST_GROUP) for low, high in extents)
    height = min(max((both + need_4 - need_2) / 2, _LOWEST_GROUP), both - _LOWEST_GROUP)
    return {4: height, 2: both - height}


def _room(width: float, height: float) -> Room:
    return Room(width, height - _HEADING, ENLARGEMENT)


def _comparison(s: Sheet, keys: Sequence[str]) -> Drawing:
    rows = [
        [_named(s, key), spell(s[key].value, 5), spell(s[f"{key}_exact"].value, 5), spell(s[f"{key}_error"].value, 2)]
        for key in keys
    ]
    return _table([["Величина", "По плану", "По формулам", "Погрешность, %"], *rows], (28, 28, 32, 36))


def _wheels(s: Sheet) -> Drawing:
    circles = ("diameter", "base_diameter", "working_diameter", "tip_diameter", "root_diameter")
    thicknesses = ("thickness", "base_thickness", "working_thickness", "tip_thickness")
    rows = [
        [_named(s, f"gears.{key}_4").replace("4", "").replace("_$", "$")]
        + [spell(s[f"gears.{key}_{wheel}"].value, 5) for wheel in (4, 5)]
        for key in ("teeth", "shift", *circles, *thicknesses, "sliding_tip", "sliding_root")
    ]
    return _table([["Величина", "Шестерня 4", "Колесо 5"], *rows], (28, 30, 30))


def _named(s: Sheet, key: str) -> str:
    """`$V_B$, м/с`."""
    symbol, _, _, *rest = s.label(key).split("\u00a0")
    return f"{symbol}, {rest[-1]}" if s[key].unit else symbol


def _table(rows: Sequence[Sequence[str]], widths: Sequence[float]) -> Drawing:
    d, right, bottom = Drawing(), sum(widths), -_ROW * len(rows)
    d.rectangle((0, 0), (right, bottom))
    for number in range(1, len(rows)):
        d.line([(0, -_ROW * number), (right, -_ROW * number)], "thin" if number > 1 else "thick")
    for column, width in enumerate(widths):
        left = sum(widths[:column])
        d.line([(left, 0), (left, bottom)])
        for number, row in enumerate(rows):
            d.text((left + width / 2, -_ROW * (number + 0.5)), row[column])
    return d
