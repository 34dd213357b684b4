"""Writes the steps that close a polygon: its table, and then the unknowns from the sums of the components."""

import cmath
import math
from collections.abc import Sequence

from tutor.errors import listing, sentence_case
from tutor.model.expressions import (
    ONE,
    TWO,
    ZERO,
    Call,
    Degrees,
    Expr,
    Num,
    Power,
    Quotient,
    Sum,
    Var,
    minus,
    names_in,
    negated,
    plus,
    times,
)
from tutor.model.folding import folded, signed
from tutor.model.kinds import ANGLE
from tutor.model.steps import THEREFORE, Content, Prose, Step
from tutor.model.units import DEGREE, Unit, unit
from tutor.solver.polygons.closing import bearing, closures, corner_cosine, outline_of, quadratic, total, value_at
from tutor.solver.polygons.moves import Close
from tutor.solver.writing.equations import discarded
from tutor.solver.writing.lines import key
from tutor.solver.writing.notation import in_prose
from tutor.solver.writing.polygon_table import PolygonTable
from tutor.solver.writing.sheet import Sheet
from tutor.solver.writing.slate import Slate

_H, _V = Var("H"), Var("V")
_QUADRANTS = ("first", "second", "third", "fourth")


class PolygonSteps:
    """`earlier` are the entries that come before it in the solution."""

    def __init__(self, move: Close, earlier: Sequence[object]) -> None:
        self.move, self.finds = move, move.finds
        self._sizes = {side.size for side in move.ring.sides if side.factors}
        before = [one for one in earlier if isinstance(one, PolygonSteps)]
        self._brief = any(self._sizes <= one._sizes for one in before)
        self._has_arms_explained = any(one.move.ring.source.about for one in before)
        quantities = move.model.quantities
        tabled = (name for side in move.ring.sides for name in names_in(side.size, side.arm) + names_in(side.angle))
        self.uses = [
            key(name, DEGREE if quantities[name].kind is ANGLE else quantities[name].kind.si)
            for name in dict.fromkeys(tabled)
            if name not in move.finds
        ]

    def steps(self, sheet: Sheet) -> list[Step]:
        move, polygon, first = self.move, self.move.ring.source, sheet.solved.solutions[0]
        closing = _Closing(move, sheet)
        meanings = listing(move.model.quantities[name].meaning for name in closing.stated)
        last = Step(sentence_case(meanings), closing.body(), self.finds, polygon.why)
        if sheet.values is not first and all(sheet.values[name] == first.get(name) for name in move.needs):
            return [last]
        table = PolygonTable(move, sheet, brief=self._brief).table()
        note = f"about the plane of {move.ring.reference.label}" if move.ring.reference else polygon.note
        caption = sentence_case(f"sides of the {polygon.name}{note and ', '}{note}")
        return [Step(caption, (*self._reference(sheet), table), why=polygon.why), last]

    def _reference(self, sheet: Sheet) -> list[Prose]:
        reference, said = self.move.ring.reference, []
        if reference:
            known = {*self.move.needs, *sheet.solved.plan.known}
            own = [name for name in names_in(reference.size, reference.angle) if name not in known]
            symbols = listing(in_prose(self.move.model.quantities[name]) for name in own)
            gain = f": it has no couple about its own plane, so {symbols} {'drop' if own[1:] else 'drops'} out"
            said.append(f"Take {reference.label} as the reference plane{gain if own else ''}.")
        if self.move.ring.source.about and not self._has_arms_explained:
            said.append("Each distance $l$ is from the reference plane, and is negative on its far side.")
        return [Prose(" ".join(said))] if said else []


def _squares(*terms: Expr, less: Expr = ZERO) -> Expr:
    return Sum((*((1, Power(one, TWO)) for one in terms), (-1, Power(less, TWO))))


def _hypotenuse(across: Expr, up: Expr) -> Expr:
    return signed(folded(plus(across, up)))[1] if ZERO in (across, up) else Call("sqrt", (_squares(across, up),))


