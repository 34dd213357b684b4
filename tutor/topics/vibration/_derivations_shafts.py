"""Derivations for shafts, in bending and in torsion, and for two coupled masses."""

from tutor.model.derivations import Derivation, Note, Premise, Rearrange, Substitute

_ONE_DISC = {"diameter": "18 mm", "length": "0.7 m", "youngs_modulus": "200 GPa", "A.mass": "11 kg"}

WHIRL = Derivation(
    "vibration/whirl",
    "Whirl of a shaft with one disc",
    topic="vibration.whirling",
    question="Derive the deflection of a light shaft that carries one eccentric disc, and show that its critical speed "
    "equals its natural frequency of transverse vibration.",
    setting="The bent shaft turns steadily about the axis of its bearings. Damping and the static sag are neglected.",
    symbols={"m": "mass of the disc", "k": "stiffness of the shaft at the disc", "y": "radius of the whirl"},
    example=_ONE_DISC | {"eccentricity": "0.2 mm", "speed": "800 rpm"},
    figures=["whirl"],
    provided="omega < omega_c",
    lines=[
        Premise("k*y = m*omega^2*(y + e)", "The bent shaft supplies the centripetal force on the disc"),
        Rearrange("y = e/(k/(m*omega^2) - 1)", "Collect the terms in $y$", "whirl"),
        Premise("omega_c^2 = k/m", "The divisor vanishes at the natural frequency of the disc on the shaft"),
        Substitute("y = e/((omega_c/omega)^2 - 1)", "So [whirl] becomes", proves="radius of the whirl"),
        Note("Above this critical speed $y$ tends to $-e$: the disc comes to spin about its centre of gravity."),
    ],
)

TWO_ROTORS = Derivation(
    "vibration/two-rotor-node",
    "Node and frequency of two rotors",
    topic="vibration.torsional",
    question="Two rotors sit at the ends of a light uniform shaft. Derive the position of the node, and the frequency "
    "of their torsional vibration.",
    setting="The rotors twist in opposite senses, so one section of the shaft, the node, stays still. Each rotor then "
    "vibrates as if the shaft were fixed there.",
    symbols={"I_A": "moment of inertia of rotor A", "I_B": "moment of inertia of rotor B"}
    | {"l_N": "distance from A to the node", "q": "torsional stiffness of the whole shaft"},
    lines=[
        Premise("omega_n^2 = G*J/(l_N*I_A)", "Rotor A, on the length up to the node, has", "first"),
        Premise("omega_n^2 = G*J/((L - l_N)*I_B)", "Rotor B, on the rest, must have the same frequency"),
        Rearrange("I_A*l_N = I_B*(L - l_N)", "Equate this with [first]"),
        Rearrange(
            "l_N = L*I_B/(I_A + I_B)",
            "So the node lies nearer the larger rotor",
            "node",
            proves="node of two rotors",
            where="I_left = I_A; I_right = I_B",
        ),
        Premise("q = G*J/L", "The stiffness of the whole shaft is"),
        Substitute(
            "omega_n = sqrt(q*(1/I_A + 1/I_B))",
            "Put this and [node] into [first]",
            proves="frequency of two rotors",
            where="I_left = I_A; I_right = I_B",
        ),
    ],
)

EQUIVALENT_SHAFT = Derivation(
    "vibration/equivalent-shaft",
    "The torsionally equivalent shaft",
    topic="vibration.torsional",
    question="Derive the length of the uniform shaft that is torsionally equivalent to a stepped one.",
    setting="Two shafts are equivalent if the same torque twists them through the same angle. All the steps are solid "
    "and of one material.",
    symbols={"T": "torque", "theta": "twist from end to end"}
    | {f"l_{step}": f"length of step {step}" for step in "123"}
    | {f"d_{step}": f"diameter of step {step}" for step in "123"}
    | {f"J_{step}": f"polar moment of step {step}" for step in "123"},
    example={"1.length": "0.5 m", "1.diameter": "90 mm", "2.length": "0.45 m", "2.diameter": "65 mm"}
    | {"3.length": "0.35 m", "3.diameter": "55 mm"},
    lines=[
        Premise(
            "theta = T*l_1/(G*J_1) + T*l_2/(G*J_2) + T*l_3/(G*J_3)",
            "Every step carries the whole torque, and their twists add",
            "real",
        ),
        Premise("theta = T*L_e/(G*J_e)", "The equivalent shaft twists as far"),
        Substitute("L_e/J_e = l_1/J_1 + l_2/J_2 + l_3/J_3", "Equate this with [real]", "lengths"),
        Premise(
            "J_e = pi*d_e^4/32; J_1 = pi*d_1^4/32; J_2 = pi*d_2^4/32; J_3 = pi*d_3^4/32", "For solid round sections"
        ),
        Substitute(
            "L_e = l_1*(d_e/d_1)^4 + l_2*(d_e/d_2)^4 + l_3*(d_e/d_3)^4",
            "Put these into [lengths]",
            proves="equivalent length",
            where="L = l_1 + l_2*(d_1/d_2)^4 + l_3*(d_1/d_3)^4; d = d_1",
        ),
        Note("Any equivalent diameter may be chosen. With that of the first step, the first term is just $l_1$."),
    ],
)

TWO_MASSES = Derivation(
    "vibration/two-mass-modes",
    "Frequency equation of two coupled masses",
    topic="vibration.two-mass",
    question="Two masses are joined by a spring, and each is tied to the ground by another. Derive the frequency "
    "equation and the ratio of their amplitudes.",
    setting="In a mode both masses move harmonically at one frequency, in step or exactly opposed.",
    symbols={f"x_{body}": f"displacement of mass {body}" for body in "12"}
    | {f"X_{body}": f"amplitude of mass {body}" for body in "12"},
    example={"1.mass": "4 kg", "2.mass": "7 kg", "1.ground_stiffness": "1200 N/m", "2.ground_stiffness": "2600 N/m"}
    | {"coupling_stiffness": "500 N/m"},
    lines=[
        Premise(
            "m_1*ddot(x_1) = -k_1*x_1 + k_c*(x_2 - x_1); m_2*ddot(x_2) = -k_2*x_2 - k_c*(x_2 - x_1)",
            "Newton's second law for each mass gives",
        ),
        Substitute(
            "(k_1 + k_c - m_1*omega_n^2)*X_1 = k_c*X_2; (k_2 + k_c - m_2*omega_n^2)*X_2 = k_c*X_1",
            r"Put in $x_1 = X_1\sin\omega_n t$ and $x_2 = X_2\sin\omega_n t$",
            "amplitudes",
            put="x_1 = X_1*sin(omega_n*t); x_2 = X_2*sin(omega_n*t)",
        ),
        Rearrange(
            "X_2/X_1 = (k_1 + k_c - m_1*omega_n^2)/k_c",
            "The first gives the shape of the mode",
            proves="mode shape",
            where="r_1 = X_2/X_1",
        ),
        Rearrange(
            "(k_1 + k_c - m_1*omega_n^2)*(k_2 + k_c - m_2*omega_n^2) = k_c^2",
            "Multiply the two together, and cancel the amplitudes",
            of="amplitudes",
            proves="frequency equation",
        ),
        Note(r"This is a quadratic in $\omega_n^2$. Each root is a natural frequency, with its own mode shape."),
    ],
)

DERIVATIONS = (WHIRL, TWO_ROTORS, EQUIVALENT_SHAFT, TWO_MASSES)
