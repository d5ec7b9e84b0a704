"""The views of an analyser's calibration, and of corrected readings."""

from fourtp.analyser.views.calibration import *  # noqa: F403
from fourtp.analyser.views.errors import PARTS as PARTS
from fourtp.analyser.views.errors import error_chart as error_chart
