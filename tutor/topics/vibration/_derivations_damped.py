"""Derivations for damped and forced vibration."""

from tutor.model.derivations import Derivation, Equate, Note, Premise, Rearrange, Solve, Substitute

KINDS_OF_DAMPING = Derivation(
    "vibration/critical-damping",
    "Critical damping and the three kinds of motion",
    topic="vibration.damped",
    question="Set up the equation of a damped free vibration, and derive the critical damping coefficient.",
    setting="The damper's force is proportional to the velocity, and opposes it.",
    symbols={"x": "displacement from the position of rest", "s": "root of the characteristic equation"}
    | {"C": "a constant", "k": "stiffness of the spring"},
    figures=["system", "regimes"],
    lines=[
        Premise("m*ddot(x) + c*dot(x) + k*x = 0", "The spring and the damper are the only unbalanced forces"),
        Substitute("m*s^2 + c*s + k = 0", r"Try $x = C\,e^{s t}$, and cancel the exponential", put="x = C*exp(s*t)"),
        Solve("s = -c/(2*m) ± sqrt((c/(2*m))^2 - k/m)", "The roots of this quadratic are"),
        Note(
            "Two real roots give two decaying exponentials: the system is over-damped. Complex roots give a decaying "
            "oscillation: it is under-damped."
        ),
        Premise("(c_c/(2*m))^2 = k/m", "Between the two the roots are equal, and the damping is called critical"),
        Rearrange("c_c = 2*sqrt(k*m)", "Take the positive root", proves="critical damping"),
    ],
)

DECREMENT = Derivation(
    "vibration/logarithmic-decrement",
    "The logarithmic decrement",
    topic="vibration.damped",
    question="Define the logarithmic decrement, and derive it in terms of the damping ratio.",
    setting="An under-damped system vibrates freely. Two successive peaks on the same side are compared.",
    symbols={"x": "displacement from the position of rest", "x_1": "a peak", "x_2": "the next peak"}
    | {"t_1": "time of the first peak", "t": "time"},
    figures=["response"],
    provided="zeta < 1",
    lines=[
        Premise("x_1 = X*exp(-zeta*omega_n*t_1)*sin(omega_d*t_1 + phi)", "At the first peak the motion has", "first"),
        Premise(
            "x_2 = X*exp(-zeta*omega_n*(t_1 + t_d))*sin(omega_d*t_1 + phi)",
            "One damped period later the sine has come round to the same value",
        ),
        Rearrange("x_1/x_2 = exp(zeta*omega_n*t_d)", "Divide [first] by this", "ratio"),
        Premise("Delta = log(x_1/x_2)", "The logarithmic decrement is defined as"),
        Substitute("Delta = zeta*omega_n*t_d", "By [ratio]", "decrement"),
        Premise("t_d = 2*pi/(omega_n*sqrt(1 - zeta^2))", "The damped period is"),
        Substitute("Delta = 2*pi*zeta/sqrt(1 - zeta^2)", "Put this into [decrement]", proves="logarithmic decrement"),
        Note(r"Every cycle has the same decrement, so over $n$ cycles the logarithm of the ratio is $n\,\Delta$."),
    ],
)

STEADY_AMPLITUDE = Derivation(
    "vibration/steady-amplitude",
    "Amplitude and phase of a forced vibration",
    topic="vibration.forced",
    question="Derive the amplitude and the phase lag of the steady vibration of a damped mass under a harmonic force.",
    setting="The free vibration has died away, and the mass moves at the frequency of the force. Time is counted from "
    "an instant when it passes its position of rest.",
    symbols={"x": "displacement from the position of rest", "omega": "circular frequency of the force"},
    lines=[
        Premise("m*ddot(x) + c*dot(x) + k*x = F_0*sin(omega*t + phi)", r"The force leads the motion by $\phi$"),
        Substitute(
            "(k - m*omega^2)*X*sin(omega*t) + c*omega*X*cos(omega*t) = F_0*sin(omega*t + phi)",
            r"Put in the steady motion $x = X\sin\omega t$",
            put="x = X*sin(omega*t)",
        ),
        Equate(
            "(k - m*omega^2)*X = F_0*cos(phi); c*omega*X = F_0*sin(phi)",
            "Expand the right side. The sines and the cosines must each balance",
            "parts",
        ),
        Rearrange("tan(phi) = c*omega/(k - m*omega^2)", "Divide the second by the first", result=True),
        Rearrange(
            "X = F_0/sqrt((k - m*omega^2)^2 + (c*omega)^2)",
            "Square and add the two instead",
            "amplitude",
            of="parts",
            proves="steady amplitude",
        ),
        Premise("r^2 = m*omega^2/k; 2*zeta*r = c*omega/k; M = k*X/F_0", "In terms of the ratios"),
        Substitute(
            "M = 1/sqrt((1 - r^2)^2 + (2*zeta*r)^2)",
            "Divide [amplitude] above and below by $k$",
            proves="magnification factor",
        ),
    ],
)

TRANSMISSIBILITY = Derivation(
    "vibration/transmissibility",
    "Transmissibility of a mounting",
    topic="vibration.forced",
    question="Derive the transmissibility of a damped mounting, and find the frequency ratio above which it isolates.",
    setting="A harmonic force shakes a machine. It reaches the foundation only through the springs and the damper.",
    symbols={"omega": "circular frequency of the force"},
    lines=[
        Premise("F_T = sqrt((k*X)^2 + (c*omega*X)^2)", "The two forces are a quarter of a cycle apart", "force"),
        Premise("c*omega = 2*zeta*r*k", "In terms of the ratios"),
        Substitute("F_T = k*X*sqrt(1 + (2*zeta*r)^2)", "So [force] becomes", "passed"),
        Premise("F_0 = k*X*sqrt((1 - r^2)^2 + (2*zeta*r)^2)", "The steady amplitude satisfies", "applied"),
        Premise("epsilon = F_T/F_0", "The transmissibility is defined as"),
        Substitute(
            "epsilon = sqrt(1 + (2*zeta*r)^2)/sqrt((1 - r^2)^2 + (2*zeta*r)^2)",
            "Divide [passed] by [applied]",
            proves="transmissibility",
        ),
        Rearrange("(1 - r^2)^2 = 1", r"Where $\epsilon$ is 1, the damping cancels", put="epsilon = 1"),
        Solve("r = sqrt(2)", "The root other than zero is"),
        Note("Whatever the damping, the mounting isolates only above this ratio. There more damping makes it worse."),
    ],
)

DERIVATIONS = (KINDS_OF_DAMPING, DECREMENT, STEADY_AMPLITUDE, TRANSMISSIBILITY)
