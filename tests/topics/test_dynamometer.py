from math import e, pi

import pytest

from tests.topics.test_friction import assert_answers, assert_refused, solved

BEAM = "W=400 N; L=0.75 m; R=0.2 m; r=0.1 m"
SHAFT = "G=80 GPa; l=2 m; theta=0.01 rad"


@pytest.mark.parametrize(
    ("topic", "given", "expected"),
    [
        ("prony", "W=200 N; L=0.5 m; N=600 rpm", {"torque": 100, "power": 2000 * pi}),
        ("prony", "load_mass=12 kg; tare_mass=2 kg; L=1 m; D=0.5 m", {"friction_force": 392.4}),
        ("prony", "W=200 N; L=0.5 m; T=90 N*m", {"tare_load": 20}),
        ("rope", "W=250 N; S=50 N; D=0.98 m; d=20 mm; N=300 rpm", {"power": 1000 * pi}),
        ("rope", "W=250 N; S=0 N; drum_radius=0.4 m", {"torque": 100}),
        ("rope", "W=250 N; S=250 N; D=1 m; N=300 rpm", {"power": 0}),
        ("belt", BEAM + "; omega=50 rad/s", {"torque": 100, "power": 5000, "velocity": 10}),
        ("belt", BEAM + "; T_1=500 N", {"slack_tension": 0}),
        ("belt", BEAM + "; mu=0.25; theta=4 rad", {"slack_tension": 500 / (e - 1)}),
        ("belt", BEAM + "; T_2=500 N", {"friction_coefficient": 0.6931472 / pi}),
        ("torsion", SHAFT + "; diameter=100 mm", {"torque": 1250 * pi, "shear_stress": 2e7}),
        ("torsion", SHAFT + "; radius=50 mm; d=50 mm", {"torque": 1250 * pi * 15 / 16}),
        ("torsion", SHAFT + f"; D=100 mm; T={1250 * pi * 15 / 16} N*m", {"inner_diameter": 0.05}),
        ("epicyclic", BEAM, {"tooth_force": 500, "torque": 100}),
        ("epicyclic", "W=400 N; L=0.75 m; r=0.1 m; T=100 N*m", {"sun_radius": 0.2}),
    ],
)
def test_answers(topic, given, expected):
    assert_answers(f"dynamometer.{topic}", given, expected)


@pytest.mark.parametrize(
    ("topic", "given", "find", "kind", "words"),
    [
        ("prony", "W=20 N; W_0=30 N; L=1 m", "torque", "impossible", "reading at rest"),
        ("rope", "W=20 N; S=30 N; D=1 m", "torque", "impossible", "cannot read more"),
        ("rope", "W=200 N; D=1 m", "torque", "missing", "balance_load"),
        ("belt", BEAM + "; T_1=300 N", "slack_tension", "impossible", "only pull"),
        ("belt", "T_1=300 N; T_2=400 N; R=0.2 m", "torque", "impossible", "slack tension"),
        ("belt", BEAM + "; mu=0.2; T_1=2 kN", "torque", "conflict", "tight_tension"),
        ("torsion", SHAFT + "; D=50 mm; d=50 mm", "torque", "impossible", "bore"),
        ("epicyclic", "W=400 N; L=0.75 m; R=0.2 m; a=0.2 m", "torque", "impossible", "beyond the sun"),
    ],
)
def test_refusals(topic, given, find, kind, words):
    assert_refused(f"dynamometer.{topic}", given, find, kind, words)


def test_the_tensions_of_a_slipping_belt_are_found_without_the_torque():
    assert "Torque" not in str(solved("dynamometer.belt", BEAM + "; mu=0.25", ["tight_tension", "slack_tension"]))
