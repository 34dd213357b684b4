import pytest


@pytest.fixture
def flywheel():
    """172 mm² of 31.42 N·m is 5404 N·m, and m = 5404/(0.5² × 62.83² × 0.03) = 182.5 kg."""
    given = {"areas": "+52, -124, +92, -140, +85, -72, +107 mm^2", "torque_scale": "600 N*m/mm"}
    return "flywheel.areas", given | {"angle_scale": "3 deg/mm", "N": "600 rpm", "C_s": "±1.5 %", "R": "0.5 m"}


@pytest.fixture
def ship():
    """C = 2880 × 188.5 × 0.3704 = 201.06 kN·m, and the bow rises."""
    given = {"m": "8 t", "k": "0.6 m", "N": "1800 rpm", "v": "100 km/h", "R": "75 m"}
    return "gyroscope.ship", given | {"spin": "clockwise", "viewed_from": "stern", "turn": "left"}


@pytest.fixture
def two_parts(tmp_path):
    """The couple is 2 × 100 × 3 = 600 N·m in (a), and 2 × 100 × 7 = 1400 N·m in (b)."""
    path = tmp_path / "parts.toml"
    part = '[[part]]\nfind = ["couple"]\n[part.given]\nprecession_speed = "{} rad/s"\n'
    shared = 'topic = "gyroscope.disc"\n[given]\ninertia = "2 kg*m^2"\nspeed = "100 rad/s"\n'
    path.write_text(shared + part.format(3) + part.format(7), encoding="utf-8")
    return path
