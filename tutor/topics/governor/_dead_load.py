"""Equilibrium of a pendulum governor under the weights of its balls and sleeve, and friction."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.model import NOT_NEGATIVE, Block, Member, Mistake, Per, Quantity, Relation, When, given, mentioned, zero
from tutor.model.kinds import FORCE
from tutor.topics.governor import _positions as shared
from tutor.topics.governor._pendulum import EQUAL_ARMS
from tutor.topics.governor._sleeve import equivalent_load, leverage

SLEEVE_MASS = replace(shared.SLEEVE_MASS, usual=("15 kg", "50 kg"), default=None, drops_out=True)
EQUAL_PAIR = EQUAL_ARMS & ~mentioned("ball_count")
_BY_WEIGHT = given("ball_weight") & given("sleeve_weight")

BALANCE = (
    "The lower arm is in equilibrium about its instantaneous centre, where the upper arm's line meets the horizontal "
    "through the sleeve pin. Neither the upper arm's pull nor the spindle's push has a moment there."
)


class Linkage(NamedTuple):
    """What sets one governor's formula for the speed apart from another's."""

    sleeve: str = "M*g"  # the dead load
    factor: str = "1"  # multiplies the square of the speed
    height: str = "h"
    factor_mistakes: Sequence[tuple[str, str, str]] = ()  # id, wrong factor, text


class _Form(NamedTuple):
    """One way of writing the formula. `share` is the part of a load on the sleeve that tells on one ball."""

    share: str
    remark: str
    by_weight: bool
    height: str

    def square(self, speed: str, factor: str, load: str, share: str = "") -> str:
        ball, scale = ("ball_weight", "g/(ball_weight*{})") if self.by_weight else ("m*g", "1/(m*{})")
        total = f"{ball} + {(share or self.share).format(load)}"
        if total == "m*g + M*g":
            total = "(m + M)*g"
        return f"{speed}^2 = {factor}*(({total})*{scale.format(self.height)})"


def _balance(linkage: Linkage, form: _Form, speed: str, sign: str = "", state: str = "") -> Relation:
    sleeve, factor = "sleeve_weight" if form.by_weight else linkage.sleeve, linkage.factor
    load = f"{sleeve} {sign} f" if sign else sleeve
    ball = "ball_weight" if form.by_weight else "m*g"
    mistakes = [
        Mistake(
            "load-on-one-side",
            form.square(speed, factor, load, f"n*{form.share}"),
            "The whole load on the sleeve was hung on each ball's arms. They share it.",
        ),
        Mistake(
            "q-on-the-ball",
            form.square(speed, factor, load, f"{ball}*q + {form.share}"),
            "The factor $1 + q$ was applied to the ball's weight too. It belongs to the sleeve's load alone.",
        ),
        *(Mistake(name, form.square(speed, wrong, load), text) for name, wrong, text in linkage.factor_mistakes),
    ]
    if sign:
        as_mass = "Friction was added to the sleeve's mass. It is a force, and adds to the weight."
        mistakes += shared.friction_mistakes(lambda friction: form.square(speed, factor, f"{sleeve} {friction}"), sign)
        mistakes.append(Mistake("friction-as-mass", form.square(speed, factor, f"{sleeve} {sign} f*g"), as_mass))
    note = f"moments about the instantaneous centre{state}{form.remark}"
    return Relation(form.square(speed, factor, load), "equilibrium speed", BALANCE, note=note, mistakes=mistakes)


def _balances(linkage: Linkage, form: _Form) -> Block:
    return Block(
        *([_balance(linkage, form, "omega")] if linkage.sleeve != "0" else []),
        When(
            ~zero("friction_force"),
            _balance(linkage, form, "omega''", "-", ", sleeve falling"),
            _balance(linkage, form, "omega'", "+", ", sleeve rising"),
        ),
    )


def speed_formulas(linkage: Linkage) -> Block:
    """For use in one position, in the shortest form that suits the problem."""
    equal = "; equal arms, so $q = 1$"

    def forms(*, by_weight: bool) -> Block:
        return Block(
            When(~EQUAL_ARMS, _balances(linkage, _Form("({})*(1 + q)/n", "", by_weight, linkage.height))),
            When(EQUAL_PAIR, _balances(linkage, _Form("{}", equal, by_weight, linkage.height))),
            When(EQUAL_ARMS & ~EQUAL_PAIR, _balances(linkage, _Form("2*({})/n", equal, by_weight, linkage.height))),
        )

    if linkage.sleeve == "0":
        return forms(by_weight=False)
    return Block(When(~_BY_WEIGHT, forms(by_weight=False)), When(_BY_WEIGHT, forms(by_weight=True)))


def upper_tension(members: tuple[Member, ...], sleeve: str = "M*g") -> Block:
    return Per(
        members,
        Quantity("upper_tension", "T_1", FORCE, "tension in the upper arm"),
        Relation(
            f"T_1 = (m*g + {sleeve}/n)/cos(alpha)",
            "tension in the upper arm",
            "Vertically, the upper arm holds up one ball and that ball's share of the sleeve's load.",
            note="resolving vertically",
        ),
    )


def ball_at_joint(members: tuple[Member, ...], sleeve: str = "M*g") -> Block:
    """The forces and the effort when each ball sits where its two arms meet."""
    return Block(
        Per(
            members,
            Relation(
                f"F = (m*g + {sleeve}*(1 + q)/n)*r/h",
                "controlling force of a pendulum governor",
                "It is the inward pull of the two arms on the ball, whose vertical pulls carry the weights.",
            ),
        ),
        upper_tension(members, sleeve),
        Per(
            members,
            Quantity("lower_tension", "T_2", FORCE, "tension in the lower arm", range=NOT_NEGATIVE),
            Relation(
                f"T_2 = {sleeve}/(n*cos(beta))",
                "tension in the lower arm",
                "Vertically, the lower arms share the sleeve's load between them.",
                note="resolving vertically at the sleeve",
            ),
        ),
        When(EQUAL_PAIR, equivalent_load(members, "m*g" if sleeve == "0" else "(m + M)*g")),
        When(~EQUAL_PAIR, equivalent_load(members, f"({sleeve} + n*m*g/(1 + {{0}}q))")),
        leverage(
            members,
            "(1 + q)*r/(n*h)",
            "The balls share a load on the sleeve, which pulls each in through both of its arms.",
        ),
    )
