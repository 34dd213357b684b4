"""Derivations for a single rotor: a disc, an aeroplane's engine, a ship's turbine."""

from tutor.model.derivations import (
    Approximate,
    Derivation,
    Differentiate,
    Greatest,
    Note,
    Premise,
    Substitute,
    TakeLimit,
)

COUPLE = Derivation(
    "gyroscope/couple",
    "Gyroscopic couple",
    topic="gyroscope.disc",
    question="A disc spins about its axis while that axis turns steadily about a second axis square to it. "
    "Derive the couple needed to keep it turning.",
    setting="The spin is steady. In a short time $\\delta t$ its axis turns through a small angle $\\delta\\theta$.",
    symbols={"H": "angular momentum of the spin", "theta": "angle turned by the spin axis"},
    lines=[
        Premise("H = I*omega", "The angular momentum is a vector along the spin axis, of length", "momentum"),
        Premise(
            "delta(H) = 2*H*sin(delta(theta)/2)",
            "It turns without changing in length, so its change is the base of an isosceles triangle",
        ),
        Approximate(
            "delta(H) = H*delta(theta)",
            "The sine of a small angle is nearly the angle itself",
            "change",
            small="delta(theta)",
        ),
        Premise("omega_p = D(theta, t)", "The axis turns at the rate of precession", "rate"),
        Premise("C = delta(H)/delta(t)", "The couple, on average, is the change of angular momentum in unit time"),
        TakeLimit(
            "C = H*D(theta, t)",
            "Put in [change] and let $\\delta t \\to 0$, which makes the approximation exact",
            tending="delta(t) -> 0",
        ),
        Substitute("C = I*omega*omega_p", "With [momentum] and [rate]", proves="gyroscopic couple", where="n = 1"),
        Note(
            "This active couple acts on the disc. Its vector lies along $\\delta H$, square to both the spin and the "
            "precession. The disc puts an equal and opposite reactive couple on its bearings."
        ),
    ],
)

PITCHING = Derivation(
    "gyroscope/pitching",
    "Greatest precession and couple in pitching",
    topic="gyroscope.ship",
    question="A ship with a fore-and-aft rotor pitches with simple harmonic motion. Derive the greatest angular "
    "velocity of precession and the greatest gyroscopic couple.",
    setting="The rotor's axis tilts with the hull. Time is counted from an instant when the ship is level.",
    symbols={
        "theta": "tilt of the hull",
        "phi": "amplitude of the pitching",
        "omega_p": "greatest angular velocity of precession",
        "C": "greatest gyroscopic couple",
    },
    example={"m": "2 t", "k": "0.5 m", "N": "3000 rpm", "phi": "6 deg", "t_p": "30 s", "pitch": "down"}
    | {"spin": "clockwise", "viewed_from": "stern"},
    lines=[
        Premise("omega_1 = 2*pi/t_p", "One oscillation is one full turn of the phase", "frequency"),
        Premise("theta = phi*sin(omega_1*t)", "The tilt is simple harmonic"),
        Differentiate("D(theta, t) = phi*omega_1*cos(omega_1*t)", "The spin axis precesses as fast as the hull tilts"),
        Greatest(
            "omega_p = phi*omega_1",
            "This is greatest when the cosine is 1, as the ship passes through level",
            "greatest",
            over="t",
            between=("0", "2*pi/omega_1"),
            proves="greatest rate in simple harmonic motion",
        ),
        Premise("C = I*omega*omega_p", "The couple is greatest at the same instant"),
        Substitute("C = I*omega*phi*(2*pi/t_p)", "With [greatest] and [frequency]"),
        Note(
            "The couple's axis is vertical, so it swings the bow sideways: one way as the bow rises, and the other "
            "way as it falls."
        ),
    ],
)

DERIVATIONS = (COUPLE, PITCHING)
