import math

import pint
import pytest

import tutor

SHIP = {"m": "8 t", "k": "0.6 m", "N": "1800 rpm", "v": "100 km/h", "R": "75 m"}
COUPLE = 8000 * 0.6**2 * (60 * math.pi) * (100 / 3.6 / 75)
PARTS = """
topic = "flywheel.energy"
statement = "An engine runs at {{ speed }}."
[given]
speed = "300 rpm"
[[part]]
statement = "It gives {{ power }}. Find the torque."
given = { power = "30 kW" }
find = ["mean_torque"]
[[part]]
topic = "gyroscope.disc"
statement = "That couple makes a rotor of {{ inertia }} precess."
given = { couple = "@a.mean_torque", inertia = "50 kg*m^2" }
find = ["precession_speed"]
[[part]]
statement = "What is a flywheel for?"
answer = "It stores energy."
"""


@pytest.fixture
def parts(tmp_path):
    path = tmp_path / "parts.toml"
    path.write_text(PARTS, encoding="utf-8")
    return path


def test_the_answer_and_its_step():
    data = tutor.solve("gyroscope.ship", SHIP, ["couple"]).to_dict()
    assert data["answers"]["couple"] == {
        "si": pytest.approx(COUPLE),
        "value": pytest.approx(COUPLE / 1000),
        "unit": "kN*m",
        "text": "201.1 kN·m",
    }
    assert data["steps"][0]["calculations"] == [{"keyed": "8000*0.6**2", "shown": "2880"}]


def test_the_printed_givens_give_the_same_answers():
    first = tutor.solve("flywheel/multicylinder-areas").to_dict()
    assert tutor.solve(first["topic"], first["given"], list(first["answers"])).to_dict()["answers"] == first["answers"]


def test_answers_are_keyed_as_asked_in_the_unit_asked():
    answer = tutor.solve("gyroscope.ship", SHIP, ["C:lbf*ft"]).to_dict()["answers"]["C"]
    assert answer["value"] == pytest.approx(COUPLE / 1.3558179)


def test_with_nothing_to_find_the_usual_results_are_given():
    assert list(tutor.solve("gyroscope.ship", SHIP).answers) == ["couple"]


def test_pint_quantities_are_accepted():
    mass = pint.get_application_registry().Quantity(8, "tonne")
    assert tutor.solve("gyroscope.ship", SHIP | {"m": mass}, "couple")["couple"].si == pytest.approx(COUPLE)


def test_a_force_for_a_mass_is_its_weight():
    solution = tutor.solve("gyroscope.ship", SHIP | {"m": "78.48 kN"}, "couple")
    assert solution["couple"].si == pytest.approx(COUPLE)
    assert solution.warnings
    assert solution.to_dict()["steps"][0]["finds"] == ["mass"]


@pytest.mark.parametrize("digits", [2, 3, 6, 10])
def test_digits(digits):
    from tutor.checks.solutions import arithmetic_faults

    solution = tutor.solve("governor/hartnell-friction", digits=digits)
    assert list(arithmetic_faults(solution.document.parts[0].working)) == []
    assert solution["speed_range"].text.startswith({2: "38 ", 3: "38.5 ", 6: "38.4711 ", 10: "38.47113"}[digits])


@pytest.mark.parametrize(
    ("given", "find", "kind", "says"),
    [
        (SHIP | {"mas": "8 t"}, "couple", "input", "Did you mean mass?"),
        (SHIP | {"mass": "9 t"}, "couple", "input", "mass is given twice"),
        (SHIP | {"k": "0.6 kg"}, "couple", "input", "radius_of_gyration"),
        (SHIP, "mass", "input", "both given and asked"),
        (SHIP, "couple:kg", "input", "couple"),
        (SHIP, [3], "input", "list of names"),
        ({"m": "8 t", "k": "0.6 m", "N": "1800 rpm", "v": "5 m/s"}, "couple", "missing", "turn_radius"),
        ({"m": "8 t", "k": "0.6 m", "N": "1800 rpm"}, "couple", "missing", "for steering, velocity and turn_radius"),
        (SHIP | {"I": "2000 kg*m^2"}, "couple", "conflict", "mass = 8 t and radius_of_gyration = 0.6 m give 2880"),
        (SHIP | {"m": "-8 t"}, "couple", "impossible", "must be positive"),
        (SHIP | {"m": "1e300 kg", "k": "1e300 m"}, "couple", "input", "mass"),
    ],
)
def test_refusals(given, find, kind, says):
    with pytest.raises(tutor.TutorError) as caught:
        tutor.solve("gyroscope.ship", given, find)
    assert caught.value.kind == kind
    assert says in str(caught.value)


def test_parts_share_givens_change_topic_and_take_results(parts):
    solution = tutor.solve(parts)
    torque = 30000 / (10 * math.pi)
    assert solution["a.mean_torque"].si == pytest.approx(torque)
    assert solution["b.precession_speed"].si == pytest.approx(torque / (50 * 10 * math.pi), rel=1e-5)
    assert solution.document.statement == "An engine runs at 300 r.p.m."
    assert solution.document.parts[2].written_answer == "It stores energy."


