"""Signs and quadrants of every mechanism over a whole turn, against positions that are differentiated numerically."""

from cmath import phase, rect
from math import asin, cos, pi, radians, sin, sqrt, tau

import numpy as np
import pytest

from tests.topics.test_friction import solved
from tutor.checks.solutions import arithmetic_faults

TURN = (0, 25, 90, 140, 180, 215, 270, 325)
G, R, L, OMEGA = 9.81, 0.1, 0.35, 50
CRANK = "r=0.1 m; l=0.35 m; omega=50 rad/s"
CAM = "e=20 mm; m=2 kg; k=5 N/mm; P=150 N"


def rates(position, angle, speed, speeding=0):
    """The velocity and acceleration of something whose position depends on the crank angle."""
    step = 1e-3
    far_before, before, now, after, far_after = (position(angle + count * step) for count in range(-2, 3))
    slope = (8 * (after - before) - (far_after - far_before)) / (12 * step)
    bend = (16 * (after + before) - (far_after + far_before) - 30 * now) / (12 * step**2)
    return slope * speed, bend * speed**2 + slope * speeding


def assert_close(topic, given, expected):
    solution = solved(f"mechanism.{topic}", given, list(expected))
    assert {name: solution[name].si for name in expected} == pytest.approx(expected, rel=1e-6, abs=2e-4)
    assert list(arithmetic_faults(solution.document.parts[0].working)) == []
    return solution


def piston(angle):
    """Its distance from the shaft."""
    return R * cos(angle) + sqrt(L**2 - (R * sin(angle)) ** 2)


def slope(angle):
    return asin(R * sin(angle) / L)


def cross(first, second):
    return (first.conjugate() * second).imag


def dot(first, second):
    return (first.conjugate() * second).real


@pytest.mark.parametrize("turned", [*TURN, -50, 400])
def test_exact_motion_of_piston_and_rod(turned):
    angle = radians(turned)
    velocity, acceleration = rates(piston, angle, OMEGA, 700)
    expected = {"x": R + L - piston(angle), "v": -velocity, "a": -acceleration, "phi": slope(angle)}
    expected |= dict(zip(("omega_c", "alpha_c"), rates(slope, angle, OMEGA, 700), strict=True))
    assert_close("slider-crank", f"{CRANK}; theta={turned} deg; alpha=700 rad/s^2; method=exact", expected)


