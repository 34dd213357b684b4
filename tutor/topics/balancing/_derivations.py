"""Derivations for rotating masses."""

from tutor.model.derivations import Derivation, Note, Premise, Rearrange, Substitute

_TWO_PLANES = {
    "m": "disturbing mass",
    "r": "its radius",
    "m_1": "first balance mass",
    "r_1": "its radius",
    "m_2": "second balance mass",
    "r_2": "its radius",
    "l_1": "distance from the disturbing mass to the first plane",
    "l_2": "distance from the disturbing mass to the second plane",
    "l": "distance between the two balance planes",
}

BETWEEN = Derivation(
    "balancing/one-mass-by-two",
    "One mass balanced by two, on either side of it",
    topic="balancing.multi-plane",
    question="A rotating mass is to be balanced by two others, in planes on either side of it. Derive the two masses.",
    setting="One mass in another plane would cancel the force but leave a couple. Both balance masses stand opposite "
    "the disturbing mass.",
    symbols=_TWO_PLANES,
    lines=[
        Premise("l = l_1 + l_2", "The disturbing mass lies between the planes", "span"),
        Premise("m*omega^2*r = m_1*omega^2*r_1 + m_2*omega^2*r_2", "The centrifugal forces balance"),
        Rearrange("m*r = m_1*r_1 + m_2*r_2", "The speed is common to all, and cancels", "forces"),
        Premise("m_1*omega^2*r_1*l = m*omega^2*r*l_2", "So do their moments about the second plane"),
        Rearrange("m_1*r_1 = m*r*l_2/l", "Hence", "first", result=True),
        Substitute("m_2*r_2 = m*r*l_1/l", "Put this into [forces], and use [span]"),
        Note("The nearer plane takes the larger share, as the supports of a beam do."),
    ],
    figures=[],
)

OVERHUNG = Derivation(
    "balancing/one-mass-by-two-on-one-side",
    "One mass balanced by two, both on one side of it",
    topic="balancing.multi-plane",
    question="A rotating mass is to be balanced by two others, in planes on one side of it. Derive the two masses.",
    setting="The first balance mass, the nearer, stands opposite the disturbing mass, and the second in line with it.",
    symbols=_TWO_PLANES,
    lines=[
        Premise("l = l_2 - l_1", "Both planes are on one side", "span"),
        Premise("m*omega^2*r + m_2*omega^2*r_2 = m_1*omega^2*r_1", "The centrifugal forces balance"),
        Rearrange("m*r + m_2*r_2 = m_1*r_1", "The speed is common to all, and cancels", "forces"),
        Premise("m_1*omega^2*r_1*l = m*omega^2*r*l_2", "So do their moments about the second plane"),
        Rearrange("m_1*r_1 = m*r*l_2/l", "Hence", "first", result=True),
        Substitute("m_2*r_2 = m*r*l_1/l", "Put this into [forces], and use [span]"),
        Note("The first mass must now outweigh the disturbing one, so close planes make for heavy balance masses."),
    ],
    figures=[],
)

BY_COMPONENTS = Derivation(
    "balancing/balance-mass",
    "The mass that balances several in one plane",
    topic="balancing.single-plane",
    question="Several masses turn in one plane. Derive the size and the angle of the one mass that balances them.",
    setting="All angles are from one direction, fixed in the shaft.",
    symbols={
        "m_X": "balance mass",
        "r_X": "its radius",
        "theta_X": "its angle",
        "H": "sum of the horizontal components",
        "V": "sum of the vertical components",
    },
    lines=[
        Premise("H = Sum(m*r*cos(theta)); V = Sum(m*r*sin(theta))", "Resolve each product $m r$, and add", "sums"),
        Premise(
            "omega^2*Sum(m*r*cos(theta)) + m_X*omega^2*r_X*cos(theta_X) = 0; "
            "omega^2*Sum(m*r*sin(theta)) + m_X*omega^2*r_X*sin(theta_X) = 0",
            "With the balance mass, the centrifugal forces add up to nothing in both directions",
        ),
        Substitute(
            "m_X*r_X*cos(theta_X) = -H; m_X*r_X*sin(theta_X) = -V",
            "The speed cancels, so balance at one speed is balance at all. With [sums]",
            "parts",
        ),
        Rearrange("(m_X*r_X)^2 = H^2 + V^2", "Square and add", result=True),
        Rearrange("tan(theta_X) = V/H", "Divide the second of [parts] by the first", of="parts"),
        Note("The signs of $-H$ and $-V$ settle the quadrant. Drawn to scale, $m_X r_X$ closes the polygon of $m r$."),
    ],
    each="m r theta",
    figures=[],
)

DERIVATIONS = (BY_COMPONENTS, BETWEEN, OVERHUNG)
