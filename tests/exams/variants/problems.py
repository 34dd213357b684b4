"""Problems written for these tests, so that they do not hang on the bank."""

import tomllib

import tutor
from tutor.reading.problems import problem_from_table

SHIP = """
title = "Turbine rotor"
topic = "gyroscope.ship"
statement = "A {{ mass }} rotor (k = {{ k }}) runs at {{ speed }}, {{ spin }} from the {{ viewed_from }}."
given = { mass = "3500 kg", k = "0.45 m", speed = "3000 rpm", spin = "clockwise", viewed_from = "stern" }

[[part]]
statement = "It turns {{ turn }} at {{ velocity }} on a radius of {{ turn_radius }}. Find $C$ and its effect."
given = { velocity = "36 km/h", turn_radius = "100 m", turn = "left" }
find = ["couple", "effect"]
marks = 4

[[part]]
statement = "On what radius does the same couple arise at {{ velocity }}?"
given = { velocity = "54 km/h", couple = "@a.couple" }
find = ["turn_radius"]
marks = 3
"""

THEORY = """
[[part]]
statement = "Why does rolling cause no couple?"
answer = "The spin axis keeps its direction."
marks = 2
"""

DISC = """
title = "Spinning disc"
topic = "gyroscope.disc"
statement = "A rotor of {{ inertia }} spins at {{ speed }} and precesses at {{ precession_speed }}. Find the couple."
find = ["couple:N*m"]
marks = 5
given = { inertia = "2 kg*m^2", speed = "600 rpm", precession_speed = "3 rad/s" }
"""

FLYWHEEL = """
topic = "flywheel.areas"
find = ["mass"]

[given]
areas = "+52, -124, +92, -140, +85, -72, +107 mm^2"
torque_scale = "1 mm = 600 N*m"
angle_scale = "1 mm = 3 deg"
speed = "600 rpm"
speed_fluctuation = "±1.5 %"
radius = "0.5 m"
"""


def problem(text, *vary):
    """With each further argument as a line of its [vary] table."""
    whole = "\n".join([text, *(["[vary]", *vary] if vary else [])])
    return tutor.load(problem_from_table(tomllib.loads(whole), "test.toml"))


def number(text):
    return float(text.replace("−", "-").split()[0])