@pytest.mark.parametrize("turned", TURN)
def test_the_series_is_the_motion_of_a_long_rod(turned):
    given, names = (
        f"r=0.1 m; n=60; omega=50 rad/s; alpha=700 rad/s^2; theta={turned} deg",
        ["v", "a", "omega_c", "alpha_c"],
    )
    series, exact = (solved("mechanism.slider-crank", given + more, names) for more in ("", "; method=exact"))
    assert [series[name].si for name in names] == pytest.approx([exact[name].si for name in names], rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize("turned", [*TURN, -50])
def test_engine_forces_by_vectors_and_by_power(turned, upright):
    angle = radians(turned)
    outward, acceleration = rates(piston, angle, OMEGA)
    friction = 200 if turned % 360 <= 180 else -200
    effort = 8e5 * pi * 0.06**2 - 1e5 * pi * (0.06**2 - 0.015**2) + 6 * acceleration + 6 * G * upright - friction
    pin = rect(R, angle)
    rod = (pin - piston(angle)) / L
    thrust = -effort / rod.real
    given = f"{CRANK}; D=120 mm; d=30 mm; p_1=800 kPa; p_2=100 kPa; m_R=6 kg; F_f=200 N; method=exact"
    expected = {"F_P": effort, "F_Q": thrust, "F_N": thrust * rod.imag, "F_B": -dot(pin, thrust * rod) / R}
    expected |= {"F_T": cross(pin, thrust * rod) / R, "T": -effort * outward / OMEGA}
    assert_close("engine-forces", f"{given}; theta={turned} deg" + "; orientation=vertical" * upright, expected)


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize("turned", TURN)
def test_inertia_torque_is_the_loss_of_energy_per_radian(turned, upright):
    def centre(angle):
        return piston(angle) + (rect(R, angle) - piston(angle)) * 0.23 / L

    angle, up = radians(turned), 1 if upright else 1j
    power = 5 * 0.13**2 * np.prod(rates(slope, angle, OMEGA))
    for mass, point in ((6, piston), (5, centre)):
        velocity, acceleration = rates(point, angle, OMEGA)
        power += mass * dot(velocity, acceleration + G * up)
    given = f"{CRANK}; m_R=6 kg; m=5 kg; l_1=0.23 m; k=0.13 m; method=exact; theta={turned} deg"
    assert_close("connecting-rod", given + "; orientation=vertical" * upright, {"T": -power / OMEGA})


@pytest.mark.parametrize("turned", TURN)
def test_cam_force_and_torque(turned):
    def lift(angle):
        return 0.02 + rect(0.02, angle + pi).real

    velocity, acceleration = rates(lift, radians(turned), 80)
    force = 150 + 5000 * lift(radians(turned)) + 2 * (G + acceleration)
    expected = {"v": velocity, "a": acceleration, "F": force, "T": force * velocity / 80}
    assert_close("cam", f"{CAM}; omega=80 rad/s; theta={turned} deg; orientation=vertical", expected)


def joints(angle, lengths, side):
    """The two ends of the crank, coupler and rocker. C is where two circles meet."""
    ground, crank, coupler, rocker = lengths
    b = rect(crank, angle)
    gap = abs(ground - b)
    along = (coupler**2 - rocker**2 + gap**2) / (2 * gap)
    c = b + (ground - b) / gap * complex(along, side * sqrt(coupler**2 - along**2))
    return (0j, b), (b, c), (complex(ground), c)


# Mass, inertia, centre of gravity, force, its point and couple; points are measured along and across the link.
LOADS = {
    "crank": (1.5, 0.004, rect(0.05, -0.4), rect(30, 1), rect(0.1, 0.2), 2),
    "coupler": (4, 0.07, rect(0.2, 0.3), rect(150, 4), rect(0.3, -0.5), -6),
    "rocker": (3, 0.03, rect(0.12, 0.1), rect(90, 2.5), rect(0.25, 0.6), 11),
}


def nine_equations(angle, lengths, side):
    """Newton's and Euler's laws for each link, solved for the forces at A, B, C and D and for the torque."""
    matrix, known, found = np.zeros((9, 9)), np.zeros(9), {}
    pins = (((0, 1), (1, -1)), ((1, 1), (2, -1)), ((3, 1), (2, 1)))
    for index, (name, (mass, inertia, centre, force, point, couple)) in enumerate(LOADS.items()):

        def heading(at, index=index):
            start, end = joints(at, lengths, side)[index]
            return (end - start) / abs(end - start)

        def place(at, index=index, centre=centre, heading=heading):
            return joints(at, lengths, side)[index][0] + centre * heading(at)

        speed, speeding = rates(lambda at, heading=heading: phase(heading(at) / heading(angle)), angle, -12, 40)
        needed = mass * (rates(place, angle, -12, 40)[1] + G * 1j) - force
        moment = inertia * speeding - couple - cross((point - centre) * heading(angle), force)
        known[3 * index : 3 * index + 3] = needed.real, needed.imag, moment
        for (pin, sign), joint in zip(pins[index], joints(angle, lengths, side)[index], strict=True):
            arm = joint - place(angle)
            matrix[3 * index : 3 * index + 3, 2 * pin : 2 * pin + 2] = sign * np.array(
                [[1, 0], [0, 1], [-arm.imag, arm.real]]
            )
        if index:
            found |= {f"{name}.angle": phase(heading(angle)) % tau, f"{name}.speed": speed, f"{name}.alpha": speeding}
    matrix[2, 8] = 1
    *parts, torque = np.linalg.solve(matrix, known)
    sizes = np.hypot(parts[::2], parts[1::2])
    return found | dict(zip(("F_12", "F_23", "F_34", "F_14"), sizes, strict=True)) | {"T_2": torque}


@pytest.mark.parametrize("lengths", [(0.4, 0.15, 0.45, 0.3), (0.12, 0.3, 0.35, 0.33)], ids=["rocking", "drag-link"])
@pytest.mark.parametrize(("assembly", "side"), [("open", 1), ("crossed", -1)])
@pytest.mark.parametrize("turned", TURN)
def test_four_bar_against_nine_equations(turned, assembly, side, lengths):
    given = [f"{name}.length={length} m" for name, length in zip(("ground", *LOADS), lengths, strict=True)]
    given += [f"theta_2={turned} deg; omega_2=-12 rad/s; alpha_2=40 rad/s^2; assembly={assembly}; orientation=vertical"]
    for name, (mass, inertia, centre, force, point, couple) in LOADS.items():
        given += [f"{name}.mass={mass} kg; {name}.inertia={inertia} kg*m^2; {name}.couple={couple} N*m"]
        for size, unit, turn, vector in (
            ("r_G", "m", "delta", centre),
            ("F", "N", "beta", force),
            ("r_P", "m", "gamma", point),
        ):
            given += [f"{name}.{size}={abs(vector):.10g} {unit}; {name}.{turn}={phase(vector):.10g} rad"]
    assert_close("four-bar", "; ".join(given), nine_equations(radians(turned), lengths, side))
