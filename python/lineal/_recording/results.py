"""Reads the status and the point out of each solver's own result, as a reply in Lineal's JSON."""
from __future__ import annotations

import re
from typing import Any

from .arrays import double, vector
from .log import Json

# SciPy's status 2 is also a model that HiGHS refuses, and its 4 also "unbounded or infeasible". HiGHS's own status tells them apart.
_HIGHS_CLAIMS = {"8": "infeasible", "9": "no-solution", "10": "unbounded"}
_SCIPY_CLAIMS = {2: "infeasible", 3: "unbounded"}


def of_scipy(result: Any) -> Json:
    if result["status"] != 0:
        highs = re.search(r"HiGHS Status (\d+)", result["message"])
        claim = _HIGHS_CLAIMS.get(highs[1]) if highs else _SCIPY_CLAIMS.get(result["status"])
        return {"status": claim or "failed", "message": result["message"]}
    dual = {name: result[name]["marginals"] for name in ("ineqlin", "eqlin", "lower", "upper") if name in result}
    return _reply("solved", result["x"], dual, result["fun"])


def of_cvxopt(result: Any) -> Json:
    if result["status"] != "optimal":
        return {"status": result["status"]}
    return _reply("solved", result["x"], {"z": result.get("z"), "y": result.get("y")}, result.get("primal objective"))


def of_qpsolvers(solution: Any) -> Json:
    """It says only whether a solution was found, so without one it claims nothing."""
    if not solution.found:
        return {"status": "failed", "message": "no solution was found"}
    return _reply("solved", solution.x, {"z": solution.z, "y": solution.y, "z_box": solution.z_box})


def of_osqp(result: Any) -> Json:
    if not result.info.status.startswith("solved"):
        return {"status": result.info.status}
    return _reply(result.info.status, result.x, {"y": result.y}, result.info.obj_val)


def of_quadprog(result: Any) -> Json:
    x, objective, _, _, lagrangian, *_ = result
    return _reply("solved", x, {"lagrangian": lagrangian}, objective)


def _reply(status: str, x: Any, dual: dict[str, Any], objective: Any = None) -> Json:
    reply: Json = {"status": status, "x": vector(x)}
    lists = {name: vector(values) for name, values in dual.items() if values is not None}
    if lists:
        reply["dual"] = lists
    if objective is not None:
        reply["objective"] = double(objective)
    return reply
