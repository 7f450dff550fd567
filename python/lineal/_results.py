"""The tool's JSON as frozen objects. Every exact number is a Fraction."""
from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

Vector = tuple[Fraction, ...]


@dataclass(frozen=True, repr=False)
class Printed:
    """A result that prints as the tool does. `json` is the tool's own line, which has every field."""

    text: str = field(compare=False)
    json: str = field(compare=False)

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True, repr=False)
class Answer(Printed):
    """The exact answer to a problem.

    status       "solved" or "no-solution", which are proved; or "outside-class" or "time-limit", which leave it open.
    outcome      For a QP: "optimal", "stationary", "infeasible", "unbounded" or "infeasible-or-unbounded".
    x            The solution.
    objective    A QP's objective at x.
    multipliers  The certificate's multipliers that are not zero, by the name of their row or bound.
    direction    Without a solution, the certificate's direction. A QP's objective falls along it without end.
    nearby_x     If the status is open and the problem is convex or monotone up to rounding: the solution of a problem within that rounding.
    """

    status: str
    outcome: str | None
    x: Vector | None
    objective: Fraction | None
    multipliers: Mapping[str, Fraction] = field(hash=False)
    direction: Vector | None
    nearby_x: Vector | None


@dataclass(frozen=True)
class Ray:
    """After t steps from `start` along `direction`, a QP's objective has changed by slope·t + curvature·t²/2."""

    start: Vector | None
    direction: Vector | None
    slope: Fraction | None
    curvature: Fraction | None


@dataclass(frozen=True, repr=False)
class Diagnosis(Answer):
    """An answer, and what explains it. A field that does not apply, or that `unsettled` names, is None.

    unique       Whether there is no other solution.
    other        Another solution.
    degenerate   The active constraints whose multipliers are zero.
    conflict     An irreducible infeasible subsystem (IIS), by the names of its rows and bounds.
    relaxation   The least amount by which the constraints must be loosened for a point to meet them.
    ray          Why a problem with feasible points has no solution.
    """

    unique: bool | None
    other: Vector | None
    degenerate: tuple[str, ...] | None
    conflict: tuple[str, ...] | None
    relaxation: Fraction | None
    ray: Ray | None
    unsettled: tuple[str, ...]


@dataclass(frozen=True, repr=False)
class Grade(Printed):
    """The verdict on one reply. It is true if the reply was judged and is no fault, so `assert lineal.grade(...)` is a test.

    verdict      Such as "agrees", "inaccurate", "wrong-solution" or "false-no-solution".
    fault        Whether the verdict counts against the solver.
    why          The fact that shows the fault, or the reason why a reply that does not agree was accepted.
    residual     The larger of the errors in feasibility and complementarity, to compare with the tolerance.
    exact_x      The exact solution, if there is one and it was worked out.
    """

    verdict: str
    fault: bool
    why: str | None
    residual: float | None
    exact_x: Vector | None

    def __bool__(self) -> bool:
        return not self.fault and self.verdict not in ("undecided", "skipped")


def answer_fields(line: Mapping[str, Any]) -> dict[str, Any]:
    multipliers = {
        _constraint(line, name, index): _fraction(value)
        for name, values in line.get("multipliers", {}).items() for index, value in enumerate(values) if value != "0"
    }
    return {
        "status": line["status"],
        "outcome": line.get("outcome"),
        "x": _vector(line.get("z")),
        "objective": _number(line.get("objective")),
        "multipliers": multipliers,
        "direction": _vector(line.get("direction")),
        "nearby_x": _vector(line.get("nearby", {}).get("z")),
    }


def diagnosis_fields(line: Mapping[str, Any]) -> dict[str, Any]:
    def constraints(key: str) -> tuple[str, ...] | None:
        return None if line[key] is None else tuple(_constraint(line, entry["list"], entry["index"]) for entry in line[key])

    ray = line["ray"]
    return {
        **answer_fields(line),
        "unique": line["unique"],
        "other": _vector((line["other"] or {}).get("z")),
        "degenerate": constraints("degenerate"),
        "conflict": constraints("conflict"),
        "relaxation": _number(line["relaxation"]),
        "ray": ray and Ray(_vector(ray.get("start")), _vector(ray.get("direction")), _number(ray.get("slope")), _number(ray.get("curvature"))),
        "unsettled": tuple(line["unsettled"]),
    }


def grade_fields(line: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "verdict": line["verdict"],
        "fault": line["fault"],
        "why": line.get("why"),
        "residual": line.get("residual"),
        "exact_x": _vector(line.get("answer", {}).get("z")),
    }


def _constraint(line: Mapping[str, Any], name: str, index: int) -> str:
    """The user's own name for an entry of the list B, H, lower or upper."""
    names = line.get("names")
    if not names:
        return f"{name}[{index}]"
    return str(names[name][index]) if name in ("B", "H") else f"{names['z'][index]} ({name})"


def _vector(values: Sequence[str] | None) -> Vector | None:
    return None if values is None else tuple(map(_fraction, values))


def _number(value: str | None) -> Fraction | None:
    return None if value is None else _fraction(value)


def _fraction(text: str) -> Fraction:
    # Python refuses to read an int of over 4,300 digits, and reads any Decimal.
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or "1")))
