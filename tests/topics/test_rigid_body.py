"""The rigid-body topics against numpy: positions differentiated numerically, and bodies as clouds of particles."""

import numpy as np
import pytest

import tutor
from tutor.checks.solutions import arithmetic_faults

G = 9.81
SEEDS = pytest.mark.parametrize("seed", range(3))


def solution(topic, given, *find):
    found = tutor.solve(f"rigid-body.{topic}", given, list(find))
    assert list(arithmetic_faults(found.document.parts[0].working)) == []
    return found


def answers(topic, given, *find):
    found = solution(topic, given, *find).answers
    return [found[name].word or np.array(found[name].si) for name in find]


def refusal(topic, given, *find):
    with pytest.raises(tutor.TutorError) as caught:
        tutor.solve(f"rigid-body.{topic}", given, list(find))
    return caught.value


def typed(value, unit=""):
    return [typed(one, unit) for one in value] if np.ndim(value) else f"{value:.12g} {unit}".strip()


def close(expected, share=1e-6):
    return pytest.approx(np.array(expected), abs=share * np.abs(expected).max())


def unit(vector):
    return np.asarray(vector) / np.linalg.norm(vector)


def rotation(axis, angle):
    skew = np.cross(np.eye(3), unit(axis))
    return np.eye(3) + np.sin(angle) * skew + (1 - np.cos(angle)) * skew @ skew


def rate(function, step=1e-4):
    return lambda t: (function(t + step) - function(t - step)) / (2 * step)


def turning_rate(attitude):
    def angular_velocity(t):
        skew = rate(attitude)(t) @ attitude(t).T
        return np.array([skew[2, 1], skew[0, 2], skew[1, 0]])

    return angular_velocity


def momentum_of_top(axial, transverse, theta, precession, spin):
    """At t = 0 the axis leans towards x, so a couple about y would increase theta."""

    def attitude(t):
        return rotation((0, 0, 1), precession * t) @ rotation((0, 1, 0), theta) @ rotation((0, 0, 1), spin * t)

    tensor = np.diag([transverse, transverse, axial])
    return lambda t: attitude(t) @ tensor @ attitude(t).T @ turning_rate(attitude)(t)


TOP = {"mass": "2 kg", "centre_distance": "0.1 m", "axial_inertia": "0.02 kg*m^2"}
TOP |= {"transverse_inertia": "0.05 kg*m^2"}


@pytest.mark.parametrize(("degrees", "spin"), [(35, 30), (35, -30), (130, 20), (130, 0)])
def test_the_weight_turns_the_momentum_at_both_rates_of_precession(degrees, spin):
    given = TOP | {"nutation_angle": f"{degrees} deg", "spin_speed": f"{spin} rad/s"}
    slow, fast = answers("steady-precession", given, "slow_precession_speed", "fast_precession_speed")
    assert abs(slow) <= abs(fast) * (1 + 1e-9)
    assert slow != fast
    theta = np.radians(degrees)
    for precession in (slow, fast):
        couple = rate(momentum_of_top(0.02, 0.05, theta, precession, spin))(0)
        assert couple == close([0, 2 * G * 0.1 * np.sin(theta), 0], 1e-3)


def test_a_driven_couple_is_the_rate_of_change_of_momentum():
    given = {"loading": "forced", "axial_inertia": "3 kg*m^2", "transverse_inertia": "2 kg*m^2"}
    given |= {"nutation_angle": "115 deg", "spin_speed": "-4 rad/s", "precession_speed": "7 rad/s"}
    expected = rate(momentum_of_top(3, 2, np.radians(115), 7, -4))(0)[1]
    assert answers("steady-precession", given, "couple") == [close(expected, 1e-5)]


def test_a_top_precesses_just_above_its_least_spin_and_not_below():
    given = TOP | {"nutation_angle": "40 deg"}
    (least,) = answers("steady-precession", given, "min_spin_speed")
    both = "slow_precession_speed", "fast_precession_speed"
    slow, fast = answers("steady-precession", given | {"spin_speed": typed(least * 1.000001, "rad/s")}, *both)
    assert slow == close(fast, 0.01)
    too_slow = refusal("steady-precession", given | {"spin_speed": typed(least * 0.99, "rad/s")}, *both)
    assert (too_slow.kind, "too slow" in str(too_slow)) == ("impossible", True)


def test_a_level_axis_has_one_rate_and_needs_no_transverse_inertia():
    given = {name: text for name, text in TOP.items() if name != "transverse_inertia"}
    given |= {"nutation_angle": "90 deg", "spin_speed": "100 rad/s"}
    assert answers("steady-precession", given, "precession_speed") == [close(0.981)]
    assert refusal("steady-precession", given, "fast_precession_speed").kind == "impossible"