def _over(top: Expr, bottom: Expr) -> Expr:
    sign, size = signed(folded(bottom))
    return folded(Quotient(top if sign > 0 else folded(Sum(_turned(top))), size))


def _turned(expr: Expr) -> tuple[tuple[int, Expr], ...]:
    return tuple((-sign, one) for sign, one in expr.terms) if isinstance(expr, Sum) else ((-1, expr),)


class _Closing:
    """The lines from the sums H and V to the unknowns."""

    def __init__(self, move: Close, sheet: Sheet) -> None:
        self._move, self._sheet, self._slate = move, sheet, Slate(sheet)
        self._outline = outline_of(move.trials(sheet.values))
        self._scalars = [sheet.values[name] for name in move.scalars]
        self._unit = unit(move.ring.unit)
        self._body: list[Prose | int] = []
        needed = {*sheet.solved.request.asked, *sheet.used}
        self.stated = [
            name
            for name in move.finds
            if name in sheet.values
            and (name in needed or name in move.scalars or len(move.angles) == 2 or not move.scalars)
        ]

    def body(self) -> tuple[Content, ...]:
        if len(self._move.free) == 2:
            self._triangle()
        elif self._move.free:
            self._one_free_side()
        else:
            self._lengths()
        lines = self._slate.filled()
        return tuple(one if isinstance(one, Prose) else lines[one] for one in self._body)

    def _say(self, text: str) -> None:
        self._body.append(Prose(text))

    def _line(self, *stages: Expr, in_unit: Unit | None = None, remark: str = "") -> None:
        self._body.append(self._slate.line(*stages, unit=in_unit or unit(""), remark=remark))

    def _result(self, name: str, *stages: Expr, joiner: str = THEREFORE, remark: str = "") -> None:
        kind = self._move.model.quantities[name].kind
        in_unit = DEGREE if kind is ANGLE else kind.si
        self._body.append(self._slate.result(name, in_unit, *stages, joiner=joiner, remark=remark))

    def _lengths(self) -> None:
        """Every direction is known, so H = 0 and V = 0 are linear."""
        slate, names, outline = self._slate, self._move.scalars, self._outline
        sizes = [outline.horizontal, outline.vertical]
        forms = [slate.numbers(form) for form in sizes]
        self._say("The polygon closes when $H$ and $V$ are both zero.")
        for form, size in zip(forms, sizes, strict=True):
            if any(size):
                self._line(slate.linear(form, names), ZERO)
        last, known = 1, list[Expr]()
        if len(names) == 2:
            alone = [(form, place) for form in forms for place in (1, 2) if form[3 - place] == ZERO]
            (h, hx, hy), (v, vx, vy) = forms
            if alone:
                form, first = alone[0]
                self._result(names[first - 1], _over(negated(form[0]), form[first]))
            else:
                first, top = 1, minus(times(hy, v), times(h, vy))
                self._result(names[0], Quotient(top, minus(times(hx, vy), times(hy, vx))), remark="by elimination")
            last, known = 3 - first, [slate.number(self._scalars[first - 1])]
        form = forms[abs(sizes[1][last]) > abs(sizes[0][last])]
        rest = Sum(((-1, form[0]), *((-1, times(form[3 - last], one)) for one in known)))
        remark = "which suits both" if len(names) == 1 and all(map(any, sizes)) else ""
        self._result(names[last - 1], _over(folded(rest), form[last]), remark=remark)

    def _one_free_side(self) -> None:
        move, outline, side = self._move, self._outline, self._move.free[0]
        known, length = outline.known(*self._scalars), value_at(outline.free[0], self._scalars)
        if not known:
            self._say("$H$ and $V$ are both zero: the polygon closes by itself.")
        elif not side.is_resultant:
            self._say(f"The side for {side.label} must close the polygon, so its components are $-H$ and $-V$.")
        if move.scalars and outline.is_fixed:
            self._closing_length(known, -length if side.is_resultant else length)
        elif move.scalars:
            self._quadratic()
        if move.angles[0] not in self.stated or not known:
            return
        across, up = self._slate.number(known.real), self._slate.number(known.imag)
        if move.scalars and not outline.is_fixed:
            across, up = (self._evaluated(*one) for one in ((_H, outline.horizontal), (_V, outline.vertical)))
        self._direction(
            move.angles[0], across, up, reversed_by=side.label if length < 0 and not side.is_resultant else ""
        )

    def _evaluated(self, symbol: Expr, form: Sequence[float]) -> Expr:
        slate = self._slate
        start, slope = slate.numbers(form)
        arithmetic = plus(times(slope, slate.number(self._scalars[0])), start)
        value = slate.number(value_at(tuple(form), self._scalars), arithmetic)
        self._line(symbol, *([arithmetic] if form[1] else []), value)
        return value

    def _closing_length(self, known: complex, length: float) -> None:
        slate, name = self._slate, self._move.scalars[0]
        way = -1 if self._move.free[0].is_resultant else 1
        start, slope = slate.numbers([way * one for one in self._outline.free[0]])
        root = _hypotenuse(slate.number(known.real), slate.number(known.imag))
        stages = [one if length >= 0 else negated(one) for one in (_hypotenuse(_H, _V), root)] if known else [ZERO]
        if (start, slope) == (ZERO, ONE):
            self._result(name, *stages, joiner="")
            return
        value = slate.number(length, stages[-1])
        shown = stages if known.real and known.imag else stages[:-1]
        self._line(slate.linear([start, slope], [name]), *shown, value, in_unit=self._unit)
        self._result(name, _over(folded(minus(value, start)), slope))

    def _quadratic(self) -> None:
        slate, outline, (name,), (root,) = self._slate, self._outline, self._move.scalars, self._scalars
        forms = [slate.numbers(form) for form in (outline.horizontal, outline.vertical, outline.free[0])]
        across, up, length = (slate.linear(form, [name]) for form in forms)
        self._say("That side's length is known from the table, and its square is $H^2 + V^2$.")
        self._line(_squares(across, up), Power(signed(length)[1], TWO))
        (h, hx), (v, vx), (s, sx) = forms
        sizes = quadratic(outline)
        way = -1 if (sizes[0] or sizes[1]) < 0 else 1
        middle = times(TWO, Sum(((1, times(h, hx)), (1, times(v, vx)), (-1, times(s, sx)))))
        arithmetic = _squares(hx, vx, less=sx), middle, _squares(h, v, less=s)
        a, b, c = (slate.number(way * size, Sum(((way, one),))) for size, one in zip(sizes, arithmetic, strict=True))
        unknown = slate.symbol(name)
        self._line(Sum(((1, times(a, Power(unknown, TWO))), (1, times(b, unknown)), (1, c))), ZERO)
        if a == ZERO:
            self._result(name, _over(negated(c), b))
        elif b == ZERO:
            self._result(name, Sum(((1 if root > 0 else -1, Call("sqrt", (Quotient(negated(c), a),))),)))
        else:
            side = total((root, sizes[1] / (2 * sizes[0])))
            spread = Call("sqrt", (minus(Power(signed(b)[1], TWO), times(Num("4"), a, c)),)) if side else ZERO
            self._result(name, Quotient(Sum(((-1, b), (1 if side > 0 else -1, spread))), times(TWO, a)))
        self._body += discarded(self._sheet, name, [one.scalars[0] for one in closures(outline)])

    def _angle_of(self, angle: float, across: Expr, up: Expr) -> tuple[Expr, str]:
        """The arithmetic of an angle whose tangent is up/across, and the quadrant that settles it."""
        if ZERO in (across, up):
            return ZERO, "along the " + ("vertical" if across == ZERO else "horizontal")
        quadrant = min(int(angle / (math.pi / 2)), 3)
        acute = Call("atan", (Quotient(signed(up)[1], signed(across)[1]),))
        start = Degrees(Num(("0", "180", "180", "360")[quadrant]))
        return Sum(((1, start), (-1 if quadrant % 2 else 1, acute))), f"in the {_QUADRANTS[quadrant]} quadrant"

    def _direction(self, name: str, across: Expr, up: Expr, *, reversed_by: str = "") -> None:
        if reversed_by:
            self._say(f"The distance $l$ is negative for {reversed_by}, so it points the opposite way to its side.")
        arithmetic, remark = self._angle_of(self._sheet.values[name], across, up)
        self._result(name, arithmetic, joiner="", remark=remark)

    def _triangle(self) -> None:
        slate, outline, (one, other) = self._slate, self._outline, self._move.free
        span, (first,), (second,) = -outline.known(), *outline.free
        corner, towards = math.acos(corner_cosine(outline)), bearing(span) or 0.0
        labels = listing("the resultant" if side.is_resultant else side.label for side in (one, other))
        self._say(
            f"The sides for {labels} must together make up $-H$ and $-V$, a line of length $S$ at an angle "
            f"$\\gamma$. The cosine rule gives the angle $\\beta$ between that line and the side for {one.label}."
        )
        across, up = slate.number(span.real), slate.number(span.imag)
        reach = slate.number(abs(span), root := _hypotenuse(across, up))
        self._line(
            Var("S"), _hypotenuse(_H, _V), *([root] if span.real and span.imag else []), reach, in_unit=self._unit
        )
        arithmetic, remark = self._angle_of(towards, across, up)
        gamma = slate.number(math.degrees(towards), arithmetic, DEGREE)
        self._line(Var("gamma"), *([arithmetic] if arithmetic != ZERO else []), gamma, remark=remark)
        a, b = slate.number(abs(first)), slate.number(abs(second))
        arithmetic = Call("acos", (Quotient(_squares(reach, a, less=b), times(TWO, reach, a)),))
        beta = slate.number(math.degrees(corner), arithmetic, DEGREE)
        is_flat = corner in (0, math.pi)
        remark = "the triangle is flat" if is_flat else "on either side of the line"
        self._line(Var("beta"), arithmetic, beta, remark=remark)
        self._last_two_angles(gamma, beta, towards, corner)

    def _last_two_angles(self, gamma: Expr, beta: Expr, towards: float, corner: float) -> None:
        slate, (name, last), span = self._slate, self._move.angles, -self._outline.known()
        (first,), (second,) = self._outline.free
        angle, half_turns = self._sheet.values[name], int(first < 0)
        way = min(
            (1, -1),
            key=lambda way: abs(math.remainder(towards + way * corner + half_turns * math.pi - angle, math.tau)),
        )
        extra = round(math.degrees(angle - towards - way * corner))
        turns = ((1 if extra > 0 else -1, Degrees(Num(str(abs(extra))))),)
        remark = "opposite its side, since $l$ is negative" if half_turns else ""
        stages = (
            Sum(((1, start), (way, turn), *turns)) for start, turn in ((Var("gamma"), Var("beta")), (gamma, beta))
        )
        self._result(name, *stages, remark=remark)
        if last not in self.stated:
            return
        side, found = cmath.rect(first, angle), []
        length, direction = slate.number(first), slate.number(math.degrees(angle), unit=DEGREE)
        self._say(f"What is left of $-H$ and $-V$ is the side for {self._move.free[1].label}.")
        for function, whole, part in (("cos", span.real, side.real), ("sin", span.imag, side.imag)):
            arithmetic = minus(slate.number(whole), times(length, Call(function, (direction,))))
            left = whole - part if abs(whole - part) > 1e-9 * abs(second) else 0.0
            component = times(slate.number(second), Call(function, (slate.symbol(last),)))
            found.append(slate.number(left, arithmetic))
            self._line(component, *([arithmetic] if left else []), found[-1])
        self._direction(last, *found)
