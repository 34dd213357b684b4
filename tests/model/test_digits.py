import pytest

from tutor.model.digits import exact, in_prose, rounded


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (201061.93, "201 100"),
        (0.37037, "0.3704"),
        (161.0088, "161.0"),
        (2880.0, "2880"),
        (0.03, "0.03"),
        (708.75, "708.8"),
        (1000.5, "1001"),
        (-0.10625, "−0.1063"),
        (99995.0, "100 000"),
        (1.5e-7, "1.5 × 10⁻⁷"),
        (0.0, "0"),
    ],
)
def test_four_figures_with_halves_rounded_up(value, printed):
    assert in_prose(rounded(value)) == printed


@pytest.mark.parametrize(
    ("value", "digits"), [(0.1 + 0.2, "0.3"), (1e15, "1e15"), (2e11, "2e11"), (123456.789, "123456.789")]
)
def test_exact_drops_only_noise(value, digits):
    assert exact(value) == digits