def test_the_slow_precession_is_the_answer_and_the_fast_is_mentioned():
    text = solution("steady-precession", TOP | {"theta": "60 deg", "omega_s": "30 rad/s"}, "precession_speed").render()
    slow, fast = sorted(np.roots([0.015, -0.6, 1.962]))
    assert f"= {slow:.4g} rad/s" in text
    assert f"The other root, {fast:.4g} rad/s, is the fast precession" in text


@pytest.mark.parametrize(("ratio", "sense", "sign"), [(0.3, "direct", 1), (1.6, "retrograde", -1)])
def test_a_free_body_keeps_its_momentum(ratio, sense, sign):
    given = {"inertia_ratio": str(ratio), "resultant_speed": "9 rad/s", "body_cone_angle": "25 deg"}
    find = "nutation_angle", "precession_speed", "spin_speed", "space_cone_angle", "precession_sense"
    theta, precession, spin, beta, word = answers("torque-free", given, *find)
    assert word == sense
    momentum = momentum_of_top(ratio, 1, theta, precession, sign * spin)
    assert momentum(0) == close([0, 0, precession], 1e-5)
    velocity = precession * np.array([0, 0, 1]) + sign * spin * np.array([np.sin(theta), 0, np.cos(theta)])
    assert np.linalg.norm(velocity) == close(9)
    assert velocity[2] == close(9 * np.cos(beta))


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        ({"inertia_ratio": "1"}, "impossible"),
        ({"inertia_ratio": "0.5", "precession_sense": "retrograde"}, "conflict"),
        ({"axial_inertia": "5 kg*m^2", "transverse_inertia": "2 kg*m^2"}, "impossible"),
    ],
)
def test_free_motions_that_cannot_be(given, kind):
    assert refusal("torque-free", given | {"theta": "20 deg", "spin_speed": "5 rad/s"}, "omega_p").kind == kind


def particles(shape, radius, length):
    """Points and their shares of the mass, by Gauss's rule, about the part's centre and with z along its axis."""
    nodes, weights = np.polynomial.legendre.leggauss(6)
    s, q, angle = np.meshgrid((nodes + 1) / 2, (nodes + 1) / 2, np.arange(8) * np.pi / 4, indexing="ij")
    profile = {"rod": 0 * s, "cone": s, "sphere": np.sqrt(1 - (2 * s - 1) ** 2)}.get(shape, 1 + 0 * s)
    is_solid = shape not in ("rod", "ring", "tube")
    across = radius * profile * (q if is_solid else 1)
    share = weights[:, None, None] * weights[None, :, None] * (q * profile**2 if is_solid else 1 + 0 * s)
    along = (2 * radius if shape == "sphere" else length) * s
    points = np.stack([across * np.cos(angle), across * np.sin(angle), along], -1).reshape(-1, 3)
    share = share.ravel() / share.sum()
    return points - share @ points, share


def tensor_of(points, masses):
    return np.eye(3) * (masses @ (points**2).sum(1)) - (points.T * masses) @ points


@pytest.mark.parametrize("about", ["reference-point", "mass-centre"])
def test_every_shape_against_a_cloud_of_particles(about):
    chance, given, points, masses = np.random.default_rng(7), {"about": about}, [], []
    for shape in ("rod", "disc", "ring", "cylinder", "tube", "cone", "sphere"):
        mass, radius, length = chance.uniform(0.5, 2, 3)
        centre, axis = chance.uniform(-1, 1, (2, 3))
        length *= shape not in ("disc", "ring", "sphere")
        own = {"shape": shape, "mass": typed(mass, "kg")} | ({} if shape == "rod" else {"radius": typed(radius, "m")})
        if shape in ("rod", "cone"):
            start = centre - unit(axis) * length * (0.75 if shape == "cone" else 0.5)
            own |= {"start": typed(start, "m"), "end": typed(start + unit(axis) * length, "m")}
        else:
            own |= {"position": typed(centre, "m"), "axis": typed(axis)}
            own |= {"length": typed(length, "m")} if length else {}
        given |= {f"{shape}.{name}": value for name, value in own.items()}
        local, share = particles(shape, radius, length)
        turn = rotation(np.cross((0, 0, 1), axis), np.arccos(unit(axis)[2]))
        points.append(centre + local @ turn.T)
        masses.append(mass * share)
    given |= {"slot.shape": "block", "slot.hole": "yes", "slot.mass": "0.4 kg", "slot.size": "(0.2, 0.3, 0.5) m"}
    given |= {"slot.position": "(0.1, -0.2, 0.3) m", "P.mass": "0.7 kg", "P.position": "(-1, 2, 0.5) m"}
    corners = np.array(np.meshgrid(*[(-1, 1)] * 3)).reshape(3, -1).T * (0.2, 0.3, 0.5) / np.sqrt(12)
    points = np.vstack([*points, corners + np.array([0.1, -0.2, 0.3]), (-1, 2, 0.5)])
    masses = np.hstack([*masses, [-0.05] * 8, 0.7])
    centre = masses @ points / masses.sum()
    origin = centre if about == "mass-centre" else np.array([0.3, -0.4, 0.2])
    given |= {"axis": "(2, -3, 6)"} | ({} if about == "mass-centre" else {"reference_point": typed(origin, "m")})
    tensor, line = tensor_of(points - origin, masses), unit((2, -3, 6))
    entries = [f"inertia_{axes}" for axes in ("xx", "yy", "zz", "xy", "yz", "zx")]
    *found, inertia, principal, mass_centre = answers(
        "inertia", given, *entries, "inertia", "principal_inertias", "mass_centre"
    )
    assert np.array(found) == close([*np.diag(tensor), -tensor[0, 1], -tensor[1, 2], -tensor[2, 0]])
    assert inertia == close(line @ tensor @ line)
    assert principal == close(np.linalg.eigvalsh(tensor))
    assert mass_centre == close(centre)


