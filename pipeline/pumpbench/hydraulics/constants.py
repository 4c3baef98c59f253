"""Constants and the array type that every formula shares."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

GRAVITY = 9.80665  # m/s²
STANDARD_ATMOSPHERE = 101_325.0  # Pa
ZERO_CELSIUS = 273.15  # K
WATER_COLUMN = 1000.0  # kg/m³: the density by which a pressure is given as a height of water
FOOT = 0.3048  # m
POUND = 0.45359237  # kg
US_GALLON = 3.785411784e-3  # m³
HORSEPOWER = 745.69987158227  # W

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Values = TypeVar("Values", float, Array)
