"""Carries an unknown through a chain of formulas as a sum of its powers, as one does by hand."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from tutor.model.expressions import (
    ONE,
    TWO,
    ZERO,
    Call,
    Expr,
    Num,
    Power,
    Product,
    Quotient,
    Sum,
    Var,
    minus,
    names_in,
    negated,
    plus,
    rebuilt,
    substitute,
    times,
    walk,
)
from tutor.model.folding import folded, signed

Powers = frozenset[Fraction]
Terms = dict[Fraction, Expr]  # the coefficient of each power
CONSTANT: Powers = frozenset({Fraction(0)})
LINEAR: Powers = frozenset({Fraction(1)})


def powers_in(expr: Expr, carried: Mapping[str, Powers], *, positive: bool) -> Powers | None:
    """The powers of the unknown that the formula can hold, or None if it is no sum of powers."""
    if not any(name in carried for name in names_in(expr)):
        return CONSTANT

    def of(part: Expr) -> Powers | None:
        return powers_in(part, carried, positive=positive)

    match expr:
        case Var(name):
            return carried[name]
        case Sum(terms):
            parts = [of(term) for _, term in terms]
            return None if None in parts else frozenset(power for part in parts for power in part or ())
        case Product(factors):
            return _multiplied([of(factor) for factor in factors])
        case Quotient(top, bottom):
            return _multiplied([of(top), _raised(of(bottom), Fraction(-1))])
        case Power(base, Num(digits)) if positive or digits.isdigit():
            return _raised(of(base), Fraction(digits))
        case Call("sqrt", (inner,)) if positive:
            return _raised(of(inner), Fraction(1, 2))
    return None


def _multiplied(parts: Sequence[Powers | None]) -> Powers | None:
    result = CONSTANT
    for part in parts:
        if part is None:
            return None
        result = frozenset(first + second for first in result for second in part)
    return result


def _raised(powers: Powers | None, exponent: Fraction) -> Powers | None:
    if powers is not None and len(powers) == 1:
        return frozenset(power * exponent for power in powers)
    return _multiplied([powers] * int(exponent)) if exponent in (1, 2, 3) else None


def cleared(left: Expr, right: Expr, carried: Mapping[str, Powers], *, positive: bool) -> tuple[Expr, Expr]:
    """The equation, multiplied through by any side's denominator that is more than a single power."""
    for _ in range(2):
        if isinstance(right, Quotient) and len(powers_in(right.bottom, carried, positive=positive) or ()) > 1:
            left, right = times(left, right.bottom), right.top
        left, right = right, left
    return left, right


def has_closed_form(powers: Powers) -> bool:
    """Two powers, or three that are evenly spaced."""
    ordered = sorted(powers)
    return len(ordered) == 2 or (len(ordered) == 3 and ordered[0] + ordered[2] == 2 * ordered[1])


def collected(expr: Expr, unknown: str, *, positive: bool) -> Terms:
    """The formula multiplied out, highest power first. What does not hold the unknown stays as it was written."""
    import sympy

    from tutor.model.symbolic import from_sympy, to_sympy

    hidden: dict[str, Expr] = {}

    def hide(part: Expr) -> Expr:
        if unknown not in names_in(part):
            hidden[name := f"#{len(hidden):03}"] = part
            return Var(name)
        if isinstance(part, Quotient):
            return Quotient(hide(part.top), factored(part.bottom))
        if isinstance(part, Call):
            return rebuilt(part, factored)
        return Power(factored(part.base), part.exponent) if isinstance(part, Power) else rebuilt(part, hide)

    def factored(part: Expr) -> Expr:
        """Under a root or a line, terms in one power must be gathered, or sympy leaves the unknown inside."""
        powers = powers_in(part, {unknown: LINEAR}, positive=positive) or CONSTANT
        if len(powers) > 1 or powers == CONSTANT or not any(isinstance(node, Sum) for node in walk(part)):
            return hide(part)
        return term(hide(folded(substitute(part, {unknown: ONE}))), Var(unknown), min(powers))

    symbol = sympy.Symbol(unknown, positive=positive or None)
    expanded = sympy.expand(to_sympy(hide(expr), lambda name: symbol if name == unknown else sympy.Symbol(name)))
    sums: dict[Fraction, sympy.Expr] = {}
    for part in sympy.Add.make_args(expanded):
        coefficient, holder = part.as_independent(symbol, as_Add=False)
        exponent = holder.as_base_exp()[1] if holder != 1 else sympy.S.Zero
        power = Fraction(exponent.p, exponent.q)
        sums[power] = sums.get(power, 0) + coefficient
    return {power: folded(substitute(from_sympy(sums[power]), hidden)) for power in sorted(sums, reverse=True)}


def raised(base: Expr, power: Fraction) -> Expr:
    if power in (0, 1):
        return base if power else ONE
    if power == Fraction(1, 2):
        return Call("sqrt", (base,))
    top = Num(str(power.numerator))
    return Power(base, top if power.denominator == 1 else Quotient(top, Num(str(power.denominator))))


def term(coefficient: Expr, unknown: Expr, power: Fraction) -> Expr:
    if power < 0:
        return Quotient(coefficient, raised(unknown, -power))
    return folded(times(coefficient, raised(unknown, power)))


def written(terms: Terms, unknown: Expr) -> Expr:
    return folded(Sum(tuple((1, term(coefficient, unknown, power)) for power, coefficient in terms.items())))


class Stage(NamedTuple):
    """A formula in terms of the unknown. Its coefficients are new variables, with the formulas that define them."""

    expr: Expr  # with earlier stages put in
    terms: Terms
    definitions: dict[str, Expr]


def stage(label: str, expr: Expr, unknown: str, earlier: Mapping[str, Stage], *, positive: bool) -> Stage:
    """With no label it is the closing equation, in which even a plain value is named, so that its sign can be moved."""
    expr = substitute(expr, {name: written(one.terms, Var(unknown)) for name, one in earlier.items()})
    terms: Terms = {}
    definitions: dict[str, Expr] = {}
    for power, coefficient in collected(expr, unknown, positive=positive).items():
        if not isinstance(signed(coefficient)[1], Var | Num if label else Num):
            definitions[name := f"{label}#{power}"] = coefficient
            coefficient = Var(name)
        if coefficient != ZERO:
            terms[power] = coefficient
    return Stage(expr, terms, definitions)


def quadratic_roots(a: Expr, b: Expr, c: Expr) -> list[Expr]:
    root = Call("sqrt", (minus(Power(b, TWO), times(Num("4"), a, c)),))
    return [Quotient(join(negated(b), root), times(TWO, a)) for join in (plus, minus)]