PAIR = {"B.mass": "3 kg", "B.position": "(-1, 0, 0) m", "mass_centre": "(-0.5, 0.5, 0) m"}


def test_a_part_is_found_from_the_mass_centre():
    assert answers("inertia", PAIR | {"A.position": "(1, 2, 0) m"}, "A.mass") == [close(1)]
    assert answers("inertia", PAIR | {"A.mass": "1 kg"}, "A.position")[0] == close([1, 2, 0])


def test_the_parallel_axis_table_has_a_row_for_each_part_and_a_total():
    given = {"1.mass": "3 kg", "1.start": "0", "1.end": "2j m", "B.mass": "5 kg", "B.position": "(1, 2, -3) m"}
    rows = [row.split() for row in solution("inertia", given, "inertia_xx").render().splitlines()]
    assert [row for row in rows if len(row) == 3][-3:] == [["1", "1", "3"], ["B", "0", "65"], ["Total", "1", "68"]]


@pytest.mark.parametrize(
    ("given", "kind", "cause"),
    [
        ({"A.start": "1i m", "A.end": "1i m"}, "impossible", "ends"),
        ({"A.position": "1i m", "A.hole": "yes"}, "impossible", "holes"),
        ({"A.position": "1i m", "A.radius": "1 m"}, "input", "A.shape is point"),
        ({"A.position": "1i m", "A.shape": "disc"}, "missing", "A.radius"),
        ({"A.position": "1i m", "axis": "(0, 0, 0)"}, "impossible", "no direction"),
    ],
)
def test_bodies_that_cannot_be(given, kind, cause):
    error = refusal("inertia", given | {"A.mass": "1 kg"}, "inertia_yy")
    assert (error.kind, cause in str(error)) == (kind, True)


@SEEDS
def test_a_carried_point_against_its_differentiated_path(seed):
    chance = np.random.default_rng(seed)
    fixed, axle, centre, point = chance.uniform(-1, 1, (4, 3))
    turn, spin, turn_gain, spin_gain = chance.uniform(-4, 4, 4)

    def frame(t):
        return rotation(fixed, turn * t + turn_gain * t**2 / 2)

    def attitude(t):
        return frame(t) @ rotation(axle, spin * t + spin_gain * t**2 / 2)

    velocity = rate(lambda t: frame(t) @ centre + attitude(t) @ point)
    given = {"frame_axis": typed(fixed), "spin_axis": typed(axle), "centre": typed(centre, "m")}
    given |= {"point": typed(point, "m"), "frame_speed": typed(turn, "rad/s"), "spin_speed": typed(spin, "rad/s")}
    given |= {"frame_angular_acceleration": typed(turn_gain, "rad/s^2")}
    given |= {"spin_angular_acceleration": typed(spin_gain, "rad/s^2")}
    expected = {"angular_velocity": turning_rate(attitude)(0), "angular_acceleration": rate(turning_rate(attitude))(0)}
    expected |= {"velocity": velocity(0), "acceleration": rate(velocity)(0)}
    for found, wanted in zip(answers("rotating-frame", given, *expected), expected.values(), strict=True):
        assert found == close(wanted, 1e-5)
    del given["frame_speed"], given["spin_speed"]
    rates = answers("rotating-frame", given | {"velocity": typed(velocity(0), "m/s")}, "frame_speed", "spin_speed")
    assert np.array(rates) == close([turn, spin], 1e-4)


def test_a_rate_from_a_size_alone_is_positive_and_an_angle_may_be_obtuse():
    given = {"frame_speed": "6 rad/s", "resultant_angular_acceleration": "24 rad/s^2"}
    spin = solution("rotating-frame", given | {"theta": "30 deg", "frame_axis": "z"}, "spin_speed").answers[
        "spin_speed"
    ]
    assert (spin.si, spin.others) == (close(8), ())
    angle = solution("rotating-frame", given | {"spin_speed": "8 rad/s"}, "theta").answers["theta"]
    assert [one.value for one in (angle, *angle.others)] == close([30, 150])


