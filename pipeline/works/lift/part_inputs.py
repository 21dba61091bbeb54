"""The inputs that fix a catalogue part: its designation, and one `PART_COLUMN` for each column of its catalogue."""

from pipeline.api import Inputs, OptionalNumber, Text

AUTO = "auto"


def _efficiency(symbol: str, meaning: str) -> OptionalNumber:
    return OptionalNumber(symbol, "", meaning, limits=(0, 1))


class Rope(Inputs):
    rope = Text("тяговый канат", AUTO)
    rope_diameter = OptionalNumber("d", "mm", "диаметр каната")
    rope_breaking_force = OptionalNumber("P^т", "kN", "разрывное усилие каната в целом")
    rope_linear_mass = OptionalNumber("q_тк^ф", "kg/m", "погонная масса одного каната")


class Motor(Inputs):
    motor = Text("электродвигатель лебёдки", AUTO)
    motor_power = OptionalNumber("N_н", "kW", "номинальная мощность двигателя")
    motor_speed = OptionalNumber("n_н", "rpm", "номинальная частота вращения")
    motor_torque_max = OptionalNumber("M_кр", "N*m", "критический момент двигателя")
    motor_torque_generator = OptionalNumber("M_г", "N*m", "момент генераторного торможения")
    motor_low_sync_speed = OptionalNumber("n_0м", "rpm", "синхронная частота вращения на малой скорости")
    motor_low_speed = OptionalNumber("n_нм", "rpm", "номинальная частота вращения на малой скорости")
    motor_low_torque = OptionalNumber("M_нм", "N*m", "номинальный момент на малой скорости")
    motor_rotor_inertia = OptionalNumber("J_р", "kg*m**2", "момент инерции ротора")
    motor_inertia_allowed = OptionalNumber("[J_с]", "kg*m**2", "допускаемый момент инерции привода")


class Reducer(Inputs):
    reducer = Text("редуктор лебёдки", AUTO)
    reducer_centre_distance = OptionalNumber("a_w", "mm", "межосевое расстояние редуктора")
    reducer_ratio = OptionalNumber("U_р", "", "передаточное число редуктора")
    reducer_torque_30 = OptionalNumber("[M]", "N*m", "допускаемый момент на тихоходном валу при ПВ 30 %")
    reducer_torque_40 = OptionalNumber("[M]", "N*m", "допускаемый момент на тихоходном валу при ПВ 40 %")
    reducer_torque_60 = OptionalNumber("[M]", "N*m", "допускаемый момент на тихоходном валу при ПВ 60 %")
    reducer_overhung_load = OptionalNumber("[P]", "kN", "допускаемая консольная нагрузка")
    reducer_efficiency = _efficiency("η_п", "прямой КПД редуктора на номинальной скорости")
    reducer_efficiency_reverse = _efficiency("η_о", "обратный КПД редуктора на номинальной скорости")
    reducer_efficiency_start = _efficiency("η_пп", "прямой КПД редуктора при пуске")
    reducer_efficiency_start_reverse = _efficiency("η_оп", "обратный КПД редуктора при пуске")
    reducer_efficiency_low = _efficiency("η_мп", "прямой КПД редуктора на малой скорости")
    reducer_efficiency_low_reverse = _efficiency("η_мо", "обратный КПД редуктора на малой скорости")


class Brake(Inputs):
    brake = Text("тормоз лебёдки", AUTO)
    brake_torque = OptionalNumber("M_т", "N*m", "тормозной момент")
    brake_pulley_diameter = OptionalNumber("D_т", "mm", "диаметр тормозного шкива")
    brake_response_time = OptionalNumber("t_в", "s", "время срабатывания тормоза")
    brake_coupling_inertia = OptionalNumber("J_м", "kg*m**2", "момент инерции муфты с тормозным шкивом")
