"""The tolerance that a call asks of its solver: the loosest of the solver's stopping tolerances, with its defaults for those left out."""
from __future__ import annotations

from collections.abc import Mapping
from typing import Any

_LINEALS_DEFAULT = 1e-6

# Each solver's options, with their defaults. The names of solvers are those of qpsolvers, and of linprog's methods.
_DEFAULTS: dict[str, dict[str, float]] = {
    "clarabel": {"tol_feas": 1e-8, "tol_gap_abs": 1e-8, "tol_gap_rel": 1e-8},
    "cvxopt": {"abstol": 1e-7, "reltol": 1e-6, "feastol": 1e-7},
    "daqp": {"primal_tol": 1e-6, "dual_tol": 1e-12},
    "ecos": {"abstol": 1e-8, "reltol": 1e-8, "feastol": 1e-8},
    "gurobi": {"FeasibilityTol": 1e-6, "OptimalityTol": 1e-6},
    "highs": {"primal_feasibility_tolerance": 1e-7, "dual_feasibility_tolerance": 1e-7, "ipm_optimality_tolerance": 1e-8},
    "osqp": {"eps_abs": 1e-3, "eps_rel": 1e-3},
    "piqp": {"eps_abs": 1e-8, "eps_rel": 1e-9},
    "proxqp": {"eps_abs": 1e-5, "eps_rel": 0},
    "qpalm": {"eps_abs": 1e-4, "eps_rel": 1e-4},
    "scs": {"eps_abs": 1e-4, "eps_rel": 1e-4},
}
_OF_ANY_OTHER = dict.fromkeys(("tol", "eps_abs", "eps_rel", "abstol", "reltol", "feastol"), 0.0)


def tolerance(solver: str, options: Mapping[str, Any]) -> float | None:
    """None leaves it to Lineal: the call states no tolerance, and the solver's defaults are no looser than Lineal's."""
    defaults = _DEFAULTS.get(solver, _OF_ANY_OTHER)
    stated = {name: float(options[name]) for name in defaults if options.get(name) is not None}
    loosest = max({**defaults, **stated}.values())
    return loosest if stated or loosest > _LINEALS_DEFAULT else None
