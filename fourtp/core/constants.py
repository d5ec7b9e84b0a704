"""Physical constants in SI units, and the limits of size that every command shares."""

SPEED_OF_LIGHT = 299_792_458.0
MU_0 = 1.256_637_061_27e-6  # H/m, CODATA 2022
EPSILON_0 = 1 / (MU_0 * SPEED_OF_LIGHT**2)  # F/m
AIR_PERMITTIVITY = 1.000649  # relative, standard laboratory air

MAX_POINTS = 1_000_001
MAX_PORTS = 32
MAX_VALUES = 16 * MAX_POINTS  # points × ports²
MAX_COVARIANCES = 200_000_000  # the numbers in all the covariance matrices of a sweep
MAX_SWEEP_BYTES = 2_000_000_000
MAX_LINES = 25_000_000  # CITI takes a line for each value
MAX_LINE_LENGTH = 10_000_000
MAX_WORKBOOK_BYTES = 200_000_000  # unpacked
MAX_WORKBOOK_CELLS = 10_000_000
MAX_TOML_BYTES = 5_000_000
