CM_IN_AN_INCH = 2.54
M_IN_A_FOOT = 0.3048
KG_IN_A_POUND = 0.45359237
HA_IN_AN_ACRE = 0.40468564224
CM_IN = {"mm": 0.1, "cm": 1.0, "m": 100.0, "in": CM_IN_AN_INCH, "ft": 100 * M_IN_A_FOOT}

# Beyond the largest trees known, so that only a slip is refused.
MAX_HEIGHT_M = 130
MAX_DIAMETER_CM = 1500
