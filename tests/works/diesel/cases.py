from tests.support.notes import Case

# Readings for variant 7 at 150 rpm, where K_2Н = 0.00409 and K_Q = 0.1615.
OFF_CHART = {"propeller_speed": "150"}
READINGS_IN_K2 = {**OFF_CHART, "advance_read": "0,55", "k2_light_read": "0,0034", "k2_heavy_read": "0,0047"}
READINGS_IN_KQ = {**OFF_CHART, "advance_read": "0.55", "k2_light_read": "0.134", "k2_heavy_read": "0.185"}


def diesel(variant=7, style=None, **sets):
    return Case("diesel", variant, sets=sets, style=style)