def test_an_override_reaches_the_statement(parts):
    solution = tutor.solve(parts, {"a.P": "60 kW", "N": "600 rpm"})
    assert solution.document.parts[0].statement == "It gives 60 kW. Find the torque."
    assert solution["a.mean_torque"].si == pytest.approx(60000 / (20 * math.pi))


def test_a_statement_that_is_no_longer_true_is_rewritten():
    solution = tutor.solve("gyroscope/ship-steering", {"couple": f"{COUPLE / 2} N*m", "R": "?"})
    assert solution["turn_radius"].si == pytest.approx(150)
    assert "75 m" not in solution.document.statement
    assert "Find the radius of the curve" in solution.document.statement


def test_a_diameter_overrides_its_radius():
    assert tutor.solve("gyroscope/ship-steering", {"turn_diameter": "75 m"})["couple"].si == pytest.approx(2 * COUPLE)


@pytest.mark.parametrize(
    ("change", "says"), [(("{{ power }}", "{{ powr }}"), "Did you mean power?"), (("@a.", "@c."), "earlier part")]
)
def test_a_faulty_file_is_refused(parts, change, says):
    parts.write_text(PARTS.replace(*change), encoding="utf-8")
    with pytest.raises(tutor.TutorError) as caught:
        tutor.solve(parts)
    assert says in str(caught.value)


def test_a_solution_shows_itself_in_jupyter():
    html = tutor.solve("gyroscope.ship", SHIP, "couple")._repr_html_()
    assert "<math" in html
    assert "<html" not in html


PARTS_WITHOUT_WORDS = """
topic = "gyroscope.disc"
given = {I = "2 kg*m^2"}
[[part]]
given = {N = "100 rad/s", omega_p = "3 rad/s"}
find = ["couple"]
[[part]]
given = {N = "50 rad/s", couple = "@a.couple"}
find = ["omega_p"]
"""


@pytest.mark.parametrize("opening", ["", 'statement = "A disc has an inertia of {{ I }}."'])
def test_written_statements_say_each_given_once_and_keep_earlier_answers_back(tmp_path, opening):
    (tmp_path / "p.toml").write_text(opening + PARTS_WITHOUT_WORDS)
    document = tutor.solve(tmp_path / "p.toml").document
    first, second = (part.statement for part in document.parts)
    assert "2 kg·m²" in document.statement and "kg" not in first + second
    assert "100 rad/s" in first and "50 rad/s" in second
    assert "as found in part (a)" in second and "600" not in second


def test_a_later_part_quotes_an_earlier_step_only_while_its_numbers_stand():
    same = tutor.solve("gyroscope/ship-steering-and-pitching").render()
    assert same.count("m·k²") == 1
    assert "From part (a)\n       I = 708.8 kg·m²\n" in same
    changed = tutor.solve("gyroscope/ship-steering-and-pitching", {"b.mass": "7000 kg"}).render()
    assert changed.count("m·k²") == 2 and "From part" not in changed


def test_a_written_statement_says_what_a_swing_is_about():
    given = {"energy_fluctuation": "5 kJ", "speed": "600 rpm", "speed_fluctuation": "±2 %"}
    assert "is ±2 % about the mean" in tutor.solve("flywheel.energy", given, ["inertia"]).document.statement


def test_only_the_results_that_a_later_part_uses_are_quoted():
    second = tutor.solve("rigid-body/inertia-bent-rod").render().partition("From part (a)")[2]
    assert "I_xx = 0.48 kg·m²" in second and "L₁" not in second


def test_a_bare_name_overrides_only_the_parts_that_give_it(tmp_path):
    path = tmp_path / "ship.toml"
    path.write_text("""
        topic = "gyroscope.ship"
        given = { inertia = "2000 kg*m^2", speed = "100 rad/s" }
        [[part]]
        statement = "Find the couple on a curve of {{ turn_radius }}."
        given = { velocity = "10 m/s", turn_radius = "100 m" }
        find = ["couple"]
        [[part]]
        given = { velocity = "15 m/s", couple = "@a.couple" }
        find = ["turn_radius"]
    """)
    solution = tutor.solve(path, {"R": "80 m"})
    assert (solution["a.couple"].si, solution["b.turn_radius"].si) == pytest.approx((25_000, 120))
    assert "on a curve of 80 m." in solution.render()
    assert tutor.solve(path, {"a.v": "20 m/s", "v": "5 m/s"})["b.turn_radius"].si == pytest.approx(25)
    with pytest.raises(tutor.TutorError, match=r"there is no part c\. The parts are a and b"):
        tutor.solve(path, {"c.velocity": "1 m/s"})


def test_pint_quantities_print_as_a_lecturer_would_write_them():
    units = pint.UnitRegistry()
    given = {"couple": 600 * units.N * units.m, "inertia": 3 * 0.2 * units("kg*m^2"), "speed": "100 rad/s"}
    printed = tutor.solve("gyroscope.disc", given, ["precession_speed"]).to_dict()["given"]
    assert (printed["couple"], printed["inertia"]) == ("600 N·m", "0.6 kg·m²")


def test_the_public_names_can_be_completed():
    assert set(tutor.__all__) <= set(dir(tutor))


def test_a_label_that_cannot_be_used_is_told_what_can():
    with pytest.raises(tutor.TutorError, match=r'"left_wheel" cannot be .* letters and digits'):
        tutor.solve("balancing.single-plane", {"left_wheel.mass": "1 kg"})
