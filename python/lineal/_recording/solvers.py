"""The solvers that are recorded. Each function here takes the same arguments as its solver, and says what that solver is asked."""
from __future__ import annotations

import functools
import sys
from collections.abc import Callable, Mapping
from typing import Any

from . import results
from .arrays import double, encoded, vector
from .log import Call, CallLog, Json, Skip
from .osqp_state import OsqpStates
from .patching import Patches
from .tolerances import tolerance

# The triangle of P that each solver behind qpsolvers reads. For any other, a P that is not symmetric has no known meaning.
_TRIANGLES = {"osqp": "upper", "cvxopt": "lower", "quadprog": "upper", "clarabel": "upper", "scs": "upper"}

# For each of these, qpsolvers has a function such as highs_solve_problem, which a program may also reach without solve_problem.
_BEHIND_QPSOLVERS = (
    "clarabel copt cvxopt daqp ecos gurobi highs hpipm jaxopt_osqp kvxopt mosek osqp piqp proxqp qpalm qpax qpoases qpswift qtqp quadprog scs sip"
).split()


def patches(log: CallLog) -> Patches:
    """The hooks that record every known solver in the log. qpsolvers' solve_qp and solve_ls go through its solve_problem."""
    states = OsqpStates()
    cvxopt: dict[str, Callable[..., Call]] = {"lp": _lp, "qp": _qp, "conelp": _conelp, "coneqp": _coneqp, "socp": _cones, "sdp": _cones}
    return Patches({
        "scipy.optimize": {"linprog": log.recording("scipy.optimize.linprog", _linprog), "milp": log.recording("scipy.optimize.milp", _integers)},
        "cvxopt.coneprog": {name: log.recording(f"cvxopt.solvers.{name}", describe) for name, describe in cvxopt.items()},
        "cvxopt.glpk": {"ilp": log.recording("cvxopt.glpk.ilp", _integers), "lp": log.recording("cvxopt.glpk.lp", _glpk)},
        "qpsolvers": {"solve_problem": log.recording("qpsolvers", _solve_problem)},
        **{
            f"qpsolvers.solvers.{name}_": {f"{name}_solve_problem": log.recording("qpsolvers", functools.partial(_solve_problem_by, name))}
            for name in _BEHIND_QPSOLVERS
        },
        "quadprog": {"solve_qp": log.recording("quadprog.solve_qp", _quadprog)},
        "osqp": {**states.hooks(), "OSQP.solve": log.recording("osqp.OSQP.solve", states.describe)},
    })


def _problem(form: str, symmetrize: str | None = None, **arrays: Any) -> Json:
    labels = {"form": form, "numbers": "binary64", **({"symmetrize": symmetrize} if symmetrize else {})}
    return {**labels, **{name: encoded(array, double) for name, array in arrays.items() if array is not None}}


def _integers(*args: Any, **keywords: Any) -> Call:
    raise Skip("it is a call for integer variables")


def _cones(*args: Any, **keywords: Any) -> Call:
    raise Skip("it has second-order or semidefinite cones")


def _linprog(
    c: Any, A_ub: Any = None, b_ub: Any = None, A_eq: Any = None, b_eq: Any = None, bounds: Any = None,
    method: str = "highs", callback: Any = None, options: Any = None, x0: Any = None, integrality: Any = None,
) -> Call:
    is_highs = method.lower().startswith("highs")
    if integrality is not None and any(vector(integrality)) and method.lower() == "highs":
        return _integers()
    problem = _problem("scipy", c=c, A_ub=A_ub, b_ub=b_ub, A_eq=A_eq, b_eq=b_eq)
    if bounds is not None:
        problem["bounds"] = _without_nan(encoded(bounds, double))
    return Call(problem, results.of_scipy, tolerance("highs" if is_highs else method, options or {}))


def _without_nan(bounds: Any) -> Any:
    """To SciPy, a bound that is NaN is no bound."""
    return [_without_nan(item) for item in bounds] if isinstance(bounds, list) else None if bounds == "nan" else bounds


def _coneqp(P: Any, q: Any, G: Any = None, h: Any = None, dims: Any = None, A: Any = None, b: Any = None, *others: Any, **keywords: Any) -> Call:
    if dims and (dims.get("q") or dims.get("s")):
        return _cones()
    if any(callable(matrix) for matrix in (P, G, A)):
        raise Skip("a matrix is given as a function")
    options = keywords.get("options", sys.modules["cvxopt.coneprog"].options)
    problem = _problem("qpsolvers", None if P is None else "lower", P=P, q=q, G=G, h=h, A=A, b=b)
    return Call(problem, results.of_cvxopt, tolerance("cvxopt", options), _cvxopt_gave_up)


def _conelp(c: Any, G: Any, h: Any, dims: Any = None, A: Any = None, b: Any = None, *others: Any, **keywords: Any) -> Call:
    return _coneqp(None, c, G, h, dims, A, b, **keywords)


def _qp(P: Any, q: Any, G: Any = None, h: Any = None, A: Any = None, b: Any = None, *others: Any, **keywords: Any) -> Call:
    return _coneqp(P, q, G, h, None, A, b, **keywords)


def _lp(c: Any, G: Any, h: Any, A: Any = None, b: Any = None, *others: Any, **keywords: Any) -> Call:
    return _coneqp(None, c, G, h, None, A, b, **keywords)


def _glpk(c: Any, G: Any, h: Any, A: Any = None, b: Any = None, options: Any = None) -> Call:
    return Call(_problem("qpsolvers", q=c, G=G, h=h, A=A, b=b), lambda result: results.of_cvxopt(dict(zip(("status", "x", "z", "y"), result))))


def _cvxopt_gave_up(error: BaseException) -> Json | None:
    """cvxopt raises these where a factorisation or a square root fails. Any other exception refuses the problem."""
    is_numerical = isinstance(error, ArithmeticError) or str(error) == "domain error"
    return {"status": "failed", "message": str(error)} if is_numerical else None


def _solve_problem(problem: Any, solver: str, *others: Any, **options: Any) -> Call:
    arrays: Mapping[str, Any] = {name: getattr(problem, name) for name in ("P", "q", "G", "h", "A", "b", "lb", "ub")}
    return Call(_problem("qpsolvers", _TRIANGLES.get(solver), **arrays), results.of_qpsolvers, tolerance(solver, options), solver=f"qpsolvers ({solver})")


def _solve_problem_by(solver: str, problem: Any, *others: Any, **options: Any) -> Call:
    return _solve_problem(problem, solver, **options)


def _quadprog(G: Any, a: Any, C: Any = None, b: Any = None, meq: int = 0, factorized: bool = False) -> Call:
    if factorized:
        raise Skip("its matrix is given as a factor")
    return Call(_problem("quadprog", "upper", G=G, a=a, C=C, b=b, meq=meq), results.of_quadprog, reply_of_error=_quadprog_says_infeasible)


def _quadprog_says_infeasible(error: BaseException) -> Json | None:
    return {"status": "infeasible", "message": str(error)} if "constraints are inconsistent" in str(error) else None
