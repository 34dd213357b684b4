"""Whether a higher speed goes with a larger radius."""

from tutor.model import Block, Caution, Classify, Member, Option, Per, Relation, When, chosen, given
from tutor.model.conditions import ALWAYS, Condition
from tutor.topics.governor._positions import ONE_POSITION

MADE_ISOCHRONOUS = chosen("stability", "isochronous") & given("stability")
UNSTABLE = "The governor is unstable: its equilibrium speed falls as the balls move out."
_OUTSIDE = "The position asked about lies outside the sleeve's travel."
_WHY = "A governor is stable when it takes a higher speed to hold the balls further out."
_VERDICTS = {"stable": ">", "isochronous": "==", "unstable": "<"}


def stability_from(left: str, right: str, *reasons: str, why: str = _WHY) -> Classify:
    """Stable when `left` is the greater. `reasons` say what it means to be greater, equal and less."""
    return Classify(
        "stability",
        {
            word: (f"{left} {sign} {right}", f"{reason}, so the governor is {word}.")
            for (word, sign), reason in zip(_VERDICTS.items(), reasons, strict=True)
        },
        why=why,
    )


def stable_where(members: tuple[Member, ...], left: str, right: str, warn: Condition = ALWAYS) -> Block:
    """Stability in a single position: there the controlling force outgrows the radius if `left` exceeds `right`."""
    growth = "Here the controlling force grows {} the radius"
    verdict = stability_from(left, right, *map(growth.format, ("faster than", "in step with", "more slowly than")))
    return Block(
        Per(members, When(warn & ~MADE_ISOCHRONOUS, Caution(f"{left} >= {right}", UNSTABLE))),
        When(ONE_POSITION & ~given("stability"), verdict),
    )


STABILITY = Block(
    Option(
        "stability", "stability", {word: f"The governor is {word}." for word in _VERDICTS}, phrase="the governor is {}"
    ),
    When(
        MADE_ISOCHRONOUS,
        Relation("high.omega = low.omega", "isochronism", "An isochronous governor has one speed for every position."),
    ),
    stability_from(
        "high.omega",
        "low.omega",
        "The speed rises with the radius",
        "Both ends of the travel have the same speed",
        "The speed falls as the radius grows",
    ),
    Caution("high.omega >= low.omega", UNSTABLE),
    Caution("r >= low.r", _OUTSIDE),
    Caution("r <= high.r", _OUTSIDE),
)
