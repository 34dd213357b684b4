"""Derivations for planes, screws and journals."""

from tutor.model.derivations import Assume, Derivation, Expand, Least, Note, Premise, Rearrange, Substitute

EFFORT = Derivation(
    "friction/effort-on-a-plane",
    "Effort up a rough plane, and its least value",
    topic="friction.incline",
    question="A body is drawn steadily up a rough plane by an effort at an angle to the plane. Derive the effort, "
    "and find its least value.",
    setting="The effort makes an angle $\\beta$ with the plane, and friction acts down the plane.",
    provided="alpha + phi < 90*deg",
    lines=[
        Premise("R_N = W*cos(alpha) - P*sin(beta)", "Resolve square to the plane", "normal"),
        Premise("P*cos(beta) = W*sin(alpha) + mu*R_N", "Resolve along the plane"),
        Substitute(
            "P = W*(sin(alpha) + mu*cos(alpha))/(cos(beta) + mu*sin(beta))", "Put in [normal] and collect $P$", "effort"
        ),
        Premise("mu = tan(phi)", "The angle of friction is defined by", "angle"),
        Expand(
            "P = W*sin(alpha + phi)/cos(beta - phi)",
            "Put this in [effort] and multiply above and below by $\\cos\\phi$",
            result=True,
        ),
        Least(
            "P_min = W*sin(alpha + phi)",
            "This is least when the cosine is 1, at $\\beta = \\phi$",
            over="beta",
            between=("0", "pi/2"),
            proves="least effort",
        ),
        Note("Going down, friction is reversed, and $-\\phi$ takes the place of $\\phi$."),
    ],
)

SCREW = Derivation(
    "friction/screw",
    "Torque and efficiency of a square thread",
    topic="friction.screw",
    question="Derive the torque that raises a load on a square thread, and the efficiency of the thread.",
    setting="One turn of the thread is unrolled into a plane, up which a horizontal effort pushes the load.",
    symbols={"Q": "effort at the mean radius", "R_N": "normal reaction of the thread", "T_s": "torque at the thread"},
    provided="alpha + phi < 90*deg",
    example={"W": "20 kN", "d": "50 mm", "p": "10 mm", "mu": "0.15"},
    lines=[
        Premise("R_N = W*cos(alpha) + Q*sin(alpha)", "Resolve square to the thread", "normal"),
        Premise("Q*cos(alpha) = W*sin(alpha) + R_N*tan(phi)", "Resolve along it, with $\\mu = \\tan\\phi$"),
        Substitute("Q = W*tan(phi + alpha)", "Put in [normal], collect $Q$ and use the tangent of a sum", "effort"),
        Premise("T_s = Q*d/2", "The effort acts at the mean radius"),
        Substitute("T_s = W*(d/2)*tan(phi + alpha)", "With [effort]", proves="torque to raise the load"),
        Premise("eta = W*tan(alpha)/Q", "Without friction the effort would be $W \\tan\\alpha$, so the efficiency is"),
        Substitute("eta = tan(alpha)/tan(phi + alpha)", "With [effort]", proves="efficiency of a thread"),
        Note(
            "In lowering, the slope helps the effort and $\\tan(\\phi - \\alpha)$ takes the place of "
            "$\\tan(\\phi + \\alpha)$. The screw is self-locking if that is not negative."
        ),
    ],
)

PETROFF = Derivation(
    "friction/petroff",
    "Petroff's equation",
    topic="friction.journal",
    question="Derive the coefficient of friction of a lightly loaded journal that runs on a full film of oil.",
    setting="The journal stays in the middle of its bearing, so the film has the same small thickness all round.",
    example={"W": "1 kN", "r": "30 mm", "l": "60 mm", "c": "0.05 mm", "Z": "0.03 Pa*s", "N": "900 rpm"},
    lines=[
        Assume("tau = Z*omega*r/c", "The oil's velocity falls evenly across the film, so its shear stress is", "shear"),
        Premise("T = 2*pi*r^2*l*tau", "This acts over the area $2\\pi r l$, at the radius $r$", "film"),
        Premise("W = 2*p*r*l", "The bearing pressure is the load over the projected area", "load"),
        Premise("T = mu*W*r", "The coefficient of friction is defined by"),
        Rearrange("mu = pi*Z*omega*r/(p*c)", "Put in [shear], [film] and [load]", proves="Petroff's equation"),
        Note("A heavy load pushes the journal off centre, and the true loss is then greater."),
    ],
)

DERIVATIONS = (EFFORT, SCREW, PETROFF)
