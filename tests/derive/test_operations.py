"""Each operation accepts a sound line and rejects a slip. The results are the textbook's."""

from dataclasses import replace

import pytest

from tutor.derive.checking import line_fault
from tutor.model.derivations import (
    Approximate,
    Bound,
    Derivation,
    Differentiate,
    Equate,
    Expand,
    Factor,
    Greatest,
    Integrate,
    Least,
    Premise,
    Rearrange,
    Round,
    Solve,
    Substitute,
    TakeLimit,
)


def case(premises, line, slip, **settings):
    """The line works on the last premise and cites the others."""
    stated = [Premise(text, "", f"p{index}") for index, text in enumerate(premises)]
    line = replace(line, reason=" ".join(f"[{one.label}]" for one in stated))
    return pytest.param(stated, line, slip, settings, id=line.text)


DAMPED = "m*ddot(x) + c*dot(x) + k*x"
CASES = [
    case(["m*omega^2*r*h = m*g*r"], Rearrange("omega = sqrt(g/h)", ""), "omega = -sqrt(g/h)"),
    case(["l*sin(phi) = r*sin(theta)"], Rearrange("phi = asin(r*sin(theta)/l)", ""), "phi = asin(l*sin(theta)/r)"),
    case(["y = a^2 - b^2"], Factor("y = (a + b)*(a - b)", ""), "y = (a - b)^2"),
    case(["y = 2*sin(x)*cos(x)"], Expand("y = sin(2*x)", ""), "y = sin(x)"),
    case(
        ["mu = tan(phi)", "R = W*cos(a) + P*sin(a)", "P*cos(a) = W*sin(a) + mu*R"],
        Rearrange("P = W*tan(a + phi)", ""),
        "P = W*tan(a - phi)",
    ),
    case(["F = m*r*w^2"], Substitute("F_1 = m*r_1*w^2", "", put="F = F_1; r = r_1"), "F_1 = m*r*w^2"),
    case(["h = g*(60/(2*pi*N))^2"], Round("h = 895/N^2", "", put="g = 9.81"), "h = 885/N^2"),
    case(
        ["omega = D(theta, t)", "x = r*(1 - cos(theta))"],
        Differentiate("v = D(x, t) = omega*r*sin(theta)", ""),
        "v = D(x, t) = r*sin(theta)",
    ),
    case(
        ["D(theta, t) = omega", "sin(phi) = sin(theta)/n"],
        Differentiate("D(phi, t) = omega*cos(theta)/sqrt(n^2 - sin(theta)^2)", ""),
        "D(phi, t) = omega*cos(theta)/n",
    ),
    case(["m*dot(x)^2/2 + k*x^2/2 = E"], Differentiate("m*ddot(x) + k*x = 0", ""), "m*ddot(x) = k*x"),
    case(
        ["x = r*(1 - cos(theta) + n - sqrt(n^2 - sin(theta)^2))"],
        Approximate("x = r*(1 - cos(theta) + sin(theta)^2/(2*n))", "", small="1/n"),
        "x = r*(1 - cos(theta) + sin(theta)^2/n)",
    ),
    case(
        ["l*ddot(theta) + g*sin(theta) = 0"],
        Approximate("ddot(theta) + (g/l)*theta = 0", "", small="theta"),
        "ddot(theta) + (l/g)*theta = 0",
    ),
    case(
        ["R = (2*T + delta(T))*sin(delta(theta)/2)", "delta(T)*cos(delta(theta)/2) = mu*R"],
        TakeLimit("D(T, theta) = mu*T", "", tending="delta(theta) -> 0"),
        "D(T, theta) = 2*mu*T",
    ),
    case(["D(T, phi) = mu*T"], Rearrange("d(T)/T = mu*d(phi)", ""), "d(T)/T = d(phi)/mu"),
    case(["w^2*(H + B*cos(x)) = 0; w^2*(V + B*sin(x)) = 0"], Rearrange("tan(x) = V/H", ""), "tan(x) = H/V"),
    case(
        ["F = -rho*g*A*2*x", "m = rho*A*L", "F = m*ddot(x)"],
        Substitute("rho*A*L*ddot(x) = -2*rho*g*A*x", ""),
        "rho*A*L*ddot(x) = 1.1*(-2*rho*g*A*x)",
    ),
    case(["r*(a - b) = 0", "a > b"], Substitute("r = 0", ""), "r = 1"),
    case(["y = (1 + x/n)^n"], TakeLimit("y = exp(x)", "", tending="n -> oo"), "y = 1 + x"),
    case(
        ["d(T)/T = mu*d(theta)"],
        Integrate("T_1/T_2 = exp(mu*theta)", "", limits={"T": ("T_2", "T_1")}),
        "T_2/T_1 = exp(mu*theta)",
    ),
    case(
        ["p = C/r", "d(W) = p*2*pi*r*d(r)"],
        Integrate("W = Int(2*pi*C, r, r_2, r_1) = 2*pi*C*(r_1 - r_2)", "", limits={"r": ("r_2", "r_1")}),
        "W = pi*C*(r_1^2 - r_2^2)",
    ),
    case(
        ["T = A*sin(n*theta)", "E = Int(T, theta, 0, pi/n)"],
        Substitute("E = 2*A/n", ""),
        "E = A*sin(n*theta)*pi/n",
    ),
    case(
        ["E = Int(T - T_m, theta, 0, a)"],
        Expand("E = Int(T, theta, 0, a) - T_m*a", ""),
        "E = (T - T_m)*a",
        varying={"theta": "T"},
    ),
    case(
        ["omega^2 = k/m", "m*ddot(x) + k*x = 0"],
        Solve("x = A*cos(omega*t) + B*sin(omega*t)", ""),
        "x = A*cos(2*omega*t)",
    ),
    case([f"{DAMPED} = 0"], Substitute("m*s^2 + c*s + k = 0", "", put="x = A*exp(s*t)"), "m*s^2 + c*s - k = 0"),
    case(
        ["m*s^2 + c*s + k = 0"],
        Solve("s = -c/(2*m) ± sqrt((c/(2*m))^2 - k/m)", ""),
        "s = c/(2*m) ± sqrt((c/(2*m))^2 - k/m)",
    ),
    case(
        ["s^2 + 2*z*w*s + w^2 = 0"],
        Solve("s = -z*w ± i*w*sqrt(1 - z^2)", "", provided="z < 1"),
        "s = -z*w ± w*sqrt(1 - z^2)",
        imaginary="i",
    ),
    case(
        ["x = X*sin(w*t - phi)", f"{DAMPED} = F*sin(w*t)"],
        Equate("(k - m*w^2)*X = F*cos(phi); c*w*X = F*sin(phi)", ""),
        "(k - m*w^2)*X = F*sin(phi)",
    ),
    case(
        ["F = a*(cos(theta) - sin(theta))"],
        Greatest("F_max = sqrt(2)*a", "", over="theta"),
        "F_max = a",
    ),
    case(
        ["P = W*sin(phi)/cos(theta - phi)"],
        Least("P_min = W*sin(phi)", "", over="theta", between=("0", "pi/2")),
        "P_min = W*tan(phi)",
    ),
    case(
        ["F = m*r*w^2", "Sum(F*cos(theta)) = 0"],
        Substitute("Sum(m*r*cos(theta)) = 0", ""),
        "m*r*cos(theta) = 0",
        each="F m r theta",
    ),
    case(
        ["vec(H) = I*w*hat(i); vec(Omega) = w_p*hat(k)", "vec(C) = cross(vec(Omega), vec(H))"],
        Expand("vec(C) = I*w*w_p*hat(j); C_x = 0", ""),
        "vec(C) = -I*w*w_p*hat(j)",
    ),
    case(
        ["vec(v_B) = vec(v_A) + cross(vec(w), vec(r))"],
        Rearrange("dot(vec(v_B), vec(r)) = dot(vec(v_A), vec(r))", ""),
        "abs(vec(v_B)) = abs(vec(v_A))",
    ),
    case(
        ["D(vec(r), t) = cross(vec(w), vec(r))", "vec(v) = cross(vec(w), vec(r))"],
        Differentiate("D(vec(v), t) = cross(D(vec(w), t), vec(r)) + cross(vec(w), cross(vec(w), vec(r)))", ""),
        "D(vec(v), t) = cross(D(vec(w), t), vec(r))",
    ),
    case(["P = R*(x - mu*a)/l", "P <= 0"], Substitute("x <= mu*a", ""), "x <= 2*mu*a"),
    case(["F = m*w^2*r", "D(w, r) > 0"], Substitute("D(F, r) > F/r", ""), "D(F, r) < F/r"),
    case(["a < phi", "eta = tan(a)/tan(a + phi)"], Bound("eta < 1/2", "", provided="a + phi < pi/2"), "eta < 1/3"),
]


@pytest.mark.parametrize(("premises", "line", "slip", "settings"), CASES)
def test_a_sound_line_passes_and_a_slip_does_not(premises, line, slip, settings):
    def fault(last):
        words = {"topic": "gyroscope.disc", "question": "", "setting": ""}
        return line_fault(Derivation("gyroscope/trial", "", lines=[*premises, last], **words, **settings), last)

    assert fault(line) is None
    assert fault(replace(line, text=slip))