@SEEDS
def test_a_bar_on_a_crank_against_its_differentiated_path(seed):
    chance = np.random.default_rng(seed)
    centre, normal, arm, guide = chance.uniform(-1, 1, (4, 3))
    arm, speed, gain = 0.3 * unit(np.cross(normal, arm)), *chance.uniform(1, 4, 2)
    slider = centre + arm + 2 * unit(guide) + chance.uniform(-0.8, 0.8, 3)
    length = np.linalg.norm(slider - centre - arm)

    def pin(t):
        return centre + rotation(normal, speed * t + gain * t**2 / 2) @ arm

    def travel(t):
        along = (slider - pin(t)) @ unit(guide)
        return np.sqrt(along**2 - np.sum((slider - pin(t)) ** 2) + length**2) - along

    def heading(t):
        return (slider + travel(t) * unit(guide) - pin(t)) / length

    def turning(t):
        return np.cross(heading(t), rate(heading)(t))

    given = {"A.position": typed(pin(0), "m"), "A.centre": typed(centre, "m"), "A.speed": typed(speed, "rad/s")}
    given |= {"A.direction": typed(np.cross(normal, arm)), "A.acceleration": typed(0.3 * gain, "m/s^2")}
    given |= {"B.position": typed(slider, "m"), "B.direction": typed(guide)}
    expected = {"B.velocity": rate(travel)(0), "B.acceleration": rate(rate(travel))(0)}
    expected |= {"angular_velocity": turning(0), "angular_acceleration": rate(turning)(0)}
    for found, wanted in zip(answers("link", given, *expected), expected.values(), strict=True):
        assert found == close(wanted, 1e-4)


BAR = {"A.position": "0.6k m", "A.direction": "-z", "B.position": "(0.2, 0.3, 0) m", "B.direction": "(3, 4, 0)"}


def test_velocities_from_a_size_alone_may_be_reversed():
    found = solution("link", BAR | {"resultant_speed": "6 rad/s"}, "A.velocity")
    answer = found.answers["A.velocity"]
    assert answer.si > 0
    assert [other.si for other in answer.others] == [close(-answer.si)]
    assert "may be reversed" in found.render()


def test_both_ends_may_move_square_to_the_bar():
    given = {"A.position": "0", "A.direction": "y", "A.velocity": "1 m/s"}
    given |= {"B.position": "2i m", "B.direction": "y", "B.velocity": "7 m/s"}
    assert answers("link", given, "angular_velocity")[0] == close([0, 0, 3])


@pytest.mark.parametrize(
    ("changes", "kind", "cause"),
    [
        ({"B.velocity": "2.6 m/s"}, "conflict", "change the length"),
        ({"B.direction": "(3, -2, 0)"}, "impossible", "square to the bar"),
        ({"A.centre": "0"}, "conflict", "not square to its crank"),
        ({"B.position": "0.6k m"}, "impossible", "one place"),
        ({"C.position": "0"}, "impossible", "two ends"),
    ],
)
def test_bars_that_cannot_move_so(changes, kind, cause):
    error = refusal("link", BAR | {"A.velocity": "1.5 m/s"} | changes, "angular_velocity")
    assert (error.kind, cause in str(error)) == (kind, True)


@pytest.mark.parametrize(
    ("problem", "name", "reply", "mistake"),
    [
        ("frame-disc-on-shaft", "resultant_speed", "14 rad/s", "rates-added-as-numbers"),
        ("frame-disc-on-shaft", "angular_acceleration", "-48j rad/s^2", "cross-product-reversed"),
        ("frame-rim-point", "acceleration", "(1.2, 0, -25.6) m/s^2", "coriolis-without-two"),
        ("frame-rim-point", "velocity", "-3.2j m/s", "centre-at-rest"),
        ("link-slanting-guide", "B.acceleration", "3.333 m/s^2", "bar-centripetal-left-out"),
        ("inertia-bent-rod", "inertia_xx", "0.06 kg*m^2", "transfer-left-out"),
        ("inertia-bent-rod", "inertia_xx", "0.66 kg*m^2", "inertia-about-end"),
        ("top-two-precessions", "slow_precession_speed", "5.45 rad/s", "gyroscope-formula"),
        ("free-filmed-ball", "spin_speed", "4.5 rad/s", "axial-speed-as-spin"),
    ],
)
def test_a_hand_worked_slip_is_named(problem, name, reply, mistake):
    stored = tutor.load(f"rigid-body/{problem}")
    verdict = tutor.explain(stored.parts[0].topic, stored.given, {name: reply}).to_dict()["verdicts"][name]
    assert mistake in [one["id"] for one in verdict["mistakes"]]
