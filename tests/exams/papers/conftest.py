import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from tutor.cli import tutor

FILES = {
    "ship.toml": """
title = "Rotor of a ship"
topic = "gyroscope.ship"
statement = "A rotor of inertia {{ inertia }} runs at {{ speed }}, {{ spin }} from the {{ viewed_from }}."
given = { inertia = "2000 kg m2", speed = "200 rad/s", spin = "clockwise", viewed_from = "stern" }

[[part]]
statement = "Find the couple and its effect as the ship turns {{ turn }} at {{ velocity }} on {{ turn_radius }}."
given = { velocity = "10 m/s", turn_radius = "100 m", turn = "left" }
find = ["couple", "effect"]
marks = 5

[[part]]
statement = "On what radius does that couple arise at {{ velocity }}?"
given = { velocity = "15 m/s", couple = "@a.couple" }
find = ["turn_radius"]
marks = 3

[[part]]
statement = "Why does rolling cause no couple?"
answer = "The spin axis keeps its direction."
marks = 2
""",
    "disc.toml": """
topic = "gyroscope.disc"
statement = "A disc of inertia {{ I }} spins at {{ N }} and precesses at {{ omega_p }}. Find the couple."
find = ["couple"]
given = { I = "2 kg*m^2", N = "100 rad/s", omega_p = "3 rad/s" }
""",
    "paper.toml": """
institution = "Department of Mechanical Engineering"
title = "Class test"
duration = "1 hour"

[[question]]
problem = "ship.toml"
marks = 10
outcome = "CO1"

[[question]]
problem = "disc.toml"
marks = 5
outcome = ["CO2", "CO3"]
""",
    "class.csv": "id,name\n00417,Student A\n00418,Student B\n00419,Student C\n",
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text, "utf-8")


@pytest.fixture
def run():
    def invoke(words, status=0):
        result = CliRunner().invoke(tutor, shlex.split(words), catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    return invoke


@pytest.fixture
def edit():
    def change(name, old, new):
        text = Path(name).read_text("utf-8-sig")
        assert old in text
        Path(name).write_text(text.replace(old, new, 1), "utf-8")

    return change
