"""Derivations for brakes: the tensions of a band, with blocks and without, and the braking of a vehicle."""

from tutor.model.derivations import (
    Approximate,
    Derivation,
    Integrate,
    Note,
    Premise,
    Rearrange,
    Substitute,
)

BAND = Derivation(
    "brake/tension-ratio",
    "Ratio of the tensions in a band",
    topic="brake.band",
    question="A flexible band slips on a drum. Derive the ratio of the tensions at its two ends.",
    setting="Take a short piece of the band that subtends $d\\phi$ at the centre. It is pulled by $T$ at one end "
    "and by $T + dT$ at the other, each at $d\\phi/2$ to the tangent at its middle.",
    symbols={
        "T": "tension at a point of the band",
        "phi": "angle from the slack end to that point",
        "R_N": "normal force of the drum on the piece",
    },
    example={"r": "250 mm", "theta": "220 deg", "mu": "0.3", "T_B": "500 N*m"},
    figures=["band-brake", "band-element"],
    lines=[
        Premise("R_N = (2*T + d(T))*sin(d(phi)/2)", "Resolve along the radius", "radial"),
        Premise("d(T)*cos(d(phi)/2) = mu*R_N", "Resolve along the tangent, where the friction is $\\mu R_N$"),
        Substitute("d(T) = mu*(2*T + d(T))*tan(d(phi)/2)", "Put in [radial]"),
        Approximate(
            "d(T) = mu*T*d(phi)",
            "The tangent of a small angle is the angle, and a product of two small changes is negligible",
            small="d(phi); d(T)",
        ),
        Rearrange("d(T)/T = mu*d(phi)", "Separate the variables"),
        Integrate(
            "log(T_1/T_2) = mu*theta",
            "Integrate from the slack end to the tight",
            limits={"T": ("T_2", "T_1"), "phi": ("0", "theta")},
        ),
        Rearrange(
            "T_1/T_2 = exp(mu*theta)",
            "Undo the logarithm",
            proves="band on the point of slipping",
            where="tension_ratio = T_1/T_2",
        ),
        Note("The angle is in radians, and the drum's radius does not enter. A belt about to slip obeys the same law."),
    ],
)

BLOCKS = Derivation(
    "brake/band-and-block",
    "Ratio of the tensions in a band and block brake",
    topic="brake.band-and-block",
    question="A band is lined with $n$ equal blocks, each subtending $2\\theta$. Derive the ratio of its end tensions.",
    setting="The band leaves each end of a block at $\\theta$ to the tangent at the block's middle.",
    symbols={
        "T": "tension on a block's tight side",
        "T'": "tension on its slack side",
        "R_N": "normal force on the block",
    },
    provided="mu*tan(theta) < 1",
    lines=[
        Premise("R_N = (T + T')*sin(theta)", "Resolve along the radius", "radial"),
        Premise("(T - T')*cos(theta) = mu*R_N", "Resolve along the tangent"),
        Substitute("(T - T')/(T + T') = mu*tan(theta)", "Put in [radial]"),
        Rearrange("q = T/T' = (1 + mu*tan(theta))/(1 - mu*tan(theta))", "So the ratio across one block is", "one"),
        Premise("T_1/T_2 = q^n", "Each block multiplies the tension by this same ratio"),
        Substitute("T_1/T_2 = ((1 + mu*tan(theta))/(1 - mu*tan(theta)))^n", "With [one]"),
    ],
)


def _vehicle(axle: str, reaction: str, force: str, deceleration: str) -> Derivation:
    square = Premise("R_A + R_B = m*g*cos(alpha)", "Resolve square to the road", "square")
    return Derivation(
        f"brake/{axle}-wheels",
        f"Deceleration of a vehicle braked on its {axle} wheels",
        topic="brake.vehicle",
        question=f"A vehicle going uphill has its {axle} wheels braked almost to a skid. Derive its deceleration.",
        setting="With the inertia force $ma$ added at the centre of mass, the vehicle is in equilibrium.",
        provided="L > x + mu*h",
        example={"L": "2.8 m", "x": "1.2 m", "h": "0.6 m", "mu": "0.6", "alpha": "5 deg", "braked_wheels": axle},
        lines=[
            Premise("m*a = F + m*g*sin(alpha)", "Resolve along the road", "along"),
            *([square] if axle == "rear" else []),
            Premise(
                "R_A*L = m*g*x*cos(alpha) + (m*a - m*g*sin(alpha))*h", "Take moments about the rear wheels' contact"
            ),
            Substitute("R_A*L = m*g*x*cos(alpha) + F*h", "With [along]", "moments"),
            Premise(f"F = mu*{reaction}", f"The {axle} wheels are about to skid"),
            Rearrange(f"F = {force}", "Take the reaction from [moments]" + (" and [square]" if axle == "rear" else "")),
            Substitute(
                f"a = {deceleration} + g*sin(alpha)",
                "Put this in [along], and the mass cancels",
                proves=f"deceleration with the {axle} wheels braked",
            ),
            Note("Going downhill, $\\alpha$ is negative."),
        ],
    )


DERIVATIONS = (
    BAND,
    BLOCKS,
    _vehicle("rear", "R_B", "mu*m*g*(L - x)*cos(alpha)/(L + mu*h)", "mu*g*(L - x)*cos(alpha)/(L + mu*h)"),
    _vehicle("front", "R_A", "mu*m*g*x*cos(alpha)/(L - mu*h)", "mu*g*x*cos(alpha)/(L - mu*h)"),
)
